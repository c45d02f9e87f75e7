package shell_test

import (
	"testing"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

func TestALargeReplyWaitsATurnAndCanStillBeStopped(t *testing.T) {
	for _, stop := range []bool{false, true} {
		p, replies := shelltest.New(""), 0
		w := p.App.Worker("test")
		entry := protocol.Entry{Graph: protocol.GenerateRequest{Family: "random", Vertices: 10_000, Degree: 5}}
		shell.Ask(w, protocol.LineUp, entry, func(lineup protocol.Lineup, err error) {
			if err == nil && lineup.Generated.Kind == problem.Vertex {
				replies++
			}
		})
		if p.Work(); replies != 0 || !w.Busy() {
			t.Fatal("the reply did not wait")
		}
		if stop {
			w.Stop()
		}
		if p.Wait(time.Second); (replies == 0) != stop || w.Busy() {
			t.Errorf("stopped %v: got %d replies", stop, replies)
		}
	}
}
