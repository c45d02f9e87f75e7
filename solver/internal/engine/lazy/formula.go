package lazy

import (
	"slices"
	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/internal/show/learning"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// formula is the rules of 3-SAT. The choice 2v makes variable v true, and 2v+1 false.
type formula struct {
	*state
	// others has, for each choice, the rest of each clause that it works against: two by two, the
	// choices that would falsify it. A shorter clause is filled up with one that is always made.
	others groups.Groups
	// weight estimates how much each choice would force, and toll how much its opposite would,
	// as far as that is still needed.
	weight, toll []float32
	// gained is the yield of the last narrowing, and clash the choices that ended it.
	gained float32
	clash  [3]int32
}

// Suits reports whether a formula is for Satisfy: it is large, has two or three literals in
// each clause, and at least three clauses of three for each variable.
func Suits(in *problem.Instance) bool {
	const small = 80
	n := len(in.Names)
	if n <= small || slices.ContainsFunc(in.Clauses, func(c []int) bool { return len(c) > 3 || !distinct(c) }) {
		return false
	}
	// With fewer it may be long and thin, which the matrix sweeps, or have a small dual.
	wide := 0
	for _, clause := range in.Clauses {
		wide += len(clause) - 2
	}
	return wide >= 3*n
}

func distinct(clause []int) bool {
	for i, l := range clause {
		if against(l)>>1 == against(clause[(i+1)%len(clause)])>>1 {
			return false
		}
	}
	return true
}

// against returns the choice that makes a literal false.
func against(literal int) int32 {
	if literal > 0 {
		return int32(2*literal - 1)
	}
	return int32(-2*literal - 2)
}

// Satisfy returns an index into the colors of each variable of a formula that Suits, or nil.
func Satisfy(run *trace.Run, in *problem.Instance) []int {
	n := len(in.Names)
	s := newSearch(run, in, n, func(v int) int { return v }, 0b11)
	f := &formula{state: &s.state, weight: make([]float32, 2*n), toll: make([]float32, 2*n+2)}
	s.rules, s.open = f, append(s.open, 0b01)
	f.others.Fill(2*n, func(add func(choice, other int32)) {
		for _, clause := range in.Clauses {
			choices := [3]int32{against(clause[0]), against(clause[1]), int32(2 * n)}
			if len(clause) == 3 {
				choices[2] = against(clause[2])
			}
			for i := range clause {
				add(choices[i], choices[(i+1)%3])
				add(choices[i], choices[(i+2)%3])
			}
		}
	})
	if s.pin(func(v int) int { return slices.Index(in.Colors(0), in.Pins[v]) }) {
		s.decide(n, nil)
	}
	return s.solution
}

// A choice is made, avoided or still open.
const made, avoided, free = 1, 2, 3

func (s *formula) status(choice int32) uint8 {
	const table = made<<2 | avoided<<4 | free<<6 | avoided<<10 | made<<12 | free<<14
	return uint8(uint32(table)>>(uint32(choice&1)<<3|uint32(s.open[choice>>1]&3)<<1)) & 3
}

var bothFree = [16]float32{free<<2 | free: 1}

func (s *formula) narrow(v int32, to colors) bool {
	const forcing = 1<<(made<<2|made) | 1<<(made<<2|free) | 1<<(free<<2|made)
	end, gained := s.begin(v, to), float32(0)
	for s.followed = 0; s.followed < end; {
		u := s.forced[s.followed]
		choice := 2*u + int32(s.open[u]>>1)
		others := s.others.Of(choice)
		s.followed, s.work = s.followed+1, s.work+len(others)
		for i := 1; i < len(others); i += 2 {
			p, q := others[i-1], others[i]
			both := (s.status(p)<<2 | s.status(q)) & 15
			if gained += float32(s.toll[p] * s.toll[q] * bothFree[both]); uint32(forcing)>>both&1 == 0 {
				continue
			}
			switch both {
			case made<<2 | made:
				s.clash = [3]int32{choice, p, q}
				return false
			case made<<2 | free:
				p = q
			}
			s.open[p>>1], s.trail[s.lost], s.forced[end] = 2>>(p&1), p>>1<<3|1<<(p&1), p>>1
			s.lost, end = s.lost+1, end+1
		}
	}
	s.gained = gained
	return to != 0
}

func (s *formula) yield(int) float32 { return s.gained }

func (s *formula) promise(v int32) float32 { return s.weight[2*v] * s.weight[2*v+1] }

func (s *formula) weigh(live []int32) {
	// forcing is how much more a choice weighs for a clause with just one other literal.
	const forcing, least = 3.3, 0.1
	for choice := range s.toll {
		s.toll[choice] = [4]float32{made: forcing, free: 1}[s.status(int32(choice))]
	}
	for range 2 {
		total := float32(1e-6)
		for _, v := range live {
			for choice := 2 * v; choice < 2*v+2; choice++ {
				others, sum := s.others.Of(choice), float32(0)
				for i := 1; i < len(others); i += 2 {
					sum += float32(s.toll[others[i-1]] * s.toll[others[i]])
				}
				s.weight[choice], total = sum, total+sum
				s.work += len(others) / 2
			}
		}
		scale := float32(2*len(live)) / total
		for _, v := range live {
			s.toll[2*v], s.toll[2*v+1] = float32(s.weight[2*v+1]*scale)+least, float32(s.weight[2*v]*scale)+least
		}
	}
}

func (s *formula) explain(start int, cause learning.Cause, claim claimer) (steps []learning.Step, clash learning.Step) {
	claims := func(choices ...int32) (list []learning.Claim) {
		for _, c := range choices {
			if int(c) < len(s.weight) {
				list = append(list, claim(c>>1, 1<<(c&1), true))
			}
		}
		return list
	}
	later := s.forced[:s.lost-start]
	for i, v := range later {
		if s.open[v] == 0 {
			return nil, learning.Step{Cause: learning.LastColor, Because: []learning.Claim{claim(v, 1, false)}}
		}
		step := learning.Step{Claim: claim(v, s.open[v], true), Cause: cause}
		earlier := func(c int32) bool { return s.status(c) == made && !slices.Contains(later[i:], c>>1) }
		for others := range slices.Chunk(s.others.Of(2*v+int32(s.open[v]&1)), 2) {
			if i > 0 && earlier(others[0]) && earlier(others[1]) {
				step.Because = claims(others...)
			}
		}
		steps, cause = append(steps, step), learning.Given
	}
	return steps, learning.Step{Cause: learning.Given, Because: claims(s.clash[:]...)}
}
