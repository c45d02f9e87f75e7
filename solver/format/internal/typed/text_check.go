package typed

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// checkDoubts fails at a name without quotes that is made of other vertices, or of one and a number.
func (p *textParser) checkDoubts() {
	for _, v := range slices.Sorted(maps.Keys(p.doubts)) {
		c, name := p.doubts[v], p.Names[v]
		words := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(" ()", r) })
		if len(words) > 1 && p.Has(words[0]) && !slices.ContainsFunc(words, func(word string) bool { return !p.Has(word) && !scan.IsReal(word) && word != "and" }) ||
			len(words) == 2 && p.Has(words[1]) && (scan.IsSymbol(words[0]) && strings.HasSuffix(name, ")") ||
				scan.StyleOf(words[0]) == scan.Lower && (scan.IsSymbol(words[1]) || strings.HasSuffix(name, "]"))) {
			c.Fail(`%s is made of other names: write "a -- b, c" for neighbors, "a -- b (5)" for a weight, or double quotes around one name; `+
				"--format adjlist reads the words after an arrow as neighbors", scan.Show(name))
		}
	}
}

// checkLists reads lists such as "RG" as their letters if all are written so, and points out doubtful ones.
func (p *textParser) checkLists() {
	if len(p.ColorLists) == 0 {
		return
	}
	lists := make([][]string, len(p.Names))
	together, example := !p.declared, ""
	for v := range lists {
		if lists[v] = p.ColorLists[v]; lists[v] != nil {
			if together = together && len(lists[v]) == 1 && build.RunTogether(lists[v][0]) != nil; together && len(lists[v][0]) > 1 {
				example = cmp.Or(example, lists[v][0])
			}
		}
	}
	if together && example != "" {
		p.Notice("lists such as %s were read as a color for each letter", scan.Show(example))
		for v, list := range p.ColorLists {
			lists[v] = build.RunTogether(list[0])
			p.ColorLists[v] = lists[v]
		}
	}
	p.NoticeColors(lists)
}

func (p *textParser) checkPins() {
	checked := map[int]bool{}
	for _, c := range slices.Backward(p.pins) { // the last pin of a vertex holds
		v := p.readEnd(&c, true, false)[0]
		if checked[v] {
			continue
		}
		checked[v] = true
		c.Accept("=")
		if list := p.ColorLists[v]; list == nil {
			p.checkInPalette(c)
		} else if !slices.Contains(list, c.Color()) {
			c.Expected("one of the colors " + scan.Show(strings.Join(list, " ")))
		}
	}
	for _, c := range p.edgePins {
		p.checkInPalette(c)
	}
}

func (p *textParser) checkInPalette(c scan.Cursor) {
	color := c.Color()
	if needed := problem.ColorIndex(color) + 1; needed > p.PaletteSize() {
		c.Fail(`expected one of the colors %s, found %s, which needs a line "colors = %d"`, p.PaletteText(), scan.Show(color), needed)
	} else if needed == 0 {
		c.Expected("one of the colors " + p.PaletteText())
	}
}
