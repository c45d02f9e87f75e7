package search

import (
	"errors"
	"fmt"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/memory/journal"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

// ErrTooLarge stops a run whose instance or trail would not fit in memory.
var ErrTooLarge = errors.New("too large for memory")

type pair = matrix.Pair

// Instance is a CSP under search, whose steps are counted and shown.
type Instance struct {
	matrix.Instance
	Run *trace.Run
	// Labels is set if the run is observed.
	Labels *matrixview.Labels
	Guard  stack.Guard
	mode   mode
}

// mode says why steps are being taken.
type mode uint8

const (
	searching  mode = iota // they are counted and shown
	measuring              // to learn the size of a child: neither counted nor shown
	previewing             // the same, but only for the observer
	replaying              // to show a child that is known to be dead: not counted
)

// Reset makes room for a root of n variables with no colors, reusing memory.
func (in *Instance) Reset(n int) {
	in.Instance.Reset(n)
	in.Labels = nil
}

// Extract makes in a copy of one component of a reduced instance. position is
// scratch space, one for each variable of from.
func (in *Instance) Extract(from *Instance, component, position []matrix.Variable) {
	in.Instance.Extract(&from.Instance, component, position)
	in.Run = from.Run
	if from.Observed() {
		in.Labels = from.View().Part(component)
	}
}

// Trial returns a copy whose steps are neither counted nor shown.
func (in *Instance) Trial() *Instance {
	c := *in
	c.Instance, c.mode = *in.Clone(), measuring
	return &c
}

// Perform takes one step that needs no branching.
func (in *Instance) Perform(rule trace.Rule, s matrix.Step, why StepReason) {
	if in.mode == searching {
		in.Run.Count(rule)
	}
	if in.Observed() {
		in.ShowStep(rule, s, why)
	}
	in.Take(s, nil)
}

// Fail notes that a variable has run out of colors.
func (in *Instance) Fail() {
	if in.Observed() {
		in.showEmptied()
	}
}

// forObserver reports whether the steps would not be taken in an unobserved run.
func (in *Instance) forObserver() bool { return in.mode >= previewing }

// Charge counts work toward the turns of the run.
func (in *Instance) Charge(work int) {
	if !in.forObserver() {
		in.Run.Charge(int64(work))
	}
}

// Exhausted reports whether the run has stopped, or must for lack of memory.
func (in *Instance) Exhausted() bool {
	if len(in.Saved()) > journal.Longest {
		in.Run.Stop(fmt.Errorf("%w: searching %d variables needs over %d MB", ErrTooLarge, in.N, journal.Longest>>16))
	}
	if in.forObserver() {
		return in.Run.Err() != nil
	}
	return in.Run.Stopped()
}
