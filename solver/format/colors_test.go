package format

import (
	"strings"
	"testing"

	"tricolor/solver/problem"
)

func TestColorCounts(t *testing.T) { checkSamples(t, samplesOfColorCounts) }

var samplesOfColorCounts = []sample{
	{text: "colors = 5\na -- b = P\na = Y", want: "a=Y,b | a-b=P (5 colors)"},
	{text: "a -- b\na = 13\nColors: 13  # many", want: "a=13,b | a-b (13 colors)"},
	{text: "colors 2\na - b, b - c", want: "a,b,c | a-b b-c (2 colors)"},
	{text: "colors = 4\na-b\nb-c", want: "a,b,c | a-b b-c (4 colors)", notices: "read as edges"},
	{text: "colors = 3\na -- b", want: "a,b | a-b", opts: Options{Colors: 5}},
	{text: "colors = 4\na -- b\na: R Y", want: "a(R Y),b(R G B Y) | a-b (4 colors)"},
	{text: "a -- b\na = Y", want: "a=Y,b | a-b (4 colors)", opts: Options{Colors: 4}},
	{text: "source,target,tricolor_colors,note\na,b,,x\n,,4.0,y", want: "a,b | a-b (4 colors)"},
	{text: "A_", want: "0,1 | 0-1 (4 colors)", opts: Options{Colors: 4}},
	{text: "(a | b)", want: "a,b | [1 2]", opts: Options{Colors: 4}},
	{text: "colors: 5 6\na -- colors\na: 5\ncolors = 5", want: "colors(5 6)=5,a(5) | a-colors"},
	{text: "a -- colors\ncolors 5", want: "a,colors,5 | a-colors colors-5"},
	{text: "a -- b\na = Y", want: `error: line 2, column 5: expected one of the colors R, G or B, found "Y", which needs a line "colors = 4"`},
	{text: "colors = 2\na -- b = B", want: "error: line 2, column 10: expected one of the colors R or G"},
	{text: "colors = 0\na -- b", want: `error: line 1: the number of colors is "0"`},
	{text: "colors = 4\na -- b\ncolors = 5", want: "error: line 3: line 1 gives another number"},
	{text: "c tricolor/2 colors many\np edge 1 0", want: `error: line 1: the number of colors is "many"`},
	{text: "c tricolor/2 colors 4\np cnf 1 0", want: "error: only a graph"},
	{text: "c tricolor/3 colors 4\np edge 1 0", want: "error: newer Tricolor"},
}

// A file has the second version just when a reader of the first would get its number of colors wrong.
func TestSecondVersionOnlyWhenNeeded(t *testing.T) {
	marks := map[string]string{"dimacs": "tricolor/2", "dot": `tricolor_version="2"`, "graphml": `tricolor_version">2<`, "csv": "\n,,", "text": "colors = "}
	for _, k := range []int{0, 2, 3, 4} {
		in := &problem.Instance{Kind: problem.Edge, Names: []string{"a", "b"}, Edges: [][2]int{{0, 1}}, ColorCount: k}
		for format, mark := range marks {
			if text := written(t, in, nil, format); strings.Contains(text, mark) != (in.PaletteSize() != 3) {
				t.Errorf("%d colors:\n%s", k, text)
			}
		}
	}
}

func TestAColorKeepsItsShade(t *testing.T) {
	in := &problem.Instance{Kind: problem.Vertex, Names: []string{"a"}, ColorCount: 12}
	if text := written(t, in, []string{"O"}, "dot"); !strings.Contains(text, `fillcolor="#667a1a"`) {
		t.Errorf("olive is not the twelfth shade:\n%s", text)
	}
}

func TestTranslationsHaveTheColors(t *testing.T) {
	for _, kind := range []problem.Kind{problem.Vertex, problem.Edge} {
		in := &problem.Instance{Kind: kind, Names: []string{"a", "b", "c"}, Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}}, ColorCount: 5}
		if got := readOne(t, written(t, in, nil, "csp"), Options{}); len(got.Constraints) != 15 || got.Check([]string{"R", "Y", "P"}) != nil {
			t.Errorf("%s: got %s", kind, sketch(got))
		}
		if got := readOne(t, written(t, in, nil, "cnf"), Options{}); len(got.Names) != 15 || len(got.Clauses) != 18 {
			t.Errorf("%s: got %s", kind, sketch(got))
		}
	}
}
