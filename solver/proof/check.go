package proof

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"tricolor/solver/problem"
)

// Check returns nil only if p proves that in has no solution, and otherwise names
// the first step that does not follow. It reads the instance as given, and shares no
// code with the search for proofs.
func Check(in *problem.Instance, p *Proof) error {
	if in == nil || p == nil {
		return errors.New("there is no instance, or no proof")
	}
	if err := in.Validate(); err != nil {
		return err
	}
	k := known{in, make([]string, in.Items())}
	for item, pin := range in.ItemPins() {
		k.values[item] = pin
	}
	for _, fixed := range p.Fixed {
		if err := k.deduce(fixed, k.swappable); err != nil {
			return fmt.Errorf("symmetry does not fix a color: %w", err)
		}
	}
	return k.refute(&p.Case)
}

// known is a color or "" for each item. If the case at hand has any solution, it
// has one with these colors.
type known struct {
	in     *problem.Instance
	values []string
}

func (k known) with(item int, color string) known {
	k.values = slices.Clone(k.values)
	k.values[item] = color
	return k
}

func (k known) rulesOut(item int, color string) bool {
	return len(k.in.Conflicts(k.with(item, color).values)) > 0
}

func (k known) colors(item int) ([]string, error) {
	if item < 0 || item >= len(k.values) {
		return nil, fmt.Errorf("there is no item %d", item)
	}
	return k.in.Colors(item), nil
}

func (k known) color(c problem.Choice) (string, error) {
	colors, err := k.colors(c.Var)
	if err != nil {
		return "", err
	}
	if c.Color < 0 || c.Color >= len(colors) {
		return "", fmt.Errorf("%s has no color %d", k.in.ItemName(c.Var), c.Color)
	}
	return colors[c.Color], nil
}

// deduce gives an item a color, if each of its others is ruled out or is no different.
func (k known) deduce(c problem.Choice, noDifferent func(a, b string) bool) error {
	taken, err := k.color(c)
	if err != nil {
		return err
	}
	for _, other := range k.in.Colors(c.Var) {
		if other != taken && !k.rulesOut(c.Var, other) && !noDifferent(taken, other) {
			return fmt.Errorf("%s could be %s, and need not be %s", k.in.ItemName(c.Var), other, taken)
		}
	}
	k.values[c.Var] = taken
	return nil
}

func (k known) refute(c *Case) error {
	for _, forced := range c.Forced {
		if err := k.deduce(forced, func(string, string) bool { return false }); err != nil {
			return fmt.Errorf("a color is not forced: %w", err)
		}
	}
	colors, err := k.colors(c.Item)
	if err != nil {
		return err
	}
	for i, color := range colors {
		if !slices.ContainsFunc(c.Cases, func(below Case) bool { return below.Color == i }) && !k.rulesOut(c.Item, color) {
			return fmt.Errorf("%s could be %s, and no case covers that", k.in.ItemName(c.Item), color)
		}
	}
	for i, below := range c.Cases {
		color, err := k.color(problem.Choice{Var: c.Item, Color: below.Color})
		if err != nil {
			return err
		}
		if err := k.with(c.Item, color).refute(&c.Cases[i]); err != nil {
			return fmt.Errorf("if %s is %s: %w", k.in.ItemName(c.Item), color, err)
		}
	}
	return nil
}

// swappable reports whether swapping two colors turns every solution with the known
// colors into another.
func (k known) swappable(a, b string) bool {
	if slices.Contains(k.values, a) || slices.Contains(k.values, b) {
		return false
	}
	for item := range k.values {
		if colors := k.in.Colors(item); slices.Contains(colors, a) != slices.Contains(colors, b) {
			return false
		}
	}
	if k.in.Kind.IsGraph() {
		return true
	}
	restated, err := k.in.As(problem.CSP)
	return err == nil && maps.Equal(forbidden(restated, nil), forbidden(restated, map[string]string{a: b, b: a}))
}

// forbidden spells out the constraints of a CSP, with some colors renamed.
func forbidden(restated *problem.Instance, renamed map[string]string) map[string]bool {
	all := map[string]bool{}
	for _, constraint := range restated.Constraints {
		var words []string
		for _, c := range constraint {
			color := restated.Colors(c.Var)[c.Color]
			words = append(words, fmt.Sprintf("%d=%q", c.Var, cmp.Or(renamed[color], color)))
		}
		slices.Sort(words)
		all[strings.Join(slices.Compact(words), " ")] = true
	}
	return all
}
