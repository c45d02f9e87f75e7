package coloring

import (
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Branching replaces a graph by several, one of which is colorable if it is.
type Branching struct {
	Rule  trace.Rule
	Case  string
	Edits []Edit
	// Peel says that each child is peeled next, so that its drop counts that too.
	Peel bool
	// Explain is called only for an observer, on the graph before the edits.
	Explain func() Explanation
}

// Explanation is what a rule has to say about a Branching.
type Explanation struct {
	Text string
	// Choices has a short phrase for each edit.
	Choices []string
	// Matched are the vertices of the configuration.
	Matched []int
	Facts   []trace.Fact
}

// Branch makes each edit in turn, until solve colors the result.
func (g *Graph) Branch(b Branching, solve func() bool) bool {
	g.Run.Count(b.Rule)
	if g.Run.Observed() {
		g.showSplit(b)
	}
	for i, e := range b.Edits {
		if g.Run.Stopped() {
			return false
		}
		depth, colored := g.Depth(), false
		g.Run.Descend()
		if g.Run.Observed() {
			g.showEnter(b, i)
		}
		if g.push(b.Rule, b.Case, e) {
			g.Run.Survived()
			colored = solve()
			g.Unwind(depth, colored)
		}
		g.Run.Ascend()
		if colored {
			return true
		}
	}
	return false
}

// drop measures how much smaller an edit makes the graph.
func (g *Graph) drop(e *Edit, peel bool) (drop float64, possible bool) {
	defer g.undo(g.now())
	size := g.size
	if _, ok := g.apply(e); !ok {
		return 0, false
	}
	if peel {
		g.peelUnseen()
	}
	return float64(size - g.size), true
}

// peelUnseen is Peel for a graph that is about to be undone.
func (g *Graph) peelUnseen() {
	for wave := g.nextWave(g.hasSpareColor); len(wave) > 0; wave = g.nextWave(g.hasSpareColor) {
		g.apply(&Edit{Remove: wave})
	}
}

func (g *Graph) showSplit(b Branching) {
	branches := make([]trace.Branch, len(b.Edits))
	var drops []float64
	for i := range b.Edits {
		drop, possible := g.drop(&b.Edits[i], b.Peel)
		branches[i] = trace.Branch{Drop: drop, Dead: !possible}
		if possible {
			drops = append(drops, drop)
		}
	}
	event := trace.Event{Kind: trace.Split, Rule: b.Rule, Case: b.Case, Size: float64(g.size), Factor: measure.Factor(drops...)}
	g.Run.Emit(event, func() trace.Detail {
		why := b.Explain()
		p := g.Picture()
		p.markAmong(trace.Matched, why.Matched)
		for i := range branches {
			e := &b.Edits[i]
			branches[i].Text, branches[i].State, branches[i].After = why.Choices[i], g.pictureBefore(e).State, g.stateAfterPeeling(e, b.Peel)
		}
		return trace.Detail{Text: why.Text, State: p.State, Branches: branches, Facts: why.Facts}
	})
}

func (g *Graph) showEnter(b Branching, child int) {
	e := &b.Edits[child]
	event := trace.Event{Kind: trace.Enter, Rule: b.Rule, Case: b.Case, Size: float64(g.size), Child: child}
	g.Run.Emit(event, func() trace.Detail {
		return trace.Detail{Text: "Try this: " + b.Explain().Choices[child] + ".", State: g.pictureBefore(e).State, After: g.stateAfter(e)}
	})
	before := g.now()
	c, ok := g.apply(e)
	g.undo(before)
	if !ok {
		g.Emit(trace.Fail, b.Rule, b.Case, func() trace.Detail { return g.describeClash(e, c) })
	}
}
