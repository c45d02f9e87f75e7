package problem

import (
	"encoding/json"
	"math"
	"reflect"
	"strings"
	"testing"
)

func triangle(kind Kind) *Instance {
	return &Instance{Kind: kind, Names: []string{"1", "2", "3"}, Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}}}
}

func formula() *Instance {
	return &Instance{Kind: SAT, Names: []string{"a", "b"}, Clauses: [][]int{{1, -2}, {2}}}
}

func TestValidate(t *testing.T) {
	for want, spoil := range map[string]func(*Instance){
		"unknown problem":      func(in *Instance) { in.Kind = "face" },
		`"1" is used twice`:    func(in *Instance) { in.Names[2] = "1" },
		"1 positions":          func(in *Instance) { in.Positions = make([]Point, 1) },
		`"2" is not finite`:    func(in *Instance) { in.Positions = []Point{{}, {Y: math.NaN()}, {}} },
		"edge 2 ends":          func(in *Instance) { in.Edges[1][0] = 3 },
		"2 color lists":        func(in *Instance) { in.Lists = make([][]string, 2) },
		`color "x" twice`:      func(in *Instance) { in.Lists = [][]string{nil, {"x", "x"}, nil} },
		"no name":              func(in *Instance) { in.Lists = [][]string{nil, {""}, nil} },
		"names index 5":        func(in *Instance) { in.Kind, in.Constraints = CSP, [][]Choice{{{5, 0}}} },
		"color index 3":        func(in *Instance) { in.Kind, in.Constraints = CSP, [][]Choice{{{0, 3}}} },
		"the literal -4":       func(in *Instance) { in.Kind, in.Clauses = SAT, [][]int{{1, -4}} },
		"a pin names index -1": func(in *Instance) { in.Pins = map[int]string{-1: "R"} },
		`"2–3" is pinned`:      func(in *Instance) { in.Kind, in.EdgePins = Edge, map[int]string{1: "Y"} },
	} {
		in := triangle(Vertex)
		if err := in.Validate(); err != nil {
			t.Fatal(err)
		}
		spoil(in)
		if err := in.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCheck(t *testing.T) {
	pinned, loop := triangle(Vertex), triangle(Edge)
	pinned.Pins = map[int]string{0: "B"}
	loop.Edges[0] = [2]int{0, 0}
	constrained, err := formula().As(CSP)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		in           *Instance
		values, want string
	}{
		{triangle(Vertex), "R,G,B", ""},
		{triangle(Vertex), "R,G", "2 values"},
		{triangle(Vertex), "R,,B", "2 has no value"},
		{triangle(Vertex), "R,G,Y", "3 cannot be Y"},
		{triangle(List), "R,G,R", "3 and 1 are neighbors"},
		{pinned, "R,G,B", "pinned to B"},
		{triangle(Edge), "R,G,B", ""},
		{triangle(Edge), "R,R,B", "1–2 and 2–3 meet at 2"},
		{loop, "R,G,B", "1 has a loop"},
		{formula(), "T,T", ""},
		{formula(), "F,T", "(a | ¬b) is false"},
		{constrained, "T,T", ""},
		{constrained, "F,T", "not a=F b=T"},
	} {
		err := c.in.Check(strings.Split(c.values, ","))
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %s: got %v, want %q", c.in.Kind, c.values, err, c.want)
		}
	}
}

func TestConflictsOfPartialValues(t *testing.T) {
	if got := formula().Conflicts([]string{"F"}); len(got) != 0 {
		t.Errorf("an open clause is no conflict: %v", got)
	}
	got := triangle(Vertex).Conflicts([]string{"", "G", "G"})
	if len(got) != 1 || got[0].Index != 1 || !reflect.DeepEqual(got[0].Items, []int{1, 2}) {
		t.Errorf("got %v", got)
	}
}

func TestAs(t *testing.T) {
	in := triangle(List)
	in.Lists = [][]string{{"x", "y"}, {"y"}, {"z", "x"}}
	in.Pins = map[int]string{0: "x"}
	plain, err := in.As(Vertex)
	if err != nil || len(plain.Pins) != 0 || len(plain.Warnings) != 2 || len(in.Pins) != 1 || in.Kind != List {
		t.Errorf("got %+v, %v from %+v", plain, err, in)
	}
	constrained, err := in.As(CSP)
	if want := [][]Choice{{{0, 1}, {1, 0}}, {{2, 1}, {0, 0}}}; err != nil || !reflect.DeepEqual(constrained.Constraints, want) {
		t.Errorf("got %+v, %v", constrained, err)
	}
	if _, err := formula().As(Edge); err == nil {
		t.Error("a formula has no edges to color")
	}
}

func TestReport(t *testing.T) {
	result := &Result{Problem: Vertex, Engine: Auto, Status: Solved, Values: RGB(),
		Stats: Stats{Nodes: 1, Leaves: 1, MaxWorkFactor: 1, Rules: map[string]int64{"lemma2": 1}}}
	want := `{"problem":"vertex","engine":"auto","status":"solved","vertices":3,"edges":3,"colors":3,"solution":{"1":"R","2":"G","3":"B"},` +
		`"stats":{"nodes":1,"leaves":1,"all_leaves":0,"max_work_factor":1,"rules":{"lemma2":1}},"warnings":[]}`
	if got := string(Report(triangle(Vertex), result)); got != want {
		t.Errorf("got %s", got)
	}
	odd := triangle(Edge)
	odd.Names[0] = "a\\\"\n{"
	for want, line := range map[string][]byte{
		`"solution":[["a\\\"\n{","2","R"],["2","3","G"]]`: Report(odd, &Result{Status: Solved, Values: []string{"R", "G", ""}}),
		`"clauses":2,"solution":{"a":true,"b":false}`:     Report(formula(), &Result{Status: Solved, Values: []string{True, False}}),
		`"status":"unknown","reason":"late"`:              Report(odd, &Result{Status: Unknown, Reason: "late", Warnings: []string{"[", "b"}}),
	} {
		if !json.Valid(line) || !strings.Contains(string(line), want) {
			t.Errorf("got %s, want %s in it", line, want)
		}
	}
}
