package typed

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// colorsWord returns the word "colors" as a line starts with it, in any spelling, or "".
func colorsWord(line string) string {
	for _, word := range [...]string{"colors", "colours"} { //nolint:misspell // as many people type it
		if scan.StartsFold(line, word) {
			return line[:len(word)]
		}
	}
	return ""
}

// IsColorsWord reports whether a vertex's name could make a number of colors look like its pin.
func IsColorsWord(name string) bool { return name != "" && colorsWord(name) == name }

// colorCountIn returns the number in a line such as "colors = 5", "colors: 5" or "colors 5", or "".
func colorCountIn(line string) string {
	word := colorsWord(line)
	if word == "" || !scan.StartsWithAny(line[len(word):], " \t=:") {
		return ""
	}
	c := scan.Cursor{Line: strings.TrimRight(withoutRemark(line), "; \t"), Pos: len(word)}
	_ = c.Accept("=") || c.Accept(":")
	if count := c.Rest(); scan.IsNatural(count) {
		return count
	}
	return ""
}

// WithoutColorCount returns the leading lines of a typed graph less those that give its
// number of colors, which say nothing of how its edges are written.
func WithoutColorCount(head []string) []string {
	isCount := func(line string) bool { return colorCountIn(line) != "" }
	if !slices.ContainsFunc(head, isCount) {
		return head
	}
	rest := slices.DeleteFunc(slices.Clone(head), isCount)
	if !slices.ContainsFunc(rest, func(line string) bool {
		return hasConnector(line) || isEdges(line) || scan.StartsFold(line, "vertices:")
	}) {
		return head
	}
	return rest
}

// noteColorCount keeps a line for later if it gives the number of colors.
func (p *textParser) noteColorCount(c scan.Cursor) bool {
	if !p.counts || colorCountIn(c.Rest()) == "" {
		return false
	}
	p.countLines = append(p.countLines, c)
	return true
}

func (p *textParser) applyColorCount() {
	for i, c := range p.countLines {
		before := p.ColorCount
		p.Doc.Line = c.Number
		if p.SetColorCount(colorCountIn(c.Rest())); i > 0 && p.ColorCount != before {
			scan.Fail(c.Number, 0, "line %d gives another number of colors", p.countLines[0].Number)
		}
	}
}
