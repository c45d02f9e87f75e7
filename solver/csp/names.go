package csp

import (
	"fmt"
	"slices"
	"strconv"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// labels names the parts of an observed instance.
type labels struct {
	// variable describes a variable as it was before any merger.
	variable func(v variable) Label
	// color names an origin, and the variable that it came from.
	color func(origin int32) (variable, color string)
	// around is the rest of the picture when the instance is part of a larger one.
	around trace.State
}

// chainRefs is where the IDs of chained variables start, clear of those that
// callers give to nodes of their own.
const chainRefs = 1 << 24

func (p *Problem) label(v int) Label {
	if p.Label != nil {
		return p.Label(v)
	}
	label := Label{ID: trace.VertexRef(v), Name: strconv.Itoa(v)}
	for c := range p.Colors[v] {
		label.Colors = append(label.Colors, strconv.Itoa(c))
	}
	return label
}

func (d *domain) labels(p *Problem) *labels {
	given := make([]Label, len(p.Colors))
	for v := range given {
		given[v] = p.label(v)
	}
	describe := func(v variable) Label {
		label := given[d.owner[v]]
		if first, _ := slices.BinarySearch(d.owner, d.owner[v]); int(v) > first {
			label.Members = label.members()
			label.ID = trace.ExtraRef(chainRefs + int(v))
			label.Name = fmt.Sprintf("%s (%d)", label.Name, int(v)-first+1)
		}
		return label
	}
	return &labels{variable: describe, color: func(origin int32) (string, string) {
		if origin < d.total() {
			at := d.pairAt(origin)
			return given[at.Var].Name, given[at.Var].Colors[at.Color]
		}
		link := pair(origin - d.total())
		if link%slots == 0 {
			return describe(link.variable()).Name, "<"
		}
		return describe(link.variable()).Name, ">"
	}}
}

func (l Label) members() []trace.Ref {
	if len(l.Members) > 0 {
		return l.Members
	}
	return []trace.Ref{l.ID}
}

// label describes v, with all that has merged into it.
func (in *instance) label(v variable) Label { return in.labelAfter(v, len(in.merges)) }

func (in *instance) labelAfter(v variable, merges int) Label {
	for i := merges - 1; i >= 0; i-- {
		if m := &in.merges[i]; m.host() == v {
			label := in.labelAfter(v, i)
			for c, p := range m.outside[1:] {
				if p.variable() != m.outside[c].variable() {
					other := in.labelAfter(p.variable(), i)
					label.Members = slices.Concat(label.members(), other.members())
					label.Name += "+" + other.Name
				}
			}
			return label
		}
	}
	return in.labels.variable(v)
}

func (in *instance) variableName(p pair) string { return in.label(p.variable()).Name }

// name writes a pair as the user would: "v=R".
func (in *instance) name(p pair) string {
	variable, color := in.labels.color(in.origin[p])
	return variable + "=" + color
}

// colorName is the color alone, unless the variable is a merger.
func (in *instance) colorName(p pair) string {
	if variable, color := in.labels.color(in.origin[p]); variable == in.variableName(p) {
		return color
	}
	return in.name(p)
}

// names returns arguments for a format string.
func (in *instance) names(pairs []pair) []any {
	names := make([]any, len(pairs))
	for i, p := range pairs {
		names[i] = in.name(p)
	}
	return names
}

func (in *instance) listed(pairs []pair) string {
	var names []string
	for _, p := range pairs {
		names = append(names, in.name(p))
	}
	return list(names)
}

func (in *instance) listedVariables(pairs []pair) string {
	var names []string
	for _, p := range pairs {
		if name := in.variableName(p); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return list(names)
}

// list writes "a, b and c", and cuts a long list short.
func list(names []string) string {
	const most = 6
	if len(names) > most {
		names = append(names[:most-1:most-1], fmt.Sprintf("%d more", len(names)-most+1))
	}
	return prose.Join(names)
}
