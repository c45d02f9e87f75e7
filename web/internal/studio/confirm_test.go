package studio_test

import (
	"bytes"
	"strings"
	"testing"

	"tricolor/solver/drat"
	"tricolor/web/internal/shelltest"
)

func TestANoIsCheckedAndItsFilesCanBeSaved(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Send("example", "grotzsch")
	p.Send("solve", "")
	p.expect("studio.answer.checked", "true")
	p.expect("studio.answer.check", "a separate checker has verified")
	p.Send("why-not", "drat")
	p.Send("why-not", "cnf")
	if len(p.Downloads) != 2 {
		t.Fatalf("%d files were saved", len(p.Downloads))
	}
	for name, file := range p.Downloads {
		if strings.HasSuffix(name, ".cnf") {
			if !bytes.Contains(file, []byte("p cnf 33 ")) {
				t.Errorf("%s is %.40q", name, file)
			}
		} else if err := drat.Check(t.Context(), p.Current(), bytes.NewReader(file), false); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}

	p.Send("watch", "")
	p.Press("End", "Escape")
	p.expect("studio.answer.checked", "true")

	p.Send("example", "petersen")
	p.Send("solve", "")
	p.expect("studio.answer.check", "")
	p.expect("studio.answer.certified", "false")
}

func TestTheAnswerSaysWhichEngineFoundIt(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Send("example", "grotzsch")
	for engine, want := range map[string]string{
		"auto": "Engine auto, answered by l", "learn": "Engine learn, which learns", "lookahead": "Engine lookahead: a search tree",
	} {
		p.Send("engine", engine)
		p.Send("solve", "")
		p.expect("studio.answer.effort", want)
		p.expect("studio.engines", engine+": ")
	}
}
