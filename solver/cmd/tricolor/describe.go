package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// instanceName calls the first instance of a file by the file's name, since it is
// not yet known whether more follow.
func instanceName(file string, index int) string {
	if index == 0 {
		return file
	}
	return file + " #" + strconv.Itoa(index+1)
}

func notices(name string, warnings []string) (text string) {
	for _, warning := range warnings {
		text += "tricolor: " + name + ": note: " + warning + "\n"
	}
	return text
}

// describe writes an answer for people: the verdict, then who has each color.
func describe(name string, in *problem.Instance, result *problem.Result) []byte {
	effort := prose.Count(result.Stats.Nodes, "search node", "search nodes")
	if result.Engine == problem.Auto && result.DecidedBy != "" {
		effort += "; decided by " + string(result.DecidedBy)
	}
	text := fmt.Appendf(nil, "%s: %s (%s; %s)\n", name, verdict(in.Kind, result), sizeOf(in), effort)
	classes := map[string][]string{}
	var colors []string
	for item, color := range result.Values {
		if color == "" {
			continue
		}
		if classes[color] == nil {
			colors = append(colors, color)
		}
		classes[color] = append(classes[color], itemText(in, item))
	}
	slices.SortFunc(colors, compareColors)
	for _, color := range colors {
		label := printable(color)
		if in.Kind == problem.SAT {
			label = strconv.FormatBool(color == problem.True)
		}
		text = append(text, wrapped("  "+label+": ", classes[color])...)
	}
	return text
}

// compareColors puts R, G, B and true first, and numbers in their order.
func compareColors(a, b string) int {
	rank := func(color string) int {
		if len(color) == 1 {
			return strings.Index("TBGR", color)
		}
		return -1
	}
	return cmp.Or(rank(b)-rank(a), len(a)-len(b), strings.Compare(a, b))
}

func verdict(kind problem.Kind, result *problem.Result) string {
	text := "satisfiable"
	switch kind {
	case problem.Vertex:
		text = "3-colorable"
	case problem.Edge:
		text = "3-edge-colorable"
	case problem.List:
		text = "list-colorable"
	case problem.CSP:
		text = "solvable"
	}
	switch result.Status {
	case problem.Unsolvable:
		text = "not " + text
	case problem.Unknown:
		text = "unknown"
	}
	if result.Reason != "" {
		text += ": " + strings.Map(func(r rune) rune {
			if unicode.IsControl(r) {
				return unicode.ReplacementChar
			}
			return r
		}, result.Reason)
	}
	return text
}

func sizeOf(in *problem.Instance) string {
	n := int64(len(in.Names))
	switch in.Kind {
	case problem.CSP:
		return prose.Count(n, "variable", "variables") + ", " + prose.Count(len(in.Constraints), "constraint", "constraints")
	case problem.SAT:
		return prose.Count(n, "variable", "variables") + ", " + prose.Count(len(in.Clauses), "clause", "clauses")
	}
	var edges int64
	for _, e := range in.Edges {
		if e[0] != e[1] {
			edges++
		}
	}
	return prose.Count(n, "vertex", "vertices") + ", " + prose.Count(edges, "edge", "edges")
}

func itemText(in *problem.Instance, item int) string {
	if in.Kind == problem.Edge {
		return printable(in.Names[in.Edges[item][0]]) + "-" + printable(in.Names[in.Edges[item][1]])
	}
	return printable(in.Names[item])
}

// printable quotes a name that would run into its neighbors or drive the terminal.
func printable(name string) string {
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) || r == ' ' || r == '"' || r == '-' }) {
		return strconv.Quote(name)
	}
	return name
}
