package format

import (
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/problem"
)

// startsGraph6 reports whether a source can be streamed as graph6 or sparse6.
// A word such as "Edges" may be valid graph6, so then the next line decides.
func startsGraph6(src *source) bool {
	first := src.peekLine(0)
	if strings.HasPrefix(first, ">>") {
		return true
	}
	if !isGraph6(first) {
		return false
	}
	if strings.ContainsAny(first, graph6Signs) {
		return true
	}
	second := src.peekLine(1)
	return second == "" || isGraph6(second)
}

// graph6Signs are common in graph6 and rare in words.
const graph6Signs = "?@`~^\\"

// isGraph6 reports whether a line is a well-formed graph of McKay's formats.
func isGraph6(line string) bool {
	c := graph6Cursor(line, 1)
	body := c.line[c.pos:]
	if body == "" || strings.ContainsAny(body, " \t,") {
		return false
	}
	return attempt(func() {
		if mark, n, data := splitGraph6(&c); mark == 0 && data != "" {
			if padding := 6*len(data) - n*(n-1)/2; (data[len(data)-1]-sixBias)&(1<<padding-1) != 0 {
				c.fail("padding")
			}
		}
	}) == nil
}

// nearlyGraph6 reports whether a line is more likely damaged graph6 than two names.
func nearlyGraph6(line, hint string) bool {
	foreign := 0
	for _, r := range strings.TrimLeft(line, ":;&") {
		if r < sixBias || r > sixTop {
			foreign++
		}
	}
	if foreign == 0 {
		return true
	}
	if foreign > 1 || line[0] != sparseMark && line[0] < sixBias {
		return false
	}
	n, data, _ := cutOrder(line)
	need, has := matrixBytes(0, n), int64(len(data))
	fits := line[0] == sparseMark || has == need || has == need+1
	return fits && (isGraph6Name(hint) || strings.ContainsAny(line, graph6Signs))
}

// detect names the format of a text. Formats that announce themselves come
// first, and whatever is left is a table.
func detect(text, filename string) string {
	head, hint := leadingLines(text), hintOf(filename)
	if name := announced(text, head); name != "" {
		return name
	}
	switch {
	case len(head) == 0:
		return "csv"
	case isGraph6(head[0]) && (len(head) == 1 || nearlyGraph6(head[1], hint)):
		return "graph6"
	case isFormula(text, head):
		return "formula"
	case isTypedGraph(head):
		return "text"
	case nearlyGraph6(head[0], hint) && (len(head) == 1 || nearlyGraph6(head[1], hint)):
		if isGraph6Name(hint) || strings.ContainsAny(head[0], graph6Signs+":") || len(head) > 1 && isGraph6(head[1]) {
			return "graph6"
		}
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
func announced(text string, head []string) string {
	trimmed := strings.TrimSpace(text)
	switch {
	case startsFold(trimmed, "%%MatrixMarket") || startsFold(trimmed, "%MatrixMarket"):
		return "mtx"
	case len(head) > 0 && headerDelimiter(head[0]) != 0 && !strings.Contains("{[<", head[0][:1]):
		return "csv"
	case isXML(trimmed):
		return "xml"
	case isDOT(text):
		return "dot"
	case isJSON(trimmed):
		return "json"
	case isGML(head):
		return "gml"
	}
	if len(head) == 0 {
		if strings.Contains(trimmed, annotationMark+" csp") {
			return "csp"
		}
		return ""
	}
	if name := headerFormat(head[len(head)-1]); name != "" {
		return name
	}
	for _, line := range head {
		c := cursor{line: line}
		if acceptLabel(&c, "variables") {
			return "formula"
		}
		key := c.field()
		if isOneOf(key, "var") && strings.Contains(line, ":") || isOneOf(key, "not") && strings.Contains(line, "=") && !strings.Contains(line, "=>") {
			return "csp"
		}
	}
	if slices.ContainsFunc(head, isDOT) {
		return "dot" // with something above it, which the parser will point at
	}
	return headerless(head)
}

// headerFormat returns the format whose header a line is, or "".
func headerFormat(line string) string {
	c := cursor{line: line}
	key, kind := c.field(), c.field()
	switch {
	case isOneOf(key, "*vertices", "*network"):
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
func headerless(head []string) string {
	edges, clauses, negative, others := 0, 0, false, 0
	for _, line := range head {
		fields := strings.Fields(line[:min(len(line), 200)])
		switch {
		case isOneOf(fields[0], "c", "p"):
		case len(fields) >= 3 && isOneOf(fields[0], "e") && isNatural(fields[1]) && isNatural(fields[2]):
			edges++
		case len(fields) > 1 && isReal(fields[0]) && fields[len(fields)-1] == "0":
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
	}
	return ""
}

func isFormula(text string, head []string) bool {
	first, all := head[0], strings.Join(head, "\n")
	if strings.ContainsAny(all, "∧∨¬") && !strings.ContainsAny(first, ",;\t\"") {
		return true
	}
	opens := strings.Contains("(!~", first[:1])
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
		if acceptLabel(&c, "vertices") && (len(head) == 1 || !isNatural(c.rest()) || strings.HasPrefix(head[1], c.rest()+":")) {
			return true
		}
		bare := outsideQuotes(withoutComment(line))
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
	for i := range len(line) {
		if line[i] == '"' {
			if inside = !inside; inside {
				out.WriteByte('q')
			}
		} else if !inside {
			out.WriteByte(line[i])
		}
	}
	return out.String()
}
