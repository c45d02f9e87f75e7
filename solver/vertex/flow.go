package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/graph"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// The first two nodes of the network. Claws come next, and then orphans.
const (
	source = iota
	sink
	firstClaw
)

// adoption is the flow problem of Lemma 23. An orphan is a vertex that is in no
// tree and has no neighbor in the bushy forest: the paper's set Y.
type adoption struct {
	*plan
	net      *graph.Network
	centers  []int
	capacity []int
	orphans  []int
	offers   []offer
}

// offer is an arc from a claw to an orphan next to one of its children.
type offer struct{ claw, orphan, child, arc int }

// assignGrandchildren is Lemma 23. It hangs each orphan below a claw, so that no
// tree gets more than five, nor more than three if all its claw has degree three.
// An orphan that finds no place stays a plain CSP variable.
func (p *plan) assignGrandchildren(centers []int) {
	a := &adoption{plan: p, centers: centers}
	for _, v := range p.vertices {
		if p.unused(v) && !p.touchesForest(v) {
			a.orphans = append(a.orphans, v)
		}
	}
	if len(a.orphans) == 0 || len(centers) == 0 {
		return
	}
	a.buildNetwork()
	p.g.Run.Count(trace.Lemma23)
	p.g.Emit(trace.Plan, trace.Lemma23, "candidates", a.describeCandidates)
	p.g.Emit(trace.Plan, trace.Lemma23, "fractional", a.describeShares)
	for subcase := "direct"; ; subcase = "reroute" {
		var before []bool
		if p.g.Run.Observed() {
			before = a.accepted()
		}
		added := a.net.Augment(source, sink)
		if added == 0 {
			break
		}
		p.g.Emit(trace.Plan, trace.Lemma23, subcase, func() trace.Detail { return a.describeFlow(before, added) })
	}
	for i, accepted := range a.accepted() {
		if o := a.offers[i]; accepted {
			p.attach(o.child, trace.Grandchild, a.orphans[o.orphan])
		}
	}
	p.g.Emit(trace.Plan, trace.Lemma23, "forest", a.describeForest)
}

func (a *adoption) buildNetwork() {
	firstOrphan := firstClaw + len(a.centers)
	a.net = graph.NewNetwork(firstOrphan + len(a.orphans))
	for i, center := range a.centers {
		capacity := 3
		if slices.ContainsFunc(append(a.children(center), center), func(v int) bool { return a.g.Degree(v) > 3 }) {
			capacity = 5
		}
		a.capacity = append(a.capacity, capacity)
		a.net.AddArc(source, firstClaw+i, capacity)
	}
	for i, v := range a.orphans {
		a.net.AddArc(firstOrphan+i, sink, 1)
		start := len(a.offers)
		for _, child := range a.neighborsWhere(v, func(w int) bool { return a.role[w] == trace.Child }) {
			claw, _ := slices.BinarySearch(a.centers, a.parent[child])
			if !slices.ContainsFunc(a.offers[start:], func(o offer) bool { return o.claw == claw }) {
				a.offers = append(a.offers, offer{claw, i, child, a.net.AddArc(firstClaw+claw, firstOrphan+i, 1)})
			}
		}
	}
}

// accepted says which offers carry flow.
func (a *adoption) accepted() []bool {
	accepted := make([]bool, len(a.offers))
	for i, o := range a.offers {
		accepted[i] = a.net.Flow(o.arc) > 0
	}
	return accepted
}

func (a *adoption) describeCandidates() trace.Detail {
	pic, n := a.picture(), len(a.orphans)
	pic.Mark(trace.Matched, a.orphans...)
	for _, o := range a.offers {
		pic.Mark(trace.Matched, o.child)
		pic.MarkEdge(trace.Matched, o.child, a.orphans[o.orphan])
	}
	return trace.Detail{
		Text: fmt.Sprintf("%s %s in no tree and not next to the bushy forest. %s must become a grandchild of a claw, without giving any claw too many.",
			a.g.Names(a.orphans...), prose.Pick(n, "is", "are"), prose.Pick(n, "It", "Each")),
		State: pic.State,
	}
}

// whole is one unit of flow. An orphan has at most three offers, so shares are sixths.
const whole = 6

func (a *adoption) describeShares() trace.Detail {
	offers := make([]int, len(a.orphans))
	for _, o := range a.offers {
		offers[o.orphan]++
	}
	return trace.Detail{
		Text: "As a flow: a claw can take five grandchildren if one of its vertices has degree four or more, and three otherwise. " +
			"Sharing each candidate equally among its claws keeps to these limits, so a flow in whole numbers does too.",
		State: a.network(func(i int) int { return whole / offers[a.offers[i].orphan] }),
	}
}

func (a *adoption) describeFlow(before []bool, added int) trace.Detail {
	now := a.accepted()
	state := a.network(func(i int) int {
		if now[i] {
			return whole
		}
		return 0
	})
	text := fmt.Sprintf("%s straight to a claw that has room.", prose.Count(added, "candidate goes", "candidates go"))
	if slices.Contains(before, true) {
		text = fmt.Sprintf("%s only full claws. The flow reroutes: other candidates move over to make room.",
			prose.Count(added, "candidate finds", "candidates find"))
		for i := range a.offers {
			if now[i] != before[i] {
				state.Links[i].Mark = trace.Matched
			}
		}
	}
	return trace.Detail{Text: text, State: state}
}

// network draws the flow, given in sixths for each offer. The offers are its first links.
func (a *adoption) network(flow func(offer int) int) *trace.State {
	from := trace.Node{ID: trace.ExtraRef(source), Name: "source", Role: trace.Source}
	to := trace.Node{ID: trace.ExtraRef(sink), Name: "sink", Role: trace.Sink}
	state := &trace.State{Size: float64(a.g.Size())}
	for _, center := range a.centers {
		node := trace.Node{Name: a.g.Name(center), Role: trace.Center}
		node.ID, _ = a.g.Refs(center)
		for _, v := range append([]int{center}, a.children(center)...) {
			id, _ := a.g.Refs(v)
			node.Members = append(node.Members, id)
		}
		state.Nodes, from.Members = append(state.Nodes, node), append(from.Members, node.ID)
	}
	for _, v := range a.orphans {
		node := trace.Node{Name: a.g.Name(v), Role: trace.Grandchild}
		node.ID, node.Members = a.g.Refs(v)
		state.Nodes, to.Members = append(state.Nodes, node), append(to.Members, node.ID)
	}
	arc := func(tail, head trace.Ref, sixths int, label string) {
		link := trace.Link{From: trace.End{Node: tail}, To: trace.End{Node: head}, Role: trace.Arc, Label: label}
		if sixths > 0 {
			link.Role = trace.Flow
		}
		state.Links = append(state.Links, link)
	}
	sent, received := make([]int, len(a.centers)), make([]int, len(a.orphans))
	for i, o := range a.offers {
		sent[o.claw] += flow(i)
		received[o.orphan] += flow(i)
		arc(from.Members[o.claw], to.Members[o.orphan], flow(i), [...]string{2: "1/3", 3: "1/2", whole: ""}[flow(i)])
	}
	for i, id := range from.Members {
		arc(from.ID, id, sent[i], fmt.Sprintf("%.3g of %d", float64(sent[i])/whole, a.capacity[i]))
	}
	for i, id := range to.Members {
		arc(id, to.ID, received[i], "")
	}
	state.Nodes = append(state.Nodes, from, to)
	return state
}

func (a *adoption) describeForest() trace.Detail {
	pic, placed := a.picture(), 0
	for _, v := range a.orphans {
		if !a.unused(v) {
			placed++
			pic.Mark(trace.Added, v)
			pic.Mark(trace.Matched, a.parent[v])
			pic.MarkEdge(trace.Added, a.parent[v], v)
		}
	}
	text := "Each candidate hangs below the claw that its flow comes from. The claws are now trees of height two, and none has three forks."
	if left := len(a.orphans) - placed; left > 0 {
		text += fmt.Sprintf(" %s no place, and will be left to the CSP.", prose.Count(left, "candidate found", "candidates found"))
	}
	return trace.Detail{Text: text, State: pic.State, Facts: []trace.Fact{fact("candidates", len(a.orphans)), fact("placed", placed)}}
}
