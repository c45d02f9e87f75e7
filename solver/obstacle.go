package solver

import (
	"fmt"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// obstacle is a part of the input that rules out a solution at a glance.
type obstacle struct {
	rule trace.Rule
	// caption is the reason with its names tagged.
	reason, caption string
	node            trace.Ref
	edges           []int
}

func mention(in *problem.Instance, v int) string {
	return trace.Mention{Node: trace.VertexRef(v)}.Tag(in.Names[v])
}

func findObstacle(in *problem.Instance, dropLoops bool) *obstacle {
	o := firstObstacle(in, dropLoops)
	if o != nil {
		o.reason, _ = trace.Untag(o.caption)
	}
	return o
}

func firstObstacle(in *problem.Instance, dropLoops bool) *obstacle {
	if in.Kind.IsGraph() && !dropLoops {
		for i, e := range in.Edges {
			if e[0] == e[1] {
				return &obstacle{rule: trace.Loop, caption: "vertex " + mention(in, e[0]) + " has a loop", node: trace.VertexRef(e[0]), edges: []int{i}}
			}
		}
	}
	switch in.Kind {
	case problem.Edge:
		return crowdedVertex(in)
	case problem.List, problem.CSP:
		for v, list := range in.Lists {
			if len(list) == 0 {
				return &obstacle{caption: mention(in, v) + " has no colors to choose from", node: trace.VertexRef(v)}
			}
		}
		for i, constraint := range in.Constraints {
			if len(constraint) == 0 && in.Kind == problem.CSP {
				return &obstacle{caption: fmt.Sprintf("constraint %d is empty, so it forbids everything", i+1), node: trace.ConstraintRef(i)}
			}
		}
	case problem.SAT:
		for i, clause := range in.Clauses {
			if len(clause) == 0 {
				return &obstacle{caption: fmt.Sprintf("clause %d is empty, so nothing satisfies it", i+1), node: trace.ConstraintRef(i)}
			}
		}
	case problem.Vertex:
	}
	return nil
}

// crowdedVertex finds the first vertex with more edges than there are colors.
func crowdedVertex(in *problem.Instance) *obstacle {
	degree := make([]int, len(in.Names))
	for _, e := range in.Edges {
		if e[0] != e[1] {
			degree[e[0]]++
			degree[e[1]]++
		}
	}
	for v, d := range degree {
		if d <= in.PaletteSize() {
			continue
		}
		o := &obstacle{
			rule: trace.HighDegree, node: trace.VertexRef(v),
			caption: fmt.Sprintf("vertex %s has %d edges, and they need %[2]d different colors", mention(in, v), d),
		}
		for i, e := range in.Edges {
			if (e[0] == v) != (e[1] == v) {
				o.edges = append(o.edges, i)
			}
		}
		return o
	}
	return nil
}

func (o *obstacle) show(run *trace.Run, in *problem.Instance) {
	if o.rule != trace.NoRule {
		run.Count(o.rule)
	}
	run.Emit(trace.Event{Kind: trace.Fail, Rule: o.rule, Size: picture.Size(in)}, func() trace.Detail {
		state := picture.Input(in, nil)
		for i, node := range state.Nodes {
			if node.ID == o.node {
				state.Nodes[i].Mark = trace.Conflict
			}
		}
		for _, i := range o.edges {
			state.Links[i].Mark = trace.Conflict
		}
		return trace.Detail{Text: "No search is needed: " + o.caption + ".", State: state}
	})
}
