package graphs

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// Assignment is the flow problem of Lemma 23, which gives candidates to claws as
// their grandchildren.
type Assignment struct {
	Graph  *coloring.Graph
	Forest Forest
	Claws  []Claw
	// Candidates are vertices, and Offers the ways in which they can be given.
	Candidates []int
	Offers     []Offer
}

// Claw is a K₁,₃ that can take up to Capacity grandchildren.
type Claw struct {
	// Vertices are its center and then its three children.
	Vertices []int
	Capacity int
}

// Offer says that a candidate is next to a child of a claw. Claw and Candidate are
// indices in the Assignment, and Child is a vertex.
type Offer struct{ Claw, Candidate, Child int }

// whole is one unit of flow. A candidate has at most three offers, so shares are sixths.
const whole = 6

// ShowProblem shows the candidates, and a flow in fractions that places them all.
func (a *Assignment) ShowProblem() {
	Show(a.Graph, trace.Plan, trace.Lemma23, "candidates", func() Report {
		matched, n := Vertices(slices.Clone(a.Candidates)...), len(a.Candidates)
		for _, o := range a.Offers {
			matched.Vertices, matched.Edges = append(matched.Vertices, o.Child), append(matched.Edges, [2]int{o.Child, a.Candidates[o.Candidate]})
		}
		return Report{
			Text: fmt.Sprintf("%s %s in no tree, and not next to the bushy forest. %s will hang below a claw as a grandchild, "+
				"so that what the claw saves can pay for it. But a claw can pay for only a few.",
				a.Graph.Names(a.Candidates...), prose.Pick(n, "is", "are"), prose.Pick(n, "It", "Each")),
			Forest: a.Forest, Matched: matched,
		}
	})
	emit(a.Graph, trace.Plan, trace.Lemma23, "fractional", func() trace.Detail {
		offers := make([]int, len(a.Candidates))
		for _, o := range a.Offers {
			offers[o.Candidate]++
		}
		return trace.Detail{
			Text: "Which claw gets which vertex is a flow problem. A claw has room for five if one of its vertices has four or more neighbors, and otherwise for three. " +
				"Sharing each vertex equally among its claws fits these limits. Whenever a flow in fractions fits, so does one in whole numbers.",
			State: a.network(func(i int) int { return whole / offers[a.Offers[i].Candidate] }),
		}
	})
}

// ShowRound shows one round of augmenting paths, given which offers carried flow
// before it and which do now.
func (a *Assignment) ShowRound(before, now []bool) {
	subcase := "direct"
	if slices.Contains(before, true) {
		subcase = "reroute"
	}
	emit(a.Graph, trace.Plan, trace.Lemma23, subcase, func() trace.Detail {
		state := a.network(func(i int) int {
			if now[i] {
				return whole
			}
			return 0
		})
		had := map[int]bool{}
		for i, o := range a.Offers {
			had[o.Candidate] = had[o.Candidate] || before[i]
		}
		var placed, moved []int
		for i, o := range a.Offers {
			if now[i] == before[i] {
				continue
			}
			if subcase == "reroute" {
				state.Links[i].Mark = trace.Matched
			}
			if now[i] && had[o.Candidate] {
				moved = append(moved, a.Candidates[o.Candidate])
			} else if now[i] {
				placed = append(placed, a.Candidates[o.Candidate])
			}
		}
		text := fmt.Sprintf("%s %s straight to a claw that has room.", a.Graph.Names(placed...), prose.Pick(len(placed), "goes", "each go"))
		if len(moved) > 0 {
			text = fmt.Sprintf("%s found only full claws. To make room, %s %s to another claw.",
				a.Graph.Names(placed...), a.Graph.Names(moved...), prose.Pick(len(moved), "moves", "each move"))
		}
		return trace.Detail{Text: text, State: state}
	})
}

// ShowTrees shows the forest once the candidates hang in it.
func (a *Assignment) ShowTrees() {
	Show(a.Graph, trace.Plan, trace.Lemma23, "forest", func() Report {
		r := Report{
			Text:   "Each vertex hangs below the claw that its flow came from. No claw has more than five grandchildren, so each tree stays cheap to color.",
			Forest: a.Forest,
		}
		for _, v := range a.Candidates {
			if parent := a.Forest.Parent[v]; parent != coloring.None {
				r.Matched.Vertices = append(r.Matched.Vertices, parent)
				r.Added.Vertices, r.Added.Edges = append(r.Added.Vertices, v), append(r.Added.Edges, [2]int{parent, v})
			}
		}
		placed := len(r.Added.Vertices)
		if left := len(a.Candidates) - placed; left > 0 {
			r.Text += fmt.Sprintf(" %s no place, and will keep three colors.", prose.Count(left, "vertex found", "vertices found"))
		}
		r.Facts = []trace.Fact{Fact("candidates", len(a.Candidates)), Fact("placed", placed)}
		return r
	})
}

// network draws the flow, given in sixths for each offer. The offers are its first links.
func (a *Assignment) network(flow func(offer int) int) *trace.State {
	g := a.Graph
	source := trace.Node{ID: trace.ExtraRef(0), Name: "source", Role: trace.Source}
	sink := trace.Node{ID: trace.ExtraRef(1), Name: "sink", Role: trace.Sink}
	state := &trace.State{Size: float64(g.Size())}
	for _, claw := range a.Claws {
		node := trace.Node{Name: g.Label(claw.Vertices[0]), Role: trace.Center}
		for _, v := range claw.Vertices {
			id, _ := g.Refs(v)
			node.Members = append(node.Members, id)
		}
		node.ID = node.Members[0]
		state.Nodes, source.Members = append(state.Nodes, node), append(source.Members, node.ID)
	}
	for _, v := range a.Candidates {
		node := trace.Node{Name: g.Label(v), Role: trace.Grandchild}
		node.ID, node.Members = g.Refs(v)
		state.Nodes, sink.Members = append(state.Nodes, node), append(sink.Members, node.ID)
	}
	arc := func(tail, head trace.Ref, sixths int, label string) {
		link := trace.Link{From: trace.End{Node: tail}, To: trace.End{Node: head}, Role: trace.Arc, Label: label}
		if sixths > 0 {
			link.Role = trace.Flow
		}
		state.Links = append(state.Links, link)
	}
	fractions := map[int]string{whole / 3: "1/3", whole / 2: "1/2"}
	sent, received := make([]int, len(a.Claws)), make([]int, len(a.Candidates))
	for i, o := range a.Offers {
		sent[o.Claw] += flow(i)
		received[o.Candidate] += flow(i)
		arc(source.Members[o.Claw], sink.Members[o.Candidate], flow(i), fractions[flow(i)])
	}
	for i, id := range source.Members {
		arc(source.ID, id, sent[i], fmt.Sprintf("%.3g of %d", float64(sent[i])/whole, a.Claws[i].Capacity))
	}
	for i, id := range sink.Members {
		arc(id, sink.ID, received[i], "")
	}
	state.Nodes = append(state.Nodes, source, sink)
	return state
}
