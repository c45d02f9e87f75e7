// Package sudoku reads sudokus written as digits and dots, on one line or as a grid.
package sudoku

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// sizes are the numbers of rows that a sudoku may have.
var sizes = []int{4, 6, 9, 16, 25}

// grid is one puzzle as it was written.
type grid struct {
	size  int
	cells []int // row by row; 0 is an empty cell
	title string
	// oneWord says that all cells were one word, and ruled that lines were drawn between the rows.
	oneWord, ruled bool
	// dotted says that a period stands for an empty cell, and zeros that a 0 does.
	dotted, zeros bool
	// doubtful says that the words of some line may rather be numbers, as in "10 20".
	doubtful bool
	// uneven says that the words of some line differ in length, or look like an edge or a clause.
	uneven bool
}

// gridScanner cuts a text into grids.
type gridScanner struct {
	unread string
	number int // of the last line read
}

// next returns the next grid, or nil at the end of the text.
func (s *gridScanner) next() *grid {
	g, first := &grid{}, 0
	if strings.TrimLeft(s.unread, ",; \t\n") == "" { // a spreadsheet's empty rows
		return nil
	}
	for s.unread != "" && (g.size == 0 || len(g.cells) < g.size*g.size) {
		var line string
		line, s.unread, _ = strings.Cut(s.unread, "\n")
		s.number++
		if line, _, _ = strings.Cut(line, "#"); g.size == 0 {
			line = g.cutTitle(line, s.number)
		}
		if isRule(line) {
			g.ruled = g.ruled || g.size > 0 && strings.ContainsFunc(line, func(r rune) bool { return r == '+' || r == '-' || isBoxDrawing(r) })
			continue
		}
		words := s.wordsOf(line)
		row, worded := s.cellsOf(words)
		if g.size == 0 {
			first = s.number
			s.findSize(g, len(row), worded)
		} else if len(row) != g.size {
			scan.Fail(s.number, 0, "this row of the sudoku has %d cells, and its first has %d: write a period or 0 for an empty cell", len(row), g.size)
		}
		g.oneWord = len(words) == 1 && len(row) > g.size
		g.dotted = g.dotted || strings.Contains(line, ".")
		g.zeros = g.zeros || slices.ContainsFunc(words, func(word string) bool { return word == "0" || !worded && strings.Contains(word, "0") })
		g.doubtful = g.doubtful || !worded && g.size < 9 && slices.ContainsFunc(words, g.isNumber)
		g.uneven = g.uneven || strings.Contains(line, " -- ") || strings.HasPrefix(line, "(") && strings.Contains(line, "|") ||
			!worded && slices.ContainsFunc(words, func(word string) bool { return utf8.RuneCountInString(word) != utf8.RuneCountInString(words[0]) })
		if most := slices.Max(row); most > g.size {
			scan.Fail(s.number, 0, "a sudoku of %d rows has the numbers 1 to %[1]d, and not %d", g.size, most)
		}
		g.cells = append(g.cells, row...)
	}
	switch {
	case g.size == 0 && g.title != "":
		scan.Fail(s.number, 0, "expected a sudoku after %s: digits, with a period or 0 for an empty cell", scan.Show(g.title))
	case g.size == 0:
		return nil
	case len(g.cells) < g.size*g.size:
		scan.Fail(first, 0, "the sudoku that starts here has %d of its %d rows", len(g.cells)/g.size, g.size)
	}
	return g
}

// cutTitle takes words such as "Grid 01" or "board =" off a line above the cells.
func (g *grid) cutTitle(line string, number int) string {
	text := strings.TrimSpace(line)
	if !strings.ContainsFunc(scan.Clip(text, 4), func(r rune) bool { return unicode.IsLetter(r) && !isBlank(r) }) || scan.StartsWithAny(text, ".0123456789|[") {
		return line
	}
	if _, cells, named := strings.Cut(text, "="); named {
		return cells
	}
	if g.title != "" {
		scan.Fail(number, 0, "expected a sudoku, found %s: write digits, with a period or 0 for an empty cell", scan.Show(text))
	}
	g.title = strings.TrimSuffix(text, ":")
	return ""
}

// findSize takes a first line of n cells as a row, or else as a whole puzzle. Sixteen
// are a row if they stand apart, and have enough lines below them.
func (s *gridScanner) findSize(g *grid, n int, worded bool) {
	isRow := slices.Contains(sizes, n) && (n != 16 || worded && strings.Count(scan.Clip(s.unread, 1<<14), "\n") >= n-2)
	i := slices.IndexFunc(sizes, func(size int) bool { return size*size == n })
	switch {
	case isRow:
		g.size = n
	case i >= 0:
		g.size = sizes[i]
	default:
		scan.Fail(s.number, 0, "the line has %d cells, but a row of a sudoku has 4, 6, 9, 16 or 25, and a whole one 16, 36, 81, 256 or 625", n)
	}
}

// isNumber reports whether a word of several cells, but no whole row, is written as a number would be.
func (g *grid) isNumber(word string) bool {
	n := len(word)
	return n > 1 && n%g.size != 0 && scan.IsReal(word) && (word[0] != '0' || word[1] == '.') && word[0] != '.' && word[n-1] != '.'
}

func isBoxDrawing(r rune) bool { return r >= '─' && r <= '╿' }

func isBlank(r rune) bool { return strings.ContainsRune(".0_-*?xX·", r) }

// isOrnament reports whether a character may stand between cells.
func isOrnament(r rune) bool {
	return unicode.IsSpace(r) || isBoxDrawing(r) || strings.ContainsRune(`|!+:,;[]{}()"'`, r)
}

// isRule reports whether a line has no cells. A spreadsheet's row of commas is a row of empty ones.
func isRule(line string) bool {
	return (fieldsOf(scan.Clip(line, 100)) == nil || strings.Trim(line, ",;\t") != "") && !strings.ContainsFunc(line, func(r rune) bool { return !isOrnament(r) && r != '-' && r != '=' })
}

// wordsOf returns what stands between the ornaments of a line, or the fields of a spreadsheet's row.
func (s *gridScanner) wordsOf(line string) []string {
	const longest = 1 << 13
	if len(line) > longest {
		scan.Fail(s.number, 0, "the line is too long for a sudoku")
	}
	if fields := fieldsOf(line); fields != nil {
		return fields
	}
	return strings.FieldsFunc(line, isOrnament)
}

// cellsOf reads each character as a cell, except that the largest grids have a word for each.
func (s *gridScanner) cellsOf(words []string) (cells []int, worded bool) {
	if worded = slices.Contains([]int{16, 25, 256, 625}, len(words)); !worded {
		words = strings.Split(strings.Join(words, ""), "")
	}
	for _, word := range words {
		n, ok := scan.ParseNatural(word)
		if !ok && strings.TrimFunc(word, isBlank) != "" {
			scan.Fail(s.number, 0, "%s is no cell of a sudoku: write digits, with a period or 0 for an empty cell", scan.Show(word))
		}
		cells = append(cells, n)
	}
	return cells, worded
}

// fieldsOf returns the cells of a spreadsheet's row, with a period for each empty one, or nil.
func fieldsOf(line string) []string {
	for _, separator := range [...]string{",", ";", "\t"} {
		fields := strings.Split(line, separator)
		if last := len(fields) - 1; slices.Contains(sizes, last) && strings.TrimSpace(fields[last]) == "" {
			fields = fields[:last]
		}
		if !slices.Contains(sizes, len(fields)) {
			continue
		}
		for i, field := range fields {
			fields[i], _ = build.AsWhole(cmp.Or(strings.TrimFunc(field, isOrnament), "."))
		}
		if !slices.ContainsFunc(fields, func(field string) bool { return len(field) > 2 }) {
			return fields
		}
	}
	return nil
}
