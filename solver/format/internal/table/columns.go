package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// sampleSize is how many rows are looked at to learn what the columns hold.
const sampleSize = 5000

// profile is what the first rows have in one column.
type profile struct {
	values  map[string]bool // with lists in a cell taken apart
	style   scan.Style      // of the first value
	numeric bool
}

func (t *table) profiles() []profile {
	const widest = 40
	rows := t.rows[:min(len(t.rows), sampleSize)]
	_, width := widths(rows)
	all := make([]profile, max(min(width, widest), 3))
	for i := range all {
		p := profile{values: map[string]bool{}, numeric: true}
		for _, r := range rows {
			for _, value := range splitCell(scan.Clip(r.cell(i), 1000), delimiters) {
				if len(p.values) == 0 {
					p.style = scan.StyleOf(value)
				}
				p.values[value], p.numeric = true, p.numeric && scan.IsReal(value)
			}
		}
		all[i] = p
	}
	return all
}

// shared counts the values that two columns have in common.
func shared(a, b profile) (count int) {
	for value := range a.values {
		if b.values[value] {
			count++
		}
	}
	return count
}

// chooseEnds finds the columns of the ends under a header that does not say source and target.
func (t *table) chooseEnds(c *columns) {
	c.source, c.target = 0, 1
	if len(c.headings) > 2 && scan.IsOneOf(c.headings[0], "", "id", "index", "edge", "edgeid", "no") {
		c.source, c.target = 1, 2
	}
	listsVertices := c.heading(0) == "id" && scan.IsOneOf(c.heading(1), "label", "name")
	if len(c.headings) > 2 {
		source, target, found := t.findEnds(*c)
		if found {
			c.source, c.target, listsVertices = source, target, false
		}
		t.Notice("the columns %s and %s were read as the ends of the edges; to choose others, head them source and target",
			scan.Show(c.names[c.source]), scan.Show(c.names[c.target]))
	}
	if listsVertices {
		scan.Fail(c.header.line(), 0, "this table lists vertices, not edges: open the one with the columns Source and Target")
	}
}

// findEnds looks for two columns that are more plainly the ends than those of c: one
// that says "neighbors" and the one it refers to, twins such as city1 and city2, or
// the two with the most names in common if those of c have none.
func (t *table) findEnds(c columns) (source, target int, found bool) {
	all, best := t.profiles(), 0
	if c.headings != nil {
		all = all[:min(len(all), len(c.headings))]
	}
	unrelated := shared(all[c.source], all[c.target]) == 0
	for j := range all {
		for i := range j {
			common := shared(all[i], all[j])
			twins := c.heading(i) != c.heading(j) && stemOf(c.heading(i)) == stemOf(c.heading(j)) && stemOf(c.heading(i)) != ""
			switch {
			case saysNeighbors(c.heading(j)) && !saysNeighbors(c.heading(i)) && common > 0 && !(twins || isLaterTwin(c, j)):
				common += 2 * sampleSize
			case twins && j == i+1 && !isLaterTwin(c, i) && stemOf(c.heading(j+1)) != stemOf(c.heading(j)) && !saysNeighbors(c.heading(j)) && unrelated && !all[i].numeric:
				common += sampleSize
			case !unrelated || all[i].numeric || all[j].numeric || isLaterTwin(c, j) || c.headings == nil && (all[i].style != all[j].style || all[0].style == all[1].style):
				continue
			}
			if common > best {
				source, target, best = i, j, common
			}
		}
	}
	return source, target, best > 0
}

// isLaterTwin reports whether a column continues the one before, as neighbor2 does.
func isLaterTwin(c columns, i int) bool {
	return i > 0 && i < len(c.headings) && c.heading(i) != "" && stemOf(c.heading(i)) == stemOf(c.heading(i-1))
}

// checkFurtherColumns accounts for the cells beside the ends: they are attributes,
// or more neighbors. Other vertices in them make the reading fail.
func (t *table) checkFurtherColumns(c *columns, known bool) {
	least, most := widths(t.rows)
	if most <= 2 || t.shape == "edgelist" {
		return
	}
	all := t.profiles()
	if max(c.source, c.target) >= len(all) {
		return
	}
	isVertex := func(name string) bool { return all[c.source].values[name] || all[c.target].values[name] }
	last := c.target == len(c.headings)-1
	continued := isLaterTwin(*c, c.target+1) && stemOf(c.heading(c.target)) != stemOf(c.heading(c.source))
	overflows := last && most > len(c.headings) && (saysNeighbors(c.heading(c.target)) || least < most && t.mostly(len(c.headings), isVertex))
	if c.target > c.source && (overflows || continued && (known || saysNeighbors(c.heading(c.target)) || shared(all[c.source], all[c.target]) > 0)) {
		for i := c.target + 1; i < len(c.headings); i++ {
			if !isLaterTwin(*c, i) {
				scan.Fail(c.header.line(), 0, "the column %s follows the columns of neighbors: move it before them", scan.Show(c.names[i]))
			}
		}
		c.spread = true
		return
	}
	for i, p := range all[:min(len(all), len(c.headings))] {
		if known || i == c.source || i == c.target || p.numeric && !isLaterTwin(*c, i) || len(p.values) == 0 {
			continue
		}
		if isLaterTwin(*c, i) && stemOf(c.heading(i)) == stemOf(c.heading(c.target)) || t.holdsOtherVertices(*c, i, isVertex) {
			scan.Fail(c.header.line(), 0, "the column %s has more names of vertices, and an edge has two ends: "+
				"write one edge on each line, under the headings source and target", scan.Show(c.names[i]))
		}
	}
}

// mostly reports whether something holds of most of the first rows' cells from a column on.
func (t *table) mostly(from int, holds func(string) bool) bool {
	lead := 0
	for _, r := range t.rows[:min(len(t.rows), sampleSize)] {
		for cell := range r.from(from) {
			if holds(cell) {
				lead++
			} else if cell != "" {
				lead--
			}
		}
	}
	return lead > 0
}

// holdsOtherVertices reports whether a column mostly has vertices that are not the ends of their row.
func (t *table) holdsOtherVertices(c columns, column int, isVertex func(string) bool) bool {
	lead := 0
	for _, r := range t.rows[:min(len(t.rows), sampleSize)] {
		if cell := r.cell(column); isVertex(cell) && cell != r.cell(c.source) && cell != r.cell(c.target) {
			lead++
		} else if cell != "" {
			lead--
		}
	}
	return lead >= 0
}

// splitCell takes apart a list in a cell, which may be in brackets.
func splitCell(cell, separators string) []string {
	if isBracketed(cell) {
		cell = cell[strings.IndexAny(cell, "[{(")+1 : len(cell)-1]
	} else if separators == "" || !strings.ContainsAny(cell, separators) {
		return []string{cell}[:min(len(cell), 1)]
	}
	pieces := scan.Pieces(cell, separators)
	for i, piece := range pieces {
		pieces[i], _ = unquoted(strings.TrimPrefix(piece, "and "))
	}
	return pieces
}

func isBracketed(cell string) bool {
	return len(cell) > 1 && (cell[0] == '[' && strings.HasSuffix(cell, "]") || cell[0] == '{' && strings.HasSuffix(cell, "}") ||
		(cell[0] == '(' || strings.HasPrefix(cell, "c(")) && strings.HasSuffix(cell, ")"))
}

// listSeparators returns what stands between the neighbors in a cell, or "" if each
// target is one name. They are lists if their pieces are vertices, or the heading says so.
func (t *table) listSeparators(c columns) string {
	if t.shape == "edgelist" || c.isOwn() || every(t.rows, func(r row) bool { return !strings.ContainsAny(r.cell(c.target), delimiters+"/ [{(") }) ||
		isBracketed(t.rows[0].cell(c.source)) { // the names are tuples
		return ""
	}
	names := valuesIn(t.rows, c.source)
	inNames := func(separators string) bool {
		return slices.ContainsFunc(t.rows, func(r row) bool { return strings.ContainsAny(scan.OutsideBrackets(r.cell(c.source)), separators) })
	}
	punctuation := delimiters + "\n"
	if inNames(",") && slices.ContainsFunc(t.rows, func(r row) bool { return strings.ContainsAny(r.cell(c.target), ";|\n") }) {
		punctuation = ";|\n"
	}
	for _, separators := range [...]string{punctuation, " ", "/"} {
		s := t.surveyCells(c, separators, names)
		switch plain := separators == punctuation; {
		case s.pieces == 0:
		case plain && (t.shape == "adjlist" || saysNeighbors(c.heading(c.target)) && !inNames(separators)):
			return separators
		case s.cells == 1 && c.heading(c.target) == "target" && t.shape == "" && (s.known == s.pieces || s.symbols):
			scan.Hesitate(s.first.line(), scan.Show(s.first.cell(c.target))+" may be one name, or several neighbors", "edgelist", "adjlist")
		case plain && 2*s.known > s.pieces, 4*s.known >= 3*s.pieces && (!inNames(separators) || s.known == s.pieces && s.cells > 1),
			s.symbols && !inNames(separators) && (separators != "/" || s.known > 0):
			if t.shape == "" && !saysNeighbors(c.heading(c.target)) {
				t.Notice("cells such as %s were read as lists of neighbors; --format edgelist reads each as one name", scan.Show(s.first.cell(c.target)))
			}
			return separators
		case !plain || inNames(separators) || s.known == 0 && s.cells == 1 && s.pieces == 2 && !s.tight && strings.Contains(s.first.cell(c.target), ", "):
		case s.tight:
			scan.Hesitate(s.first.line(), scan.Show(s.first.cell(c.target))+" may be one name, or several neighbors", "edgelist", "adjlist")
		default:
			t.Notice("%s was read as one name; --format adjlist reads such cells as lists of neighbors", scan.Show(s.first.cell(c.target)))
			return ""
		}
	}
	return ""
}

// cellSurvey describes the cells of a column that fall into pieces.
type cellSurvey struct {
	first                row
	cells, pieces, known int
	symbols              bool // all pieces are
	tight                bool // some cell has neither quotes nor a comma and a space
}

func (t *table) surveyCells(c columns, separators string, heads map[string]bool) cellSurvey {
	s, column := cellSurvey{symbols: true}, c.target
	rows := t.rows[:min(len(t.rows), 20*sampleSize)]
	wholes := valuesIn(rows, column)
	for _, r := range rows {
		cell := r.cell(column)
		pieces := splitCell(scan.Clip(cell, 1<<16), separators)
		if heads[cell] || len(pieces) < 2 && !isBracketed(cell) {
			continue
		}
		if s.cells++; s.cells == 1 {
			s.first = r
		}
		s.tight = s.tight || !r.isQuoted(column) && !strings.Contains(cell, ", ")
		for _, piece := range pieces {
			if name, _, weighted := scan.CutWeight(piece); heads[piece] || wholes[piece] || weighted && heads[name] {
				s.known++
			}
			s.pieces++
			s.symbols = s.symbols && scan.IsSymbol(piece) && scan.StyleOf(piece) == scan.StyleOf(r.cell(c.source))
		}
	}
	return s
}
