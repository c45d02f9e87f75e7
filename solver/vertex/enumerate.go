package vertex

import (
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// enumeration tries the colorings of a plan's choices. It follows the consequences
// of each color at once, and so gives up on most long before they are complete.
type enumeration struct {
	*plan
	open     []colorSet // a vertex with one color open has taken it
	choiceOf []int
	trail    []narrowing
	// narrowed logs the vertices of choices as they come down to two colors.
	narrowed     []int
	lookingAhead bool
	guard        stack.Guard
	progress
}

type narrowing struct {
	v        int
	was, now colorSet
}

// progress is the part of an enumeration that is restored by copying.
type progress struct {
	uncolored int
	// used counts the colors chosen so far. The others are interchangeable.
	used int
	// Everything before these places in narrowed and in choices is colored.
	nextNarrowed, nextChoice int
	// nextTested is the place in trail up to which lookAhead has tested.
	nextTested int
}

type checkpoint struct {
	progress
	trail, narrowed int
}

// option has a color for each vertex of a choice.
type option [2]int

func (p *plan) newEnumeration() *enumeration {
	e := &enumeration{
		plan: p, open: slices.Repeat([]colorSet{allColors}, p.g.Len()), choiceOf: slices.Repeat([]int{coloring.None}, p.g.Len()),
		progress: progress{uncolored: len(p.vertices)},
	}
	for i, c := range p.choices {
		for _, v := range c.Vertices {
			e.choiceOf[v] = i
		}
	}
	return e
}

func (e *enumeration) search() bool {
	e.guard.Enter()
	if e.lookingAhead && !e.lookAhead() {
		return false
	}
	run, c := e.g.Run, e.next()
	if c == nil {
		return e.colorTheRest()
	}
	options := e.options(c, make([]option, 0, 3))
	run.Count(c.Rule)
	if len(options) == 1 {
		e.reportOnly(c, options[0])
		_, possible := e.take(c, options[0])
		return possible && e.search()
	}
	e.reportSplit(c, options)
	start := e.checkpoint()
	for i, o := range options {
		if run.Stopped() {
			break
		}
		run.Descend()
		e.reportChild(c, i, options)
		_, colored := e.take(c, o)
		if colored {
			run.Survived()
			colored = e.search()
		}
		run.Ascend()
		if colored {
			return true
		}
		e.undo(start)
	}
	return false
}

// next picks a choice that is not yet colored. It takes one with three colors only
// when none has two, so each tree costs a factor of three just once.
func (e *enumeration) next() *choice {
	if c := e.firstChoice(); c != nil {
		return c
	}
	for e.nextNarrowed < len(e.narrowed) && e.colored(e.narrowed[e.nextNarrowed]) {
		e.nextNarrowed++
	}
	// Comparing only so many vertices keeps the time near linear on a large, easy graph.
	const window = 64
	best, bestReach := coloring.None, -1
	for _, v := range e.narrowed[e.nextNarrowed:min(len(e.narrowed), e.nextNarrowed+window)] {
		if e.colored(v) {
			continue
		}
		if reach := e.reach(v); reach > bestReach {
			best, bestReach = v, reach
		}
	}
	if best != coloring.None {
		return &e.choices[e.choiceOf[best]]
	}
	for ; e.nextChoice < len(e.choices); e.nextChoice++ {
		if c := &e.choices[e.nextChoice]; !e.colored(c.Vertices[0]) || !e.colored(c.Vertices[len(c.Vertices)-1]) {
			return c
		}
	}
	return nil
}

func (e *enumeration) colored(v int) bool { return e.open[v].single() }

// reach estimates how many colors a color for v would force. A neighbor counts most
// if it has the same two colors, and least if it still has all three.
func (e *enumeration) reach(v int) int {
	reach := 0
	for w := range e.g.Neighbors(v) {
		switch {
		case e.colored(w):
		case e.open[w] == e.open[v]:
			reach += 4
		case e.open[w] != allColors:
			reach += 2
		default:
			reach++
		}
	}
	return reach
}

// options appends the ways to color a choice, trying only the first unused color.
func (e *enumeration) options(c *choice, options []option) []option {
	for _, a := range e.open[c.Vertices[0]].list() {
		switch {
		case a > e.used:
		case len(c.Vertices) == 1:
			options = append(options, option{a})
		default:
			for _, b := range e.open[c.Vertices[1]].list() {
				if b <= max(e.used, a+1) {
					options = append(options, option{a, b})
				}
			}
		}
	}
	return options
}

// take colors a choice, and every vertex that this leaves with one color. If that
// fails, it returns two neighbors that need the same color.
func (e *enumeration) take(c *choice, o option) (clash [2]int, possible bool) {
	next := len(e.trail)
	for i, v := range c.Vertices {
		e.used = max(e.used, o[i]+1)
		if !e.colored(v) {
			e.narrow(v, only(o[i]))
		}
	}
	for ; next < len(e.trail); next++ {
		v, color := e.trail[next].v, e.trail[next].now
		if !color.single() {
			continue
		}
		for w := range e.g.Neighbors(v) {
			if e.open[w] == color {
				return [2]int{v, w}, false
			}
			if e.open[w]&color != 0 {
				e.narrow(w, e.open[w]&^color)
			}
		}
	}
	return clash, true
}

func (e *enumeration) narrow(v int, to colorSet) {
	e.trail = append(e.trail, narrowing{v, e.open[v], to})
	if e.open[v] = to; to.single() {
		e.uncolored--
	} else if e.choiceOf[v] != coloring.None {
		e.narrowed = append(e.narrowed, v)
	}
}

func (e *enumeration) checkpoint() checkpoint {
	return checkpoint{e.progress, len(e.trail), len(e.narrowed)}
}

func (e *enumeration) undo(to checkpoint) {
	for _, n := range slices.Backward(e.trail[to.trail:]) {
		e.open[n.v] = n.was
	}
	e.progress, e.trail, e.narrowed = to.progress, e.trail[:to.trail], e.narrowed[:to.narrowed]
}

// colorTheRest gives the vertices that the choices left open to Theorem 1.
func (e *enumeration) colorTheRest() bool {
	left := slices.DeleteFunc(slices.Clone(e.vertices), e.colored)
	rest := e.g.Sub(left)
	rest.SetLists(func(i int) []int { return e.open[left[i]].list() })
	if e.g.Run.Observed() {
		e.trial().ShowRest(rest)
	}
	solve := Translate
	if len(left) > large {
		solve = Direct
	}
	if len(left) > 0 && !solve(rest, csp.Solve) {
		return false
	}
	for _, v := range e.vertices {
		e.g.Color[v] = e.open[v].first()
	}
	e.g.Adopt(rest)
	if len(left) > 0 {
		graphs.Change(rest, e.g, trace.Lift, trace.Forced, "plan", "The vertices that were colored first come back. Their neighbors lost those colors, so nothing clashes.")
	}
	return true
}
