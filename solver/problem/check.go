package problem

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
)

// Conflict is one way in which values break the rules of an instance.
type Conflict struct {
	// Items are the vertices, variables or edges whose values are at fault.
	Items []int `json:"items"`
	// Index is that of the broken edge (Vertex, List), constraint (CSP) or clause
	// (SAT). It is -1 in the Edge problem, and for a value that is not allowed.
	Index int `json:"index"`
	// Text says what is wrong, in the user's names.
	Text string `json:"text"`
}

// Check reports whether values, one per item, solve the instance. It reads the
// input as given and shares no code with any engine.
func (in *Instance) Check(values []string) error {
	if len(values) != in.Items() {
		return fmt.Errorf("there are %d values, but %d are needed", len(values), in.Items())
	}
	if item := slices.Index(values, ""); item >= 0 {
		return fmt.Errorf("%s has no value", in.ItemName(item))
	}
	for conflict := range in.conflicts(values) {
		return errors.New(conflict.Text)
	}
	return nil
}

// Conflicts lists what is already wrong with a partial solution. An item whose
// value is "", or lies past the end of values, has none yet.
func (in *Instance) Conflicts(values []string) []Conflict {
	padded := make([]string, in.Items())
	copy(padded, values)
	return slices.Collect(in.conflicts(padded))
}

func (in *Instance) conflicts(values []string) iter.Seq[Conflict] {
	return func(yield func(Conflict) bool) {
		if !in.disallowed(values, yield) {
			return
		}
		switch in.Kind {
		case Vertex, List:
			in.equalEnds(values, yield)
		case Edge:
			in.equalEdges(values, yield)
		case CSP:
			in.brokenConstraints(values, yield)
		case SAT:
			in.falseClauses(values, yield)
		}
	}
}

func (in *Instance) disallowed(values []string, yield func(Conflict) bool) bool {
	pins := in.ItemPins()
	for item, value := range values {
		var text string
		switch pin, pinned := pins[item]; {
		case value == "":
			continue
		case !in.offers(item, value):
			text = fmt.Sprintf("%s cannot be %s", in.ItemName(item), value)
		case pinned && pin != value:
			text = fmt.Sprintf("%s is %s, but is pinned to %s", in.ItemName(item), value, pin)
		default:
			continue
		}
		if !yield(Conflict{[]int{item}, -1, text}) {
			return false
		}
	}
	return true
}

func (in *Instance) equalEnds(values []string, yield func(Conflict) bool) {
	for i, e := range in.Edges {
		u, v := e[0], e[1]
		if values[u] == "" || values[u] != values[v] {
			continue
		}
		c := Conflict{[]int{u, v}, i, fmt.Sprintf("%s and %s are neighbors, and both are %s", in.Names[u], in.Names[v], values[u])}
		if u == v {
			c = Conflict{[]int{u}, i, in.Names[u] + " has a loop"}
		}
		if !yield(c) {
			return
		}
	}
}

func (in *Instance) equalEdges(values []string, yield func(Conflict) bool) {
	holder := make(map[[2]int32]int, 2*len(in.Edges)) // the first edge of each color at each vertex
	for i, e := range in.Edges {
		if !in.offers(i, values[i]) {
			continue
		}
		for _, v := range e {
			place := [2]int32{int32(v), int32(ColorIndex(values[i]))}
			other, taken := holder[place]
			if !taken {
				holder[place] = i
				continue
			}
			c := Conflict{[]int{other, i}, -1,
				fmt.Sprintf("%s and %s meet at %s, and both are %s", in.ItemName(other), in.ItemName(i), in.Names[v], values[i])}
			if e[0] == e[1] {
				c = Conflict{[]int{i}, -1, in.Names[v] + " has a loop"}
			}
			if !yield(c) {
				return
			}
		}
	}
}

func (in *Instance) brokenConstraints(values []string, yield func(Conflict) bool) {
	for i, constraint := range in.Constraints {
		if slices.ContainsFunc(constraint, func(c Choice) bool { return values[c.Var] != in.Colors(c.Var)[c.Color] }) {
			continue
		}
		items := make([]int, len(constraint))
		for j, c := range constraint {
			items[j] = c.Var
		}
		if !yield(Conflict{items, i, fmt.Sprintf("the constraint “%s” is broken", in.ConstraintText(i))}) {
			return
		}
	}
}

func (in *Instance) falseClauses(values []string, yield func(Conflict) bool) {
	for i, clause := range in.Clauses {
		if slices.ContainsFunc(clause, func(literal int) bool {
			return literal > 0 && values[literal-1] != False || literal < 0 && values[-literal-1] != True
		}) {
			continue
		}
		items := make([]int, len(clause))
		for j, literal := range clause {
			items[j] = max(literal, -literal) - 1
		}
		if !yield(Conflict{items, i, fmt.Sprintf("the clause %s is false", in.ConstraintText(i))}) {
			return
		}
	}
}

// ConstraintText writes out a constraint of a CSP, as "not v=R w=G", or a clause
// of a formula, as "(a | ¬b)".
func (in *Instance) ConstraintText(index int) string {
	if in.Kind == SAT {
		words := make([]string, len(in.Clauses[index]))
		for i, literal := range in.Clauses[index] {
			if literal > 0 {
				words[i] = in.Names[literal-1]
			} else {
				words[i] = "¬" + in.Names[-literal-1]
			}
		}
		return "(" + strings.Join(words, " | ") + ")"
	}
	words := []string{"not"}
	for _, c := range in.Constraints[index] {
		words = append(words, in.Names[c.Var]+"="+in.Colors(c.Var)[c.Color])
	}
	return strings.Join(words, " ")
}
