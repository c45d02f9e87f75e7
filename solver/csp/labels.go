package csp

import (
	"fmt"
	"slices"
	"strconv"

	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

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

func (p *Problem) labels() []matrixview.Label {
	labels := make([]matrixview.Label, len(p.Colors))
	for v := range labels {
		labels[v] = matrixview.Label(p.label(v))
	}
	return labels
}

// State returns the picture of p as it is given. Its IDs carry on into the
// steps of a solver.
func (p *Problem) State() *trace.State {
	var d domain
	d.number(p)
	constraints := make([][2]int32, len(p.Constraints))
	for i, c := range p.Constraints {
		constraints[i] = [2]int32{d.index(c[0]), d.index(c[1])}
	}
	return matrixview.Given(p.labels(), constraints)
}

// labels names the variables and colors that d has placed, chains included.
func (d *domain) labels(p *Problem) *matrixview.Labels {
	given := p.labels()
	describe := func(v variable) matrixview.Label {
		label := given[d.owner[v]]
		if first, _ := slices.BinarySearch(d.owner, d.owner[v]); int(v) > first {
			label.Members = label.Parts()
			label.ID = trace.ExtraRef(chainRefs + int(v))
			label.Name = fmt.Sprintf("%s (%d)", label.Name, int(v)-first+1)
		}
		return label
	}
	owner := func(origin int32) trace.Ref {
		if origin >= d.total() {
			return ""
		}
		return given[d.pairAt(origin).Var].ID
	}
	return &matrixview.Labels{Variable: describe, Owner: owner, Color: func(origin int32) (string, string) {
		if origin < d.total() {
			at := d.pairAt(origin)
			return given[at.Var].Name, given[at.Var].Colors[at.Color]
		}
		link := pair(origin - d.total())
		if link%slots == 0 {
			return describe(link.Variable()).Name, "<"
		}
		return describe(link.Variable()).Name, ">"
	}}
}
