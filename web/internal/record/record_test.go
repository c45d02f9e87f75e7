package record_test

import (
	"strconv"
	"strings"
	"testing"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/record"
)

// search records a full binary tree whose leaves all fail. Each step's text is
// its number, and then the padding.
func search(t *testing.T, request protocol.TraceRequest, depth int, padding string) protocol.Window {
	t.Helper()
	request.Instance = &problem.Instance{}
	r := record.New(request)
	run := trace.NewRun(t.Context(), r.Observe)
	step := 0
	emit := func(kind trace.Kind) {
		run.Emit(trace.Event{Kind: kind, Rule: trace.Lemma9}, func() trace.Detail { return trace.Detail{Text: strconv.Itoa(step) + padding} })
		step++
	}
	var visit func(int)
	visit = func(left int) {
		if left == 0 {
			emit(trace.Fail)
			return
		}
		emit(trace.Split)
		for range 2 {
			run.Descend()
			emit(trace.Enter)
			visit(left - 1)
			run.Ascend()
		}
	}
	visit(depth)
	return r.Window()
}

func TestMillionsOfStepsLeaveASmallWindow(t *testing.T) {
	const depth, from = 19, 2_000_000
	w := search(t, protocol.TraceRequest{From: from, Need: from, To: from + 96}, depth, "")
	if want := int64(4<<depth - 3); w.Summary.Steps != want || len(w.Steps) != 96 || len(w.Tree) > 250 {
		t.Fatalf("counted %d steps of %d, and kept %d steps and %d nodes", w.Summary.Steps, want, len(w.Steps), len(w.Tree))
	}
	inTree, counted := map[int64]bool{}, int64(0)
	for i, node := range w.Tree {
		inTree[node.ID], counted = true, counted+1+node.Hidden
		if node.Parent >= i {
			t.Errorf("node %d comes before its parent", i)
		}
	}
	if last := w.Tree[len(w.Tree)-1].ID; counted != last {
		t.Errorf("the tree accounts for %d of %d nodes", counted, last)
	}
	for step := w.First; step < w.End(); step++ {
		e, d, err := w.Step(step)
		if err != nil || d.Text != strconv.FormatInt(step, 10) || !inTree[e.Node] {
			t.Errorf("step %d: text %q, node in tree %v, error %v", step, d.Text, inTree[e.Node], err)
		}
	}
}

func TestLargeStepsShrinkTheWindowAroundTheNeededOne(t *testing.T) {
	all := search(t, protocol.TraceRequest{To: 200}, 5, "")
	for _, need := range []int64{0, 20, 39} {
		w := search(t, protocol.TraceRequest{Need: need, To: 40}, 5, strings.Repeat(" ", 1<<20))
		if !w.Holds(need) || len(w.Steps) > 3 {
			t.Errorf("need %d: the window is %d to %d", need, w.First, w.End())
		}
		previous, next := int64(-1), int64(-1)
		for i, s := range all.Steps {
			if step := int64(i); s.Event.Kind == trace.Split && step < w.First {
				previous = step
			} else if s.Event.Kind == trace.Split && step >= w.End() && next < 0 {
				next = step
			}
		}
		if w.PreviousSplit != previous || w.NextSplit != next {
			t.Errorf("need %d: branchings at %d and %d, want %d and %d", need, w.PreviousSplit, w.NextSplit, previous, next)
		}
	}
}
