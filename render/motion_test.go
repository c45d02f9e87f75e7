package render

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/mesh"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/placing"
	"tricolor/render/internal/scene"
	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

type step struct {
	trace.Event
	trace.Detail
}

// record returns a real run's steps, but only the first of each rule, case and kind.
func record(t *testing.T, in *problem.Instance, engine problem.Engine, seen map[trace.Event]bool) (steps, before []step) {
	t.Helper()
	var last step
	_, err := solver.Solve(t.Context(), in, solver.Options{Engine: engine, Observer: func(e trace.Event, describe func() trace.Detail) {
		now := step{e, describe()}
		if sort := (trace.Event{Kind: e.Kind, Rule: e.Rule, Case: e.Case}); !seen[sort] {
			seen[sort], steps, before = true, append(steps, now), append(before, last)
		}
		last = now
	}})
	if err != nil {
		t.Fatal(err)
	}
	return steps, before
}

// jump returns the number of pixels that differ plainly between two times.
func jump(m *Motion, v View, s, t float64, triangles *mesh.Mesh) int {
	a, b := pixels(m.At(s), v, triangles), pixels(m.At(t), v, triangles)
	count := 0
	for i := 0; i < len(a); i += 4 {
		if math.Abs(float64(a[i+1])-float64(b[i+1])) > 60 {
			count++
		}
	}
	return count
}

func TestRealRunsNeverJumpOrOverlap(t *testing.T) {
	seen := map[trace.Event]bool{}
	var triangles mesh.Mesh
	for _, e := range examples.All() {
		board := NewBoard(e.Instance, Options{TurnDots: true})
		v := fitted(board.Instance(Marks{}), 480, 420)
		steps, before := record(t, e.Instance, cmp.Or(e.Engine, problem.Paper), seen)
		for i, s := range steps {
			m := board.Step(board.End(before[i].Detail), s.Detail)
			checkNoOverlap(t, m.At(m.Lit()), v)
			checkNoOverlap(t, m.At(1), v)
			// A leg could jump where it starts, where texts change over, and where it ends.
			for start, end := range m.motion.Legs() {
				for _, at := range []float64{start, (start + end) / 2, end} {
					if n := jump(m, v, at-1e-6, at+1e-6, &triangles); n > 60 {
						t.Errorf("%s, %s %s: %d pixels jump at %.2f", e.ID, s.Kind, s.Rule, n, at)
					}
				}
			}
		}
	}
}

func TestMotionPlaysTheSameBackward(t *testing.T) {
	in := example(t, "petersen")
	board := NewBoard(in, Options{})
	m := board.Step(nil, trace.Detail{After: translated(in)})
	v := fitted(m.At(0), 800, 600)
	forward := shapes(m.At(0.7), v, scene.Stroke)
	m.At(0.9)
	m.At(1)
	if !reflect.DeepEqual(forward, shapes(m.At(0.7), v, scene.Stroke)) {
		t.Error("a frame depends on the frames before it")
	}
	interrupted := Tween(m.At(0.7), m.At(0))
	m.At(0.8)
	if !reflect.DeepEqual(forward, shapes(interrupted.At(0), v, scene.Stroke)) {
		t.Error("a tween does not start where the interrupted motion was")
	}
}

func TestMergedNodeTravelsAndTheRestStaysStill(t *testing.T) {
	in := example(t, "petersen")
	board := NewBoard(in, Options{})
	after := translated(in)
	after.Links, after.Nodes = nil, slices.Delete(after.Nodes, 2, 3)
	after.Nodes[0].Members = []trace.Ref{"v0", "v2"}
	p := Tween(board.State(translated(in)), board.State(after)).At(0.5)
	for v, at := range board.board.Vertices.At {
		if v == 2 {
			at = at.Lerp(board.board.Vertices.At[0], 0.5)
		}
		if got, _, _ := p.Locate(View{}, Target{Ref: trace.VertexRef(v)}); geom.Vec(got).Dist(at) > 1e-6 {
			t.Errorf("vertex %d is at %v, want %v", v, got, at)
		}
	}
}

func TestPlaceOverridesAndMembersAttract(t *testing.T) {
	in := example(t, "petersen")
	state := translated(in)
	state.Nodes = append(state.Nodes,
		trace.Node{ID: "x0", Role: trace.Source}, trace.Node{ID: "x1", Role: trace.Clique, Members: []trace.Ref{"v2", "v3"}})
	board := NewBoard(in, Options{Place: map[trace.Ref]Point{"x0": {X: 7, Y: 900}, "v0": {Y: -400}}})
	p, at := board.State(state), board.board.Vertices.At
	if p.painter.Nodes[10].At != (geom.Vec{X: 7, Y: 900}) || p.painter.Nodes[0].At != (geom.Vec{Y: -400}) || p.painter.Nodes[11].At.Dist(at[2].Lerp(at[3], 0.5)) > 1 {
		t.Errorf("placed at %v, %v and %v", p.painter.Nodes[10].At, p.painter.Nodes[0].At, p.painter.Nodes[11].At)
	}
}

func TestFlowRunsFromLeftToRight(t *testing.T) {
	in := example(t, "snowflake")
	steps, _ := record(t, in, problem.Paper, map[trace.Event]bool{})
	flow := steps[slices.IndexFunc(steps, func(s step) bool { return placing.IsNetwork(s.State) })]
	board := NewBoard(in, Options{})
	p, room := board.State(flow.State), board.Instance(Marks{}).painter.Bounds().Grow(1)
	for _, l := range p.painter.Links {
		if l.From.At.X >= l.To.At.X || !room.Has(l.From.At) || !room.Has(l.To.At) {
			t.Errorf("an arc runs from %v to %v", l.From.At, l.To.At)
		}
	}
}

func TestFigureOptions(t *testing.T) {
	in := example(t, "petersen")
	state := &trace.State{Nodes: []trace.Node{{ID: "v0", Members: []trace.Ref{"v0", "v1"}}, {ID: "v3"}, {ID: "v8"}}}
	board := NewBoard(in, Options{Gather: true, NoGhosts: true, Context: []trace.Ref{"v3"}})
	p, at := board.State(state), board.board.Vertices.At
	if len(p.painter.Nodes) != 3 || p.painter.Nodes[0].At.Dist(at[0].Lerp(at[1], 0.5)) > 1 {
		t.Errorf("%d nodes, the merged one at %v", len(p.painter.Nodes), p.painter.Nodes[0].At)
	}
	if around, other := p.painter.Nodes[1], p.painter.Nodes[2]; around.Size >= other.Size || around.Dim <= other.Dim {
		t.Error("context should be small and dim")
	}
}

func TestComposedDiscs(t *testing.T) {
	in := example(t, "dangling")
	plain := NewBoard(in, Options{}).Instance(Marks{})
	board := NewBoard(in, Options{Large: true, TurnDots: true, Turn: map[trace.Ref]float64{"v0": math.Pi}, Context: []trace.Ref{"v4"}})
	p := board.Instance(Marks{})
	v := View{Width: 800, Height: 600, Camera: Camera{Zoom: 2}}
	center, radius, _ := p.Locate(v, Target{Ref: "v0"})
	first, _, _ := p.Locate(v, Target{Ref: "v0", Dot: 1})
	if _, usual, _ := plain.Locate(v, Target{Ref: "v0"}); radius < 1.5*usual || first.Y <= center.Y || math.Abs(first.X-center.X) > 1e-6 {
		t.Errorf("a disc of radius %.0f at %v has its first dot at %v", radius, center, first)
	}
	if ghosts := len(board.State(&trace.State{}).painter.Nodes); ghosts != 4 {
		t.Errorf("%d ghosts, want none for the context", ghosts)
	}
}

func TestBranchesStandSideBySide(t *testing.T) {
	in := example(t, "highly-constrained")
	steps, _ := record(t, in, problem.Paper, map[trace.Event]bool{})
	split := steps[slices.IndexFunc(steps, func(s step) bool { return s.Kind == trace.Split })]
	p := NewBoard(in, Options{}).Branches(split.Event, split.Detail, 1.6).At(1)
	v := fitted(p, 1280, 800)
	checkNoOverlap(t, p, v)
	var texts []string
	for _, s := range shapes(p, v, scene.Text) {
		texts = append(texts, s.Text)
	}
	var drops []string
	for i, branch := range split.Branches {
		drops = append(drops, picture.DropText(branch.Drop))
		if !slices.Contains(texts, branch.Text) || !slices.Contains(texts, "size drops by "+drops[i]) || p.painter.Panels[i].Box.Overlaps(p.painter.Panels[i+1].Box) {
			t.Errorf("branch %d has no panel of its own among %q", i, texts)
		}
	}
	if want := fmt.Sprintf("work factor λ(%s) = %.4f", strings.Join(drops, ", "), split.Factor); !slices.Contains(texts, want) {
		t.Errorf("no work factor among %q", texts)
	}
}
