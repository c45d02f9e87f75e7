package learning

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Cause is the sort of reason for which a claim holds.
type Cause uint8

// The causes.
const (
	Guessed    Cause = iota
	Symmetry         // the colors are interchangeable
	Given            // a constraint or clause of the input forces it
	Derived          // a clause that simplifying has made of the input's forces it
	LastColor        // the item has lost all others
	Remembered       // a learned clause forces it
	OnlyPlace        // a clique needs all its colors, and has no other place for this one
	Otherwise        // the guess of the opposite has failed
	Probed           // the opposite forces colors until something has none
)

// Step is one claim, with the colors that it takes from others.
type Step struct {
	Claim
	Cause Cause
	// Because lists the earlier claims that force it.
	Because []Claim
	Losses  []Claim
}

func (b *Board) emit(kind trace.Kind, rule trace.Rule, subcase string, describe func() trace.Detail) {
	open := len(b.items)
	for _, c := range b.claims {
		if c.Takes && open > 0 {
			open--
		}
	}
	b.run.Emit(trace.Event{Kind: kind, Rule: rule, Case: subcase, Size: float64(open)}, describe)
}

// Take shows a step, and keeps its claims.
func (b *Board) Take(s Step) {
	kind, rule, subcase := trace.Reduce, trace.Forced, [...]string{Given: "given", Derived: "derived", LastColor: "last color", Remembered: "learned", OnlyPlace: "only place", Otherwise: "otherwise", Probed: ""}[s.Cause]
	switch s.Cause {
	case Guessed, Otherwise:
		kind, rule, b.guesses = trace.Enter, trace.Guess, append(b.guesses, len(b.claims))
	case Symmetry:
		rule = trace.Symmetry
	case Probed:
		rule = trace.LookAhead
	default:
	}
	after := append(append(b.claims, s.Claim), s.Losses...)
	b.emit(kind, rule, subcase, func() trace.Detail {
		lit := slices.Concat([]Claim{s.Claim}, s.Because, s.Losses)
		return trace.Detail{Text: b.explain(s), State: b.draw(b.claims, trace.Matched, lit...), After: b.draw(after, trace.Matched, lit...)}
	})
	b.claims = after
}

func (b *Board) explain(s Step) (text string) {
	what, given := b.clause(s.Claim), "constraint"
	if b.in.Kind == problem.SAT {
		given = "clause"
	}
	switch {
	case s.Cause == Guessed:
		text = fmt.Sprintf("Nothing more is forced, so guess that %s.", what)
	case s.Cause == Otherwise:
		text = fmt.Sprintf("That guess has failed, so take it back: %s.", what)
	case s.Cause == Probed:
		text = fmt.Sprintf("Taking %s would force one color after another, until something had none left. So %s.", b.name(s.Claim, "="), what)
	case s.Cause == Symmetry:
		text = fmt.Sprintf("Colors that nothing has taken yet are interchangeable, so we may as well say that %s.", what)
	case s.Cause == LastColor:
		text = fmt.Sprintf("Only one color is left, so %s.", what)
	case s.Cause == OnlyPlace:
		text = fmt.Sprintf("A group of neighbors that must all differ has no color to spare. One color has just one place left in it, so %s.", what)
	case len(s.Because) == 0 && s.Cause == Given:
		text = fmt.Sprintf("The input itself demands that %s.", what)
	case len(s.Because) == 0:
		text = fmt.Sprintf("What has been learned shows that %s, whatever else is guessed.", what)
	case s.Cause == Given:
		text = fmt.Sprintf("Given %s, a %s holds only if %s.", b.list(s.Because), given, what)
	case s.Cause == Derived:
		text = fmt.Sprintf("Given %s, the simplified rules say that %s.", b.list(s.Because), what)
	default:
		text = fmt.Sprintf("Given %s, a rule learned from a dead end says that %s.", b.list(s.Because), what)
	}
	if len(s.Losses) > 0 {
		text += " That rules out " + prose.List(len(s.Losses), func(i int) string { return b.name(s.Losses[i], "=") }) + "."
	}
	if s.Cause == Guessed && len(b.guesses) > 1 {
		text += fmt.Sprintf(" Now %d guesses are in force.", len(b.guesses))
	}
	return text
}

// DeadEnd shows that some claims cannot hold together, for a cause that is not a guess.
func (b *Board) DeadEnd(cause Cause, claims []Claim) {
	b.emit(trace.Fail, trace.NoRule, "", func() trace.Detail {
		var text string
		switch cause {
		case LastColor:
			text = b.mention(claims[0].Item).Tag(b.in.ItemName(claims[0].Item)) + " has no color left."
		case OnlyPlace:
			text = "A group of neighbors that must all differ has no color to spare, but with " + b.list(claims) + " one color has no place in it."
		case Remembered:
			text = "An earlier dead end has shown that there is no solution with " + b.list(claims) + "."
		default:
			text = "The input allows no solution with " + b.list(claims) + "."
		}
		if len(b.guesses) == 0 {
			return trace.Detail{Text: text + " No guess led here, so there is none at all.", State: b.draw(b.claims, trace.Conflict, claims...)}
		}
		return trace.Detail{Text: text + " This is a dead end.", State: b.draw(b.claims, trace.Conflict, claims...)}
	})
}

// Learn shows the claims that a dead end goes back to, and keeps only so many guesses.
// The picture rests on those claims, and the next step starts without them.
func (b *Board) Learn(claims []Claim, guesses int) {
	b.emit(trace.Plan, trace.Backjump, "", func() trace.Detail {
		text := fmt.Sprintf("Tracing the dead end back to its causes shows that no solution has %s%s. Remember that as a new rule. ",
			b.list(claims), prose.Pick(len(claims), "", " together"))
		if undone := len(b.guesses) - guesses; undone == 1 {
			text += "Next, take back the last guess, and apply the rule."
		} else {
			text += fmt.Sprintf("Next, take back the last %d guesses, as the rule applies without them.", undone)
		}
		return trace.Detail{Text: text, State: b.draw(b.claims, trace.Matched, claims...)}
	})
	b.keep(guesses)
}

func (b *Board) keep(guesses int) {
	if guesses < len(b.guesses) {
		b.claims, b.guesses = b.claims[:b.guesses[guesses]], b.guesses[:guesses]
	}
}

// Return takes back the last guess, which the next step shows.
func (b *Board) Return() { b.keep(len(b.guesses) - 1) }

// Detour shows that a second search begins.
func (b *Board) Detour() {
	b.emit(trace.Plan, trace.Restart, "beliefs", func() trace.Detail {
		return trace.Detail{Text: "This is taking long. Try from the start, beginning with the colors that look likeliest.", State: b.draw(nil, "")}
	})
}

// Restart shows all guesses being taken back.
func (b *Board) Restart() {
	if len(b.guesses) > 0 {
		b.emit(trace.Plan, trace.Restart, "learn", func() trace.Detail {
			return trace.Detail{
				Text:  "All guesses are taken back, and the rules that were learned are kept. The next guesses begin where the latest dead ends were.",
				State: b.draw(b.claims[:b.guesses[0]], ""),
			}
		})
	}
	b.keep(0)
}

// Simplify shows that some colors have been taken out of the search.
func (b *Board) Simplify(colors int) {
	b.emit(trace.Plan, trace.Elimination, "", func() trace.Detail {
		text := "This is taking a while, so simplify the rules. Where a few new rules can replace all that mention one color, " +
			"that color is left for the end, much as in Lemma 2. That works for %s here."
		return trace.Detail{Text: fmt.Sprintf(text, prose.Count(colors, "color", "colors")), State: b.draw(b.claims, "")}
	})
}

// Found shows a solution, which the guesses or else the walk have led to.
func (b *Board) Found(solution []Claim, walked bool) {
	rule, text := trace.NoRule, "Everything has its color, and nothing clashes."
	if walked {
		rule, text = trace.Walk, "Between rounds of guessing, a random walk keeps recoloring things that clash, and prefers colors that clash less. "+
			"It has reached a coloring with no clash."
	}
	b.emit(trace.Found, rule, "", func() trace.Detail {
		return trace.Detail{Text: text, State: b.draw(b.claims, ""), After: b.draw(solution, "")}
	})
}

func (b *Board) mention(item int) trace.Mention {
	if b.in.Kind == problem.Edge {
		return trace.Mention{Link: b.ref(item)}
	}
	return trace.Mention{Node: b.ref(item)}
}

// name writes a claim's item and color with a sign between them.
func (b *Board) name(c Claim, sign string) string {
	m := b.mention(c.Item)
	m.Color = b.in.Colors(c.Item)[c.Color]
	return m.Tag(b.in.ItemName(c.Item) + sign + m.Color)
}

func (b *Board) list(claims []Claim) string {
	return prose.List(len(claims), func(i int) string {
		if claims[i].Takes {
			return b.name(claims[i], "=")
		}
		return b.name(claims[i], "≠")
	})
}

// clause writes a claim as part of a sentence.
func (b *Board) clause(c Claim) string {
	verb := " does not take "
	if c.Takes {
		verb = " takes "
	}
	return b.mention(c.Item).Tag(b.in.ItemName(c.Item)) + verb + prose.Color(b.in.Colors(c.Item)[c.Color])
}
