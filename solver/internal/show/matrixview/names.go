// Package matrixview names and draws a CSP that is under search. Every picture of
// one is built here, from the pairs that a rule matched and the steps that it takes.
package matrixview

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

type (
	pair     = matrix.Pair
	variable = matrix.Variable
)

// View is an instance with the names of its parts.
type View struct {
	*matrix.Instance
	*Labels
}

// Label is how a variable appears in the trace.
type Label struct {
	ID      trace.Ref
	Name    string
	Members []trace.Ref
	Colors  []string
}

// Labels names the parts of an instance.
type Labels struct {
	// Variable describes a variable as it was before any merger.
	Variable func(v variable) Label
	// Color names an origin, and the variable that it came from.
	Color func(origin int32) (variable, color string)
	// Owner returns the ID of the variable that an origin came from, or "" for a link of a chain.
	Owner func(origin int32) trace.Ref
	// around is the rest of the picture when the instance is part of a larger one.
	around trace.State
}

// Part returns the labels for a copy of one component, drawn among the others.
func (in View) Part(component []variable) *Labels {
	rest := in.clone()
	for _, v := range component {
		rest.Drop(v)
	}
	return &Labels{Variable: func(v variable) Label { return in.label(component[v]) }, Color: in.Color, Owner: in.Owner, around: *rest.Picture()}
}

// clone returns a copy, which has no trail and so is told what was taken.
func (in View) clone() View {
	labels := *in.Labels
	labels.around.Taken = in.taken()
	return View{in.Clone(), &labels}
}

// taken lists the colors with which variables have left.
func (in View) taken() []trace.Taken {
	taken := slices.Clone(in.around.Taken)
	for _, p := range in.Used() {
		if owner := in.Owner(in.Origin[p]); owner != "" {
			_, color := in.Color(in.Origin[p])
			taken = append(taken, trace.Taken{Of: owner, Color: color})
		}
	}
	return taken
}

// Parts lists the parts of the input that the variable stands for.
func (l Label) Parts() []trace.Ref {
	if len(l.Members) > 0 {
		return l.Members
	}
	return []trace.Ref{l.ID}
}

// label describes v, with all that has merged into it.
func (in View) label(v variable) Label { return in.labelAfter(v, len(in.Mergers())) }

func (in View) labelAfter(v variable, merges int) Label {
	for i := merges - 1; i >= 0; i-- {
		if m := &in.Mergers()[i]; m.Host() == v {
			label := in.labelAfter(v, i)
			for c, p := range m.Outside[1:] {
				if p.Variable() != m.Outside[c].Variable() {
					other := in.labelAfter(p.Variable(), i)
					label.Members = slices.Concat(label.Parts(), other.Parts())
					label.Name += "+" + other.Name
				}
			}
			return label
		}
	}
	return in.Variable(v)
}

// The names below are tagged, as pieces of a sentence for Run.Emit.

// VariableName names the variable of p.
func (in View) VariableName(p pair) string {
	label := in.label(p.Variable())
	return trace.Mention{Node: label.ID}.Tag(label.Name)
}

// Name writes a pair as the user would: "v=R".
func (in View) Name(p pair) string {
	variable, color := in.Color(in.Origin[p])
	return in.mention(p).Tag(variable + "=" + color)
}

func (in View) mention(p pair) trace.Mention {
	_, color := in.Color(in.Origin[p])
	return trace.Mention{Node: in.label(p.Variable()).ID, Dot: in.Dot(p), Color: color}
}

// ColorName is the color alone, unless the variable is a merger.
func (in View) ColorName(p pair) string {
	if variable, color := in.Color(in.Origin[p]); variable == in.label(p.Variable()).Name {
		return in.mention(p).Tag(color)
	}
	return in.Name(p)
}

// Names returns arguments for a format string.
func (in View) Names(pairs []pair) []any {
	names := make([]any, len(pairs))
	for i, p := range pairs {
		names[i] = in.Name(p)
	}
	return names
}

// Listed names some pairs, as "a=R, b=G and c=B".
func (in View) Listed(pairs []pair) string {
	var names []string
	for _, p := range pairs {
		names = append(names, in.Name(p))
	}
	return list(names)
}

// ListedNeighbors names all that p forbids.
func (in View) ListedNeighbors(p pair) string { return in.Listed(slices.Collect(in.Neighbors(p))) }

// ListedVariables names the variables of some pairs, each once.
func (in View) ListedVariables(pairs []pair) string {
	var names []string
	for _, p := range pairs {
		if name := in.VariableName(p); !slices.Contains(names, name) {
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

// Choices sums up some steps, such as "drop v=R, use w=G".
func (in View) Choices(steps []matrix.Step, merger *matrix.Merger) string {
	var phrases []string
	for len(steps) > 0 {
		op := steps[0].Op
		var pairs []pair
		for ; len(steps) > 0 && steps[0].Op == op; steps = steps[1:] {
			pairs = append(pairs, steps[0].P)
		}
		switch op {
		case matrix.Avoid:
			phrases = append(phrases, "drop "+in.Listed(pairs))
		case matrix.Merge:
			phrases = append(phrases, "merge "+in.ListedVariables(merger.Outside[:]))
		case matrix.Use, matrix.UseBoth, matrix.Eliminate:
			phrases = append(phrases, "use "+in.Listed(pairs))
		}
	}
	return strings.Join(phrases, ", ")
}
