package lessons

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"tricolor/solver"
	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/web/internal/factors"
	"tricolor/web/internal/protocol"
)

// pages returns the course's pages by the names that stored progress has for them.
func pages(t *testing.T) map[string]protocol.LessonPage {
	t.Helper()
	course, err := Course(struct{}{})
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]protocol.LessonPage{}
	for _, lesson := range course {
		if last := lesson.Pages[len(lesson.Pages)-1]; last.Task == nil || last.Task.Quiz == nil {
			t.Errorf("%s does not end in a question", lesson.ID)
		}
		for _, page := range lesson.Pages {
			name := lesson.ID + "/" + page.ID
			if _, taken := all[name]; taken {
				t.Errorf("two pages are named %s", name)
			}
			all[name] = page
		}
	}
	return all
}

func TestWrittenAnswersAreRight(t *testing.T) {
	const stepsInADay = 24 * 3600 * 1e9
	hubs, clumps := factors.Crowd{LeafEdges: 2, OnwardEdges: 3, TreeSize: 4}.PerLeaf()
	all := pages(t)
	for name, want := range map[string]float64{
		"by-hand/question": math.Floor(math.Log(stepsInADay) / math.Log(factors.Compute().Vertex)),
		"guess/tries":      math.Round(math.Pow(measure.Factor(2, 2), 20)),
		"forests/question": float64(hubs) / float64(clumps),
	} {
		if got := all[name].Task.Quiz.Value; got != want {
			t.Errorf("%s has the answer %v, want %v", name, got, want)
		}
	}
	// The answers that name picks are right just if no color of v goes with them.
	stuck := all["two-colors/stuck"].Task
	for _, answer := range stuck.Quiz.Answers {
		w, y := answer.Text[2:3], answer.Text[len(answer.Text)-1:]
		if free := stuck.Drawing.Check([]string{w, "R", y}) == nil || stuck.Drawing.Check([]string{w, "G", y}) == nil; free == answer.Right {
			t.Errorf("“%s” is marked %v", answer.Text, answer.Right)
		}
	}
}

func TestTheBranchingLessonsDrawingsDoAsItSays(t *testing.T) {
	all := pages(t)
	if err := all["branching/question"].Task.Drawing.Check([]string{"G", "B", "R"}); err != nil {
		t.Errorf("v=G, w=B and x=R is called a solution: %v", err)
	}
	search := all["branching/algorithm"].Task.Drawing
	for color, want := range map[string]problem.Status{"B": problem.Unsolvable, "R": problem.Solved} {
		search.Pins = map[int]string{slices.Index(search.Names, "c"): color}
		if result, err := solver.Solve(t.Context(), search, solver.Options{}); err != nil || result.Status != want {
			t.Errorf("c=%s gives %+v, %v, want %s", color, result, err, want)
		}
	}
}

// Every number with four decimals or more in a lesson is one that the code computes.
func TestWrittenConstantsAreComputed(t *testing.T) {
	c := factors.Compute()
	constants := []float64{c.CSP, c.Vertex, math.Sqrt2, factors.Costs(c.CSP)[4], measure.Factor(2, 3), measure.Factor(3, 3)}
	for name, page := range pages(t) {
		texts := slices.Concat(page.Prose, page.After)
		if page.Task != nil && page.Task.Quiz != nil {
			for _, answer := range page.Task.Quiz.Answers {
				texts = append(texts, answer.Why)
			}
		}
		for _, match := range regexp.MustCompile(`(?:λ\((\d), (\d)\) = )?(1\.\d{4,})`).FindAllStringSubmatch(strings.Join(texts, " "), -1) {
			candidates := constants
			if match[1] != "" {
				candidates = []float64{measure.Factor(float64(match[1][0]-'0'), float64(match[2][0]-'0'))}
			}
			if !slices.ContainsFunc(candidates, func(x float64) bool { return strconv.FormatFloat(x, 'f', len(match[3])-2, 64) == match[3] }) {
				t.Errorf("%s says %s", name, match[0])
			}
		}
	}
}

func TestBadPagesAreNamed(t *testing.T) {
	for page, want := range map[string]string{
		`"prse": []`:  "unknown field",
		`"prose": []`: "page “p”: a page has a figure",
		`"figure": {"id": "4"}, "explore": {"kind": "tree"}`: "a page has a figure",
		`"figure": {"id": "4"}, "more": ["23"]`:              "no page “23”",
		`"figure": {"id": "4"}, "drawing": {}`:               "needs a task",
		`"task": {"kind": "color"}`:                          "no version",
	} {
		_, err := read(fstest.MapFS{"1.json": {Data: []byte(`{"pages": [{"id": "p", ` + page + `}]}`)}})
		if err == nil || !strings.HasPrefix(err.Error(), "1.json: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", page, err, want)
		}
	}
}

// opened returns the open pipes as bits, and whether they keep to the capacities.
func opened(net protocol.Network) (set uint, valid bool) {
	room, taken := slices.Clone(net.Room), make([]int, net.Vertices)
	for i, pipe := range net.Pipes {
		if pipe.Open {
			set |= 1 << i
			room[pipe.Tree]--
			taken[pipe.Vertex]++
		}
	}
	return set, slices.Min(room) >= 0 && slices.Max(taken) <= 1
}

func TestAugmentAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 100 {
		net := protocol.Network{Room: []int{rng.IntN(3), 1 + rng.IntN(2), 2}, Vertices: 5, Pipes: make([]protocol.Pipe, 8)}
		for i := range net.Pipes {
			net.Pipes[i] = protocol.Pipe{Tree: rng.IntN(3), Vertex: rng.IntN(5)}
		}
		var flows []protocol.Network
		most := 0
		for set := range uint(1) << len(net.Pipes) {
			net.Pipes = slices.Clone(net.Pipes)
			for i := range net.Pipes {
				net.Pipes[i].Open = set>>i&1 == 1
			}
			if _, valid := opened(net); valid {
				flows, most = append(flows, net), max(most, bits.OnesCount(set))
			}
		}
		for _, flow := range flows {
			before, _ := opened(flow)
			flow, err := Augment(flow)
			after, valid := opened(flow)
			if err != nil || !valid || bits.OnesCount(after) != min(bits.OnesCount(before)+1, most) {
				t.Fatalf("the pipes %b became %+v, %v, and the maximum is %d", before, flow, err, most)
			}
		}
	}
}
