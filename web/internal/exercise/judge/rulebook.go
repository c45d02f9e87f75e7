package judge

import (
	"fmt"
	"slices"

	"tricolor/solver/trace"
)

// rule is how a rule is offered to a student. The solver's matchers decide where it fits.
type rule struct {
	rule  trace.Rule
	label string
	// needs completes "Lemma 2 needs …".
	needs string
	free  bool
	// rare rules are offered on request.
	rare bool
}

// rulebook has the free reductions first.
var rulebook = []rule{
	{rule: trace.Forced, label: "One color", needs: "a variable with just one color", free: true},
	{rule: trace.Lemma2, label: "Two colors", needs: "a variable with exactly two colors", free: true},
	{rule: trace.Lemma3, label: "Free pair", needs: "one of two colors that allow each other, and forbid only colors of each other’s variable", free: true},
	{rule: trace.Lemma4, label: "Dominated", needs: "a color that has all the constraints of another color of its variable", free: true},
	{rule: trace.Lemma5, label: "Unconstrained", needs: "a color with no constraint", free: true},
	{rule: trace.Lemma6, label: "Impossible", needs: "a color that forbids every color of another variable", free: true},
	{rule: guessRule, label: "Guess", needs: "any color, to use it or drop it"},
	{rule: trace.Lemma8, label: "Isolated", needs: "a color with one constraint, whose other end has no other"},
	{rule: trace.Lemma9, label: "Dangling", needs: "a color with one constraint, whose other end has more"},
	{rule: trace.Lemma10, label: "Multiple", needs: "a color that forbids two colors of one variable, and leaves it one or two"},
	{rule: trace.Lemma11, label: "Highly constrained", needs: "a color with four or more constraints, or with three if its variable has four colors"},
	{rule: trace.Lemma12, label: "Four-color neighbor", needs: "a color with three constraints, next to one that has two and is of a four-color variable", rare: true},
	{rule: trace.Lemma13, label: "Three beside two", needs: "a color with three constraints, next to one that has two and is of a three-color variable", rare: true},
	{rule: trace.Lemma15, label: "Small three-component", needs: "one of 8 or 12 colors of four variables that have three constraints each, all among themselves", rare: true},
	{rule: trace.Lemma17, label: "Large three-component", needs: "a color with three neighbors and a neighbor’s neighbor, on five variables, where it and those two have three constraints", rare: true},
	{rule: trace.Lemma18, label: "Two-component", needs: "a color on a cycle, longer than a triangle, of colors with two constraints each", rare: true},
	{rule: trace.Lemma19, label: "Matching", needs: "constraints that fall into groups in which all colors forbid each other", rare: true},
}

// basicRules are enough for any search: the two that need no looking, and guessing.
func basicRules() []rule {
	return slices.DeleteFunc(slices.Clone(rulebook), func(r rule) bool { return ruleNumber(r.rule) > 2 })
}

func ruleOf(number int) (rule, bool) {
	if i := slices.IndexFunc(rulebook, func(r rule) bool { return ruleNumber(r.rule) == number }); i >= 0 {
		return rulebook[i], true
	}
	return rule{}, false
}

func (r rule) title() string {
	switch r.rule {
	case guessRule:
		return "A guess"
	case trace.Forced:
		return "Taking the last color"
	}
	return fmt.Sprint("Lemma ", r.rule.Lemma())
}

func (r rule) control() string { return fmt.Sprint("rule", ruleNumber(r.rule)) }

// explainMisfit says what a rule needs, and what the student picked instead.
func (r *run) explainMisfit(rule rule, dot int) error {
	d := look(r.manual)
	n := d.variable(dot)
	if n == nil {
		return errMove
	}
	neighbors := d.neighbors(dot)
	found, lit := r.name(dot)+" has no constraint", []int{dot}
	if len(neighbors) > 0 {
		found = r.name(dot) + " forbids " + r.list(neighbors)
	}
	degree := func(other int) string { return fmt.Sprintf("%s has %d", r.name(other), len(d.neighbors(other))) }
	switch rule.rule {
	case trace.Forced, trace.Lemma2:
		return refuse(draw(func(d diagram) { d.mark(trace.Matched, dotsOf(n)...) }),
			"%s needs %s. But %s has %s.", rule.title(), rule.needs, n.Name, count(len(n.Dots), "color", "colors"))
	case trace.Lemma4:
		found, lit = "each other color of "+n.Name+" forbids something that "+r.name(dot)+" does not", dotsOf(n)
	case trace.Lemma11:
		found = fmt.Sprintf("%s has %s, and %s has %s", r.name(dot), count(len(neighbors), "constraint", "constraints"), n.Name, count(len(n.Dots), "color", "colors"))
	case trace.Lemma8, trace.Lemma9, trace.Lemma12, trace.Lemma13, trace.Lemma15, trace.Lemma17, trace.Lemma18:
		if len(neighbors) > 0 && len(neighbors) <= 3 {
			found = fmt.Sprintf("%s has %s, and next to it %s", r.name(dot), count(len(neighbors), "constraint", "constraints"), listed(each(neighbors, degree)))
			lit = append(lit, neighbors...)
		}
	default:
	}
	return refuse(spotlight(lit...), "%s needs %s. Here %s.", rule.title(), rule.needs, found)
}

// explainNoCliques points at two neighbors of one color that allow each other.
func (r *run) explainNoCliques() error {
	d := look(r.manual)
	matching, _ := ruleOf(ruleNumber(trace.Lemma19))
	for _, dot := range d.dots() {
		neighbors := d.neighbors(dot)
		for i, p := range neighbors {
			if j := slices.IndexFunc(neighbors[:i], func(q int) bool { return !d.linked(p, q) }); j >= 0 {
				pair := []int{neighbors[j], p}
				return refuse(draw(func(d diagram) { d.markLinks(trace.Matched, dot, pair...) }),
					"Lemma 19 needs %s. Here %s forbids %s, and no constraint joins those two.", matching.needs, r.name(dot), r.list(pair))
			}
		}
	}
	return errMove
}
