package trace

import (
	"context"
	"errors"
	"slices"
	"time"

	"tricolor/solver/problem"
)

// ErrBudget stops a Run that has used the nodes given to it by Within.
var ErrBudget = errors.New("node budget spent")

// Run is what all stages of one search share: its observer, its place in the
// search tree, its counts, and the reason it stopped early, if it did.
//
// A stage that finds no solution has proved that there is none only if Err is
// still nil.
type Run struct {
	// First, if set, is tried before all other rules wherever it first could be.
	// Figures use it to show a rule on an instance that is not yet reduced.
	First Rule
	// Progress, if set, is called about ten times a second.
	Progress func(problem.Stats)
	// Taken is added to the Taken of every State shown. It has what earlier stages decided.
	Taken []Taken

	ctx      context.Context
	observer Observer
	err      error
	polls    int
	reported time.Time

	firstTaken bool
	turns      turns

	path      []place
	lastID    int64
	nodes     int64
	leaves    int64
	allLeaves int64
	nodeLimit int64
	maxFactor float64
	applied   [ruleCount]int64
}

// place is a node of the search tree on the path from the root.
type place struct {
	id int64
	// hasChild counts only the children that survived, and branched any.
	hasChild, branched bool
}

// NewRun starts a search at its root. The observer may be nil.
func NewRun(ctx context.Context, observer Observer) *Run {
	return &Run{ctx: ctx, observer: observer, path: []place{{id: 1}}, lastID: 1, nodes: 1, leaves: 1, allLeaves: 1, maxFactor: 1}
}

// Observed reports whether anyone is watching. Hot code asks before it builds
// the arguments of Emit.
func (r *Run) Observed() bool { return r.observer != nil }

// Emit shows a step to the observer, if there is one.
func (r *Run) Emit(e Event, describe func() Detail) {
	if r.observer == nil || r.err != nil && e.Kind != Done {
		return
	}
	depth := len(r.path) - 1
	e.Node = r.path[depth].id
	if depth > 0 {
		e.Parent = r.path[depth-1].id
	}
	r.observer(e, func() Detail { return r.withTaken(describe().untagged()) })
}

func (r *Run) withTaken(d Detail) Detail {
	states := []*State{d.State, d.After}
	for _, b := range d.Branches {
		states = append(states, b.State, b.After)
	}
	for _, s := range states {
		if s != nil {
			s.Taken = append(slices.Clip(s.Taken), r.Taken...)
		}
	}
	return d
}

// Count records one application of a rule.
func (r *Run) Count(rule Rule) { r.applied[rule]++ }

// Measured records the work factor of a CSP branching.
func (r *Run) Measured(factor float64) { r.maxFactor = max(r.maxFactor, factor) }

// Descend moves to a new child of the current node. Ascend must follow.
func (r *Run) Descend() {
	parent := &r.path[len(r.path)-1]
	if parent.branched {
		r.allLeaves++
	}
	parent.branched = true
	r.lastID++
	r.path = append(r.path, place{id: r.lastID})
}

// Survived counts the current child as a node: the free reductions did not
// refute it.
func (r *Run) Survived() {
	parent := &r.path[len(r.path)-2]
	if parent.hasChild {
		r.leaves++
	}
	parent.hasChild = true
	r.nodes++
	if r.nodeLimit > 0 && r.nodes > r.nodeLimit {
		r.Stop(ErrBudget)
	}
}

// Ascend returns to the parent of the current node.
func (r *Run) Ascend() { r.path = r.path[:len(r.path)-1] }

// Within runs search with a budget of nodes. If that runs out, it reports false
// and the Run can go on with another search.
func (r *Run) Within(nodes int64, search func()) bool {
	outer := r.nodeLimit
	if outer == 0 || r.nodes+nodes < outer {
		r.nodeLimit = r.nodes + nodes
	}
	search()
	r.nodeLimit = outer
	if errors.Is(r.err, ErrBudget) && (outer == 0 || r.nodes <= outer) {
		r.err = nil
		return false
	}
	return true
}

// Stop ends the search without an answer. The first reason given is kept.
func (r *Run) Stop(reason error) {
	if r.err == nil {
		r.err = reason
	}
}

// Err returns why the search stopped early, or nil.
func (r *Run) Err() error { return r.err }

// Stopped reports whether the search must unwind. It is cheap enough to call at
// every node.
func (r *Run) Stopped() bool {
	const pollEvery = 16
	if r.polls%pollEvery == 0 && r.err == nil {
		r.poll()
	}
	r.polls++
	if r.turns.due() && r.err == nil {
		r.giveTurn()
	}
	return r.err != nil
}

func (r *Run) poll() {
	r.err = context.Cause(r.ctx)
	deadline, limited := r.ctx.Deadline()
	if !limited && r.Progress == nil {
		return
	}
	// WebAssembly runs no timers while Go computes, so read the clock here.
	now := time.Now()
	if limited && !now.Before(deadline) {
		r.Stop(context.DeadlineExceeded)
	}
	if r.Progress != nil && now.Sub(r.reported) >= 100*time.Millisecond {
		if !r.reported.IsZero() {
			r.Progress(r.Stats())
		}
		r.reported = now
	}
}

// Nodes returns how many nodes the search has visited.
func (r *Run) Nodes() int64 { return r.nodes }

// Leaves returns how many of those nodes have no child so far.
func (r *Run) Leaves() int64 { return r.leaves }

// Stats returns the counts so far.
func (r *Run) Stats() problem.Stats {
	rules := map[string]int64{}
	for rule, n := range r.applied {
		if n > 0 {
			rules[Rule(rule).String()] = n
		}
	}
	return problem.Stats{Nodes: r.nodes, Leaves: r.leaves, AllLeaves: r.allLeaves, MaxWorkFactor: r.maxFactor, Rules: rules}
}
