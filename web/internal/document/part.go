package document

import (
	"errors"
	"maps"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Indices returns the indices of those refs that are of one sort.
func Indices(refs []trace.Ref, sort rune) []int {
	var indices []int
	for _, ref := range refs {
		if s, i := ref.Split(); s == sort {
			indices = append(indices, i)
		}
	}
	return indices
}

// Parts lists everything in an instance that can be selected.
func Parts(in *problem.Instance) []trace.Ref {
	refs := make([]trace.Ref, 0, Weight(in))
	for i := range in.Names {
		refs = append(refs, trace.VertexRef(i))
	}
	for i := range in.Edges {
		refs = append(refs, trace.EdgeRef(i))
	}
	for i := range len(in.Constraints) + len(in.Clauses) {
		refs = append(refs, trace.ConstraintRef(i))
	}
	return refs
}

// Delete removes parts. Edges, constraints and clauses go with their vertices
// and variables.
type Delete struct{ Parts []trace.Ref }

func (e Delete) apply(in *problem.Instance) error {
	gone := make(map[trace.Ref]bool, len(e.Parts))
	for _, ref := range e.Parts {
		gone[ref] = true
	}
	*in = *filter(in, func(ref trace.Ref) bool { return !gone[ref] })
	return nil
}

// DropLoops removes the edges that join a vertex to itself.
type DropLoops struct{}

func (DropLoops) apply(in *problem.Instance) error {
	*in = *filter(in, func(ref trace.Ref) bool {
		sort, i := ref.Split()
		return sort != trace.EdgeSort || in.Edges[i][0] != in.Edges[i][1]
	})
	return nil
}

// Copy returns the given vertices or variables, with everything among them.
func Copy(in *problem.Instance, vertices []int) *problem.Instance {
	chosen := make([]bool, len(in.Names))
	for _, v := range vertices {
		chosen[v] = true
	}
	part := filter(in, func(ref trace.Ref) bool {
		sort, i := ref.Split()
		return sort != trace.VertexSort || chosen[i]
	})
	part.Title, part.Warnings, part.Source = "", nil, ""
	return part
}

func filter(in *problem.Instance, keep func(trace.Ref) bool) *problem.Instance {
	out := &problem.Instance{Kind: in.Kind, Title: in.Title, Warnings: in.Warnings, ColorCount: in.ColorCount, Source: in.Source}
	index := make([]int, len(in.Names))
	for v, name := range in.Names {
		index[v] = -1
		if !keep(trace.VertexRef(v)) {
			continue
		}
		index[v] = len(out.Names)
		setPin(&out.Pins, index[v], in.Pins[v])
		out.Names = append(out.Names, name)
		out.Positions = append(out.Positions, in.Positions[v])
		if len(in.Lists) > 0 {
			out.Lists = append(out.Lists, in.Lists[v])
		}
	}
	appendRelations(out, in, index, keep)
	return out
}

// appendRelations adds to out the edges, constraints and clauses of in that are
// kept, renumbered by index, where -1 stands for a name that out lacks.
func appendRelations(out, in *problem.Instance, index []int, keep func(trace.Ref) bool) {
	for i, e := range in.Edges {
		if u, v := index[e[0]], index[e[1]]; u >= 0 && v >= 0 && keep(trace.EdgeRef(i)) {
			setPin(&out.EdgePins, len(out.Edges), in.EdgePins[i])
			out.Edges = append(out.Edges, [2]int{u, v})
		}
	}
	out.Constraints = append(out.Constraints, mapRows(keptRows(in.Constraints, keep), func(c problem.Choice) (problem.Choice, bool) {
		c.Var = index[c.Var]
		return c, c.Var >= 0
	})...)
	out.Clauses = append(out.Clauses, mapRows(keptRows(in.Clauses, keep), func(literal int) (int, bool) {
		if literal < 0 {
			return -(index[-literal-1] + 1), index[-literal-1] >= 0
		}
		return index[literal-1] + 1, index[literal-1] >= 0
	})...)
}

func setPin(pins *map[int]string, item int, color string) {
	if color == "" {
		return
	}
	if *pins == nil {
		*pins = map[int]string{}
	}
	(*pins)[item] = color
}

func keptRows[T any](rows [][]T, keep func(trace.Ref) bool) [][]T {
	var kept [][]T
	for i, row := range rows {
		if keep(trace.ConstraintRef(i)) {
			kept = append(kept, row)
		}
	}
	return kept
}

// mapRows converts every item, and drops each row with an item that has no image.
func mapRows[T any](rows [][]T, convert func(T) (T, bool)) [][]T {
	var out [][]T
rows:
	for _, row := range rows {
		converted := make([]T, len(row))
		for i, item := range row {
			var ok bool
			if converted[i], ok = convert(item); !ok {
				continue rows
			}
		}
		out = append(out, converted)
	}
	return out
}

// Paste adds a copy of Part, shifted, with new names where its own are taken.
type Paste struct {
	Part *problem.Instance
	By   problem.Point
}

// Fits reports whether parts of one problem can be pasted into another.
func Fits(part, into problem.Kind) bool { return part == into || part.IsGraph() && into.IsGraph() }

func (e Paste) apply(in *problem.Instance) error {
	if !Fits(e.Part.Kind, in.Kind) {
		return errors.New("what was copied belongs to another kind of problem")
	}
	part := Drawable(e.Part)
	in.Names, in.Positions, in.Edges = slices.Clip(in.Names), slices.Clip(in.Positions), slices.Clip(in.Edges)
	in.Constraints, in.Clauses = slices.Clip(in.Constraints), slices.Clip(in.Clauses)
	in.Pins, in.EdgePins = maps.Clone(in.Pins), maps.Clone(in.EdgePins)
	if len(part.Lists) > 0 && HasLists(in.Kind) {
		in.Lists = with(in.Lists, part.Lists...)
	}
	names := newNamer(in.Names)
	index := make([]int, len(part.Names))
	for v, name := range part.Names {
		index[v] = len(in.Names)
		setPin(&in.Pins, index[v], part.Pins[v])
		in.Names = append(in.Names, names.claim(name))
		in.Positions = append(in.Positions, problem.Point{X: part.Positions[v].X + e.By.X, Y: part.Positions[v].Y + e.By.Y})
	}
	appendRelations(in, part, index, func(trace.Ref) bool { return true })
	fillLists(in)
	dropStrayPins(in)
	return nil
}
