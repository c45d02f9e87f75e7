package judge

import (
	"context"
	"slices"

	"tricolor/solver"
	"tricolor/solver/problem"
)

// solve runs the real solver. An instance that it refuses is Unknown.
func solve(in *problem.Instance) *problem.Result {
	result, err := solver.Solve(context.Background(), in, solver.Options{})
	if err != nil {
		return &problem.Result{Status: problem.Unknown, Reason: err.Error()}
	}
	return result
}

func solvable(in *problem.Instance) bool { return solve(in).Status == problem.Solved }

// pinned returns the instance with other pins on its items.
func pinned(in *problem.Instance, pins map[int]string) *problem.Instance {
	out := *in
	if in.Kind == problem.Edge {
		out.EdgePins = pins
	} else {
		out.Pins = pins
	}
	return &out
}

// induced returns some variables of a CSP, in the given order, with the
// constraints and pins among them.
func induced(csp *problem.Instance, variables []int) *problem.Instance {
	part, index := &problem.Instance{Kind: problem.CSP, Pins: map[int]string{}}, map[int]int{}
	for i, v := range variables {
		index[v] = i
		part.Names, part.Lists = append(part.Names, csp.Names[v]), append(part.Lists, csp.Colors(v))
		if pin, ok := csp.Pins[v]; ok {
			part.Pins[i] = pin
		}
	}
	outside := func(c problem.Choice) bool {
		_, inside := index[c.Var]
		return !inside
	}
	for _, constraint := range csp.Constraints {
		if !slices.ContainsFunc(constraint, outside) {
			part.Constraints = append(part.Constraints, each(constraint, func(c problem.Choice) problem.Choice {
				return problem.Choice{Var: index[c.Var], Color: c.Color}
			}))
		}
	}
	return part
}
