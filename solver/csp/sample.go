package csp

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

// sampleColors is Corollary 3. Each trial keeps four random colors of every
// variable and applies Theorem 1.
func sampleColors(run *trace.Run, p *Problem, rng *rand.Rand, trials int) (colors []int, ok bool) {
	expected := 1.0
	for _, d := range p.Colors {
		expected *= max(1, float64(d)/slots)
	}
	s := newSolver(run)
	defer s.release()
	in, trial := &s.root, 0
	ok = repeat(run, trials, expected, func() bool {
		trial++
		run.Count(trace.Corollary3)
		run.Descend()
		defer run.Ascend()
		run.Survived()
		kept := sample(p, rng)
		if !s.domain.load(in, kept.problem(p), slots) {
			return false
		}
		if run.Observed() {
			kept.show(in, p, trial)
		}
		if !s.solveRoot(in, s.byRules) {
			return false
		}
		colors = s.domain.solution(in)
		for v, c := range colors {
			colors[v] = kept[v][c]
		}
		return true
	})
	return colors, ok
}

// selection lists the colors that each variable keeps, in order.
type selection [][]int

func sample(p *Problem, rng *rand.Rand) selection {
	kept := make(selection, len(p.Colors))
	for v, d := range p.Colors {
		kept[v] = rng.Perm(d)[:min(d, slots)]
		slices.Sort(kept[v])
	}
	return kept
}

// problem restricts p to the kept colors.
func (kept selection) problem(p *Problem) *Problem {
	small := &Problem{Label: p.label}
	for _, colors := range kept {
		small.Colors = append(small.Colors, len(colors))
	}
	for _, c := range p.Constraints {
		a, b := slices.Index(kept[c[0].Var], c[0].Color), slices.Index(kept[c[1].Var], c[1].Color)
		if a >= 0 && b >= 0 {
			small.Constraints = append(small.Constraints, [2]Pair{{c[0].Var, a}, {c[1].Var, b}})
		}
	}
	return small
}

// show gives the loaded restriction the names and dots of p, and shows it.
func (kept selection) show(in *instance, p *Problem, trial int) {
	var whole domain
	whole.number(p)
	for v, colors := range kept {
		whole.owner = append(whole.owner, int32(v))
		for i, c := range colors {
			in.Origin[variable(v).Slot(i)] = whole.index(Pair{v, c})
		}
	}
	in.Labels = whole.labels(p)
	text := fmt.Sprintf("Trial %d. Each variable keeps four of its colors, picked at random, and the four-color algorithm decides what is left.", trial)
	in.ShowLoaded(trace.Event{Kind: trace.Enter, Rule: trace.Corollary3, Child: trial - 1}, text,
		func() *trace.State { return matrixview.Keeping(p.State(), kept) })
}
