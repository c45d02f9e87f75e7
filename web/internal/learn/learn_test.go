package learn_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/figures"
	"tricolor/web/internal/learn"
	"tricolor/web/internal/learn/lessons"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

type page struct {
	*shelltest.Page
	t *testing.T
}

// open starts a tab, after prepare has had its say on the storage.
func open(t *testing.T, query, fragment string, prepare func(*shelltest.Page)) page {
	p := shelltest.New(query)
	if prepare != nil {
		prepare(p)
	}
	runs := player.New(p.App)
	home := studio.New(p.App, runs)
	p.App.Install(home, figures.New(p.App, runs, home.OpenRun), learn.New(p.App, runs, home.Desk()))
	p.Start(fragment)
	return page{p, t}
}

// expect takes paths of the model, each followed by text that it must contain.
func (p page) expect(pairs ...string) {
	p.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := p.Text(pairs[i]); !strings.Contains(got, pairs[i+1]) || pairs[i+1] == "" && got != "" {
			p.t.Errorf("at %s, %s is %q, want %q", p.Fragment, pairs[i], got, pairs[i+1])
		}
	}
}

func (p page) visit(fragment string) {
	p.Fragment = fragment
	p.Send("route", fragment)
}

func course(t *testing.T) []protocol.Lesson {
	t.Helper()
	all, err := lessons.Course(struct{}{})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// goals has the inputs that reach the goal of each explorable.
var goals = map[string][]string{
	"growth":       {"explore-vertices=56"},
	"restrictions": {"explore=R B", "explore=G R", "explore=G G", "explore=G B", "explore=B R", "explore=B G", "explore=B B"},
	"tree":         {"explore-left=2", "explore-right=3", "explore-size=12"},
	"shares":       {"explore-guess=132"},
	"star":         {"explore-neighbors=3"},
	"crowd":        {"explore-leaf=2", "explore-onward=3", "explore-clump=7"},
	"flow":         {"explore=5", "explore=6", "explore=2", "explore=3", "explore=0"},
	"mix":          {"explore-outside=20", "explore-near=6", "explore-spare=0", "explore-roots=0"},
}

// do does what the page on show asks, and expects it to count only at the end.
func (p page) do(lesson protocol.LessonPage) {
	p.t.Helper()
	p.expect("lesson.title", lesson.Title, "learn.done", "false", "learn.concluded", "false")
	switch {
	case lesson.Task != nil:
		exercisetest.Solve(p.t, p.Page, *lesson.Task)
	case lesson.Explore != nil:
		for _, input := range goals[lesson.Explore.Kind] {
			p.expect("learn.done", "false")
			name, value, _ := strings.Cut(input, "=")
			p.Send(name, value)
		}
	default:
		for steps := 0; p.Text("learn.onward") == "Next step" && steps < 20; steps++ {
			p.expect("learn.done", "false")
			p.Send("learn-next", "")
		}
	}
	p.expect("learn.done", "true", "learn.concluded", "true", "shell.notice.text", "")
}

func TestEveryPageCanBeDone(t *testing.T) {
	p := open(t, "", "#learn", nil)
	p.expect("learn.summary", "8 lessons, about 40 minutes", "learn.resume.text", "Start with Lesson 1")
	p.visit(p.Text("learn.resume.address"))
	for l, lesson := range course(t) {
		for _, page := range lesson.Pages {
			p.expect("lesson.number", "Lesson "+strconv.Itoa(l+1))
			p.do(page)
			p.Send("learn-next", "")
		}
	}
	p.expect("learn.showing", "index", "learn.finished", "true", "learn.lessons.7.done", "true")
}

func TestWrongAnswersFail(t *testing.T) {
	p := open(t, "", "#learn", nil)
	for l, lesson := range course(t) {
		for i, page := range lesson.Pages {
			if page.Task == nil {
				continue
			}
			p.visit(fmt.Sprintf("#learn=%d&page=%d", l+1, i+1))
			exercisetest.Fail(t, p.Page, *page.Task)
			p.expect("exercise.status", "wrong", "exercise.feedback", ".", "learn.done", "false", "learn.concluded", "false")
			if page.Task.Quiz == nil {
				continue
			}
			for k, answer := range page.Task.Quiz.Answers {
				if !answer.Right {
					p.Send("task-press", p.Text(fmt.Sprintf("exercise.groups.0.buttons.%d.control", k)))
					p.Send("task-check", "")
					p.expect("exercise.status", "wrong", "exercise.feedback", answer.Why, "learn.done", "false")
				}
			}
		}
	}
	p.visit("#learn")
	for l := range course(t) {
		p.expect(fmt.Sprintf("learn.lessons.%d.tally", l), "0 of")
	}
}

func TestSkippingShowsTheConclusionAndEarnsNothing(t *testing.T) {
	p := open(t, "", "#learn=1", nil)
	p.expect("learn.onward", "Skip")
	p.Send("learn-next", "")
	p.expect("lesson.title", "Three colors", "learn.concluded", "true", "learn.done", "false", "learn.onward", "Continue")
	p.Send("learn-next", "")
	p.expect("learn.pages.1.current", "true", "learn.pages.0.done", "false")
	p.Send("learn-back", "")
	p.Send("learn-back", "")
	p.expect("learn.showing", "index", "exercise.active", "false")
}

func TestAFigureKeepsItsStepInTheAddress(t *testing.T) {
	p := open(t, "", "#learn=2&page=4", nil)
	p.Press("ArrowRight", "PageDown")
	address := p.Fragment
	p.visit(p.Text("lesson.more.0.address"))
	p.expect("figures.id", "4")
	p.visit(address)
	p.expect("player.step", "3", "learn.done", "false")
	p.Press("ArrowLeft", "ArrowLeft", "ArrowLeft")
	p.expect("learn.pages.2.current", "true", "player.active", "false")
}

func TestBadAddressesLeadToTheIndex(t *testing.T) {
	for fragment, want := range map[string]string{
		"#learn=9": "no lesson “9”: they are numbered 1 to 8", "#learn=x": "no lesson “x”", "#learn=0": "no lesson",
		"#learn=1&page=5": "Lesson 1 has no page “5”", "#learn=1&page=-1": "no page",
	} {
		open(t, "", fragment, nil).expect("learn.showing", "index", "shell.notice.text", want)
	}
}

func TestLateRepliesLeaveOtherViewsAlone(t *testing.T) {
	p := open(t, "", "", nil)
	for range 2 { // first the lessons are on their way, and then only the figure
		p.App.Handle(shell.Input{Name: "route", Value: "#learn=2"})
		p.visit("")
		p.expect("shell.view", "studio", "player.active", "false")
	}
}

func TestTheSolverReroutesTheFlow(t *testing.T) {
	p := open(t, "", "#learn=7", nil)
	p.Send("explore", "0")
	p.expect("explore.remark", "source to A is full", "explore.result", "5 of 6")
	p.Send("explore", "improve")
	p.expect("explore.remark", "opens A to 1, B to 3, C to 5. To make room, it shuts A to 3, B to 5.", "learn.done", "true")
	p.Send("explore", "improve")
	p.expect("explore.remark", "maximum")
	p.Send("explore", "empty")
	for units := range 6 {
		p.expect("explore.result", fmt.Sprint(units, " of 6"))
		p.Send("explore", "improve")
	}
	p.expect("explore.result", "6 of 6")
}

func TestEachSolutionSurvivesTwoOfTheSolversRestrictions(t *testing.T) {
	p := open(t, "", "#learn=3", nil)
	pairs := map[string]bool{}
	for _, input := range append(goals["restrictions"], "explore=R G") {
		p.Send("explore", strings.TrimPrefix(input, "explore="))
		p.expect("explore.result", "survive 2 of 4")
		spared, _, _ := strings.Cut(p.Text("explore.remark"), " spare")
		pairs[spared] = true
	}
	if len(pairs) != 6 {
		t.Errorf("the solutions are spared by %v, want all six pairs of restrictions", pairs)
	}
	p.Send("explore", "R R")
	p.expect("explore.result", "survive 0 of 4", "explore.fault", "true")
}
