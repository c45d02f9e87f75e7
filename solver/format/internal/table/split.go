package table

import (
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// row is a line of a table, without its empty cells at the end.
type row struct {
	cells   []string
	line    int
	quoted  bool // its first cell was in quotes
	divided bool // it had a delimiter, if only before empty cells
}

// cell returns the i-th cell, or "" if there is none.
func (r row) cell(i int) string {
	if i < 0 || i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

// filled counts the cells that are not empty.
func (r row) filled() (n int) {
	for _, cell := range r.cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// isRule reports whether the row only draws a line, as under a Markdown header.
func (r row) isRule() bool {
	return !r.quoted && !slices.ContainsFunc(r.cells, func(cell string) bool {
		return cell != "" && (len(cell) < 3 || strings.Trim(cell, "-=:+") != "")
	})
}

func (r row) String() string { return strings.Join(r.cells, " ") }

// blanks is the delimiter of a table whose cells are set apart by white space.
const blanks = ' '

// delimiters are the others, the least likely to be inside a name first.
const delimiters = "\t;,|"

// chooseDelimiter picks the delimiter that most of the leading lines have.
func chooseDelimiter(head []string) byte {
	for _, line := range head[:min(len(head), build.MostTitleRows)] {
		if delimiter := HeaderDelimiter(line); delimiter != 0 {
			return delimiter
		}
	}
	best, most := byte(blanks), max((len(head)+2)/3-1, 0)
	for _, delimiter := range []byte(delimiters) {
		count := 0
		for _, line := range head {
			if separates(delimiter, line) {
				count++
			}
		}
		if count > most {
			best, most = delimiter, count
		}
	}
	// Numbers have no spaces inside, so tabs and spaces may be mixed.
	numeric := func(line string) bool { return strings.Trim(line, "0123456789.-\t ") == "" }
	if best == '\t' && slices.ContainsFunc(head, func(line string) bool { return numeric(line) && strings.Contains(line, " ") }) {
		return blanks
	}
	return best
}

// separates reports whether a delimiter stands between two cells of a line.
func separates(delimiter byte, line string) bool {
	line = strings.TrimRight(scan.OutsideBrackets(scan.WithoutComment(scan.OutsideQuotes(line))), delimiters+" ")
	if delimiter == '\t' {
		line = strings.NewReplacer(",\t", ",", ";\t", ";").Replace(line)
	}
	before, after, found := strings.Cut(line, string(delimiter))
	if words := strings.Fields(before); delimiter == ',' && len(words) == 3 && scan.IsReal(words[2]) && scan.IsNatural(after) {
		return false // "a b 0,5" has a decimal comma
	}
	return found
}

// splitter cuts a text into rows. Quotes follow RFC 4180.
type splitter struct {
	text      string
	delimiter byte
	pos, line int
	cells     int
	// comments are the lines that start with # or %, and could be rows but for that.
	comments []row
}

func splitRows(text string, delimiter byte) (rows, comments []row) {
	s := splitter{text: text, delimiter: delimiter}
	for s.pos < len(text) {
		s.line++
		line, _, _ := strings.Cut(text[s.pos:], "\n")
		if trimmed := strings.TrimSpace(line); strings.HasPrefix(trimmed, "#") || strings.HasPrefix(trimmed, "%") || strings.HasPrefix(trimmed, "//") {
			s.skipComment(trimmed)
			s.pos += len(line)
		} else if r := s.readRow(); len(r.cells) > 0 && !r.isRule() {
			rows = append(rows, r)
		}
		s.pos++
	}
	return rows, s.comments
}

func (s *splitter) skipComment(line string) {
	if len(line) < 2 || scan.EndsVariable(line[1:]) && line[1] != s.delimiter || line[1] == ' ' {
		return
	}
	one := splitter{text: line, delimiter: s.delimiter, line: s.line, cells: s.cells}
	_ = scan.Attempt(func() { // what does not split is a plain comment
		if r := one.readRow(); len(r.cells) >= 2 {
			s.comments, s.cells = append(s.comments, r), one.cells
		}
	})
}

// readRow reads up to the end of a line.
func (s *splitter) readRow() row {
	r := row{line: s.line}
	filled := 0
	for {
		s.skipPadding()
		if s.delimiter == blanks && (s.atLineEnd() || strings.HasPrefix(s.text[s.pos:], "# ")) {
			break
		}
		cell, quoted := s.readCell()
		if s.cells++; s.cells > build.MaxCells {
			scan.Fail(s.line, 0, "too many cells: the limit is %d", build.MaxCells)
		}
		r.quoted = r.quoted || quoted && len(r.cells) == 0
		if r.cells = append(r.cells, cell); cell != "" {
			filled = len(r.cells)
		}
		if s.delimiter != blanks {
			if s.atLineEnd() {
				break
			}
			s.pos++
		}
	}
	for !s.atLineEnd() {
		s.pos++
	}
	r.cells, r.divided = r.cells[:filled], len(r.cells) > 1
	return r
}

func (s *splitter) atLineEnd() bool { return s.pos >= len(s.text) || s.text[s.pos] == '\n' }

func (s *splitter) skipPadding() {
	s.pos = len(s.text) - len(strings.TrimLeftFunc(s.text[s.pos:], func(r rune) bool {
		return r != '\n' && unicode.IsSpace(r) && (s.delimiter == blanks || r != rune(s.delimiter))
	}))
}

// endsCell reports whether a cell may end where a text starts.
func (s *splitter) endsCell(rest string) bool {
	if s.delimiter == blanks {
		return rest == "" || scan.AtSpace(rest)
	}
	return rest == "" || rest[0] == '\n' || rest[0] == s.delimiter
}

func (s *splitter) readCell() (cell string, quoted bool) {
	rest := s.text[s.pos:]
	if strings.HasPrefix(rest, `"`) {
		return s.readQuoted(), true
	}
	const reach = 200 // of the quotes and brackets that RFC 4180 does not know
	for _, pair := range [...][2]string{{"'", "'"}, {"“", "”"}, {"‘", "’"}, {"(", ")"}} {
		inside, ok := strings.CutPrefix(rest, pair[0])
		if !ok {
			continue
		}
		end := strings.Index(inside[:min(len(inside), reach)], pair[1])
		if end < 0 || strings.Contains(inside[:end], "\n") || !s.endsCell(inside[end+len(pair[1]):]) {
			break
		}
		size := len(pair[0]) + end + len(pair[1])
		if s.pos += size; pair[0] == "(" {
			return rest[:size], false
		}
		return inside[:end], true
	}
	end := len(rest)
	for i := range rest {
		// NetworkX ends a line with a dictionary, which has spaces inside.
		if s.endsCell(rest[i:]) && (rest[i] == '\n' || !strings.HasPrefix(rest, "{'")) {
			end = i
			break
		}
	}
	s.pos += end
	if s.delimiter == blanks {
		return strings.TrimRight(rest[:end], ",;"), false
	}
	if s.atLineEnd() {
		return strings.TrimRight(strings.TrimSpace(rest[:end]), ";"), false
	}
	return strings.TrimSpace(rest[:end]), false
}

func (s *splitter) readQuoted() string {
	open := s.pos
	for s.pos++; ; s.pos++ {
		next := strings.IndexByte(s.text[s.pos:], '"')
		if next < 0 {
			scan.FailAt(s.text, open, "this quote is never closed")
		}
		if s.pos += next + 1; !strings.HasPrefix(s.text[s.pos:], `"`) {
			break
		}
	}
	cell := s.text[open+1 : s.pos-1]
	s.line += strings.Count(cell, "\n")
	if s.delimiter != blanks {
		s.skipPadding()
	}
	if !s.endsCell(s.text[s.pos:]) {
		scan.FailAt(s.text, s.pos, `text follows a closing quote: a quote inside a quoted name is written ""`)
	}
	return strings.ReplaceAll(cell, `""`, `"`)
}
