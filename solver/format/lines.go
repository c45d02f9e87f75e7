package format

import (
	"iter"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// numberedLines yields the lines of a text with their numbers.
func numberedLines(text string) iter.Seq2[int, string] {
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

// cursor walks through one line.
type cursor struct {
	line   string
	number int
	pos    int
	start  int // of the last word read
}

// fail reports a fault at the last word read.
func (c *cursor) fail(cause string, args ...any) {
	fail(c.number, utf8.RuneCountInString(c.line[:c.start])+1, cause, args...)
}

// expected reports that the last word read is not what it should be.
func (c *cursor) expected(what string) {
	found := "the end of the line"
	if word := firstField(c.line[c.start:]); word != "" {
		found = show(word)
	}
	c.fail("expected %s, found %s", what, found)
}

// rest skips white space and returns what is left of the line.
func (c *cursor) rest() string {
	for c.pos < len(c.line) {
		r, size := rune(c.line[c.pos]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(c.line[c.pos:])
		}
		if !unicode.IsSpace(r) {
			break
		}
		c.pos += size
	}
	return c.line[c.pos:]
}

// atEnd reports whether nothing but a # comment is left.
func (c *cursor) atEnd() bool {
	rest := c.rest()
	return rest == "" || rest[0] == '#'
}

// end fails unless the line is used up.
func (c *cursor) end() {
	if !c.atEnd() {
		c.start = c.pos
		c.expected("the end of the line")
	}
}

// accept consumes a symbol if it comes next.
func (c *cursor) accept(symbol string) bool {
	ok := strings.HasPrefix(c.rest(), symbol)
	if c.start = c.pos; ok {
		c.pos += len(symbol)
	}
	return ok
}

// field returns the next run of characters other than white space, or "".
func (c *cursor) field() string {
	rest := c.rest()
	end := 0
	for end < len(rest) && rest[end] > ' ' && rest[end] < utf8.RuneSelf {
		end++
	}
	if end < len(rest) && rest[end] != ' ' {
		if end = strings.IndexFunc(rest, unicode.IsSpace); end < 0 {
			end = len(rest)
		}
	}
	c.start = c.pos
	c.pos += end
	return rest[:end]
}

// natural reads a whole number that is not negative.
func (c *cursor) natural(what string) int {
	n, ok := parseNatural(c.field())
	if !ok {
		c.expected(what)
	}
	return n
}

// real reads a finite number.
func (c *cursor) real(what string) float64 {
	x, ok := parseReal(c.field())
	if !ok {
		c.expected(what)
	}
	return x
}

// name reads a string quoted as in Go, or else the text up to where stop says.
// The stop function sees what is left of the line.
func (c *cursor) name(what string, stop func(rest string) bool) string {
	rest := c.rest()
	c.start = c.pos
	if strings.HasPrefix(rest, `"`) {
		quoted, err := strconv.QuotedPrefix(rest)
		name, _ := strconv.Unquote(quoted)
		if err != nil || !utf8.ValidString(name) {
			c.fail(`the quoted name is not closed, or has a backslash that should be written \\`)
		}
		c.pos += len(quoted)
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
		c.expected(what)
	}
	c.pos += end
	return strings.TrimSpace(rest[:end])
}

// color reads the name of a color.
func (c *cursor) color() string {
	color := c.name("a color", func(rest string) bool { return atSpace(rest) || rest[0] == ',' || rest[0] == '=' })
	if color == "" {
		c.fail("a color needs a name")
	}
	return color
}

// colors reads the rest of the line as a list of colors.
func (c *cursor) colors() []string {
	list := []string{}
	if rest := c.rest(); len(rest) > 1 && rest[0] == '#' && !atSpace(rest[1:]) {
		c.start = c.pos
		c.fail("# starts a comment: put a color such as %s in double quotes", show(firstField(rest)))
	}
	for !c.atEnd() {
		list = append(list, c.color())
		c.accept(",")
	}
	return distinct(list)
}

func atSpace(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return unicode.IsSpace(r)
}

func firstField(line string) string {
	c := cursor{line: line}
	return c.field()
}

// parseNatural reads decimal digits. A number past every limit saturates.
func parseNatural(s string) (int, bool) {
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

func isNatural(s string) bool {
	_, ok := parseNatural(s)
	return ok
}

// parseReal reads a finite number, with a decimal point or a decimal comma.
func parseReal(s string) (float64, bool) {
	if n, ok := parseNatural(s); ok && n < math.MaxInt32 {
		return float64(n), true
	}
	if s == "" || !startsWithAny(s, "+-.0123456789") || strings.ContainsAny(s, "xX_") {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	return x, err == nil && !math.IsInf(x, 0) && !math.IsNaN(x)
}

func isReal(s string) bool {
	_, ok := parseReal(s)
	return ok
}

// isOneOf reports whether a word is one of the keywords, in any letter case.
func isOneOf(word string, keywords ...string) bool {
	for _, keyword := range keywords {
		if len(word) == len(keyword) && strings.EqualFold(word, keyword) {
			return true
		}
	}
	return false
}

// startsWithAny reports whether a text starts with one of some ASCII characters.
func startsWithAny(text, characters string) bool {
	return text != "" && strings.IndexByte(characters, text[0]) >= 0
}

func startsFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// distinct removes repeats in place, and keeps the order.
func distinct(words []string) []string {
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
