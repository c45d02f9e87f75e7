package render

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/scene"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// eachStep visits the first step of each rule, case and kind in the runs of all examples.
func eachStep(t *testing.T, visit func(name string, board *Board, s step)) {
	t.Helper()
	seen := map[trace.Event]bool{}
	for _, e := range examples.All() {
		board := NewBoard(e.Instance, Options{TurnDots: true})
		steps, _ := record(t, e.Instance, cmp.Or(e.Engine, problem.Paper), seen)
		for _, s := range steps {
			if s.State != nil {
				visit(fmt.Sprint(e.ID, " ", s.Kind, " ", s.Rule, " ", s.Case), board, s)
			}
		}
	}
}

func TestStepAtRestShowsItsSubjectAndTheTrueResult(t *testing.T) {
	gone, crossed := 0, 0
	eachStep(t, func(name string, board *Board, s step) {
		if s.After == nil {
			return
		}
		p := board.End(s.Detail).painter
		for _, n := range s.State.Nodes {
			shows := func(m picture.Node) bool { return !m.Ghost && m.StandsFor(n.ID) && (m.Lit || m.ID != n.ID) }
			if n.Mark != "" && !slices.ContainsFunc(p.Nodes, shows) {
				t.Errorf("%s: the subject %s has faded", name, n.Name)
			}
		}
		// What is neither dashed nor crossed out must be the instance after the step.
		var want, got []string
		for _, n := range s.After.Nodes {
			for _, d := range n.Dots {
				if d.Mark != trace.Removed {
					want = append(want, string(n.ID)+"="+d.Name)
				}
			}
		}
		for _, d := range p.Dots {
			switch n := p.Nodes[d.Node]; {
			case n.Gone > 0:
				gone++
			case d.Cross > 0:
				crossed++
			default:
				got = append(got, string(n.ID)+"="+d.Name)
			}
		}
		constraints := 0
		for _, l := range s.After.Links {
			if l.From.Dot != 0 {
				constraints++
			}
		}
		for _, l := range p.Links {
			if went := l.Role == "" && l.Dashes.Gap > 0; l.From.Dot != picture.None && !went {
				constraints--
			}
		}
		if !slices.Equal(got, want) || constraints != 0 {
			t.Errorf("%s: open colors %v, want %v; %d constraints are missing", name, got, want, constraints)
		}
	})
	if gone == 0 || crossed == 0 {
		t.Errorf("%d colors of variables that went and %d crossed out, want some of each", gone, crossed)
	}
}

func TestCloseUpsAreWholeAndClear(t *testing.T) {
	count := 0
	eachStep(t, func(name string, board *Board, s step) {
		c := board.board.CloseUp(s.Detail)
		if c == nil {
			return
		}
		count++
		for _, n := range s.State.Nodes {
			if n.Mark != "" && !slices.ContainsFunc(c.Before.Nodes, func(m picture.Node) bool { return m.ID == n.ID }) {
				t.Errorf("%s: %s is left out", name, n.Name)
			}
		}
		for _, p := range []*picture.Picture{c.Before, c.After} {
			if p != nil {
				checkConstraintsAreClear(t, name, p)
			}
		}
		// On the smallest phone, and beside the drawing on a laptop.
		for _, in := range []Inset{{Room: Rect{Max: Point{X: 340, Y: 280}}, Single: true, Time: 1}, {Room: Rect{Max: Point{X: 300, Y: 560}}}} {
			var drawn Scene
			in.Opacity = 1
			board.CloseUp(s.Detail).Draw(&drawn, View{Width: 360, Height: 640}, in)
			room := geom.Box{Max: geom.Vec(in.Room.Max)}.Grow(1)
			for _, shape := range drawn.Shapes[1:] { // the first is the backdrop
				if shape.Kind != scene.Stroke && (!room.Has(shape.At.Sub(shape.Half)) || !room.Has(shape.At.Add(shape.Half))) {
					t.Errorf("%s: %q at %v sticks out of %v", name, shape.Text, shape.At, in.Room.Max)
				}
			}
		}
	})
	if count < 40 {
		t.Errorf("only %d steps have a close-up", count)
	}
}

// checkConstraintsAreClear checks that no lit constraint runs through a third disc or along another one.
func checkConstraintsAreClear(t *testing.T, name string, p *picture.Picture) {
	t.Helper()
	disc := picture.DiscShare * p.Spacing
	var curves []geom.Curve
	for _, l := range p.Links {
		if !l.OverDiscs() || l.Glow == 0 {
			continue
		}
		c := geom.Bow(l.From.At.Add(l.From.Off.Mul(disc)), l.To.At.Add(l.To.Off.Mul(disc)), l.Bend)
		for i, n := range p.Nodes {
			if i != l.From.Node && i != l.To.Node && c.Dist(n.At) < disc*n.Size {
				t.Errorf("%s: a constraint runs through %s", name, n.Name)
			}
		}
		for _, other := range curves {
			if max(other.Dist(c.At(0.25)), other.Dist(c.At(0.5)), other.Dist(c.At(0.75))) < 0.15*disc {
				t.Errorf("%s: two constraints of %s lie on each other", name, p.Nodes[l.From.Node].Name)
			}
		}
		curves = append(curves, c)
	}
}

func TestEveryMentionLightsSomethingAtRest(t *testing.T) {
	count := 0
	eachStep(t, func(name string, board *Board, s step) {
		p := board.End(s.Detail)
		v := fitted(p, 900, 700)
		var plain, lit Scene
		p.Draw(&plain, v)
		for _, m := range s.Mentions {
			v.Overlay.Lit = []trace.Mention{m}
			if p.Draw(&lit, v); len(lit.Shapes) == len(plain.Shapes) && m.Node+m.Link != "" {
				t.Errorf("%s: %q (%+v) lights nothing", name, s.Text[m.Start:m.End], m)
			}
			count++
		}
	})
	if count < 100 {
		t.Errorf("only %d mentions", count)
	}
}

// randomInstance returns a small instance of any kind, perhaps with loops, repeats and coincident nodes.
func randomInstance(rng *rand.Rand) *problem.Instance {
	kinds := []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}
	in, n := &problem.Instance{Kind: kinds[rng.IntN(len(kinds))]}, 3+rng.IntN(10)
	for v := range n {
		in.Names = append(in.Names, fmt.Sprint("n", v))
		in.Positions = append(in.Positions, Point{X: float64(100 * rng.IntN(5)), Y: float64(100 * rng.IntN(5))})
		if in.Kind == problem.List || in.Kind == problem.CSP {
			in.Lists = append(in.Lists, []string{"R", "G", "B", "Y", "P"}[:2+rng.IntN(4)])
		}
	}
	for range n + rng.IntN(2*n) {
		a, b, c := rng.IntN(n), rng.IntN(n), rng.IntN(n)
		switch in.Kind {
		case problem.SAT:
			in.Clauses = append(in.Clauses, []int{a + 1, -b - 1, (c + 1) * (1 - 2*rng.IntN(2))})
		case problem.CSP:
			for range 3 {
				in.Constraints = append(in.Constraints,
					[]problem.Choice{{Var: a, Color: rng.IntN(len(in.Lists[a]))}, {Var: b, Color: rng.IntN(len(in.Lists[b]))}})
			}
		case problem.Vertex, problem.Edge, problem.List:
			if (a != b || c == 0) && (in.Kind != problem.Edge || len(in.Edges) < n) {
				in.Edges = append(in.Edges, [2]int{a, b})
			}
		}
	}
	return in
}

func TestRandomRunsGiveFiniteScenes(t *testing.T) {
	const instances = 60
	for seed := range uint64(instances) {
		in := randomInstance(rand.New(rand.NewPCG(seed, 0)))
		board := NewBoard(in, Options{TurnDots: true})
		steps, _ := record(t, in, []problem.Engine{problem.Paper, problem.Direct, problem.Auto}[seed%3], map[trace.Event]bool{})
		for _, s := range steps {
			p, v := board.Step(nil, s.Detail).At(0.8), View{Width: 360, Height: 300, Overlay: Overlay{Lit: s.Mentions}}
			room := Rect{Max: Point{X: v.Width, Y: v.Height}}
			v.Camera = p.Follow(v, room)
			var drawn Scene
			p.Draw(&drawn, v)
			if c := board.CloseUp(s.Detail); c != nil {
				c.Draw(&drawn, v, Inset{Room: room, Single: true, Time: 0.4, Opacity: 1})
			}
			for _, shape := range drawn.Shapes {
				if sum := shape.At.Len() + shape.Half.Len() + shape.Curve.Control.Len() + shape.Width; !(sum < 1e5) {
					t.Fatalf("seed %d, %s %s: bad shape %+v", seed, s.Kind, s.Rule, shape)
				}
			}
		}
	}
}

func TestPointingFindsTheMentions(t *testing.T) {
	in := example(t, "petersen")
	board := NewBoard(in, Options{})
	mentions := []trace.Mention{
		{Node: "v0"}, {Node: "v0", Dot: 2, Color: "G"}, {Node: "v0", Color: "B"}, {Color: "G"}, {Node: "v1"}, {Link: "e0"},
	}
	discs, graph := board.State(translated(in)), board.Instance(Marks{Values: []string{"", "G"}})
	for _, test := range []struct {
		p    *Picture
		at   Target
		want []int
	}{
		{discs, Target{Ref: "v0", Dot: 2}, []int{0, 1, 3}},
		{discs, Target{Ref: "v0", Dot: 3}, []int{0, 2}},
		{discs, Target{Ref: "v0"}, []int{0, 1, 2}},
		{discs, Target{Ref: "v5", Dot: 1}, nil},
		{graph, Target{Ref: "v1"}, []int{3, 4}},
		{graph, Target{Ref: "e0"}, []int{5}},
	} {
		v := fitted(test.p, 800, 600)
		at, _, _ := test.p.Locate(v, test.at)
		if got := test.p.Pointed(v, at, 0, mentions); !slices.Equal(got, test.want) {
			t.Errorf("at %v: got %v, want %v", test.at, got, test.want)
		}
	}
}

func TestSwatchesNameWhatIsDrawn(t *testing.T) {
	board := NewBoard(example(t, "petersen"), Options{})
	var got []string
	for _, color := range problem.RGB() {
		s := board.Swatch(color)
		got = append(got, s.Light, s.Shape, s.Line)
	}
	if want := "#d55e00 circle solid #009e73 square dashed #0072b2 diamond dotted"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
