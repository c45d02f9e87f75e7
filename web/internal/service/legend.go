package service

import (
	"bytes"
	"encoding/base64"

	"tricolor/render"
	"tricolor/render/export"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// sampleSpacing is the distance in pixels between the nodes of a sign's picture.
const sampleSpacing = 90

// sample is a picture that shows a sign at the origin. Height is how much of it is shown.
type sample struct {
	picture *render.Picture
	height  float64
}

// sampleBoard has a node at the origin and one to each side of it.
func sampleBoard(opts render.Options) *render.Board {
	return render.NewBoard(&problem.Instance{
		Kind: problem.Vertex, Names: []string{"v", "", ""}, Positions: []problem.Point{{}, {X: -sampleSpacing}, {X: sampleSpacing}},
	}, opts)
}

// nodeSample shows a node, or with gone, the trace that it leaves.
func nodeSample(n trace.Node, gone bool) sample {
	const vertexHeight, discHeight = 50, 64
	n.ID = trace.VertexRef(0)
	outside := trace.Node{ID: trace.VertexRef(2), Role: n.Role} // it gets the role's tag, for which there is no room
	step := trace.Detail{State: &trace.State{Nodes: []trace.Node{n, outside}}}
	if gone {
		step.After = &trace.State{Nodes: step.State.Nodes[1:]}
	}
	if len(n.Dots) > 0 {
		return sample{sampleBoard(render.Options{}).End(step), discHeight}
	}
	return sample{sampleBoard(render.Options{}).End(step), vertexHeight}
}

// dotSample shows one color of a disc, from close by.
func dotSample(mark trace.Mark) sample {
	const height = 26
	n := trace.Node{ID: trace.ExtraRef(0), Members: []trace.Ref{trace.VertexRef(0)}, Dots: []trace.Dot{{ID: 1, Name: "G", Mark: mark}}}
	return sample{sampleBoard(render.Options{NoGhosts: true}).State(&trace.State{Nodes: []trace.Node{n}}), height}
}

// linkSample shows the middle of a link, or the part of it that is shift pixels on.
func linkSample(l trace.Link, shift float64) sample {
	const height = 28
	l.From.Node, l.To.Node = trace.VertexRef(1), trace.VertexRef(2)
	opts := render.Options{NoGhosts: true, Place: map[trace.Ref]render.Point{
		trace.VertexRef(0): {Y: sampleSpacing}, l.From.Node: {X: -sampleSpacing - shift}, l.To.Node: {X: sampleSpacing - shift},
	}}
	s := &trace.State{Nodes: []trace.Node{{ID: l.From.Node}, {ID: l.To.Node}}, Links: []trace.Link{l}}
	return sample{sampleBoard(opts).State(s), height}
}

// constraintSample shows two colors that forbid each other.
func constraintSample() sample {
	const height = 56
	a, b := trace.End{Node: trace.ExtraRef(0), Dot: 1}, trace.End{Node: trace.ExtraRef(1), Dot: 2}
	opts := render.Options{NoGhosts: true, Place: map[trace.Ref]render.Point{a.Node: {X: -31}, b.Node: {X: 31}}}
	return sample{sampleBoard(opts).State(&trace.State{
		Nodes: []trace.Node{{ID: a.Node, Dots: []trace.Dot{{ID: a.Dot, Name: "R"}}}, {ID: b.Node, Dots: []trace.Dot{{ID: b.Dot, Name: "G"}}}},
		Links: []trace.Link{{From: a, To: b}},
	}), height}
}

func pinSample() sample {
	in := &problem.Instance{Kind: problem.Vertex, Names: []string{"v"}, Positions: []problem.Point{{X: 4, Y: 6}}, Pins: map[int]string{0: "R"}}
	return sample{render.NewBoard(in, render.Options{}).Instance(render.Marks{}), 64}
}

func clauseSample() sample {
	in := &problem.Instance{Kind: problem.SAT, Names: []string{"", "", ""}, Clauses: [][]int{{1, -2, 3}}, Positions: []problem.Point{
		{X: -sampleSpacing, Y: -40}, {X: sampleSpacing, Y: -40}, {Y: sampleSpacing},
	}}
	opts := render.Options{Place: map[trace.Ref]render.Point{trace.ConstraintRef(0): {}}}
	return sample{render.NewBoard(in, opts).Instance(render.Marks{}), 24}
}

type signSample struct {
	id, title, text string
	sample
}

func signSamples() []signSample {
	node := func(n trace.Node) sample { return nodeSample(n, false) }
	role := func(r trace.Role) sample { return node(trace.Node{Role: r}) }
	link := func(r trace.Role) sample { return linkSample(trace.Link{Role: r}, 0) }
	const atArrowhead, atStitches = 62, -25
	return []signSample{
		{"vertex", "vertex", "A vertex that can still take any color.", node(trace.Node{Name: "v"})},
		{"colored", "has its color", "A colored vertex. Three colors have a shape each, and more have their letters too.", node(trace.Node{Name: "v", Color: "G"})},
		{"pin", "pinned", "This color is fixed beforehand.", pinSample()},
		{"variable", "colors left", "A disc holds the colors that a vertex or variable can still take.",
			node(trace.Node{Dots: []trace.Dot{{ID: 1, Name: "R"}, {ID: 2, Name: "G"}, {ID: 3, Name: "B"}}})},
		{"constraint", "not both", "A constraint: the two colors that it joins cannot both be used.", constraintSample()},
		{"clause", "clause", "A clause. At least one of its lines must lead to a literal that is true.", clauseSample()},
		{"negative", "negated", "The clause asks for this variable to be false.", link("negative")},
		{"matched", "this step", "Yellow marks what the step is about.", linkSample(trace.Link{Mark: trace.Matched}, 0)},
		{"used", "chosen", "A ring marks a color that is used.", dotSample(trace.Used)},
		{"removed", "ruled out", "A cross marks a color that can no longer be used.", dotSample(trace.Removed)},
		{"added", "just added", "Purple marks what the step has made, such as a new constraint.", linkSample(trace.Link{Mark: trace.Added}, 0)},
		{"leaving", "about to leave", "This vertex is about to leave the problem.", node(trace.Node{Name: "v", Mark: trace.Removed})},
		{"gone", "taken out", "This step took it out of the problem. It comes back when there is a solution.",
			nodeSample(trace.Node{Name: "v", Mark: trace.Matched}, true)},
		{"gone_link", "removed", "This step removes the edge or constraint.", linkSample(trace.Link{Mark: trace.Removed}, 0)},
		{"ghost", "set aside", "This part of your drawing is not in the problem at this step.",
			sample{sampleBoard(render.Options{}).State(&trace.State{}), 36}},
		{"conflict", "clash", "Something cannot be colored here, so this is a dead end.", node(trace.Node{Name: "v", Mark: trace.Conflict})},
		{"implies", "forces", "Using the first color forces the second.", linkSample(trace.Link{Role: trace.Implies}, atArrowhead)},
		{"same", "same color", "This branch gives the two the same color.", link(trace.Same)},
		{"differ", "must differ", "The two edges must get different colors.", link(trace.Differ)},
		{"spliced", "spliced edge", "One edge that stands for several of your edges, all of one color.",
			linkSample(trace.Link{Members: []trace.Ref{trace.EdgeRef(0), trace.EdgeRef(1)}}, atStitches)},
		{"root", "root", "The root of a bushy tree, class p. It has three colors to try.", role(trace.Root)},
		{"inner", "inner", "An inner vertex of a bushy tree, class q. It has two colors to try.", role(trace.Inner)},
		{"leaf", "leaf", "A leaf of a bushy tree, class r. It loses its parent’s color, and then costs nothing.", role(trace.Leaf)},
		{"fringe", "near", "A vertex outside the forest that is next to a leaf, class s.", role(trace.Fringe)},
		{"rest", "far", "A vertex that is neither in the forest nor next to it, class t.", role(trace.Rest)},
		{"center", "claw’s center", "The center of a claw: a vertex with three neighbors of its own.", role(trace.Center)},
		{"tree", "tree edge", "An edge of a tree, along which colors are chosen.", link(trace.Tree)},
		{"matching", "in the matching", "An edge of a matching. No two of them share an end.", link(trace.Matching)},
		{"flow", "flow", "An arc that carries flow.", linkSample(trace.Link{Role: trace.Flow}, atArrowhead)},
	}
}

// legend draws each sign with the code that draws it in a run.
func legend(dark bool) ([]protocol.Sign, error) {
	var signs []protocol.Sign
	for _, s := range signSamples() {
		v := render.View{Width: 1.5 * s.height, Height: s.height, Dark: dark}
		v.Camera = v.Camera.Pan(v.Width/2, v.Height/2)
		var out bytes.Buffer
		if err := export.Window(&out, s.picture, v); err != nil {
			return nil, err
		}
		signs = append(signs, protocol.Sign{ID: s.id, Title: s.title, Text: s.text, URL: svgURL(out.Bytes())})
	}
	return signs, nil
}

func svgURL(svg []byte) string {
	return "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg)
}
