package figures_test

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"tricolor/render"
	"tricolor/web/internal/figures"
	"tricolor/web/internal/player"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

type page struct {
	*shelltest.Page
	t    *testing.T
	home *studio.Studio
}

func open(t *testing.T, query, fragment string) page {
	p := shelltest.New(query)
	rich.Install(p.App)
	runs := player.New(p.App)
	home := studio.New(p.App, runs)
	p.App.Install(home, figures.New(p.App, runs, home.OpenRun))
	p.Start(fragment)
	return page{p, t, home}
}

// expect takes paths of the model, each followed by text that it must contain.
func (p page) expect(pairs ...string) {
	p.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := p.Text(pairs[i]); !strings.Contains(got, pairs[i+1]) || pairs[i+1] == "" && got != "" {
			p.t.Errorf("%s is %q, want %q", pairs[i], got, pairs[i+1])
		}
	}
}

func TestOneKeyWalksTheWholeTour(t *testing.T) {
	p := open(t, "", "#figure=1")
	p.Send("present", "true")
	var numbered []string
	for presses := 0; p.Fragment != "#figures"; presses++ {
		if presses > 1000 || p.Text("shell.notice.text") != "" {
			t.Fatalf("stuck at %s: %s", p.Fragment, p.Text("shell.notice.text"))
		}
		id := p.Text("figures.id")
		if id == strconv.Itoa(len(numbered)+1) {
			numbered = append(numbered, id)
		}
		p.Press("PageDown")
		p.Wait(time.Second)
	}
	if len(numbered) != 22 {
		t.Errorf("the walk passed figures %v", numbered)
	}
	p.expect("figures.showing", "index", "tour.sections.length", "6", "tour.sections.0.cards.2.picture", "data:image/svg+xml")
}

func TestKeysGoBackAndSkipPages(t *testing.T) {
	p := open(t, "", "#figure=12&case=2&step=2")
	p.expect("player.position", "2 / 6", "figures.cases.1.current", "true")
	for _, step := range [][2]string{{"ArrowLeft", "#figure=12&case=2&step=2"}, {"ArrowLeft", "#figure=12"}, {"[", "#figure=11"}, {"]", "#figure=12"}} {
		if p.Press(step[0]); p.Fragment != step[1] {
			t.Errorf("%s led to %s, want %s", step[0], p.Fragment, step[1])
		}
	}
}

func TestAnEmbeddedFigurePlaysAndStays(t *testing.T) {
	p := open(t, "?embed&autoplay", "#figure=7")
	p.Wait(time.Minute)
	p.expect("figures.ended", "true", "player.caption.title", "Side by side", "shell.announcement", "Work factor 1.3401, below Λ ≈ 1.36443")
	if p.Press("ArrowRight", "]"); p.Fragment != "#figure=7" {
		t.Errorf("the frame went to %s", p.Fragment)
	}
}

func TestBadAddressesLeadToTheIndex(t *testing.T) {
	for fragment, want := range map[string]string{"#figure=23": "no figure “23”", "#figure=../contents": "no figure", "#figure=8&case=3": "no such case"} {
		p := open(t, "", fragment)
		if p.expect("figures.showing", "index", "shell.notice.text", want, "tour.sections.length", "6"); p.Fragment != "figures" {
			t.Errorf("%s led to the fragment %q", fragment, p.Fragment)
		}
	}
	open(t, "", "#figure=8&case=x&step=999").expect("figures.id", "8", "player.position", "5 / 5")
}

func TestALateReplyIsIgnored(t *testing.T) {
	p := open(t, "", "#figure=1")
	for _, fragment := range []string{"#figure=2", "#figure=3"} {
		p.App.Handle(shell.Input{Name: "route", Value: fragment})
	}
	p.WorkOnce()
	p.expect("figures.id", "1", "figures.loading", "true")
	p.Send("route", "")
	p.expect("shell.view", "studio", "player.active", "false")
}

func TestTheWholeRunGoesOnToTheAnswer(t *testing.T) {
	p := open(t, "", "#figure=8")
	p.Send("figure-whole", "true")
	p.Press("ArrowRight")
	p.expect("player.caption.title", "Dangling constraint")
	p.Press("End")
	p.expect("player.caption.title", "The answer")
	p.Send("dialog", "figure-share")
	p.expect("figureShare.link", "#figure=8&whole&step=", "figureShare.snippet", "?embed#figure=8&amp;whole")
	p.Send("figure-export", "svg")
	if !strings.Contains(string(p.Downloads["figure-8-1.svg"]), "<svg") {
		t.Errorf("the downloads are %v", p.Downloads)
	}
}

func TestDraggingCarriesIntoStepsAndTheStudio(t *testing.T) {
	p := open(t, "", "#figure=17")
	home := p.At("v3", 0)
	there := render.Point{X: home.X - 40, Y: home.Y + 30}
	near := func(a, b render.Point) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < 1 }
	if p.Drag(home, there); !near(p.At("v3", 0), there) {
		t.Errorf("the vertex is at %v, want %v", p.At("v3", 0), there)
	}
	if p.Send("figure-reset", ""); !near(p.At("v3", 0), home) {
		t.Errorf("the vertex is at %v, want it back at %v", p.At("v3", 0), home)
	}

	p.Send("figure-studio", "")
	composed := p.home.Current().Positions[3]
	p.Send("route", "#figure=17&step=5")
	from := p.At("1/v5", 0) // w₃ in the second branch
	p.Drag(from, render.Point{X: from.X + 20, Y: from.Y})
	p.Send("figure-studio", "")
	if at := p.home.Current().Positions; at[3] != composed || at[5].X < 10 || at[5].X > 60 {
		t.Errorf("the studio has w₁ at %v and w₃ at %v", at[3], at[5])
	}
	p.Send("watch", "")
	p.Press("ArrowRight")
	p.expect("shell.view", "studio", "player.caption.kicker", "Lemma 20")
}

func TestWorkFactorPage(t *testing.T) {
	p := open(t, "", "#figure=work-factors")
	p.expect("factors.epsilon", "0.095543", "factors.base", "1.36443", "plot.curves.length", "9",
		"constants.csp", "1.36443", "constants.four", "1.8072", "constants.warmup", "1.34488", "constants.vertex", "1.3289",
		"constants.colors.0.paper", "1.3645", "constants.colors.1.paper", "1.8072", "constants.colors.2.paper", "2.2590", "constants.colors.3.paper", "2.7108")
	p.Send("vector", "1, 6, 7")
	p.expect("factors.factor", "1.36525", "factors.verdict", "Above Λ")
	p.Send("vector", "1+e 4")
	p.expect("factors.factor", "1.36443", "factors.verdict", "Exactly Λ", "factors.recurrence", "T(n) = T(n−(1+ε)) + T(n−4)")
	p.Send("epsilon", "0")
	p.expect("factors.factor", "1.38028", "factors.base", "1.38028", "factors.rows.5.worst", "true", "factors.rows.4.worst", "false")
	for text, want := range map[string]string{"2, e": "Branch 2 must shrink", "2, -1": "Branch 2 must shrink", "two": "Branch 1 is not", "": "Type how much"} {
		p.Send("vector", text)
		p.expect("factors.error", want, "factors.factor", "", "factors.text", text)
	}
	p.Send("epsilon", "NaN")
	p.expect("factors.epsilon", "0.000000")
	p.Send("best-epsilon", "")
	p.expect("factors.epsilon", "0.095543")
}
