// Package build gathers what a reader finds into instances, within the limits,
// and gives the notices that all formats share.
package build

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// Document is an input that is read whole, and what has been made of it.
type Document struct {
	Budget
	Opts Options
	Text string
	// Sheet says that the text was made of a spreadsheet, with tabs between its cells.
	Sheet bool
	// Named says that the user chose the format, which a parser then need not doubt.
	Named     bool
	Shared    []string // notices that hold for every instance
	Instances []*problem.Instance
}

// Builder gathers one instance, and gives the notices that all formats share.
type Builder struct {
	problem.Instance
	Doc   *Document
	index map[string]int // of Names, built when first needed
	// pending are the edges that Settle has not yet moved to Edges.
	pending scan.Pile[[2]int32]
	// terms and termEnds hold the constraints until the end, in the same way.
	terms    scan.Pile[[2]int32]
	termEnds scan.Pile[int32]
	// Labels, where present, replace the identifiers in Names at the end.
	Labels     map[int]string
	Placed     map[int]problem.Point
	ColorLists map[int][]string
	Directed   bool
	Multi      bool
	Weighted   bool
	problem    problem.Kind // the question that the file asks, if it says
}

// Begin starts an instance.
func (d *Document) Begin(kind problem.Kind) *Builder {
	b := &Builder{Doc: d, Multi: d.Opts.Multi}
	b.Kind, b.Names, b.Warnings = kind, []string{}, slices.Clone(d.Shared)
	if kind.IsGraph() {
		b.ColorCount = ColorCount(d.Opts.Colors)
	}
	return b
}

// Notice tells the user what was assumed or left out, once.
func (b *Builder) Notice(text string, args ...any) {
	const most = 50
	if len(b.Warnings) >= most {
		return
	}
	if text = fmt.Sprintf(text, args...); !slices.Contains(b.Warnings, text) {
		b.Warnings = append(b.Warnings, text)
	}
}

// Find returns the vertex with a name.
func (b *Builder) Find(name string) (int, bool) {
	if b.index == nil {
		b.index = make(map[string]int, len(b.Names))
		for v, name := range b.Names {
			b.index[name] = v
		}
	}
	v, ok := b.index[name]
	return v, ok
}

// Vertex returns the vertex with a name, and adds it if it is new.
func (b *Builder) Vertex(name string) int {
	v, ok := b.Find(name)
	if !ok {
		b.Doc.SpendVertices(1)
		v = len(b.Names)
		b.index[name] = v
		b.Names = append(b.Names, name)
	}
	return v
}

// Number makes the vertices of an empty instance: n numerals, counted from first.
func (b *Builder) Number(n, first int) {
	b.Doc.SpendVertices(n)
	b.Names, b.index = Numerals(n, first), nil
}

// Numerals returns n names that count up from first.
func Numerals(n, first int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = strconv.Itoa(first + i)
	}
	return names
}

// Edge adds an edge.
func (b *Builder) Edge(u, v int) {
	b.Doc.Spend(1, "edges")
	b.pending.Push([2]int32{int32(u), int32(v)})
}

// Forbid adds a constraint, whose terms the caller has counted.
func (b *Builder) Forbid(choices []problem.Choice) {
	for _, c := range choices {
		b.terms.Push([2]int32{int32(c.Var), int32(c.Color)})
	}
	b.termEnds.Push(int32(b.terms.Len()))
}

func (b *Builder) settleConstraints() {
	choices := make([]problem.Choice, b.terms.Len())
	for i := range choices {
		term := b.terms.At(i)
		choices[i] = problem.Choice{Var: int(term[0]), Color: int(term[1])}
	}
	b.Constraints = slices.Grow(b.Constraints, b.termEnds.Len())
	start := int32(0)
	for i := range b.termEnds.Len() {
		end := *b.termEnds.At(i)
		b.Constraints, start = append(b.Constraints, choices[start:end:end]), end
	}
}

// EdgeCount returns the number of edges so far.
func (b *Builder) EdgeCount() int { return len(b.Edges) + b.pending.Len() }

// Settle brings Edges up to date. Until then, new edges are kept in a quarter of
// the memory that a growing slice would take.
func (b *Builder) Settle() {
	b.Edges = slices.Grow(b.Edges, b.pending.Len())
	for i := range b.pending.Len() {
		e := b.pending.At(i)
		b.Edges = append(b.Edges, [2]int{int(e[0]), int(e[1])})
	}
	b.pending = scan.Pile[[2]int32]{}
}

// Link adds an edge that may have a direction.
func (b *Builder) Link(u, v int, directed bool) {
	if directed {
		b.Directed = true
	}
	b.Edge(u, v)
}

// Weigh notes the weight of an edge. Weights of 1 lose nothing when dropped.
func (b *Builder) Weigh(weight string) {
	if x, _ := scan.ParseReal(weight); x != 1 && weight != "" {
		b.Weighted = true
	}
}

// Label gives a vertex the name that it gets in the end, unless that is empty.
func (b *Builder) Label(v int, label string) {
	if label != "" {
		Put(&b.Labels, v, label)
	}
}

func (b *Builder) place(v int, x, y float64) { Put(&b.Placed, v, problem.Point{X: x, Y: y}) }

// PlaceAt places a vertex if both coordinates are numbers. Where y grows upward
// in the file, it is turned over.
func (b *Builder) PlaceAt(v int, xText, yText string, upward bool) {
	x, okX := scan.ParseReal(xText)
	y, okY := scan.ParseReal(yText)
	if upward {
		y = Flipped(y)
	}
	if okX && okY {
		b.place(v, x, y)
	}
}

// Flipped negates a coordinate without making a negative zero.
func Flipped(y float64) float64 { return 0 - y }

// SetList gives a vertex its colors.
func (b *Builder) SetList(v int, colors []string) {
	b.Doc.Spend(len(colors), "colors in lists")
	Put(&b.ColorLists, v, colors)
}

// Put sets a key of a map, which it makes if need be.
func Put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

// Finish completes the instance and adds it to the document.
func (b *Builder) Finish() {
	b.Settle()
	b.settleConstraints()
	b.applyLabels()
	b.applyPositions()
	b.applyLists()
	if b.Directed {
		b.Notice("the direction of the edges was dropped")
	}
	if b.Weighted {
		b.Notice("the weights of the edges were dropped")
	}
	if !b.Multi {
		b.MergeRepeats()
	}
	if b.problem != "" {
		if !b.problem.IsGraph() || !b.Kind.IsGraph() {
			scan.Fail(0, 0, "the problem %s does not fit this file", scan.Show(string(b.problem)))
		}
		b.Kind = b.problem
	}
	in := b.Instance
	if len(in.Pins)+len(in.EdgePins) > 0 {
		if err := in.Validate(); err != nil {
			scan.Fail(0, 0, "%v", err)
		}
	}
	b.Doc.Add(&in)
}

// Add appends a finished instance.
func (d *Document) Add(in *problem.Instance) {
	if len(d.Instances) == MaxInstances {
		scan.Fail(d.Line, 0, "too many graphs: the limit is %d, except in a file of graph6 or sparse6 alone", MaxInstances)
	}
	d.Instances = append(d.Instances, in)
}

// applyLabels names the vertices by their labels. Vertices that share one stay
// apart: their identifiers are added.
func (b *Builder) applyLabels() {
	if len(b.Labels) == 0 {
		return
	}
	ids := slices.Clone(b.Names)
	uses := make(map[string]int, len(ids))
	for v := range ids {
		if label, ok := b.Labels[v]; ok {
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
		b.Notice("some vertices share a label, so their ids were added, as in %s", scan.Show(example))
	}
}

func (b *Builder) applyPositions() {
	if len(b.Placed) == 0 {
		return
	}
	if len(b.Placed) < len(b.Names) {
		b.Notice("only %d of %d vertices have a position, so the positions were dropped", len(b.Placed), len(b.Names))
		return
	}
	positions := make([]problem.Point, len(b.Names))
	spread := len(positions) == 1
	for v := range positions {
		positions[v] = b.Placed[v]
		spread = spread || positions[v] != positions[0]
	}
	if spread { // some programs write zeros when they have no layout
		b.Positions = positions
	}
}

func (b *Builder) applyLists() {
	if len(b.ColorLists) == 0 {
		return
	}
	if b.Kind == problem.Vertex {
		b.Kind = problem.List
	}
	b.Lists = make([][]string, len(b.Names))
	for v := range b.Lists {
		if b.Lists[v] = b.ColorLists[v]; b.Lists[v] == nil {
			if b.ColorCount != 0 {
				b.Doc.Spend(b.ColorCount, "colors in lists")
			}
			b.Lists[v] = problem.Palette(b.PaletteSize())
		}
	}
}

// TitleNotice says that a line was skipped.
func TitleNotice(number int, line string) string {
	return fmt.Sprintf("line %d (%s) was skipped as a title", number, scan.Show(strings.TrimSpace(line)))
}

// Options says how to read, as format.Options does.
type Options struct {
	Format, Filename string
	Multi            bool
	Colors           int
}

// Trial returns a document with the same text and nothing read, in which to try
// a format.
func (d *Document) Trial(format string) *Document {
	trial := &Document{Opts: d.Opts, Text: d.Text, Sheet: d.Sheet, Named: d.Named && format == d.Opts.Format, Shared: slices.Clip(d.Shared)}
	trial.Opts.Format = format
	return trial
}

// Has reports whether there is a vertex with a name.
func (b *Builder) Has(name string) bool {
	_, ok := b.Find(name)
	return ok
}
