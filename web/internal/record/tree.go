package record

import (
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// recentNodes is how many of the newest nodes a tree is sure to keep. It is at
// least the number of steps in a window, so each step's node is in the tree.
const recentNodes = 100

// tree is a search tree in preorder. When it grows large, it keeps only its
// newest nodes and the path to them.
type tree struct {
	nodes []protocol.TreeNode
	// current indexes the node of the latest step.
	current int
	// folded is the number of nodes after the latest fold.
	folded int
}

func (t *tree) hasRoom() bool { return len(t.nodes) < t.folded+recentNodes }

func (t *tree) observe(step int64, e trace.Event, branches int) {
	if len(t.nodes) == 0 {
		t.nodes = []protocol.TreeNode{{Parent: -1, ID: 1, Split: -1, Ended: -1}}
		t.folded = recentNodes
	}
	if e.Node > t.nodes[len(t.nodes)-1].ID {
		t.climb(e.Parent)
		if !t.hasRoom() {
			t.fold()
		}
		t.nodes = append(t.nodes, protocol.TreeNode{Parent: t.current, ID: e.Node, Entered: step, Split: -1, Ended: -1})
		t.current = len(t.nodes) - 1
	}
	t.climb(e.Node)
	node := &t.nodes[t.current]
	switch e.Kind {
	case trace.Split:
		if node.Split < 0 {
			node.Split, node.Rule, node.Factor, node.Branches = step, e.Rule, e.Factor, branches
		}
	case trace.Fail:
		node.Ended, node.Solved = step, false
	case trace.Found:
		node.Ended, node.Solved = step, true
	default:
	}
}

// climb moves up to the node with the given ID. IDs grow downward.
func (t *tree) climb(id int64) {
	for t.current > 0 && t.nodes[t.current].ID > id {
		t.current = t.nodes[t.current].Parent
	}
}

// fold drops the old nodes that lead to no recent one, and counts each at its
// nearest ancestor that stays.
func (t *tree) fold() {
	keep := make([]bool, len(t.nodes))
	for i := len(t.nodes) - 1; i >= 0; i-- {
		keep[i] = keep[i] || i >= len(t.nodes)-recentNodes
		if parent := t.nodes[i].Parent; keep[i] && parent >= 0 {
			keep[parent] = true
		}
	}
	kept := make([]protocol.TreeNode, 0, len(t.nodes))
	home := make([]int, len(t.nodes)) // where each node, or its count, went
	for i, node := range t.nodes {
		if !keep[i] {
			home[i] = home[node.Parent]
			kept[home[i]].Hidden += node.Hidden + 1
			continue
		}
		if node.Parent >= 0 {
			node.Parent = home[node.Parent]
		}
		home[i], kept = len(kept), append(kept, node)
	}
	t.nodes, t.current, t.folded = kept, home[t.current], len(kept)
}
