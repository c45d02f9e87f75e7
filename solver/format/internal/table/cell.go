package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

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
		case t.shape == "" && (!s.varied || inNames(separators) || 2*s.known <= s.pieces || s.needlessQuotes) && t.isWrittenOut(c):
			t.Notice("%s was read as one name; --format adjlist reads such cells as lists of neighbors", scan.Show(s.first.cell(c.target)))
			return ""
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

// isWrittenOut reports whether a table of two columns is, to the letter, what Tricolor
// writes for a graph with these names.
func (t *table) isWrittenOut(c columns) bool {
	return strings.HasPrefix(t.Doc.Text, "source,target\n") && c.header.line() == 1 && every(t.rows, func(r row) bool {
		quotedAsNeeded := func(i int) bool { return strings.HasPrefix(r.raw(i), `"`) == build.NeedsCSVQuotes(r.cell(i)) }
		return r.width() == 2 && quotedAsNeeded(0) && quotedAsNeeded(1) || r.width() == 1 && r.isQuoted(0)
	}) && !strings.Contains(scan.OutsideQuotes(strings.ReplaceAll(t.Doc.Text, `\`, "")), ", ")
}

// cellSurvey describes the cells of a column that fall into pieces.
type cellSurvey struct {
	first                row
	cells, pieces, known int
	symbols              bool // all pieces are
	varied               bool // not all cells are the same
	needlessQuotes       bool // some cell has quotes and no comma, which few programs but Tricolor write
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
		s.varied = s.varied || cell != s.first.cell(column)
		s.needlessQuotes = s.needlessQuotes || r.isQuoted(column) && !strings.Contains(cell, ",")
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
