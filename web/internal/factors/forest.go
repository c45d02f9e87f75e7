package factors

import "math"

// Crowd is the worst surroundings of a leaf of the bushy forest, as in Lemma 22.
// The leaf's edges lead to vertices of degree four or more, and theirs to trees
// of degree-three vertices.
type Crowd struct {
	// LeafEdges leave the forest at each leaf, and OnwardEdges go on from each
	// of their ends.
	LeafEdges, OnwardEdges int
	// TreeSize is the number of vertices in each tree.
	TreeSize int
}

// WorstCrowd has the greatest numbers that a maximal forest and Lemma 21 allow.
func WorstCrowd() Crowd { return Crowd{LeafEdges: 2, OnwardEdges: 3, TreeSize: 7} }

// TreeEdges returns how many edges leave a tree: three at each vertex, less both
// ends of the tree's own edges.
func (c Crowd) TreeEdges() int { return 3*c.TreeSize - 2*(c.TreeSize-1) }

// PerLeaf returns the number of vertices outside the forest for each leaf, as a
// fraction in lowest terms.
func (c Crowd) PerLeaf() (numerator, denominator int) {
	numerator, denominator = c.LeafEdges*(c.TreeEdges()+c.OnwardEdges*c.TreeSize), c.TreeEdges()
	divisor := numerator
	for rest := denominator; rest != 0; {
		divisor, rest = rest, divisor%rest
	}
	return numerator / divisor, denominator / divisor
}

// Mix has a number for each class of vertices in Theorem 2: the roots of the
// bushy forest (p), its other inner vertices (q), its leaves (r), their neighbors
// (s), and the rest (t).
type Mix [5]float64

// Costs returns the factor by which one vertex of each class multiplies the time.
func Costs(lambda float64) Mix {
	return Mix{3, 2, 1, lambda, math.Pow(3*lambda*lambda*lambda, 1.0/7)}
}

// NewMix returns the classes that go with p roots and q other inner vertices.
// Spare is the share of leaves beyond the fewest possible. For each leaf, near
// vertices are in s, and outside vertices in s and t together.
func NewMix(p, q, spare, near, outside float64) Mix {
	r := (4*p + 2*q) * (1 + spare)
	return Mix{p, q, r, near * r, (outside - near) * r}
}

// Vertices returns the size of all classes together.
func (m Mix) Vertices() float64 { return m[0] + m[1] + m[2] + m[3] + m[4] }

// Base returns the cost per vertex.
func (m Mix) Base(lambda float64) float64 {
	total := 0.0
	for class, cost := range Costs(lambda) {
		total += m[class] * math.Log(cost)
	}
	return math.Exp(total / m.Vertices())
}

// WorstForest is the cost per vertex in Theorem 2. It is greatest with as few
// leaves and as many other vertices as the limits allow, and with only roots or
// only other inner vertices.
func WorstForest(lambda float64) float64 {
	numerator, denominator := WorstCrowd().PerLeaf()
	near, outside := float64(WorstCrowd().LeafEdges), float64(numerator)/float64(denominator)
	return max(NewMix(1, 0, 0, near, outside).Base(lambda), NewMix(0, 1, 0, near, outside).Base(lambda))
}
