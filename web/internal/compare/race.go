package compare

import (
	"slices"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/studio"
)

// phase is how far a racer has come.
type phase string

const (
	waiting  phase = ""
	warming  phase = "warming"
	warm     phase = "warm"
	racing   phase = "racing"
	finished phase = "finished"
	stopped  phase = "stopped"
	failed   phase = "failed"
)

func (p phase) active() bool { return p == warming || p == warm || p == racing }

type racer struct {
	phase phase
	protocol.Outcome
}

// race runs every algorithm at once on one instance, each in a worker of its own.
type race struct {
	app      *shell.App
	home     *studio.Studio
	settings *settings
	// linked is the drawing that came with a link, and is raced in place of the studio's.
	linked *problem.Instance

	// instance is nil until a generated graph arrives, and lineup until it is checked.
	instance *problem.Instance
	lineup   *protocol.Lineup
	asked    bool
	// called says that the race starts as soon as there is a lineup.
	called bool
	racers [len(algorithms)]racer
	// pictured is the theme that the thumbnail was asked for in.
	pictured struct{ asked, dark bool }
}

func (r *race) steward() shell.Worker     { return r.app.Worker("compare") }
func (r *race) worker(i int) shell.Worker { return r.app.Worker("racer-" + algorithms[i].id) }

func (r *race) generated() bool { return r.settings.values["family"] != drawingFamily }

func (r *race) drawing() *problem.Instance {
	if r.linked != nil {
		return r.linked
	}
	return r.home.Current()
}

func (r *race) reset() {
	r.stop()
	r.steward().Stop()
	*r = race{app: r.app, home: r.home, settings: r.settings, linked: r.linked}
}

func (r *race) leave() {
	r.asked, r.pictured.asked, r.linked = r.lineup != nil, false, nil
	r.steward().Close()
}

func (r *race) show() {
	if !r.generated() && (r.instance == nil || !document.Equal(r.instance, r.drawing())) {
		r.reset()
		r.instance = r.drawing()
	}
	for i, a := range algorithms {
		if !r.settings.has(a.id) {
			r.halt(i)
			r.racers[i] = racer{}
		}
	}
	r.fire()
	if r.asked {
		return
	}
	r.asked = true
	r.app.Publish("racepicture", "")
	entry := protocol.Entry{Instance: r.instance, Graph: r.settings.graph(), Algorithms: algorithmIDs()}
	shell.Ask(r.steward(), protocol.LineUp, entry, func(lineup protocol.Lineup, err error) {
		if err != nil {
			r.asked, r.called = false, false
			r.app.Fail(err)
			return
		}
		if r.lineup = &lineup; lineup.Generated != nil {
			r.instance = lineup.Generated
		}
		if r.called {
			r.start()
		}
	})
}

func (r *race) excuse(i int) string {
	if r.lineup == nil {
		return ""
	}
	return r.lineup.Excused[algorithms[i].id]
}

// start first has every worker make a small run, so that no racer's time
// includes the starting of a worker.
func (r *race) start() {
	if r.called = r.lineup == nil; r.called {
		r.show()
		return
	}
	for i, a := range algorithms {
		if r.racers[i] = (racer{}); !r.settings.has(a.id) || r.excuse(i) != "" {
			continue
		}
		r.racers[i].phase = warming
		lap := protocol.Batch{Algorithm: a.id, Graph: protocol.GenerateRequest{Family: "planted", Vertices: 16, Degree: 5}, Count: 1, Limit: a.limit}
		shell.Ask(r.worker(i), protocol.Measure, lap, func(_ []protocol.Outcome, err error) {
			if r.racers[i].phase = warm; err != nil {
				r.finish(i, protocol.Outcome{}, err)
			}
			r.fire()
		})
	}
	if !r.running() {
		r.app.Notify("None of the chosen algorithms applies to this instance.")
		return
	}
	r.app.Announce("The race is on")
}

// fire starts the racers once all are warm.
func (r *race) fire() {
	if slices.ContainsFunc(r.racers[:], func(c racer) bool { return c.phase == warming }) {
		return
	}
	for i, a := range algorithms {
		if r.racers[i].phase != warm {
			continue
		}
		r.racers[i].phase = racing
		heat := protocol.Heat{Attachment: r.lineup.Attachment, Algorithm: a.id, Seed: r.settings.graph().Seed}
		shell.Follow(r.worker(i), protocol.Race, heat,
			func(now protocol.Outcome) { r.racers[i].Outcome = now },
			func(end protocol.Outcome, err error) { r.finish(i, end, err) })
	}
}

func (r *race) finish(i int, end protocol.Outcome, err error) {
	r.worker(i).Close()
	if err != nil {
		r.racers[i].phase, r.racers[i].Reason = failed, err.Error()
	} else {
		r.racers[i] = racer{finished, end}
	}
	if r.running() {
		r.app.Announce(algorithms[i].title + ": " + r.verdict(i) + ", " + shell.Count(r.racers[i].AllLeaves, "leaf", "leaves"))
	} else {
		r.app.Announce("The race is over. " + r.standing())
	}
}

func (r *race) halt(i int) {
	if r.racers[i].phase.active() {
		r.worker(i).Close()
		r.racers[i].phase = stopped
	}
}

func (r *race) stopRacer(id string) {
	if i := slices.Index(algorithmIDs(), id); i >= 0 && r.racers[i].phase.active() {
		r.halt(i)
		r.fire()
		r.app.Announce(algorithms[i].title + " stopped")
	}
}

func (r *race) stop() {
	r.called = false
	for i := range r.racers {
		r.halt(i)
	}
}

func (r *race) running() bool {
	return r.called || slices.ContainsFunc(r.racers[:], func(c racer) bool { return c.phase.active() })
}

func (r *race) measured() bool {
	return slices.ContainsFunc(r.racers[:], func(c racer) bool { return c.Nodes > 0 })
}

// placed calls then with the instance, laid out if it has no positions.
func (r *race) placed(then func(*problem.Instance)) {
	in := *r.instance
	if len(in.Positions) == len(in.Names) {
		then(&in)
		return
	}
	shell.Ask(r.steward(), protocol.Layout, in, func(positions []problem.Point, err error) {
		if in.Positions = positions; err != nil {
			r.app.Fail(err)
			return
		}
		then(&in)
	})
}

func (r *race) openInStudio() {
	switch {
	case !r.generated() && r.linked == nil:
		r.app.Go("")
	case r.instance != nil:
		r.placed(func(in *problem.Instance) {
			if r.app.Go(""); !document.Equal(in, r.home.Current()) {
				r.home.Open(in, "")
			}
		})
	}
}

// picture asks for a thumbnail of the instance, if the one on show will not do.
func (r *race) picture() {
	const heaviest = 1500
	dark := r.app.Stage.View.Dark
	if r.lineup == nil || r.running() || r.pictured.asked && r.pictured.dark == dark || document.Weight(r.instance) > heaviest {
		return
	}
	r.pictured.asked, r.pictured.dark = true, dark
	r.placed(func(in *problem.Instance) {
		request := protocol.ThumbnailRequest{Instances: []*problem.Instance{in}, Dark: dark}
		shell.Ask(r.steward(), protocol.Thumbnails, request, func(pictures []string, err error) {
			if err == nil { // the race does without
				r.app.Publish("racepicture", pictures[0])
			}
		})
	})
}
