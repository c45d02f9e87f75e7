package write

import (
	"strconv"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// translateToCSP restates the writer's instance as a CSP. Its values still fit.
func (w *writer) translateToCSP() {
	if w.Kind == problem.Edge {
		w.Instance = edgesAsVertices(w.Instance)
	}
	if w.HasPalette() && w.PaletteSize() > 3 && build.Product(len(w.Names)+2*len(w.Edges), w.PaletteSize()) > build.MaxItems {
		refuse("with %d colors the translation is too large: the limit is %d colors in lists and terms of constraints", w.PaletteSize(), build.MaxItems)
	}
	in, err := w.As(problem.CSP)
	if err != nil {
		panic(scan.Bailout{Err: err})
	}
	w.Instance = in
}

// edgesAsVertices returns the line graph. A loop meets itself.
func edgesAsVertices(in *problem.Instance) *problem.Instance {
	out := &problem.Instance{Kind: problem.Vertex, Title: in.Title, ColorCount: in.ColorCount, Pins: in.EdgePins}
	names := freshNames{}
	incident := make([][]int, len(in.Names))
	var spent build.Budget
	for i, e := range in.Edges {
		out.Names = append(out.Names, names.take(in.Names[e[0]]+"-"+in.Names[e[1]]))
		for _, v := range e {
			spent.Spend(len(incident[v]), "pairs of edges that meet")
			for _, other := range incident[v] {
				out.Edges = append(out.Edges, [2]int{other, i})
			}
			incident[v] = append(incident[v], i)
		}
	}
	return out
}

// translateToSAT restates the writer's instance by the direct encoding: one
// variable for each color of each item, a clause that an item takes some color,
// and a clause for each pin and each forbidden combination. Any one true color
// of each item gives a solution.
func (w *writer) translateToSAT() {
	if w.Kind == problem.SAT {
		return
	}
	w.translateToCSP()
	out := &problem.Instance{Kind: problem.SAT, Title: w.Title}
	names := freshNames{}
	first := make([]int, len(w.Names))
	var values []string
	for v, name := range w.Names {
		first[v] = len(out.Names) + 1
		var some []int
		for i, color := range w.Colors(v) {
			out.Names = append(out.Names, names.take(name+"="+color))
			some = append(some, first[v]+i)
			if w.Pins[v] == color {
				out.Clauses = append(out.Clauses, []int{first[v] + i})
			}
			if len(w.values) > 0 {
				values = append(values, truthOf(w.values[v], color))
			}
		}
		out.Clauses = append(out.Clauses, some)
	}
	for _, constraint := range w.Constraints {
		clause := make([]int, len(constraint))
		for i, c := range constraint {
			clause[i] = -(first[c.Var] + c.Color)
		}
		out.Clauses = append(out.Clauses, clause)
	}
	w.Instance, w.values = out, values
}

func truthOf(value, color string) string {
	switch value {
	case "":
		return ""
	case color:
		return problem.True
	}
	return problem.False
}

// freshNames keeps made-up names distinct. It counts the uses of each.
type freshNames map[string]int

func (f freshNames) take(wanted string) string {
	name := wanted
	for f[name] > 0 {
		f[wanted]++
		name = wanted + "/" + strconv.Itoa(f[wanted])
	}
	f[name] = 1
	return name
}
