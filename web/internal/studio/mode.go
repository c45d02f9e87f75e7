package studio

import (
	"slices"
	"strconv"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/stored"
)

// mode is what the user is doing with the drawing.
type mode string

const (
	editing  mode = "edit"
	watching mode = "watch"
	trying   mode = "try"
)

func watchOptions() render.Options { return render.Options{TurnDots: true} }

func (s *Studio) setMode(m mode) {
	if m == s.mode {
		return
	}
	if result := s.player.Result(); result != nil && s.player.AtEnd() && s.answer.instance != nil {
		s.answer.result = result
	}
	s.player.Stop()
	s.desk.Stop()
	s.solver().Stop()
	s.abandonSolve()
	s.mode = m
	s.editor.Reset()
	s.editor.Locked = m != editing
}

// run is what Solve or Watch does with the drawing.
func (s *Studio) run(fallback problem.Engine) protocol.Run {
	run := protocol.Run{Instance: s.Current(), Engine: s.engine, Seed: s.seed, First: s.owner().First, Proof: s.proving()}
	if run.Engine == "" {
		run.Engine = fallback
	}
	return run
}

func (s *Studio) watch(step int64, play bool) {
	s.setMode(editing)
	s.forgetAnswer()
	s.draw(false)
	s.setMode(watching)
	s.answer.instance = s.Current()
	s.player.Start(s.run(problem.Paper), player.Options{Board: watchOptions(), Step: step, Play: play})
	if !s.app.Embedded {
		s.app.Host.Focus("play")
	}
}

func (s *Studio) edit() {
	s.setMode(editing)
	s.confirm()
	s.draw(true)
	s.app.Stage.Keep()
	s.app.Host.Focus("stage")
}

func (s *Studio) configure(name, value string) {
	if name == "engine" {
		s.engine, s.lent, s.owner().First = problem.Engine(value), false, trace.NoRule
	} else if seed, err := strconv.ParseUint(value, 10, 64); err == nil {
		s.seed = seed
	} else {
		s.app.Notify("The seed must be a whole number, 0 or more.")
		return
	}
	s.unlink()
	s.keeper.Schedule()
}

// engines lists the choices that apply to a drawing.
func engines(in *problem.Instance) []problem.Engine {
	return slices.DeleteFunc(stored.Engines(), func(e problem.Engine) bool {
		return e == problem.Warmup && (!counted(in) || in.PaletteSize() != 3)
	})
}

// borrow takes the settings that came with a drawing.
func (s *Studio) borrow(engine problem.Engine, seed uint64) {
	s.engine, s.seed, s.lent = engine, seed, true
	s.fitEngine()
	s.keeper.Schedule()
}

func (s *Studio) fitEngine() {
	if !slices.Contains(engines(s.Current()), s.engine) {
		s.engine = ""
	}
}
