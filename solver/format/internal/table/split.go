package table

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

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
	line = strings.TrimRight(scan.OutsideBrackets(scan.WithoutComment(scan.OutsideQuotes(scan.Clip(line, 1<<16)))), delimiters+" ")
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
	*sheet
	delimiter byte
	pos, line int
	count     int  // of the cells so far
	counting  bool // they are not kept
	// comments are the lines that start with # or %, and could be rows but for that.
	comments []row
}

// splitRows cuts a section into rows. If it may have too many cells, it counts them first.
func splitRows(part section, delimiter byte) (rows, comments []row) {
	start := splitter{sheet: &sheet{text: part.text}, delimiter: delimiter, pos: part.start, line: part.line}
	if len(part.text)-part.start > build.MaxCells {
		counter := start
		counter.counting = true
		counter.readRows(nil)
	}
	lines := strings.Count(part.text[part.start:], "\n") + 1
	rows = start.readRows(make([]row, 0, min(lines, build.MaxItems+1)))
	return rows, start.comments
}

func (s *splitter) readRows(rows []row) []row {
	for gap := 0; s.pos < len(s.text); s.pos++ {
		s.line++
		line, _, _ := strings.Cut(s.text[s.pos:], "\n")
		if trimmed := strings.TrimSpace(line); isComment(trimmed) {
			s.skipComment(trimmed, s.pos+len(line))
		} else if r := s.readRow(); s.counting || r.width() == 0 {
			gap++
		} else if !r.isRule() {
			r.gap, gap = uint16(min(gap, math.MaxUint16)), 0
			rows = append(rows, r)
		}
	}
	return rows
}

func isComment(line string) bool {
	return scan.StartsWithAny(line, "#%") || strings.HasPrefix(line, "//")
}

// skipComment passes over a comment that ends at an offset.
func (s *splitter) skipComment(line string, end int) {
	one := splitter{sheet: &sheet{text: line}, delimiter: s.delimiter, line: s.line}
	if s.pos = end; s.counting || len(line) < 2 || scan.EndsVariable(line[1:]) && line[1] != s.delimiter || line[1] == ' ' {
		return
	}
	if len(s.comments) == build.MaxInstances {
		scan.Fail(s.line, 0, "too many rows start with %s: the limit is %d, unless their first names are in double quotes", line[:1], build.MaxInstances)
	}
	_ = scan.Attempt(func() { // what does not split is a plain comment
		if r := one.readRow(); r.width() >= 2 {
			s.comments = append(s.comments, r)
		}
	})
}

// readRow reads up to the end of a line.
func (s *splitter) readRow() row {
	r := row{sheet: s.sheet, first: int32(s.cells.Len()), number: int32(s.line)}
	for count := int32(1); ; count++ {
		s.skipPadding()
		if s.delimiter == blanks && (s.atLineEnd() || strings.HasPrefix(s.text[s.pos:], "# ") || strings.HasPrefix(s.text[s.pos:], "// ")) {
			break
		}
		start := s.pos
		raw := s.readCell()
		if s.count++; s.count > build.MaxCells {
			scan.Fail(s.line, 0, "too many cells: the limit is %d", build.MaxCells)
		}
		if !s.counting {
			s.cells.Push([2]int32{int32(start), int32(start + len(raw))})
		}
		if r.divided = count > 1; raw != "" && raw != `""` {
			r.count = count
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

// readCell returns a cell as it is written.
func (s *splitter) readCell() string {
	rest := s.text[s.pos:]
	if strings.HasPrefix(rest, `"`) {
		return s.readQuoted()
	}
	if size := s.enclosedLength(rest); size > 0 {
		s.pos += size
		return rest[:size]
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
		return strings.TrimRight(rest[:end], ",;")
	}
	if s.atLineEnd() {
		return strings.TrimRight(strings.TrimSpace(rest[:end]), ";")
	}
	return strings.TrimSpace(rest[:end])
}

// enclosedLength measures a cell that is in brackets or in quotes that RFC 4180
// does not know, and so may have the delimiter inside.
func (s *splitter) enclosedLength(rest string) int {
	const reach = 200
	if rest == "" || !scan.StartsWithAny(rest, "'([{") && rest[0] < utf8.RuneSelf {
		return 0
	}
	for _, pair := range slices.Concat(otherQuotes[:], [][2]string{{"(", ")"}, {"[", "]"}, {"{", "}"}}) {
		if inside, ok := strings.CutPrefix(rest, pair[0]); ok {
			end := strings.Index(scan.Clip(inside, reach), pair[1])
			if end >= 0 && !strings.Contains(inside[:end], "\n") && s.endsCell(inside[end+len(pair[1]):]) {
				return len(pair[0]) + end + len(pair[1])
			}
		}
	}
	return 0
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
	raw := s.text[open:s.pos]
	s.line += strings.Count(raw, "\n")
	if s.delimiter != blanks {
		s.skipPadding()
	}
	if !s.endsCell(s.text[s.pos:]) {
		scan.FailAt(s.text, s.pos, `text follows a closing quote: a quote inside a quoted name is written ""`)
	}
	return raw
}
