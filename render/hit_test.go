package render

import (
	"slices"
	"testing"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func TestHitFindsWhatLocatePlaces(t *testing.T) {
	three := []string{"a", "b", "c"}
	for _, test := range []struct {
		in      problem.Instance
		targets []Target
	}{
		{
			problem.Instance{Kind: problem.Edge, Names: three, Edges: [][2]int{{0, 1}, {1, 0}, {2, 2}, {1, 2}}},
			[]Target{{Ref: "v0"}, {Ref: "v2"}, {Ref: "e0"}, {Ref: "e1"}, {Ref: "e2"}, {Ref: "e3"}},
		},
		{
			problem.Instance{Kind: problem.CSP, Names: three, Constraints: [][]problem.Choice{
				{{Var: 0}, {Var: 1, Color: 2}}, {{Var: 0, Color: 1}, {Var: 1}, {Var: 2}},
			}},
			[]Target{{Ref: "v0"}, {Ref: "v0", Dot: 1}, {Ref: "v1", Dot: 2}, {Ref: "v2", Dot: 3}, {Ref: "c0"}, {Ref: "c1"}},
		},
		{
			problem.Instance{Kind: problem.SAT, Names: three, Clauses: [][]int{{1, -2, 3}, {-1, 2, 3}}},
			[]Target{{Ref: "v1"}, {Ref: "c0"}, {Ref: "c1"}},
		},
	} {
		p := NewBoard(&test.in, Options{}).Instance(Marks{})
		v := fitted(p, 800, 600)
		for _, want := range test.targets {
			at, _, ok := p.Locate(v, want)
			for _, slop := range []float64{0, 12} {
				if got := p.Hit(v, at, slop); !ok || got != want {
					t.Errorf("%s: hit %v at the place of %v", test.in.Kind, got, want)
				}
			}
		}
		if got := p.Hit(v, Point{X: 1, Y: 1}, 4); got != (Target{}) {
			t.Errorf("%s: hit %v in an empty corner", test.in.Kind, got)
		}
	}
}

func TestWithinTakesCornersInAnyOrder(t *testing.T) {
	in := &problem.Instance{Kind: problem.Vertex, Names: []string{"a", "b"}, Positions: []Point{{X: 50, Y: 50}, {X: 200, Y: 50}}}
	got := NewBoard(in, Options{}).Instance(Marks{}).Within(View{}, Rect{Min: Point{X: 100, Y: 100}, Max: Point{}})
	if !slices.Equal(got, []trace.Ref{"v0"}) {
		t.Errorf("got %v", got)
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	before, pointer := Camera{}.Pan(30, -20), Point{X: 400, Y: 250}
	after := before.ZoomAt(pointer, 2.5)
	if got := after.ToScreen(before.ToWorld(pointer)); geom.Vec(got).Dist(geom.Vec(pointer)) > 1e-9 || after.Zoom != 2.5 {
		t.Errorf("the point moved to %v at zoom %v", got, after.Zoom)
	}
	if before.Toward(after, 0) != before || before.Toward(after, 1) != after {
		t.Error("a glide should start and end at its cameras")
	}
}
