package csp

import "fmt"

// eliminate is Lemma 2. A variable has only the colors p and q. It can be
// colored last unless a neighbor of p and a neighbor of q are both in use, so
// constraints between all such neighbors replace it. A neighbor of both is
// constrained with itself, and goes.
func (in *instance) eliminate(p, q pair) {
	in.withdraw(eliminated, p)
	left, right := in.left, in.right[:len(in.left)]
	rowP, rowQ := in.row(p)[:len(left)], in.row(q)[:len(left)]
	for i, open := range in.live[:len(left)] {
		a, b := rowP[i]&open, rowQ[i]&open
		left[i], right[i] = a&^b, b&^a
		in.dirty[i] |= a | b
		for both := a & b; both != 0; both &= both - 1 {
			in.avoid(lowest(i, both))
		}
	}
	if in.withColors[0] == 0 {
		in.constrainAll(left, right)
		in.constrainAll(right, left)
	}
}

// constrainAll adds to the row of each pair in from every pair of another
// variable in to.
func (in *instance) constrainAll(from, to pairSet) {
	for i, w := range from {
		for ; w != 0; w &= w - 1 {
			p := lowest(i, w)
			row := in.writableRow(p)
			row.addAll(to)
			row.removeVariable(p.variable())
		}
	}
}

func whyEliminate(in *instance, p, q pair) (string, []pair) {
	text := fmt.Sprintf("%s can only be %s or %s. ", in.variableName(p), in.colorName(p), in.colorName(q))
	if in.degree(p) == 0 || in.degree(q) == 0 {
		text += "Nothing forbids one of them, so it can leave and be colored last."
	} else {
		text += "It can leave and be colored last, if no color that forbids the one is used together with a color that forbids the other."
	}
	for both := range in.neighbors(p) {
		if in.constrains(q, both) {
			text += fmt.Sprintf(" %s forbids both, so it goes.", in.name(both))
			break
		}
	}
	return text, in.withNeighbors(p, q)
}

// liftEliminated gives a restored two-color variable a color that is still open.
func (in *instance) liftEliminated(v variable) pair {
	for p := range in.colors(v) {
		if !in.row(p).meets(in.chosen) {
			in.chosen.add(p)
			return p
		}
	}
	panic("csp: an eliminated variable has no color left")
}

func whyLiftEliminated(in *instance, p pair) string {
	return fmt.Sprintf("%s comes back with two colors. Nothing in use forbids %s, so take it.", in.variableName(p), in.name(p))
}
