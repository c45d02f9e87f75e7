package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"tricolor/solver/internal/show/proofs"
	"tricolor/solver/internal/whynot/cases"
	"tricolor/solver/problem"
	"tricolor/solver/proof"
	"tricolor/solver/trace"
)

// ErrNoShortProof is Prove's answer for an instance that has no solution, when it
// finds no proof of that within its limits.
var ErrNoShortProof = errors.New("no short proof was found")

// mostCases is as many as a person can be asked to follow.
const mostCases = 32

// Prove returns a proof, short enough for a person to follow, that an instance has
// no solution. It has as few cases as a search of bounded length can find, and has
// passed [proof.Check]. The same instance always gives the same proof.
//
// The error is ErrSolvable if there is a solution. It wraps ErrNoShortProof if the
// part that [WhyNot] finds has over 100 items or an item with over 16 colors, if no
// proof of at most 32 cases is found, or if the fault is evident, as a loop is. If ctx
// ends first, the error wraps its cause.
//
// Of the options it reads only Observer, which sees the steps of the finished proof.
func Prove(ctx context.Context, in *problem.Instance, opts Options) (*proof.Proof, error) {
	if err := validate(in); err != nil {
		return nil, err
	}
	if o := findObstacle(in, false); o != nil {
		return nil, fmt.Errorf("%w, and none is needed: %s", ErrNoShortProof, o.reason)
	}
	core, err := WhyNot(ctx, in, Options{})
	if err != nil {
		return nil, err
	}
	p, err := findProof(trace.NewRun(ctx, nil), in, itemsAmong(in, core))
	if err != nil {
		return nil, err
	}
	if err := proof.Check(in, p); err != nil {
		return nil, fmt.Errorf("internal error: the proof that was found is wrong: %w", err)
	}
	if opts.Observer != nil {
		proofs.Show(trace.NewRun(ctx, opts.Observer), in, p)
	}
	return p, nil
}

// findProof keeps to the minimal unsolvable part, unless the rest saves a case.
func findProof(run *trace.Run, in *problem.Instance, core []int) (*proof.Proof, error) {
	if err := checkProofLimits(in, core); err != nil {
		return nil, err
	}
	best, limit := cases.Find(in, core, mostCases, run.Stopped), mostCases
	if best != nil {
		limit = best.Count() - 1
	}
	all := make([]int, in.Items())
	for item := range all {
		all[item] = item
	}
	if limit > 0 && len(all) > len(core) && checkProofLimits(in, all) == nil {
		best = cmp.Or(cases.Find(in, all, limit, run.Stopped), best)
	}
	switch {
	case run.Err() != nil:
		return nil, fmt.Errorf("no proof was found: %w", run.Err())
	case best == nil:
		return nil, fmt.Errorf("%w: all that were tried need more than %d cases", ErrNoShortProof, mostCases)
	}
	return best, nil
}

func checkProofLimits(in *problem.Instance, items []int) error {
	if len(items) > cases.MostItems {
		return fmt.Errorf("%w: the part that has no solution has %d %s, and the limit is %d",
			ErrNoShortProof, len(items), proofs.Items(in.Kind), cases.MostItems)
	}
	for _, item := range items {
		if n := len(in.Colors(item)); n > cases.MostColors {
			return fmt.Errorf("%w: %s has %d colors, and the limit is %d", ErrNoShortProof, in.ItemName(item), n, cases.MostColors)
		}
	}
	return nil
}

func itemsAmong(in *problem.Instance, refs []trace.Ref) (items []int) {
	wanted := rune(trace.VertexSort)
	if in.Kind == problem.Edge {
		wanted = trace.EdgeSort
	}
	for _, ref := range refs {
		if sort, item := ref.Split(); sort == wanted {
			items = append(items, item)
		}
	}
	return items
}
