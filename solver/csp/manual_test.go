package csp

import (
	"math/rand/v2"
	"testing"

	"tricolor/solver/trace"
)

// wander makes random moves, and tries every branch of each. It reports whether
// one leads to a solution, which it lifts with random choices and checks.
func wander(t *testing.T, p *Problem, seed uint64, path []int, made map[trace.Rule]int) bool {
	t.Helper()
	m, err := NewManual(p)
	if err != nil {
		t.Fatal(err)
	}
	rng := rand.New(rand.NewPCG(seed, 0))
	for taken := 0; !m.Dead(); {
		move, ok := m.Hint()
		for range 6 {
			rule := trace.Lemma2 + trace.Rule(rng.IntN(17))
			if moves := m.Moves(rule); len(moves) > 0 {
				move, ok = moves[rng.IntN(len(moves))], true
			}
		}
		if !ok {
			break
		}
		branch := 0
		if move.Branches > 1 && taken < len(path) {
			branch, taken = path[taken], taken+1
		} else if taken == len(path) {
			made[move.Rule]++
			if e, d := m.Explain(move); e.Rule != move.Rule || d.Text == "" || max(len(d.Branches), 1) != move.Branches {
				t.Fatalf("%+v is explained as %+v, %q", move, e, d.Text)
			}
			for i := 0; move.Branches > 1; i++ {
				if i == move.Branches || wander(t, p, seed, append(path[:taken:taken], i), made) {
					return i < move.Branches
				}
			}
		}
		m.Apply(move, branch)
	}
	e, _, applies := m.Finish()
	if applies == m.Dead() {
		t.Fatalf("no move is left, but the matching does not apply\n%s", text(p))
	}
	if e.Kind != trace.Found {
		return false
	}
	for open := m.Unwind(); open != nil; open = m.Unwind() {
		m.Lift(open[rng.IntN(len(open))])
	}
	checkSolution(t, p, m.Solution())
	return true
}

func TestMovesInAnyOrderGiveTheRightAnswer(t *testing.T) {
	made := map[trace.Rule]int{}
	for seed := range 150 * *soak {
		c := configurations[int(seed)%len(configurations)]
		for _, p := range []*Problem{plain(seed, 6, 1, 4), plain(seed, 4, 2, 6), sparse(seed, 5), c.surrounded(seed)} {
			if got := wander(t, p, seed, nil, made); got != solvable(p) {
				t.Fatalf("seed %d: solvable = %v, but brute force disagrees\n%s", seed, got, text(p))
			}
		}
	}
	for _, c := range configurations {
		if made[c.rule] == 0 {
			t.Errorf("%v was never the move", c.rule)
		}
	}
}
