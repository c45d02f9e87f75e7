// Package motion is the third stage of drawing: it finds what stays from one picture
// to the next, and makes the frames between them.
package motion

import (
	"iter"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/solver/trace"
)

// Motion is an animation through a few pictures, resting at each.
type Motion struct {
	first   *picture.Picture
	legs    []leg
	lit     float64
	seconds float64
}

// leg is the move to a picture, between two times in seconds.
type leg struct {
	to         *picture.Picture
	start, end float64
	morph      *morph
}

// Frame is one moment of a Motion, or a picture at rest.
type Frame struct {
	*picture.Picture
	// Passage is nil at rest. Time runs from 0 to 1 over it.
	Passage *Passage
	Time    float64
}

// Frozen returns the frame as a picture that later frames do not overwrite.
func (f Frame) Frozen() *picture.Picture {
	if f.Passage == nil {
		return f.Picture
	}
	return &picture.Picture{
		Nodes: slices.Clone(f.Nodes), Dots: slices.Clone(f.Dots), Links: slices.Clone(f.Links),
		Panels: slices.Clone(f.Panels), Density: f.Density, Applied: f.Applied,
	}
}

func newMotion(first *picture.Picture) *Motion { return &Motion{first: first} }

// then adds a rest and a move to another picture.
func (m *Motion) then(rest, move float64, to *picture.Picture) *Motion {
	m.legs = append(m.legs, leg{to: to, start: m.seconds + rest, end: m.seconds + rest + move})
	m.seconds += rest + move
	return m
}

// light notes that the picture just reached is the one to dwell on.
func (m *Motion) light() *Motion {
	m.lit = m.seconds
	return m
}

// Tween moves from any picture to any other, even of another Board. From may be nil.
func Tween(from, to *picture.Picture) *Motion {
	if from == nil {
		from = to
	}
	return newMotion(from).then(0, 0.55, to).light()
}

// Step animates a step of a run: it leaves from, lights up d.State, and turns that
// into d.After. From is usually the End of the step before, and may be nil.
func Step(b *picture.Board, from *picture.Picture, d trace.Detail) *Motion {
	before := b.State(d.State)
	if from == nil {
		from = before
	}
	if d.After == nil {
		return newMotion(from).then(0, 0.7, before).light()
	}
	return newMotion(from).then(0, 0.5, before).light().then(0.5, 0.9, b.End(d))
}

// Branches animates a Split with its children side by side: copies of the parent
// slide apart, each shows its choices, and each becomes its child.
func Branches(b *picture.Board, e trace.Event, d trace.Detail, aspect float64) *Motion {
	if len(d.Branches) == 0 {
		return Step(b, nil, d)
	}
	stacked, chosen, children := b.Branches(e, d, aspect)
	return newMotion(stacked).then(0, 0.9, chosen).light().then(0.9, 1, children)
}

// At returns the frame at time t in [0, 1], which may run either way. The
// frame is good until the next call.
func (m *Motion) At(t float64) Frame {
	const instant = 1e-9
	now, from := t*m.seconds, m.first
	for i := range m.legs {
		l := &m.legs[i]
		if now <= l.start+instant {
			break
		}
		if now < l.end-instant && from != l.to && from.Grid.SameShape(l.to.Grid) {
			if l.morph == nil {
				l.morph = newMorph(from, l.to)
			}
			return l.morph.at(geom.Ease((now - l.start) / (l.end - l.start)))
		}
		from = l.to
	}
	return Frame{Picture: from}
}

// Lit returns the time at which a step shows what it matched, before any change.
func (m *Motion) Lit() float64 { return m.lit / m.seconds }

// Seconds returns how long the motion should take, without time for reading.
func (m *Motion) Seconds() float64 { return m.seconds }

// Legs yields the times in [0, 1] at which each move starts and ends.
func (m *Motion) Legs() iter.Seq2[float64, float64] {
	return func(yield func(start, end float64) bool) {
		for _, l := range m.legs {
			if !yield(l.start/m.seconds, l.end/m.seconds) {
				return
			}
		}
	}
}
