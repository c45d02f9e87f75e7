package relation

import (
	"slices"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/problem"
)

const (
	// MostCombinations is how many combinations of colors may be tried for one constraint.
	MostCombinations = 1_000_000
	// MostOperands is how many variables and constants a parser takes in one constraint.
	MostOperands = 100_000
	// mostSteps bounds the operations that are evaluated, for one constraint and for a file.
	mostSteps, mostStepsInAll = 50_000_000, 200_000_000
)

// Expander adds conditions to a CSP whose variables have all been declared.
type Expander struct {
	// Rounded says that a division had a remainder, and NegativeRemainder that Mod gave one below zero.
	Rounded, NegativeRemainder bool

	b         *build.Builder
	fail      func(cause string, args ...any)
	values    [][]value // of each variable's colors, once a condition has named it
	names     []string  // the colors that are no numerals
	nameIndex map[string]int
	chosen    []int // each variable's color in the combination being tried, or -1
	stack     []value
	// tried counts the combinations of the current constraint, which began at firstStep.
	tried            int
	steps, firstStep int64
}

// NewExpander returns an Expander that calls fail, which must not return, at a fault in a constraint.
func NewExpander(b *build.Builder, fail func(cause string, args ...any)) *Expander {
	return &Expander{b: b, fail: fail, values: make([][]value, len(b.Names)), nameIndex: map[string]int{}, chosen: slices.Repeat([]int{-1}, len(b.Names))}
}

// Require forbids every combination in which a condition is false.
func (x *Expander) Require(e *Expr) {
	if e.depth > build.MaxNesting {
		x.fail(build.TooDeep, build.MaxNesting)
	}
	x.tried, x.firstStep = 0, x.steps
	x.require(e, true)
}

// require takes apart a condition that is several, so that each forbids combinations of few variables.
func (x *Expander) require(e *Expr, wanted bool) {
	switch {
	case e.op == Not:
		x.require(e.args[0], !wanted)
	case e.op == And && wanted, e.op == Or && !wanted:
		for _, arg := range e.args {
			x.require(arg, wanted)
		}
	case e.op == Distinct && wanted && len(e.args) > 2:
		for j, second := range e.args {
			for _, first := range e.args[:j] {
				x.require(Apply(Distinct, first, second), true)
			}
		}
	case e.op == Equal && wanted && len(e.args) > 2:
		for j := range len(e.args) - 1 {
			x.require(Apply(Equal, e.args[j:j+2]...), true)
		}
	default:
		scope := x.prepare(e, nil)
		slices.Sort(scope)
		if scope = slices.Compact(scope); len(scope) > build.MaxNesting {
			x.fail("the constraint has too many variables: the limit is %d", build.MaxNesting)
		}
		if e.op == Distinct && wanted && len(scope) == 2 && e.args[0].op == variable && e.args[1].op == variable {
			x.forbidEqual(scope[0], scope[1])
		} else {
			x.search(e, truth(wanted), scope, make([]problem.Choice, 0, len(scope)))
		}
	}
}

// prepare finds the values of the colors in an expression, and appends its variables to scope.
func (x *Expander) prepare(e *Expr, scope []int) []int {
	x.spend(1)
	switch e.op {
	case constant:
		e.literal = x.valueOf(e.color)
	case variable, place:
		if list := x.b.Lists[e.v]; x.values[e.v] == nil {
			x.values[e.v] = make([]value, len(list))
			for i, color := range list {
				x.values[e.v][i] = x.valueOf(color)
			}
		}
		return append(scope, e.v)
	}
	for _, arg := range e.args {
		scope = x.prepare(arg, scope)
	}
	return scope
}

// search colors the variables of scope in turn, and forbids each shortest combination that
// gives the condition the wrong value. The variables before them have the colors of prefix.
func (x *Expander) search(e *Expr, wanted value, scope []int, prefix []problem.Choice) {
	if result := x.holds(e); result.kind != open {
		if x.count(); result != wanted {
			x.forbid(prefix...)
		}
		return
	}
	x.spend(0)
	v := scope[0]
	for color := range x.values[v] {
		x.chosen[v] = color
		x.search(e, wanted, scope[1:], append(prefix, problem.Choice{Var: v, Color: color}))
	}
	x.chosen[v] = -1
}

// forbidEqual is search for u != v, in time linear in their lists.
func (x *Expander) forbidEqual(u, v int) {
	x.spend(4 * int64(len(x.values[u])+len(x.values[v])))
	colors := make(map[value][]int, len(x.values[v])) // 1 and 01 are two colors with one value
	for j, b := range x.values[v] {
		colors[b] = append(colors[b], j)
	}
	for i, a := range x.values[u] {
		for _, j := range colors[a] {
			x.count()
			x.forbid(problem.Choice{Var: u, Color: i}, problem.Choice{Var: v, Color: j})
		}
	}
}

func (x *Expander) forbid(choices ...problem.Choice) {
	if len(choices) >= build.MaxItems-x.b.Doc.Items {
		x.fail("too many terms in constraints: the limit is %d", build.MaxItems)
	}
	x.b.Doc.Spend(max(len(choices), 1), "terms in constraints")
	x.b.Forbid(choices)
}

func (x *Expander) count() {
	if x.spend(0); x.tried == MostCombinations {
		x.fail("the constraint has too many combinations of values to write out: the limit is %d; split it into constraints on fewer variables", MostCombinations)
	}
	x.tried++
}

// spend counts steps, and fails if those so far are too many.
func (x *Expander) spend(steps int64) {
	if x.steps += steps; x.steps-x.firstStep > mostSteps {
		x.fail("the constraint takes too many steps to write out: the limit is %d", mostSteps)
	} else if x.steps > mostStepsInAll {
		x.fail("the constraints up to here take too many steps to write out: the limit is %d", mostStepsInAll)
	}
}
