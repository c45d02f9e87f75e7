package lessons

import (
	"context"
	"errors"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// restrictions asks the solver for the branches of Lemma 7, at a constraint
// between two reds.
func restrictions() ([]protocol.Restriction, error) {
	in := &problem.Instance{Kind: problem.CSP, Names: []string{"v", "w"}, Constraints: [][]problem.Choice{{{Var: 0}, {Var: 1}}}}
	var branches []trace.Branch
	observe := func(e trace.Event, describe func() trace.Detail) {
		if e.Kind == trace.Split && e.Rule == trace.Lemma7 && branches == nil {
			branches = describe().Branches
		}
	}
	if _, err := solver.Solve(context.Background(), in, solver.Options{Engine: problem.Random, First: trace.Lemma7, Observer: observe}); err != nil {
		return nil, err
	}
	if branches == nil {
		return nil, errors.New("the solver’s run has no random restriction")
	}
	all := make([]protocol.Restriction, len(branches))
	for i, branch := range branches {
		for _, node := range branch.State.Nodes {
			_, variable := node.ID.Split()
			for _, dot := range node.Dots {
				if dot.Mark == trace.Removed {
					all[i][variable] = dot.Name
				}
			}
		}
	}
	return all, nil
}

// Augment sends one more unit through a network, if it can. The solver's flow
// runs in what room is left, where an open pipe leads backward: a unit that takes
// it shuts it.
func Augment(net protocol.Network) (protocol.Network, error) {
	const tap, source, sink, firstTree = 0, 1, 2, 3
	firstVertex := firstTree + len(net.Room)
	left := graph.NewNetwork(firstVertex + net.Vertices)
	left.AddArc(tap, source, 1)
	used, arcs := make([]int, firstVertex+net.Vertices), make([]int, len(net.Pipes))
	for i, pipe := range net.Pipes {
		from, to := firstTree+pipe.Tree, firstVertex+pipe.Vertex
		if pipe.Open {
			used[from]++
			used[to]++
			from, to = to, from
		}
		arcs[i] = left.AddArc(from, to, 1)
	}
	for tree, room := range net.Room {
		left.AddArc(source, firstTree+tree, room-used[firstTree+tree])
	}
	for vertex := range net.Vertices {
		left.AddArc(firstVertex+vertex, sink, 1-used[firstVertex+vertex])
	}
	left.Augment(tap, sink)
	for i, arc := range arcs {
		if left.Flow(arc) > 0 {
			net.Pipes[i].Open = !net.Pipes[i].Open
		}
	}
	return net, nil
}
