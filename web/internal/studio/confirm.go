package studio

import (
	"errors"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// confirmation is the check of an answer of “no solution”, which runs in the background.
type confirmation struct {
	// about is the instance that was answered, or nil if no check has begun.
	about *problem.Instance
	// outcome is empty while the check runs.
	outcome protocol.Confirmation
}

// unfinished is the outcome of a check whose worker failed, as for want of memory.
const unfinished protocol.Confirmation = "unfinished"

func (s *Studio) checker() shell.Worker { return s.app.Worker("check") }

// confirm starts the check, if the answer needs one.
func (s *Studio) confirm() {
	a := &s.answer
	if b := a.bounds(); b != nil && b.Evidence == problem.Refutation { // the search has checked it
		a.check = confirmation{unpinned(a.instance, b.Lower-1), protocol.Checked}
	}
	if a.result == nil || a.result.Status != problem.Unsolvable || a.instance == nil || a.check.about != nil {
		return
	}
	a.check.about = a.instance
	shell.Ask(s.checker(), protocol.Confirm, *a.instance, func(outcome protocol.Confirmation, err error) {
		if err != nil {
			outcome = unfinished
		}
		if a.check.outcome, a.model = outcome, nil; a.check.failed() {
			s.app.Fail(errors.New(a.check.text()))
		}
	})
}

func (c confirmation) failed() bool {
	return c.outcome == protocol.Contradicted || c.outcome == protocol.Rejected
}

func (c confirmation) text() string {
	if c.about == nil {
		return ""
	}
	return map[protocol.Confirmation]string{
		"":                    "Checking this answer…",
		protocol.Checked:      "Checked: a separate checker has verified a proof of this answer.",
		protocol.OverBudget:   "Not checked: finding and verifying a proof took more than 10 seconds.",
		unfinished:            "Not checked: the check could not be finished.",
		protocol.Contradicted: "Do not trust this answer: a second search found a solution. This is a fault in Tricolor.",
		protocol.Rejected:     "Do not trust this answer: its proof failed the check. This is a fault in Tricolor.",
	}[c.outcome]
}

// exportRefutation saves the proof as "drat", or the formula that it refutes as "cnf".
func (s *Studio) exportRefutation(format string) {
	if s.answer.check.outcome != protocol.Checked {
		return
	}
	name := fileStem(s.Current().Title)
	if about := s.answer.check.about; s.answer.fewest || about.ColorCount != 0 {
		name += "-" + shell.Whole(about.PaletteSize()) + "-colors"
	}
	name += "-refuted." + format
	request := protocol.RefutationRequest{Instance: s.answer.check.about, Format: format}
	perform(s, task{label: "Writing the proof…"}, protocol.ExportRefutation, request, func(f protocol.File) {
		s.app.Host.Download(name, "text/plain", f.Bytes)
		s.app.Notify("Exported " + name + ".")
	})
}
