package grading

import (
	"fmt"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/judge"
	"tricolor/web/internal/protocol"
)

// Deal returns a student's tasks, with the verdicts on their answers so far.
func Deal(request protocol.DealRequest) (protocol.Dealt, error) {
	dealt := protocol.Dealt{Key: Key(request.Name), Tasks: Tasks(request.Assignment, request.Name)}
	for i, work := range request.Answers[:min(len(request.Answers), len(dealt.Tasks))] {
		verdict, err := grade(dealt.Tasks[i], work)
		brief := work // what cannot be read is kept as it is
		if err == nil {
			if brief, err = judge.Brief(dealt.Tasks[i], work); err != nil {
				return dealt, err
			}
		}
		dealt.Verdicts, dealt.Briefs = append(dealt.Verdicts, verdict), append(dealt.Briefs, brief)
	}
	return dealt, nil
}

// GradeAll grades hand-ins from their answers alone.
func GradeAll(request protocol.GradeRequest, progress func(protocol.Grades)) (protocol.Grades, error) {
	const batch = 10
	var all protocol.Grades
	for _, h := range request.HandIns {
		all.Grades = append(all.Grades, Grade(request.Assignment, h))
		if all.Done++; all.Done%batch == 0 {
			progress(protocol.Grades{Done: all.Done})
		}
	}
	return all, nil
}

// Grade grades one hand-in. An answer that cannot be read spoils no other.
func Grade(a homework.Assignment, h homework.HandIn) protocol.Grade {
	g := protocol.Grade{Key: Key(h.Name)}
	for i, task := range Tasks(a, h.Name) {
		var work exercise.Work
		if i < len(h.Answers) {
			work = h.Answers[i]
		}
		verdict, err := grade(task, work)
		if err != nil || i >= len(h.Answers) {
			g.Unreadable = append(g.Unreadable, i)
		}
		g.Verdicts = append(g.Verdicts, verdict)
	}
	return g
}

// grade is judge.Grade without the text, which may give an answer away.
func grade(task exercise.Task, work exercise.Work) (verdict exercise.Verdict, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("a fault in Tricolor stopped its grading (%v)", cause)
		}
		if verdict.Text = ""; err != nil {
			verdict = exercise.Verdict{Status: exercise.Unfinished}
		}
	}()
	if work == "" {
		return exercise.Verdict{Status: exercise.Blank}, nil
	}
	return judge.Grade(task, work)
}
