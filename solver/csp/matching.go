package csp

import (
	"fmt"

	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/trace"
)

// cliqueMatching is Lemma 19. When every component of constraints is a clique,
// a solution uses at most one pair of each, so it is a matching of the variables
// into the cliques. A clique is known by its first pair.
type cliqueMatching struct {
	// holder has the pair in use for each clique, or noPair.
	holder  []pair
	visited pairSet
}

func (in *instance) clique(p pair) pair {
	if q := in.firstNeighbor(p); q != noPair && q < p {
		return q
	}
	return p
}

// allCliques reports whether Lemma 19 applies.
func (in *instance) allCliques() bool {
	for p := range in.live.all() {
		for q := range in.neighbors(p) {
			for r := range in.neighbors(p) {
				if q < r && !in.constrains(q, r) {
					return false
				}
			}
		}
	}
	return true
}

// solve colors the instance, or reports false.
func (m *cliqueMatching) solve(in *instance) bool {
	in.run.Count(trace.Lemma19)
	m.holder, m.visited = reuse.Zeroed(m.holder, in.n*slots), reuse.Zeroed(m.visited, in.words)
	for i := range m.holder {
		m.holder[i] = noPair
	}
	m.showGraph(in)
	for v := range in.variables() {
		clear(m.visited)
		if !m.augment(in, v) {
			m.showShortage(in, v)
			return false
		}
	}
	for _, p := range m.holder {
		if p != noPair {
			in.chosen.add(p)
		}
	}
	m.showMatching(in)
	return true
}

// augment finds a clique for v, moving other variables along if need be.
func (m *cliqueMatching) augment(in *instance, v variable) bool {
	in.guard.Enter()
	for p := range in.colors(v) {
		k := in.clique(p)
		if m.visited.has(k) {
			continue
		}
		m.visited.add(k)
		if m.holder[k] == noPair || m.augment(in, m.holder[k].variable()) {
			m.holder[k] = p
			return true
		}
	}
	return false
}

// cliqueRefs is where the IDs of cliques start; see chainRefs.
const cliqueRefs = 2 * chainRefs

// picture draws the bipartite graph of variables and cliques.
func (m *cliqueMatching) picture(in *instance) *trace.State {
	state := in.picture(nil)
	state.Links = state.Links[:len(in.labels.around.Links)]
	node := map[pair]int{}
	for p := range in.live.all() {
		k, label := in.clique(p), in.label(p.variable())
		if k == p {
			node[k] = len(state.Nodes)
			id := trace.ExtraRef(cliqueRefs + int(in.origin[k]))
			state.Nodes = append(state.Nodes, trace.Node{ID: id, Name: fmt.Sprint("K", len(node)), Role: trace.Clique})
		}
		clique := &state.Nodes[node[k]]
		clique.Members = append(clique.Members, label.members()...)
		link := trace.Link{From: trace.End{Node: label.ID, Dot: dotID(in.origin[p])}, To: trace.End{Node: clique.ID}, Role: trace.Arc}
		if m.holder[k] == p {
			link.Role = trace.Matching
		}
		if m.visited.has(k) {
			clique.Mark, link.Mark = trace.Conflict, trace.Matched
		}
		state.Links = append(state.Links, link)
	}
	return state
}

func (m *cliqueMatching) showGraph(in *instance) {
	if !in.observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Translate, Rule: trace.Lemma19}, func() trace.Detail {
		return trace.Detail{
			Text: "The constraints fall into cliques: groups of colors that all forbid each other. " +
				"Each variable needs a clique of its own, which is a matching problem.",
			State: in.picture(nil), After: m.picture(in),
		}
	})
}

func (m *cliqueMatching) showShortage(in *instance, v variable) {
	if !in.observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Fail, Rule: trace.Lemma19, Case: "shortage"}, func() trace.Detail {
		crowd := []pair{v.slot(0)}
		for k := range m.visited.all() {
			crowd = append(crowd, m.holder[k])
		}
		state := m.picture(in)
		for _, p := range crowd {
			for i := range state.Nodes {
				if state.Nodes[i].ID == in.label(p.variable()).ID {
					state.Nodes[i].Mark = trace.Conflict
				}
			}
		}
		return trace.Detail{State: state, Text: fmt.Sprintf("%s are %d variables with only %d cliques between them, so no matching covers them all.",
			in.listedVariables(crowd), len(crowd), len(crowd)-1)}
	})
}

func (m *cliqueMatching) showMatching(in *instance) {
	if !in.observed() {
		return
	}
	clear(m.visited)
	in.emit(trace.Event{Kind: trace.Found, Rule: trace.Lemma19, Case: "matched"}, func() trace.Detail {
		return trace.Detail{Text: "A matching gives every variable a clique, and so a color.", State: m.picture(in)}
	})
}
