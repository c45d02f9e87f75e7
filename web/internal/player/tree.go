package player

import (
	"fmt"
	"math"
	"slices"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// The player's tree is drawn in an SVG of this width. A tree's height follows its depth.
const (
	treeWidth     = 320
	treeMargin    = 14
	levelHeight   = 34
	maxTreeHeight = 120
)

// Tree is a search tree as web/html/tree.html shows it.
type Tree struct {
	Box   string     `json:"box"`
	Nodes []treeNode `json:"nodes"`
	Label string     `json:"label"`
	// Note says what is left out.
	Note string `json:"note"`
	// leaves counts those drawn that the search reaches, and untried the others.
	leaves, untried int64
}

type treeNode struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Radius float64 `json:"r"`
	// Edge is the path from the parent.
	Edge string `json:"edge"`
	// Sign is the path of a cross or a check mark, which tell ends apart without color.
	Sign string `json:"sign"`
	// State is "ahead", "open", "failed", "solved" or "untried".
	State   string `json:"state"`
	Current bool   `json:"current"`
	OnPath  bool   `json:"onPath"`
	Folded  bool   `json:"folded"`
	Factor  string `json:"factor"`
	Tip     string `json:"tip"`
	// Step is where a click leads, counted from 1.
	Step int64 `json:"step"`
}

// DrawTree draws a search tree as it is at a step, whose node has the ID current.
func DrawTree(nodes []protocol.TreeNode, at, current int64, width float64) Tree {
	nodes = withUntried(nodes)
	column, depth, leaves, levels := arrange(nodes)
	dx := min((width-2*treeMargin)/max(leaves, 1), 72)
	dy := min(levelHeight, maxTreeHeight/max(levels, 1))
	radius := min(max(min(dx*0.4, dy*0.3), 1.5), 7)
	roomy := dx >= 24 && dy >= 14
	model := Tree{
		Box:   fmt.Sprintf("0 0 %.0f %.0f", width, levels*dy+2*treeMargin),
		Nodes: make([]treeNode, len(nodes)),
	}
	var seen, hidden int64
	for i, node := range nodes {
		n := &model.Nodes[i]
		*n = describeNode(node, at)
		n.X, n.Y = tenths(width/2+(column[i]-(leaves-1)/2)*dx), tenths(treeMargin+depth[i]*dy)
		n.Radius, n.Current = tenths(radius), node.ID == current
		if node.Parent >= 0 {
			parent := model.Nodes[node.Parent]
			n.Edge = fmt.Sprintf("M%g %gL%g %g", parent.X, parent.Y, n.X, n.Y)
		}
		n.Sign = sign(n.State, n.X, n.Y, n.Radius*0.45)
		if !roomy && !n.Current {
			n.Factor = ""
		}
		for j := i; n.Current && j >= 0; j = nodes[j].Parent {
			model.Nodes[j].OnPath = true
		}
		if hidden += node.Hidden; node.Entered <= at && node.ID != untried {
			seen++
		}
		switch {
		case node.ID == untried:
			model.untried++
		case node.Hidden == 0 && !slices.ContainsFunc(nodes[i+1:], func(c protocol.TreeNode) bool { return c.Parent == i && c.ID != untried }):
			model.leaves++
		}
	}
	model.Label = "Search tree with " + shell.Count(seen+hidden, "node", "nodes") + " so far"
	if hidden > 0 {
		model.Note = "Showing a part: " + shell.Count(hidden, "earlier node is", "earlier nodes are") + " folded into the ringed ones."
	}
	return model
}

// untried is the ID of a branch that the search has not gone into.
const untried = -1

// withUntried adds a leaf for each such branch, unless the tree is crowded.
func withUntried(nodes []protocol.TreeNode) []protocol.TreeNode {
	const crowded = 60
	if len(nodes) > crowded {
		return nodes
	}
	var out []protocol.TreeNode
	var add func(i, parent int)
	add = func(i, parent int) {
		node, place := nodes[i], len(out)
		node.Parent = parent
		out = append(out, node)
		missing := min(node.Branches, maxBranches)
		for child := i + 1; child < len(nodes); child++ {
			if nodes[child].Parent == i {
				add(child, place)
				missing--
			}
		}
		for range missing {
			out = append(out, protocol.TreeNode{Parent: place, ID: untried, Entered: node.Split, Split: -1, Ended: -1})
		}
	}
	if len(nodes) > 0 {
		add(0, -1)
	}
	return out
}

func sign(state string, x, y, r float64) string {
	switch state {
	case "failed":
		return fmt.Sprintf("M%.1f %.1fl%.1f %.1[3]fm0 -%.1[3]fl-%.1[3]f %.1[3]f", x-r, y-r, 2*r)
	case "solved":
		return fmt.Sprintf("M%.1f %.1fl%.1f %.1[3]fl%.1f -%.1[4]f", x-1.1*r, y, 0.8*r, 1.5*r)
	}
	return ""
}

func tenths(x float64) float64 { return math.Round(x*10) / 10 }

// arrange gives each leaf a column of its own, and centers each parent over its children.
func arrange(nodes []protocol.TreeNode) (column, depth []float64, leaves, levels float64) {
	column, depth = make([]float64, len(nodes)), make([]float64, len(nodes))
	last := make([]int, len(nodes))
	for i, node := range nodes {
		if node.Parent >= 0 {
			depth[i], last[node.Parent] = depth[node.Parent]+1, i
			levels = max(levels, depth[i])
		}
		if i+1 == len(nodes) || nodes[i+1].Parent != i {
			column[i] = leaves
			leaves++
		}
	}
	for i := len(nodes) - 1; i >= 0; i-- {
		if last[i] > 0 {
			column[i] = (column[i+1] + column[last[i]]) / 2
		}
	}
	return column, depth, leaves, levels
}

func describeNode(node protocol.TreeNode, at int64) treeNode {
	n := treeNode{State: "open", Step: node.Entered + 1, Folded: node.Hidden > 0}
	n.Tip = "Step " + shell.Whole(n.Step)
	switch ended := node.Ended >= 0 && node.Ended <= at; {
	case node.Entered > at:
		n.State = "ahead"
	case node.ID == untried:
		n.State, n.Tip = "untried", "A branch not yet tried"
	case ended && node.Solved:
		n.State, n.Tip = "solved", n.Tip+": solved"
	case ended:
		n.State, n.Tip = "failed", n.Tip+": dead end"
	}
	if node.Split >= 0 && node.Split <= at {
		n.Tip += ", " + node.Rule.Title()
		if node.Factor == 1 {
			n.Tip += ", where at most one branch survives"
		} else if node.Factor > 0 {
			n.Factor = shell.Number(node.Factor, 2)
			n.Tip += ", work factor " + shell.Number(node.Factor, 4)
		}
	}
	return n
}
