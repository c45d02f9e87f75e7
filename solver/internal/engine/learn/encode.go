package learn

import (
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// ForInstance returns a search of a valid CSP or formula. Its solution has, for each
// variable, an index into its colors. With prove, it keeps a proof.
func ForInstance(run *trace.Run, in *problem.Instance, prove bool) *Search {
	f := &formula{first: make([]int32, 1, len(in.Names)+1)}
	for v := range in.Names {
		if in.Kind == problem.SAT {
			f.addBoolean()
		} else {
			f.addVariable(len(in.Colors(v)))
		}
		if pin, pinned := in.Pins[v]; pinned {
			for c, name := range in.Colors(v) {
				if name != pin {
					f.forbid(f.choicesOf(v)[c : c+1])
				}
			}
		}
	}
	var block []lit // the nogoods share it
	add := func(choices []problem.Choice) {
		if choices, possible := constraint.Distinct(choices); possible {
			start := len(block)
			for _, c := range choices {
				block = append(block, f.choicesOf(c.Var)[c.Color])
			}
			f.forbid(block[start:])
		}
	}
	if in.Kind == problem.CSP {
		for _, choices := range in.Constraints {
			add(choices)
		}
	} else {
		var falsifying []problem.Choice
		for _, clause := range in.Clauses {
			falsifying = falsifying[:0]
			for _, literal := range clause {
				c := problem.Choice{Var: -literal - 1}
				if literal > 0 {
					c = problem.Choice{Var: literal - 1, Color: 1}
				}
				falsifying = append(falsifying, c)
			}
			add(falsifying)
		}
	}
	s := &Search{run: run, formula: f, input: in, item: func(v int) int { return v }, color: func(_, i int) int { return i }}
	if prove {
		s.record = &proof{}
	}
	return s
}
