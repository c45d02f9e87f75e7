package explore

import (
	"fmt"
	"strconv"

	"tricolor/web/internal/factors"
	"tricolor/web/internal/shell"
)

// crowd derives the 20/3 of Lemma 22. Each slider goes one past what the rules
// allow, to show which rule stops it.
type crowd struct{ leafEdges, onwardEdges, treeSize Slider }

func newCrowd() *crowd {
	worst := factors.WorstCrowd()
	return &crowd{
		slider("leaf", "Edges from a leaf", 1, 1, worst.LeafEdges+1),
		slider("onward", "Edges from a hub", 1, 1, worst.OnwardEdges+1),
		slider("clump", "Vertices in a clump", 1, 1, worst.TreeSize+1),
	}
}

func (c *crowd) Handle(in shell.Input) bool {
	return slide(in, &c.leafEdges, &c.onwardEdges, &c.treeSize)
}

func (c *crowd) View() View {
	now, worst := factors.Crowd{LeafEdges: c.leafEdges.Value, OnwardEdges: c.onwardEdges.Value, TreeSize: c.treeSize.Value}, factors.WorstCrowd()
	view := View{
		Diagram: drawCrowd(now), Sliders: []Slider{c.leafEdges.plain(), c.onwardEdges.plain(), c.treeSize.plain()},
		Result: fmt.Sprintf("%d + %[1]d × %d × %d/%d = %s per leaf", now.LeafEdges, now.OnwardEdges, now.TreeSize, now.TreeEdges(), fraction(now.PerLeaf())),
		Goal:   "Hang as many vertices on each leaf as the rules allow.", Reached: now == worst, Fault: true,
	}
	switch {
	case now.LeafEdges > worst.LeafEdges:
		view.Remark = fmt.Sprintf("Not possible: a leaf with %d neighbors outside would have taken them into the forest.", now.LeafEdges)
	case now.OnwardEdges > worst.OnwardEdges:
		view.Remark = fmt.Sprintf("Not possible: a hub with %d neighbors outside the forest would have become a new root.", now.OnwardEdges)
	case now.TreeSize > worst.TreeSize:
		view.Remark = fmt.Sprintf("Not possible: Lemma 21 would have broken up a clump of %d, with a cheap branching.", now.TreeSize)
	default:
		view.Fault = false
		view.Remark = fmt.Sprintf("Each leaf has %s, with %s going on from each. A clump of %d has %d loose ends, so each such edge holds %[3]d/%[4]d of a vertex.",
			shell.Count(now.LeafEdges, "hub", "hubs"), shell.Count(now.OnwardEdges, "edge", "edges"), now.TreeSize, now.TreeEdges())
	}
	return view
}

func fraction(numerator, denominator int) string {
	if denominator == 1 {
		return strconv.Itoa(numerator)
	}
	return fmt.Sprintf("%d/%d ≈ %s", numerator, denominator, fixed(float64(numerator)/float64(denominator), 2))
}

// drawCrowd draws three leaves, which at the worst fill a whole number of clumps.
func drawCrowd(c factors.Crowd) *Diagram {
	const leaves, from, to, leafY, hubY, clumpY = 3, 48, width - 2, 38, 100, 170
	worst, hubs := factors.WorstCrowd(), leaves*c.LeafEdges
	edges := hubs * c.OnwardEdges
	clumps := (edges + c.TreeEdges() - 1) / c.TreeEdges()
	d := newDiagram(206, "Three leaves of the forest, the hubs next to them, and the clumps next to those.")
	d.add("forest", box(point{0, 4}, width, leafY+12))
	for row, name := range []string{"leaves", "hubs", "clumps"} {
		d.label("start small", point{3, [3]float64{leafY, hubY, clumpY}[row]}, name)
	}
	leaf := func(i int) point { return point{spread(i, leaves, from, to), leafY} }
	hub := func(i int) point { return point{spread(i, hubs, from, to), hubY} }
	// A clump is a path, with two loose ends at each of its own ends and one elsewhere.
	places := clumps * (c.TreeSize + 1)
	member := func(clump, i int) point {
		return point{spread(2*(clump*(c.TreeSize+1)+i)+1, 2*places, from, to) + (to-from)/float64(4*places), clumpY}
	}
	for i := range hubs {
		d.add("wire"+when(c.LeafEdges > worst.LeafEdges, "fault"), line(leaf(i/c.LeafEdges), hub(i)))
	}
	for end := range clumps * c.TreeEdges() {
		at := member(end/c.TreeEdges(), min(max(end%c.TreeEdges()-1, 0), c.TreeSize-1))
		if end < edges {
			d.add("wire thin"+when(c.OnwardEdges > worst.OnwardEdges, "fault"), line(hub(end/c.OnwardEdges), at))
		} else {
			d.add("wire thin faded", line(at, at.plus(4*float64(end%c.TreeEdges()-c.TreeEdges()/2), 14)))
		}
	}
	for clump := range clumps {
		class := when(c.TreeSize > worst.TreeSize, "fault") + when((clump+1)*c.TreeEdges() > edges, "faded")
		d.add("branch second"+class, line(member(clump, 0), member(clump, c.TreeSize-1)))
		for i := range c.TreeSize {
			d.add("bar second"+class, circle(member(clump, i), min(0.36*(to-from)/float64(places), 6)))
		}
	}
	for i := range hubs {
		d.add("bar first", circle(hub(i), 8))
	}
	for i := range leaves {
		d.add("wire", line(leaf(i), leaf(i).toward(point{(from + to) / 2, -30}, 0.5)))
		d.add("solid", circle(leaf(i), 8))
	}
	if edges%c.TreeEdges() != 0 {
		d.label("small end", point{to, 198}, "The pale clump also hangs on other leaves.")
	}
	return d
}
