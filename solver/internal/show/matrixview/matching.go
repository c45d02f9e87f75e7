package matrixview

import (
	"fmt"
	"slices"

	"tricolor/solver/trace"
)

// Matching is how Lemma 19 stands. A clique is known by its first pair.
type Matching struct {
	// Clique returns the clique of a pair.
	Clique func(p pair) pair
	// Holder has the pair in use for each clique.
	Holder []pair
	// Crowd has a pair of each of some variables that have too few cliques between
	// them. All but the first hold one of those cliques.
	Crowd []pair
}

// cliqueRefs is where the IDs of cliques start, clear of all other nodes.
const cliqueRefs = 2 << 24

// Cliques draws the bipartite graph of variables and cliques.
func (in View) Cliques(m Matching) *trace.State {
	state := in.Picture()
	state.Links = state.Links[:len(in.around.Links)]
	node := map[pair]int{}
	for p := range in.Live.All() {
		k, label := m.Clique(p), in.label(p.Variable())
		if k == p {
			node[k] = len(state.Nodes)
			id := trace.ExtraRef(cliqueRefs + int(in.Origin[k]))
			state.Nodes = append(state.Nodes, trace.Node{ID: id, Name: fmt.Sprint("K", len(node)), Role: trace.Clique})
		}
		clique := &state.Nodes[node[k]]
		clique.Members = append(clique.Members, label.Parts()...)
		link := trace.Link{From: trace.End{Node: label.ID, Dot: dotID(in.Origin[p])}, To: trace.End{Node: clique.ID}, Role: trace.Arc}
		if m.Holder[k] == p {
			link.Role = trace.Matching
		}
		if slices.Index(m.Crowd, m.Holder[k]) > 0 {
			clique.Mark, link.Mark = trace.Conflict, trace.Matched
		}
		state.Links = append(state.Links, link)
	}
	for _, p := range m.Crowd {
		id := in.label(p.Variable()).ID
		state.Nodes[slices.IndexFunc(state.Nodes, func(n trace.Node) bool { return n.ID == id })].Mark = trace.Conflict
	}
	return state
}
