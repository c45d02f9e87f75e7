package render

import (
	"tricolor/render/internal/motion"
	"tricolor/render/internal/painting"
	"tricolor/render/internal/picture"
	"tricolor/solver/trace"
)

// Picture is a drawing in world coordinates, ready for any camera and theme. It
// caches where its labels go, so one goroutine at a time may use it.
type Picture struct{ painter painting.Painter }

func still(p *picture.Picture) *Picture {
	return &Picture{painting.Painter{Frame: motion.Frame{Picture: p}, Letterings: painting.Letterings{}}}
}

// frozen returns what p shows now, for a Motion to keep, or nil for no Picture.
func (p *Picture) frozen() *picture.Picture {
	if p == nil {
		return nil
	}
	return p.painter.Frozen()
}

// Draw refills a scene with the picture as seen in a view. It leaves out what is
// off the screen or too small to see.
func (p *Picture) Draw(s *Scene, v View) { p.painter.Draw(s, v) }

// Fit returns the camera that centers the picture in a rectangle of the screen. It
// leaves room for vertices to grow into named discs, so one camera serves a whole run.
func (p *Picture) Fit(v View, free Rect) Camera { return p.painter.Fit(v, free) }

// Hit returns what is at a point of the screen, or within slop pixels of it. A dot
// comes before its disc, and a node before a link.
func (p *Picture) Hit(v View, screen Point, slop float64) Target {
	return p.painter.Hit(v, screen, slop)
}

// Within returns the nodes whose centers are in a box on the screen.
func (p *Picture) Within(v View, box Rect) []trace.Ref { return p.painter.Within(v, box) }

// Locate returns where a target is on the screen. For a link that is its middle,
// with a radius of 0.
func (p *Picture) Locate(v View, t Target) (screen Point, radius float64, ok bool) {
	return p.painter.Locate(v, t)
}

// Follow is Fit, unless that leaves the picture too small to read. Then it closes in on
// what the step is about. It keeps the view's own camera while that serves.
func (p *Picture) Follow(v View, free Rect) Camera { return p.painter.Follow(v, free) }

// Pointed returns the indices of the mentions that stand for what is at a point of the
// screen, or within slop pixels of it. A dot also counts as its disc.
func (p *Picture) Pointed(v View, screen Point, slop float64, mentions []trace.Mention) []int {
	return p.painter.Pointed(v, screen, slop, mentions)
}

// Applied reports whether the picture shows a step after its change, or is on its way there.
func (p *Picture) Applied() bool { return p.painter.Applied }

// Signs names the notations that the picture of a step uses, such as "removed" for a crossed
// out color, the most telling first. In motion they are those of the picture that it moves to.
func (p *Picture) Signs() []string {
	if passage := p.painter.Passage; passage != nil {
		return passage.To.Signs()
	}
	return p.painter.Signs()
}
