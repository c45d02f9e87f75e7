package studio

import (
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/exercise/link"
	"tricolor/web/internal/shell"
)

// practice is the tasks that are set on the drawing. Their work is kept for as
// long as the drawing poses the same problem.
type practice struct {
	drawing *problem.Instance
	kind    exercise.Kind
	work    map[exercise.Kind]exercise.Work
}

func (p *practice) task() exercise.Task {
	task := exercise.Task{Version: exercise.Version, Kind: p.kind, Drawing: p.drawing}
	if p.kind == exercise.Algorithm {
		task.Options = map[string]string{"free": "button"}
	}
	return task
}

func (s *Studio) beginPractice() {
	s.forgetAnswer()
	s.setMode(trying)
	p := &s.practice
	if p.drawing == nil || !document.SameProblem(p.drawing, s.Current()) {
		p.kind, p.work = exercise.Color, map[exercise.Kind]exercise.Work{}
	}
	p.drawing = s.Current()
	s.setTask(p.kind)
	s.app.Host.Focus("stage")
}

func (s *Studio) setTask(kind exercise.Kind) {
	p := &s.practice
	p.kind = kind
	s.desk.Start(p.task(), p.work[kind], desk.Options{
		Hints: true, Feedback: true, Kicker: s.title(), Changed: func(c desk.Change) { p.work[kind] = c.Work },
	})
}

func (s *Studio) handlePractice(in shell.Input) bool {
	if in.Name != "practice" {
		return s.desk.Handle(in)
	}
	s.desk.WhenIdle(func() { s.setTask(exercise.Kind(in.Value)) })
	return true
}

// practiceShare is the Share dialog during a task.
func (s *Studio) practiceShare() shell.Fields {
	p := &s.practice
	fragment, err := link.Fragment(p.task(), p.work[p.kind])
	if err != nil {
		return shell.Fields{"error": shell.Sentence(err.Error())}
	}
	return shell.Fields{
		"link": s.app.Share(fragment, fileStem(p.drawing.Title)), "snippet": s.app.EmbedSnippet(fragment, s.title(), 560, false),
		"holds": "The link opens as a task, with your work so far and without the answer.", "task": true,
	}
}
