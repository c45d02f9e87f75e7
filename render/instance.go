package render

import (
	"cmp"
	"strings"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Marks is what is shown on an instance besides the instance itself.
type Marks struct {
	// Values has a color for each item, or "" for none. It may be short.
	Values []string
	// Conflicts are drawn as faults.
	Conflicts []trace.Ref
	// Highlight, unless empty, is lit while the rest dims.
	Highlight []trace.Ref
}

// Instance draws the instance as it is edited, with its pins.
func (b *Board) Instance(m Marks) *Picture {
	d := depiction{in: b.in, values: m.Values, marks: map[trace.Ref]trace.Mark{}}
	for _, r := range m.Highlight {
		d.marks[r] = trace.Matched
	}
	for _, r := range m.Conflicts {
		d.marks[r] = trace.Conflict
	}
	d.addVertices()
	switch b.in.Kind {
	case problem.SAT:
		d.addClauses()
	case problem.CSP:
		d.addConstraints()
	case problem.Vertex, problem.Edge, problem.List:
		d.addEdges()
	}

	k := b.sketch(&d.State)
	if len(m.Highlight) == 0 { // conflicts alone dim nothing
		clear(k.linkMarks)
		for i := range d.Nodes {
			d.Nodes[i].Mark = ""
		}
	}
	k.dimUntouched()
	for item := range b.in.ItemPins() {
		if b.in.Kind == problem.Edge && item < len(k.links) {
			k.links[item].pin = 1
		} else if b.in.Kind != problem.Edge && item < len(k.nodes) {
			k.nodes[item].pin = 1
		}
	}
	if b.in.Kind == problem.SAT {
		k.showTruth()
	}
	return k.Picture
}

// depiction restates an instance as a trace.State.
type depiction struct {
	trace.State
	in     *problem.Instance
	values []string
	marks  map[trace.Ref]trace.Mark
}

func (d *depiction) value(item int) string {
	if item < len(d.values) && d.values[item] != "" {
		return d.values[item]
	}
	return d.in.ItemPins()[item]
}

func (d *depiction) addVertices() {
	d.Nodes = make([]trace.Node, len(d.in.Names))
	dots := 0
	for v, name := range d.in.Names {
		n := &d.Nodes[v]
		n.ID, n.Name = trace.VertexRef(v), name
		n.Mark = d.marks[n.ID]
		if d.in.Kind != problem.Edge {
			n.Color = d.value(v)
		}
		if d.in.Kind == problem.List || d.in.Kind == problem.CSP {
			for _, color := range d.in.Colors(v) {
				dots++
				n.Dots = append(n.Dots, trace.Dot{ID: dots, Name: color})
			}
		}
	}
}

func (d *depiction) addEdges() {
	d.Links = make([]trace.Link, len(d.in.Edges))
	for i, e := range d.in.Edges {
		l := &d.Links[i]
		l.ID, l.From.Node, l.To.Node = trace.EdgeRef(i), d.Nodes[e[0]].ID, d.Nodes[e[1]].ID
		l.Mark = d.marks[l.ID]
		if d.in.Kind == problem.Edge {
			l.Color = d.value(i)
		}
	}
}

// addConstraints joins two colors directly, and any other number at a junction.
func (d *depiction) addConstraints() {
	end := func(c problem.Choice) trace.End {
		return trace.End{Node: d.Nodes[c.Var].ID, Dot: d.Nodes[c.Var].Dots[c.Color].ID}
	}
	for i, constraint := range d.in.Constraints {
		id := trace.ConstraintRef(i)
		if len(constraint) == 2 && constraint[0] != constraint[1] {
			d.Links = append(d.Links, trace.Link{ID: id, From: end(constraint[0]), To: end(constraint[1]), Mark: d.marks[id]})
			continue
		}
		d.Nodes = append(d.Nodes, trace.Node{ID: id, Role: trace.Junction, Mark: d.marks[id]})
		for _, choice := range constraint {
			d.Links = append(d.Links, trace.Link{ID: id, From: trace.End{Node: id}, To: end(choice), Mark: d.marks[id]})
		}
	}
}

func (d *depiction) addClauses() {
	for i, clause := range d.in.Clauses {
		id := trace.ConstraintRef(i)
		for _, literal := range clause {
			v, role := literal-1, positiveRole
			if literal < 0 {
				v, role = -literal-1, negativeRole
			}
			d.Links = append(d.Links, trace.Link{
				ID: id, From: trace.End{Node: id}, To: trace.End{Node: d.Nodes[v].ID}, Role: role, Mark: d.marks[id],
			})
		}
		d.Nodes = append(d.Nodes, trace.Node{ID: id, Role: trace.Junction, Mark: d.marks[id]})
	}
}

const not = "¬"

// literals returns those of a clause as the solver writes them.
func (b *Board) literals(clause int) []string {
	var words []string
	for _, literal := range b.in.Clauses[clause] {
		if literal < 0 {
			words = append(words, not+b.in.Names[-literal-1])
		} else {
			words = append(words, b.in.Names[literal-1])
		}
	}
	return words
}

func (b *Board) clauseText(clause int) string {
	return cmp.Or(strings.Join(b.literals(clause), " ∨ "), "false")
}

// showTruth lights each true literal of a formula, and ticks its clause.
func (k *sketch) showTruth() {
	for i := range k.links {
		l := &k.links[i]
		value := k.state.Nodes[l.to.node].Color
		if value == "" || l.glow > 0 {
			continue
		}
		if (value == problem.True) != (l.role == positiveRole) {
			l.dim = max(l.dim, muted)
			continue
		}
		l.tone, l.weight = k.board.palette.of(value).tone, 1.3
		clause := &k.nodes[l.from.node]
		clause.tone, clause.letters = outline, "✓"
	}
}
