package proof_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/proof"
)

// spindle returns the Moser spindle and a proof that was written without the finder.
func spindle() (*problem.Instance, *proof.Proof) {
	const a, b, c, d, e, f, g = 0, 1, 2, 3, 4, 5, 6
	const red, green, blue = 0, 1, 2
	return specimen.Paths(problem.Vertex, "a-b-c-a b-d-c a-e-f-a e-g-f d-g"), &proof.Proof{
		Fixed: []problem.Choice{{Var: a, Color: red}, {Var: b, Color: green}},
		Case: proof.Case{Forced: []problem.Choice{{Var: c, Color: blue}, {Var: d, Color: red}}, Item: e, Cases: []proof.Case{
			{Color: green, Forced: []problem.Choice{{Var: f, Color: blue}}, Item: g},
			{Color: blue, Forced: []problem.Choice{{Var: f, Color: green}}, Item: g},
		}},
	}
}

func TestCheckNamesTheDamage(t *testing.T) {
	if err := proof.Check(spindle()); err != nil {
		t.Fatal(err)
	}
	for want, damage := range map[string]func(in *problem.Instance, p *proof.Proof){
		"e could be B, and no case covers that": func(_ *problem.Instance, p *proof.Proof) { p.Cases = p.Cases[:1] },
		"not forced: d could be G": func(_ *problem.Instance, p *proof.Proof) {
			p.Forced[0] = problem.Choice{Var: 3, Color: 0}
			p.Fixed = p.Fixed[:1]
		},
		"c could be B, and need not be R":             func(_ *problem.Instance, p *proof.Proof) { p.Forced[0].Color = 0 },
		"if e is B: g could be G":                     func(_ *problem.Instance, p *proof.Proof) { p.Cases[1].Forced = nil },
		"if e is G: g could be R":                     func(in *problem.Instance, _ *proof.Proof) { in.Edges = in.Edges[:len(in.Edges)-1] },
		"symmetry does not fix a color: d could be R": func(_ *problem.Instance, p *proof.Proof) { p.Fixed[1].Var = 3 },
		"symmetry does not fix a color: a could be B": func(in *problem.Instance, _ *proof.Proof) { in.Pins = map[int]string{6: "B"} },
		"a could be G, and need not be R": func(in *problem.Instance, _ *proof.Proof) {
			in.Kind, in.Lists = problem.List, append(slices.Repeat([][]string{problem.RGB()}, 6), []string{"R", "B"})
		},
		"there is no item 7": func(_ *problem.Instance, p *proof.Proof) { p.Cases[0].Item = 7 },
		"e has no color -1":  func(_ *problem.Instance, p *proof.Proof) { p.Cases = append(p.Cases, proof.Case{Color: -1}) },
	} {
		in, p := spindle()
		damage(in, p)
		if err := proof.Check(in, p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// guess returns a proof that is right but for its choices by symmetry, and for steps
// that it leaves out at random. On a solvable instance it must be wrong somewhere.
func guess(rng *rand.Rand, in *problem.Instance) *proof.Proof {
	p, values := &proof.Proof{}, make([]string, in.Items())
	for item, pin := range in.ItemPins() {
		values[item] = pin
	}
	for range rng.IntN(3) {
		c := problem.Choice{Var: rng.IntN(len(values))}
		c.Color = rng.IntN(len(in.Colors(c.Var)))
		p.Fixed, values[c.Var] = append(p.Fixed, c), in.Colors(c.Var)[c.Color]
	}
	var search func() proof.Case
	search = func() (c proof.Case) {
		if c.Item = slices.Index(values, ""); c.Item < 0 {
			return proof.Case{Item: rng.IntN(len(values))}
		}
		for color, name := range in.Colors(c.Item) {
			if values[c.Item] = name; len(in.Conflicts(values)) == 0 && rng.IntN(20) > 0 {
				below := search()
				below.Color = color
				c.Cases = append(c.Cases, below)
			}
		}
		values[c.Item] = ""
		if len(c.Cases) == 1 {
			only := c.Cases[0]
			only.Forced = slices.Insert(only.Forced, 0, problem.Choice{Var: c.Item, Color: only.Color})
			return only
		}
		return c
	}
	p.Case = search()
	return p
}

func tiny(rng *rand.Rand, kind problem.Kind) *problem.Instance {
	var in *problem.Instance
	switch kind {
	case problem.CSP:
		in = specimen.CSP(rng, 3, 2+rng.IntN(8), 2+rng.IntN(2), 3)
	case problem.SAT:
		in = specimen.Formula(rng, 3, rng.IntN(2), 2+rng.IntN(6), rng.IntN(3))
	default:
		in = specimen.As(kind, specimen.Degrees(rng, 4+rng.IntN(3), true, func(int) int { return 3 }))
		if kind == problem.List {
			specimen.Lists(rng, in, 2, 3, 3)
		}
	}
	return specimen.Pin(rng, in, rng.IntN(3))
}

func TestNoProofPassesOnASolvableInstance(t *testing.T) {
	rng, seen := specimen.Rand(1), map[string]int{}
	for i := range 10_000 {
		in := tiny(rng, specimen.Kinds()[i%5])
		p := guess(rng, in)
		passed, solvable := proof.Check(in, p) == nil, oracle.BruteForce(in)
		if passed && solvable {
			t.Fatalf("%+v passes on the solvable %+v", p, in)
		}
		seen[fmt.Sprint(in.Kind, " passed: ", passed, ", solvable: ", solvable)]++
	}
	if len(seen) != 3*len(specimen.Kinds()) {
		t.Errorf("some outcome is missing from %v", seen)
	}
}
