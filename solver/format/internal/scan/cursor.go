// Package scan has the text handling that all readers share: faults and their places,
// lines, words and numbers.
package scan

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Cursor walks through one line.
type Cursor struct {
	Line   string
	Number int
	Pos    int
	Start  int // of the last word read
	// Verbatim says that Tricolor wrote the line, so that "or" in a list is one of the colors.
	Verbatim bool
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
func (c *Cursor) Color() string { return c.colorBefore("") }

// colorBefore reads the name of a color, which also ends at a closing bracket if
// one is given.
func (c *Cursor) colorBefore(closing string) string {
	quoted := strings.HasPrefix(c.Rest(), `"`)
	color := c.Name("a color", func(rest string) bool {
		return AtSpace(rest) || StartsWithAny(rest, ",=|;") || StartsWithAny(rest, closing)
	})
	switch {
	case color == "":
		c.Fail("a color needs a name")
	case quoted:
	case closing != "" && len(color) > 2 && color[0] == '\'' && strings.HasSuffix(color, "'"):
		return color[1 : len(color)-1]
	case !IsBare(color) && Oddity(color) != "":
		c.Fail("the color %s has %s: if that is its name, put it in double quotes", Show(color), Oddity(color))
	}
	return color
}

// Colors reads the rest of the line as a list of colors, which may be in brackets.
func (c *Cursor) Colors() []string {
	list := []string{}
	c.EachColor(func(color string) { list = append(list, color) })
	return Distinct(list)
}

// EachColor reads a list as Colors does. At each call of visit, the color is the last word read.
func (c *Cursor) EachColor(visit func(color string)) {
	rest := c.Rest()
	if len(rest) > 1 && rest[0] == '#' && !AtSpace(rest[1:]) {
		c.Start = c.Pos
		c.Fail("# starts a comment: put a color such as %s in double quotes", Show(FirstField(rest)))
	}
	closing := ""
	if StartsWithAny(rest, "{[(") {
		closing = string("}])"[strings.IndexByte("{[(", rest[0])])
		c.Pos++
	}
	for !c.AtEnd() && (closing == "" || !strings.HasPrefix(c.Rest(), closing)) {
		visit(c.colorBefore(closing))
		_ = c.Accept(",") || c.Accept("|") || c.Accept(";") || c.Accept("/ ")
		if after, ok := strings.CutPrefix(c.Rest(), "or "); ok && !c.Verbatim && IsColorWord(FirstField(after)) {
			c.Accept("or")
		}
	}
	if !c.Accept(closing) {
		c.Expected(Show(closing))
	}
	c.End()
}

// AcceptLabel consumes a keyword and its colon if they come next.
func AcceptLabel(c *Cursor, keyword string) bool {
	if !StartsFold(c.Rest(), keyword+":") {
		return false
	}
	c.Pos += len(keyword) + 1
	return true
}
