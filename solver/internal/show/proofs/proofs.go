// Package proofs tells a proof that an instance has no solution as the steps of a
// trace, so that whatever plays a run can play a proof.
package proofs

import (
	"fmt"
	"strconv"

	"tricolor/solver/problem"
	"tricolor/solver/proof"
	"tricolor/solver/trace"
)

// Show tells the run's observer a proof that has passed proof.Check.
func Show(run *trace.Run, in *problem.Instance, p *proof.Proof) {
	t := &teller{run: run, knowledge: newKnowledge(in)}
	t.run.Emit(trace.Event{Kind: trace.Start}, func() trace.Detail { return trace.Detail{Text: t.opening(p), State: t.draw().State} })
	for _, c := range p.Fixed {
		t.settle(trace.Event{Kind: trace.Reduce, Rule: trace.Symmetry}, c, t.excluded(c.Var, c.Color), t.whyFixed)
	}
	t.tell(&p.Case, "")
	t.knowledge = newKnowledge(in)
	t.run.Emit(trace.Event{Kind: trace.Done, Case: string(problem.Unsolvable)}, func() trace.Detail {
		return trace.Detail{Text: t.closing(p), State: t.draw().State}
	})
}

type teller struct {
	run *trace.Run
	*knowledge
}

// settle shows an item taking a color, given the colors that it cannot take.
func (t *teller) settle(e trace.Event, c problem.Choice, excluded []exclusion, why func(problem.Choice, []exclusion) string) {
	t.run.Emit(e, func() trace.Detail {
		before, after := t.drawTaking(c, excluded)
		return trace.Detail{Text: why(c, excluded), State: before, After: after}
	})
	t.take(c)
}

// tell shows a case. Its number is such as "2.1", or "" at the top.
func (t *teller) tell(c *proof.Case, number string) {
	for _, forced := range c.Forced {
		t.settle(trace.Event{Kind: trace.Reduce, Rule: trace.Forced}, forced, t.excluded(forced.Var, forced.Color), t.whyForced)
	}
	var open []int
	for _, below := range c.Cases {
		open = append(open, below.Color)
	}
	excluded := t.excluded(c.Item, open...)
	if len(c.Cases) == 0 {
		t.run.Emit(trace.Event{Kind: trace.Fail, Rule: trace.Forced}, func() trace.Detail {
			return trace.Detail{Text: t.whyClash(c.Item, excluded, number), State: t.drawAt(c.Item, excluded, trace.Conflict).State}
		})
		return
	}
	t.run.Emit(trace.Event{Kind: trace.Split, Rule: trace.Cases}, func() trace.Detail {
		d := trace.Detail{Text: t.whySplit(c.Item, open, excluded), State: t.drawAt(c.Item, excluded, trace.Matched).State}
		for _, color := range open {
			supposed := problem.Choice{Var: c.Item, Color: color}
			_, after := t.drawTaking(supposed, nil)
			d.Branches = append(d.Branches, trace.Branch{Text: "suppose that " + t.setting(supposed), Drop: 1, State: after, After: after})
		}
		return d
	})
	known := len(t.order)
	for i, color := range open {
		t.run.Descend()
		t.settle(trace.Event{Kind: trace.Enter, Rule: trace.Cases, Child: i}, problem.Choice{Var: c.Item, Color: color}, nil,
			func(supposed problem.Choice, _ []exclusion) string {
				return fmt.Sprintf("Case %s: suppose that %s is %s.", subcase(number, i), t.name(supposed.Var), t.color(supposed))
			})
		t.tell(&c.Cases[i], subcase(number, i))
		t.run.Ascend()
		t.forget(known)
	}
}

func subcase(number string, i int) string {
	if number == "" {
		return strconv.Itoa(i + 1)
	}
	return number + "." + strconv.Itoa(i+1)
}
