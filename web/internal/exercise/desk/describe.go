package desk

import (
	"slices"
	"strings"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
)

// describe tells a listener what a viewer sees at a stop.
func (d *Desk) describe(s stop) string {
	const most = 8
	p, words := d.sheet.Picture, []string{s.name}
	var joined []string
	if p.State != nil {
		var mark trace.Mark
		if mark, joined = around(p.State, s); mark != "" {
			words = append(words, string(mark))
		}
	} else if sort, item := s.Ref.Split(); s.Dot == 0 {
		if item < len(p.Marks.Values) && p.Marks.Values[item] != "" {
			words = append(words, p.Marks.Values[item])
		}
		if sort == trace.VertexSort {
			for _, w := range document.Neighbors(d.boarded, item) {
				joined = append(joined, d.boarded.Names[w])
			}
		}
	} else {
		joined = forbidden(d.boarded, problem.Choice{Var: item, Color: s.Dot - 1})
	}
	if slices.Contains(p.Selected, s.Ref) {
		words = append(words, "marked")
	}
	if len(joined) > most {
		words = append(words, "with "+shell.Count(len(joined), "neighbor", "neighbors"))
	} else if len(joined) > 0 {
		words = append(words, "joined to "+strings.Join(joined, ", "))
	}
	return strings.Join(words, ", ")
}

// around returns the mark of a stop in a state, and the names of what is linked to it.
func around(state *trace.State, s stop) (mark trace.Mark, joined []string) {
	names := map[trace.End]string{}
	var here trace.End
	for _, n := range state.Nodes {
		if names[trace.End{Node: n.ID}] = n.Name; n.ID == s.Ref {
			here, mark = trace.End{Node: n.ID}, n.Mark
		}
		for i, dot := range n.Dots {
			if names[trace.End{Node: n.ID, Dot: dot.ID}] = n.Name + "=" + dot.Name; n.ID == s.Ref && i+1 == s.Dot {
				here.Dot, mark = dot.ID, dot.Mark
			}
		}
	}
	for _, l := range state.Links {
		for _, ends := range [][2]trace.End{{l.From, l.To}, {l.To, l.From}} {
			if ends[0] == here || s.Dot == 0 && ends[0].Node == s.Ref {
				joined = append(joined, names[ends[1]])
			}
		}
	}
	return mark, joined
}

// forbidden names the colors that share a constraint with one.
func forbidden(in *problem.Instance, c problem.Choice) (names []string) {
	for _, constraint := range in.Constraints {
		for _, other := range constraint {
			if other != c && slices.Contains(constraint, c) {
				names = append(names, in.Names[other.Var]+"="+in.Colors(other.Var)[other.Color])
			}
		}
	}
	return names
}
