// Package detect finds the format of a text from its content.
package detect

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/diagram"
	"tricolor/solver/format/internal/dimacs"
	"tricolor/solver/format/internal/literal"
	"tricolor/solver/format/internal/markup"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/network"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/typed"
	"tricolor/solver/problem"
)

// Format names the format of a text. Formats that announce themselves come
// first, and whatever is left is a table.
func Format(text, hint string) string {
	head := leadingLines(text)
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
	case nauty.LooksGraph6(head, hint):
		return "graph6"
	}
	return "csv"
}

// announced recognizes the formats that have a header or a syntax of their own.
func announced(text string, head []string, hint string) string {
	trimmed := strings.TrimSpace(text)
	switch {
	case network.HasBanner(trimmed):
		return "mtx"
	case len(head) == 0 && hint == "csp", strings.HasPrefix(trimmed, "# "+build.AnnotationMark+" csp"):
		return "csp"
	case len(head) == 0:
		return ""
	}
	header, above := dimacs.HeaderFormat(head[len(head)-1]), head[:len(head)-1]
	if header != "" && !slices.ContainsFunc(above, func(line string) bool { return !scan.IsOneOf(scan.FirstField(line), "c") }) {
		return header
	}
	switch first := statementFormat(head[0]); {
	case first != "":
		return first
	case table.HeaderDelimiter(head[0]) != 0 && !scan.StartsWithAny(head[0], "{[<(!~"):
		return "csv"
	case isXML(trimmed):
		return "xml"
	case diagram.IsDOT(text):
		return "dot"
	case literal.IsJSON(trimmed):
		return "json"
	case markup.IsGML(head):
		return "gml"
	case header != "":
		return header
	case slices.ContainsFunc(head, diagram.IsDOT):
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
	line = scan.WithoutComment(scan.OutsideQuotes(line))
	c := scan.Cursor{Line: line}
	key, second := c.Field(), c.Field()
	switch {
	case scan.StartsFold(key, "vertices:") && !scan.IsNatural(second), second == "--" && strings.Trim(key, "-") != "" && !strings.Contains(line, "{"):
		return "text"
	case scan.StartsFold(key, "variables:"):
		return "formula"
	case second == "=":
		return ""
	case scan.IsOneOf(key, "var") && strings.Contains(line, ":"), scan.IsOneOf(key, "not") && strings.Contains(line, "=") && !strings.Contains(line, "=>"):
		return "csp"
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
		case scan.IsOneOf(fields[0], "c", "p"):
		case len(fields) >= 3 && scan.IsOneOf(fields[0], "e") && scan.IsNatural(fields[1]) && scan.IsNatural(fields[2]):
			edges++
		case len(fields) > 1 && scan.AreNumbers(fields) && fields[len(fields)-1] == "0":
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
	first, all := scan.OutsideQuotes(head[0]), scan.OutsideQuotes(strings.Join(head, "\n"))
	if strings.ContainsAny(all, "∧∨¬") && !strings.ContainsAny(first, ",;\t") {
		return true
	}
	opens := scan.StartsWithAny(first, "(!~")
	operators := strings.Contains(all, "&") || strings.Contains(all, "|") && (len(head) == 1 || strings.ContainsAny(all, "(!~"))
	if opens && operators && !strings.Contains(first, ",") {
		return true // even if it is malformed, since that is the error to show
	}
	if !opens && !operators && !hasOperatorWord(first) {
		return false
	}
	p := typed.FormulaParser{Builder: new(build.Document).Begin(problem.SAT), Unread: text}
	return scan.Attempt(func() { p.Parse() }) == nil || len(head) == 1 && (strings.Contains(first, " & ") || strings.Contains(first, " | "))
}

func hasOperatorWord(line string) bool {
	for word := range strings.FieldsSeq(line) {
		if typed.FormulaWord(word) <= typed.OpNot {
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
		c := scan.Cursor{Line: line}
		if scan.AcceptLabel(&c, "vertices") && (len(head) == 1 || !scan.IsNatural(c.Rest()) || strings.TrimSuffix(scan.FirstField(head[1]), ":") == c.Rest()) {
			return true // and not "Vertices: 5" above an edge list
		}
		bare := scan.WithoutComment(scan.OutsideQuotes(line))
		if strings.ContainsAny(bare, ",\t") || !typed.HasConnector(bare) {
			continue
		}
		before, after, _ := strings.Cut(bare, " -- ")
		if connected++; strings.Trim(before, "- ") != "" && strings.Trim(after, "- ") != "" {
			return true
		}
	}
	return connected == len(head)
}

func isXML(trimmed string) bool {
	for _, opening := range [...]string{"<?xml", "<!--", "<!DOCTYPE", "<graphml", "<instance"} {
		if scan.StartsFold(trimmed, opening) {
			return true
		}
	}
	return strings.HasPrefix(trimmed, "<") && strings.HasSuffix(trimmed, ">") && strings.Contains(trimmed, "</")
}

// leadingLines returns the first lines of a text, trimmed, without blank lines
// and comments.
func leadingLines(text string) []string {
	const enough = 40
	var head []string
	for _, line := range scan.NumberedLines(text) {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' || line[0] == '%' {
			continue
		}
		// Of a run of DIMACS comments, a few are enough. They may be edges at a vertex "c".
		if len(head) >= enough/2 && scan.IsOneOf(scan.FirstField(line), "c") {
			continue
		}
		if head = append(head, line); len(head) == enough || dimacs.HeaderFormat(line) != "" {
			break
		}
	}
	return head
}
