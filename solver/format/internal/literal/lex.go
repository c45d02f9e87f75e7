package literal

import (
	"encoding/json"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/scan"
)

// lexer walks through a text of literals. It takes the comments, quotes and brackets
// of all the languages at once, since they do not conflict.
type lexer struct {
	text    string
	pos     int
	newLine bool // a line ended in the last blanks that were skipped
}

func (l *lexer) fail(cause string, args ...any) { scan.FailAt(l.text, l.pos, cause, args...) }

// expected reports that what comes next is not what it should be.
func (l *lexer) expected(what string) {
	if rest := l.rest(); rest != "" {
		l.fail("expected %s, found %s", what, scan.Show(scan.FirstField(scan.Clip(rest, 200))))
	}
	l.pos = len(strings.TrimRight(l.text, "\n"))
	l.fail("expected %s, but the text is cut short", what)
}

// rest skips blanks and comments, and returns what is left.
func (l *lexer) rest() string {
	for l.pos < len(l.text) {
		rest := l.text[l.pos:]
		size := l.blankLength(rest)
		if size == 0 {
			return rest
		}
		l.pos, l.newLine = l.pos+size, l.newLine || rest[0] == '\n'
	}
	return ""
}

// blankLength measures what a text starts with and has no meaning: a space, a
// comment, an interpreter's prompt, or LaTeX's spacing.
func (l *lexer) blankLength(rest string) int {
	switch c := rest[0]; {
	case c <= ' ' || c == '$':
		return 1
	case c == '#' || c == '%' || strings.HasPrefix(rest, "//"):
		line, _, _ := strings.Cut(rest, "\n")
		return len(line)
	case strings.HasPrefix(rest, "/*") || strings.HasPrefix(rest, "(*"):
		closing := "*" + string("/)"[strings.IndexByte("/(", c)])
		comment, _, closed := strings.Cut(rest[2:], closing)
		if !closed {
			l.fail("this comment is never closed")
		}
		return len(comment) + len("/**/")
	case c == '\\':
		if scan.StartsWithAny(rest[1:], "{}\n") {
			return 1
		}
		if prefixLength(rest, `\leftrightarrow`, `\rightarrow`) == 0 {
			return prefixLength(rest, `\left`, `\right`, `\quad`, `\,`, `\;`, `\ `, `\\`)
		}
	case strings.HasPrefix(rest, "<class '"): // in a printed defaultdict
		return strings.Index(scan.Clip(rest, 40), ">,") + len(">,")
	case c >= utf8.RuneSelf:
		if r, size := utf8.DecodeRuneInString(rest); unicode.IsSpace(r) {
			return size
		}
	case l.pos == 0 || l.text[l.pos-1] == '\n':
		return promptLength(rest)
	}
	return 0
}

func promptLength(line string) int {
	return prefixLength(line, ">>> ", ">> ", "> ", "... ", "sage: ", "....: ", "julia> ", "gap> ", "Input: ", "export default ")
}

// prefixLength returns the length of the first prefix that a text has, or 0.
func prefixLength(text string, prefixes ...string) int {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return len(prefix)
		}
	}
	return 0
}

// take consumes some bytes, after which no line has ended.
func (l *lexer) take(size int) string {
	l.pos, l.newLine = l.pos+size, false
	return l.text[l.pos-size : l.pos]
}

// accept consumes one of the symbols if it comes next.
func (l *lexer) accept(symbols ...string) bool {
	size := prefixLength(l.rest(), symbols...)
	if size > 0 {
		l.take(size)
	}
	return size > 0
}

// connectorLength measures the symbol for an edge that comes next. A hyphen
// after a space and before a word is a sign.
func (l *lexer) connectorLength() int {
	rest := l.rest()
	if rest == "" || rest[0] == ',' || strings.HasPrefix(rest, "=>") {
		return 0
	}
	const undirected, directed = "\uf3d4", "\uf3d5" // Mathematica's own characters
	if size := prefixLength(rest, `\[UndirectedEdge]`, `\[DirectedEdge]`, undirected, directed, `\leftrightarrow`, `\rightarrow`, `\to`, "-+", "+-"); size > 0 {
		return size
	}
	if size := len(scan.ConnectorAt(rest)); size > 0 || rest[0] != '-' || l.text[l.pos-1] <= ' ' {
		return size
	}
	return 1
}

// negations are the signs before a literal of a clause, or a number.
var negations = []string{"-", "~", "!", "¬"}

// wordLength measures a name or a number. A name may have dots inside, as np.array
// does, a subscript in braces, and a few signs.
func wordLength(rest string) int {
	end := prefixLength(rest, negations...) + prefixLength(rest, "+")
	start := end
letters:
	for end < len(rest) {
		r, size := utf8.DecodeRuneInString(rest[end:])
		after := rest[end+size:]
		switch {
		case scan.IsWordRune(r) || r == '∞' || r == '\'' && end > start:
		case r == '.' && !strings.HasPrefix(after, ".") && (!scan.EndsVariable(after) || scan.IsNatural(rest[start:end])):
		case (r == '-' || r == '+') && end > start && scan.IsOneOf(rest[end-1:end], "e") && scan.IsReal(rest[start:end-1]):
		case r == ':' && strings.HasPrefix(after, ":") && end > start:
			size++
		case r == '{' && strings.HasSuffix(rest[:end], "_") && strings.Contains(scan.Clip(after, 8), "}"):
			size = strings.IndexByte(after, '}') + 2
		case isSignInName(rest[start:end], rest[end:]):
		default:
			break letters
		}
		end += size
	}
	if end == start {
		return 0
	}
	return end
}

// isSignInName reports whether the next character belongs to the name before it, as in C++, C#, R&D and TCP/IP.
func isSignInName(name, rest string) bool {
	first, size := utf8.DecodeRuneInString(name)
	if !unicode.IsLetter(first) {
		return false
	}
	if scan.StartsWithAny(rest, "&/@") {
		return !scan.EndsVariable(rest[1:]) && (size < len(name) || unicode.IsUpper(first))
	}
	after := strings.TrimLeft(scan.Clip(rest, 4), "+#")
	return scan.StartsWithAny(rest, "+#") && scan.StartsWithAny(strings.TrimPrefix(after, " "), ",)]}")
}

// quotes returns the marks around the string that a text starts with, or "".
func quotes(rest string) (opening, closing string) {
	if rest[0] == '"' || rest[0] == '\'' || rest[0] == '`' {
		return rest[:1], rest[:1]
	}
	for _, pair := range [...][2]string{{"“", "”"}, {"‘", "’"}} {
		if strings.HasPrefix(rest, pair[0]) {
			return pair[0], pair[1]
		}
	}
	return "", ""
}

// readString reads a string, with the escapes of JSON.
func (l *lexer) readString(opening, closing string) string {
	inside, escaped := l.text[l.pos+len(opening):], false
	for i := 0; i < len(inside) && inside[i] != '\n'; i++ {
		if inside[i] == '\\' {
			i, escaped = i+1, true
			continue
		}
		if inside[i] != closing[0] || !strings.HasPrefix(inside[i:], closing) {
			continue
		}
		text := inside[:i]
		if escaped {
			if opening != `"` {
				text = strings.NewReplacer(`\\`, `\\`, `\'`, `'`, `\"`, `\"`, `"`, `\"`).Replace(text)
			}
			if json.Unmarshal([]byte(`"`+text+`"`), &text) != nil {
				l.fail(`this string has a backslash that should be written \\`)
			}
		}
		l.take(len(opening) + i + len(closing))
		return text
	}
	l.fail("this string is never closed")
	return ""
}
