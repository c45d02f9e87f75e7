package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// packClaws finds a maximal set of disjoint K₁,₃ outside the bushy forest, none of
// which can be traded for two, and returns their centers. No vertex there has more
// than three neighbors there, so a center determines its claw.
func (p *plan) packClaws() []int {
	p.placeClaws(p.vertices)
	for improved := true; improved; {
		improved = false
		for _, v := range p.vertices {
			if p.role[v] == trace.Center && p.trade(v) {
				improved = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(p.vertices), func(v int) bool { return p.role[v] != trace.Center })
}

func (p *plan) placeClaws(candidates []int) {
	for _, v := range candidates {
		if p.place(v) {
			p.reportGrowth(trace.Packing, "claw", func() string {
				return fmt.Sprintf("%s and its neighbors %s form a small tree, called a claw. None of them was in a tree, "+
					"and one guess at its center will leave the other three only two colors each.", p.g.Name(v), p.g.Names(p.children(v)...))
			}, v)
		}
	}
}

// place puts a claw at center if there is room.
func (p *plan) place(center int) bool {
	if !p.unused(center) {
		return false
	}
	children := p.neighborsWhere(center, p.unused)
	if len(children) < 3 {
		return false
	}
	p.role[center] = trace.Center
	p.attach(center, trace.Child, children...)
	return true
}

func (p *plan) takeAway(center int) {
	p.attach(coloring.None, "", append(p.children(center), center)...)
}

// trade replaces a claw by two, if it can. The packing is maximal, so any new claw
// overlaps the old one, and has its center at or beside one of the old children.
func (p *plan) trade(center int) bool {
	children := p.children(center)
	near := slices.Clone(children)
	for _, child := range children {
		near = append(near, p.neighborsWhere(child, p.unused)...)
	}
	p.takeAway(center)
	for i, first := range near {
		if !p.place(first) {
			continue
		}
		for _, second := range near[i+1:] {
			if p.place(second) {
				p.reportGrowth(trace.Packing, "trade", func() string {
					return fmt.Sprintf("The claw at %s is given up for two claws, at %s. Two cover more vertices than one.", p.g.Name(center), p.g.Names(first, second))
				}, first, second)
				p.placeClaws(near)
				return true
			}
		}
		p.takeAway(first)
	}
	p.place(center)
	return false
}
