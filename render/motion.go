package render

import (
	"slices"

	"tricolor/solver/trace"
)

// Motion is an animation through a few pictures, resting at each.
type Motion struct {
	first   *Picture
	legs    []leg
	lit     float64
	seconds float64
}

// leg is the move to a picture, between two times in seconds.
type leg struct {
	to         *Picture
	start, end float64
	morph      *morph
}

func newMotion(first *Picture) *Motion {
	if first.between != nil { // the frames of a Motion are overwritten
		first = &Picture{
			nodes: slices.Clone(first.nodes), dots: slices.Clone(first.dots), links: slices.Clone(first.links),
			panels: slices.Clone(first.panels), density: first.density,
		}
	}
	return &Motion{first: first}
}

// then adds a rest and a move to another picture.
func (m *Motion) then(rest, move float64, to *Picture) *Motion {
	m.legs = append(m.legs, leg{to: to, start: m.seconds + rest, end: m.seconds + rest + move})
	m.seconds += rest + move
	return m
}

// light notes that the picture just reached is the one to dwell on.
func (m *Motion) light() *Motion {
	m.lit = m.seconds
	return m
}

// Tween moves from any picture to any other, even of another Board. From may be
// nil, or a frame of another Motion.
func Tween(from, to *Picture) *Motion {
	to = newMotion(to).first
	if from == nil {
		from = to
	}
	return newMotion(from).then(0, 0.55, to).light()
}

// End returns the picture at which a step ends.
func (b *Board) End(d trace.Detail) *Picture {
	if d.After != nil {
		return b.State(d.After)
	}
	return b.State(d.State)
}

// Step animates a step of a run: it leaves from, lights up d.State, and turns that
// into d.After. From is usually the End of the step before, and may be nil.
func (b *Board) Step(from *Picture, d trace.Detail) *Motion {
	before := b.State(d.State)
	if from == nil {
		from = before
	}
	if d.After == nil {
		return newMotion(from).then(0, 0.7, before).light()
	}
	return newMotion(from).then(0, 0.5, before).light().then(0.5, 0.9, b.State(d.After))
}

// At returns the picture at time t in [0, 1], which may run either way. The
// picture is good until the next call.
func (m *Motion) At(t float64) *Picture {
	const instant = 1e-9
	now, from := t*m.seconds, m.first
	for i := range m.legs {
		l := &m.legs[i]
		if now <= l.start+instant {
			break
		}
		if now < l.end-instant && from != l.to {
			if l.morph == nil {
				l.morph = newMorph(from, l.to)
			}
			return l.morph.at(ease((now - l.start) / (l.end - l.start)))
		}
		from = l.to
	}
	return from
}

// Lit returns the time at which a step shows what it matched, before any change.
func (m *Motion) Lit() float64 { return m.lit / m.seconds }

// Seconds returns how long the motion should take, without time for reading.
func (m *Motion) Seconds() float64 { return m.seconds }
