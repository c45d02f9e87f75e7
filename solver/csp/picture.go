package csp

import (
	"slices"

	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// State returns the picture of p as it is given. Its IDs carry on into the
// steps of a solver.
func (p *Problem) State() *trace.State {
	var d domain
	d.number(p)
	state := &trace.State{}
	for v, colors := range p.Colors {
		label := p.label(v)
		node := trace.Node{ID: label.ID, Name: label.Name, Members: label.Members}
		for c, name := range label.Colors {
			node.Dots = append(node.Dots, trace.Dot{ID: dotID(d.index(Pair{v, c})), Name: name})
		}
		state.Nodes = append(state.Nodes, node)
		if colors > 2 {
			state.Size += measure.Size(colors%2, (colors-2)/2)
		}
	}
	seen := map[[2]int32]bool{}
	for _, c := range p.Constraints {
		a, b := c[0], c[1]
		if a.Var > b.Var {
			a, b = b, a
		}
		if key := [2]int32{d.index(a), d.index(b)}; a.Var != b.Var && !seen[key] {
			seen[key] = true
			state.Links = append(state.Links, trace.Link{
				From: trace.End{Node: state.Nodes[a.Var].ID, Dot: dotID(key[0])},
				To:   trace.End{Node: state.Nodes[b.Var].ID, Dot: dotID(key[1])},
			})
		}
	}
	return state
}

func dotID(origin int32) int { return int(origin) + 1 }

// marks says what part some pairs play in a step.
type marks map[pair]trace.Mark

func (m marks) set(mark trace.Mark, pairs ...pair) marks {
	for _, p := range pairs {
		m[p] = mark
	}
	return m
}

// withNeighbors lists some pairs and all that they constrain.
func (in *instance) withNeighbors(pairs ...pair) []pair {
	all := slices.Clone(pairs)
	for _, p := range pairs {
		all = slices.AppendSeq(all, in.neighbors(p))
	}
	return all
}

// picture draws the instance. A constraint is lit if both its pairs are marked and
// one is a pivot: those among the pivots' neighbors play no part.
func (in *instance) picture(m marks, pivots ...pair) *trace.State {
	around := in.labels.around
	state := &trace.State{Nodes: slices.Clone(around.Nodes), Links: slices.Clone(around.Links), Size: in.size()}
	ids := make([]trace.Ref, in.n)
	for v := range in.variables() {
		node := in.node(v, m)
		ids[v] = node.ID
		state.Nodes = append(state.Nodes, node)
	}
	for p := range in.live.all() {
		for q := range in.neighbors(p) {
			if p > q {
				continue
			}
			link := trace.Link{
				From: trace.End{Node: ids[p.variable()], Dot: dotID(in.origin[p])},
				To:   trace.End{Node: ids[q.variable()], Dot: dotID(in.origin[q])},
			}
			if m[p] != "" && m[q] != "" && (slices.Contains(pivots, p) || slices.Contains(pivots, q)) {
				link.Mark = trace.Matched
			}
			state.Links = append(state.Links, link)
		}
	}
	return state
}

func (in *instance) node(v variable, m marks) trace.Node {
	label := in.label(v)
	node := trace.Node{ID: label.ID, Name: label.Name, Members: label.Members}
	for p := range in.colors(v) {
		_, color := in.labels.color(in.origin[p])
		node.Dots = append(node.Dots, trace.Dot{ID: dotID(in.origin[p]), Name: color, Mark: m[p]})
		if m[p] != "" {
			node.Mark = trace.Matched
		}
		if in.chosen.has(p) {
			node.Color = color
		}
	}
	if len(node.Dots) == 0 {
		node.Mark = trace.Conflict
	}
	return node
}

// markSteps adds to m what some steps use, and the colors that they remove.
func (in *instance) markSteps(m marks, steps []step) marks {
	take := func(p pair) {
		m.set(trace.Removed, slices.Collect(in.neighbors(p))...).set(trace.Used, p)
	}
	for _, s := range steps {
		switch s.op {
		case use:
			take(s.p)
		case useBoth:
			take(s.p)
			take(s.q)
		case avoid:
			m.set(trace.Removed, s.p)
		case eliminate:
			for both := range in.neighbors(s.p) {
				if in.constrains(s.q, both) {
					m.set(trace.Removed, both)
				}
			}
		case combine:
		}
	}
	return m
}
