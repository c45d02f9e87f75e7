package problem

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// As returns the instance with another question asked of it. Any graph can be
// asked the Vertex, Edge and List questions. A formula, or a graph whose
// vertices are to be colored, can be restated as a CSP over the same names. The
// result shares memory with in, which stays as it was.
func (in *Instance) As(kind Kind) (*Instance, error) {
	if err := kind.validate(); err != nil {
		return nil, err
	}
	out := *in
	out.Kind = kind
	switch {
	case kind == in.Kind:
	case kind.IsGraph() && in.Kind.IsGraph():
		if in.Kind == List && kind == Vertex && len(in.Lists) > 0 {
			out.warn("the color lists are ignored: every vertex may take " + anyOf(out.Colors(0)))
		}
		out.dropForeignPins()
	case kind == CSP && in.Kind != Edge:
		if err := in.Validate(); err != nil {
			return nil, err
		}
		out.Edges, out.Clauses, out.EdgePins, out.ColorCount = nil, nil, nil, 0
		out.Lists = make([][]string, len(in.Names))
		for v := range out.Lists {
			out.Lists[v] = slices.Clone(in.Colors(v))
		}
		if in.Kind == SAT {
			out.Constraints = in.clauseConstraints()
		} else {
			out.Constraints = in.edgeConstraints()
		}
	default:
		return nil, fmt.Errorf("the input is %s, so the %s problem does not apply to it", in.Kind.noun(), kind)
	}
	return &out, nil
}

// WithColors returns a graph with k colors to choose from. Pins to other colors are
// left out, with a warning. The result shares memory with in, which stays as it was.
func (in *Instance) WithColors(k int) (*Instance, error) {
	switch {
	case !in.Kind.IsGraph():
		return nil, fmt.Errorf("the input is %s, so a number of colors does not apply to it", in.Kind.noun())
	case !in.HasPalette():
		return nil, errors.New("the vertices have lists of colors, so a number of colors does not apply: choose the vertex problem to ignore the lists")
	case k < 1 || k > MostColors:
		return nil, fmt.Errorf("the number of colors is %d, but must be from 1 to %d", k, MostColors)
	}
	out := *in
	if out.ColorCount = k; k == 3 {
		out.ColorCount = 0
	}
	out.Pins, out.EdgePins = maps.Clone(in.Pins), maps.Clone(in.EdgePins)
	for _, pins := range []map[int]string{out.Pins, out.EdgePins} {
		maps.DeleteFunc(pins, func(_ int, color string) bool { return ColorIndex(color) >= k })
	}
	if n := len(in.ItemPins()) - len(out.ItemPins()); n > 0 {
		out.warn(fmt.Sprintf("pins to colors past the first %d are ignored (%d)", k, n))
	}
	return &out, nil
}

// anyOf writes colors as "R, G or B".
func anyOf(colors []string) string {
	if last := len(colors) - 1; last > 0 {
		return sample(colors[:last]) + " or " + colors[last]
	}
	return sample(colors)
}

func (k Kind) noun() string {
	switch k {
	case SAT:
		return "a formula"
	case CSP:
		return "a constraint problem"
	case Edge:
		return "a graph with edges to color"
	default:
		return "a graph"
	}
}

func (in *Instance) warn(text string) { in.Warnings = append(slices.Clip(in.Warnings), text) }

// dropForeignPins removes pins to colors that the problem does not have.
func (in *Instance) dropForeignPins() {
	if in.Kind == Edge || len(in.Pins) == 0 || in.validateLists() != nil {
		return
	}
	before := len(in.Pins)
	in.Pins = maps.Clone(in.Pins)
	maps.DeleteFunc(in.Pins, func(v int, color string) bool {
		return v >= 0 && v < len(in.Names) && !in.offers(v, color)
	})
	if n := before - len(in.Pins); n > 0 {
		in.warn(fmt.Sprintf("pins to colors that the %s problem does not offer are ignored (%d)", in.Kind, n))
	}
}

// clauseConstraints forbids, for each clause, that all its literals are false.
func (in *Instance) clauseConstraints() [][]Choice {
	constraints := make([][]Choice, len(in.Clauses))
	for i, clause := range in.Clauses {
		constraints[i] = make([]Choice, len(clause))
		for j, literal := range clause {
			if literal > 0 {
				constraints[i][j] = Choice{Var: literal - 1, Color: 1}
			} else {
				constraints[i][j] = Choice{Var: -literal - 1, Color: 0}
			}
		}
	}
	return constraints
}

// edgeConstraints forbids each color that the two ends of an edge have in common.
func (in *Instance) edgeConstraints() [][]Choice {
	var constraints [][]Choice
	for _, e := range in.Edges {
		for i, color := range in.Colors(e[0]) {
			if e[0] == e[1] {
				constraints = append(constraints, []Choice{{e[0], i}})
			} else if j := slices.Index(in.Colors(e[1]), color); j >= 0 {
				constraints = append(constraints, []Choice{{e[0], i}, {e[1], j}})
			}
		}
	}
	return constraints
}

// WithoutLoops returns a graph less its edges from a vertex to itself. The other
// edges keep their order and pins. If there are no loops it returns in.
func (in *Instance) WithoutLoops() *Instance {
	if !in.Kind.IsGraph() || !slices.ContainsFunc(in.Edges, func(e [2]int) bool { return e[0] == e[1] }) {
		return in
	}
	out := *in
	out.Edges, out.EdgePins = nil, map[int]string{}
	for i, e := range in.Edges {
		if e[0] == e[1] {
			continue
		}
		if pin, pinned := in.EdgePins[i]; pinned {
			out.EdgePins[len(out.Edges)] = pin
		}
		out.Edges = append(out.Edges, e)
	}
	return &out
}
