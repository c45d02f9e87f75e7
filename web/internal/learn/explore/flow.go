package explore

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// The values of the flow's buttons. Any other value is the index of a pipe.
const (
	improve = "improve"
	empty   = "empty"
)

// flow is a network like that of Lemma 23, in which the student opens and shuts
// the pipes from trees to vertices, or has the solver send one more unit.
type flow struct {
	augment Augment
	net     protocol.Network
	// changed lists the pipes that the solver has just opened or shut.
	changed []int
	remark  string
	refused bool
}

func newFlow(net protocol.Network, augment Augment) *flow {
	net.Pipes = slices.Clone(net.Pipes)
	return &flow{augment: augment, net: net, remark: "A tree passes on exactly what it gets from the source, and so does a vertex."}
}

// through counts the open pipes of a tree, or of a vertex.
func (f *flow) through(tree, vertex int) (units int) {
	for _, pipe := range f.net.Pipes {
		if pipe.Open && (pipe.Tree == tree || pipe.Vertex == vertex) {
			units++
		}
	}
	return units
}

func (f *flow) intoTree(tree int) int     { return f.through(tree, -1) }
func (f *flow) fromVertex(vertex int) int { return f.through(-1, vertex) }

func treeName(tree int) string     { return string(rune('A' + tree)) }
func vertexName(vertex int) string { return strconv.Itoa(vertex + 1) }

func pipeName(pipe protocol.Pipe) string {
	return treeName(pipe.Tree) + " to " + vertexName(pipe.Vertex)
}

func (f *flow) Handle(in shell.Input) bool {
	if in.Name != touchInput {
		return false
	}
	f.changed, f.refused = nil, false
	switch i, err := strconv.Atoi(in.Value); {
	case in.Value == improve:
		f.improve()
	case in.Value == empty:
		for i := range f.net.Pipes {
			f.net.Pipes[i].Open = false
		}
		f.remark = "Nothing flows."
	case err == nil && i >= 0 && i < len(f.net.Pipes):
		f.toggle(&f.net.Pipes[i])
	}
	return true
}

func (f *flow) toggle(pipe *protocol.Pipe) {
	tree, vertex := treeName(pipe.Tree), vertexName(pipe.Vertex)
	switch {
	case pipe.Open:
		pipe.Open, f.remark = false, fmt.Sprintf("%s now has room for one more, and %s has no tree.", tree, vertex)
	case f.fromVertex(pipe.Vertex) > 0:
		f.refused, f.remark = true, fmt.Sprintf("The pipe from %s to the sink carries only 1. Shut the other pipe into %[1]s first.", vertex)
	case f.intoTree(pipe.Tree) == f.net.Room[pipe.Tree]:
		f.refused, f.remark = true, fmt.Sprintf("The pipe from the source to %s is full. Shut another pipe out of %[1]s first.", tree)
	default:
		pipe.Open, f.remark = true, fmt.Sprintf("One unit runs from the source through %s and %s to the sink.", tree, vertex)
	}
}

func (f *flow) improve() {
	before := slices.Clone(f.net.Pipes)
	f.augment(f.net, func(after protocol.Network) {
		if slices.Equal(f.net.Pipes, before) { // or else the student has gone on meanwhile
			f.adopt(after)
		}
	})
}

func (f *flow) adopt(after protocol.Network) {
	var opened, shut []string
	for i, pipe := range after.Pipes {
		switch {
		case pipe == f.net.Pipes[i]:
			continue
		case pipe.Open:
			opened = append(opened, pipeName(pipe))
		default:
			shut = append(shut, pipeName(pipe))
		}
		f.changed = append(f.changed, i)
	}
	f.net, f.remark = after, "The solver opens "+strings.Join(opened, ", ")+"."
	switch {
	case opened == nil:
		f.remark = "The solver finds no way to send more. This flow is a maximum."
	case shut != nil:
		f.remark += " To make room, it shuts " + strings.Join(shut, ", ") + "."
	}
}

func (f *flow) View() View {
	total := 0
	for tree := range f.net.Room {
		total += f.intoTree(tree)
	}
	return View{
		Diagram: f.draw(), Buttons: []Button{{"Let the solver send one more", improve}, {"Shut all", empty}},
		Result: fmt.Sprintf("%d of %d vertices have a tree", total, f.net.Vertices), Remark: f.remark, Fault: f.refused,
		Goal: "Click the round valves to open and shut pipes, until every vertex has a tree.", Reached: total == f.net.Vertices,
	}
}

func (f *flow) draw() *Diagram {
	const top, bottom = 20, 290
	source, sink := point{14, (top + bottom) / 2}, point{width - 18, (top + bottom) / 2}
	tree := func(i int) point { return point{120, spread(i, len(f.net.Room), top, bottom)} }
	vertex := func(i int) point { return point{272, spread(i, f.net.Vertices, top, bottom)} }
	d := newDiagram(bottom, "Pipes lead from a source to the trees, on to the vertices, and from there to a sink.")
	d.label("small", point{tree(0).x, 9}, "trees")
	d.label("small", point{vertex(0).x, 9}, "vertices")
	d.label("small start", point{0, 9}, "source")
	d.label("small", point{sink.x, 9}, "sink")
	pipe := func(from, to point, units int) {
		d.add("pipe"+when(units > 0, "open")+when(units > 1, "wide"), line(from, to))
	}
	for i, room := range f.net.Room {
		pipe(source, tree(i), f.intoTree(i))
		gauge := source.toward(tree(i), 0.52)
		d.add("disc", box(gauge.plus(-22, -9), 44, 18))
		d.label("small strong", gauge, fmt.Sprintf("%d of %d", f.intoTree(i), room))
	}
	for i := range f.net.Vertices {
		pipe(vertex(i), sink, f.fromVertex(i))
	}
	for i, p := range f.net.Pipes {
		from, to := tree(p.Tree), vertex(p.Vertex)
		if slices.Contains(f.changed, i) {
			d.add("glow", line(from, to))
		}
		d.add("pipe"+when(p.Open, "open"), line(from, to))
	}
	for i, p := range f.net.Pipes {
		valve := tree(p.Tree).toward(vertex(p.Vertex), 0.58)
		if d.add("valve"+when(p.Open, "open"), circle(valve, 11)); p.Open {
			d.add("arrow", line(valve.plus(-2, -5), valve.plus(3.5, 0), valve.plus(-2, 5)))
		} else {
			d.add("wire", cross(valve, 4))
		}
		d.spot(valve, 30, Button{"Pipe from " + pipeName(p), strconv.Itoa(i)}, p.Open)
	}
	d.add("solid", circle(source, 10), circle(sink, 10))
	for i := range f.net.Room {
		d.add("disc", circle(tree(i), 16))
		d.label("strong", tree(i), treeName(i))
	}
	for i := range f.net.Vertices {
		d.add("disc"+when(f.fromVertex(i) == 0, "lit"), circle(vertex(i), 14))
		d.label("strong", vertex(i), vertexName(i))
	}
	return d
}
