package explore

import (
	"fmt"
	"math"
	"strconv"

	"tricolor/web/internal/shell"
)

// drops are the sliders for a branching in two.
type drops struct{ left, right Slider }

func newDrops(left, right int) drops {
	return drops{slider("left", "Left drop", 1, left, 5), slider("right", "Right drop", 1, right, 5)}
}

func (d drops) are(a, b int) bool {
	return d.left.Value == a && d.right.Value == b || d.left.Value == b && d.right.Value == a
}

// splits reports whether a problem is large enough to branch on.
func (d drops) splits(size int) bool { return size >= max(d.left.Value, d.right.Value) }

// leaves counts the leaves of the recursion tree, for each size up to the largest.
func (d drops) leaves(largest int) []float64 {
	counts := make([]float64, largest+1)
	for size := range counts {
		if counts[size] = 1; d.splits(size) {
			counts[size] = counts[size-d.left.Value] + counts[size-d.right.Value]
		}
	}
	return counts
}

// tree is the recursion tree of a branching, with each problem at the height of its size.
type tree struct {
	drops
	size Slider
}

func newTree() *tree { return &tree{newDrops(1, 1), slider("size", "Size", 5, 5, 12)} }

func (t *tree) Handle(in shell.Input) bool { return slide(in, &t.left, &t.right, &t.size) }

func (t *tree) View() View {
	// The stretch is a multiple of every drop, so that the growth over it is even.
	const stretch = 120
	n, a, b, leaves := t.size.Value, t.left.Value, t.right.Value, t.leaves(2*stretch)
	count := func(size int) string { return shell.Number(leaves[size], 0) }
	return View{
		Diagram: t.draw(leaves), Sliders: []Slider{t.left.plain(), t.right.plain(), t.size.plain()},
		Result: fmt.Sprintf("%s + %s = %s leaves", count(n-a), count(n-b), count(n)),
		Remark: fmt.Sprintf("Size %d has the leaves of size %d and of size %d. Going on from size %d to %d, each unit of size multiplies the leaves by %s.",
			n, n-a, n-b, stretch, 2*stretch, fixed(math.Pow(leaves[2*stretch]/leaves[stretch], 1.0/stretch), 4)),
		Goal:    fmt.Sprintf("Grow the tree to size %d, and set the drops to 2 and 3.", t.size.Max),
		Reached: t.are(2, 3) && n == t.size.Max,
	}
}

func (t *tree) draw(leaves []float64) *Diagram {
	const from, to, top, bottom = 34, width - 46, 30, 234
	n := t.size.Value
	y := func(size int) float64 { return bottom - (bottom-top)*float64(size)/float64(n) }
	d := newDiagram(244, "The recursion tree, with the number of leaves for each size.")
	d.label("small start", point{2, 9}, "size")
	d.label("small end", point{width - 2, 9}, "leaves")
	for size := range n + 1 {
		class := "end small" + when(size == n, "strong") + when(size == n-t.right.Value, "second") + when(size == n-t.left.Value, "first")
		d.add("rule", line(point{from - 6, y(size)}, point{to + 6, y(size)}))
		d.label(class, point{22, y(size)}, strconv.Itoa(size))
		d.label(class, point{width - 2, y(size)}, shell.Number(leaves[size], 0))
	}
	// Each leaf has a column. A subtree whose columns are too thin to see is drawn as its outline.
	column := (to - from) / leaves[n]
	radius := min(0.4*column, 4.5)
	var edges, outlines, tips []string
	var grow func(size int, left float64) point
	grow = func(size int, left float64) point {
		span := column * leaves[size]
		at := point{left + span/2, y(size)}
		switch {
		case !t.splits(size):
			tips = append(tips, circle(at, max(radius, 1)))
		case span < 2:
			outlines = append(outlines, line(at, point{left, y(0)}, point{left + span, y(0)})+"Z")
		default:
			first := size - t.left.Value
			edges = append(edges, line(grow(first, left), at, grow(size-t.right.Value, left+column*leaves[first])))
		}
		return at
	}
	root, left := point{(from + to) / 2, y(n)}, float64(from)
	for i, class := range []string{"first", "second"} {
		size := n - [2]int{t.left.Value, t.right.Value}[i]
		edges, outlines, tips = nil, nil, nil
		child := grow(size, left)
		d.add("branch "+class, append(edges, line(root, child))...)
		d.add("bar branch "+class, outlines...)
		d.add("bar "+class, tips...)
		left += column * leaves[size]
	}
	d.add("solid", circle(root, 4.5))
	return d
}
