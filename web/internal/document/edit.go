package document

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"tricolor/solver/problem"
)

// Add makes a vertex or variable with a new name.
type Add struct{ At problem.Point }

func (e Add) apply(in *problem.Instance) error {
	if HasLists(in.Kind) && len(in.Lists) > 0 {
		in.Lists = with(in.Lists, commonList(in))
	}
	in.Names = with(in.Names, newNamer(in.Names).claim(""))
	in.Positions = with(in.Positions, e.At)
	fillLists(in)
	return nil
}

// commonList picks the colors of a new vertex from those already in use.
func commonList(in *problem.Instance) []string {
	palette := Palette(in)
	if len(palette) == 0 {
		return problem.RGB()
	}
	return palette[:min(len(palette), in.PaletteSize())]
}

// Connect adds an edge, parallel to any that joins the two already.
type Connect struct{ From, To int }

func (e Connect) apply(in *problem.Instance) error {
	if !in.Kind.IsGraph() {
		return errors.New("only a graph has edges")
	}
	in.Edges = with(in.Edges, [2]int{e.From, e.To})
	return nil
}

// Forbid rules out a combination of choices: a constraint in a CSP, and in a
// formula the clause that those values would make false.
type Forbid struct{ Choices []problem.Choice }

func (e Forbid) apply(in *problem.Instance) error {
	for i, c := range e.Choices {
		if slices.ContainsFunc(e.Choices[:i], func(d problem.Choice) bool { return d.Var == c.Var }) {
			return fmt.Errorf("join different variables: %s takes only one value anyway", in.Names[c.Var])
		}
	}
	if in.Kind == problem.SAT {
		clause := make([]int, len(e.Choices))
		for i, c := range e.Choices {
			clause[i] = c.Var + 1
			if in.Colors(c.Var)[c.Color] == problem.True {
				clause[i] = -clause[i]
			}
		}
		if hasRow(in.Clauses, clause) {
			return errors.New("that clause is there already")
		}
		in.Clauses = with(in.Clauses, clause)
		return nil
	}
	if hasRow(in.Constraints, e.Choices) {
		return errors.New("that constraint is there already")
	}
	in.Constraints = with(in.Constraints, slices.Clone(e.Choices))
	return nil
}

// hasRow reports whether some row has the given items, in any order.
func hasRow[T comparable](rows [][]T, items []T) bool {
	return slices.ContainsFunc(rows, func(row []T) bool {
		return len(row) == len(items) && !slices.ContainsFunc(items, func(x T) bool { return !slices.Contains(row, x) })
	})
}

// CycleLiteral takes a variable one step round absent, plain and negated in a clause.
type CycleLiteral struct{ Clause, Var int }

func (e CycleLiteral) apply(in *problem.Instance) error {
	literal := e.Var + 1
	clause := slices.Clone(in.Clauses[e.Clause])
	switch i := slices.IndexFunc(clause, func(l int) bool { return l == literal || l == -literal }); {
	case i < 0:
		clause = append(clause, literal)
	case clause[i] > 0:
		clause[i] = -literal
	default:
		clause = slices.Delete(clause, i, i+1)
	}
	in.Clauses = slices.Clone(in.Clauses)
	in.Clauses[e.Clause] = clause
	return nil
}

// Move shifts vertices or variables.
type Move struct {
	Vertices []int
	By       problem.Point
}

func (e Move) apply(in *problem.Instance) error {
	in.Positions = slices.Clone(in.Positions)
	for _, v := range e.Vertices {
		in.Positions[v].X += e.By.X
		in.Positions[v].Y += e.By.Y
	}
	return nil
}

// Place gives every name a new position.
type Place struct{ Positions []problem.Point }

func (e Place) apply(in *problem.Instance) error {
	if len(e.Positions) != len(in.Names) {
		return errors.New("the drawing changed while it was being laid out")
	}
	in.Positions = e.Positions
	return nil
}

// Rename changes the name of a vertex or variable.
type Rename struct {
	Vertex int
	Name   string
}

func (e Rename) apply(in *problem.Instance) error {
	name := strings.TrimSpace(e.Name)
	if name == "" {
		return errors.New("a name cannot be empty")
	}
	if i := slices.Index(in.Names, name); i >= 0 && i != e.Vertex {
		return fmt.Errorf("the name “%s” is taken", name)
	}
	in.Names = slices.Clone(in.Names)
	in.Names[e.Vertex] = name
	return nil
}

// Retitle changes the drawing's title.
type Retitle struct{ Title string }

func (e Retitle) apply(in *problem.Instance) error {
	in.Title = strings.TrimSpace(e.Title)
	return nil
}

// Pin fixes items to a color, or frees them if Color is empty. Items are edges
// in the edge problem, and names in the others.
type Pin struct {
	Items []int
	Color string
}

func (e Pin) apply(in *problem.Instance) error {
	pins := map[int]string{}
	maps.Copy(pins, in.ItemPins())
	for _, item := range e.Items {
		switch {
		case e.Color == "":
			delete(pins, item)
		case slices.Contains(in.Colors(item), e.Color):
			pins[item] = e.Color
		default:
			return fmt.Errorf("the color %s is not among those of %s", e.Color, in.ItemName(item))
		}
	}
	if in.Kind == problem.Edge {
		in.EdgePins = pins
	} else {
		in.Pins = pins
	}
	return nil
}

// SetList gives vertices or variables new colors. Constraints and pins on a
// color that leaves go with it.
type SetList struct {
	Vertices []int
	Colors   []string
}

func (e SetList) apply(in *problem.Instance) error {
	if !HasLists(in.Kind) {
		return errors.New("this problem has no lists")
	}
	var list []string
	for _, color := range e.Colors {
		if color = strings.TrimSpace(color); color != "" && !slices.Contains(list, color) {
			list = append(list, color)
		}
	}
	if len(list) == 0 {
		return errors.New("a list needs at least one color")
	}
	old := in.Lists
	in.Lists = slices.Clone(old)
	for _, v := range e.Vertices {
		in.Lists[v] = list
	}
	in.Constraints = mapRows(in.Constraints, func(c problem.Choice) (problem.Choice, bool) {
		c.Color = slices.Index(in.Lists[c.Var], old[c.Var][c.Color])
		return c, c.Color >= 0
	})
	dropStrayPins(in)
	return nil
}

// dropStrayPins frees the items whose pinned color is not open to them.
func dropStrayPins(in *problem.Instance) {
	in.Pins, in.EdgePins = maps.Clone(in.Pins), maps.Clone(in.EdgePins)
	maps.DeleteFunc(in.Pins, func(v int, color string) bool {
		return v < 0 || v >= len(in.Names) || !slices.Contains(in.Colors(v), color)
	})
	maps.DeleteFunc(in.EdgePins, func(e int, color string) bool {
		place := problem.ColorIndex(color)
		return e < 0 || e >= len(in.Edges) || place < 0 || place >= in.PaletteSize()
	})
}

// Ask poses another problem about the same graph.
type Ask struct{ Kind problem.Kind }

func (e Ask) apply(in *problem.Instance) error {
	if e.Kind != in.Kind && (!e.Kind.IsGraph() || !in.Kind.IsGraph()) {
		return fmt.Errorf("a %s instance cannot be solved as a %s problem", in.Kind, e.Kind)
	}
	in.Kind = e.Kind
	fillLists(in)
	dropStrayPins(in)
	return nil
}

// Replace swaps the whole instance, as typing in the text pane does.
type Replace struct{ With *problem.Instance }

func (e Replace) apply(in *problem.Instance) error {
	*in = *Drawable(e.With)
	return nil
}
