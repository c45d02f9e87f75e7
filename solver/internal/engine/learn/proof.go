package learn

import (
	"strconv"

	"tricolor/solver/problem"
)

// proof is the text of a DRAT proof. A nil proof records nothing.
type proof struct {
	text []byte
	// number has, for each bit, its variable in the direct encoding of the whole input.
	number []int
	// fixed is how many of the lits that hold for good have been written as clauses.
	fixed int
}

func (p *proof) add(clause []lit) {
	if p == nil {
		return
	}
	for _, l := range clause {
		n := p.number[l.bit()]
		if l&1 == 1 {
			n = -n
		}
		p.text = append(strconv.AppendInt(p.text, int64(n), 10), ' ')
	}
	p.text = append(p.text, "0\n"...)
}

func (p *proof) remove(clause []lit) {
	if p != nil {
		p.text = append(p.text, "d "...)
		p.add(clause)
	}
}

// fix writes the lits that hold without any guess, so that their reasons can be removed.
func (p *proof) fix(trail []lit) {
	for ; p != nil && p.fixed < len(trail); p.fixed++ {
		p.add(trail[p.fixed : p.fixed+1])
	}
}

// Prove makes the search keep a proof. It must come before the first turn.
func (s *Search) Prove() {
	in, f := s.input, s.formula
	first := make([]int, in.Items()+1)
	for item := range in.Items() {
		first[item+1] = first[item] + len(in.Colors(item))
	}
	s.proof = &proof{number: make([]int, f.bits)}
	for v := range f.variables() {
		for i, c := range f.choicesOf(v) {
			if s.proof.number[c.bit()] = first[s.item(v)] + s.color(v, i) + 1; in.Kind == problem.SAT {
				s.proof.number[c.bit()] = v + 1
			}
		}
	}
}

// Proof returns, after a refutation, the items that were given the first colors in
// turn, and the steps of a DRAT proof.
func (s *Search) Proof() (clique []int, steps []byte) {
	for _, v := range s.clique {
		clique = append(clique, s.item(v))
	}
	return clique, append(s.proof.text, "0\n"...)
}
