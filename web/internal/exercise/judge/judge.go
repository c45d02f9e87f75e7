// Package judge poses tasks, takes a student's gestures and grades the work. It
// links the solver, so it belongs in the worker. All its functions are pure.
//
// A grade depends on what has a solution and on what a rule does at a given
// place. It never depends on which solution or place the solver would pick:
// only hints and pictures do.
package judge

import (
	"cmp"
	"errors"
	"fmt"

	"tricolor/solver/problem"
	"tricolor/web/internal/exercise"
)

// game is one kind of task, with the answer given so far.
type game interface {
	// respond turns a gesture into moves, and may change the tool. Its error is a
	// note for the student.
	respond(g exercise.Gesture, tool *string) ([]exercise.Move, error)
	// apply makes a move and describes it. If it fails, nothing has changed.
	apply(m exercise.Move) (string, error)
	// show writes the question, the answer so far and the controls.
	show(sheet *exercise.Sheet)
	judge() finding
	// hints returns ever plainer hints for an answer that is not right. The last
	// has gestures that bring it closer.
	hints() []hint
	// brief returns few moves that give the same answer.
	brief() []exercise.Move
}

// finding is how an answer stands, and why.
type finding struct {
	status exercise.Status
	text   string
	// evident says that the student need not ask for a check.
	evident bool
	// illustrate, if set, shows the reason on a sheet.
	illustrate func(*exercise.Sheet)
}

// misfit is the error of a move that is well formed, but against the rules.
type misfit struct{ finding }

func (m *misfit) Error() string { return m.text }

type hint struct {
	text       string
	illustrate func(*exercise.Sheet)
	do         []exercise.Gesture
}

var errMove = errors.New("it is not a move of this task")

// pose returns a task's game, with no move made.
func pose(task exercise.Task) (game, error) {
	if err := task.Validate(); err != nil {
		return nil, err
	}
	switch task.Kind {
	case exercise.Color:
		return poseColor(task)
	case exercise.ColorsGo:
		return poseColorsGo(task)
	case exercise.Lemma2:
		return poseLemma2(task)
	case exercise.Lift:
		return poseLift(task)
	case exercise.Drops:
		return poseDrops(task)
	case exercise.Algorithm:
		return poseAlgorithm(task)
	case exercise.Build:
		return poseBuild(task)
	case exercise.Factor:
		return poseFactor(task)
	case exercise.Pick:
		return posePick(task)
	case exercise.Number:
		return poseNumber(task)
	}
	return nil, fmt.Errorf("there is no judge for a task of the kind %q", task.Kind)
}

// Check says why a task cannot be set, if it cannot.
func Check(task exercise.Task) error {
	_, err := pose(task)
	return err
}

// Pose returns a task's question, and its instance if it has one.
func Pose(task exercise.Task) (question string, in *problem.Instance, err error) {
	sheet, err := Play(exercise.Turn{Task: task})
	if sheet.Picture != nil {
		in = cmp.Or(sheet.Picture.Instance, task.Drawing)
	}
	return sheet.Question, in, err
}

// Grade judges the answer that the work leaves. It fails if the task cannot be
// set, or the work is damaged or belongs to another task.
func Grade(task exercise.Task, work exercise.Work) (exercise.Verdict, error) {
	s, err := resume(task, work)
	if err != nil {
		return exercise.Verdict{}, err
	}
	return s.verdict(s.judge()), nil
}

// Brief returns work with the same answer and verdict, and no history.
func Brief(task exercise.Task, work exercise.Work) (exercise.Work, error) {
	s, err := resume(task, work)
	if err != nil {
		return "", err
	}
	return exercise.WorkOf(s.briefLog()), nil
}

func resume(task exercise.Task, work exercise.Work) (*session, error) {
	log, err := work.Moves()
	if err != nil {
		return nil, err
	}
	return replay(task, log)
}

// Play takes one turn.
func Play(turn exercise.Turn) (exercise.Sheet, error) {
	log, err := turn.Work.Moves()
	if err != nil {
		return exercise.Sheet{}, err
	}
	sheet := exercise.Sheet{Tool: turn.Tool, Moves: len(log), Title: turn.Task.Kind.Entry().Title}
	if turn.Replay != nil {
		log = log[:min(max(*turn.Replay, 0), len(log))]
	}
	s, err := replay(turn.Task, log)
	if err == nil && turn.Gesture != nil && turn.Replay == nil {
		log = s.take(turn, &sheet)
		sheet.Moves = len(log)
		s, err = replay(turn.Task, log)
	}
	if err != nil {
		return exercise.Sheet{}, err
	}
	s.write(turn, &sheet)
	return sheet, nil
}

// checkable reports whether a check is on offer. A search is judged at each move.
func checkable(turn exercise.Turn) bool { return turn.Feedback && turn.Task.Kind != exercise.Algorithm }

// take returns the log after a gesture. It uses up the session.
func (s *session) take(turn exercise.Turn, sheet *exercise.Sheet) []exercise.Move {
	when := func(allowed bool, op byte) []exercise.Move {
		if allowed {
			return append(s.log, move(op))
		}
		return s.log
	}
	s.forgetLongHistory()
	switch turn.Gesture.Control {
	case exercise.Check:
		allowed := checkable(turn) && !s.checked()
		if s.judge().status == exercise.Wrong {
			return when(allowed, opMiss)
		}
		return when(allowed, opCheck)
	case exercise.Hint:
		return when(turn.Hints && s.hintLevel() < len(s.advice(turn)), opHint)
	case exercise.Undo:
		return when(len(s.line) > 0, opUndo)
	case exercise.Redo:
		return when(len(s.undone) > 0, opRedo)
	case exercise.StartOver:
		sheet.Tool = ""
		return when(len(s.standing()) > 0, opStartOver)
	}
	moves, err := s.respond(*turn.Gesture, &sheet.Tool)
	if err != nil {
		sheet.Note = err.Error()
	}
	for _, m := range moves {
		if _, err := s.apply(m); errors.As(err, new(*misfit)) {
			return append(s.log, refused(m))
		} else if err != nil {
			break
		}
		s.log = extend(s.log, m)
	}
	return s.log
}

// advice returns the hints for the answer as it stands. There are none once the
// student has been told that it is right.
func (s *session) advice(turn exercise.Turn) []hint {
	found := s.judge()
	switch {
	case found.status != exercise.Right:
		return s.hints()
	case turn.Feedback && (found.evident || s.checked()):
		return nil
	case checkable(turn):
		return []hint{{text: "Nothing needs changing. Ask for a check.", do: []exercise.Gesture{{Control: exercise.Check}}}}
	}
	return []hint{{text: "Nothing needs changing."}}
}

// write fills in the sheet with as much as the student may see.
func (s *session) write(turn exercise.Turn, sheet *exercise.Sheet) {
	found := s.judge()
	sheet.Work, sheet.Brief, sheet.Verdict = exercise.WorkOf(s.log), exercise.WorkOf(s.briefLog()), s.verdict(found)
	sheet.Said, sheet.CanUndo, sheet.CanRedo, sheet.Checkable = s.said, len(s.line) > 0, len(s.undone) > 0, checkable(turn)
	s.show(sheet)
	if turn.Task.Question != "" {
		sheet.Question = turn.Task.Question
	}
	replaying := turn.Replay != nil
	told := (turn.Feedback || replaying) && (found.evident || s.checked()) || replaying && len(s.log) == sheet.Moves
	if refusal := s.refusal(); refusal != nil {
		found, told = refusal.finding, true
	}
	if told {
		if sheet.Status, sheet.Feedback = found.status, found.text; found.status == exercise.Blank {
			sheet.Status = exercise.Unfinished
		}
		if found.illustrate != nil {
			found.illustrate(sheet)
		}
	}
	if level := s.hintLevel(); level > 0 && sheet.Status != exercise.Right && (turn.Hints || replaying) {
		if hints := s.advice(turn); len(hints) > 0 {
			h := hints[min(level, len(hints))-1]
			if sheet.Hint, sheet.Do = h.text, h.do; h.illustrate != nil {
				h.illustrate(sheet)
			}
		}
	}
	if p := sheet.Picture; p != nil && p.Instance == turn.Task.Drawing {
		p.Instance = nil
	}
}
