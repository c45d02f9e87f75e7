package studio_test

import (
	"strings"
	"testing"

	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

func (p tab) reload() tab {
	next := shelltest.New("")
	next.Shared, next.Tab = p.Shared, p.Tab
	return start(p.t, next, p.Fragment)
}

func (p tab) newTab(fragment string) tab {
	next := shelltest.New("")
	next.Shared = p.Shared
	return start(p.t, next, fragment)
}

func (p tab) link() string {
	p.Send("dialog", "share")
	_, fragment, _ := strings.Cut(p.Text("share.link"), "#")
	p.Send("dialog", "")
	return fragment
}

func TestLookingSavesNothing(t *testing.T) {
	p := with(t, k4)
	p.Send("example", "petersen")
	p.Send("problem", "edge")
	if p.Press("s"); len(p.Shared.Values) > 0 {
		t.Errorf("the library holds %v", p.Shared.Keys())
	}
	p.reload().expect("studio.title", "Petersen")
}

func TestPastedTextIsSaved(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Do(shell.Input{Name: "paste", Bytes: []byte(k4)})
	p.newTab("").expect("studio.summary", "4 vertices")
}

func TestTwoTabsEachKeepTheirWork(t *testing.T) {
	first := with(t, k4)
	first.Press("n")
	second := first.newTab("")
	second.expect("studio.summary", "5 vertices")
	second.Press("n", "n")
	first.Press("n")
	first.reload().expect("studio.summary", "6 vertices")
	second.reload().expect("studio.summary", "7 vertices")
	first.Send("dialog", "open")
	first.expect("library.rows.length", "2")
}

func TestWorkSurvivesFullStorageAndAnExample(t *testing.T) {
	p := with(t, k4)
	p.Shared.Full = true
	p.Press("n")
	p.expect("studio.saved", "failed")
	p.Send("example", "petersen")
	if !p.Do(shell.Input{Name: "flush"}) {
		t.Error("closing the tab would not be questioned")
	}
	p.Send("dialog", "open")
	p.expect("library.rows.0.about", "5 vertices, 6 edges · not saved")

	p = p.reload()
	p.expect("studio.summary", "5 vertices")
	p.expect("studio.saved", "failed")
	p.Shared.Full = false
	p.Press("n")
	p.newTab("").expect("studio.summary", "6 vertices")
}

func TestADeletedDrawingCanBePutBack(t *testing.T) {
	p := with(t, k4)
	p.Press("n")
	p.Send("dialog", "open")
	p.Send("forget", p.Text("library.rows.0.id"))
	p.expect("library.rows.length", "0")
	p.Send("notice-action", "")
	p.expect("library.rows.0.about", "5 vertices")
}

func TestALinkOpensTheSameStepAndDestroysNothing(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Send("example", "petersen")
	p.Send("engine", "random")
	p.Send("seed", "42")
	p.Press("w", "ArrowRight", "ArrowRight", "ArrowRight")

	reader := with(t, k4)
	reader.Press("n")
	reader = reader.newTab(p.link())
	for _, path := range []string{"player.position", "player.caption.text", "studio.engine", "studio.seed"} {
		reader.expect(path, p.Text(path))
	}
	if !document.Equal(reader.Current(), p.Current()) {
		t.Error("the link opened another drawing")
	}
	reader.Press("Escape", "Ctrl+z")
	if reader.expect("studio.summary", "5 vertices"); reader.Fragment != "" {
		t.Error("the link stayed in the URL of another drawing")
	}
}

func TestAnEmbeddedPageLeavesStorageAlone(t *testing.T) {
	author := with(t, k4)
	frame := start(t, shelltest.New("?embed&autoplay"), author.link())
	frame.expect("player.playing", "true")
	frame.Drag(frame.At("v0", 0), frame.At("v1", 0))
	if len(frame.Shared.Values)+len(frame.Tab.Values) > 0 {
		t.Error("the frame saved something")
	}
}

func TestEveryExportOfDataOpensAgain(t *testing.T) {
	for _, format := range strings.Fields("tricolor dimacs dot graphml csv graph6 sparse6 cnf csp") {
		p := with(t, k4)
		p.Send("export", format)
		if len(p.Downloads) != 1 {
			t.Errorf("%s: nothing was exported: %s", format, p.Text("shell.notice.text"))
		}
		for name, data := range p.Downloads {
			p.open(name, string(data))
			p.expect("shell.notice", "")
			p.Send("solve", "")
			p.expect("studio.answer.status", "unsolvable")
		}
	}
}
