package link_test

import (
	"strings"
	"testing"

	"tricolor/solver/problem"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/exercise/link"
	"tricolor/web/internal/player"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

func open(fragment string) *shelltest.Page {
	p := shelltest.New("")
	home := studio.New(p.App, player.New(p.App))
	p.App.Install(home, link.NewView(p.App, home.Desk()))
	p.Start(fragment)
	return p
}

func TestTheAddressKeepsTheWork(t *testing.T) {
	drawing := &problem.Instance{Kind: problem.Vertex, Names: []string{"a & b", "c"}, Edges: [][2]int{{0, 1}}}
	for _, task := range []exercise.Task{
		{Version: 1, Kind: exercise.Color, Drawing: drawing},
		{Version: 1, Kind: exercise.Factor, Seed: 7, Options: map[string]string{"drops": "1+ε, 4"}},
	} {
		fragment, err := link.Fragment(task, "")
		if err != nil {
			t.Fatal(err)
		}
		p := open(fragment)
		exercisetest.Solve(t, p, task)
		if again := open(p.Fragment); again.Text("shell.view") != "task" || again.Text("exercise.status") != "right" {
			t.Errorf("%s opens as %q: %s", p.Fragment, again.Text("exercise.status"), again.Text("task.failure"))
		}
	}
}

func TestALinkOfVersion1Opens(t *testing.T) {
	if p := open("#task=factor&v=1&drops=2%2C+3&work=1F0.kdcK"); p.Text("exercise.status") != "right" {
		t.Errorf("it says %q", p.Text("task.failure")+p.Text("exercise.failure"))
	}
}

func TestABadLinkSaysWhy(t *testing.T) {
	for fragment, want := range map[string]string{
		"#task=color&v=2": "newer Tricolor", "#task=color&seed=x": "seed", "#task=color&drawing=1.eJw": "cut short", "#task=x": "no kind of task",
	} {
		if p := open(fragment); !strings.Contains(p.Text("task.failure"), want) || p.Text("exercise.active") != "false" {
			t.Errorf("%s says %q", fragment, p.Text("task.failure"))
		}
	}
}
