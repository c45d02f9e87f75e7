package detect

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/typed"
)

// refuseForeign fails at a notation that is not read, and would pass for a table or typed text.
func refuseForeign(text string, head []string) {
	const export = "export the graph as GraphML or as an edge list"
	first := scan.Clip(head[0], 200)
	words := strings.Fields(first)
	anyLine := func(prefixes ...string) bool {
		return slices.ContainsFunc(head, func(line string) bool {
			return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(line, prefix) })
		})
	}
	var name string
	advice := scan.Example
	switch {
	case scan.StartsFold(first, "nodedef>"):
		name, advice = "GDF", export
	case words[0] == "LEDA.GRAPH":
		name, advice = "LEDA", export
	case scan.IsOneOf(words[0], "dl") && (len(words) == 1 || strings.Contains(first, "=")) && strings.Contains(strings.ToLower(scan.Clip(text, 1<<16)), "data:"):
		name, advice = "UCINET's DL", "keep only the lines below data:, or "+export
	case strings.HasPrefix(first, "@start"):
		name = "PlantUML"
	case scan.IsAmong(words[0], "sequenceDiagram classDiagram stateDiagram stateDiagram-v2 erDiagram mindmap gantt gitGraph"):
		name, advice = "a Mermaid diagram that is no flowchart", `a form that works is "graph TD" above lines such as "A --- B"`
	case anyLine(`\begin{`, `\draw`, `\node`, `\path`, `\graph`, `\documentclass`) && !typed.IsFormula(text, head):
		name = "LaTeX or TikZ"
	case words[0] == "IGRAPH":
		name, advice = "igraph's summary of a graph", "keep only the edges, or "+export
	case isDreadnaut(first):
		name, advice = "the input of dreadnaut", "write graph6, or showg's lists"
	case len(words) == 2 && scan.IsNatural(words[0]) && words[0] == strconv.Itoa(strings.Count(words[1], ",")+1) && len(words[0]+words[1]) > 4 &&
		!strings.ContainsFunc(words[1], func(r rune) bool { return r != ',' && !unicode.IsLower(r) }):
		name, advice = "plantri's ASCII code", "write planar_code, or graph6 with plantri -g"
	case len(head) > 1 && len(words) == 2 && scan.IsNatural(words[1]) && isNameAndDictionary(head[1]):
		name, advice = "a multiline adjacency list of NetworkX", "write it with write_adjlist or write_edgelist"
	case anyLine("def ", "class ", "public ", "function ", "int main", "void ") && strings.Contains(text, "("):
		name, advice = "a program", "paste only its list of edges or its dictionary of neighbors, such as [(0, 1), (1, 2)]"
	default:
		return
	}
	scan.Fail(0, 0, "this looks like %s, which is not supported: %s", name, advice)
}

// isDreadnaut recognizes "n=4 g" and ";n4g".
func isDreadnaut(line string) bool {
	rest, ok := strings.CutPrefix(strings.TrimLeft(line, ";! "), "n")
	size := strings.TrimLeft(rest, "= ")
	after := strings.TrimLeft(size, "0123456789")
	return ok && after != size && strings.HasPrefix(strings.TrimLeft(after, " $=01"), "g") && (line[0] == ';' || rest[0] == '=')
}

// isNameAndDictionary recognizes "b {}" and "b {'weight': 2}".
func isNameAndDictionary(line string) bool {
	c := scan.Cursor{Line: line}
	return !strings.Contains(c.Field(), ":") && strings.HasPrefix(c.Rest(), "{")
}
