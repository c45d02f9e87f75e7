package tour

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/factors"
)

// claim is what the paper says that a case shows.
type claim struct {
	// step is the kind, rule and subcase of a step that must be shown.
	step string
	// drops is how much smaller the step leaves the instance, for each child in order.
	drops string
	// more checks the rest of the caption.
	more check
}

func claims() map[string]claim {
	return map[string]claim{
		"1/1": {"done  solved", "", func(s *Story, _ Step) (any, any) {
			in := s.Run.Instance
			return []int{len(in.Names), len(s.Steps[0].State.Links), solutions(in, nil)}, []int{5, 20, 1}
		}},
		"2/1": {"translate translation graph", "", func(s *Story, step Step) (any, any) {
			return []int{len(step.After.Nodes), len(step.After.Links)}, []int{len(s.Run.Instance.Names), 3 * len(s.Run.Instance.Edges)}
		}},
		"3/1": {"translate lemma1 formula", "", func(s *Story, step Step) (any, any) {
			return fmt.Sprint(s.Run.Instance.Clauses, links(step.After, "")),
				"[[1 2 -3] [-1 3 4] [1 -2 -4]] [c1.x₁ c2.¬x₁ c1.x₂ c3.¬x₂ c1.¬x₃ c2.x₃ c2.x₄ c3.¬x₄ c2.¬x₁ c3.x₁]"
		}},
		"4/1": {"reduce lemma2 ", "", func(_ *Story, step Step) (any, any) {
			return fmt.Sprint(gone(step), links(step.After, trace.Added)), "[v] [w.R y.G w.R z.G x.R y.G x.R z.G]"
		}},
		"lemma3/1": {"reduce lemma3 ", "2", takes("v=R w=R")},
		"lemma4/1": {"reduce lemma4 ", "1", leaves("v", "GR")},
		"lemma5/1": {"reduce lemma5 ", "1", takes("v=R")},
		"lemma6/1": {"reduce lemma6 ", "1", leaves("v", "BG")},
		"5/1": {"split lemma7 ", "2, 2, 2, 2", func(_ *Story, step Step) (any, any) {
			var kept []string
			for _, b := range step.Branches {
				kept = append(kept, colors(b.After, "v")+"/"+colors(b.After, "w"))
			}
			return slices.Sorted(slices.Values(kept)), []string{"BG/BR", "BG/GR", "BR/BG", "GR/BG"}
		}},
		"6/1":       {"reduce lemma8 merge", "e", leaves("v+w", "BGPY")},
		"7/1":       {"split lemma8 three and four", "2-e, 3-e", nil},
		"7/2":       {"split lemma8 four and four", "3-2e, 3-2e", nil},
		"8/1":       {"split lemma9 ", "3, 2", chooses("use w=R", "drop w=R, use v=R")},
		"8/2":       {"split lemma9 ", "3-e, 2", chooses("use w=R", "drop w=R, use v=R")},
		"9/1":       {"split lemma10 implication", "3, 2", chooses("use w=R", "drop w=R and v=R")},
		"9/2":       {"split lemma10 two of four", "3-e, 2-e", nil},
		"10/1":      {"reduce lemma10 closed cycle", "3", takes("v=R w=R x=R")},
		"10/2":      {"split lemma10 open cycle", "3, 2", nil},
		"lemma11/1": {"split lemma11 three colors", "5, 1", nil},
		"lemma11/2": {"split lemma11 four colors", "5-e, 1-e", nil},
		"11/1":      {"split lemma12 dangling", "4-e, 4-e, 4-e", nil},
		"11/2":      {"split lemma12 triangle", "4-e, 3-e, 4-e", costsLambda},
		"12/1":      {"split lemma13 dangling", "4, 4-e, 3", nil},
		"12/2":      {"split lemma13 triangle", "4, 4, 3", nil},
		"12/3":      {"split lemma13 isolated", "4, 1+e", costsLambda},
		"13/1":      {"reduce lemma15 colorable", "4", nil},
		"13/2": {"split lemma15 maximal subsets", "4, 4, 4", func(_ *Story, step Step) (any, any) {
			var sets []string
			for _, b := range step.Branches {
				sets = append(sets, strings.NewReplacer("=R", "", "=G", "").Replace(used(b.State)))
			}
			return slices.Sorted(slices.Values(sets)), []string{"v w x", "v w y", "x y"} // x and y are at the bottom
		}},
		"14/1":      {"split lemma17 triangle", "4, 5, 5, 4", costsLambda},
		"14/2":      {"split lemma17 one neighbor", "4, 5, 5, 4", costsLambda},
		"14/3":      {"split lemma17 two neighbors", "8, 6, 1", nil},
		"14/4":      {"split lemma17 two neighbors, four ways", "4, 6, 6, 4", nil},
		"14/5":      {"split lemma17 three neighbors", "5, 1", chooses("use z=R and v=R", "drop z=R")},
		"lemma18/1": {"split lemma18 five variables", "3, 3, 5", nil},
		"lemma18/2": {"split lemma18 same variable", "3, 3", nil},
		"lemma18/3": {"split lemma18 one lap", "4, 4", nil},
		"two-laps/1": {"reduce lemma18 two laps, merge", "2+e", func(s *Story, _ Step) (any, any) {
			return []any{s.Run.First, s.Result.Status, solutions(s.Run.Instance, nil)}, []any{trace.NoRule, problem.Unsolvable, 0}
		}},
		"two-laps/2": {"done  solved", "", func(s *Story, _ Step) (any, any) {
			whole := story("two-laps", 1)
			cycle := []trace.Ref{"v0", "v1", "v2", "v3"}
			return links(s.Steps[0].State, ""), links(crop(whole.Steps[0].State, cycle), "")
		}},
		"two-laps/3": {"reduce lemma18 three or four laps", "", func(_ *Story, step Step) (any, any) {
			return len(strings.Fields(used(step.State))), 4
		}},
		"lemma19/1": {"found lemma19 matched", "", roles(map[trace.Role]int{trace.Clique: 4, trace.Matching: 4})},
		"lemma19/2": {"fail lemma19 shortage", "", roles(map[trace.Role]int{trace.Clique: 3, trace.Matching: 3})},
		"theorem1/1": {"done  solved", "", func(s *Story, _ Step) (any, any) {
			backsUp := slices.ContainsFunc(s.Steps, func(step Step) bool { return step.Kind == trace.Fail })
			return []any{s.Run.Instance.Constraints, backsUp}, []any{story("1", 1).Run.Instance.Constraints, true}
		}},
		"15/1": {"plan warmup branches", "", facts("roots=1 clubs=1 sticks=1 forks=1 brooms=1")},
		"16/1": {"plan warmup branches", "", facts("roots=1 clubs=0 sticks=0 forks=3 brooms=0 n=10 cost per vertex=1.34488")},
		"17/1": {"split lemma20 triangle", "3, 4", chooses("suppose that w₁ and w₂ differ", "suppose that w₁, w₂ and v₃ have the same color")},
		"18/1": {"split lemma20 pentagon", "5, 6, 4", chooses("suppose that w₁ and w₂ differ",
			"suppose that w₁ and w₂ have the same color, but w₃ differs", "suppose that w₁, w₂ and w₃ have the same color")},
		"18/2":      {"reduce lemma20 even", "4", nil},
		"lemma21/1": {"split lemma21 tree", "6, 5, 2", nil},
		"lemma22/1": {"plan lemma22 maximal", "", facts("leaves=8 outside=10")},
		"lemma22/2": {"plan packing trade", "", roles(map[trace.Role]int{trace.Center: 2})},
		"19/1": {"plan lemma23 forest", "", func(s *Story, step Step) (any, any) {
			var stages []string
			for _, stage := range s.Steps[1:] {
				stages = append(stages, stage.Case+sourceLabels(stage.State))
			}
			return append(stages, factText(step)), []string{
				"candidates", "fractional: 4.5 of 5: 3 of 3: 2.5 of 3", "direct: 4 of 5: 3 of 3: 2 of 3", "reroute: 5 of 5: 3 of 3: 2 of 3",
				"forest", "candidates=10 placed=10",
			}
		}},
		"20/1": {"split lemma24 two-forks", "2, 3", func(_ *Story, step Step) (any, any) {
			// For each branch: how many of the tree have two colors, and how many still three.
			var counts [2][2]int
			for i, b := range step.Branches {
				for _, n := range b.After.Nodes {
					if len(n.Dots) == 2 {
						counts[i][0]++
					} else if n.Color == "" {
						counts[i][1]++
					}
				}
			}
			return counts, [2][2]int{{5, 2}, {5, 1}}
		}},
		"21/1": {"plan theorem2 classes", "", facts("roots (p)=1 inner vertices (q)=2 leaves (r)=8 near a leaf (s)=6 far from the leaves (t)=4 n=21")},
		"21/2": {"done  solved", "", nil},
		"22/1": {"split lemma25 splice", "3, 3", func(_ *Story, step Step) (any, any) {
			return fmt.Sprint(links(step.Branches[0].After, trace.Added), links(step.Branches[1].After, trace.Added)), "[u y v z ≠] [u z v y ≠]"
		}},
		"lemma26/1": {"plan lemma26 matching", "", roles(map[trace.Role]int{trace.Matching: 10})},
	}
}

func TestEachCaseShowsWhatThePaperSays(t *testing.T) {
	unchecked := claims()
	eachCase(t, func(t *testing.T, name string, _ Case, s *Story) {
		want, claimed := unchecked[name]
		if !claimed {
			t.Fatal("nothing is claimed of this case")
		}
		delete(unchecked, name)
		var step Step
		for _, shown := range s.Steps {
			if fmt.Sprint(shown.Kind, " ", shown.Rule, " ", shown.Case) == want.step {
				step = shown
			}
		}
		if step.Kind == "" {
			t.Fatalf("no step is %q", want.step)
		}
		if want.drops != "" {
			checkDrops(t, step, must(factors.Parse(want.drops)))
		}
		if want.more != nil {
			if got, want := want.more(s, step); fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("got  %v\nwant %v", got, want)
			}
		}
	})
	for name := range unchecked {
		t.Errorf("the tour has no case %s", name)
	}
}

func checkDrops(t *testing.T, step Step, want factors.Vector) {
	t.Helper()
	var drops []float64
	for _, b := range step.Branches {
		if !b.Dead {
			drops = append(drops, b.Drop)
		}
	}
	if step.Kind == trace.Reduce {
		drops = []float64{step.State.Size - step.After.Size}
	}
	if !slices.EqualFunc(drops, want, func(got float64, want factors.Drop) bool { return math.Abs(got-want.At(measure.Epsilon)) < 1e-9 }) {
		t.Errorf("the drops are %v, want %v", drops, want)
	}
	// Lemma 7 tries only one of its branches, and Lemma 24 is paid for by its plan.
	if step.Kind != trace.Split || step.Rule == trace.Lemma7 || step.Rule == trace.Lemma24 {
		return
	}
	if factor := want.Factor(measure.Epsilon); math.Abs(step.Factor-factor) > 1e-9 || !measure.WithinLambda(factor) {
		t.Errorf("the work factor is %v, and %v is %v", step.Factor, want, factor)
	}
}
