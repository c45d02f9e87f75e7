package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"tricolor/solver/internal/whynot/core"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// ErrSolvable is WhyNot's answer for an instance that has a solution.
var ErrSolvable = errors.New("the instance has a solution")

// WhyNot returns a minimal unsolvable part of an instance: edges, constraints or
// clauses that have no solution together, but have one if any is left out. The
// vertices or variables that they touch come first. Lists and pins stay in force.
//
// It solves many parts of the instance, always with the Auto engine, and reads
// only DropLoops and Progress of the options. If ctx ends first, the error wraps
// its cause.
func WhyNot(ctx context.Context, in *problem.Instance, opts Options) ([]trace.Ref, error) {
	if err := validate(in); err != nil {
		return nil, err
	}
	if o := findObstacle(in, opts.DropLoops); o != nil {
		enough := in.PaletteSize() + 1 // edges at one vertex
		if len(o.edges) == 0 {
			return []trace.Ref{o.node}, nil
		}
		return refs(in, o.edges[:min(len(o.edges), enough)]), nil
	}
	run := trace.NewRun(ctx, nil)
	run.Progress = opts.Progress
	rules, solvable := core.Minimal(in, func(part *problem.Instance) ([]string, bool) {
		if run.Stopped() {
			return nil, false
		}
		values, _ := auto(run, part)
		return values, run.Err() == nil
	})
	switch {
	case run.Err() != nil:
		return nil, fmt.Errorf("no minimal part was found: %w", run.Err())
	case solvable:
		return nil, ErrSolvable
	}
	return refs(in, rules), nil
}

// refs names some edges, constraints or clauses, after all that they touch.
func refs(in *problem.Instance, rules []int) []trace.Ref {
	var touched []int
	for _, rule := range rules {
		touched = append(touched, core.Touches(in, rule)...)
	}
	slices.Sort(touched)
	var all []trace.Ref
	for _, v := range slices.Compact(touched) {
		all = append(all, trace.VertexRef(v))
	}
	ref := trace.ConstraintRef
	if in.Kind.IsGraph() {
		ref = trace.EdgeRef
	}
	for _, rule := range rules {
		all = append(all, ref(rule))
	}
	return all
}
