package painting

import (
	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/theme"
)

// drawInlay marks a figure that is too small for its letters with its variant.
func (b *brush) drawInlay(at vec, radius float64, v picture.Variant, l *picture.Look) {
	const minRadius = 2.5
	if v == picture.Plain || radius < minRadius {
		return
	}
	half := [...]vec{picture.Hollow: {X: 0.42, Y: 0.42}, picture.Threaded: {X: 0.62, Y: 0.2}, picture.Slim: {X: 0.2, Y: 0.62}}[v]
	b.box(geom.Around(at, half.Mul(radius)), radius, 0, faded(l, l.Tone.Legible()))
}

// drawLine draws a link in its dashes and its variant.
func (b *brush) drawLine(l *picture.Link, width float64, p pigment) {
	wide := max(1.25*width, min(2.2*width, 3.8)) // a fine line has no room for a core
	switch l.Variant {
	case picture.Plain:
		b.follow(l, width, l.Dashes, p)
	case picture.Hollow:
		// The pitch of a pattern is the line's width, so the core's is stretched to match.
		core := 0.4 * wide
		stretch := pitchOf(wide) / pitchOf(core)
		b.follow(l, wide, l.Dashes, p)
		b.follow(l, core, picture.Dashes{Dash: stretch * l.Dashes.Dash, Gap: stretch * l.Dashes.Gap}, pigment{theme.Paper, l.Alpha})
	case picture.Threaded:
		b.follow(l, wide, l.Dashes, p)
		b.follow(l, 0.25*wide, picture.Dashes{}, pigment{theme.Ink, p.alpha})
	case picture.Slim:
		b.follow(l, max(0.45*width, min(width, 1)), l.Dashes, p)
	}
}

// pitchOf returns the unit in which the dashes of a line are measured.
func pitchOf(width float64) float64 { return max(width, 1.6) }

// pencilMark returns the number of a dot that is too small to hold it, to be written in
// place of the dot. It is blank for any other dot.
func pencilMark(d *picture.Dot, radius float64) caption {
	if d.Letters == "" || d.Letters[0] < '0' || d.Letters[0] > '9' || within(d.Letters, radius, 0).text != "" {
		return caption{}
	}
	c := within(d.Letters, 1.9*radius, d.Tone.Mix(theme.Ink, 0.45))
	c.half, c.back, c.backing = vec{X: max(c.half.X, radius), Y: radius}, theme.Surface, 0.8
	return c
}
