package assign

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"tricolor/web/internal/assign/grading"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/shell"
)

// write starts an assignment with a task of each given kind.
func write(t *testing.T, kinds ...string) tab {
	p := open(t, "#assign")
	p.Send("assign-new", "")
	p.Send("assign-title", "Week 1")
	for _, kind := range kinds {
		p.Send("assign-add", kind)
	}
	return p
}

func (p tab) giveOut() homework.Assignment {
	p.Send("assign-screen", "give")
	return assignmentIn(p.Text("assign.give.link"))
}

func TestTheLinkAndTheFileHoldWhatWasWritten(t *testing.T) {
	p := write(t, "color", "factor", "color")
	p.Send("assign-instructions", "Due <b>Friday</b>.")
	p.Send("assign-hints", "false")
	p.Send("assign-task/0/option/size", "large")
	p.Send("assign-task/0/source", "example-petersen")
	p.Send("assign-task/1/points", "3")
	p.Send("assign-task/1/points", "0")
	p.expect("shell.notice.text", "from 1 to 100*")
	p.Send("assign-task/1/wording", "What is λ?")
	p.Send("assign-task/1/up", "")
	p.Send("assign-task/0/remove", "")
	p.Send("notice-action", "")
	p.Send("assign-task/2/option/answer", "no")
	p.expect("assign.summary", "3 tasks · 5 points", "tasks.cards.1.picture", "data:image/svg*", "tasks.cards.1.source", "kept")

	a := p.giveOut()
	first, second, third := a.Tasks[0], a.Tasks[1], a.Tasks[2]
	if a.Instructions != "Due <b>Friday</b>." || a.Hints || !a.Variants || first.Kind != exercise.Factor || first.Points != 3 || first.Question != "What is λ?" ||
		len(second.Drawing.Names) != 10 || len(second.Options) > 0 || third.Option("answer") != "no" {
		t.Errorf("got %+v", a)
	}
	p.Send("assign-file", "")
	if filed := must(homework.Assignments.Decode(p.Downloads["week-1.tricolor-assignment.json"])); filed.ID() != a.ID() {
		t.Errorf("the file has %+v", filed)
	}
}

func TestOnlyAnAssignmentWithANumberOfColorsNeedsVersion2(t *testing.T) {
	for colors, version := range map[string]string{"3": "1", "4": "2"} {
		p := open(t, "")
		p.Send("example", "grotzsch")
		p.Send("colors", colors)
		p.Send("route", "#assign&drawing")
		p.Send("assign-new", "")
		a := p.giveOut()
		p.Send("assign-file", "")
		file := p.Downloads[a.Filename(homework.Assignments.Suffix())]
		if !strings.Contains(p.Text("assign.give.link"), "#homework="+version+".") || !bytes.HasPrefix(file, []byte(`{"tricolor-assignment":`+version)) ||
			fmt.Sprint(a.Tasks[0].Drawing.PaletteSize()) != colors {
			t.Errorf("%s colors: the link is %.50s, and the file %.40s", colors, p.Text("assign.give.link"), file)
		}
		records := 0
		for key, value := range p.Shared.Values {
			if strings.HasPrefix(key, "tricolor.record.") {
				if records++; !strings.HasPrefix(value, `{"tricolor":`+version) {
					t.Errorf("%s colors: %s is %.30s", colors, key, value)
				}
			}
		}
		if records != 2 {
			t.Errorf("%d records, want a draft and an edition", records)
		}
	}
}

func TestATaskThatCannotBeSetIsNotGivenOut(t *testing.T) {
	p := write(t, "color", "factor")
	p.Send("assign-task/1/option/drops", "two, three")
	p.Send("assign-screen", "give")
	p.expect("assign.give.fault", "Task 2 cannot be set.*", "assign.give.link", "")
}

func TestTheStudiosDrawingBecomesATask(t *testing.T) {
	p := open(t, "")
	p.Do(shell.Input{Name: "file", Value: "path.txt", Bytes: []byte("a b\nb c\n")})
	p.Send("route", "#assign&drawing")
	p.Send("assign-new", "")
	if in := p.giveOut().Tasks[0].Drawing; !slices.Equal(in.Names, []string{"a", "b", "c"}) {
		t.Errorf("got %+v", in)
	}
}

func TestDraftsOutliveTabsAndFullStorage(t *testing.T) {
	p := write(t, "color")
	q := p.another(p.Fragment)
	p.Send("assign-instructions", "From the first tab")
	q.Send("assign-add", "factor")
	p.Send("assign-title", "Week 2")
	p.another(p.Fragment).expect("assign.title", "Week 2", "assign.instructions", "From the first tab", "tasks.cards.length", "2")

	p.Shared.Full = true
	p.Send("assign-add", "color")
	p.Send("assign-title", "Week 3")
	p.expect("assign.unsaved", "true")
	if a := p.giveOut(); len(a.Tasks) != 3 || a.Title != "Week 3" {
		t.Errorf("got %+v", a)
	}
}

func TestPreviewIsTheStudentsViewAndSavesNothing(t *testing.T) {
	p := write(t, "color", "factor")
	a, stored := p.giveOut(), len(p.Shared.Values)
	p.Send("assign-preview", "")
	p.expect("shell.view", "homework", "homework.screen", "cover")
	p.start("Student 1")
	exercisetest.Solve(t, p.Page, grading.Tasks(a, "Student 1")[0])
	if p.expect("homework.tasks.0.label", "Right"); len(p.Shared.Values) != stored {
		t.Error("the preview saved something")
	}
	p.Send("route", p.Text("homework.preview"))
	p.Send("assign-preview", "2")
	p.expect("shell.view", "homework", "exercise.kicker", "Task 2 of 2*")
	open(t, p.Fragment).expect("homework.broken", "does not have that assignment*")
	p.Send("route", p.Text("homework.preview"))
	p.expect("assign.screen", "write", "assign.title", "Week 1")
}

func TestTwoHundredHandIns(t *testing.T) {
	a, other := week(), week()
	other.Key, other.Title = "week2", "Week 2"
	var files [][]byte
	want := map[string]string{}
	for i := range 200 {
		h, points := handIn(t, a, fmt.Sprintf("Student %03d", i), exercisetest.Right, exercisetest.Right, exercisetest.Right), 8
		for task := range h.Answers {
			if i>>task&1 == 1 {
				h.Answers[task], points = "", points-a.Tasks[task].Points
			}
		}
		files, want[h.Name] = append(files, fileOf(h)), fmt.Sprint(points)
	}
	copied := handIn(t, a, "Student 000", exercisetest.Right)
	copied.Name, copied.Answers[2] = "Student 200", "1Czzzzzzzzzzzz"
	again := handIn(t, a, "STUDENT  001", exercisetest.Wrong, exercisetest.Right)
	want[copied.Name], want["STUDENT 001"] = "0", "2"
	files = append(files, files[7][:60], files[8], fileOf(handIn(t, other, "Student 201")), must(homework.Assignments.Encode(a)), fileOf(copied), fileOf(again))

	p := open(t, "#assign")
	p.paste(linkTo(a))
	p.Send("route", "")
	p.drop(files...)
	p.expect("shell.view", "assign", "grades.count", "202 hand-ins",
		"grades.problems.rows.length", "3", "grades.problems.rows.0.source", "200.json", "grades.problems.rows.0.why", "damaged*",
		"grades.problems.rows.1.source", "203.json", "grades.problems.rows.1.why", "not a hand-in*",
		"grades.problems.rows.2.source", "201.json", "grades.problems.rows.2.why", "duplicate: the same hand-in of Student 008 came from 8.json*",
		"grades.strays.0.text", "1 hand-in is for another assignment, “Week 2”.", "grades.strays.0.rows.0.source", "202.json",
		"grades.rows.1.note", "Same name, 1 of 2*", "grades.rows.2.note", "Same name, 2 of 2*", "grades.rows.201.note", "Damaged, or from another variant: *", "grades.rows.201.cells.2.state", "unreadable")

	p = p.another(p.Fragment)
	p.Send("assign-csv", "")
	records := must(csv.NewReader(bytes.NewReader(p.Downloads["week-1-grades.csv"])).ReadAll())
	if len(records) != 203 {
		t.Fatalf("got %d lines", len(records))
	}
	for _, record := range records[1:] {
		if record[1] != want[record[0]] {
			t.Errorf("%s has %s points, want %s", record[0], record[1], want[record[0]])
		}
	}

	p.Send("assign-replay", p.Text("grades.rows.2.cells.0.replay"))
	p.expect("assign.replay.name", "STUDENT 001", "exercise.status", "wrong", "exercise.replay.last", "true")
	p.Send("assign-replay", p.Text("assign.replay.tasks.1.replay"))
	p.expect("exercise.status", "right", "exercise.kicker", "Task 2 of 3 · 2 points")
	p.Send("assign-table", "")
	p.Send("assign-discard", "2")
	p.expect("exercise.active", "false", "grades.count", "201 hand-ins", "grades.rows.1.note", "")
	p.Send("notice-action", "")
	p.expect("grades.count", "202 hand-ins")
}

func TestHandInsWaitForTheirAssignment(t *testing.T) {
	a := week()
	link := must(homework.HandIns.Fragment(handIn(t, a, "Student 1", exercisetest.Right)))
	p := open(t, link+").")
	p.expect("grades.strays.0.text", "1 hand-in is for “Week 1”.", "grades.rows", "")
	p.Do(shell.Input{Name: "file", Value: "week.json", Bytes: must(homework.Assignments.Encode(a))})
	p.expect("grades.strays", "", "grades.rows.0.score", "1 / 8")
	p.another(link).expect("grades.count", "1 hand-in", "grades.problems.rows.0.why", "duplicate*")
}

func TestChangesAfterGivingOut(t *testing.T) {
	p := write(t, "factor")
	first := p.giveOut()
	early := handIn(t, first, "Student 1", exercisetest.Right)
	p.Send("assign-screen", "")
	p.Send("assign-task/0/points", "4")
	p.expect("assign.changed", "false")
	p.Send("assign-add", "color")
	p.expect("assign.changed", "true")
	second := p.giveOut()
	p.Send("assign-screen", "grade")
	p.drop(fileOf(early), fileOf(handIn(t, second, "Student 2", exercisetest.Right)))
	p.expect("grades.count", "1 hand-in", "grades.rows.0.score", "4 / 5", "grades.strays.0.text", "another version of this assignment*")
	p.Send("route", p.Text("grades.strays.0.href"))
	p.expect("grades.rows.0.name", "Student 1", "grades.rows.0.score", "4 / 4", "grades.editions.length", "2")

	p.Send("route", "#assign")
	p.expect("assignments.rows.0.warning", "Delete it, and its 2 hand-ins?")
	p.Send("assign-delete", first.Key)
	if i := slices.IndexFunc(p.Shared.Keys(), func(key string) bool { return strings.Contains(key, ".record.") }); i >= 0 {
		t.Errorf("left %v", p.Shared.Keys())
	}
}
