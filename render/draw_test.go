package render

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/scene"
	"tricolor/render/internal/theme"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func TestColorsDifferInShapeAndDashes(t *testing.T) {
	in := example(t, "petersen")
	board := NewBoard(in, Options{})
	p := board.Instance(Marks{Values: problem.RGB()})
	v := fitted(p, 800, 600)
	figures := map[[2]float64]bool{}
	for i, name := range problem.RGB() {
		s := fillAt(t, p, v, Target{Ref: trace.VertexRef(i)})
		if color.RGBA(s.Color) != board.Color(name, false) {
			t.Errorf("%s is drawn in %v", name, s.Color)
		}
		figures[[2]float64{math.Round(s.Corner), s.Turn}] = true
	}
	in.Kind = problem.Edge
	patterns := map[float64]bool{}
	for _, s := range shapes(NewBoard(in, Options{}).Instance(Marks{Values: problem.RGB()}), v, scene.Stroke) {
		patterns[s.Dash] = true
	}
	if len(figures) != 3 || len(patterns) != 3 {
		t.Errorf("%d figures and %d patterns, want 3 of each", len(figures), len(patterns))
	}
}

func checkNoOverlap(t *testing.T, p *Picture, v View) {
	t.Helper()
	texts := shapes(p, v, scene.Text)
	for i, a := range texts {
		for _, b := range texts[:i] {
			if geom.Around(a.At, a.Half).Grow(-0.01).Overlaps(geom.Around(b.At, b.Half)) {
				t.Fatalf("at %v wide, %q overlaps %q", v.Width, a.Text, b.Text)
			}
		}
	}
}

func TestGalleryFitsAndIsLabeled(t *testing.T) {
	free := Rect{Min: Point{X: 80, Y: 60}, Max: Point{X: 900, Y: 720}}
	room := geom.Bounds(geom.Vec(free.Min), geom.Vec(free.Max))
	for _, e := range examples.All() {
		t.Run(e.ID, func(t *testing.T) {
			p := NewBoard(e.Instance, Options{}).Instance(Marks{})
			v := View{Width: 1280, Height: 800}
			v.Camera = p.Fit(v, free)
			var texts []string
			for _, s := range slices.Concat(shapes(p, v, scene.Text), shapes(p, v, scene.Box)) {
				if !room.Has(s.At.Sub(s.Half)) || !room.Has(s.At.Add(s.Half)) {
					t.Errorf("%q at %v is outside the free rectangle", s.Text, s.At)
				}
				texts = append(texts, s.Text)
			}
			for _, name := range e.Instance.Names {
				if !slices.Contains(texts, name) {
					t.Errorf("%q is not shown", name)
				}
			}
			checkNoOverlap(t, p, v)
			checkNoOverlap(t, p, fitted(p, 360, 420))
		})
	}
}

func TestLongNamesInACrowdNeverOverlap(t *testing.T) {
	in := graph.Planar(150, 1)
	for v := range in.Names {
		in.Names[v] = "a rather long name " + in.Names[v]
	}
	p := NewBoard(in, Options{}).Instance(Marks{})
	v := fitted(p, 1280, 800)
	if len(shapes(p, v, scene.Text)) < 10 {
		t.Error("hardly any names are shown")
	}
	checkNoOverlap(t, p, v)
}

func TestParallelLinksStayApart(t *testing.T) {
	multi := &problem.Instance{Kind: problem.Edge, Names: []string{"a", "b"}, Edges: [][2]int{{0, 1}, {1, 0}, {0, 1}}}
	petersen := example(t, "petersen")
	for _, p := range []*Picture{NewBoard(multi, Options{}).Instance(Marks{}), NewBoard(petersen, Options{}).State(translated(petersen))} {
		links := shapes(p, fitted(p, 800, 600), scene.Stroke)
		for i := 0; i < len(p.painter.Links); i += 3 {
			for k := range 3 {
				a, b := links[i+k].Curve, links[i+(k+1)%3].Curve
				if gap := max(b.Dist(a.At(0.3)), b.Dist(a.At(0.7))); gap < 2.5*links[i].Width {
					t.Errorf("link %d is only %.1f pixels from its sibling", i+k, gap)
				}
			}
		}
	}
}

func TestEdgeGoesAroundAVertexInItsWay(t *testing.T) {
	in := &problem.Instance{
		Kind: problem.Vertex, Names: []string{"a", "b", "c"}, Edges: [][2]int{{0, 2}}, Positions: []Point{{}, {X: 100}, {X: 200}},
	}
	p := NewBoard(in, Options{}).Instance(Marks{})
	v := fitted(p, 800, 600)
	at, radius, _ := p.Locate(v, Target{Ref: "v1"})
	if gap := shapes(p, v, scene.Stroke)[0].Curve.Dist(geom.Vec(at)); gap < radius {
		t.Errorf("the edge passes %.1f from the center of a vertex of radius %.1f", gap, radius)
	}
}

func TestHighlightDimsTheRestAndConflictsDoNot(t *testing.T) {
	board := NewBoard(example(t, "petersen"), Options{})
	p := board.Instance(Marks{Highlight: []trace.Ref{"e0"}})
	for i, n := range p.painter.Nodes {
		if lit := slices.Contains(board.board.Input.Edges[0][:], i); lit != (n.Dim == 0) {
			t.Errorf("vertex %d has dim %v", i, n.Dim)
		}
	}
	p = board.Instance(Marks{Conflicts: []trace.Ref{"e0"}})
	if p.painter.Links[0].Tone != theme.Alarm || p.painter.Links[1].Dim != 0 || p.painter.Nodes[5].Dim != 0 {
		t.Error("a conflict should stand out and dim nothing")
	}
}

func TestLargePicturesAreCulledAndSimplified(t *testing.T) {
	in := graph.Planar(2500, 1)
	p := NewBoard(in, Options{}).State(translated(in))
	v := fitted(p, 1280, 800)
	var drawn Scene
	if p.Draw(&drawn, v); len(drawn.Shapes) > len(in.Names)+len(in.Edges) {
		t.Errorf("%d shapes from afar, want one for each vertex and edge", len(drawn.Shapes))
	}
	v.Camera = v.Camera.ZoomAt(Point{X: 640, Y: 400}, 12)
	if p.Draw(&drawn, v); len(drawn.Shapes) > 2000 || len(shapes(p, v, scene.Text)) < 40 {
		t.Errorf("%d shapes from close by, want few, with texts", len(drawn.Shapes))
	}
}

func TestOddInstancesGiveFiniteScenes(t *testing.T) {
	two := []string{"a", "b"}
	for name, in := range map[string]*problem.Instance{
		"empty":      {Kind: problem.Vertex},
		"one":        {Kind: problem.Vertex, Names: []string{"a"}, Edges: [][2]int{{0, 0}, {0, 0}}},
		"coincident": {Kind: problem.Edge, Names: two, Positions: []Point{{}, {}}, Edges: [][2]int{{0, 1}, {0, 1}}},
		"not finite": {Kind: problem.Vertex, Names: two, Positions: []Point{{X: math.NaN()}, {Y: math.Inf(1)}}},
		"tiny":       {Kind: problem.Vertex, Names: two, Positions: []Point{{}, {X: 1e-7}}, Edges: [][2]int{{0, 1}}},
		"clauses":    {Kind: problem.SAT, Names: two, Clauses: [][]int{{}, {1}, {1, -1}, {2, 2, 1}}},
		"arities": {Kind: problem.CSP, Names: two, Lists: [][]string{{"x", "y"}, {}}, Constraints: [][]problem.Choice{
			{}, {{}}, {{}, {}}, {{}, {Color: 1}},
		}},
	} {
		p := NewBoard(in, Options{TurnDots: true}).Instance(Marks{})
		var drawn Scene
		p.Draw(&drawn, fitted(p, 400, 300))
		if len(drawn.Shapes) < len(in.Names) {
			t.Errorf("%s: only %d shapes", name, len(drawn.Shapes))
		}
		for _, s := range drawn.Shapes {
			if sum := s.At.Len() + s.Half.Len() + s.Curve.Control.Len() + s.Width + s.Size; math.IsNaN(sum) || sum > 1e4 {
				t.Errorf("%s: bad shape %+v", name, s)
			}
		}
	}
}
