package tour

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// check returns what a step shows of something, and what it should.
type check = func(s *Story, step Step) (got, want any)

func costsLambda(_ *Story, step Step) (got, want any) {
	return math.Abs(step.Factor-measure.Lambda) < 1e-9, true
}

func chooses(texts ...string) check {
	return func(_ *Story, step Step) (any, any) {
		var got []string
		for _, b := range step.Branches {
			got = append(got, b.Text)
		}
		return got, texts
	}
}

func takes(pairs string) check {
	return func(_ *Story, step Step) (any, any) { return used(step.State), pairs }
}

func leaves(name, want string) check {
	return func(_ *Story, step Step) (any, any) { return colors(step.After, name), want }
}

// facts checks a step's first few facts.
func facts(want string) check {
	return func(_ *Story, step Step) (any, any) {
		got := factText(step) + " "
		return got[:min(len(got), len(want)+1)], want + " "
	}
}

func roles(want map[trace.Role]int) check {
	return func(_ *Story, step Step) (any, any) {
		all, got := map[trace.Role]int{}, map[trace.Role]int{}
		for _, n := range step.State.Nodes {
			all[n.Role]++
		}
		for _, l := range step.State.Links {
			all[l.Role]++
		}
		for role := range want {
			got[role] = all[role]
		}
		return got, want
	}
}

func factText(step Step) string {
	var words []string
	for _, f := range step.Facts {
		words = append(words, fmt.Sprintf("%s=%.6g", f.Name, f.Value))
	}
	return strings.Join(words, " ")
}

func end(step Step) *trace.State {
	if step.After != nil {
		return step.After
	}
	return step.State
}

func gone(step Step) (names []string) {
	for _, n := range step.State.Nodes {
		if colors(step.After, n.Name) == "" {
			names = append(names, n.Name)
		}
	}
	return names
}

// colors spells a variable's colors in alphabetical order.
func colors(s *trace.State, name string) string {
	var letters []string
	for _, n := range s.Nodes {
		for _, d := range n.Dots {
			if n.Name == name {
				letters = append(letters, d.Name)
			}
		}
	}
	slices.Sort(letters)
	return strings.Join(letters, "")
}

func used(s *trace.State) string {
	var pairs []string
	for _, n := range s.Nodes {
		for _, d := range n.Dots {
			if d.Mark == trace.Used {
				pairs = append(pairs, n.Name+"="+d.Name)
			}
		}
	}
	return strings.Join(pairs, " ")
}

// links lists in order the links that have a mark, by the names of their ends.
func links(s *trace.State, mark trace.Mark) (list []string) {
	names := map[trace.End]string{}
	for _, n := range s.Nodes {
		names[trace.End{Node: n.ID}] = n.Name
		for _, d := range n.Dots {
			names[trace.End{Node: n.ID, Dot: d.ID}] = n.Name + "." + d.Name
		}
	}
	for _, l := range s.Links {
		switch a, b := names[l.From], names[l.To]; {
		case l.Mark != mark:
		case l.Role == trace.Differ:
			list = append(list, "≠")
		default:
			list = append(list, min(a, b)+" "+max(a, b))
		}
	}
	slices.Sort(list)
	return list
}

// sourceLabels gives the flow and capacity at claws A, B and C, if s is a network.
func sourceLabels(s *trace.State) (text string) {
	for _, claw := range []string{"A", "B", "C"} {
		id := s.Nodes[slices.IndexFunc(s.Nodes, func(n trace.Node) bool { return n.Name == claw })].ID
		for _, l := range s.Links {
			if l.To.Node == id && l.Label != "" {
				text += ": " + l.Label
			}
		}
	}
	return text
}

// solutions counts by brute force the solutions that start with the given values.
func solutions(in *problem.Instance, values []string) (count int) {
	if len(values) == len(in.Names) {
		if in.Check(values) == nil {
			return 1
		}
		return 0
	}
	for _, color := range in.Colors(len(values)) {
		count += solutions(in, append(values, color))
	}
	return count
}
