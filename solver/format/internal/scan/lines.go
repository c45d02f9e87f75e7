// Package scan has the text handling that all readers share: faults and their places,
// lines, words and numbers.
package scan

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// NeedsGuard reports whether a spreadsheet could take text for a formula, which
// an apostrophe before it prevents. Text that looks guarded is guarded again, so
// that removing one apostrophe is always right.
func NeedsGuard(text string) bool {
	bare := strings.TrimLeft(text, "'")
	if bare == "" || bare[0] == '-' && IsReal(bare) {
		return false
	}
	return StartsWithAny(bare, "=+-@\t\n") || strings.HasPrefix(strings.TrimSpace(bare), "=")
}

// OutsideQuotes replaces each part of a line that is in double quotes by a letter.
func OutsideQuotes(line string) string {
	if !strings.Contains(line, `"`) {
		return line
	}
	var out strings.Builder
	inside := false
	for i := 0; i < len(line); i++ {
		switch {
		case inside && line[i] == '\\':
			i++
		case line[i] == '"':
			if inside = !inside; inside {
				out.WriteByte('q')
			}
		case !inside:
			out.WriteByte(line[i])
		}
	}
	return out.String()
}

func IsWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_'
}

func EndsVariable(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return !IsWordRune(r)
}

// NumberedLines yields the lines of a text with their numbers.
func NumberedLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number := 1; text != ""; number++ {
			var line string
			line, text, _ = strings.Cut(text, "\n")
			if !yield(number, line) {
				return
			}
		}
	}
}

// Cursor walks through one line.
type Cursor struct {
	Line   string
	Number int
	Pos    int
	Start  int // of the last word read
}

// Fail reports a fault at the last word read.
func (c *Cursor) Fail(cause string, args ...any) {
	Fail(c.Number, utf8.RuneCountInString(c.Line[:c.Start])+1, cause, args...)
}

// Expected reports that the last word read is not what it should be.
func (c *Cursor) Expected(what string) {
	found := "the end of the line"
	if word := FirstField(c.Line[c.Start:]); word != "" {
		found = Show(word)
	}
	c.Fail("expected %s, found %s", what, found)
}

// Rest skips white space and returns what is left of the line.
func (c *Cursor) Rest() string {
	for c.Pos < len(c.Line) {
		r, size := rune(c.Line[c.Pos]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(c.Line[c.Pos:])
		}
		if !unicode.IsSpace(r) {
			break
		}
		c.Pos += size
	}
	return c.Line[c.Pos:]
}

// AtEnd reports whether nothing but a # comment is left.
func (c *Cursor) AtEnd() bool {
	rest := c.Rest()
	return rest == "" || rest[0] == '#'
}

// End fails unless the line is used up.
func (c *Cursor) End() {
	if !c.AtEnd() {
		c.Start = c.Pos
		c.Expected("the end of the line")
	}
}

// Accept consumes a symbol if it comes next.
func (c *Cursor) Accept(symbol string) bool {
	ok := strings.HasPrefix(c.Rest(), symbol)
	if c.Start = c.Pos; ok {
		c.Pos += len(symbol)
	}
	return ok
}

// Field returns the next run of characters other than white space, or "".
func (c *Cursor) Field() string {
	rest := c.Rest()
	end := 0
	for end < len(rest) && rest[end] > ' ' && rest[end] < utf8.RuneSelf {
		end++
	}
	if end < len(rest) && rest[end] != ' ' {
		if end = strings.IndexFunc(rest, unicode.IsSpace); end < 0 {
			end = len(rest)
		}
	}
	c.Start = c.Pos
	c.Pos += end
	return rest[:end]
}

// Natural reads a whole number that is not negative.
func (c *Cursor) Natural(what string) int {
	n, ok := ParseNatural(c.Field())
	if !ok {
		c.Expected(what)
	}
	return n
}

// Real reads a finite number.
func (c *Cursor) Real(what string) float64 {
	x, ok := ParseReal(c.Field())
	if !ok {
		c.Expected(what)
	}
	return x
}

// Name reads a string quoted as in Go, or else the text up to where stop says.
// The stop function sees what is left of the line.
func (c *Cursor) Name(what string, stop func(rest string) bool) string {
	rest := c.Rest()
	c.Start = c.Pos
	if strings.HasPrefix(rest, `"`) {
		quoted, err := strconv.QuotedPrefix(rest)
		name, _ := strconv.Unquote(quoted)
		if err != nil || !utf8.ValidString(name) {
			c.Fail(`the quoted name is not closed, or has a backslash that should be written \\`)
		}
		c.Pos += len(quoted)
		return name
	}
	end := len(rest)
	for i := range rest {
		if stop(rest[i:]) {
			end = i
			break
		}
	}
	if end == 0 || rest[0] == '#' {
		c.Expected(what)
	}
	c.Pos += end
	return strings.TrimSpace(rest[:end])
}

// Color reads the name of a color.
func (c *Cursor) Color() string {
	color := c.Name("a color", func(rest string) bool { return AtSpace(rest) || rest[0] == ',' || rest[0] == '=' })
	if color == "" {
		c.Fail("a color needs a name")
	}
	return color
}

// Colors reads the rest of the line as a list of colors.
func (c *Cursor) Colors() []string {
	list := []string{}
	if rest := c.Rest(); len(rest) > 1 && rest[0] == '#' && !AtSpace(rest[1:]) {
		c.Start = c.Pos
		c.Fail("# starts a comment: put a color such as %s in double quotes", Show(FirstField(rest)))
	}
	for !c.AtEnd() {
		list = append(list, c.Color())
		c.Accept(",")
	}
	return Distinct(list)
}

func AtSpace(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return unicode.IsSpace(r)
}

func FirstField(line string) string {
	c := Cursor{Line: line}
	return c.Field()
}

// ParseNatural reads decimal digits. A number past every limit saturates.
func ParseNatural(s string) (int, bool) {
	var n int64
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = min(n*10+int64(digit), math.MaxInt32)
	}
	return int(n), s != ""
}

func IsNatural(s string) bool {
	_, ok := ParseNatural(s)
	return ok
}

// ParseReal reads a finite number, with a decimal point or a decimal comma.
func ParseReal(s string) (float64, bool) {
	if n, ok := ParseNatural(s); ok && n < math.MaxInt32 {
		return float64(n), true
	}
	if s == "" || !StartsWithAny(s, "+-.0123456789") || strings.ContainsAny(s, "xX_") {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	return x, err == nil && !math.IsInf(x, 0) && !math.IsNaN(x)
}

func IsReal(s string) bool {
	_, ok := ParseReal(s)
	return ok
}

// IsOneOf reports whether a word is one of the keywords, in any letter case.
func IsOneOf(word string, keywords ...string) bool {
	for _, keyword := range keywords {
		if len(word) == len(keyword) && strings.EqualFold(word, keyword) {
			return true
		}
	}
	return false
}

// StartsWithAny reports whether a text starts with one of some ASCII characters.
func StartsWithAny(text, characters string) bool {
	return text != "" && strings.IndexByte(characters, text[0]) >= 0
}

func StartsFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// Distinct removes repeats in place, and keeps the order.
func Distinct(words []string) []string {
	seen := make(map[string]bool)
	kept := words[:0]
	for _, word := range words {
		if !seen[word] {
			seen[word] = true
			kept = append(kept, word)
		}
	}
	return kept
}

const ByteOrderMark = "\ufeff"

func AreNumbers(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !IsReal(cell) })
}

// OutsideBrackets drops what a line has in parentheses or braces.
func OutsideBrackets(line string) string {
	depth := 0
	return strings.Map(func(r rune) rune {
		switch {
		case r == '(' || r == '{':
			depth++
		case (r == ')' || r == '}') && depth > 0:
			depth--
		case depth > 0:
			return -1
		}
		return r
	}, line)
}

// AcceptLabel consumes a keyword and its colon if they come next.
func AcceptLabel(c *Cursor, keyword string) bool {
	if !StartsFold(c.Rest(), keyword+":") {
		return false
	}
	c.Pos += len(keyword) + 1
	return true
}

func WithoutComment(line string) string {
	line, _, _ = strings.Cut(line, " #")
	return line
}

func FormatReal(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// LeadingLines returns the first lines of a text, trimmed, without blank lines
// and comments.
func LeadingLines(text string) (head []string) {
	const enough = 40
	for _, line := range NumberedLines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' && line[0] != '%' {
			if head = append(head, line); len(head) == enough {
				break
			}
		}
	}
	return head
}
