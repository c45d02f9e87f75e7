package figures_test

import "testing"

func TestADefinitionLeadsToTheTourAndBackToTheStep(t *testing.T) {
	p := open(t, "", "")
	p.Send("watch", "")
	p.Send("seek", "5")
	p.Send("term", p.Text("player.caption.term"))
	p.expect("definition.title", "Two colors left", "definition.pictures.1", "data:image/svg+xml", "player.position", "5 / 16")
	p.Press("Escape")
	p.expect("definition.title", "", "studio.mode", "watch")

	follow := func(term string) {
		p.Send("term", term)
		page := p.Text("definition.page")
		p.Send("term-page", "")
		p.Send("route", page)
	}
	follow("lemma2")
	p.expect("figures.id", "4", "definition.title", "", "player.wayBack", "step 5")
	p.Press("ArrowRight")
	if follow("constraint"); p.Fragment != "#figure=4&step=2" {
		t.Errorf("the browser's Back would lead to %s", p.Fragment)
	}
	p.Send("route", "")
	p.expect("studio.mode", "watch", "player.position", "5 / 16", "player.caption.title", "Two colors left", "player.wayBack", "")

	p.Send("route", "#figures")
	p.Send("route", "")
	p.expect("studio.mode", "edit")
}

func TestComingBackToALinkKeepsTheStepButAnotherLinkWins(t *testing.T) {
	p := open(t, "", "")
	p.Send("watch", "")
	linkTo := func(step string) string {
		p.Send("seek", step)
		p.Send("dialog", "share")
		return p.Text("share.link")[len(p.App.Host.Address()):]
	}
	first, second := linkTo("2"), linkTo("3")
	for back, want := range map[string]string{first: "7 / 16", second: "3 / 16"} {
		p.Send("route", first)
		p.Send("seek", "7")
		p.Send("term-page", "")
		p.Send("route", "#figure=4")
		p.Send("route", back)
		p.expect("player.position", want)
	}
}
