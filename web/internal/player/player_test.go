package player_test

import (
	"net/url"
	"strconv"
	"strings"
	"testing"
	"time"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

// view is the least that puts a player on the page.
type view struct{ *player.Player }

func (view) Claims(url.Values) bool     { return true }
func (view) Enter(url.Values)           {}
func (view) Leave()                     {}
func (view) Intercept(shell.Input) bool { return false }

// watched is a player beside the steps that the solver takes when asked directly.
type watched struct {
	*shelltest.Page
	t      *testing.T
	player *player.Player
	events []trace.Event
	texts  []string
	result *problem.Result
}

func watch(t *testing.T, in *problem.Instance, engine problem.Engine, options player.Options) *watched {
	t.Helper()
	w := &watched{Page: shelltest.New(""), t: t}
	var err error
	w.result, err = solver.Solve(t.Context(), in, solver.Options{Engine: engine, Observer: func(e trace.Event, describe func() trace.Detail) {
		w.events, w.texts = append(w.events, e), append(w.texts, describe().Text)
	}})
	if err != nil {
		t.Fatal(err)
	}
	w.player = player.New(w.App)
	w.App.Install(view{w.player})
	w.Start("")
	w.player.Start(protocol.Run{Instance: document.Drawable(in), Engine: engine}, options)
	w.Work()
	return w
}

// long is a run of several windows, with many branchings.
func long(t *testing.T) *watched {
	t.Helper()
	snark := graph.FlowerSnark(5)
	snark.Kind = problem.Edge
	w := watch(t, snark, problem.Direct, player.Options{})
	if len(w.events) < 300 {
		t.Fatalf("the run has only %d steps", len(w.events))
	}
	return w
}

func (w *watched) expectStep(step int) {
	w.t.Helper()
	if got, text := w.Text("player.step"), w.Text("player.caption.text"); got != strconv.Itoa(step+1) || text != w.texts[step] {
		w.t.Fatalf("at step %s with %q, want step %d with %q", got, text, step+1, w.texts[step])
	}
}

func TestStepsAreTheSolversOwnInBothDirections(t *testing.T) {
	w := long(t)
	for step := range 220 {
		w.expectStep(step)
		w.Press("ArrowRight")
	}
	w.Press("End", "ArrowRight")
	for step := len(w.texts) - 1; step > len(w.texts)-120; step-- {
		w.expectStep(step)
		w.Press("ArrowLeft")
	}
	w.Press("Home", "ArrowLeft")
	w.expectStep(0)
	if got := w.Text("player.cost.leaves"); !strings.HasPrefix(got, shell.Whole(w.result.Stats.AllLeaves)+" lea") {
		t.Errorf("the panel says %q of %d leaves", got, w.result.Stats.AllLeaves)
	}
}

func TestJumpsVisitEveryBranching(t *testing.T) {
	w := long(t)
	var splits []int
	for step, e := range w.events {
		if e.Kind == trace.Split {
			splits = append(splits, step)
		}
	}
	for _, step := range append(splits, len(w.events)-1) {
		w.Press("Shift+ArrowRight")
		w.expectStep(step)
	}
	for i := range splits {
		w.Press("Shift+ArrowLeft")
		w.expectStep(splits[len(splits)-1-i])
	}
}

func TestTreeNodesLeadToTheirSteps(t *testing.T) {
	w := long(t)
	w.Send("seek", "200")
	w.Send("seek", w.Text("player.tree.nodes.2.step"))
	if e := w.events[w.player.Step()]; e.Kind != trace.Enter || e.Node != 3 || w.Text("player.tree.nodes.2.current") != "true" {
		t.Errorf("the third node led to %+v", e)
	}
}

func TestTheLastSeekWins(t *testing.T) {
	w := long(t)
	for _, step := range []string{"290", "150", "7", "260"} {
		w.App.Handle(shell.Input{Name: "seek", Value: step})
	}
	if w.Text("player.waiting") != "true" {
		t.Error("a far step did not have to be fetched")
	}
	w.Wait(time.Second)
	w.expectStep(259)
}

func TestAStartPastTheEndShowsTheLastStep(t *testing.T) {
	w := watch(t, graph.Cubic(8, 1), problem.Paper, player.Options{Step: 1 << 40})
	w.expectStep(len(w.texts) - 1)
}

func TestPlayReachesTheEndAndSpeedShortensIt(t *testing.T) {
	frames := func(speed string) (n int) {
		w := watch(t, graph.Cubic(8, 1), problem.Direct, player.Options{Play: true})
		w.Send("speed", speed)
		for ; w.Text("player.playing") == "true" && n < 10_000; n++ {
			w.Wait(time.Millisecond)
		}
		w.expectStep(len(w.texts) - 1)
		return n
	}
	if slow, fast := frames("1"), frames("4"); fast*2 > slow {
		t.Errorf("the run took %d frames at 1× and %d at 4×", slow, fast)
	}
}

func TestFineStepsRestBeforeTheChange(t *testing.T) {
	w := watch(t, graph.Cubic(8, 1), problem.Direct, player.Options{})
	translated := func() bool { return len(w.player.State().Nodes[0].Dots) > 0 }
	w.Send("fine", "true")
	w.Press("ArrowRight")
	w.Wait(5 * time.Second)
	if w.expectStep(1); translated() {
		t.Error("the translation did not wait")
	}
	w.Press("ArrowRight")
	if w.expectStep(1); !translated() {
		t.Error("the second press did not translate")
	}

	w.Send("fine", "false")
	w.Press("Home", "ArrowRight")
	w.Wait(5 * time.Second)
	if w.expectStep(1); !translated() {
		t.Error("a whole step did not finish")
	}
}
