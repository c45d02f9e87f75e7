package matrix

import "math/bits"

// Degrees packs the degree of each slot of a variable into 16 bits.
type Degrees uint64

// Of returns the degree of one slot.
func (d Degrees) Of(slot int) int { return int(uint16(d >> (slot & 3 * 16))) }

func (in *Instance) degreesAt(v Variable) int { return len(in.memory) - in.N + int(v) }

// KnownDegrees is what Recount last found, which is up to date unless v is queued.
func (in *Instance) KnownDegrees(v Variable) Degrees { return Degrees(in.memory[in.degreesAt(v)]) }

// Recount updates the known degrees of v. It reports true if the count has shown
// that v is ordinary: each color has neighbors of its own in two other variables,
// and nothing forbids all its colors. False says nothing.
func (in *Instance) Recount(v Variable) (ordinary bool) {
	var counted Degrees
	if in.ColorCount(v) == 3 {
		counted, ordinary = in.survey(v)
	} else {
		for p := range in.Colors(v) {
			counted |= Degrees(in.Degree(p)) << (p.Slot() * 16)
		}
	}
	in.write(in.degreesAt(v), uint64(counted))
	return ordinary
}

// survey is Recount for a three-color variable, in one pass over its rows.
func (in *Instance) survey(v Variable) (counted Degrees, ordinary bool) {
	colors := in.Live.Of(v)
	live := in.Live
	slotA, slotB, slotC := colors.First(), colors.Rest().First(), colors.Rest().Rest().First()
	ra, rb, rc := in.Row(v.Slot(slotA))[:len(live)], in.Row(v.Slot(slotB))[:len(live)], in.Row(v.Slot(slotC))[:len(live)]
	var all, onlyA, onlyB, onlyC uint64
	var sum Degrees
	for i, open := range live {
		a, b, c := ra[i]&open, rb[i]&open, rc[i]&open
		sum += Degrees(bits.OnesCount64(a)) + Degrees(bits.OnesCount64(b))<<16 + Degrees(bits.OnesCount64(c))<<32
		all |= a & b & c
		onlyA |= a &^ (b | c)
		onlyB |= b &^ (a | c)
		onlyC |= c &^ (a | b)
	}
	counted = sum&0xffff<<(slotA*16) | sum>>16&0xffff<<(slotB*16) | sum>>32<<(slotC*16)
	// If some neighbors lie at two places in their words, they belong to two variables.
	return counted, all == 0 && severalVariables(onlyA) && severalVariables(onlyB) && severalVariables(onlyC)
}

func severalVariables(w uint64) bool {
	w = AnySlot(w)
	return w&(w-1) != 0
}
