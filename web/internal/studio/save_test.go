package studio_test

import (
	"strings"
	"testing"
	"time"

	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/stored"
)

func (p tab) reload() tab {
	p.Send("leave-page", "")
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

func TestAllUnsavedDrawingsSurviveAReload(t *testing.T) {
	p := with(t, k4)
	p.Shared.Full = true
	p.Press("n")
	p.Send("new", "")
	p.Press("n", "n")
	p = p.reload().reload()
	p.expect("studio.summary", "2 vertices")
	p.Send("dialog", "open")
	p.expect("library.rows.1.about", "5 vertices, 6 edges · not saved")
	p.Send("saved", p.Text("library.rows.1.id"))
	p.expect("studio.summary", "5 vertices")
	p.expect("studio.saved", "failed")

	p.Shared.Full = false
	if p.Do(shell.Input{Name: "flush"}) {
		t.Error("with room again, closing the tab would still be questioned")
	}
	p = p.reload()
	p.Send("dialog", "open")
	p.expect("library.rows.length", "2")
}

func TestTextWithAMistakeIsSaved(t *testing.T) {
	const text = "a -- b\nb -- c\nc --"
	p := with(t, k4)
	p.Press("t")
	p.Send("type", text)
	for _, again := range []tab{p.reload(), p.newTab("")} {
		again.Wait(time.Second)
		again.expect("studio.pane", "true")
		again.expect("text.content", text)
		again.expect("text.error", "3")
		again.expect("studio.summary", "4 vertices")
	}
	if d, _ := stored.ParseLink(strings.TrimPrefix(p.link(), "s=")); d.Instance == nil || d.Draft != "" {
		t.Errorf("the link holds %+v", d)
	}

	p.Send("example", "petersen")
	p.Press("Ctrl+z")
	p.expect("text.content", text)
	p.Press("n")
	p.expect("text.content", "d")
	p.Send("notice-action", "")
	p.expect("text.content", text)
	p.Send("type", text+" a")
	p.Wait(time.Second)
	p = p.reload()
	p.expect("studio.summary", "3 vertices, 3 edges")
	p.expect("studio.pane", "false")
}

func TestABackupBringsEverythingToAnotherBrowser(t *testing.T) {
	p := with(t, k4)
	p.Press("n")
	p.Shared.Full = true
	p.Send("new", "")
	p.Press("n")
	_ = stored.NewShelf[string](p.App.Host.Library(), "work", 1, nil).Put("x", "an answer")
	p.Send("back-up", "")

	other := with(t, k4)
	other.Press("n", "n")
	for name, data := range p.Downloads {
		other.open(name, string(data))
	}
	other.expect("shell.notice.text", "Restored 2 drawings and 1 record")
	other.expect("library.rows.length", "3")
	other.expect("studio.summary", "6 vertices")
	if got, _, _ := stored.NewShelf[string](other.App.Host.Library(), "work", 1, nil).Get("x"); got != "an answer" {
		t.Errorf("the record is %q", got)
	}
}

func TestADrawingDeletedInAnotherTabIsNoLongerCalledSaved(t *testing.T) {
	first := with(t, k4)
	first.Press("n")
	second := first.newTab("")
	second.Send("dialog", "open")
	second.Send("forget", second.Text("library.rows.0.id"))
	first.Send("storage", "")
	if first.expect("studio.saved", ""); len(first.Shared.Values) > 0 {
		t.Errorf("the storage holds %q", first.Shared.Keys())
	}
}

func TestACopyOnDiskOffersAFileInPlaceOfALink(t *testing.T) {
	p := with(t, k4)
	p.Address = ""
	p.Send("dialog", "share")
	p.expect("share.link", "")
	start(t, shelltest.New(""), p.Text("unlinked.fragment")).expect("studio.summary", "4 vertices")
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
