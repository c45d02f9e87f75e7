package format

import (
	"fmt"
	"slices"
	"strconv"

	"tricolor/solver/problem"
)

// document is an input that is read whole, and what has been made of it.
type document struct {
	budget
	opts      Options
	text      string
	shared    []string // notices that hold for every instance
	instances []*problem.Instance
}

// builder gathers one instance, and gives the notices that all formats share.
type builder struct {
	problem.Instance
	doc   *document
	index map[string]int // of Names, built when first needed
	// labels, where present, replace the identifiers in Names at the end.
	labels   map[int]string
	placed   map[int]problem.Point
	lists    map[int][]string
	directed bool
	multi    bool
	weighted bool
	problem  problem.Kind // the question that the file asks, if it says
}

func (d *document) begin(kind problem.Kind) *builder {
	b := &builder{doc: d, multi: d.opts.Multi}
	b.Kind, b.Names, b.Warnings = kind, []string{}, slices.Clone(d.shared)
	return b
}

// notice tells the user what was assumed or left out, once.
func (b *builder) notice(text string, args ...any) {
	const most = 50
	if len(b.Warnings) >= most {
		return
	}
	if text = fmt.Sprintf(text, args...); !slices.Contains(b.Warnings, text) {
		b.Warnings = append(b.Warnings, text)
	}
}

// find returns the vertex with a name.
func (b *builder) find(name string) (int, bool) {
	if b.index == nil {
		b.index = make(map[string]int, len(b.Names))
		for v, name := range b.Names {
			b.index[name] = v
		}
	}
	v, ok := b.index[name]
	return v, ok
}

// vertex returns the vertex with a name, and adds it if it is new.
func (b *builder) vertex(name string) int {
	v, ok := b.find(name)
	if !ok {
		b.doc.spendVertices(1)
		v = len(b.Names)
		b.index[name] = v
		b.Names = append(b.Names, name)
	}
	return v
}

// number makes the vertices of an empty instance: n numerals, counted from first.
func (b *builder) number(n, first int) {
	b.doc.spendVertices(n)
	b.Names, b.index = numerals(n, first), nil
}

func numerals(n, first int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = strconv.Itoa(first + i)
	}
	return names
}

func (b *builder) edge(u, v int) {
	b.doc.spend(1, "edges")
	b.Edges = append(b.Edges, [2]int{u, v})
}

// link adds an edge that may have a direction.
func (b *builder) link(u, v int, directed bool) {
	if directed {
		b.directed = true
	}
	b.edge(u, v)
}

// weigh notes the weight of an edge. Weights of 1 lose nothing when dropped.
func (b *builder) weigh(weight string) {
	if x, _ := parseReal(weight); x != 1 && weight != "" {
		b.weighted = true
	}
}

func (b *builder) label(v int, label string) {
	if label != "" {
		put(&b.labels, v, label)
	}
}

func (b *builder) place(v int, x, y float64) { put(&b.placed, v, problem.Point{X: x, Y: y}) }

// placeAt places a vertex if both coordinates are numbers. Where y grows upward
// in the file, it is turned over.
func (b *builder) placeAt(v int, xText, yText string, upward bool) {
	x, okX := parseReal(xText)
	y, okY := parseReal(yText)
	if upward {
		y = flipped(y)
	}
	if okX && okY {
		b.place(v, x, y)
	}
}

// flipped negates a coordinate without making a negative zero.
func flipped(y float64) float64 { return 0 - y }

func (b *builder) setList(v int, colors []string) {
	b.doc.spend(len(colors), "colors in lists")
	put(&b.lists, v, colors)
}

func put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

// finish completes the instance and adds it to the document.
func (b *builder) finish() {
	b.applyLabels()
	b.applyPositions()
	b.applyLists()
	if b.directed {
		b.notice("the direction of the edges was dropped")
	}
	if b.weighted {
		b.notice("the weights of the edges were dropped")
	}
	if !b.multi {
		b.mergeRepeats()
	}
	if b.problem != "" {
		if !b.problem.IsGraph() || !b.Kind.IsGraph() {
			fail(0, 0, "the problem %s does not fit this file", show(string(b.problem)))
		}
		b.Kind = b.problem
	}
	in := b.Instance
	if len(in.Pins)+len(in.EdgePins) > 0 {
		if err := in.Validate(); err != nil {
			fail(0, 0, "%v", err)
		}
	}
	b.doc.add(&in)
}

func (d *document) add(in *problem.Instance) {
	if len(d.instances) == maxInstances {
		fail(d.line, 0, "too many graphs: the limit is %d, except in a file of graph6 or sparse6 alone", maxInstances)
	}
	d.instances = append(d.instances, in)
}

// applyLabels names the vertices by their labels. Vertices that share one stay
// apart: their identifiers are added.
func (b *builder) applyLabels() {
	if len(b.labels) == 0 {
		return
	}
	ids := slices.Clone(b.Names)
	uses := make(map[string]int, len(ids))
	for v := range ids {
		if label, ok := b.labels[v]; ok {
			b.Names[v] = label
		}
		uses[b.Names[v]]++
	}
	example := ""
	for v, name := range b.Names {
		if uses[name] == 1 || name == ids[v] {
			continue
		}
		for name += " (" + ids[v] + ")"; uses[name] > 0; {
			name += "'"
		}
		uses[name], b.Names[v], example = 1, name, name
	}
	if example != "" {
		b.notice("some vertices share a label, so their ids were added, as in %s", show(example))
	}
}

func (b *builder) applyPositions() {
	if len(b.placed) == 0 {
		return
	}
	if len(b.placed) < len(b.Names) {
		b.notice("only %d of %d vertices have a position, so the positions were dropped", len(b.placed), len(b.Names))
		return
	}
	positions := make([]problem.Point, len(b.Names))
	spread := len(positions) == 1
	for v := range positions {
		positions[v] = b.placed[v]
		spread = spread || positions[v] != positions[0]
	}
	if spread { // some programs write zeros when they have no layout
		b.Positions = positions
	}
}

func (b *builder) applyLists() {
	if len(b.lists) == 0 {
		return
	}
	if b.Kind == problem.Vertex {
		b.Kind = problem.List
	}
	b.Lists = make([][]string, len(b.Names))
	for v := range b.Lists {
		if b.Lists[v] = b.lists[v]; b.Lists[v] == nil {
			b.Lists[v] = problem.RGB()
		}
	}
}
