package studio_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"tricolor/assets/examples"
	"tricolor/solver/problem"
	"tricolor/web/internal/shelltest"
)

func (p tab) askWhyNot() {
	p.Send("solve", "")
	p.Send("why-not", "")
}

func (p tab) proofPage() string {
	p.t.Helper()
	clear(p.Downloads)
	p.Send("why-not", "page")
	p.Wait(time.Millisecond) // a large reply gives the page a turn first
	for name, page := range p.Downloads {
		if strings.HasSuffix(name, "-proof.html") {
			return string(page)
		}
	}
	p.t.Fatal("no page was saved")
	return ""
}

func TestUnsolvableExamplesHaveProofsThatPlayAndPrint(t *testing.T) {
	most := map[string]int{"petersen-edges": 4, "grotzsch": 4, "moser": 2}
	p := start(t, shelltest.New(""), "")
	for _, e := range examples.All() {
		if e.Status != problem.Unsolvable || len(e.Instance.Names) > 16 {
			continue
		}
		p.Send("example", e.ID)
		p.askWhyNot()
		page := p.proofPage()
		cases := strings.Count(page, `<li class="clash">`)
		if limit, named := most[e.ID]; cases == 0 || named && cases > limit {
			t.Errorf("%s has %d cases", e.ID, cases)
		}
		if delete(most, e.ID); cases > 1 {
			p.expect("studio.answer.proof", fmt.Sprintf("in %d cases", cases))
		}
		p.Send("why-not", "steps")
		p.expect("player.caption.text", "Suppose that there were")
		p.Press("End")
		p.expect("player.caption.text", "A separate checker has confirmed every step.")
	}
	if len(most) > 0 {
		t.Errorf("these were not tried: %v", most)
	}
}

func TestAProofLeavesTheAnswerAndLaterRunsAlone(t *testing.T) {
	p := with(t, k4)
	p.askWhyNot()
	effort := p.Text("studio.answer.effort")
	p.Send("why-not", "steps")
	p.Press("End")
	p.Send("dialog", "share")
	if holds := p.Text("share.holds"); holds == "" || strings.Contains(holds, "step") {
		t.Errorf("the link promises %q, but would open another run", holds)
	}
	p.Send("dialog", "")
	p.Send("edit", "")
	p.expect("studio.answer.effort", effort)
	p.expect("studio.answer.proof", "One chain")
	p.Send("why-not", "steps")
	p.Send("watch", "paused")
	p.expect("player.caption.text", "The graph has 4 vertices")
}

func TestWhyNotSaysWhenThereIsNoShortProof(t *testing.T) {
	var wheel strings.Builder
	for v := range 101 {
		fmt.Fprintf(&wheel, "hub -- v%d -- v%d\n", v, (v+1)%101)
	}
	p := with(t, wheel.String())
	p.askWhyNot()
	p.expect("studio.answer.proof", "102 vertices, and the limit is 100.")
	p.expect("studio.answer.proved", "false")
	p.Send("why-not", "steps")
	p.expect("studio.mode", "edit")

	p.open("loop", "a -- a\n")
	p.askWhyNot()
	p.expect("studio.answer.proof", "")
	p.expect("studio.answer.explainable", "false")
}

func TestAProofPageKeepsNamesAsTextAndLeavesOutTheRest(t *testing.T) {
	text := `graph { "<script>" -- b -- c -- d -- "<script>" -- c; b -- d; `
	for v := range 120 {
		text += fmt.Sprintf("far%d -- far%d; ", v, v+1)
	}
	p := start(t, shelltest.New(""), "")
	p.open("k4.dot", text+"}")
	p.Send("title", "</title><img>")
	p.askWhyNot()
	page := p.proofPage()
	for _, part := range []string{"<script", "<img", "far", "href", "src=", "url("} {
		if strings.Contains(page, part) {
			t.Errorf("the page has %q", part)
		}
	}
	for _, part := range []string{"&lt;script&gt;</b>", "&lt;/title&gt;&lt;img&gt;", "<svg", "only the part that the proof uses"} {
		if !strings.Contains(page, part) {
			t.Errorf("the page lacks %q", part)
		}
	}
}
