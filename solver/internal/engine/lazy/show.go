package lazy

import (
	"slices"

	"tricolor/solver/internal/show/learning"
	"tricolor/solver/trace"
)

const probed = learning.Probed

func (s *search) startShowing() {
	if s.run.Observed() {
		items := make([]int, len(s.open))
		for v := range items {
			items[v] = s.g.Item(v)
		}
		s.board = learning.New(s.run, s.g.Input(), items)
	}
}

func (s *search) claim(v int32, color colors, takes bool) learning.Claim {
	return learning.Claim{Item: s.g.Item(int(v)), Color: color.first(), Takes: takes}
}

// take is narrow for a step of the search itself, which is counted and shown.
func (s *search) take(v int32, to colors, cause learning.Cause) (alive bool) {
	start, dropped := s.lost, s.open[v]^to
	if alive = s.narrow(v, to); cause == probed {
		s.run.Count(trace.LookAhead)
	}
	if s.board == nil || dropped == 0 {
		return alive
	}
	forced, losses := s.forced[:s.followed], s.trail[start+1:s.lost]
	if cause == probed || cause == learning.Otherwise {
		s.board.Take(learning.Step{Claim: s.claim(v, dropped, false), Cause: cause})
		cause = learning.LastColor
	}
	for _, u := range forced {
		step := learning.Step{Claim: s.claim(u, s.open[u], true), Cause: cause}
		for _, w := range s.Of(u) {
			if len(losses) > 0 && losses[0] == w<<3|int32(s.open[u]) {
				step.Losses, losses = append(step.Losses, s.claim(w, s.open[u], false)), losses[1:]
			}
		}
		s.board.Take(step)
		cause = learning.LastColor
	}
	if !alive {
		s.board.DeadEnd(learning.LastColor, []learning.Claim{s.claim(int32(slices.Index(s.open, 0)), 1, false)})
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
		solution := make([]learning.Claim, len(s.open))
		for v, open := range s.open {
			solution[v] = s.claim(int32(v), open, true)
		}
		s.board.Found(solution, false)
	}
}
