package player

import (
	"slices"
	"time"

	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

const (
	windowSteps = 96
	keptWindows = 3
	// patience is how long a fetch that nobody waits for may hold up one that is wanted.
	patience = 400 * time.Millisecond
)

// timeline gives access to any step of a run while holding only a few windows.
// One worker runs the solver again for each window, and for a long run another
// counts the steps.
type timeline struct {
	app     *shell.App
	run     protocol.Run
	windows []*protocol.Window // the most recently used last
	summary protocol.Summary
	// fetching is the request under way, if any.
	fetching *protocol.TraceRequest
	// reached is how far that request has come, if it is slow.
	reached  int64
	surveyed bool
	// arrived is called when a window comes or cannot be had.
	arrived func(error)
}

func (t *timeline) fetcher() shell.Worker  { return t.app.Worker("steps") }
func (t *timeline) surveyor() shell.Worker { return t.app.Worker("survey") }

func (t *timeline) close() {
	t.fetcher().Stop()
	t.surveyor().Close()
	t.fetching, t.reached = nil, 0
}

func (t *timeline) complete() bool { return t.summary.Result != nil }

// window returns the window that holds a step, or nil.
func (t *timeline) window(step int64) *protocol.Window {
	for i, w := range slices.Backward(t.windows) {
		if w.Holds(step) {
			t.windows = append(slices.Delete(t.windows, i, i+1), w)
			return w
		}
	}
	return nil
}

// fetch asks for a window that holds step. Going backward it ends there, and
// otherwise it starts there.
func (t *timeline) fetch(step int64, backward bool) {
	if pending := t.fetching; pending != nil {
		if step < pending.From || step >= pending.To {
			t.app.After(patience, func() { t.abandon(pending) })
		}
		return
	}
	request := &protocol.TraceRequest{Run: t.run, From: step, Need: step, To: step + windowSteps}
	if backward {
		reach := int64(windowSteps)
		if len(t.windows) > 0 { // steps of a large instance are dear, and few fit
			reach = min(reach, 2*int64(len(t.windows[len(t.windows)-1].Steps)))
		}
		request.From = max(step+1-reach, 0)
		request.To = request.From + reach
	}
	t.fetching = request
	progress := func(w protocol.Window) {
		if w.Summary.Steps < step {
			t.reached = w.Summary.Steps
		}
	}
	shell.Follow(t.fetcher(), protocol.Trace, *request, progress, func(w protocol.Window, err error) {
		t.fetching, t.reached = nil, 0
		if err == nil {
			t.add(&w)
		}
		t.arrived(err)
	})
}

func (t *timeline) abandon(request *protocol.TraceRequest) {
	if t.fetching == request {
		t.fetcher().Stop()
		t.fetching, t.reached = nil, 0
		t.arrived(nil)
	}
}

// prefetch gets the window after the one that holds step, if it will be needed soon.
func (t *timeline) prefetch(step int64) {
	w := t.window(step)
	if t.fetching != nil || w == nil || w.End() >= t.summary.Steps || w.End()-step > windowSteps/2 {
		return
	}
	if !slices.ContainsFunc(t.windows, func(next *protocol.Window) bool { return next.Holds(w.End()) }) {
		t.fetch(w.End(), false)
	}
}

func (t *timeline) add(w *protocol.Window) {
	if len(w.Steps) > 0 {
		t.windows = append(t.windows, w)
		t.windows = slices.Delete(t.windows, 0, max(len(t.windows)-keptWindows, 0))
	}
	t.learn(*w)
	if t.complete() || t.surveyed {
		return
	}
	t.surveyed = true
	request := protocol.TraceRequest{Run: t.run, ToEnd: true}
	shell.Follow(t.surveyor(), protocol.Trace, request, t.learn, func(w protocol.Window, err error) {
		if err != nil {
			t.app.Fail(err)
		}
		t.learn(w)
	})
}

func (t *timeline) learn(w protocol.Window) {
	if w.Summary.Result != nil || !t.complete() && w.Summary.Steps > t.summary.Steps {
		t.summary = w.Summary
	}
}

// split returns the nearest branching after a step that is at hand (direction
// 1) or before it (direction -1). Failing that it returns the run's last or
// first step.
func (t *timeline) split(step, direction int64) int64 {
	w := t.window(step)
	if w == nil {
		return step
	}
	for s := step + direction; w.Holds(s); s += direction {
		if w.Steps[s-w.First].Event.Kind == trace.Split {
			return s
		}
	}
	switch {
	case direction < 0:
		return max(w.PreviousSplit, 0)
	case w.NextSplit >= 0:
		return w.NextSplit
	}
	return t.summary.Steps - 1
}
