package diagram

import (
	"strings"
	"unicode"

	"tricolor/solver/format/internal/scan"
)

type dotKind int

const (
	dotEnd    dotKind = iota
	dotSymbol         // punctuation, an edge operator or a keyword in lower case
	dotName           // a word, a numeral or a quoted string
	dotHTML
)

// dotLexer splits the DOT language into tokens.
type dotLexer struct {
	source     string
	pos, start int
	kind       dotKind
	token      string
}

func (l *dotLexer) fail(cause string, args ...any) { scan.FailAt(l.source, l.start, cause, args...) }

func (l *dotLexer) expected(what string) {
	if l.kind == dotEnd {
		l.fail("expected %s, but the file ends", what)
	}
	l.fail("expected %s, found %s", what, scan.Show(l.token))
}

func (l *dotLexer) at(symbol string) bool { return l.kind == dotSymbol && l.token == symbol }

func (l *dotLexer) accept(symbol string) bool {
	ok := l.at(symbol)
	if ok {
		l.advance()
	}
	return ok
}

func (l *dotLexer) atID() bool { return l.kind == dotName || l.kind == dotHTML }

func (l *dotLexer) id(what string) string {
	if !l.atID() {
		l.expected(what)
	}
	id := l.token
	l.advance()
	return id
}

// skipBlanks passes over white space and comments, and returns the rest.
func (l *dotLexer) skipBlanks() string {
	for {
		rest := strings.TrimLeftFunc(l.source[l.pos:], unicode.IsSpace)
		l.pos = len(l.source) - len(rest)
		l.start = l.pos
		switch {
		case strings.HasPrefix(rest, "#") || strings.HasPrefix(rest, "//"):
			line, _, _ := strings.Cut(rest, "\n")
			l.pos += len(line)
		case strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if !closed {
				l.fail("this comment is never closed")
			}
			l.pos += len("/**/") + len(comment)
		default:
			return rest
		}
	}
}

func (l *dotLexer) advance() {
	rest := l.skipBlanks()
	size := 1
	switch {
	case rest == "":
		l.kind, size = dotEnd, 0
	case rest[0] == '"':
		l.readQuoted()
		return
	case rest[0] == '<':
		l.readHTML()
		return
	case strings.HasPrefix(rest, "--") || strings.HasPrefix(rest, "->"):
		l.kind, size = dotSymbol, 2
	case scan.StartsWithAny(rest, "{}[]=;,:"):
		l.kind = dotSymbol
	default:
		l.kind, size = dotName, l.wordLength(rest)
	}
	l.token = rest[:size]
	l.pos += size
	if l.kind == dotName && scan.IsOneOf(l.token, "strict", "graph", "digraph", "subgraph", "node", "edge") {
		l.kind, l.token = dotSymbol, strings.ToLower(l.token)
	}
}

// wordLength measures a word or a numeral. Where Graphviz would split a word such
// as 2nd or a.b into two vertices, it fails.
func (l *dotLexer) wordLength(rest string) int {
	size := 0
	if rest[0] == '-' {
		size++
	}
	for _, r := range rest[size:] {
		if r < unicode.MaxASCII && !scan.IsWordRune(r) && r != '.' || unicode.IsSpace(r) {
			break
		}
		size += len(string(r))
	}
	word := rest[:size]
	numeral := word != "" && scan.StartsWithAny(word, "-.0123456789")
	switch {
	case word == "" || word == "-":
		l.fail("%s has no meaning in DOT: put a name that holds it in double quotes", scan.Show(rest[:1]))
	case numeral && !scan.IsReal(word) && !scan.IsNatural(word) || !numeral && strings.Contains(word, "."):
		l.fail("the name %s needs double quotes in DOT", scan.Show(word))
	}
	return size
}

// readQuoted reads strings joined by +. As in Graphviz, \" is a quote, a
// backslash joins lines, and every other backslash stays.
func (l *dotLexer) readQuoted() {
	var text strings.Builder
	start := l.start
	for {
		for l.pos++; l.pos < len(l.source) && l.source[l.pos] != '"'; l.pos++ {
			switch pair := l.source[l.pos:min(l.pos+2, len(l.source))]; pair {
			case `\"`:
				text.WriteByte('"')
				l.pos++
			case `\\`:
				text.WriteString(pair)
				l.pos++
			case "\\\n":
				l.pos++
			default:
				text.WriteByte(pair[0])
			}
		}
		if l.pos == len(l.source) {
			l.fail("this quoted string is never closed")
		}
		l.pos++
		if !strings.HasPrefix(l.skipBlanks(), "+") {
			break
		}
		l.pos++
		if !strings.HasPrefix(l.skipBlanks(), `"`) {
			l.fail("expected a quoted string after +")
		}
	}
	l.kind, l.token, l.start = dotName, text.String(), start
}

func (l *dotLexer) readHTML() {
	for depth := 0; l.pos < len(l.source); {
		switch l.source[l.pos] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if l.pos++; depth == 0 {
			l.kind, l.token = dotHTML, l.source[l.start+1:l.pos-1]
			return
		}
	}
	l.fail("this HTML string is never closed")
}

// IsDOT reports whether a text opens a DOT graph.
func IsDOT(text string) (yes bool) {
	if !strings.Contains(text, "{") {
		return false
	}
	l := dotLexer{source: text}
	_ = scan.Attempt(func() { // what the lexer rejects is not DOT
		l.advance()
		l.accept("strict")
		if l.at("graph") || l.at("digraph") {
			line, _, _ := strings.Cut(l.source[l.pos:], "\n")
			yes = strings.HasSuffix(strings.TrimSpace(line), "{") && !strings.ContainsAny(scan.OutsideQuotes(line), "[(=:")
			if l.advance(); l.atID() {
				l.advance()
			}
			yes = yes || l.at("{")
		}
	})
	return yes
}
