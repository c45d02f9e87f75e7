package judge

import (
	"context"
	"fmt"
	"math"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
)

// trees returns the student's search tree once it branches. The solver's would give
// the answer away, so it joins only at the end.
func (r *run) trees() []exercise.Tree {
	var nodes []exercise.TreeNode
	var add func(n *node, parent int)
	add = func(n *node, parent int) {
		here := len(nodes)
		nodes = append(nodes, exercise.TreeNode{
			Parent: parent, Branches: len(n.children), Failed: n.failed && n.children == nil, Solved: r.lifting && n == r.at, Current: n == r.at,
		})
		for _, child := range n.children {
			if child != nil {
				add(child, here)
			}
		}
	}
	add(r.root, -1)
	switch {
	case r.solved() || r.refuted():
		return []exercise.Tree{captioned("Your search", nodes), captioned("The solver’s", r.solversTree())}
	case r.root.children != nil:
		return []exercise.Tree{{Title: "Your search", Nodes: nodes}}
	}
	return nil
}

func captioned(title string, nodes []exercise.TreeNode) exercise.Tree {
	leaves := slices.DeleteFunc(slices.Clone(nodes), func(n exercise.TreeNode) bool { return n.Branches > 0 })
	return exercise.Tree{Title: title, Caption: count(len(leaves), "leaf", "leaves"), Nodes: nodes}
}

// solversTree watches Theorem 1 solve the same CSP.
func (t *table) solversTree() []exercise.TreeNode {
	nodes, index := []exercise.TreeNode{{Parent: -1}}, map[int64]int{1: 0}
	csp.Solve(trace.NewRun(context.Background(), func(e trace.Event, describe func() trace.Detail) {
		if _, seen := index[e.Node]; !seen {
			index[e.Node] = len(nodes)
			nodes = append(nodes, exercise.TreeNode{Parent: index[e.Parent]})
		}
		switch n := &nodes[index[e.Node]]; e.Kind {
		case trace.Split:
			n.Branches = len(describe().Branches)
		case trace.Fail:
			n.Failed = true
		case trace.Found:
			n.Solved = true
		default:
		}
	}), t.problem)
	return nodes
}

func (t *table) bound() string {
	size := look(t.start()).Size
	return fmt.Sprintf("%s leaves, which is Λ to the power of the size, %s. It does not count branches that free steps alone refute.",
		decimal(math.Pow(measure.Lambda, size), 1), decimal(size, 1))
}
