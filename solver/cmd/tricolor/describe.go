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
func (s *settings) describe(name string, in *problem.Instance, result *problem.Result) []byte {
	effort := prose.Count(result.Stats.Nodes, "search node", "search nodes")
	if result.Engine == problem.Auto && result.DecidedBy != "" {
		effort += "; decided by " + string(result.DecidedBy)
	}
	text := fmt.Appendf(nil, "%s: %s (%s; %s)\n", name, s.verdict(in, result), sizeOf(in), effort)
	if result.Bounds != nil {
		text = append(text, evidence(in, result.Bounds)...)
	}
	if size := sudokuSize(in); size > 0 && result.Values != nil {
		return append(text, sudokuText(result.Values, size)...)
	}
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
	if in.HasPalette() {
		slices.SortFunc(colors, func(a, b string) int { return problem.ColorIndex(a) - problem.ColorIndex(b) })
	} else {
		slices.SortFunc(colors, compareColors)
	}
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

// evidence says why no fewer colors will do, and introduces the coloring that shows the upper bound.
func evidence(in *problem.Instance, bounds *problem.Bounds) string {
	if bounds.Upper == 0 {
		return ""
	}
	text := fmt.Sprintf("  at least %d: %s\n", bounds.Lower, withoutControls(bounds.Why))
	if n := len(bounds.Vertices); n > 1 && !strings.Contains(bounds.Why, " and "+in.Names[bounds.Vertices[n-1]]+" ") { // it names only a few
		names := make([]string, len(bounds.Vertices))
		for i, v := range bounds.Vertices {
			names[i] = printable(in.Names[v])
		}
		text += wrapped("    ", names)
	}
	return text + fmt.Sprintf("  at most %d: this coloring, which has been checked\n", bounds.Upper)
}

// property names what an instance is if it has a solution.
func property(in *problem.Instance) string {
	switch {
	case in.Kind == problem.Vertex:
		return strconv.Itoa(in.PaletteSize()) + "-colorable"
	case in.Kind == problem.Edge:
		return strconv.Itoa(in.PaletteSize()) + "-edge-colorable"
	case in.Kind == problem.SAT:
		return "satisfiable"
	case in.Kind == problem.CSP, sudokuSize(in) > 0:
		return "solvable"
	}
	return "list-colorable"
}

func (s *settings) verdict(in *problem.Instance, result *problem.Result) string {
	text, fewest := property(in), "chromatic number"
	if in.Kind == problem.Edge {
		fewest = "chromatic index"
	}
	switch bounds := result.Bounds; {
	case bounds != nil && result.Status == problem.Solved:
		return fmt.Sprintf("%s %d", fewest, bounds.Upper)
	case bounds != nil:
		text = fmt.Sprintf("%s from %d to %d", fewest, bounds.Lower, bounds.Upper)
	case result.Status == problem.Unsolvable && s.fewest:
		text = "not colorable"
	case result.Status == problem.Unsolvable:
		text = "not " + text
	case result.Status == problem.Unknown:
		text = "unknown"
	}
	if result.Reason != "" {
		text += ": " + withoutControls(result.Reason)
	}
	return text
}

func withoutControls(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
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
