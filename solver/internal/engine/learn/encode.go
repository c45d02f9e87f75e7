package learn

import (
	"slices"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// ForInstance returns a search of a valid CSP or formula. Its solution has, for each
// variable, an index into its colors. With prove, it keeps a proof.
func ForInstance(run *trace.Run, in *problem.Instance, prove bool) *Search {
	f := withVariables(in)
	var nogood []lit
	if in.Kind == problem.CSP {
		reserve(f, in.Constraints)
		for _, choices := range in.Constraints {
			nogood = nogood[:0]
			for _, c := range choices {
				nogood = append(nogood, f.choicesOf(c.Var)[c.Color])
			}
			f.forbidTidily(nogood)
		}
	} else {
		reserve(f, in.Clauses)
		for _, clause := range in.Clauses {
			nogood = nogood[:0]
			for _, literal := range clause {
				nogood = append(nogood, lit(max(2*literal-1, -2*literal-2)))
			}
			f.forbidTidily(nogood)
		}
	}
	s := &Search{run: run, formula: f, input: in, item: func(v int) int { return v }, color: func(_, i int) int { return i }}
	if prove {
		s.record = &proof{}
	}
	return s
}

// withVariables returns a formula with the variables and pins of an instance.
func withVariables(in *problem.Instance) *formula {
	f := newFormula(len(in.Names), 2*len(in.Names))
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
	return f
}

// reserve makes room for constraints or clauses.
func reserve[E any](f *formula, all [][]E) {
	pairs, terms := 0, 0
	for _, one := range all {
		if terms += len(one); len(one) == 2 {
			pairs++
		}
	}
	f.pairs = slices.Grow(f.pairs, pairs)
	f.nogoods = sets{slices.Grow(f.nogoods.lits, terms-2*pairs), slices.Grow(f.nogoods.ends, len(all)-pairs)}
}

// forbidTidily is forbid for choices that may repeat, or give a variable two colors, so
// that they are never all made. It may reorder them.
func (f *formula) forbidTidily(choices []lit) {
	slices.Sort(choices)
	choices = slices.Compact(choices)
	for i := 1; i < len(choices); i++ {
		if f.owner[choices[i].bit()] == f.owner[choices[i-1].bit()] {
			return
		}
	}
	f.forbid(choices)
}
