package judge

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tricolor/render"
	"tricolor/solver"
	"tricolor/solver/csp"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// The limits of a drawing on which steps are taken by hand.
const maxVariables, maxColors = 24, 4

// table is an instance as the rules of §3 and §5 see it. A dot is one color of one
// variable, and the dots are numbered from 1 through all variables in order.
type table struct {
	// in is a CSP whose constraints are on one variable or two.
	in      *problem.Instance
	problem *csp.Problem
	// names has "v=R" for each dot, after an empty one.
	names []string
	// dual says that the variables stand for the drawing's constraints.
	dual bool
}

func isWide(constraint []problem.Choice) bool { return len(constraint) > 2 || len(constraint) == 0 }

func newTable(drawing *problem.Instance) (*table, error) {
	if drawing.Items() == 0 || drawing.Items() > maxVariables {
		_, many := nouns(drawing.Kind)
		return nil, fmt.Errorf("this task needs 1 to %d %s, and the drawing has %d", maxVariables, many, drawing.Items())
	}
	in, err := solver.ToCSP(drawing)
	dual := err == nil && drawing.Kind == problem.SAT && slices.ContainsFunc(in.Constraints, isWide)
	if dual {
		in, err = solver.Dual(drawing)
	}
	if err != nil {
		return nil, err
	}
	if len(in.Names) > maxVariables {
		return nil, fmt.Errorf("this task takes at most %d clauses, and the formula has %d", maxVariables, len(in.Names))
	}
	t := &table{in: in, problem: &csp.Problem{}, names: []string{""}, dual: dual}
	t.problem.Label = func(v int) csp.Label {
		return csp.Label{ID: trace.VertexRef(v), Name: in.Names[v], Colors: in.Colors(v)}
	}
	for v, name := range in.Names {
		if len(in.Colors(v)) > maxColors {
			return nil, fmt.Errorf("this task takes at most %d colors to a variable, and %s has %d", maxColors, name, len(in.Colors(v)))
		}
		t.problem.Colors = append(t.problem.Colors, len(in.Colors(v)))
		for c, color := range in.Colors(v) {
			if t.names = append(t.names, name+"="+color); cmp.Or(in.Pins[v], color) != color {
				t.problem.Constraints = append(t.problem.Constraints, [2]csp.Pair{{Var: v, Color: c}, {Var: v, Color: c}})
			}
		}
	}
	for i, c := range in.Constraints {
		if isWide(c) {
			return nil, fmt.Errorf("this task needs constraints on one or two variables, and “%s” is on %d", in.ConstraintText(i), len(c))
		}
		t.problem.Constraints = append(t.problem.Constraints, [2]csp.Pair{csp.Pair(c[0]), csp.Pair(c[len(c)-1])})
	}
	return t, nil
}

// start returns the solver's rules, ready to be applied by hand.
func (t *table) start() *csp.Manual {
	m, err := csp.NewManual(t.problem)
	if err != nil {
		panic(err) // only for thousands of variables
	}
	return m
}

func (t *table) name(dot int) string { return t.names[dot] }

func (t *table) list(dots []int) string { return listed(each(dots, t.name)) }

// named reports whether the option "at" allows a dot: it is empty, or names the dot
// or its variable.
func (t *table) named(dot int, at string) bool {
	at, name := strings.ReplaceAll(at, " ", ""), strings.ReplaceAll(t.names[dot], " ", "")
	return at == "" || name == at || strings.HasPrefix(name, at+"=")
}

// choosePlace picks what a task asks about. On a drawing that is any place that the
// option "at" allows. Otherwise it draws instances until one has a good place.
func choosePlace[P any](task exercise.Task, draw func(*generate.Random) *problem.Instance, places func(t *table, at string) []P, good func(P) bool, lack string) (P, error) {
	var none P
	r := generate.NewRandom(task.Seed)
	for {
		in, at := task.Drawing, task.Option("at")
		if in == nil {
			in, at = draw(r), ""
		}
		t, err := newTable(in)
		if err != nil {
			return none, err
		}
		found := slices.DeleteFunc(places(t, at), func(p P) bool { return task.Drawing == nil && !good(p) })
		switch {
		case len(found) > 0:
			return found[r.Below(len(found))], nil
		case at != "":
			return none, fmt.Errorf("at “%s”, the drawing has no %s", at, lack)
		case task.Drawing != nil:
			return none, fmt.Errorf("the drawing has no %s", lack)
		}
	}
}

// diagram is a state of a table, to read and to mark.
type diagram struct{ *trace.State }

func look(m *csp.Manual) diagram { return diagram{m.State()} }

func (d diagram) clone() diagram {
	state := *d.State
	state.Nodes, state.Links = slices.Clone(state.Nodes), slices.Clone(state.Links)
	for i := range state.Nodes {
		state.Nodes[i].Dots = slices.Clone(state.Nodes[i].Dots)
	}
	return diagram{&state}
}

// find returns a dot's variable, or nil, and its index there.
func (d diagram) find(dot int) (*trace.Node, int) {
	for i := range d.Nodes {
		if j := slices.IndexFunc(d.Nodes[i].Dots, func(x trace.Dot) bool { return x.ID == dot }); j >= 0 {
			return &d.Nodes[i], j
		}
	}
	return nil, 0
}

func (d diagram) variable(dot int) *trace.Node {
	n, _ := d.find(dot)
	return n
}

func dotsOf(n *trace.Node) []int { return each(n.Dots, func(x trace.Dot) int { return x.ID }) }

func (d diagram) dots() (dots []int) {
	for i := range d.Nodes {
		dots = append(dots, dotsOf(&d.Nodes[i])...)
	}
	slices.Sort(dots)
	return dots
}

// dotAt returns the dot that a target names, or 0.
func (d diagram) dotAt(t render.Target) int {
	for _, n := range d.Nodes {
		if n.ID == t.Ref && t.Dot > 0 && t.Dot <= len(n.Dots) {
			return n.Dots[t.Dot-1].ID
		}
	}
	return 0
}

func (d diagram) target(dot int) render.Target {
	n, i := d.find(dot)
	return render.Target{Ref: n.ID, Dot: i + 1}
}

// link is a constraint, with the lesser dot first.
type link [2]int

func newLink(p, q int) link { return link{min(p, q), max(p, q)} }

func linkOf(l trace.Link) link { return newLink(l.From.Dot, l.To.Dot) }

func (d diagram) linked(p, q int) bool {
	return slices.ContainsFunc(d.Links, func(l trace.Link) bool { return linkOf(l) == newLink(p, q) })
}

func (d diagram) neighbors(dot int) (dots []int) {
	for _, l := range d.Links {
		if l.From.Dot == dot || l.To.Dot == dot {
			dots = append(dots, l.From.Dot+l.To.Dot-dot)
		}
	}
	slices.Sort(dots)
	return dots
}

// mark gives some dots a mark. Matched replaces no other.
func (d diagram) mark(mark trace.Mark, dots ...int) {
	for _, dot := range dots {
		if n, i := d.find(dot); n != nil && (mark != trace.Matched || n.Dots[i].Mark == "") {
			n.Dots[i].Mark = mark
		}
	}
}

// markLinks marks the constraints between a dot and some others, and lights their ends.
func (d diagram) markLinks(mark trace.Mark, dot int, others ...int) {
	d.mark(trace.Matched, append(others[:len(others):len(others)], dot)...)
	for i, l := range d.Links {
		if slices.ContainsFunc(others, func(other int) bool { return linkOf(l) == newLink(dot, other) }) {
			d.Links[i].Mark = mark
		}
	}
}

// draw returns an illustration that adds marks to a sheet's state.
func draw(marks func(diagram)) func(*exercise.Sheet) {
	return func(sheet *exercise.Sheet) { marks(diagram{sheet.Picture.State}) }
}

// spotlight lights some dots and all their constraints.
func spotlight(dots ...int) func(*exercise.Sheet) {
	return draw(func(d diagram) {
		for _, dot := range dots {
			d.markLinks(trace.Matched, dot, d.neighbors(dot)...)
		}
	})
}

// take uses a color, and drop removes it.
func take(m *csp.Manual, dot int) { guess(m, dot, 0) }
func drop(m *csp.Manual, dot int) { guess(m, dot, 1) }

func guess(m *csp.Manual, dot, branch int) {
	if move, ok := m.UseOrDrop(dot); ok {
		m.Apply(move, branch)
	}
}
