package studio_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"tricolor/solver/drat"
	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

func complete(n int) string {
	var text strings.Builder
	for v := range n {
		for w := range v {
			fmt.Fprintf(&text, "%c -- %c\n", 'a'+w, 'a'+v)
		}
	}
	return text.String()
}

// shared opens the link of Share in another browser.
func (p tab) shared() tab {
	p.Send("dialog", "share")
	_, fragment, _ := strings.Cut(p.Text("share.link"), "#")
	p.Send("dialog", "")
	return start(p.t, shelltest.New(""), "#"+fragment)
}

func (p tab) exported(format string) string {
	clear(p.Downloads)
	p.Send("export", format)
	for _, file := range p.Downloads {
		return string(file)
	}
	return ""
}

func TestEverySentenceFollowsTheStepper(t *testing.T) {
	p := with(t, complete(4))
	p.expect("studio.engines", "1.34488")
	p.Press(")")
	p.expect("studio.question", "take four colors")
	p.Send("solve", "")
	p.expect("studio.answer.verdict", "4-colorable")
	p.expect("studio.answer.classes.3.name", "Y")
	if strings.Contains(p.Text("studio.engines"), "1.34488") {
		t.Error("the warm-up is offered for four colors")
	}
	p.Send("try", "")
	p.expect("exercise.question", "one of four colors")
	p.expect("exercise.groups.1.buttons.length", "5")
	p.Send("edit", "")

	p.Send("problem", "edge")
	p.Press("(", "(")
	p.Send("solve", "")
	p.expect("studio.answer.verdict", "not 2-edge-colorable")
	p.expect("studio.answer.check", "has verified")
	p.Press("(", "(")
	p.expect("studio.question", "take one color so")
	p.expect("studio.colors.least", "true")
	for _, bad := range []string{"0", "", "2.5", "1001"} {
		p.Send("colors", bad)
		p.expect("shell.notice.text", "from 1 to 1000")
		p.expect("studio.colors.count", "1")
	}
	p.Press("Ctrl+z", "Ctrl+z")
	p.expect("studio.colors.count", "3")
	p.Send("problem", "list")
	p.expect("studio.colors", "")
}

func TestPinsToAColorThatGoesAreOfferedBack(t *testing.T) {
	p := with(t, complete(4))
	p.Send("colors", "5")
	p.Press("]", "5", "]", "1")
	p.Send("colors", "4")
	if p.expect("shell.notice.text", "1 pin was to a color that is gone"); len(p.Current().Pins) != 1 {
		t.Errorf("pins are %v", p.Current().Pins)
	}
	p.Send("notice-action", "")
	if p.expect("studio.colors.count", "5"); p.Current().Pins[0] != "P" {
		t.Errorf("pins are %v", p.Current().Pins)
	}
	p.Press("]", "Delete")
	p.expect("studio.colors.count", "5")
}

func TestTheNumberIsStoredSoThatAnOlderPageRefusesIt(t *testing.T) {
	p := with(t, complete(4))
	for _, c := range [][2]string{{"7", "2"}, {"3", "1"}} {
		colors, start := c[0], `{"tricolor":`+c[1]
		p.Send("colors", colors)
		p.reload().expect("studio.colors.count", colors)
		p.shared().expect("studio.colors.count", colors)
		p.expect("share.link", "#s="+c[1]+".")
		file := p.exported(protocol.DrawingFormat)
		with(t, file).expect("studio.colors.count", colors)
		var tab struct{ Drawing json.RawMessage }
		if err := json.Unmarshal([]byte(p.Tab.Get("tricolor.tab")), &tab); err != nil {
			t.Fatal(err)
		}
		all := []string{file, string(tab.Drawing)}
		for key, value := range p.App.Host.Library().Backup() {
			if strings.HasPrefix(key, "tricolor.drawing.") && strings.Contains(value, `"colors"`) == (colors != "3") {
				all = append(all, value)
			}
		}
		for _, text := range all {
			if !strings.HasPrefix(text, start) || len(all) < 3 {
				t.Errorf("%s colors: one of %d is stored as %.30s", colors, len(all), text)
			}
		}
	}
}

func TestTheTextAndTheStepperAgree(t *testing.T) {
	p := with(t, complete(3))
	p.Send("new", "")
	p.Send("colors", "4")
	p.Send("text-pane", "")
	p.Send("type", p.Text("text.content")+"a -- b\na = Y\n")
	p.Wait(time.Second)
	if p.expect("studio.colors.count", "4"); p.Current().Pins[0] != "Y" {
		t.Errorf("pins are %v: %s", p.Current().Pins, p.Text("text.error"))
	}
}

func TestListsThatAreNotInUseDoNotStandInThePanesWay(t *testing.T) {
	p := with(t, "a: Mon Tue\na -- b\n")
	p.Send("problem", "vertex")
	p.Send("colors", "4")
	p.Press("]", "4", "t")
	p.Send("type", p.Text("text.content")+"b -- c\n")
	p.Wait(time.Second)
	p.expect("text.error", "")
	if in := p.Current(); len(in.Names) != 3 || in.Kind != problem.Vertex || in.Pins[0] != "Y" || in.Lists[0][1] != "Tue" {
		t.Errorf("got %+v", in)
	}
}

func TestFewestColorsComesWithItsEvidence(t *testing.T) {
	for _, c := range []struct{ text, kind, verdict, why string }{
		{complete(5) + "a -- z\n", "vertex", "needs 5 colors", "highlight"},
		{"a -- b\na -- c\na -- d\na -- e\n", "edge", "needs 4 colors", "highlight"},
		{complete(5), "edge", "needs 5 colors", "highlight"},
		{"a -- b -- c -- d -- e -- a\n", "vertex", "needs 3 colors", "checked proof rules out 2"},
	} {
		p := with(t, c.text)
		p.Send("problem", c.kind)
		p.Send("colors", "2")
		p.Send("solve", "")
		p.expect("studio.answer.countable", "true")
		p.Press("m")
		p.expect("studio.answer.verdict", c.verdict)
		p.expect("studio.answer.bounds.lowerWhy", c.why)
		p.expect("studio.answer.classes.length", c.verdict[6:7])
		p.expect("studio.colors.count", "2")
		if lit := strings.Contains(p.exported("svg"), "#ffe58f"); lit != (c.why == "highlight") {
			t.Errorf("%s: highlighted is %v", c.text, lit)
		}
		p.Send("fewest", "use")
		p.expect("studio.colors.count", c.verdict[6:7])
		p.expect("studio.answer.verdict", c.verdict)
		p.Send("fewest", "why")
		p.expect("studio.answer.verdict", "not ")
		p.expect("studio.answer.core", "has no solution even by itself")
	}
}

func TestTheRefutationOfOneColorFewerCanBeSaved(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Send("example", "grotzsch")
	p.Send("colors", "6")
	p.Press("]", "6", "m")
	p.expect("studio.answer.bounds.note", "1 pin")
	p.expect("studio.answer.certified", "true")
	p.Send("why-not", "drat")
	three := *p.Current()
	three.ColorCount, three.Pins = 0, nil
	if err := drat.Check(t.Context(), &three, bytes.NewReader(p.Downloads["grötzsch-graph-3-colors-refuted.drat"]), false); err != nil {
		t.Errorf("of %d files: %v", len(p.Downloads), err)
	}
	if file := p.exported(protocol.DrawingFormat); !strings.Contains(file, `"colors":6`) || !strings.Contains(file, `"pins"`) {
		t.Errorf("the drawing is saved as %s", file)
	}
}

func TestAnAnswerWithNoSearchSaysSo(t *testing.T) {
	p := with(t, complete(5))
	p.Send("problem", "edge")
	for colors, rule := range map[string]string{"4": "Too many edges", "5": "Vizing"} {
		p.Send("colors", colors)
		p.Send("solve", "")
		p.expect("studio.answer.effort", "with no search: “"+rule)
	}
}

func TestFewestColorsOfNothingAndOfALoop(t *testing.T) {
	p := with(t, "a -- b -- a -- a\n")
	p.Send("solve", "")
	p.expect("studio.answer.countable", "false")
	p.Send("fewest", "")
	p.expect("studio.answer.verdict", "not colorable at all")
	p.Send("new", "")
	p.Send("fewest", "")
	p.expect("studio.answer.bounds.note", "nothing to color")
}

func TestStopKeepsTheBoundsAndTheBestColoring(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Send("example", "grotzsch")
	p.App.Handle(shell.Input{Name: "script-solve", Fields: map[string]string{"colors": "min"}, Promise: 1})
	p.Begin()
	p.expect("studio.busy", "fewest colors")
	p.expect("studio.answer.verdict", "needs 2 to 4 colors")
	p.Send("stop", "")
	p.expect("studio.answer.verdict", "needs 2 to 4 colors")
	p.expect("studio.answer.classes.length", "4")
	p.expect("studio.answer.checked", "false")
	if report := p.Promises[1]; !strings.Contains(report, `"status":"unknown"`) || !strings.Contains(report, `"lower":2,"upper":4`) || !strings.Contains(report, `"solution":{`) {
		t.Errorf("the script got %s", report)
	}
}

func TestScriptsGiveANumberOfColors(t *testing.T) {
	for _, c := range []struct{ kind, colors, want, stepper string }{
		{"", "", `"status":"unsolvable"`, "3"},
		{"", "4", `"status":"solved"`, "4"},
		{"csp", "4", `"status":"solved"`, "4"},
		{"edge", "2", `"colors":2`, "2"},
		{"edge", "min", `"lower":3,"upper":3`, "3"},
		{"csp", "min", "error: the fewest colors are found", "3"},
		{"", "many", "error: colors is “many”", "3"},
		{"", "0", "error: colors is “0”", "3"},
	} {
		p := with(t, complete(4))
		p.Do(shell.Input{Name: "script-solve", Fields: map[string]string{"problem": c.kind, "colors": c.colors}, Promise: 1})
		if p.expect("studio.colors.count", c.stepper); !strings.Contains(p.Promises[1], c.want) {
			t.Errorf("%+v: got %s", c, p.Promises[1])
		}
	}
}

func TestWatchClaimsOnlyTheBoundThatHolds(t *testing.T) {
	p := with(t, complete(7))
	for colors, base := range map[string]string{"3": "1.3289", "4": "1.36443", "5": "", "6": ""} {
		p.Send("edit", "")
		p.Send("colors", colors)
		p.Send("engine", string(problem.Paper))
		p.Send("watch", "")
		for range 3 {
			p.Press("Shift+ArrowRight")
			if factor := p.Text("player.caption.factor"); base == "" && strings.Contains(factor, "Λ") {
				t.Errorf("with %s colors a caption says %s", colors, factor)
			}
		}
		p.Press("End")
		p.expect("studio.answer.verdict", "not "+colors+"-colorable")
		if p.expect("player.cost.base", base); base == "" {
			p.expect("player.cost.counted", "does not hold here")
			p.expect("player.cost.factor", "")
		}
		p.Press("/")
		p.expect("legend.colors.length", colors)
		p.Send("dialog", "")
	}
}

func TestWhyNotProvesItForTwoAndForFourColors(t *testing.T) {
	for colors, text := range map[string]string{"2": "a -- b -- c -- d -- e -- a -- z\n", "4": complete(5) + "a -- z\n"} {
		p := with(t, text)
		p.Send("colors", colors)
		p.Send("solve", "")
		p.Send("why-not", "")
		p.expect("studio.answer.core", "It involves a, b, c, d, e.")
		p.Send("why-not", "steps")
		p.Press("End")
		p.expect("player.caption.title", "The conclusion")
	}
}
