package drat

import (
	"encoding/binary"
	"slices"
)

// propagator holds clauses, and all that follows from them by unit propagation.
// Removing a clause takes back no such consequence, which is sound.
type propagator struct {
	variables int
	// holds and watchers are indexed by slot. A clause is watched at its first two literals.
	holds    []bool
	watchers [][]*clause
	trail    []int32
	// contradiction says that propagation has made a clause false.
	contradiction bool
	// byKey finds the clauses that a proof has added.
	byKey map[string][]*clause
}

type clause struct {
	literals []int32
	removed  bool
}

func slot(l int32) int32 { return max(2*l, 1-2*l) }

func newPropagator(f *Formula) *propagator {
	p := &propagator{
		variables: f.Variables, holds: make([]bool, 2*f.Variables+2), watchers: make([][]*clause, 2*f.Variables+2), byKey: map[string][]*clause{},
	}
	for rest := f.Literals; len(rest) > 0; {
		end := slices.Index(rest, 0)
		p.attach(&clause{literals: distinct(rest[:end])})
		rest = rest[end+1:]
	}
	return p
}

func distinct(literals []int32) []int32 {
	slices.Sort(literals)
	return slices.Compact(literals)
}

func key(literals []int32) string {
	var text []byte
	for _, l := range literals {
		text = binary.AppendVarint(text, int64(l))
	}
	return string(text)
}

func (p *propagator) add(literals []int32) {
	c := &clause{literals: distinct(literals)}
	k := key(c.literals)
	p.byKey[k] = append(p.byKey[k], c)
	p.attach(c)
}

// remove drops a clause that the proof has added. Keeping any other does no harm.
func (p *propagator) remove(literals []int32) {
	k := key(distinct(literals))
	if same := p.byKey[k]; len(same) > 0 {
		if same[0].removed, p.byKey[k] = true, same[1:]; len(same) == 1 {
			delete(p.byKey, k)
		}
	}
}

func (p *propagator) attach(c *clause) {
	open := 0
	for i, l := range c.literals {
		if !p.holds[slot(-l)] {
			c.literals[open], c.literals[i] = l, c.literals[open]
			open++
		}
	}
	switch open {
	case 0:
		p.contradiction = true
	case 1:
		p.contradiction = p.contradiction || !p.assume(c.literals[:1], 1)
	default:
		for _, l := range c.literals[:2] {
			p.watchers[slot(l)] = append(p.watchers[slot(l)], c)
		}
	}
}

// implies reports whether denying a clause leads to a false one.
func (p *propagator) implies(literals []int32) bool {
	before := len(p.trail)
	implied := p.contradiction || !p.assume(literals, -1)
	for _, l := range p.trail[before:] {
		p.holds[slot(l)] = false
	}
	p.trail = p.trail[:before]
	return implied
}

// assume makes some literals true, or with sign -1 false, and propagates. It reports
// false at a contradiction.
func (p *propagator) assume(literals []int32, sign int32) bool {
	next := len(p.trail)
	for _, l := range literals {
		if !p.set(sign * l) {
			return false
		}
	}
	for ; next < len(p.trail); next++ {
		if !p.visit(-p.trail[next]) {
			return false
		}
	}
	return true
}

func (p *propagator) set(l int32) bool {
	if p.holds[slot(-l)] {
		return false
	}
	if !p.holds[slot(l)] {
		p.holds[slot(l)], p.trail = true, append(p.trail, l)
	}
	return true
}

// visit looks at the clauses that watch a literal which has become false.
func (p *propagator) visit(falsified int32) (consistent bool) {
	consistent = true
	p.watchers[slot(falsified)] = slices.DeleteFunc(p.watchers[slot(falsified)], func(c *clause) bool {
		if c.removed || !consistent {
			return c.removed
		}
		literals := c.literals
		if literals[0] == falsified {
			literals[0], literals[1] = literals[1], falsified
		}
		if p.holds[slot(literals[0])] {
			return false
		}
		for i, l := range literals[2:] {
			if !p.holds[slot(-l)] {
				literals[1], literals[2+i] = l, falsified
				p.watchers[slot(l)] = append(p.watchers[slot(l)], c)
				return true
			}
		}
		consistent = p.set(literals[0])
		return false
	})
	return consistent
}
