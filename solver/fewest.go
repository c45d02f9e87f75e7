package solver

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"tricolor/solver/drat"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Fewest finds the fewest colors for the vertices or edges of a graph without lists: its
// chromatic number or index. It ignores in.ColorCount, and pins with a warning.
//
// The result has Bounds, and in Values a checked coloring with the first Bounds.Upper
// colors of the palette. Its status is Solved if the bounds meet, and Unknown if the
// search stopped before, which it does only once it has a coloring.
// A graph with a loop is Unsolvable, and has no Bounds.
//
// Each number of colors is tried with opts.Engine, and each "no" counts only once its
// DRAT proof is checked. The Observer is not called.
func Fewest(ctx context.Context, in *problem.Instance, opts Options) (*problem.Result, error) {
	if err := validate(in); err != nil {
		return nil, err
	}
	// With a color for each item only a loop is in the way, and with over three an engine that cannot do this is found out.
	free, err := in.WithColors(min(max(in.Items(), 4), problem.MostColors))
	if err != nil {
		return nil, err
	}
	if n := len(in.ItemPins()); n > 0 {
		free.Warnings = append(slices.Clone(in.Warnings), prose.Count(n, "pin was", "pins were")+" ignored in looking for the fewest colors")
	}
	free.Pins, free.EdgePins, opts.Observer, opts.First = nil, nil, nil, trace.NoRule
	if _, err := prepare(free, opts, newFast(opts)); err != nil {
		return nil, err
	}
	if findObstacle(free, opts.DropLoops) != nil {
		return Solve(ctx, free, opts)
	}
	s := &squeeze{ctx: ctx, in: free, opts: opts, result: problem.Result{
		Problem: in.Kind, Engine: cmp.Or(opts.Engine, problem.Auto), Status: problem.Unknown,
		Stats: problem.Stats{MaxWorkFactor: 1, Rules: map[string]int64{}}, Warnings: slices.Clone(free.Warnings),
	}}
	if opts.DropLoops {
		s.result.Warnings = append(s.result.Warnings, prose.IgnoredLoops(len(in.Edges)-len(in.WithoutLoops().Edges))...)
	}
	if err := s.run(); err != nil {
		return nil, err
	}
	return s.snapshot(), nil
}

// squeeze moves two bounds toward each other.
type squeeze struct {
	ctx    context.Context
	in     *problem.Instance
	opts   Options
	result problem.Result
	bounds problem.Bounds
}

// quickNodes is the budget of each early try. Those make both bounds worth having before a
// hard number of colors takes all the time that is left.
const quickNodes = 20_000

func (s *squeeze) run() error {
	bounds, colors, err := firstBounds(trace.NewRun(s.ctx, nil), s.in)
	if err != nil {
		return err
	}
	s.bounds = bounds
	if err := s.keep(colors); err != nil {
		return err
	}
	fromAbove, fromBelow := func() int { return s.bounds.Upper - 1 }, func() int { return s.bounds.Lower }
	for _, phase := range []struct {
		colors func() int
		nodes  int64
		gap    int
	}{{fromAbove, quickNodes, 1}, {fromBelow, quickNodes, 1}, {fromAbove, 0, 0}} {
		for decided := true; decided && s.bounds.Upper-s.bounds.Lower > phase.gap; {
			if decided, err = s.try(phase.colors(), phase.nodes); err != nil {
				return err
			}
		}
	}
	return nil
}

// try asks whether k colors do, within so many nodes unless that is 0, and moves a bound.
func (s *squeeze) try(k int, nodes int64) (decided bool, err error) {
	in, err := s.in.WithColors(k)
	if err != nil {
		return false, err
	}
	f := newFast(s.opts)
	f.mostNodes = nodes
	result, err := solve(s.ctx, in, s.counting(), f)
	if err != nil {
		return false, err
	}
	s.count(result)
	switch result.Status {
	case problem.Solved:
		colors := make([]int, len(result.Values))
		for item, value := range result.Values {
			colors[item] = problem.ColorIndex(value)
		}
		return true, s.keep(colors)
	case problem.Unsolvable:
		return s.refute(in)
	default:
		return false, nil
	}
}

// refute raises the lower bound past an unsolvable instance, if its proof is checked in time.
func (s *squeeze) refute(in *problem.Instance) (checked bool, err error) {
	result, proof, err := Refute(s.ctx, in, s.counting())
	if err != nil {
		return false, err
	}
	k := prose.Count(in.PaletteSize(), "color", "colors")
	switch s.count(result); result.Status {
	case problem.Unknown:
		return false, nil
	case problem.Solved:
		return false, fmt.Errorf("internal error: the engines disagree about %s", k)
	default:
	}
	if err := drat.Check(s.ctx, in, bytes.NewReader(drat.File(proof.Clique, proof.Steps)), s.opts.DropLoops); err != nil {
		if run := trace.NewRun(s.ctx, nil); run.Stopped() {
			s.result.Reason = prose.WhyStopped(run.Err())
			return false, nil
		}
		return false, fmt.Errorf("internal error: the proof for %s is wrong: %w", k, err)
	}
	s.bounds = problem.Bounds{Lower: in.PaletteSize() + 1, Upper: s.bounds.Upper, Evidence: problem.Refutation, Why: "a checked proof rules out " + k}
	s.improved()
	return true, nil
}

// keep checks a coloring, and renames its colors to the first ones. A loop has -1.
func (s *squeeze) keep(colors []int) error {
	used := slices.Compact(slices.Sorted(slices.Values(colors)))
	used = slices.DeleteFunc(used, func(c int) bool { return c < 0 })
	palette, values := problem.Palette(len(used)), make([]string, len(colors))
	for item, c := range colors {
		if i, found := slices.BinarySearch(used, c); found {
			values[item] = palette[i]
		}
	}
	if err := s.in.WithoutLoops().Check(withoutLoopValues(s.in, values)); err != nil {
		return fmt.Errorf("internal error: the coloring with %d colors is wrong: %w", len(used), err)
	}
	s.result.Values, s.bounds.Upper = values, len(used)
	s.improved()
	return nil
}

// counting returns the options for one try, whose progress counts the earlier ones too.
func (s *squeeze) counting() Options {
	opts := s.opts
	if opts.Progress != nil {
		opts.Progress = func(stats problem.Stats) { s.opts.Progress(addStats(s.result.Stats, stats)) }
	}
	return opts
}

func (s *squeeze) count(try *problem.Result) {
	s.result.Stats, s.result.Reason, s.result.DecidedBy = addStats(s.result.Stats, try.Stats), try.Reason, try.DecidedBy
}

func addStats(a, b problem.Stats) problem.Stats {
	rules := maps.Clone(a.Rules)
	for rule, n := range b.Rules {
		rules[rule] += n
	}
	return problem.Stats{
		Nodes: a.Nodes + b.Nodes, Leaves: a.Leaves + b.Leaves, AllLeaves: a.AllLeaves + b.AllLeaves,
		MaxWorkFactor: max(a.MaxWorkFactor, b.MaxWorkFactor), Rules: rules,
	}
}

func (s *squeeze) improved() {
	if s.result.Reason = ""; s.opts.Improved != nil {
		s.opts.Improved(s.snapshot())
	}
}

// snapshot returns the result so far, which later tries leave alone.
func (s *squeeze) snapshot() *problem.Result {
	result, bounds := s.result, s.bounds
	if result.Bounds = &bounds; bounds.Lower == bounds.Upper {
		result.Status = problem.Solved
	} else {
		result.DecidedBy = ""
	}
	return &result
}
