// Package picture draws whole instances for the steps of a trace.
package picture

import (
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// FirstDots returns the ID of each item's first dot. The others follow in the
// order of its colors. A CSP has the IDs that package csp gives it. Other problems
// have IDs apart from those of any CSP that is made of them.
func FirstDots(in *problem.Instance) []int {
	const apart = 1 << 24
	next := apart
	if in.Kind == problem.CSP {
		next = 1
	}
	first := make([]int, in.Items())
	for item := range first {
		first[item] = next
		next += len(in.Colors(item))
	}
	return first
}

// Size is the measure of an input: its items, or the long clauses of a formula.
func Size(in *problem.Instance) float64 {
	if in.Kind != problem.SAT {
		return float64(in.Items())
	}
	size := 0.0
	for _, clause := range in.Clauses {
		if len(clause) > 2 {
			size++
		}
	}
	return size
}

// Input draws an instance as it was given, with values if they are not nil.
func Input(in *problem.Instance, values []string) *trace.State {
	switch in.Kind {
	case problem.CSP:
		return Constraints(in, values, trace.VertexRef, trace.ConstraintRef)
	case problem.SAT:
		return Formula(in, values, func(int) bool { return true }, func(i int) ([]int, bool) { return in.Clauses[i], true })
	default:
		return graph(in, values)
	}
}

func graph(in *problem.Instance, values []string) *trace.State {
	state := &trace.State{Nodes: make([]trace.Node, len(in.Names)), Size: float64(in.Items())}
	first := FirstDots(in)
	for v, name := range in.Names {
		node := trace.Node{ID: trace.VertexRef(v), Name: name}
		_, pinned := in.Pins[v]
		switch {
		case in.Kind == problem.Edge:
		case values != nil:
			node.Color = values[v]
		case in.Kind == problem.List || pinned:
			node.Dots = dots(in, v, first[v], nil)
			node.Dots = slices.DeleteFunc(node.Dots, func(dot trace.Dot) bool { return pinned && dot.Name != in.Pins[v] })
		}
		state.Nodes[v] = node
	}
	for i, e := range in.Edges {
		link := trace.Link{ID: trace.EdgeRef(i), From: trace.End{Node: state.Nodes[e[0]].ID}, To: trace.End{Node: state.Nodes[e[1]].ID}}
		if in.Kind == problem.Edge {
			if link.Color = in.EdgePins[i]; values != nil {
				link.Color = values[i]
			}
		}
		state.Links = append(state.Links, link)
	}
	return state
}

func dots(in *problem.Instance, v, first int, values []string) []trace.Dot {
	var all []trace.Dot
	for c, name := range in.Colors(v) {
		all = append(all, trace.Dot{ID: first + c, Name: name})
		if values != nil && values[v] == name {
			all[c].Mark = trace.Used
		}
	}
	return all
}

// Constraints draws a CSP of any arity. A constraint on two variables is a link,
// and any other is a junction.
func Constraints(in *problem.Instance, values []string, variable, constraint func(i int) trace.Ref) *trace.State {
	state, first := &trace.State{Nodes: []trace.Node{}, Size: float64(len(in.Names))}, FirstDots(in)
	for v, name := range in.Names {
		state.Nodes = append(state.Nodes, trace.Node{ID: variable(v), Name: name, Dots: dots(in, v, first[v], values)})
		if values != nil {
			state.Nodes[v].Color = values[v]
		}
	}
	end := func(c problem.Choice) trace.End { return trace.End{Node: variable(c.Var), Dot: first[c.Var] + c.Color} }
	for i, choices := range in.Constraints {
		if len(choices) == 2 && choices[0].Var != choices[1].Var {
			state.Links = append(state.Links, trace.Link{From: end(choices[0]), To: end(choices[1])})
			continue
		}
		junction := trace.Node{ID: constraint(i), Role: trace.Junction}
		sort, _ := junction.ID.Split()
		for _, c := range choices {
			state.Links = append(state.Links, trace.Link{From: trace.End{Node: junction.ID}, To: end(c)})
			if sort == trace.ExtraSort {
				junction.Members = append(junction.Members, variable(c.Var))
			}
		}
		state.Nodes = append(state.Nodes, junction)
	}
	return state
}

// Formula draws the variables that are shown, and what is left of each clause.
// A clause is a junction, linked to the values that make its literals false. The
// size counts the clauses with three literals or more.
func Formula(in *problem.Instance, values []string, shown func(v int) bool, left func(clause int) ([]int, bool)) *trace.State {
	state, first := &trace.State{Nodes: []trace.Node{}}, FirstDots(in)
	for v, name := range in.Names {
		if !shown(v) {
			continue
		}
		node := trace.Node{ID: trace.VertexRef(v), Name: name, Dots: dots(in, v, first[v], values)}
		if values != nil {
			node.Color = values[v]
		}
		state.Nodes = append(state.Nodes, node)
	}
	for i := range in.Clauses {
		literals, open := left(i)
		if !open {
			continue
		}
		id := trace.ConstraintRef(i)
		state.Nodes = append(state.Nodes, trace.Node{ID: id, Role: trace.Junction})
		for _, literal := range literals {
			v := max(literal, -literal) - 1
			to := trace.End{Node: trace.VertexRef(v), Dot: first[v]}
			if literal > 0 {
				to.Dot++
			}
			state.Links = append(state.Links, trace.Link{From: trace.End{Node: id}, To: to})
		}
		if len(literals) > 2 {
			state.Size++
		}
	}
	return state
}

// Solved adds to the picture of a CSP the color that each variable took.
func Solved(state *trace.State, colors []int) *trace.State {
	for v, c := range colors {
		node := &state.Nodes[v]
		node.Color, node.Dots[c].Mark = node.Dots[c].Name, trace.Used
	}
	return state
}

// Mark marks the nodes with the given IDs, and the links at them.
func Mark(state *trace.State, mark trace.Mark, ids ...trace.Ref) *trace.State {
	wanted := map[trace.Ref]bool{}
	for _, id := range ids {
		wanted[id] = true
	}
	for i, node := range state.Nodes {
		if wanted[node.ID] {
			state.Nodes[i].Mark = mark
		}
	}
	for i, link := range state.Links {
		if wanted[link.From.Node] || wanted[link.To.Node] {
			state.Links[i].Mark = mark
		}
	}
	return state
}

// MarkAdded marks the links of after that are not in before, and keeps lit the
// nodes that they join.
func MarkAdded(before, after *trace.State) *trace.State {
	old := map[[2]int]bool{}
	for _, l := range before.Links {
		old[[2]int{l.From.Dot, l.To.Dot}], old[[2]int{l.To.Dot, l.From.Dot}] = true, true
	}
	touched := map[trace.Ref]bool{}
	for _, n := range before.Nodes {
		touched[n.ID] = n.Mark != ""
	}
	for i, l := range after.Links {
		if !old[[2]int{l.From.Dot, l.To.Dot}] {
			after.Links[i].Mark = trace.Added
		}
	}
	for i, n := range after.Nodes {
		if touched[n.ID] && n.Mark == "" {
			after.Nodes[i].Mark = trace.Matched
		}
	}
	return after
}
