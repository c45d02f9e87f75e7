package judge_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/exercise/judge"
)

// These tests judge random answers again, from the definitions, by brute force.

var soak = flag.Int("soak", 1, "try so many times as many instances")

func task(kind exercise.Kind, drawing *problem.Instance, options ...string) exercise.Task {
	t := exercise.Task{Version: 1, Kind: kind, Drawing: drawing, Options: map[string]string{}}
	for i := 0; i < len(options); i += 2 {
		t.Options[options[i]] = options[i+1]
	}
	return t
}

// parse reads a graph such as "a-b b-c".
func parse(t *testing.T, edges string) *problem.Instance {
	t.Helper()
	in := &problem.Instance{Kind: problem.Vertex}
	for edge := range strings.FieldsSeq(edges) {
		var e [2]int
		for i, name := range strings.Split(edge, "-") {
			if !slices.Contains(in.Names, name) {
				in.Names = append(in.Names, name)
			}
			e[i] = slices.Index(in.Names, name)
		}
		in.Edges = append(in.Edges, e)
	}
	return in
}

func randomInstance(rng *rand.Rand, kind problem.Kind, n int) *problem.Instance {
	in := &problem.Instance{Kind: kind}
	for v := range n {
		in.Names = append(in.Names, string(rune('a'+v)))
		if kind == problem.List || kind == problem.CSP {
			in.Lists = append(in.Lists, []string{"R", "G", "B", "Y"}[:[]int{2, 2, 3, 3, 3, 4}[rng.IntN(6)]])
		}
	}
	density := 0.3 + 0.6*rng.Float64()
	for v := range n {
		for w := range v {
			switch {
			case rng.Float64() > density:
			case kind == problem.SAT:
				sign := func(v int) int { return (v + 1) * (1 - 2*rng.IntN(2)) }
				in.Clauses = append(in.Clauses, []int{sign(v), sign(w), sign(rng.IntN(n))}[:2+rng.IntN(8)/7], []int{sign(v), sign(w)})
			case kind == problem.CSP:
				for range 1 + rng.IntN(4) {
					in.Constraints = append(in.Constraints, []problem.Choice{{Var: v, Color: rng.IntN(len(in.Lists[v]))}, {Var: w, Color: rng.IntN(len(in.Lists[w]))}})
				}
			case kind != problem.Edge || len(in.Edges) < 7:
				in.Edges = append(in.Edges, [2]int{w, v})
			}
		}
	}
	return in
}

// solutions counts the ways to color some items with no conflict among them.
func solutions(in *problem.Instance, items []int, values []string, most int) (found int) {
	if len(in.Conflicts(values)) > 0 {
		return 0
	}
	if len(items) == 0 {
		return 1
	}
	for _, color := range in.Colors(items[0]) {
		if values[items[0]] = color; found < most {
			found += solutions(in, items[1:], values, most-found)
		}
	}
	values[items[0]] = ""
	return found
}

func hasSolution(in *problem.Instance, items []int) bool {
	return solutions(in, items, make([]string, in.Items()), 1) > 0
}

func upTo(n int) (all []int) {
	for i := range n {
		all = append(all, i)
	}
	return all
}

func move(op byte, args ...int) exercise.Move { return exercise.Move{Op: op, Args: args} }

// tally checks verdicts, and at the end that both kinds came up.
type tally struct {
	t            *testing.T
	right, wrong int
}

func newTally(t *testing.T) *tally {
	c := &tally{t: t}
	t.Cleanup(func() {
		if c.right < 5 || c.wrong < 5 {
			t.Errorf("only %d right and %d wrong answers were tried", c.right, c.wrong)
		}
	})
	return c
}

func (c *tally) expect(task exercise.Task, moves []exercise.Move, right bool) {
	c.t.Helper()
	if right {
		c.right++
	} else {
		c.wrong++
	}
	if v := grade(c.t, task, exercise.WorkOf(moves)); (v.Status == exercise.Right) != right || (v.Score == 1) != right {
		c.t.Fatalf("%s %v on %+v: %q is %+v", task.Kind, task.Options, task.Drawing, exercise.WorkOf(moves), v)
	}
}

var problems = []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}

func TestColoringsAndClaimsAgainstBruteForce(t *testing.T) {
	rng, colorings, claims, minimal := rand.New(rand.NewPCG(1, 1)), newTally(t), newTally(t), newTally(t)
	for i := range 400 * *soak {
		in := randomInstance(rng, problems[i%5], 4+rng.IntN(2))
		if in.Items() == 0 {
			continue
		}
		values, painted, marked, part := make([]string, in.Items()), []exercise.Move{}, []exercise.Move{move('X')}, []int{}
		for item := range values {
			c := rng.IntN(len(in.Colors(item)))
			values[item], painted = in.Colors(item)[c], append(painted, move('C', item, c+1))
			if rng.IntN(5) > 0 {
				marked, part = append(marked, move('M', item)), append(part, item)
			}
		}
		colorings.expect(task(exercise.Color, in), painted, in.Check(values) == nil)
		colorings.expect(task(exercise.Color, in), painted[1:], false)
		shows := !hasSolution(in, part)
		claims.expect(task(exercise.Color, in), marked, shows)
		spare := slices.ContainsFunc(upTo(len(part)), func(i int) bool { return !hasSolution(in, slices.Concat(part[:i], part[i+1:])) })
		minimal.expect(task(exercise.Color, in, "proof", "minimal"), marked, shows && !spare)
	}
}

// dots is a CSP by the numbers of its dots.
type dots struct {
	*problem.Instance
	// choice has an unused one first.
	choice []problem.Choice
}

func dotsOf(in *problem.Instance) dots {
	d := dots{in, []problem.Choice{{}}}
	for v := range in.Names {
		for c := range in.Colors(v) {
			d.choice = append(d.choice, problem.Choice{Var: v, Color: c})
		}
	}
	return d
}

func (d dots) all() []int { return upTo(len(d.choice))[1:] }

func (d dots) where(test func(int) bool) []int {
	return slices.DeleteFunc(d.all(), func(p int) bool { return !test(p) })
}

func (d dots) of(v int) []int { return d.where(func(p int) bool { return d.choice[p].Var == v }) }

func (d dots) name(p int) string {
	return d.Names[d.choice[p].Var] + "=" + d.Colors(d.choice[p].Var)[d.choice[p].Color]
}

func (d dots) clash(p, q int) bool {
	return p != q && slices.ContainsFunc(d.Constraints, func(c []problem.Choice) bool {
		return slices.Contains(c, d.choice[p]) && slices.Contains(c, d.choice[q])
	})
}

func every(list []int, test func(int) bool) bool {
	return !slices.ContainsFunc(list, func(x int) bool { return !test(x) })
}

// chain takes a color, and then each that is the last of its variable.
func (d dots) chain(p int) (gone []int, dead bool) {
	taken := []int{p}
	for i := 0; i < len(taken); i++ {
		gone = d.where(func(q int) bool { return slices.ContainsFunc(taken, func(p int) bool { return d.clash(p, q) }) })
		for v := range d.Names {
			left := slices.DeleteFunc(d.of(v), func(q int) bool { return slices.Contains(gone, q) })
			if dead = dead || len(left) == 0 || slices.Contains(gone, p); len(left) == 1 && v != d.choice[p].Var && !slices.Contains(taken, left[0]) {
				taken = append(taken, left[0])
			}
		}
	}
	return slices.DeleteFunc(gone, func(q int) bool { return d.choice[q].Var == d.choice[p].Var }), dead
}

func marks(list []int) (moves []exercise.Move) {
	for _, p := range list {
		moves = append(moves, move('M', p))
	}
	return moves
}

func TestColorsThatGoAgainstTheDefinitions(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	tallies := map[string]*tally{"use": newTally(t), "chain": newTally(t), "lemma4": newTally(t), "lemma6": newTally(t)}
	for range 80 * *soak {
		d := dotsOf(randomInstance(rng, problem.CSP, 4))
		p := 1 + rng.IntN(len(d.all()))
		chain, dead := d.chain(p)
		if dead {
			chain = nil
		}
		for step, gone := range map[string][]int{
			"use": d.where(func(q int) bool { return d.clash(p, q) }), "chain": chain,
			"lemma4": d.where(func(q int) bool {
				return slices.ContainsFunc(d.of(d.choice[q].Var), func(better int) bool {
					return better != q && every(d.all(), func(x int) bool { return !d.clash(better, x) || d.clash(q, x) })
				})
			}),
			"lemma6": d.where(func(q int) bool {
				return slices.ContainsFunc(upTo(len(d.Names)), func(v int) bool { return every(d.of(v), func(x int) bool { return d.clash(q, x) }) })
			}),
		} {
			asked := task(exercise.ColorsGo, d.Instance, "step", step, "at", d.name(p))
			if err := judge.Check(asked); (err == nil) != (len(gone) > 0) {
				t.Fatalf("%v on %+v: %v go, and the judge says %v", asked.Options, d.Instance, gone, err)
			} else if err != nil {
				continue
			}
			tallies[step].expect(asked, marks(gone), true)
			for _, q := range d.where(func(q int) bool { return d.choice[q].Var != d.choice[p].Var }) {
				tallies[step].expect(asked, marks(append(slices.Clone(gone), q)), false)
			}
		}
	}
}

func TestLemma2AgainstWhatItMustPreserve(t *testing.T) {
	rng, c := rand.New(rand.NewPCG(3, 3)), newTally(t)
	for range 150 * *soak {
		d := dotsOf(randomInstance(rng, problem.CSP, 4))
		asked := task(exercise.Lemma2, d.Instance, "at", "a")
		if len(d.of(0)) != 2 || judge.Check(asked) != nil {
			continue
		}
		blocks := func(p, q int) bool { return every(d.of(0), func(x int) bool { return d.clash(x, p) || d.clash(x, q) }) }
		var answer, changes, harmless []exercise.Move
		for _, p := range d.all()[2:] {
			if changes = append(changes, move('M', p)); blocks(p, p) {
				answer = append(answer, move('M', p))
			}
			for _, q := range d.where(func(q int) bool { return d.choice[q].Var > d.choice[p].Var && !d.clash(p, q) }) {
				if blocks(p, p) || blocks(q, q) {
					harmless = append(harmless, move('J', q, p))
				} else if changes = append(changes, move('J', q, p)); blocks(p, q) {
					answer = append(answer, move('J', p, q))
				}
			}
		}
		c.expect(asked, answer, true)
		c.expect(asked, slices.Concat(answer, harmless), true)
		for _, change := range changes {
			c.expect(asked, append(slices.Clone(answer), change), false)
		}
	}
}

func number(field int, x float64) exercise.Move { return move('F', field, 2*int(math.Round(x*1e4))) }

func TestDropsAndFactorsAgainstCounting(t *testing.T) {
	rng, drops, factors := rand.New(rand.NewPCG(4, 4)), newTally(t), newTally(t)
	for range 100 * *soak {
		d := dotsOf(randomInstance(rng, problem.CSP, 5))
		p := 1 + rng.IntN(len(d.all()))
		size := func(gone func(int) bool) (sum float64) {
			for v := range d.Names {
				sum += map[int]float64{3: 1, 4: 1.9045}[len(slices.DeleteFunc(d.of(v), gone))]
			}
			return sum
		}
		whole := size(func(int) bool { return false })
		used := whole - size(func(q int) bool { return d.clash(p, q) || d.choice[q].Var == d.choice[p].Var })
		dropped := whole - size(func(q int) bool { return q == p })
		asked := task(exercise.Drops, d.Instance, "at", d.name(p))
		if judge.Check(asked) != nil {
			continue
		}
		drops.expect(asked, []exercise.Move{number(0, used), number(1, dropped)}, true)
		drops.expect(asked, []exercise.Move{number(0, used+0.09), number(1, dropped)}, false)
		drops.expect(asked, []exercise.Move{number(0, used), number(1, dropped-0.09)}, false)

		// The leaves of a deep tree grow by the factor with each unit of size.
		a, b := 1+rng.IntN(4), 1+rng.IntN(6)
		for a > 1 && (a%2 == 0 && b%2 == 0 || b%a == 0) { // a common divisor would make it grow in jumps
			b++
		}
		leaves := slices.Repeat([]float64{1}, 12)
		for n := len(leaves); n < 900; n++ {
			leaves = append(leaves, leaves[n-a]+leaves[n-b])
		}
		growth, asked := leaves[899]/leaves[898], task(exercise.Factor, nil, "drops", fmt.Sprint(a, b))
		for off, right := range map[float64]bool{0: true, 0.009: true, -0.009: true, 0.011: false, -0.011: false} {
			factors.expect(asked, []exercise.Move{number(0, growth+off)}, right)
		}
	}
}

func TestEveryWayBackIsAcceptedAndNoOther(t *testing.T) {
	rng, c := rand.New(rand.NewPCG(5, 5)), newTally(t)
	for i := range 120 * *soak {
		asked := task(exercise.Lift, randomInstance(rng, []problem.Kind{problem.Vertex, problem.List, problem.CSP}[i%3], 5))
		if asked.Seed = uint64(i); judge.Check(asked) != nil {
			continue
		}
		in, given := asked.Drawing, play(t, exercise.Turn{Task: asked}).Picture.Marks.Values
		back := slices.DeleteFunc(upTo(len(given)), func(v int) bool { return given[v] != "" })
		if len(back) == 0 || solutions(in, back, slices.Clone(given), 1) == 0 {
			t.Fatalf("%+v has no way back from %q", in, given)
		}
		for range 4 {
			var moves []exercise.Move
			for _, v := range back {
				color := rng.IntN(len(in.Colors(v)))
				given[v], moves = in.Colors(v)[color], append(moves, move('C', v, color+1))
			}
			c.expect(asked, moves, in.Check(given) == nil)
		}
	}
}

// A student who tries random rules at random places, and takes a hint when stuck,
// must come to the true answer.
func TestAnySearchByHandEndsInTheTrueAnswer(t *testing.T) {
	rng, used, ends := rand.New(rand.NewPCG(6, 6)), map[string]int{}, map[bool]int{}
	for i := range 30 * *soak {
		in := randomInstance(rng, problems[i%5], 4+rng.IntN(2))
		turn := exercise.Turn{Task: task(exercise.Algorithm, in), Hints: true, Feedback: true}
		if judge.Check(turn.Task) != nil {
			continue
		}
		sheet := play(t, turn)
		do := func(gestures ...exercise.Gesture) {
			for _, g := range gestures {
				turn.Work, turn.Tool, turn.Gesture = sheet.Work, sheet.Tool, &g
				sheet = play(t, turn)
			}
		}
		for sheet.Verdict.Status != exercise.Right {
			options := exercisetest.Options(turn.Task, sheet)
			switch {
			case len(sheet.Do) > 0:
				do(sheet.Do...)
			case sheet.Hint != "" || rng.IntN(8) == 0:
				do(exercise.Gesture{Control: exercise.Hint})
			default:
				do(options[rng.IntN(len(options))])
			}
			if sheet.Status == exercise.Wrong {
				used["refused"]++
			}
		}
		truth, found := hasSolution(in, upTo(in.Items())), strings.Contains(string(sheet.Brief), "L")
		if values := sheet.Picture.Marks.Values; found != truth || values != nil && in.Check(values) != nil {
			t.Fatalf("%+v: %q ends with %q and %q", in, sheet.Work, sheet.Feedback, values)
		}
		for _, n := range sheet.Trees[1].Nodes {
			found = found && !n.Solved
		}
		if found {
			t.Fatalf("%+v: the solver's tree has no solved leaf", in)
		}
		ends[truth]++
		used["backed up"] += strings.Count(string(sheet.Brief), "OB")
	}
	if ends[true] == 0 || ends[false] == 0 || used["refused"] == 0 || used["backed up"] == 0 {
		t.Errorf("too little was tried: %v, %v", ends, used)
	}
}

func TestAMoveThatDoesNotFitIsExplainedOnThePicture(t *testing.T) {
	triangle := task(exercise.Algorithm, parse(t, "a-b b-c c-a c-d"))
	for work, want := range map[exercise.Work]string{
		"1N0.2.1":                      "Lemma 2 needs a variable with exactly two colors. But a has 3 colors.",
		"1N0.5.1":                      "Lemma 5 needs a color with no constraint. Here a=R forbids b=R and c=R.",
		"1N0.j":                        "Here c=R forbids a=R and d=R, and no constraint joins those two.",
		"1Ne":                          "not a dead end yet",
		"1Nb":                          "no solution to lift",
		"1A0.7B0A2.2A2.5A2.bLLbL5Nb.2": "a=G is forbidden by b=G",
	} {
		sheet := play(t, exercise.Turn{Task: triangle, Work: work})
		lit := slices.ContainsFunc(sheet.Picture.State.Nodes, func(n trace.Node) bool {
			return slices.ContainsFunc(n.Dots, func(d trace.Dot) bool { return d.Mark != "" })
		})
		if !strings.Contains(sheet.Feedback, want) || !lit || sheet.Verdict.Misses != 1 {
			t.Errorf("%q gives %q, lit %v, want %q", work, sheet.Feedback, lit, want)
		}
	}
}

// builtGraph says whether a graph has the properties of a goal, its size aside.
func builtGraph(goal string, in *problem.Instance) bool {
	n := len(in.Names)
	near := make([]uint, n)
	for _, e := range in.Edges {
		near[e[0]], near[e[1]] = near[e[0]]|1<<e[1], near[e[1]]|1<<e[0]
	}
	connected, bipartite, largestClique, degree := true, false, 0, 0
	for set := uint(1); set < 1<<n-1; set++ {
		members := slices.DeleteFunc(upTo(n), func(v int) bool { return set>>v&1 == 0 })
		crossing := len(slices.DeleteFunc(slices.Clone(in.Edges), func(e [2]int) bool { return set>>e[0]&1 == set>>e[1]&1 }))
		connected, bipartite = connected && crossing > 0, bipartite || crossing == len(in.Edges)
		if every(members, func(v int) bool { return (near[v]|1<<v)&set == set }) {
			largestClique = max(largestClique, len(members))
		}
		if len(members) == 1 {
			degree = max(degree, crossing)
		}
	}
	colorings := solutions(in, upTo(n), make([]string, n), 7)
	switch goal {
	case "odd":
		return connected && largestClique < 3 && !bipartite && colorings > 0
	case "unique":
		return colorings == 6
	case "no-k4":
		return connected && largestClique < 4 && colorings == 0
	case "no-triangle":
		return largestClique < 3 && colorings == 0
	}
	edges, _ := in.As(problem.Edge)
	return connected && degree <= 3 && !hasSolution(edges, upTo(len(in.Edges)))
}

func TestBuiltGraphsAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	for _, goal := range []string{"odd", "unique", "no-k4", "no-triangle", "edges"} {
		asked, c := task(exercise.Build, nil, "goal", goal), newTally(t)
		example := exercisetest.Right(t, asked)
		moves, _ := example.Moves()
		n := len(play(t, exercise.Turn{Task: asked, Work: example}).Picture.Instance.Names)
		for i := range 24 * *soak {
			changed := slices.Clone(moves)
			for range i % 3 {
				order := rng.Perm(n)
				changed = append(changed, move('J', order[0], order[1]))
			}
			graph := *play(t, exercise.Turn{Task: asked, Work: exercise.WorkOf(changed)}).Picture.Instance
			graph.Kind = problem.Vertex
			c.expect(asked, changed, builtGraph(goal, &graph))
		}
		c.expect(asked, append(moves, move('V', 0, 0), move('J', 0, n), move('J', 1, n)), false)
	}
}
