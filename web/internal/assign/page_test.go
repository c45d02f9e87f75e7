package assign

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"tricolor/solver/problem"
	"tricolor/web/internal/assign/grading"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/assign/scorm"
	"tricolor/web/internal/assign/student"
	"tricolor/web/internal/assign/teacher"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/link"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

// tab is the page with the two views of homework, and those whose inputs and addresses theirs could be taken for.
type tab struct {
	*shelltest.Page
	t      *testing.T
	studio *studio.Studio
}

func noCourse(string, ...string) string { return "" }

func launch(t *testing.T, storage *shelltest.Storage, api scorm.API, fragment string) tab {
	p := shelltest.New("")
	p.Shared = storage
	home := studio.New(p.App, player.New(p.App))
	assign := teacher.New(p.App, home.Desk(), home.Current)
	p.App.Install(home, assign, student.New(p.App, home.Desk(), assign.Draft, api), link.NewView(p.App, home.Desk()))
	p.Start(fragment)
	return tab{p, t, home}
}

// open starts the page in a browser that has nothing stored.
func open(t *testing.T, fragment string) tab {
	return launch(t, shelltest.NewStorage(), noCourse, fragment)
}

// another opens a second tab of the same browser.
func (p tab) another(fragment string) tab { return launch(p.t, p.Shared, noCourse, fragment) }

// expect takes paths of the model, each followed by its text. A text that ends in "*" need only be part of it.
func (p tab) expect(pathsAndTexts ...string) {
	p.t.Helper()
	for i := 0; i < len(pathsAndTexts); i += 2 {
		path, want := pathsAndTexts[i], pathsAndTexts[i+1]
		part, partial := strings.CutSuffix(want, "*")
		if got := p.Text(path); got != want && (!partial || !strings.Contains(got, part)) {
			p.t.Fatalf("%s is %q, want %q (notice: %q)", path, got, want, p.Text("shell.notice.text"))
		}
	}
}

func (p tab) start(name string) {
	p.Do(shell.Input{Name: "homework-start", Fields: map[string]string{"name": name}})
}

// drop gives the page several files at once, named by their numbers.
func (p tab) drop(files ...[]byte) {
	in := shell.Input{Name: "files"}
	var listed []protocol.Listed
	for i, data := range files {
		listed, in.Bytes = append(listed, protocol.Listed{Name: fmt.Sprint(i, ".json"), Size: len(data)}), append(in.Bytes, data...)
	}
	in.Value = string(must(json.Marshal(listed)))
	p.Do(in)
}

func (p tab) paste(text string) { p.Do(shell.Input{Name: "paste", Bytes: []byte(text)}) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func linkTo(a homework.Assignment) string { return must(homework.Assignments.Fragment(a)) }

func assignmentIn(text string) homework.Assignment {
	return must(homework.Assignments.Unpack(homework.Assignments.Links(text)[0]))
}

// week returns an assignment of three tasks, worth 1, 2 and 5 points.
func week() homework.Assignment {
	path := &problem.Instance{Kind: problem.Vertex, Names: []string{"a", "b", "c"}, Edges: [][2]int{{0, 1}, {1, 2}}}
	return homework.Assignment{Key: "week1", Title: "Week 1", Rules: homework.Rules{Feedback: true, Variants: true}, Tasks: []homework.Task{
		{Task: exercise.Task{Version: 1, Kind: exercise.Color, Seed: 1}, Points: 1},
		{Task: exercise.Task{Version: 1, Kind: exercise.Factor, Seed: 2}, Points: 2},
		{Task: exercise.Task{Version: 1, Kind: exercise.Color, Drawing: path}, Points: 5},
	}}
}

// handIn returns a student's hand-in, with an answer made in one way for each task.
func handIn(t *testing.T, a homework.Assignment, name string, ways ...func(testing.TB, exercise.Task) exercise.Work) homework.HandIn {
	h := homework.HandIn{Assignment: a.ID(), Title: a.Title, Name: name, Answers: make([]exercise.Work, len(a.Tasks))}
	for i, way := range ways {
		h.Answers[i] = way(t, grading.Tasks(a, name)[i])
	}
	return h
}

func fileOf(h homework.HandIn) []byte { return must(homework.HandIns.Encode(h)) }
