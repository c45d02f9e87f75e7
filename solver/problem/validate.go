package problem

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
)

// Validate reports the first thing that makes the instance malformed. An
// instance that merely has no solution, such as a graph with a loop, is valid.
// The other methods of Instance expect a valid one.
func (in *Instance) Validate() error {
	for _, check := range []func() error{
		in.Kind.validate, in.validateColorCount, in.validateNames, in.validateEdges, in.validateLists,
		in.validateConstraints, in.validateClauses, in.validatePins,
	} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (k Kind) validate() error {
	if !k.IsGraph() && k != CSP && k != SAT {
		return fmt.Errorf("unknown problem %q: choose vertex, edge, list, csp or sat", k)
	}
	return nil
}

func (in *Instance) validateColorCount() error {
	if in.ColorCount < 0 || in.ColorCount > MostColors {
		return fmt.Errorf("the number of colors is %d, but must be from 1 to %d", in.ColorCount, MostColors)
	}
	return nil
}

func (in *Instance) validateNames() error {
	if name, ok := repeated(in.Names); ok {
		return fmt.Errorf("the name %q is used twice", name)
	}
	if len(in.Positions) > 0 && len(in.Positions) != len(in.Names) {
		return fmt.Errorf("there are %d positions for %d names", len(in.Positions), len(in.Names))
	}
	for i, p := range in.Positions {
		if math.IsNaN(p.X) || math.IsNaN(p.Y) || math.IsInf(p.X, 0) || math.IsInf(p.Y, 0) {
			return fmt.Errorf("the position of %q is not finite", in.Names[i])
		}
	}
	return nil
}

func (in *Instance) validateEdges() error {
	for i, e := range in.Edges {
		for _, v := range e {
			if v < 0 || v >= len(in.Names) {
				return fmt.Errorf("edge %d ends at index %d, but there are %d vertices", i+1, v, len(in.Names))
			}
		}
	}
	return nil
}

func (in *Instance) validateLists() error {
	if len(in.Lists) > 0 && len(in.Lists) != len(in.Names) {
		return fmt.Errorf("there are %d color lists for %d names", len(in.Lists), len(in.Names))
	}
	for i, list := range in.Lists {
		if slices.Contains(list, "") {
			return fmt.Errorf("%q has a color with no name", in.Names[i])
		}
		if color, ok := repeated(list); ok {
			return fmt.Errorf("%q lists the color %q twice", in.Names[i], color)
		}
	}
	return nil
}

func (in *Instance) validateConstraints() error {
	if in.Kind != CSP {
		return nil
	}
	for i, constraint := range in.Constraints {
		for _, c := range constraint {
			if c.Var < 0 || c.Var >= len(in.Names) {
				return fmt.Errorf("constraint %d names index %d, but there are %d variables", i+1, c.Var, len(in.Names))
			}
			if n := len(in.Colors(c.Var)); c.Color < 0 || c.Color >= n {
				return fmt.Errorf("constraint %d names color index %d of %q, which has %d colors", i+1, c.Color, in.Names[c.Var], n)
			}
		}
	}
	return nil
}

func (in *Instance) validateClauses() error {
	if in.Kind != SAT {
		return nil
	}
	for i, clause := range in.Clauses {
		for _, literal := range clause {
			if literal == 0 || literal > len(in.Names) || literal < -len(in.Names) {
				return fmt.Errorf("clause %d has the literal %d, but the variables are 1 to %d", i+1, literal, len(in.Names))
			}
		}
	}
	return nil
}

func (in *Instance) validatePins() error {
	pins := in.ItemPins()
	for _, item := range slices.Sorted(maps.Keys(pins)) {
		if item < 0 || item >= in.Items() {
			return fmt.Errorf("a pin names index %d, but there are %d things to color", item, in.Items())
		}
		if !in.offers(item, pins[item]) {
			return fmt.Errorf("%q is pinned to %q, which is not among its colors (%s)",
				in.ItemName(item), pins[item], sample(in.Colors(item)))
		}
	}
	return nil
}

// ascending reports whether words are in strict order by length and then spelling,
// as the numerals of most files are.
func ascending(words []string) bool {
	for i := 1; i < len(words); i++ {
		if a, b := words[i-1], words[i]; len(a) > len(b) || len(a) == len(b) && a >= b {
			return false
		}
	}
	return true
}

// repeated returns a word that occurs twice.
func repeated(words []string) (string, bool) {
	const short = 32
	if ascending(words) {
		return "", false
	}
	if len(words) <= short {
		for i, word := range words {
			if slices.Contains(words[:i], word) {
				return word, true
			}
		}
		return "", false
	}
	seen := make(map[string]struct{}, len(words))
	for i, word := range words {
		if seen[word] = struct{}{}; len(seen) <= i {
			return word, true
		}
	}
	return "", false
}

// sample lists colors, and skips the middle of a long list.
func sample(colors []string) string {
	const shown = 12
	if len(colors) > 2*shown {
		colors = append(colors[:shown:shown], "…", colors[len(colors)-1])
	}
	return strings.Join(colors, ", ")
}
