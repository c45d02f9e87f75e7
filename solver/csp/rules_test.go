package csp

import (
	"slices"
	"strings"
	"testing"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/trace"
)

// configuration is a subcase of a rule. Variables are letters, and a pair is a
// letter and a digit.
type configuration struct {
	rule    trace.Rule
	subcase string
	// colors gives the number of colors of a, b, c, …, or ? for three or four.
	colors string
	// constraints are paths such as "a0-b0-c0".
	constraints string
	// closed pairs get no other constraints; * is every pair named above.
	closed string
}

const (
	lapOne    = "a0-b0-c0-d0-a0"
	lapsTwo   = "a0-b0-c0-d0-a1-b1-c1-d1-a0"
	lapsThree = "a0-b0-c0-d0-a1-b1-c1-d1-a2-b2-c2-d2-a0"
	lapsFour  = "a0-b0-c0-d0-a1-b1-c1-d1-a2-b2-c2-d2-a3-b3-c3-d3-a0"
)

var configurations = []configuration{
	{trace.Lemma2, "", "2", "", ""},
	{trace.Lemma3, "", "??", "a0-b1 a1-b0", "a0 b0"},
	{trace.Lemma4, "", "???", "a0-b0-a1 a0-c0-a1", "a0"},
	{trace.Lemma5, "", "?", "", "a0"},
	{trace.Lemma6, "", "?3", "b0-a0-b1 a0-b2", ""},
	{trace.Lemma6, "", "?4", "b0-a0-b1 b2-a0-b3", ""},
	{trace.Lemma8, "merge", "33", "a0-b0", "*"},
	{trace.Lemma8, "three and four", "34", "a0-b0", "*"},
	{trace.Lemma8, "four and four", "44", "a0-b0", "*"},
	{trace.Lemma9, "", "???", "a0-b0-c0", "a0"},
	{trace.Lemma10, "implication", "?3??", "b1-a0-b2 c0-b0-d0", "a0 b0"},
	{trace.Lemma10, "implication", "?4??", "b1-a0-b2 a0-b3 c0-b0-d0", "a0 b0"},
	{trace.Lemma10, "closed cycle", "333", "b1-a0-b2 c1-b0-c2 a1-c0-a2", "a0 b0 c0"},
	{trace.Lemma10, "open cycle", "33?", "b1-a0-b2 a1-b0-a2 a0-c0", "a0 b0"},
	{trace.Lemma10, "contradictory cycle", "3333", "b1-a0-b2 c1-b0-c2 d1-c0-d2 a1-d0-a2 a0-c0", "a0 b0 c0 d0"},
	{trace.Lemma10, "contradictory cycle", "33333", "b1-a0-b2 c1-b0-c2 a0-c0-a2 d1-a1-d2 e1-d0-e2 a1-e0-a2", "a0 b0 c0 a1 d0 e0"},
	{trace.Lemma10, "two of four", "?4", "b0-a0-b1", "a0"},
	{trace.Lemma11, "three colors", "3????", "b0-a0-c0 d0-a0-e0", ""},
	{trace.Lemma11, "four colors", "4???", "b0-a0-c0 a0-d0", "a0"},
	{trace.Lemma12, "dangling", "34???", "c0-a0-d0 a0-b0-e0", "a0 b0"},
	{trace.Lemma12, "triangle", "34??", "a0-b0-c0-a0-d0", "a0 b0"},
	{trace.Lemma13, "dangling", "33???", "c0-a0-d0 a0-b0-e0", "a0 b0"},
	{trace.Lemma13, "triangle", "3333?", "a0-b0-c0-a0-d0 c0-e0", "a0 b0 c0"},
	{trace.Lemma13, "isolated", "3333", "a0-b0-c0-a0-d0", "a0 b0 c0"},
	{trace.Lemma15, "colorable", "3333", "a0-b1-c0-d1-a0-c1-b0-d1 a1-b0 a1-c0 a1-d0-b1 c1-d0", "*"},
	{trace.Lemma15, "maximal subsets", "3333", "a0-b1 a1-b0 a0-c0-b0-d0-a0 c0-d0 a1-c1-b1-d1-a1 c1-d1", "*"},
	{trace.Lemma15, "twelve pairs", "3333", "a0-b1 a1-b2 a2-b0 a0-c0-b0-d0-a0 c0-d0 a1-c1-b1-d1-a1 c1-d1 a2-c2-b2-d2-a2 c2-d2", "*"},
	{trace.Lemma17, "one neighbor", "33333333", "c0-a0-d0 a0-b0-e0 b0-f0 g0-e0-h0", "a0 b0 e0"},
	{trace.Lemma17, "triangle", "3333333", "c0-a0-d0 a0-b0-e0 b0-c0 f0-e0-g0", "a0 b0 e0"},
	{trace.Lemma17, "two neighbors", "3333333", "c0-a0-d0 a0-b0-e0-c0 b0-f0 e0-g0", "a0 b0 e0"},
	{trace.Lemma17, "two neighbors, four ways", "333333", "a0-b0-c0-a0-d0-e0-f0-d0 b0-e0 c0-f0", "*"},
	{trace.Lemma17, "three neighbors", "333333", "c0-a0-d0 a0-b0-e0-c0 e0-d0 b0-f0", "a0 b0 e0"},
	{trace.Lemma18, "five variables", "?????", "a0-b0-c0-d0-e0-a0", "*"},
	{trace.Lemma18, "same variable", "????", "a0-b0-c0-a1-d0-c1-a0", "*"},
	{trace.Lemma18, "one lap", "????", lapOne, "*"},
	{trace.Lemma18, "two laps, merge", "3333", lapsTwo, "*"},
	{trace.Lemma18, "two laps, branch", "4???", lapsTwo, "*"},
	{trace.Lemma18, "three or four laps", "????", lapsThree, "*"},
	{trace.Lemma18, "three or four laps", "4444", lapsFour, "*"},
}

// plant starts an instance with the configuration and some more variables.
func (c configuration) plant(b *builder, more int, four float64) {
	b.variables(len(c.colors)+more, four)
	for v, d := range c.colors {
		if d != '?' {
			b.Colors[v] = int(d - '0')
		}
	}
	named := func(s string) Pair { return Pair{int(s[0] - 'a'), int(s[1] - '0')} }
	for path := range strings.FieldsSeq(c.constraints) {
		pairs := strings.Split(path, "-")
		for i := range pairs[1:] {
			b.forbid(named(pairs[i]), named(pairs[i+1]))
		}
	}
	closed := c.closed
	if closed == "*" {
		closed = strings.ReplaceAll(c.constraints, "-", " ")
	}
	for name := range strings.FieldsSeq(closed) {
		b.closed[named(name)] = true
	}
}

// surrounded plants the configuration in a tight random instance.
func (c configuration) surrounded(seed uint64) *Problem {
	b := newBuilder(seed, 2)
	c.plant(b, 3+b.IntN(2), 0.25)
	b.tighten()
	return b.shuffled()
}

// inSparseSurroundings plants the configuration where few rules come before it.
func (c configuration) inSparseSurroundings(seed uint64) (*Problem, bool) {
	b := newBuilder(seed, 6)
	c.plant(b, 6+b.IntN(8), 0)
	ok := b.cover(shapeSets[0])
	return b.shuffled(), ok
}

func TestEachSubcaseAgainstBruteForce(t *testing.T) {
	const rounds = 120
	for _, c := range configurations {
		t.Run(c.rule.String()+" "+c.subcase, func(t *testing.T) {
			unsolvable := 0
			for seed := range uint64(rounds) {
				p := c.surrounded(seed)
				want := solvable(p)
				var fired bool
				if c.rule <= trace.Lemma6 {
					fired = checkReductions(t, p, want, c.rule)
				} else {
					fired = slices.Contains(checkBranchings(t, p, want, c.rule), c.subcase)
				}
				if !fired {
					t.Fatalf("seed %d: the subcase did not fire\n%s", seed, text(p))
				}
				if !want {
					unsolvable++
				}
			}
			if unsolvable < rounds/4 || unsolvable > 3*rounds/4 {
				t.Errorf("%d of %d instances are unsolvable, want about half", unsolvable, rounds)
			}
		})
	}
}

// checkReductions applies a free reduction wherever it fits, one place at a time.
func checkReductions(t *testing.T, p *Problem, want bool, rule trace.Rule) (fired bool) {
	t.Helper()
	s := loaded(p)
	for v := range variable(s.root.N) {
		start := s.root.Checkpoint()
		if reductions[rule](&s.root, v, perform) {
			fired = true
			if got := solveAndLift(t, s, p, start); got != want {
				t.Fatalf("%v at variable %d: solvable = %v, want %v\n%s", rule, v, got, want, text(p))
			}
		}
	}
	return fired
}

// checkBranchings checks the first few occurrences of each subcase of a rule, or
// of all rules: p is solvable exactly if a child is, and children's solutions lift.
func checkBranchings(t *testing.T, p *Problem, want bool, rule trace.Rule) (subcases []string) {
	t.Helper()
	s, seen := loaded(p), map[string]int{}
	s.chooser.start(&s.root, &branching{}, func(_ *search.Search, in *instance, b *branching) bool {
		if seen[b.Rule.String()+b.Subcase]++; seen[b.Rule.String()+b.Subcase] > 4 {
			return false
		}
		subcases = append(subcases, b.Subcase)
		got := false
		for i := range b.Children {
			start := in.Checkpoint()
			in.Enter(b, i)
			got = solveAndLift(t, s, p, start) || got
		}
		if got != want {
			t.Fatalf("%v (%s) at %v: some child solvable = %v, want %v\n%s", b.Rule, b.Subcase, b.At, got, want, text(p))
		}
		return false
	})
	s.chooser.scan(&s.root, rule)
	return subcases
}

func TestRulesAreSoundWhereverTheyMatch(t *testing.T) {
	matches := 0
	for seed := range uint64(600) {
		b := newBuilder(seed, 3)
		b.Problem = *sparse(seed, 6)
		for _, p := range b.open() {
			b.closed[p] = b.IntN(3) > 0
		}
		b.closed[Pair{}] = false
		b.tighten()
		matches += len(checkBranchings(t, &b.Problem, solvable(&b.Problem), trace.NoRule))
	}
	if matches < 3000 {
		t.Errorf("only %d matches were checked", matches)
	}
}

func TestReduceLeavesNoFreeReduction(t *testing.T) {
	left := 0
	for seed := range uint64(3000) {
		p := plain(seed, 5+int(seed%30), 3, 3+int(seed%2))
		in := &loaded(p).root
		in.Avoid(0)
		if !reduce(in) {
			continue
		}
		for v := range in.Variables() {
			left++
			for rule := trace.Lemma2; rule <= trace.Lemma6; rule++ {
				if in.ColorCount(v) < 3 || reductions[rule](in, v, perform) {
					t.Fatalf("%v still applies at %d\n%s", rule, v, text(p))
				}
			}
		}
	}
	if left < 1000 {
		t.Errorf("only %d variables survived to be checked", left)
	}
}
