package teacher

import (
	"fmt"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// replay is the screen that steps through one student's work on one task.
type replay struct {
	row         *protocol.GradeRow
	index, task int
	model       shell.Fields
}

// replayValue is the value of a control that opens a row's task.
func replayValue(index, task int) string { return fmt.Sprintf("%d %d", index, task) }

// aim picks the work that a replayValue names, and reports whether there is such work.
func (r *replay) aim(rows []protocol.GradeRow, value string) bool {
	var index, task int
	if _, err := fmt.Sscan(value, &index, &task); err != nil || index < 0 || index >= len(rows) || task < 0 || task >= len(rows[index].Verdicts) {
		return false
	}
	row := rows[index]
	r.row, r.index, r.task = &row, index, task
	return true
}

func (v *View) enterReplay() {
	v.screen = replayField
	v.showReplay()
	v.app.Host.Focus("side")
}

func (v *View) handleReplay(in shell.Input) bool {
	switch in.Name {
	case "assign-replay":
		if v.replay.aim(v.book.rows, in.Value) {
			v.showReplay()
		}
	case "assign-table":
		v.app.Go(route(v.draft.Key, gradeField+"="+v.book.id))
	default:
		return false
	}
	return true
}

func (v *View) showReplay() {
	r, a := &v.replay, v.book.edition
	row, task, h := r.row, r.task, r.row.HandIn.Value
	var tasks []shell.Fields
	for i := range row.Verdicts {
		_, word := mark(row.Grade, i)
		tasks = append(tasks, shell.Fields{
			"number": i + 1, "state": word, "spoken": spoken(i, word), "current": i == task, "replay": replayValue(r.index, i),
		})
	}
	r.model = shell.Fields{
		"name": homework.Tidy(h.Name), "score": score(a, *row), "tasks": tasks, "source": when(h.Made) + " · " + row.HandIn.Source,
		"previous": replayValue(r.index-1, task), "next": replayValue(r.index+1, task), "first": r.index == 0, "last": r.index+1 == len(v.book.rows),
	}
	shell.Ask(v.worker(), protocol.Deal, protocol.DealRequest{Assignment: a, Name: h.Name}, func(dealt protocol.Dealt, err error) {
		switch {
		case v.screen != replayField || r.row != row:
		case err != nil:
			v.app.Fail(err)
		case task >= len(h.Answers):
			v.desk.Stop()
		default:
			v.desk.Start(dealt.Tasks[task], h.Answers[task], desk.Options{Replay: true, Hints: a.Hints, Feedback: true, Kicker: a.Place(task)})
		}
	})
}
