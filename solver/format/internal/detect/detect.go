// Package detect finds the format of a text from its content.
package detect

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/constraint"
	"tricolor/solver/format/internal/diagram"
	"tricolor/solver/format/internal/dimacs"
	"tricolor/solver/format/internal/literal"
	"tricolor/solver/format/internal/markup"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/network"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/typed"
)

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
	case scan.IsOneOf(key, "var") && strings.Contains(line, ":") && !strings.Contains(line, "="),
		constraint.IsDeclarationWithIn(line),
		scan.IsOneOf(key, "not") && strings.Contains(line, "=") && !strings.Contains(line, "=>"):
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
		case len(fields) > 2 && fields[0] == "h" && scan.AreNumbers(fields[1:]) && fields[len(fields)-1] == "0" && strings.Contains(strings.Join(head, " "), " -"):
			scan.Fail(0, 0, `this looks like weighted CNF (WCNF), which is not supported: only "p cnf" formulas are read`)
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
	case others+edges == 0 && negative && (len(head) < 3 || len(strings.Fields(head[0])) != len(head) || scan.FirstField(head[0]) != "0"):
		return "cnf"
	case others+edges == 0 && (hint == "cnf" || hint == "dimacs" && clauses == 0):
		return hint
	}
	return ""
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
		if start := scan.Clip(line, scan.LongestLead); strings.ContainsAny(start, " \t,\"(<") { // but graph6 is judged by its length
			line = start
		}
		if head = append(head, line); len(head) == enough || dimacs.HeaderFormat(line) != "" {
			break
		}
	}
	return head
}

// Format names the format of a text, given the one that its file's name suggests.
// Formats that announce themselves come first, and whatever is left is a table. It
// fails at a format that is known and not read, and hesitates between two readings.
func Format(text, hint string) string {
	head := typed.WithoutColorCount(leadingLines(text))
	if name := announced(text, head, hint); name != "" {
		return name
	}
	if len(head) == 0 {
		return "csv"
	}
	refuseForeign(text, head)
	if name := headerless(head, hint); name != "" {
		return name
	}
	switch {
	case typed.IsFormula(text, head):
		return "formula"
	case isLiteral(head, hint):
		return "literal"
	}
	for _, line := range head {
		if name := statementFormat(line); name != "" && !areArrowLists(text, head) {
			return name
		}
	}
	switch {
	case network.IsTGF(text):
		return "tgf"
	case areArrowLists(text, head):
		return "adjlist"
	case typed.IsText(head) || areListsAboveEdges(text, head):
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
	case first != "" && (first != "text" || !areArrowLists(text, head) && !isLiteral(head, hint)):
		return first
	case table.HeaderDelimiter(head[0]) != 0 && !scan.StartsWithAny(head[0], "{[<(!~") && !literal.Is(head[:1]):
		return "csv"
	case isXML(trimmed):
		return "xml"
	case diagram.IsDOT(text):
		return "dot"
	case scan.StartsWithAny(trimmed, "{[") && isLiteral(head, hint) && !typed.IsFormula(text, head):
		return "literal"
	case markup.IsGML(head):
		return "gml"
	case header != "":
		return header
	case slices.ContainsFunc(head, diagram.IsDOT):
		return "dot" // with something above it, which the parser will point at
	case diagram.IsMermaid(head):
		return "mermaid"
	}
	return ""
}

// isLiteral tells literals from graph6, whose lines may start with a bracket too.
func isLiteral(head []string, hint string) bool {
	return literal.Is(head) && !arePinnedLists(head) && (!nauty.NearlyGraph6(head[0], hint) || !strings.ContainsAny(head[0], "?@`~^\\"))
}

// arePinnedLists reports whether each "a = x[1]" below a line of vertices pins a vertex that has a list of colors.
func arePinnedLists(head []string) (found bool) {
	for _, line := range head {
		if name, _, pins := strings.Cut(line, " = "); pins {
			if found = slices.ContainsFunc(head, func(list string) bool { return strings.HasPrefix(list, name+": ") }); !found {
				return false
			}
		}
	}
	return found && strings.HasPrefix(head[0], "vertices: ")
}

// areListsAboveEdges reports whether a text has "a -- b" below leading lines that are all lists of colors.
func areListsAboveEdges(text string, head []string) bool {
	return !slices.ContainsFunc(head, func(line string) bool { return !strings.Contains(line, ": ") }) && strings.Contains(text, " -- ")
}
