package assign

import (
	"bytes"
	"slices"
	"testing"

	"tricolor/web/internal/assign/grading"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/shell"
)

func statuses(a homework.Assignment, h homework.HandIn) (all []exercise.Status) {
	for _, v := range grading.Grade(a, h).Verdicts {
		all = append(all, v.Status)
	}
	return all
}

func (p tab) handIn() homework.HandIn {
	p.Send("homework-task", "")
	return must(homework.HandIns.Unpack(homework.HandIns.Links(p.Text("homework.link"))[0]))
}

func TestWorkIsSavedAndHandedIn(t *testing.T) {
	a := week()
	tasks := grading.Tasks(a, "Student 1")
	p := open(t, linkTo(a)+"?utm_source=chat")
	p.start(" ? ")
	p.expect("homework.screen", "cover", "shell.notice.text", "needs at least one letter*")
	p.start("Student 1")
	exercisetest.Solve(t, p.Page, tasks[0])
	p.expect("exercise.actions.hints", "false")
	p.Send("homework-task", "2")
	exercisetest.Fail(t, p.Page, tasks[1])

	p.another(p.Fragment).expect("homework.screen", "task", "exercise.kicker", "Task 2 of 3*", "exercise.status", "wrong", "homework.tasks.0.label", "Right")
	open(t, p.Fragment).expect("homework.screen", "cover", "homework.earlier", "")
	q := p.another(linkTo(a))
	q.expect("homework.earlier.0.name", "Student 1", "homework.earlier.0.about", "2 of 3 begun")
	q.start("Student 2")
	q.expect("homework.tasks.0.label", "Not begun")
	q.Send("homework-leave", "")
	q.start("STUDENT1")
	q.expect("homework.screen", "overview", "homework.open", "No answer yet to task 3.")

	h := q.handIn()
	if got := statuses(a, h); h.Name != "Student 1" || !slices.Equal(got, []exercise.Status{exercise.Right, exercise.Wrong, exercise.Blank}) {
		t.Errorf("got %v of %+v", got, h)
	}
	q.Send("homework-download", "")
	file := q.Downloads["student-1_week-1.tricolor-handin.json"]
	if !slices.Equal(must(homework.HandIns.Decode(file)).Answers, h.Answers) || bytes.Contains(file, []byte("score")) {
		t.Errorf("the file is %s", file)
	}
}

func TestTwoTabsLoseNoAnswer(t *testing.T) {
	a := week()
	tasks := grading.Tasks(a, "Student 1")
	p := open(t, linkTo(a))
	p.start("Student 1")
	q := p.another(p.Fragment)
	q.Send("homework-task", "2")
	exercisetest.Solve(t, p.Page, tasks[0])
	exercisetest.Solve(t, q.Page, tasks[1])
	p.Send("storage", "")
	if got := statuses(a, p.handIn()); !slices.Equal(got, []exercise.Status{exercise.Right, exercise.Right, exercise.Blank}) {
		t.Errorf("got %v", got)
	}
}

func TestFullStorageIsSaidAndLosesNothing(t *testing.T) {
	a := week()
	p := open(t, linkTo(a))
	p.start("Student 1")
	p.Shared.Full = true
	exercisetest.Solve(t, p.Page, grading.Tasks(a, "Student 1")[0])
	p.expect("homework.trouble", "Not saved*", "homework.saved", "")
	p.Shared.Full = false
	p.Send("homework-task", "3")
	exercisetest.Solve(t, p.Page, a.Tasks[2].Task)
	p.another(p.Fragment).expect("homework.tasks.0.label", "Right", "homework.tasks.2.label", "Right")
}

func TestWithoutFeedbackNothingTellsRightFromWrong(t *testing.T) {
	a := week()
	a.Feedback, a.Variants = false, false
	p := open(t, linkTo(a))
	p.start("Studnet 1")
	exercisetest.Solve(t, p.Page, a.Tasks[0].Task)
	p.Send("homework-task", "2")
	exercisetest.Fail(t, p.Page, a.Tasks[1].Task)
	p.expect("homework.tasks.0.label", "Answered", "homework.tasks.1.label", "Answered", "exercise.feedback", "")
	p.Send("homework-rename", "Student 1")
	if h := p.another(p.Fragment).handIn(); h.Name != "Student 1" || statuses(a, h)[0] != exercise.Right {
		t.Errorf("got %+v", h)
	}
}

func TestAnAssignmentOpensFromAnywhereAndNothingElseDoes(t *testing.T) {
	file := must(homework.Assignments.Encode(week()))
	p := open(t, "")
	p.Address = ""
	drawing := p.studio.Current()
	p.Do(shell.Input{Name: "file", Value: "cut.json", Bytes: file[:50]})
	p.expect("shell.view", "studio", "shell.notice.text", "The assignment is damaged*")
	p.Do(shell.Input{Name: "file", Value: "week.json", Bytes: file})
	p.start("Student 1")
	p.Press("s", "w", "g", "Escape", "Ctrl+o")
	p.Do(shell.Input{Name: "file", Value: "path.txt", Bytes: []byte("a b\n")})
	p.Send("homework-task", "")
	p.expect("shell.view", "homework", "shell.dialog", "", "homework.link", "")
	if p.studio.Current() != drawing {
		t.Error("the studio's drawing changed")
	}
	open(t, linkTo(week())[:60]).expect("homework.broken", "damaged or was cut short*")
}
