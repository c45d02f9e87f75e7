package studio

import "net/url"

// detour is where the studio was when a definition's link led to the tour.
type detour struct {
	// link is the one that the studio was last entered by, or "".
	link string
	mode mode
}

func (s *Studio) beginDetour() {
	s.detour.mode = s.mode
	s.player.Mark()
}

// endDetour goes back to the step that was on show, unless the route holds
// another link than the one that was left.
func (s *Studio) endDetour(route url.Values) {
	left, link := s.detour, route.Get(linkKey)
	s.detour = detour{link: link}
	if resume := s.player.TakeMark(); resume != nil && (link == "" || link == left.link) {
		s.setMode(left.mode)
		resume()
		s.app.Host.Focus("play")
	}
}
