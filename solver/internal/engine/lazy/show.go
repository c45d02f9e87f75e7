package lazy

import (
	"tricolor/solver/internal/show/learning"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// claimer says that a variable takes a color, or does not.
type claimer func(v int32, color colors, takes bool) learning.Claim

func (s *search) startShowing(in *problem.Instance) {
	if s.run.Observed() {
		items := make([]int, len(s.open))
		for v := range items {
			items[v] = s.item(v)
		}
		s.board = learning.New(s.run, in, items)
	}
}

func (s *search) claim(v int32, color colors, takes bool) learning.Claim {
	return learning.Claim{Item: s.item(int(v)), Color: color.first(), Takes: takes}
}

// take is narrow for a step of the search itself, which is counted and shown.
func (s *search) take(v int32, to colors, cause learning.Cause) (alive bool) {
	start, dropped := s.lost, s.open[v]^to
	if dropped == 0 {
		return true
	}
	if alive = s.narrow(v, to); cause == learning.Probed {
		s.run.Count(trace.LookAhead)
	}
	if s.board == nil {
		return alive
	}
	if cause == learning.Probed || cause == learning.Otherwise {
		s.board.Take(learning.Step{Claim: s.claim(v, dropped, false), Cause: cause})
		cause = learning.LastColor
	}
	steps, clash := s.explain(start, cause, s.claim)
	for _, step := range steps {
		s.board.Take(step)
	}
	if !alive {
		s.board.DeadEnd(clash.Cause, clash.Because)
	}
	return alive
}

func (s *search) showReturn() {
	if s.board != nil {
		s.board.Return()
	}
}

func (s *search) showDetour() {
	if s.board != nil {
		s.board.Detour()
	}
}

func (s *search) showFound() {
	if s.board != nil {
		solution := make([]learning.Claim, len(s.solution))
		for v := range solution {
			solution[v] = s.claim(int32(v), s.open[v], true)
		}
		s.board.Found(solution, false)
	}
}
