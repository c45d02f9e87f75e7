package format

import (
	"bytes"
	"encoding/csv"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

var hostileNames = []string{
	"<img src=x>", "=1+1", `a_b\"`, `\`, `\\`, `\N`, "'=1", "'", "-1", "@", "+", "a,b", "a;b", "two\nlines", "tab\there", " padded ", "#tag", "% x",
	"東京", "Zoë", "a -- b", "a - b", "x:", "v=R", "source", "target", "vertices", "variables:", "graph", "p edge 1 0", "var x: y", "not", "true",
	"&amp;", "]]>", "0", "1", "2", "n1", "c", "(", "(a)", "{", "[1]", "//", "“q”", "*Vertices", "a-", "-", "x\np cnf 1 1\n", "e", "var", "a.b",
	"colors", "5",
}

func written(t testing.TB, in *problem.Instance, values []string, format string) string {
	t.Helper()
	var b bytes.Buffer
	if err := Write(&b, in, values, format); err != nil {
		t.Fatalf("writing %s: %v", format, err)
	}
	return b.String()
}

func someNames(rng *rand.Rand, n int) []string {
	names := []string{}
	for _, i := range rng.Perm(len(hostileNames))[:n] {
		names = append(names, hostileNames[i])
	}
	return names
}

func randomInstance(rng *rand.Rand, kind problem.Kind) (in *problem.Instance, values []string) {
	n := rng.IntN(6)
	in = &problem.Instance{Kind: kind, Names: someNames(rng, n)}
	placed := rng.IntN(2) == 0
	for v := range n {
		if placed {
			in.Positions = append(in.Positions, problem.Point{X: float64(v), Y: rng.NormFloat64()})
		}
		if kind == problem.List || kind == problem.CSP {
			in.Lists = append(in.Lists, someNames(rng, 1+rng.IntN(3)))
		}
	}
	for range rng.IntN(2*n + 1) {
		u, v := rng.IntN(n), rng.IntN(n)
		switch kind {
		case problem.SAT:
			in.Clauses = append(in.Clauses, []int{u + 1, -v - 1}[:rng.IntN(3)])
		case problem.CSP:
			in.Constraints = append(in.Constraints, []problem.Choice{{Var: u, Color: len(in.Lists[u]) - 1}, {Var: v}}[:rng.IntN(3)])
		default:
			in.Edges = append(in.Edges, [2]int{u, v})
		}
	}
	if kind.IsGraph() {
		in.ColorCount = []int{0, 0, 0, 1, 2, 4, 12, 14}[rng.IntN(8)]
	}
	pins, solved := &in.Pins, rng.IntN(2) == 0
	if kind == problem.Edge {
		pins = &in.EdgePins
	}
	for item := range in.Items() {
		if rng.IntN(5) == 0 {
			build.Put(pins, item, in.Colors(item)[rng.IntN(len(in.Colors(item)))])
		}
		if solved {
			values = append(values, in.Colors(item)[0])
		}
	}
	return in, values
}

// unordered is a sketch that does not depend on the order of the vertices.
func unordered(in *problem.Instance) []string {
	var parts []string
	for v := range in.Names {
		one := problem.Instance{Names: in.Names[v : v+1], Pins: map[int]string{0: in.Pins[v]}}
		if len(in.Lists) > 0 {
			one.Lists = in.Lists[v : v+1]
		}
		if len(in.Positions) > 0 {
			one.Positions = in.Positions[v : v+1]
		}
		parts = append(parts, sketch(&one))
	}
	slices.Sort(parts)
	for i, e := range in.Edges {
		parts = append(parts, in.Names[e[0]], in.Names[e[1]], in.EdgePins[i])
	}
	return parts
}

// What is written is detected and read back the same, with no notice.
func TestRoundTrips(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	graphs := []string{"dimacs", "dot", "graphml", "csv", "text"}
	formats := map[problem.Kind][]string{
		problem.Vertex: graphs, problem.Edge: graphs, problem.List: graphs, problem.CSP: {"csp"}, problem.SAT: {"cnf", "formula"},
	}
	for round := range 2500 {
		in, values := randomInstance(rng, []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}[round%5])
		for _, format := range formats[in.Kind] {
			text := written(t, in, values, format)
			got := readOne(t, text, Options{})
			if format == "text" || format == "csv" && len(in.Names) == 0 {
				got.Kind = in.Kind // there is no place for it
			}
			same := reflect.DeepEqual(got, in)
			if format == "csv" {
				same = got.Kind == in.Kind && got.ColorCount == in.ColorCount && slices.Equal(unordered(got), unordered(in)) && got.Warnings == nil
			}
			if !same {
				t.Fatalf("%s:\n%s\n got %#v\nwant %#v", format, text, got, in)
			}
		}
	}
}

func TestTitlesRoundTrip(t *testing.T) {
	in := &problem.Instance{Kind: problem.Vertex, Title: `A "title" \ <b>`, Names: []string{"a", "b"}, Edges: [][2]int{{0, 1}}}
	for _, format := range []string{"dimacs", "dot", "graphml", "text", "csp", "cnf"} {
		if got := readOne(t, written(t, in, nil, format), Options{}).Title; got != in.Title {
			t.Errorf("%s: got %q", format, got)
		}
	}
}

func TestGraph6RoundTrips(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	order := func(a, b [2]int) int { return 1000*(a[1]-b[1]) + a[0] - b[0] }
	for round := range 2000 {
		n := []int{1, 2, 3, 4, 5, 8, 16, 17, 62, 63, 64, 200}[round%12]
		in := &problem.Instance{Kind: problem.Vertex, Names: build.Numerals(n, 0)}
		for range rng.IntN(8) {
			in.Edges = append(in.Edges, build.PairOf([2]int{rng.IntN(n), rng.IntN(n)}))
		}
		slices.SortFunc(in.Edges, order)
		for _, format := range []string{"sparse6", "graph6"} {
			text := written(t, in, nil, format)
			if got := readOne(t, text, Options{}); sketch(got) != sketch(in) {
				t.Fatalf("%s: got %s, want %s", text, sketch(got), sketch(in))
			}
			in.Edges = slices.DeleteFunc(slices.Compact(in.Edges), func(e [2]int) bool { return e[0] == e[1] })
		}
	}
}

func TestWrittenText(t *testing.T) {
	in := &problem.Instance{Kind: problem.Vertex, Names: []string{"=1+1", `a_b\"`}, Edges: [][2]int{{0, 1}}}
	for format, want := range map[string][]string{
		"dimacs":  {"p edge 2 1\ne 1 2\n", `name 1 "=1+1"`, "color 2 G"},
		"graph6":  {"A_\n"},
		"sparse6": {":An\n"},
		"dot":     {`"=1+1" -- "a_b\\\"";`, `fillcolor="#009e73"`},
		"graphml": {`target="a_b\&#34;"`, ">G</data>"},
		"csv":     {"source,target,source_color,target_color\n\"'=1+1\",\"a_b\\\"\"\",R,G\n"},
		"csp":     {`var "=1+1": R G B`, `not "=1+1"=B "a_b\\\""=B`},
		"cnf":     {"p cnf 6 5\n1 2 3 0\n4 5 6 0\n-1 -4 0\n-2 -5 0\n-3 -6 0\n", "color 5 T"},
	} {
		text := written(t, in, []string{"R", "G"}, format)
		for _, part := range want {
			if !strings.Contains(text, part) {
				t.Errorf("%s lacks %s:\n%s", format, part, text)
			}
		}
	}
}

func TestNoCellIsAFormula(t *testing.T) {
	in := &problem.Instance{Kind: problem.Vertex, Names: hostileNames}
	records, err := csv.NewReader(strings.NewReader(written(t, in, nil, "csv"))).ReadAll()
	if err != nil || len(records) != 1+len(hostileNames) {
		t.Fatal(len(records), err)
	}
	for _, record := range records {
		if cell := record[0]; scan.StartsWithAny(cell, "=+-@") && cell != "-1" {
			t.Errorf("a spreadsheet would compute %q", cell)
		}
	}
}

func TestEdgeProblemIsWrittenAsItsLineGraph(t *testing.T) {
	in := &problem.Instance{Kind: problem.Edge, Names: []string{"a", "b"}, Edges: [][2]int{{0, 1}, {0, 1}}}
	got := readOne(t, written(t, in, nil, "csp"), Options{})
	if !slices.Equal(got.Names, []string{"a-b", "a-b/2"}) || got.Check([]string{"R", "R"}) == nil || got.Check([]string{"R", "G"}) != nil {
		t.Errorf("got %s", sketch(got))
	}
}

func TestRefusalsWriteNothing(t *testing.T) {
	for _, c := range []struct{ text, format, want string }{
		{"a -- a", "graph6", "loop"},
		{"a -- b -- a", "graph6", "parallel"},
		{"a -- b\na: R", "sparse6", "lists"},
		{`a -- "\x01"`, "graphml", "control character"},
		{`a -- ""`, "csv", "empty name"},
		{"(a | b)", "dot", "holds graphs"},
		{"a -- b", "gml", "cannot write"},
	} {
		var b bytes.Buffer
		err := Write(&b, readOne(t, c.text, Options{Multi: true}), nil, c.format)
		if err == nil || !strings.Contains(err.Error(), c.want) || b.Len() > 0 {
			t.Errorf("%s as %s: error %v, output %q", c.text, c.format, err, &b)
		}
	}
}
