// Package solver decides vertex, edge and list coloring, constraint
// satisfaction and satisfiability by the algorithms of Beigel and Eppstein,
// "3-Coloring in Time O(1.3289^n)" (arXiv cs/0006046).
//
// Describe the question as a [problem.Instance], or read one with package format,
// and call [Solve]. An observer sees each step that the solver takes.
package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Options say how to solve. The zero value is the fastest way, unobserved.
type Options struct {
	// Engine is the algorithm. The default is problem.Auto.
	Engine problem.Engine
	// Seed fixes the choices of the randomized engine.
	Seed uint64
	// DropLoops ignores edges from a vertex to itself, which no coloring can satisfy.
	DropLoops bool
	// Trials limits the randomized engine. With 0 it picks a limit from the size.
	Trials int
	// Observer, if set, sees every step.
	Observer trace.Observer
	// First, if set, is tried before all other rules, even before the removal of
	// what is trivially colorable. It shows one rule on a small instance.
	First trace.Rule
	// Progress, if set, is called about ten times a second.
	Progress func(problem.Stats)
	// Improved, if set, is called by Fewest with its result so far, first when it has a
	// coloring and then whenever a bound gets better.
	Improved func(*problem.Result)
}

// Solve answers the question that in.Kind asks. It returns an error if the
// instance is malformed or the engine does not apply to it. If ctx ends first, or
// the instance is too large for memory, or random trials run out, the status is
// Unknown and the result says why. Every solution has been checked against in.
//
// The same instance and options always give the same result and the same steps.
// Solve does not change in, and calls may run at the same time.
func Solve(ctx context.Context, in *problem.Instance, opts Options) (*problem.Result, error) {
	return solve(ctx, in, opts, newFast(opts))
}

func solve(ctx context.Context, in *problem.Instance, opts Options, f *fast) (*problem.Result, error) {
	decide, err := prepare(in, opts, f)
	if err != nil {
		return nil, err
	}
	run := trace.NewRun(ctx, opts.Observer)
	run.First, run.Progress = opts.First, opts.Progress
	result := &problem.Result{Problem: in.Kind, Engine: cmp.Or(opts.Engine, problem.Auto), Warnings: slices.Clone(in.Warnings)}
	checked := in
	if opts.DropLoops {
		checked = in.WithoutLoops()
		result.Warnings = append(result.Warnings, prose.IgnoredLoops(len(in.Edges)-len(checked.Edges))...)
	}
	showStart(run, in)

	var solved bool
	o := findObstacle(in, opts.DropLoops)
	if o != nil {
		o.show(run, in)
		result.Reason = o.reason
	} else if !run.Stopped() {
		if !run.Within(cmp.Or(f.mostNodes, math.MaxInt64/2), func() { result.Values, solved = decide(run, in) }) {
			run.Stop(trace.ErrBudget)
		}
	}
	switch {
	case solved:
		result.Status = problem.Solved
		if err := checked.Check(withoutLoopValues(in, result.Values)); err != nil {
			return nil, fmt.Errorf("internal error: engine %s gave a wrong solution: %w", result.Engine, err)
		}
	case run.Err() != nil:
		result.Status, result.Reason = problem.Unknown, prose.WhyStopped(run.Err())
	default:
		result.Status = problem.Unsolvable
	}
	if result.Status != problem.Unknown {
		result.DecidedBy = f.decidedBy()
	}
	result.Stats = run.Stats()
	showDone(run, in, result, o)
	return result, nil
}

func validate(in *problem.Instance) error {
	if in == nil {
		return errors.New("there is no instance")
	}
	return in.Validate()
}

func prepare(in *problem.Instance, opts Options, f *fast) (procedure, error) {
	if err := validate(in); err != nil {
		return nil, err
	}
	if opts.Trials < 0 {
		return nil, fmt.Errorf("the number of trials is %d, but cannot be negative", opts.Trials)
	}
	if f.applies() {
		return f.decide, nil
	}
	return procedureFor(in, opts)
}

// withoutLoopValues matches values to the items of in.WithoutLoops().
func withoutLoopValues(in *problem.Instance, values []string) []string {
	if in.Kind != problem.Edge {
		return values
	}
	kept := make([]string, 0, len(values))
	for i, e := range in.Edges {
		if e[0] != e[1] {
			kept = append(kept, values[i])
		}
	}
	return kept
}

func showStart(run *trace.Run, in *problem.Instance) {
	run.Emit(trace.Event{Kind: trace.Start, Size: picture.Size(in)}, func() trace.Detail {
		vertices, edges := prose.Count(len(in.Names), "vertex", "vertices"), prose.Count(len(in.Edges), "edge", "edges")
		variables := prose.Count(len(in.Names), "variable", "variables")
		colors := prose.Count(in.PaletteSize(), "color", "colors")
		if in.PaletteSize() == 3 {
			colors = "three colors"
		}
		var text string
		switch in.Kind {
		case problem.Vertex:
			text = fmt.Sprintf("The graph has %s and %s. Can its vertices take %s so that neighbors differ?", vertices, edges, colors)
		case problem.Edge:
			text = fmt.Sprintf("The graph has %s and %s. Can its edges take %s so that edges that meet differ?", vertices, edges, colors)
		case problem.List:
			text = fmt.Sprintf("The graph has %s and %s. The dots in a vertex are the colors that it may take. Can each take one so that neighbors differ?", vertices, edges)
		case problem.CSP:
			text = fmt.Sprintf("The problem has %s and %s. Can each variable take a color so that no forbidden combination occurs?",
				variables, prose.Count(len(in.Constraints), "constraint", "constraints"))
		case problem.SAT:
			text = fmt.Sprintf("The formula has %s and %s. Can every clause get a true literal?", variables, prose.Count(len(in.Clauses), "clause", "clauses"))
		}
		return trace.Detail{Text: text, State: picture.Input(in, nil)}
	})
}

func showDone(run *trace.Run, in *problem.Instance, result *problem.Result, o *obstacle) {
	run.Emit(trace.Event{Kind: trace.Done, Case: string(result.Status), Size: picture.Size(in)}, func() trace.Detail {
		answer := "coloring"
		if in.Kind == problem.SAT {
			answer = "satisfying assignment"
		}
		text := fmt.Sprintf("Every possibility has failed, so there is no %s.", answer)
		switch {
		case result.Status == problem.Solved:
			text = fmt.Sprintf("Here is a %s. It has been checked against the input.", answer)
		case result.Status == problem.Unknown:
			text = fmt.Sprintf("There is no answer: %s.", result.Reason)
		case o != nil:
			text = fmt.Sprintf("There is no %s: %s.", answer, o.caption)
		}
		return trace.Detail{Text: text, State: picture.Input(in, result.Values)}
	})
}
