package picture

import (
	"cmp"
	"strings"

	"tricolor/render/internal/theme"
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
	for more := b.InstanceInSteps(m); ; {
		if p := more(); p != nil {
			return p
		}
	}
}

// InstanceInSteps returns a function that does a part of Instance's work at each call,
// and returns nil until it is done.
func (b *Board) InstanceInSteps(m Marks) func() *Picture {
	var d *depiction
	var k *sketch
	return func() *Picture {
		switch {
		case d == nil:
			d = b.depict(m)
		case b.Grid != nil:
			return b.tile(&d.State, false)
		case k == nil:
			k = b.sketchNodes(&d.State)
		default:
			k.addLinks()
			k.finishInstance(m)
			return k.Picture
		}
		return nil
	}
}

func (b *Board) depict(m Marks) *depiction {
	d := &depiction{in: b.Input, values: m.Values, marks: map[trace.Ref]trace.Mark{}}
	for _, r := range m.Highlight {
		d.marks[r] = trace.Matched
	}
	for _, r := range m.Conflicts {
		d.marks[r] = trace.Conflict
	}
	d.addVertices()
	switch b.Input.Kind {
	case problem.SAT:
		d.addClauses()
	case problem.CSP:
		d.addConstraints()
	case problem.Vertex, problem.Edge, problem.List:
		d.addEdges()
	}
	return d
}

func (k *sketch) finishInstance(m Marks) {
	b := k.board
	if len(m.Highlight) == 0 { // conflicts alone dim nothing
		clear(k.linkMarks)
		for i := range k.state.Nodes {
			k.state.Nodes[i].Mark = ""
		}
	}
	k.dimUntouched()
	for item := range b.Input.ItemPins() {
		if b.Input.Kind == problem.Edge && item < len(k.Links) {
			k.Links[item].Pin = 1
		} else if b.Input.Kind != problem.Edge && item < len(k.Nodes) {
			k.Nodes[item].Pin = 1
		}
	}
	if b.Input.Kind == problem.SAT {
		k.showTruth()
	}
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

func (b *Board) clauseText(clause int) string {
	return cmp.Or(strings.Join(b.Literals(clause), " ∨ "), "false")
}

// showTruth lights each true literal of a formula, and ticks its clause.
func (k *sketch) showTruth() {
	for i := range k.Links {
		l := &k.Links[i]
		value := k.state.Nodes[l.To.Node].Color
		if value == "" || l.Glow > 0 {
			continue
		}
		if (value == problem.True) != (l.Role == positiveRole) {
			l.Dim = max(l.Dim, Muted)
			continue
		}
		l.Tone, l.Weight = k.board.palette.of(value).Tone, 1.3
		clause := &k.Nodes[l.From.Node]
		clause.Tone, clause.Letters = theme.Outline, "✓"
	}
}
