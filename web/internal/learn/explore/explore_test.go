package explore

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tricolor/solver/measure"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// sweep sets the sliders of an explorable in every way.
func sweep(t *testing.T, kind string, each func(values []int, view View)) {
	t.Helper()
	e, err := New(protocol.Explorable{Kind: kind}, nil)
	if err != nil {
		t.Fatal(err)
	}
	sliders := e.View().Sliders
	var set func(values []int)
	set = func(values []int) {
		if len(values) == len(sliders) {
			each(values, e.View())
			return
		}
		for s, value := sliders[len(values)], sliders[len(values)].Min; value <= s.Max; value++ {
			e.Handle(shell.Input{Name: s.Input, Value: strconv.Itoa(value)})
			set(append(values, value))
		}
	}
	set(nil)
}

func TestTheWorstMixIsThePapers(t *testing.T) {
	var reached []string
	sweep(t, "mix", func(values []int, view View) {
		if view.Result > "Cost per vertex: 1.32890" {
			t.Errorf("%v gives %s", values, view.Result)
		}
		for _, label := range view.Diagram.Labels {
			if view.Reached && label.Class == "start strong" {
				reached = append(reached, label.Text)
			}
		}
	})
	if want := []string{"0", "3", "6", "12", "28"}; !slices.Equal(reached, want) {
		t.Errorf("the goal is reached at %v, want %v", reached, want)
	}
}

func TestTheLargestCrowdIsTwentyThirds(t *testing.T) {
	sweep(t, "crowd", func(values []int, view View) {
		leaf, onward, size := values[0], values[1], values[2]
		perLeaf := float64(leaf) + float64(leaf*onward*size)/float64(size+2)
		if !strings.Contains(view.Result, " "+strings.TrimSuffix(fixed(perLeaf, 2), ".00")+" per leaf") {
			t.Errorf("%v gives %s, want %v", values, view.Result, perLeaf)
		}
		if view.Fault != (leaf > 2 || onward > 3 || size > 7) || !view.Fault && view.Reached != strings.Contains(view.Result, "= 20/3") {
			t.Errorf("%v gives %s, with fault %v and reached %v", values, view.Result, view.Fault, view.Reached)
		}
	})
}

func TestTheTreeHasTheLeavesThatItCounts(t *testing.T) {
	sweep(t, "tree", func(values []int, view View) {
		var count func(size int) int
		count = func(size int) int {
			if size < values[0] || size < values[1] {
				return 1
			}
			return count(size-values[0]) + count(size-values[1])
		}
		leaves, drawn := count(values[2]), -1 // the root is a circle too
		for _, shape := range view.Diagram.Shapes {
			drawn += strings.Count(shape.Path, "a") / 2
		}
		if !strings.HasSuffix(view.Result, "= "+shell.Whole(leaves)+" leaves") || leaves < 200 && drawn != leaves {
			t.Errorf("%v gives %s and draws %d, want %d", values, view.Result, drawn, leaves)
		}
		if factor := fixed(measure.Factor(float64(values[0]), float64(values[1])), 4); !strings.HasSuffix(view.Remark, factor+".") {
			t.Errorf("%v says %q, want %s", values, view.Remark, factor)
		}
	})
}

func TestEachPairOfDropsHasOneBestGuess(t *testing.T) {
	best := map[string][]int{}
	sweep(t, "shares", func(values []int, view View) {
		if drops := fmt.Sprint(values[1:]); view.Reached {
			best[drops] = append(best[drops], values[0])
		}
	})
	for drops, want := range map[string]int{"[2 3]": 132, "[1 1]": 200, "[1 2]": 162, "[4 1]": 138, "[5 5]": 115} {
		if !slices.Equal(best[drops], []int{want}) {
			t.Errorf("the drops %s are solved by %v, want %d", drops, best[drops], want)
		}
	}
}

func TestSlidersKeepToTheirRange(t *testing.T) {
	for _, kind := range []string{"growth", "tree", "shares", "star", "crowd", "mix"} {
		e, _ := New(protocol.Explorable{Kind: kind}, nil)
		for _, value := range []string{"-9", "", "x", "999999"} {
			for _, s := range e.View().Sliders {
				e.Handle(shell.Input{Name: s.Input, Value: value})
			}
			view := e.View()
			data, err := json.Marshal(view)
			if err != nil || strings.Contains(string(data), "NaN") || slices.ContainsFunc(view.Sliders, func(s Slider) bool { return s.Value < s.Min || s.Value > s.Max }) {
				t.Errorf("%s at %q: %v, %v", kind, value, view.Sliders, err)
			}
		}
	}
}
