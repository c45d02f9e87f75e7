package folded

import "tricolor/solver/internal/memory/reuse"

// prober follows the colors that a literal forces, and changes nothing.
//
// Products are converted before they are added, which forbids fused multiply-adds,
// so that all machines take the same branches.
type prober struct {
	// degree estimates how many colors of the dual each literal forbids.
	degree []float64

	// During a probe, lost is 1 for the literals that it has dropped. Worth is a
	// literal's factor in the yield of a clause: 1 if it is lost, 0 if its negation
	// is, and otherwise its degree.
	lost  []uint8
	worth []float64
	// trial is live as the last probe left it. It took forced, which taken holds too.
	trial, taken set
	forced       []forcing
	dropped      []Literal
}

// forcing is a literal that a probe took, and the clause that had no other, or none.
type forcing struct {
	literal Literal
	by      int32
}

// prepare must come before the probes of each node.
func (p *prober) prepare(in *instance) {
	const typicalUses = 3 // counting them for every neighbor takes too long
	p.degree, p.lost = reuse.Zeroed(p.degree, len(in.uses)), reuse.Zeroed(p.lost, len(in.uses))
	for l := range in.live.all() {
		p.degree[l] = float64(int(in.uses[l^1]) + typicalUses*in.row(l).countCommon(in.live))
	}
	p.worth = append(p.worth[:0], p.degree...)
}

// probe uses l in trial, and then every color that is the last of its clause. It
// returns how many constraints that would add, and a clause that runs out of
// colors, or none.
func (p *prober) probe(in *instance, l Literal) (yield float64, emptied int32) {
	p.trial, p.taken, p.forced, p.dropped = append(p.trial[:0], in.live...), reuse.Zeroed(p.taken, in.words), p.forced[:0], p.dropped[:0]
	p.force(l, none)
	emptied = none
	for next, narrowed := 0, 0; next < len(p.forced) && emptied == none; next++ {
		p.dropNeighbors(in, p.forced[next].literal)
		for ; narrowed < len(p.dropped) && emptied == none; narrowed++ {
			var more float64
			more, emptied = p.narrow(in, in.holders.Of(p.dropped[narrowed]))
			yield += more
		}
	}
	for _, m := range p.dropped {
		p.lost[m], p.worth[m], p.worth[m^1] = 0, p.degree[m], p.degree[m^1]
	}
	return yield, emptied
}

func (p *prober) force(l Literal, by int32) {
	if !p.taken.has(l) {
		p.taken.add(l)
		p.forced = append(p.forced, forcing{l, by})
	}
}

func (p *prober) dropNeighbors(in *instance, l Literal) {
	for i, forbidden := range in.row(l)[:len(p.trial)] {
		for hit := p.trial[i] & forbidden; hit != 0; hit &= hit - 1 {
			m := lowest(i, hit)
			p.dropped, p.lost[m], p.worth[m], p.worth[m^1] = append(p.dropped, m), 1, 1, 0
		}
		p.trial[i] &^= forbidden
	}
}

// narrow looks at clauses that may have lost a color. Most have three colors or
// have left, and those take no branch, which would be hard to predict.
func (p *prober) narrow(in *instance, clauses []int32) (yield float64, emptied int32) {
	lost, worth := p.lost, p.worth
	for _, c := range clauses {
		at := in.clauses[c]
		three := in.picks[at.start : at.start+3]
		x, y, z := three[0], three[1], three[2]
		if loss := at.width * int32(lost[x]+lost[y]+lost[z]); loss <= 3 && at.width <= 3 {
			yield += float64(float64(loss&1) * worth[x] * worth[y] * worth[z])
			continue
		}
		left, product, last := 0, 1.0, Literal(none)
		for _, l := range in.colors(c) {
			left, product, last = left+1-int(lost[l]), product*worth[l], max(last, l|-int32(lost[l]))
		}
		switch {
		case left == 0:
			return 0, c
		case left == 1:
			p.force(last, c)
		case left == 2:
			yield += float64(product)
		case product > 0 && left < int(at.width):
			yield += p.wideYield(in.colors(c), left)
		}
	}
	return yield, none
}

// wideYield is what narrowing a clause to more than two colors is worth.
func (p *prober) wideYield(colors []Literal, left int) float64 {
	mean := 0.0
	for _, m := range colors {
		mean += p.degree[m]
	}
	mean /= float64(len(colors))
	yield := mean * mean
	for range min(left-2, 12) {
		yield /= 7
	}
	return float64(yield)
}
