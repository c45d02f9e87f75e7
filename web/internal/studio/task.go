package studio

import (
	"errors"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// task is the one slow job, other than solving, that is under way.
type task struct {
	label   string
	promise int
	// failed, if set, shows an error in its own way.
	failed func(error)
}

func (s *Studio) helper() shell.Worker { return s.app.Worker("files") }

// perform runs a job in place of any task under way. A failure is shown, and
// leaves the drawing as it was.
func perform[Request, Reply any](s *Studio, t task, job protocol.Job[Request, Reply], request Request, done func(Reply)) {
	s.stopTask()
	s.app.SetDialog("")
	s.task = t
	shell.Ask(s.helper(), job, request, func(reply Reply, err error) {
		s.task = task{}
		switch {
		case err == nil:
			done(reply)
		case t.failed != nil:
			t.failed(err)
		default:
			s.app.Fail(err)
		}
		if t.promise != 0 {
			s.app.Host.Settle(t.promise, nil, err)
		}
	})
}

func (s *Studio) stopTask() {
	s.helper().Stop()
	if s.task.promise != 0 {
		s.app.Host.Settle(s.task.promise, nil, errors.New("stopped before the file was read"))
	}
	s.task = task{}
}

// busy says what the user is waiting for, or "".
func (s *Studio) busy() string {
	switch pending := s.answer.pending; {
	case s.task.label != "":
		return s.task.label
	case pending != nil && s.answer.fewest:
		return "Looking for the fewest colors…"
	case pending != nil && pending.Stats.Nodes > 0:
		return "Solving… " + shell.Count(pending.Stats.Nodes, "node", "nodes")
	case pending != nil:
		return "Solving…"
	case s.solver().Busy() && s.mode == editing && s.answer.core != nil:
		return "Looking for a short proof…"
	case s.solver().Busy() && s.mode == editing:
		return "Looking for the part to blame…"
	}
	return ""
}

func (s *Studio) tidy() {
	in := s.Current()
	perform(s, task{label: "Laying out…"}, protocol.Layout, *in, func(positions []problem.Point) {
		if document.SameProblem(in, s.Current()) && s.editor.Do(document.Place{Positions: positions}) {
			s.app.Stage.Fit()
			s.app.Announce("Laid out")
		}
	})
}

func (s *Studio) convert(to string) {
	request := protocol.ConvertRequest{Instance: s.Current(), To: to}
	perform(s, task{label: "Converting…"}, protocol.Convert, request, func(in problem.Instance) {
		stage := s.app.Stage
		from, camera := stage.Picture(), stage.View.Camera
		s.open(&in, &drawing{})
		stage.Rewind(from, camera)
		s.draw(true)
		stage.Fit()
	})
}

// family returns the first of the problems that share a drawing with kind.
func family(kind problem.Kind) problem.Kind {
	if kind.IsGraph() {
		return problem.Vertex
	}
	return kind
}

// pose switches to another problem: on the same graph if it can be, and
// otherwise on the last drawing of that family, or on an example.
func (s *Studio) pose(kind problem.Kind) {
	if !document.Fits(kind, s.Current().Kind) {
		parked, ok := s.parked[family(kind)]
		switch {
		case len(s.Current().Names) == 0:
			s.open(document.Empty(kind), &drawing{})
		case ok:
			s.open(parked.Instance, ownerOf(parked))
		default:
			s.openFirstExample(kind)
		}
	}
	s.alter(document.Ask{Kind: kind})
}

// conversions lists what the drawing can be turned into.
func conversions(kind problem.Kind) []shell.Fields {
	toCSP := shell.Fields{"to": protocol.ToCSP, "label": "CSP"}
	dual := shell.Fields{"to": protocol.ToDual, "label": "Dual"}
	if kind.IsGraph() {
		return []shell.Fields{toCSP, {"to": protocol.ToLineGraph, "label": "Line graph"}}
	}
	if kind == problem.SAT {
		return []shell.Fields{dual, toCSP, {"to": protocol.ToGraph, "label": "Graph"}}
	}
	return []shell.Fields{dual}
}
