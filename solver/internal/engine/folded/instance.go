package folded

import (
	"fmt"
	"iter"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/internal/memory/journal"
	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// maxLiterals keeps the matrix under 256 MB.
const maxLiterals = 44_000

// instance is a Problem that is changed in place and restored from its trail.
type instance struct {
	run     *trace.Run
	problem *Problem
	// quiet is set while children are built only to be measured or drawn.
	quiet bool

	// matrix has a row of conflicts for each literal. It is symmetric, and means
	// something, only among the live literals: those that some clause still has.
	matrix []uint64
	words  int
	live   set
	// uses counts the clauses that have each literal. Holders lists those that ever did.
	uses    []int32
	holders groups.Groups

	clauses []clause
	picks   []Literal
	// open counts the clauses that are left. As chains, the long ones would be so
	// many variables of three and of four colors.
	open, threes, fours int

	// source has the Problem's literal for each literal, and home its clause for each clause.
	source []Literal
	home   []int32

	queues
	trail []change
	saved journal.Journal
	// chosen is the solution, as far as it has been lifted.
	chosen set
	// scratch, left and right hold nothing between calls.
	scratch     set
	left, right []setWord

	// around, if set, draws the rest of an instance that this one is part of.
	around func() *trace.State
	guard  stack.Guard
}

// clause has the colors picks[start:start+width]. Those that it has lost follow.
// With no width it has left the instance, unless it is the one that is emptied.
type clause struct{ start, width int32 }

// reset makes room for clauses with so many picks, reusing memory.
func (in *instance) reset(literals, clauses, picks int) {
	in.words = wordsFor(literals)
	in.matrix, in.uses = reuse.Zeroed(in.matrix, literals*in.words), reuse.Zeroed(in.uses, literals)
	for _, s := range [...]*set{&in.live, &in.dirty, &in.chosen, &in.scratch} {
		*s = reuse.Zeroed(*s, in.words)
	}
	in.left, in.right, in.suspects = reuse.Zeroed(in.left, in.words), reuse.Zeroed(in.right, in.words), reuse.Zeroed(in.suspects, wordsFor(clauses))
	in.clauses, in.home = slices.Grow(in.clauses[:0], clauses), slices.Grow(in.home[:0], clauses)
	in.picks, in.trail, in.saved = slices.Grow(in.picks[:0], picks+2), slices.Grow(in.trail[:0], 2*clauses), in.saved[:0]
	in.open, in.threes, in.fours = 0, 0, 0
	in.settle()
}

// addClause copies a clause, giving each of its variables the number in place.
func (in *instance) addClause(home int32, literals []Literal, place []int32) {
	c := int32(len(in.clauses))
	in.clauses, in.home = append(in.clauses, clause{start: int32(len(in.picks))}), append(in.home, home)
	for _, l := range literals {
		in.picks = append(in.picks, placed(l, place))
	}
	in.restore(c, int32(len(literals)))
}

func placed(l Literal, place []int32) Literal { return place[l>>1]<<1 | l&1 }

// index must follow the last addClause.
func (in *instance) index() {
	in.picks = append(in.picks, 0, 0) // so that a probe can read three at any clause
	in.holders.Fill(len(in.uses), func(add func(key, value int32)) {
		for c := range int32(len(in.clauses)) {
			for _, l := range in.colors(c) {
				add(l, c)
			}
		}
	})
}

// load builds the instance for p. If it is too large, load stops the run and
// reports false.
func (in *instance) load(run *trace.Run, p *Problem) bool {
	in.run, in.problem = run, p
	place := make([]int32, p.Variables)
	for _, l := range p.Picks {
		place[l>>1] = 1
	}
	in.source = make([]Literal, 0, 2*p.Variables)
	for v, occurs := range place {
		if occurs != 0 {
			place[v], in.source = int32(len(in.source)/2), append(in.source, Literal(2*v), Literal(2*v+1))
		}
	}
	if len(in.source) > maxLiterals {
		run.Stop(fmt.Errorf("%w: the long clauses have %d variables, and the limit is %d", csp.ErrTooLarge, len(in.source)/2, maxLiterals/2))
		return false
	}
	in.reset(len(in.source), p.Clauses(), len(p.Picks))
	for c := range p.Clauses() {
		in.addClause(int32(c), p.Clause(c), place)
		in.queue(int32(c))
	}
	in.index()
	for _, c := range p.Conflicts {
		if a, b := placed(c[0], place), placed(c[1], place); a == b {
			in.drop(a)
		} else {
			in.row(a).add(b)
			in.row(b).add(a)
		}
	}
	copy(in.dirty, in.live)
	return true
}

// clone returns a quiet copy, with no history, that can be changed freely.
func (in *instance) clone() *instance {
	c := *in
	c.quiet, c.trail, c.saved = true, nil, nil
	c.matrix, c.uses, c.clauses, c.picks = slices.Clone(in.matrix), slices.Clone(in.uses), slices.Clone(in.clauses), slices.Clone(in.picks)
	c.forced, c.narrow, c.left, c.right = slices.Clone(in.forced), slices.Clone(in.narrow), slices.Clone(in.left), slices.Clone(in.right)
	for _, s := range [...]*set{&c.live, &c.dirty, &c.suspects, &c.chosen, &c.scratch} {
		*s = slices.Clone(*s)
	}
	return &c
}

func (in *instance) row(l Literal) set {
	start := int(l) * in.words
	return in.matrix[start : start+in.words]
}

func (in *instance) neighbors(l Literal) iter.Seq[Literal] { return in.row(l).common(in.live) }

func (in *instance) colors(c int32) []Literal {
	at := in.clauses[c]
	return in.picks[at.start : at.start+at.width]
}

// size is that of the dual, in the measure of Theorem 1.
func (in *instance) size() float64 { return measure.Size(in.threes, in.fours) }

func (in *instance) setWidth(c, width int32) {
	old := in.clauses[c].width
	in.clauses[c].width = width
	in.open += int(min(width, 1) - min(old, 1))
	width, old = max(width, 2)-2, max(old, 2)-2
	in.threes += int(width&1 - old&1)
	in.fours += int(width>>1 - old>>1)
}

// release notes that one clause fewer has l.
func (in *instance) release(l Literal) {
	if in.uses[l]--; in.uses[l] == 0 {
		in.live.remove(l)
		in.dirty.addAll(in.row(l))
	}
}

// avoid removes one color from a clause, if it has it.
func (in *instance) avoid(c int32, l Literal) {
	colors := in.colors(c)
	at, last := slices.Index(colors, l), len(colors)-1
	if at < 0 {
		return
	}
	colors[at], colors[last] = colors[last], l
	in.record(avoided, c, int32(at))
	in.setWidth(c, int32(last))
	in.release(l)
	in.queue(c)
}

// drop removes l from every clause.
func (in *instance) drop(l Literal) {
	for _, c := range in.holders.Of(l) {
		in.avoid(c, l)
	}
}

// use gives the color l to every clause that has it, and drops all that it forbids.
func (in *instance) use(l Literal) {
	in.record(used, l, 0)
	for _, c := range in.holders.Of(l) {
		if slices.Contains(in.colors(c), l) {
			in.withdraw(satisfied, c)
		}
	}
	for m := range in.neighbors(l) {
		in.drop(m)
	}
}

// withdraw takes a clause out of the instance.
func (in *instance) withdraw(kind changeKind, c int32) {
	in.record(kind, c, in.clauses[c].width)
	for _, l := range in.colors(c) {
		in.release(l)
	}
	in.setWidth(c, 0)
}
