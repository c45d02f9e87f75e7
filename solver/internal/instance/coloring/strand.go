package coloring

import "slices"

// In the edge problem, a splice removes an edge with its two ends, and identifies the
// edges that met there. Those form a strand, which runs between two ends that are left.

// SetSplices names the edges that Lemma 25 will remove, no two with an end in common.
func (g *Graph) SetSplices(edges []int) {
	g.spliceAt = make(map[int]int, 2*len(edges))
	for _, e := range edges {
		ends := g.Ends(e)
		g.spliceAt[ends[0]], g.spliceAt[ends[1]] = e, e
	}
}

// ToSplice reports whether e is one of the edges given to SetSplices.
func (g *Graph) ToSplice(e int) bool {
	splice, ok := g.spliceAt[g.Ends(e)[0]]
	return ok && splice == e
}

// Spliced reports whether a vertex of the input has gone with a splice.
func (g *Graph) Spliced(end int) bool {
	splice, ok := g.spliceAt[end]
	return ok && !g.alive[splice]
}

// StrandEnds returns the two ends of the strand e, or none if it has closed up.
func (g *Graph) StrandEnds(e int) (ends []int) {
	for _, item := range g.Items(e) {
		for _, end := range g.input.Edges[item] {
			if !g.Spliced(end) {
				ends = append(ends, end)
			}
		}
	}
	return ends
}

// StrandName names a strand by its ends, as "a–b". Further strands between the same
// ends are "a–b′" and so on. Evident says that the ends alone tell which one is meant.
func (g *Graph) StrandName(e int) (name string, evident bool) {
	ends := g.StrandEnds(e)
	if len(ends) == 0 {
		return g.input.ItemName(g.Item(e)), false
	}
	name, evident = g.input.Names[ends[0]]+"–"+g.input.Names[ends[1]], true
	for f := range g.Neighbors(e) {
		if other := g.StrandEnds(f); slices.Contains(other, ends[0]) && slices.Contains(other, ends[1]) {
			if evident = false; f < e {
				name += "′"
			}
		}
	}
	return name, evident
}
