package assign

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"html"
	"io/fs"
	"maps"
	"strconv"
	"strings"
	"testing"
	"time"

	"tricolor/web/internal/assign/grading"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/assign/scorm"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/shelltest"
)

// course stands in for a course system. It keeps only what is committed.
type course struct {
	kept, open map[string]string
	down       bool
}

func newCourse(name string) *course {
	return &course{kept: map[string]string{"cmi.core.student_name": name, "cmi.core.lesson_status": "not attempted"}}
}

func (c *course) call(function string, args ...string) string {
	switch function {
	case "LMSInitialize":
		c.open = maps.Clone(c.kept)
	case "LMSGetValue":
		return c.open[args[0]]
	case "LMSSetValue":
		if len(args[1]) > 4096 {
			return "false"
		}
		c.open[args[0]] = args[1]
	case "LMSCommit":
		if c.down {
			return "false"
		}
		c.kept = maps.Clone(c.open)
	}
	return "true"
}

// launch opens an assignment on a computer that has not seen it.
func (c *course) launch(t *testing.T, a homework.Assignment) tab {
	return launch(t, shelltest.NewStorage(), c.call, linkTo(a)+"&scorm")
}

func (c *course) expect(p tab, status, score string) {
	p.t.Helper()
	p.Wait(3 * time.Second)
	if c.kept["cmi.core.lesson_status"] != status || c.kept["cmi.core.score.raw"] != score {
		p.t.Fatalf("want %s with score %q, and the course system has %v", status, score, c.kept)
	}
}

func TestThePackageStartsAtTheAssignment(t *testing.T) {
	p := write(t, "color")
	p.Send("assign-title", "A <b> & \"c\"\x01")
	a := p.giveOut()
	p.Send("assign-scorm", "")
	p.Wait(time.Second)
	data := p.Downloads["a-b-c-scorm.zip"]
	archive := must(zip.NewReader(bytes.NewReader(data), int64(len(data))))
	var manifest struct {
		Version  string `xml:"metadata>schemaversion"`
		Title    string `xml:"organizations>organization>item>title"`
		Resource struct {
			Type string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
			Page string `xml:"href,attr"`
		} `xml:"resources>resource"`
	}
	err := xml.Unmarshal(must(fs.ReadFile(archive, "imsmanifest.xml")), &manifest)
	if err != nil || manifest.Version != "1.2" || manifest.Title != `A <b> & "c"` || manifest.Resource.Type != "sco" {
		t.Fatalf("got %+v, %v", manifest, err)
	}
	if page := html.UnescapeString(string(must(fs.ReadFile(archive, manifest.Resource.Page)))); !strings.Contains(page, linkTo(a)+"&scorm") {
		t.Errorf("the page is %s", page)
	}
}

func TestACourseSystemGetsTheScoreAndResumes(t *testing.T) {
	a, c := week(), newCourse("One, Student")
	tasks := grading.Tasks(a, "One, Student")
	p := c.launch(t, a)
	c.expect(p, "incomplete", "")
	p.Send("homework-task", "2")
	exercisetest.Solve(t, p.Page, tasks[1])
	c.expect(p, "incomplete", "25")

	c.kept["cmi.core.student_name"] = "Renamed, Student"
	p = c.launch(t, a)
	p.expect("exercise.kicker", "Task 2 of 3*", "exercise.status", "right", "homework.name", "One, Student")
	p.Send("homework-task", "1")
	exercisetest.Solve(t, p.Page, tasks[0])
	p.Send("homework-task", "")
	c.down = true
	p.Send("homework-submit", "")
	p.expect("homework.submitted", "false", "homework.trouble", "did not take your work*")
	c.down = false
	p.Send("homework-submit", "")
	p.expect("homework.submitted", "true", "homework.trouble", "")
	c.expect(p, "completed", "37.5")

	c.kept["cmi.core.lesson_mode"] = "review"
	p = c.launch(t, a)
	p.Send("homework-task", "3")
	exercisetest.Solve(t, p.Page, tasks[2])
	p.expect("homework.trouble", "records no changes*")
	c.expect(p, "completed", "37.5")
	if len(p.Shared.Values) > 0 {
		t.Errorf("the browser has %v", p.Shared.Keys())
	}
}

func TestWithoutFeedbackTheScoreWaits(t *testing.T) {
	a, c := week(), newCourse("Student 1")
	a.Feedback = false
	p := c.launch(t, a)
	p.Send("homework-task", "3")
	exercisetest.Solve(t, p.Page, a.Tasks[2].Task)
	c.expect(p, "incomplete", "")
	p.Send("homework-task", "")
	p.Send("homework-submit", "")
	p.expect("homework.score", "")
	c.expect(p, "completed", "62.5")
}

func TestAPackageWorksWithoutItsCourseSystem(t *testing.T) {
	p := open(t, linkTo(week())+"&scorm")
	p.expect("homework.screen", "cover", "shell.notice.text", "hand them in as a file*")
}

// The largest assignment has as many tasks as are allowed, of the two kinds that take the most work.
func TestTheLargestAssignmentResumesWhole(t *testing.T) {
	var letters []rune
	for i := range rune(homework.MaxName) {
		letters = append(letters, '一'+199*i)
	}
	name := string(letters)
	a, c := week(), newCourse(name)
	a.Tasks = nil
	for seed := range uint64(homework.MaxTasks) {
		task := exercise.Task{Version: 1, Seed: seed, Kind: exercise.Build, Options: map[string]string{"goal": "no-triangle"}}
		if seed%3 == 0 {
			task.Kind, task.Options = exercise.Algorithm, map[string]string{"size": "large", "answer": "yes"}
		}
		a.Tasks = append(a.Tasks, homework.Task{Task: task, Points: 1})
	}
	p := c.launch(t, a)
	for i, task := range grading.Tasks(a, name) {
		p.Send("homework-task", strconv.Itoa(i+1))
		exercisetest.Solve(t, p.Page, task)
	}
	c.expect(p, "completed", "100")
	resumed := homework.HandIn{Name: name, Answers: must(scorm.Resume(c.kept["cmi.suspend_data"])).Works()}
	if percent := a.Percent(grading.Grade(a, resumed).Verdicts); percent != 100 {
		t.Errorf("the resumed work earns %g%%", percent)
	}
	t.Logf("%d characters of suspend_data", len(c.kept["cmi.suspend_data"]))
}

func TestWorkThatDoesNotFitKeepsItsScore(t *testing.T) {
	a, c := week(), newCourse("Student 1")
	answers := []homework.Answer{{}, {}, {Solved: true, Credit: 1}}
	c.kept["cmi.suspend_data"], _, _ = scorm.Suspend(homework.Progress{Assignment: a.ID(), Name: "Student 1", Answers: answers})
	p := c.launch(t, a)
	p.expect("homework.tasks.2.label", "Right")
	p.Send("homework-task", "3")
	p.Drag(p.At("v0", 0))
	p.expect("homework.credited", "true")
	c.expect(p, "incomplete", "62.5")
}
