// Package record keeps a bounded part of a run that may have any length.
package record

import (
	"math"
	"sync"

	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
)

const (
	// maxBytes bounds the details of a window, beyond the one step it must hold.
	maxBytes = 1 << 20
	// lookAhead is how far a run is followed past its window in the hope that it ends.
	lookAhead   = 5000
	smallWeight = 300
)

// Recorder observes a run and makes the Window that a request asks for.
type Recorder struct {
	request protocol.TraceRequest
	window  protocol.Window
	details [][]byte
	bytes   int
	tree    tree
}

// New returns a Recorder for one run.
func New(request protocol.TraceRequest) *Recorder {
	return &Recorder{request: request, window: protocol.Window{First: request.From, PreviousSplit: -1, NextSplit: -1}}
}

// Observe is the run's trace.Observer.
func (r *Recorder) Observe(e trace.Event, describe func() trace.Detail) {
	e.Factor = finite(e.Factor)
	step := r.window.Summary.Steps
	r.count(step, e)
	wanted := step >= r.request.From && step < r.request.To
	if step < r.request.To || r.tree.hasRoom() {
		branches := 0
		// Describing a step is dear, but the start of a small instance's run can afford it.
		if e.Kind == trace.Split && (wanted || step < lookAhead && document.Weight(r.request.Instance) <= smallWeight) {
			describe = sync.OnceValue(describe)
			branches = len(describe().Branches)
		}
		r.tree.observe(step, e, branches)
	}
	switch {
	case wanted:
		r.keep(step, e, describe())
	case e.Kind != trace.Split:
	case step < r.request.From:
		r.window.PreviousSplit = step
	case r.window.NextSplit < 0:
		r.window.NextSplit = step
	}
}

// finite makes a number fit for JSON.
func finite(x float64) float64 { return min(x, math.MaxFloat64) }

func (r *Recorder) count(step int64, e trace.Event) {
	s := &r.window.Summary
	s.Steps++
	s.Ideas, s.Phases = countIdea(s.Ideas, step, e), extend(s.Phases, step, e)
	if e.Rule >= trace.Lemma2 && e.Rule <= trace.Lemma19 && e.Kind != trace.Enter && e.Kind != trace.Lift {
		s.Size = max(s.Size, e.Size)
	}
}

func (r *Recorder) keep(step int64, e trace.Event, d trace.Detail) {
	for i := range d.Facts {
		d.Facts[i].Value = finite(d.Facts[i].Value)
	}
	data := protocol.EncodeDetail(d)
	w := &r.window
	w.Steps, r.details, r.bytes = append(w.Steps, protocol.Step{Event: e}), append(r.details, data), r.bytes+len(data)
	for r.bytes > maxBytes && step <= r.request.Need && w.First < step {
		if w.Steps[0].Event.Kind == trace.Split {
			w.PreviousSplit = w.First
		}
		r.bytes -= len(r.details[0])
		r.details[0] = nil
		w.Steps, r.details, w.First = w.Steps[1:], r.details[1:], w.First+1
	}
	if r.bytes > maxBytes && step >= r.request.Need {
		r.request.To = step + 1
	}
}

// Satisfied reports whether the rest of the run is of no use to the request.
func (r *Recorder) Satisfied() bool {
	return !r.request.ToEnd && r.window.NextSplit >= 0 && r.window.Summary.Steps > r.request.To+lookAhead
}

// Summary describes the run so far.
func (r *Recorder) Summary() protocol.Summary { return r.window.Summary }

// Window returns what was recorded.
func (r *Recorder) Window() protocol.Window {
	w := r.window
	w.Tree = r.tree.nodes
	w.Bytes = make([]byte, 0, r.bytes)
	for i, data := range r.details {
		w.Steps[i].Start = len(w.Bytes)
		w.Bytes = append(w.Bytes, data...)
		w.Steps[i].End = len(w.Bytes)
	}
	return w
}
