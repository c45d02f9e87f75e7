package learn

import (
	"math/bits"
	"slices"
	"strconv"

	"tricolor/solver/problem"
)

// proof is the steps of a DRAT proof, each ended by added or removed. A nil proof records nothing.
type proof struct {
	steps []lit
	// fixed is how many of the lits that hold for good have been written as clauses.
	fixed int
}

const added, removed = ^lit(0), ^lit(1)

func (p *proof) add(clause []lit) {
	if p != nil {
		p.steps = append(append(p.steps, clause...), added)
	}
}

func (p *proof) remove(clause []lit) {
	if p != nil {
		p.steps = append(append(p.steps, clause...), removed)
	}
}

// fix writes the lits that hold without any guess, so that their reasons can be removed.
func (p *proof) fix(trail []lit) {
	for ; p != nil && p.fixed < len(trail); p.fixed++ {
		p.add(trail[p.fixed : p.fixed+1])
	}
}

// Proof returns, after a refutation, the items that were given the first colors in
// turn, and the text of a DRAT proof.
func (s *Search) Proof() (clique []int, text []byte) {
	var lemmas proof
	if s.graph != nil {
		for _, v := range s.graph.fixed {
			clique = append(clique, s.item(v))
		}
		for _, members := range s.graph.full {
			lemmas.addCovers(s.graph, members)
		}
	}
	number := s.numbers()
	return clique, append(s.record.appendText(lemmas.appendText(nil, number), number), "0\n"...)
}

// numbers returns, for each bit, its variable in the direct encoding of the whole input.
func (s *Search) numbers() []int {
	in, f := s.input, s.formula
	first, number := make([]int, in.Items()+1), make([]int, f.bits)
	for item := range in.Items() {
		first[item+1] = first[item] + len(in.Colors(item))
	}
	for v := range f.variables() {
		for i, c := range f.choicesOf(v) {
			if number[c.bit()] = first[s.item(v)] + s.color(v, i) + 1; in.Kind == problem.SAT {
				number[c.bit()] = v + 1
			}
		}
	}
	return number
}

func (p *proof) appendText(text []byte, number []int) []byte {
	for rest := p.steps; len(rest) > 0; {
		end := slices.IndexFunc(rest, func(l lit) bool { return l >= removed })
		if rest[end] == removed {
			text = append(text, "d "...)
		}
		for _, l := range rest[:end] {
			text = append(strconv.AppendInt(text, int64(number[l.bit()]*(1-2*int(l&1))), 10), ' ')
		}
		text, rest = append(text, "0\n"...), rest[end+1:]
	}
	return text
}

// mostPigeons is the largest clique whose covers a proof derives, as that takes n·2ⁿ⁻¹ steps.
const mostPigeons = 10

// addCovers derives the covers of a clique by the pigeonhole principle: for any set of j
// colors, one of the first j+1 members takes a color outside it. That follows from the
// same for the smaller sets, by trying each color of the set on member j+1.
func (p *proof) addCovers(e *graphEncoding, members []int) {
	places := e.places(members)
	outside := func(set uint) (clause []lit) {
		for color, choices := range places {
			for _, c := range choices {
				if set>>color&1 == 0 && slices.Contains(members[:bits.OnesCount(set)+1], int(e.owner[c.bit()])) {
					clause = append(clause, c)
				}
			}
		}
		return clause
	}
	all := uint(1)<<len(members) - 1
	for set := uint(1); set < all; set++ {
		clause := outside(set)
		var cases [][]lit
		for color, choices := range places {
			for _, c := range choices {
				if set>>color&1 == 1 && int(e.owner[c.bit()]) == members[bits.OnesCount(set)] {
					cases = append(cases, append(slices.Clip(clause), c.not()))
					p.add(cases[len(cases)-1])
				}
			}
		}
		p.add(clause)
		for _, done := range cases {
			p.remove(done)
		}
	}
	for set := uint(1); set < all; set++ {
		if bits.OnesCount(set) < len(members)-1 {
			p.remove(outside(set))
		}
	}
}
