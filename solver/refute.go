package solver

import (
	"context"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Refutation proves that an instance has no solution, in a form that a program can
// check. It refutes the direct encoding of the instance, in which color c of item i
// is the variable 1 + c + the number of colors of the items before i. The encoding
// of a formula is the formula itself.
type Refutation struct {
	// Clique lists items that must all differ, and are given the first colors in
	// turn. It is empty unless the colors are interchangeable, pins aside. If it is not
	// empty, the proof does without the pins.
	Clique []int
	// Steps is a DRAT proof as text. Each clause follows by unit propagation.
	Steps []byte
}

// Refute is Solve with the engine Learn, whatever opts.Engine says. If the result is
// Unsolvable, it also returns the proof, which it keeps in memory as it grows.
func Refute(ctx context.Context, in *problem.Instance, opts Options) (*problem.Result, *Refutation, error) {
	opts.Engine = problem.Learn
	f := &fast{engine: opts.Engine, prove: true}
	result, err := solve(ctx, in, opts, f)
	if err != nil || result.Status != problem.Unsolvable {
		return result, nil, err
	}
	r := &Refutation{Steps: []byte("0\n")}
	if f.learner != nil {
		r.Clique, r.Steps = f.learner.Proof()
	} else if o := findObstacle(in, opts.DropLoops); o.rule == trace.HighDegree {
		r.Clique = o.edges[:len(in.Colors(0))]
	}
	return result, r, nil
}
