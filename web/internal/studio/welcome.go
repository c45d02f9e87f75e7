package studio

import (
	"sync"

	"tricolor/assets/examples"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
)

var openingWhy = sync.OnceValue(func() string {
	opening, _ := examples.ByID(examples.Welcome)
	return opening.Why
})

// welcoming reports whether the drawing is the example that the page opens on.
func (s *Studio) welcoming() bool { return s.why() == openingWhy() }

// startAfresh opens a blank drawing of the kind on show, or a plain graph if that is
// asked for. The opening example has lists only to show each vertex's colors, so a
// plain graph comes after it too.
func (s *Studio) startAfresh(asked problem.Kind) {
	kind := s.Current().Kind
	if asked == problem.Vertex || s.welcoming() {
		kind = problem.Vertex
	}
	s.open(document.Empty(kind), &drawing{})
}
