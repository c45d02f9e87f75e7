package proofs

import (
	"slices"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
)

// knowledge is the colors that a proof has settled at one point.
type knowledge struct {
	in *problem.Instance
	// values has a color or "" for each item.
	values []string
	// order lists the items that have one, oldest first, but for the pins.
	order     []int
	firstDots []int
}

func newKnowledge(in *problem.Instance) *knowledge {
	k := &knowledge{in: in, values: make([]string, in.Items()), firstDots: picture.FirstDots(in)}
	for item, pin := range in.ItemPins() {
		k.values[item] = pin
	}
	return k
}

func (k *knowledge) take(c problem.Choice) {
	k.values[c.Var], k.order = k.in.Colors(c.Var)[c.Color], append(k.order, c.Var)
}

// forget goes back to when so many items were settled.
func (k *knowledge) forget(settled int) {
	for _, item := range k.order[settled:] {
		k.values[item] = ""
	}
	k.order = k.order[:settled]
}

// exclusion is why an item cannot take one of its colors.
type exclusion struct {
	color int
	// by are the colors of other items that conflict with it.
	by []problem.Choice
	// rule is the edge, constraint or clause that it would break, or -1 in the edge problem.
	rule int
}

// excluded gives the reason for each color of an item that is ruled out, but for
// those to be kept. Of several reasons it gives the one that was complete first. A
// pin needs no reason.
func (k *knowledge) excluded(item int, kept ...int) (all []exclusion) {
	own := k.values[item]
	defer func() { k.values[item] = own }()
	age := func(c problem.Conflict) (latest int) {
		for _, other := range c.Items {
			latest = max(latest, slices.Index(k.order, other)+1)
		}
		return latest
	}
	for color, name := range k.in.Colors(item) {
		if slices.Contains(kept, color) || own != "" && name != own {
			continue
		}
		k.values[item] = name
		conflicts := slices.DeleteFunc(k.in.Conflicts(k.values), func(c problem.Conflict) bool { return !slices.Contains(c.Items, item) })
		if len(conflicts) == 0 {
			continue
		}
		first := slices.MinFunc(conflicts, func(a, b problem.Conflict) int { return age(a) - age(b) })
		e := exclusion{color: color, rule: first.Index}
		for _, other := range first.Items {
			if c := (problem.Choice{Var: other, Color: slices.Index(k.in.Colors(other), k.values[other])}); other != item && !slices.Contains(e.by, c) {
				e.by = append(e.by, c)
			}
		}
		all = append(all, e)
	}
	return all
}
