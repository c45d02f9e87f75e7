package render

import (
	"tricolor/render/internal/motion"
	"tricolor/render/internal/painting"
)

// Motion is an animation through a few pictures, resting at each.
type Motion struct {
	motion     *motion.Motion
	letterings painting.Letterings
}

func moving(m *motion.Motion) *Motion { return &Motion{m, painting.Letterings{}} }

// Tween moves from any picture to any other, even of another Board. From may be
// nil, or a frame of another Motion.
func Tween(from, to *Picture) *Motion { return moving(motion.Tween(from.frozen(), to.frozen())) }

// At returns the picture at time t in [0, 1], which may run either way. The
// picture is good until the next call.
func (m *Motion) At(t float64) *Picture {
	return &Picture{painting.Painter{Frame: m.motion.At(t), Letterings: m.letterings}}
}

// Lit returns the time at which a step shows what it matched, before any change.
func (m *Motion) Lit() float64 { return m.motion.Lit() }

// Seconds returns how long the motion should take, without time for reading.
func (m *Motion) Seconds() float64 { return m.motion.Seconds() }
