package folded

import "slices"

// core is the reason for a refutation: some clauses of the instance, and some of its
// conflicts, that have no solution by themselves. As the trail is undone, each step
// that the core relied on is replaced by what that step relied on. If the choice of
// a branch is not among them, the other branch has the same core and is skipped.
type core struct {
	// known is false if no reason is known but the whole instance.
	known     bool
	clauses   []int32
	conflicts [][2]Literal
	// lost has the colors that the step being undone took from these clauses.
	lost []Literal
}

// explainer keeps the core of the latest refutation, as long as that pays. Where
// cores grow large, it lets more and more dead ends pass unexplained.
type explainer struct {
	core
	deadEnds, resumeAt, pause int
}

const (
	// mostConflicts bounds the work on one core. A large one seldom spares a branch.
	mostConflicts = 128
	// Pauses are counted in dead ends. A search starts with one, since most are soon over.
	firstPause, shortestPause = 2, 8
)

// startAt begins with a clause that has no color left.
func (k *explainer) startAt(emptied int32) {
	k.deadEnds++
	k.known = emptied != none && k.deadEnds > max(k.resumeAt, firstPause)
	k.clauses, k.conflicts = append(k.clauses[:0], emptied), k.conflicts[:0]
}

// independent reports whether the last refutation did not rely on its branch's choice.
func (k *explainer) independent() bool {
	if k.known && len(k.lost) == 0 {
		k.pause /= 2
		return true
	}
	return false
}

func (k *explainer) addClause(c int32) { k.clauses = appendNew(k.clauses, c) }

func (k *explainer) addConflict(l, m Literal) {
	if k.known && len(k.conflicts) == mostConflicts {
		k.known, k.pause = false, 2*(k.pause+shortestPause)
		k.resumeAt = k.deadEnds + k.pause
	}
	if k.known {
		k.conflicts = appendNew(k.conflicts, [2]Literal{min(l, m), max(l, m)})
	}
}

func appendNew[E comparable](list []E, e E) []E {
	if slices.Contains(list, e) {
		return list
	}
	return append(list, e)
}

// undo is instance.undo, and carries the core back to the checkpoint. What is in
// lost afterward was taken by the choice that came first.
func (k *explainer) undo(in *instance, to checkpoint, p *prober) {
	k.lost = k.lost[:0]
	for words := len(in.saved); k.known && len(in.trail) > int(to)+1; {
		in.restoreWords()
		switch c := in.undoChange(); {
		case c.kind == avoided && slices.Contains(k.clauses, c.of):
			k.lost = appendNew(k.lost, in.colors(c.of)[c.at])
		case c.kind == eliminated:
			if k.explainRivals(in, c.of); len(in.saved) < words {
				words = len(in.saved)
				k.explainConflicts(in, c.of)
			}
		case c.kind == ruledOut:
			k.explainRivals(in, c.of)
		case c.kind == dominated:
			k.explainDominated(c.of)
		case c.kind == probed:
			k.explainProbes(in, p)
		}
	}
	in.undo(to)
}

// explainRivals accounts for literals that went for forbidding every color of a clause.
func (k *explainer) explainRivals(in *instance, c int32) {
	for _, m := range k.lost {
		k.addClause(c)
		for _, l := range in.colors(c) {
			k.addConflict(l, m)
		}
	}
	k.lost = k.lost[:0]
}

// explainConflicts accounts for the conflicts that eliminating a clause added. Each
// of their ends forbids one of its two colors.
func (k *explainer) explainConflicts(in *instance, c int32) {
	a, b := in.colors(c)[0], in.colors(c)[1]
	for i := len(k.conflicts) - 1; i >= 0; i-- {
		l, m := k.conflicts[i][0], k.conflicts[i][1]
		if in.row(l).has(m) {
			continue
		}
		if k.conflicts = slices.Delete(k.conflicts, i, i+1); !in.row(l).has(a) {
			l, m = m, l
		}
		k.addClause(c)
		k.addConflict(l, a)
		k.addConflict(m, b)
	}
}

// explainDominated accounts for Lemma 4: the lost color forbids what the better one does.
func (k *explainer) explainDominated(better Literal) {
	for _, worse := range k.lost {
		for _, c := range k.conflicts {
			if c[0] == better || c[1] == better {
				k.addConflict(worse, c[0]^c[1]^better)
			}
		}
	}
	k.lost = k.lost[:0]
}

// explainProbes accounts for literals that failed their probes, by probing again.
func (k *explainer) explainProbes(in *instance, p *prober) {
	if len(k.lost) > 0 {
		p.prepare(in)
	}
	for _, l := range k.lost {
		_, emptied := p.probe(in, l)
		// Each clause here lost all its colors but the one that it forced.
		for todo, next := []forcing{{none, emptied}}, 0; next < len(todo); next++ {
			k.addClause(todo[next].by)
			for _, m := range in.colors(todo[next].by) {
				if m == todo[next].literal {
					continue
				}
				cause := p.forced[slices.IndexFunc(p.forced, func(f forcing) bool { return in.row(f.literal).has(m) })]
				if k.addConflict(cause.literal, m); cause.by != none {
					todo = appendNew(todo, cause)
				}
			}
		}
	}
	k.lost = k.lost[:0]
}

// join makes the core of a branching from those of its children. This is the second,
// which needs some of the dropped literals. Each of them forbids all that the first
// child lost, so a solution would suit one core or the other.
func (k *explainer) join(first *core) {
	if !k.known || len(k.lost) == 0 {
		return
	}
	k.known = first.known
	for _, c := range first.clauses {
		k.addClause(c)
	}
	for _, c := range first.conflicts {
		k.addConflict(c[0], c[1])
	}
	for _, l := range k.lost {
		for _, m := range first.lost {
			k.addConflict(l, m)
		}
	}
}

func (k *core) clone() *core {
	if !k.known {
		return &core{}
	}
	return &core{true, slices.Clone(k.clauses), slices.Clone(k.conflicts), slices.Clone(k.lost)}
}

// renumber turns the core of a part into one of the whole.
func (k *explainer) renumber(clauses, variables []int32) {
	if !k.known {
		return
	}
	for i, c := range k.clauses {
		k.clauses[i] = clauses[c]
	}
	for i, c := range k.conflicts {
		k.conflicts[i] = [2]Literal{placed(c[0], variables), placed(c[1], variables)}
	}
}
