package vertex

import (
	"slices"

	"tricolor/solver/graph"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// The first two nodes of the network. Claws come next, and then candidates.
const (
	source = iota
	sink
	firstClaw
)

// assignGrandchildren is Lemma 23. A candidate is a vertex that is in no tree and
// has no neighbor in the bushy forest: the paper's set Y. A maximum flow hangs each
// below a claw that has room. One that finds no place stays a plain CSP variable.
func (p *plan) assignGrandchildren(centers []int) {
	a := &graphs.Assignment{Graph: p.g, Forest: p.forest()}
	for _, v := range p.vertices {
		if p.unused(v) && !p.touchesForest(v) {
			a.Candidates = append(a.Candidates, v)
		}
	}
	if len(a.Candidates) == 0 || len(centers) == 0 {
		return
	}
	for _, center := range centers {
		a.Claws = append(a.Claws, p.clawAt(center))
	}
	a.Offers = p.offers(centers, a.Candidates)
	p.g.Run.Count(trace.Lemma23)
	a.ShowProblem()
	for i, accepted := range maximumFlow(a) {
		if o := a.Offers[i]; accepted {
			p.attach(o.Child, trace.Grandchild, a.Candidates[o.Candidate])
		}
	}
	a.ShowTrees()
}

// clawAt gives a claw room for five grandchildren, or for three if all its
// vertices have degree three.
func (p *plan) clawAt(center int) graphs.Claw {
	claw := graphs.Claw{Vertices: append([]int{center}, p.children(center)...), Capacity: 3}
	if slices.ContainsFunc(claw.Vertices, func(v int) bool { return p.g.Degree(v) > 3 }) {
		claw.Capacity = 5
	}
	return claw
}

// offers pairs each candidate with every claw that has a child next to it.
func (p *plan) offers(centers, candidates []int) []graphs.Offer {
	var offers []graphs.Offer
	for i, v := range candidates {
		start := len(offers)
		for _, child := range p.neighborsWhere(v, func(w int) bool { return p.role[w] == trace.Child }) {
			claw, _ := slices.BinarySearch(centers, p.parent[child])
			if !slices.ContainsFunc(offers[start:], func(o graphs.Offer) bool { return o.Claw == claw }) {
				offers = append(offers, graphs.Offer{Claw: claw, Candidate: i, Child: child})
			}
		}
	}
	return offers
}

// maximumFlow says which offers carry flow from the claws to the candidates.
func maximumFlow(a *graphs.Assignment) (accepted []bool) {
	firstCandidate := firstClaw + len(a.Claws)
	net := graph.NewNetwork(firstCandidate + len(a.Candidates))
	for i, claw := range a.Claws {
		net.AddArc(source, firstClaw+i, claw.Capacity)
	}
	for i := range a.Candidates {
		net.AddArc(firstCandidate+i, sink, 1)
	}
	arcs := make([]int, len(a.Offers))
	for i, o := range a.Offers {
		arcs[i] = net.AddArc(firstClaw+o.Claw, firstCandidate+o.Candidate, 1)
	}
	accepted = make([]bool, len(arcs))
	for net.Augment(source, sink) > 0 {
		before := slices.Clone(accepted)
		for i, arc := range arcs {
			accepted[i] = net.Flow(arc) > 0
		}
		a.ShowRound(before, accepted)
	}
	return accepted
}
