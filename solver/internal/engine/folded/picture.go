package folded

import (
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// mostLinks is the most constraints that a picture shows. With more it shows none:
// a dual that is small when folded may not fit in memory when drawn.
const mostLinks = 1 << 20

// State returns the picture of p as it is given, unfolded. Its IDs carry on into
// the steps of Solve, and into those of package csp on the unfolded problem.
func (p *Problem) State() *trace.State {
	drawn := *p
	if p.constraints() > mostLinks {
		drawn.Conflicts = nil
	}
	return drawn.unfold(0).State()
}

// pick returns the index in its Problem's clause of a color of c.
func (in *instance) pick(c int32, l Literal) int {
	return slices.Index(in.problem.Clause(int(in.home[c])), in.source[l])
}

// label describes a clause with the colors that it has left.
func (in *instance) label(c int32) csp.Label {
	label := in.problem.Label(int(in.home[c]))
	all := label.Colors
	label.Colors = nil
	for _, l := range in.colors(c) {
		label.Colors = append(label.Colors, all[in.pick(c, l)])
	}
	return label
}

// name writes a literal as the user would. Some clause must have had it.
func (in *instance) name(l Literal) string {
	c := in.holders.Of(l)[0]
	return in.problem.Label(int(in.home[c])).Colors[in.pick(c, l)]
}

func (in *instance) names(literals []Literal) string {
	return prose.List(len(literals), func(i int) string { return in.name(literals[i]) })
}

// marks says what part some literals play in a step: in one clause, and everywhere.
// A constraint is lit if it joins marked colors. If that clause has marks, one of
// the two must be in it.
type marks struct {
	clause           int32
	here, everywhere map[Literal]trace.Mark
}

func marking(mark trace.Mark, literals ...Literal) map[Literal]trace.Mark {
	m := map[Literal]trace.Mark{}
	for _, l := range literals {
		m[l] = mark
	}
	return m
}

func (m marks) of(c int32, l Literal) trace.Mark {
	if mark, ok := m.here[l]; ok && c == m.clause {
		return mark
	}
	return m.everywhere[l]
}

func (in *instance) markUse(l Literal) marks {
	m := marks{everywhere: marking(trace.Removed, slices.Collect(in.neighbors(l))...)}
	m.everywhere[l] = trace.Used
	return m
}

// markClause lights some colors of a clause, and all that they forbid.
func (in *instance) markClause(c int32, colors ...Literal) marks {
	var near []Literal
	for _, l := range colors {
		near = slices.AppendSeq(near, in.neighbors(l))
	}
	return marks{clause: c, here: marking(trace.Matched, colors...), everywhere: marking(trace.Matched, near...)}
}

// occurrence is one color of one clause in a picture.
type occurrence struct {
	end    trace.End
	clause int32
	marked bool
}

// picture draws the instance unfolded, as package csp would draw the dual.
func (in *instance) picture(m marks) *trace.State {
	state := &trace.State{}
	if in.around != nil {
		state = in.around()
	}
	state.Size = in.size()
	occurrences := make([][]occurrence, len(in.uses))
	for c := range int32(len(in.clauses)) {
		if in.clauses[c].width == 0 && c != in.emptied {
			continue
		}
		node := in.node(c, m)
		for i, l := range in.colors(c) {
			dot := node.Dots[i]
			occurrences[l] = append(occurrences[l], occurrence{trace.End{Node: node.ID, Dot: dot.ID}, c, dot.Mark != ""})
		}
		slices.SortFunc(node.Dots, func(a, b trace.Dot) int { return a.ID - b.ID })
		state.Nodes = append(state.Nodes, node)
	}
	if in.constraints() > mostLinks {
		return state
	}
	for l := range in.live.all() {
		for o := range in.neighbors(l) {
			state.Links = m.appendLinks(state.Links, occurrences[l], occurrences[o])
		}
	}
	return state
}

// constraints bounds how many the instance has when unfolded.
func (in *instance) constraints() (total int) {
	for l := range in.live.all() {
		for o := range in.neighbors(l) {
			total += int(in.uses[l]) * int(in.uses[o])
		}
	}
	return total / 2
}

// appendLinks joins occurrences of two literals that conflict, in one direction.
func (m marks) appendLinks(links []trace.Link, from, to []occurrence) []trace.Link {
	for _, a := range from {
		for _, b := range to {
			if a.clause == b.clause || a.end.Dot > b.end.Dot {
				continue
			}
			link := trace.Link{From: a.end, To: b.end}
			if a.marked && b.marked && (m.here == nil || a.clause == m.clause || b.clause == m.clause) {
				link.Mark = trace.Matched
			}
			links = append(links, link)
		}
	}
	return links
}

// node draws a clause, with its dots in the order of its colors.
func (in *instance) node(c int32, m marks) trace.Node {
	label := in.label(c)
	node := trace.Node{ID: label.ID, Name: label.Name, Members: label.Members}
	for i, l := range in.colors(c) {
		dot := trace.Dot{ID: int(in.problem.Start[in.home[c]]) + in.pick(c, l) + 1, Name: label.Colors[i], Mark: m.of(c, l)}
		if node.Dots = append(node.Dots, dot); dot.Mark != "" {
			node.Mark = trace.Matched
		}
		if in.chosen.has(l) && (node.Color == "" || dot.Mark == trace.Used) {
			node.Color = dot.Name
		}
	}
	if len(node.Dots) == 0 {
		node.Mark = trace.Conflict
	}
	return node
}

// pictureWithout draws the instance but for one component.
func (in *instance) pictureWithout(component []int32) *trace.State {
	rest := in.clone()
	for _, c := range component {
		rest.withdraw(satisfied, c)
	}
	return rest.picture(marks{})
}
