package trace

import "errors"

// errOvertaken stops a search whose rival has found the answer.
var errOvertaken = errors.New("another search has the answer")

// Rival takes a turn while a search pauses. It is told the search's work so far, and
// what share of its tree is behind it. It returns the work at which it wants its
// next turn, or reports that it has decided the instance.
type Rival func(work int64, explored float64) (next int64, decided bool)

type turns struct {
	rival      Rival
	work, next int64
	explored   float64
}

func (t *turns) due() bool { return t.rival != nil && t.work >= t.next }

// Against runs a search, which pauses for a rival whenever it asks Stopped after
// enough work. If the rival decides, the search is stopped and Against reports
// true. The Run can then go on.
func (r *Run) Against(rival Rival, search func()) (overtaken bool) {
	r.turns = turns{rival: rival}
	search()
	r.turns.rival = nil
	return r.Recover(errOvertaken)
}

func (r *Run) giveTurn() {
	t := &r.turns
	rival := t.rival
	t.rival = nil // the rival asks Stopped too
	next, decided := rival(t.work, t.explored)
	t.rival, t.next = rival, next
	if decided {
		r.err = errOvertaken
	}
}

// Charge counts work that a search has done or is about to do. One unit is about a
// word of memory read. Turns go by this and not by the clock, so runs are repeatable.
func (r *Run) Charge(work int64) { r.turns.work += work }

// Explored records about what share of its tree the search has refuted.
func (r *Run) Explored(share float64) { r.turns.explored = share }

// Recover lets the Run go on, and reports true, if it has stopped for the given reason.
func (r *Run) Recover(reason error) bool {
	stopped := errors.Is(r.err, reason)
	if stopped {
		r.err = nil
	}
	return stopped
}
