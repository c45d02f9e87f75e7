package matrixview

import (
	"slices"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Given draws a CSP before it is loaded. Colors are numbered through all variables
// in order, and a constraint is two such numbers.
func Given(variables []Label, constraints [][2]int32) *trace.State {
	state := &trace.State{}
	var ends []trace.End
	for _, label := range variables {
		node := trace.Node{ID: label.ID, Name: label.Name, Members: label.Members}
		for _, name := range label.Colors {
			dot := trace.Dot{ID: dotID(int32(len(ends))), Name: name}
			node.Dots, ends = append(node.Dots, dot), append(ends, trace.End{Node: node.ID, Dot: dot.ID})
		}
		state.Nodes = append(state.Nodes, node)
		if colors := len(label.Colors); colors > 2 {
			state.Size += measure.Size(colors%2, (colors-2)/2)
		}
	}
	seen := map[[2]int32]bool{}
	for _, c := range constraints {
		c = [2]int32{min(c[0], c[1]), max(c[0], c[1])}
		if from, to := ends[c[0]], ends[c[1]]; from.Node != to.Node && !seen[c] {
			seen[c] = true
			state.Links = append(state.Links, trace.Link{From: from, To: to})
		}
	}
	return state
}

// Keeping marks as removed, in a picture from Given, all but some colors of each variable.
func Keeping(state *trace.State, kept [][]int) *trace.State {
	for v, node := range state.Nodes {
		for c := range node.Dots {
			if !slices.Contains(kept[v], c) {
				node.Dots[c].Mark, state.Nodes[v].Mark = trace.Removed, trace.Matched
			}
		}
	}
	return state
}

// Dot returns the ID of the dot that stands for p.
func (in View) Dot(p pair) int { return dotID(in.Origin[p]) }

func dotID(origin int32) int { return int(origin) + 1 }

// marks says what part some pairs play in a step.
type marks map[pair]trace.Mark

func (m marks) set(mark trace.Mark, pairs ...pair) marks {
	for _, p := range pairs {
		m[p] = mark
	}
	return m
}

// picture draws the instance. A constraint is lit if both its pairs are marked and
// one is a pivot: those among the pivots' neighbors play no part.
func (in View) picture(m marks, pivots ...pair) *trace.State {
	around := in.around
	state := &trace.State{Nodes: slices.Clone(around.Nodes), Links: slices.Clone(around.Links), Size: in.Size(), Taken: in.taken()}
	ids := make([]trace.Ref, in.N)
	for v := range in.Variables() {
		node := in.node(v, m)
		ids[v] = node.ID
		state.Nodes = append(state.Nodes, node)
	}
	for p := range in.Live.All() {
		for q := range in.Neighbors(p) {
			if p > q {
				continue
			}
			link := trace.Link{
				From: trace.End{Node: ids[p.Variable()], Dot: dotID(in.Origin[p])},
				To:   trace.End{Node: ids[q.Variable()], Dot: dotID(in.Origin[q])},
			}
			if m[p] != "" && m[q] != "" && (slices.Contains(pivots, p) || slices.Contains(pivots, q)) {
				link.Mark = trace.Matched
			}
			state.Links = append(state.Links, link)
		}
	}
	return state
}

func (in View) node(v variable, m marks) trace.Node {
	label := in.label(v)
	node := trace.Node{ID: label.ID, Name: label.Name, Members: label.Members}
	for p := range in.Colors(v) {
		_, color := in.Color(in.Origin[p])
		dot := trace.Dot{ID: dotID(in.Origin[p]), Name: color, Mark: m[p]}
		if len(label.Members) > 1 {
			dot.Of = in.Owner(in.Origin[p])
		}
		node.Dots = append(node.Dots, dot)
		if m[p] != "" {
			node.Mark = trace.Matched
		}
		if in.Chosen.Has(p) {
			node.Color = color
		}
	}
	if len(node.Dots) == 0 {
		node.Mark = trace.Conflict
	}
	return node
}

// markSteps adds to m what some steps use, and the colors that they remove.
func (in View) markSteps(m marks, steps []matrix.Step) marks {
	take := func(p pair) {
		m.set(trace.Removed, slices.Collect(in.Neighbors(p))...).set(trace.Used, p)
	}
	for _, s := range steps {
		switch s.Op {
		case matrix.Use:
			take(s.P)
		case matrix.UseBoth:
			take(s.P)
			take(s.Q)
		case matrix.Avoid:
			m.set(trace.Removed, s.P)
		case matrix.Eliminate:
			for both := range in.Neighbors(s.P) {
				if in.Constrains(s.Q, both) {
					m.set(trace.Removed, both)
				}
			}
		case matrix.Merge:
		}
	}
	return m
}

// Picture draws the instance with nothing marked.
func (in View) Picture() *trace.State { return in.picture(nil) }

// Using draws the instance with one color marked as taken.
func (in View) Using(p pair) *trace.State { return in.picture(marks{p: trace.Used}) }

// Match is what a rule found.
type Match struct {
	// Pairs is the configuration. Of its constraints, those at a pivot play a part.
	Pairs, Pivots []pair
}

// Configuration draws a match, and all that the steps of any child touch.
func (in View) Configuration(match Match, steps []matrix.Step) *trace.State {
	m := in.markSteps(marks{}, steps)
	for p := range m {
		m[p] = trace.Matched
	}
	return in.picture(m.set(trace.Matched, match.Pairs...), match.Pivots...)
}

// Change draws some steps as they are about to be taken, and the instance just after them.
func (in View) Change(match Match, steps []matrix.Step, merger *matrix.Merger) (before, after *trace.State) {
	before = in.picture(in.markSteps(marks{}.set(trace.Matched, match.Pairs...), steps), match.Pivots...)
	child := in.clone()
	for _, s := range steps {
		child.Take(s, merger)
	}
	return before, picture.MarkAdded(before, child.Picture())
}
