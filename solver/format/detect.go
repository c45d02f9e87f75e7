package format

import (
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/problem"
)

// detect names the format of a text. Formats that announce themselves come
// first, and whatever is left is a table.
func detect(text, filename string) string {
	head, hint := leadingLines(text), hintOf(filename)
	if name := announced(text, head, hint); name != "" {
		return name
	}
	switch {
	case len(head) == 0:
		return "csv"
	case isFormula(text, head):
		return "formula"
	case isTypedGraph(head):
		return "text"
	case looksGraph6(head, hint):
		return "graph6"
	}
	return "csv"
}

// leadingLines returns the first lines of a text, trimmed, without blank lines
// and comments.
func leadingLines(text string) []string {
	const enough = 40
	var head []string
	for _, line := range numberedLines(text) {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' || line[0] == '%' {
			continue
		}
		// Of a run of DIMACS comments, a few are enough. They may be edges at a vertex "c".
		if len(head) >= enough/2 && isOneOf(firstField(line), "c") {
			continue
		}
		if head = append(head, line); len(head) == enough || headerFormat(line) != "" {
			break
		}
	}
	return head
}

// announced recognizes the formats that have a header or a syntax of their own.
func announced(text string, head []string, hint string) string {
	trimmed := strings.TrimSpace(text)
	switch {
	case hasBanner(trimmed):
		return "mtx"
	case len(head) == 0 && hint == "csp", strings.HasPrefix(trimmed, "# "+annotationMark+" csp"):
		return "csp"
	case len(head) == 0:
		return ""
	}
	header, above := headerFormat(head[len(head)-1]), head[:len(head)-1]
	if header != "" && !slices.ContainsFunc(above, func(line string) bool { return !isOneOf(firstField(line), "c") }) {
		return header
	}
	switch first := statementFormat(head[0]); {
	case first != "":
		return first
	case headerDelimiter(head[0]) != 0 && !startsWithAny(head[0], "{[<(!~"):
		return "csv"
	case isXML(trimmed):
		return "xml"
	case isDOT(text):
		return "dot"
	case isJSON(trimmed):
		return "json"
	case isGML(head):
		return "gml"
	case header != "":
		return header
	case slices.ContainsFunc(head, isDOT):
		return "dot" // with something above it, which the parser will point at
	}
	for _, line := range head {
		if name := statementFormat(line); name != "" {
			return name
		}
	}
	return headerless(head, hint)
}

// statementFormat returns the typed format that a line can only belong to, or "".
func statementFormat(line string) string {
	line = withoutComment(outsideQuotes(line))
	c := cursor{line: line}
	key, second := c.field(), c.field()
	switch {
	case startsFold(key, "vertices:") && !isNatural(second), second == "--" && strings.Trim(key, "-") != "" && !strings.Contains(line, "{"):
		return "text"
	case startsFold(key, "variables:"):
		return "formula"
	case second == "=":
		return ""
	case isOneOf(key, "var") && strings.Contains(line, ":"), isOneOf(key, "not") && strings.Contains(line, "=") && !strings.Contains(line, "=>"):
		return "csp"
	}
	return ""
}

// headerFormat returns the format whose header a line is, or "".
func headerFormat(line string) string {
	c := cursor{line: line}
	key, kind := c.field(), c.field()
	switch {
	case isOneOf(key, "*vertices", "*network", "*edges", "*arcs"):
		return "pajek"
	case !isOneOf(key, "p"):
		return ""
	case isOneOf(kind, "cnf", "wcnf", "sat", "inccnf", "knf"):
		return "cnf"
	case isOneOf(kind, "edge", "edges", "col", "band", "clq", "graph"):
		return "dimacs"
	case len(kind) > 1 && unicode.IsLetter(rune(kind[0])) && isNatural(c.field()) && isNatural(c.field()):
		return "dimacs"
	}
	return ""
}

// headerless recognizes DIMACS that has lost its p line, which would otherwise
// pass for a table.
func headerless(head []string, hint string) string {
	edges, clauses, negative, others := 0, 0, false, 0
	for _, line := range head {
		fields := strings.Fields(line[:min(len(line), 200)])
		switch {
		case isOneOf(fields[0], "c", "p"):
		case len(fields) >= 3 && isOneOf(fields[0], "e") && isNatural(fields[1]) && isNatural(fields[2]):
			edges++
		case len(fields) > 1 && areNumbers(fields) && fields[len(fields)-1] == "0":
			clauses++
			negative = negative || strings.Contains(line, "-")
		default:
			others++
		}
	}
	switch {
	case edges > others && clauses == 0:
		return "dimacs"
	case others+edges == 0 && negative:
		return "cnf"
	case others+edges == 0 && (hint == "cnf" || hint == "dimacs" && clauses == 0):
		return hint
	}
	return ""
}

func isFormula(text string, head []string) bool {
	first, all := outsideQuotes(head[0]), outsideQuotes(strings.Join(head, "\n"))
	if strings.ContainsAny(all, "∧∨¬") && !strings.ContainsAny(first, ",;\t") {
		return true
	}
	opens := startsWithAny(first, "(!~")
	operators := strings.Contains(all, "&") || strings.Contains(all, "|") && (len(head) == 1 || strings.ContainsAny(all, "(!~"))
	if opens && operators && !strings.Contains(first, ",") {
		return true // even if it is malformed, since that is the error to show
	}
	if !opens && !operators && !hasOperatorWord(first) {
		return false
	}
	p := formulaParser{builder: new(document).begin(problem.SAT), unread: text}
	return attempt(func() { p.parse() }) == nil || len(head) == 1 && (strings.Contains(first, " & ") || strings.Contains(first, " | "))
}

func hasOperatorWord(line string) bool {
	for word := range strings.FieldsSeq(line) {
		if formulaWord(word) <= opNot {
			return true
		}
	}
	return false
}

// isTypedGraph recognizes the text format: by "a -- b" on any line, or by the
// other connectors on every line.
func isTypedGraph(head []string) bool {
	connected := 0
	for _, line := range head {
		c := cursor{line: line}
		if acceptLabel(&c, "vertices") && (len(head) == 1 || !isNatural(c.rest()) || strings.TrimSuffix(firstField(head[1]), ":") == c.rest()) {
			return true // and not "Vertices: 5" above an edge list
		}
		bare := withoutComment(outsideQuotes(line))
		if strings.ContainsAny(bare, ",\t") || !hasConnector(bare) {
			continue
		}
		before, after, _ := strings.Cut(bare, " -- ")
		if connected++; strings.Trim(before, "- ") != "" && strings.Trim(after, "- ") != "" {
			return true
		}
	}
	return connected == len(head)
}

// outsideQuotes replaces each part of a line that is in double quotes by a letter.
func outsideQuotes(line string) string {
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
