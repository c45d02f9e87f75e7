// Package baseline holds the textbook algorithms that the paper is compared with.
// Each is as its source describes it, with none of the paper's reductions, and
// counts its nodes and leaves as the paper's engines do.
package baseline

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Algorithm names a rival algorithm.
type Algorithm string

// The algorithms, with their bounds for 3-coloring n vertices.
const (
	Backtracking Algorithm = "backtracking" // in input order: 3ⁿ
	DSATUR       Algorithm = "dsatur"       // Brélaz's order, most constrained vertex first
	Lawler       Algorithm = "lawler"       // a maximal independent set whose complement is bipartite: 1.4422ⁿ
	Restriction  Algorithm = "restriction"  // two random colors for each vertex, then 2-SAT: 1.5ⁿ expected
	Schoening    Algorithm = "schoening"    // Schöning's random walk: 1.5ⁿ expected
)

// All lists the algorithms.
func All() []Algorithm { return []Algorithm{Backtracking, DSATUR, Lawler, Restriction, Schoening} }

// Title returns the name to show for the algorithm.
func (a Algorithm) Title() string {
	return map[Algorithm]string{
		Backtracking: "Plain backtracking", DSATUR: "DSATUR", Lawler: "Lawler’s independent sets",
		Restriction: "Two random colors and 2-SAT", Schoening: "Schöning’s walk",
	}[a]
}

// OneSided reports whether the algorithm can only find solutions. Where there is
// none, its answer is Unknown.
func (a Algorithm) OneSided() bool { return a == Restriction || a == Schoening }

// Applies returns nil if the algorithm can run on an instance, and otherwise an
// error that says why not.
func (a Algorithm) Applies(in *problem.Instance) error {
	if in == nil {
		return errors.New("there is no instance")
	}
	if err := in.Validate(); err != nil {
		return err
	}
	switch {
	case !slices.Contains(All(), a):
		return fmt.Errorf("unknown algorithm %q: choose backtracking, dsatur, lawler, restriction or schoening", a)
	case (a == DSATUR || a == Lawler) && !in.Kind.IsGraph():
		return fmt.Errorf("%s: only for graphs", a.Title())
	case a == Lawler && !interchangeable(in):
		return fmt.Errorf("%s: only for graphs with no lists or pins", a.Title())
	case a == Lawler && in.PaletteSize() != 3:
		return fmt.Errorf("%s: only for three colors", a.Title())
	case a == Restriction && !binary(in):
		return fmt.Errorf("%s: only for constraints and clauses on at most two variables", a.Title())
	}
	return nil
}

// interchangeable reports whether a graph has the same colors everywhere.
func interchangeable(in *problem.Instance) bool {
	return len(in.ItemPins()) == 0 && in.HasPalette()
}

func binary(in *problem.Instance) bool {
	if in.Kind == problem.SAT {
		return !slices.ContainsFunc(in.Clauses, func(c []int) bool { return len(c) > 2 })
	}
	return in.Kind != problem.CSP || !slices.ContainsFunc(in.Constraints, func(c []problem.Choice) bool { return len(c) > 2 })
}

// Options are as in package solver.
type Options struct {
	Seed      uint64
	DropLoops bool
	// Trials limits a one-sided algorithm. With 0 it makes twenty times the number
	// that its bound expects, up to a million.
	Trials   int
	Progress func(problem.Stats)
}

// Solve runs an algorithm, with the contract of solver.Solve. The result's Engine
// is the algorithm's name. Each trial of a one-sided algorithm is one leaf.
func Solve(ctx context.Context, in *problem.Instance, a Algorithm, opts Options) (*problem.Result, error) {
	if err := a.Applies(in); err != nil {
		return nil, err
	}
	if opts.Trials < 0 {
		return nil, fmt.Errorf("the number of trials is %d, but cannot be negative", opts.Trials)
	}
	asked := in
	if opts.DropLoops {
		asked = in.WithoutLoops()
	}
	m, err := newModel(asked)
	if err != nil {
		return nil, err
	}
	m.run, m.rng, m.trials = trace.NewRun(ctx, nil), rand.New(rand.NewPCG(opts.Seed, 1)), opts.Trials
	m.run.Progress = opts.Progress
	search := map[Algorithm]func() bool{
		Backtracking: m.backtrack, DSATUR: m.dsatur, Lawler: m.lawler, Restriction: m.restrict, Schoening: m.walk,
	}[a]

	result := &problem.Result{Problem: in.Kind, Engine: problem.Engine(a), Status: problem.Unsolvable, Warnings: slices.Clone(in.Warnings)}
	result.Warnings = append(result.Warnings, prose.IgnoredLoops(len(in.Edges)-len(asked.Edges))...)
	switch {
	case !m.run.Stopped() && !m.hopeless && search():
		result.Status = problem.Solved
		if result.Values, err = m.values(in, asked); err != nil {
			return nil, fmt.Errorf("internal error: %s gave a wrong solution: %w", a, err)
		}
	case m.run.Err() != nil:
		result.Status, result.Reason = problem.Unknown, prose.WhyStopped(m.run.Err())
	}
	result.Stats = m.run.Stats()
	return result, nil
}

// child runs search as a new node of the search tree.
func (m *model) child(search func() bool) bool {
	if m.run.Stopped() {
		return false
	}
	m.guard.Enter()
	m.run.Descend()
	m.run.Survived()
	found := search()
	m.run.Ascend()
	return found
}

// repeat makes trials until one succeeds, or stops the run.
func (m *model) repeat(expected float64, trial func() bool) bool {
	trials := m.trials
	if trials == 0 {
		trials = int(min(20*math.Ceil(expected), 1e6))
	}
	for i := 0; i < trials && m.run.Err() == nil; i++ {
		if m.child(trial) {
			return true
		}
	}
	m.run.Stop(fmt.Errorf("no solution found in %s, which does not prove that there is none", prose.Count(trials, "random trial", "random trials")))
	return false
}
