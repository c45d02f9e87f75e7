package judge

import (
	"fmt"
	"slices"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// goal is what is to be built.
type goal struct {
	kind       problem.Kind
	properties []property
	// start is the number of vertices on the page at first.
	start int
	ideas []string
	// example has all the properties.
	example *sketch
}

// property is tested on a graph without loops or parallel edges, or on a binary CSP.
type property struct {
	text string
	// test returns nil if the instance has the property.
	test func(*problem.Instance) *flaw
}

// flaw shows that an instance lacks a property.
type flaw struct {
	text  string
	marks render.Marks
}

func chooseGoal(task exercise.Task) (goal, error) {
	r, name, in := generate.NewRandom(task.Seed), task.Option("goal"), task.Drawing
	if name == "any" {
		names := []string{"odd", "unique", "no-k4", "edges"}
		if in != nil {
			names = map[problem.Kind][]string{problem.Vertex: names[:3], problem.Edge: names[3:], problem.CSP: {"csp-unsolvable", "csp-reduced"}}[in.Kind]
		}
		name = names[r.Below(len(names))]
	}
	g := newGoal(name, func(least int) int {
		if in != nil {
			return max(least, min(len(in.Names), maxVariables))
		}
		return least + r.Below(3)
	})
	if in != nil && in.Kind.IsGraph() != g.kind.IsGraph() {
		return goal{}, fmt.Errorf("those properties are not about a drawing of the %s problem", in.Kind)
	}
	return g, nil
}

// newGoal takes a function that picks a number of vertices, no less than it is given.
func newGoal(name string, size func(least int) int) goal {
	cycle := func(n int) (edges []link) {
		for v := range n {
			edges = append(edges, newLink(v, (v+1)%n))
		}
		return edges
	}
	tail := func(edges []link, from, n int) []link {
		for v := from; v < n; v++ {
			edges = append(edges, link{v - 1, v})
		}
		return edges
	}
	var g goal
	var n int
	var edges []link
	switch g.kind = problem.Vertex; name {
	case "odd":
		n = size(6)
		g.properties = []property{exactly(n, "vertices"), inOnePiece, noClique(3), needsThree, colorable}
		g.ideas = []string{"Two colors must take turns along a path.", "What happens when a cycle has an odd length?"}
		edges = tail(cycle(5), 5, n)
	case "unique":
		n = size(5)
		g.properties = []property{exactly(n, "vertices"), colorable, unique}
		g.ideas = []string{"A triangle has only one coloring, apart from the names of the colors.", "A vertex that is joined to both ends of an edge has no choice."}
		for v := 2; v < n; v++ {
			edges = append(edges, link{0, v})
		}
		edges = tail(edges, 1, n)
	case "no-k4":
		n = size(6)
		g.properties = []property{exactly(n, "vertices"), inOnePiece, noClique(4), unsolvable("It cannot be colored with three colors.")}
		g.ideas = []string{"A vertex leaves only two colors for its neighbors.", "An odd cycle needs three colors. Join one vertex to all of it."}
		edges = tail(append(cycle(5), link{0, 5}, link{1, 5}, link{2, 5}, link{3, 5}), 5, n)
	case "no-triangle":
		n = 11
		g.properties = []property{noClique(3), unsolvable("It cannot be colored with three colors.")}
		g.ideas = []string{"It takes at least 11 vertices. Begin with a cycle of five.", "Give each of the five a twin with the same two neighbors. Then join one more vertex to all the twins."}
		edges = cycle(5)
		for v := range 5 {
			edges = append(edges, link{(v + 1) % 5, v + 5}, link{(v + 4) % 5, v + 5}, link{v + 5, 10})
		}
	case "edges":
		n, g.kind = size(5), problem.Edge
		g.properties = []property{exactly(n, "vertices"), inOnePiece, fewNeighbors, unsolvable("Its edges cannot be colored with three colors.")}
		g.ideas = []string{"Among five vertices, one color fits on two edges at most.", "So five vertices with seven edges are too many for three colors."}
		edges = tail(append(cycle(5), link{0, 2}, link{1, 3}), 5, n)
	case "csp-unsolvable":
		n, g.kind = 4, problem.CSP
		g.properties = []property{fewConstraints, noFan, unsolvable("It has no solution.")}
		g.ideas = []string{"A graph is a CSP, with three constraints for each edge.", "Which small graph cannot be colored with three colors?"}
		edges = append(cycle(4), link{0, 2}, link{1, 3})
	case "csp-reduced":
		n, g.kind = size(3), problem.CSP
		g.properties = []property{exactly(n, "variables"), reduced}
		g.ideas = []string{"Every color needs a constraint, and one that the other colors of its variable lack.", "Try a cycle of variables, in which neighbors must differ."}
		edges = cycle(n)
	}
	g.start, g.example = n, exampleOf(g.kind, n, edges)
	if name == "no-triangle" {
		g.start, g.example.places = 5, append(generate.Ring(5), append(each(generate.Ring(5), func(p problem.Point) problem.Point {
			return problem.Point{X: 0.55 * p.X, Y: 0.55 * p.Y}
		}), problem.Point{})...)
	}
	return g
}

// exampleOf draws a graph on a circle, or the CSP of its coloring.
func exampleOf(kind problem.Kind, n int, edges []link) *sketch {
	s := &sketch{kind: kind, places: generate.Ring(n), links: set[link]{}}
	for _, e := range edges {
		for color := range s.width() {
			s.links[newLink(e[0]*s.width()+color, e[1]*s.width()+color)] = true
		}
	}
	return s
}

func exactly(n int, many string) property {
	return property{fmt.Sprintf("It has exactly %d %s.", n, many), func(in *problem.Instance) *flaw {
		if len(in.Names) == n {
			return nil
		}
		return &flaw{text: fmt.Sprintf("The number of %s is %d, and not %d.", many, len(in.Names), n)}
	}}
}

// among names some vertices and the edges between them.
func among(in *problem.Instance, vertices []int) []trace.Ref {
	refs := each(vertices, trace.VertexRef)
	for i, e := range in.Edges {
		if slices.Contains(vertices, e[0]) && slices.Contains(vertices, e[1]) {
			refs = append(refs, trace.EdgeRef(i))
		}
	}
	return refs
}

func namesOf(in *problem.Instance, vertices []int) string {
	return listed(each(vertices, func(v int) string { return in.Names[v] }))
}

var inOnePiece = property{"It is in one piece.", func(in *problem.Instance) *flaw {
	reached := []int{0}
	for i := 0; i < len(reached) && len(in.Names) > 0; i++ {
		reached = append(reached, slices.DeleteFunc(document.Neighbors(in, reached[i]), func(w int) bool { return slices.Contains(reached, w) })...)
	}
	if len(reached) >= len(in.Names) {
		return nil
	}
	return &flaw{"No edge leads from the lit part to the rest.", render.Marks{Highlight: among(in, reached)}}
}}

func noClique(size int) property {
	var grow func(in *problem.Instance, clique, open []int) []int
	grow = func(in *problem.Instance, clique, open []int) []int {
		if len(clique) == size {
			return clique
		}
		for i, v := range open {
			neighbors := document.Neighbors(in, v)
			next := slices.DeleteFunc(slices.Clone(open[i+1:]), func(w int) bool { return !slices.Contains(neighbors, w) })
			if found := grow(in, append(slices.Clip(clique), v), next); found != nil {
				return found
			}
		}
		return nil
	}
	return property{map[int]string{3: "It has no triangle.", 4: "No four vertices are all joined to each other."}[size], func(in *problem.Instance) *flaw {
		all := make([]int, len(in.Names))
		for v := range all {
			all[v] = v
		}
		if clique := grow(in, nil, all); clique != nil {
			return &flaw{"The vertices " + namesOf(in, clique) + " are all joined to each other.", render.Marks{Conflicts: among(in, clique)}}
		}
		return nil
	}}
}

func unsolvable(text string) property {
	return property{text, func(in *problem.Instance) *flaw {
		if result := solve(in); result.Status != problem.Unsolvable {
			return &flaw{"It has a solution, and the picture shows one.", render.Marks{Values: result.Values}}
		}
		return nil
	}}
}

var colorable = property{"It can be colored with three colors.", func(in *problem.Instance) *flaw {
	if solvable(in) {
		return nil
	}
	core, _ := (&colorGame{coloring: newColoring(in, nil)}).core() // without it, nothing is lit
	return &flaw{"The lit part cannot be colored with three colors.", render.Marks{Highlight: among(in, core)}}
}}

var needsThree = property{"It cannot be colored with two colors.", func(in *problem.Instance) *flaw {
	two := *in
	two.Kind, two.Lists = problem.List, slices.Repeat([][]string{problem.RGB()[:2]}, len(in.Names))
	if result := solve(&two); result.Status == problem.Solved {
		return &flaw{"Two colors are enough, as the picture shows.", render.Marks{Values: result.Values}}
	}
	return nil
}}

// unique holds if any two vertices have the same color in every coloring, or in none.
var unique = property{"It has only one such coloring, apart from swapping the colors’ names.", func(in *problem.Instance) *flaw {
	for v := range in.Names {
		for w := range v {
			same := solve(pinned(in, map[int]string{v: "R", w: "R"}))
			if same.Status == problem.Solved && solvable(pinned(in, map[int]string{v: "R", w: "G"})) {
				return &flaw{
					"In this coloring, " + namesOf(in, []int{w, v}) + " have the same color. In another they differ.",
					render.Marks{Values: same.Values, Highlight: each([]int{w, v}, trace.VertexRef)},
				}
			}
		}
	}
	return nil
}}

var fewNeighbors = property{"No vertex has more than three edges.", func(in *problem.Instance) *flaw {
	for v, name := range in.Names {
		if n := len(document.Neighbors(in, v)); n > 3 {
			return &flaw{fmt.Sprintf("The vertex %s has %d edges.", name, n), render.Marks{Conflicts: []trace.Ref{trace.VertexRef(v)}}}
		}
	}
	return nil
}}

// crowded finds a color with more than so many constraints in one group.
func crowded(in *problem.Instance, most int, group func(other problem.Choice) int, text string) *flaw {
	seen := map[[3]int][]trace.Ref{}
	for i, c := range in.Constraints {
		for side, end := range c {
			key := [3]int{end.Var, end.Color, group(c[1-side])}
			if seen[key] = append(seen[key], trace.ConstraintRef(i)); len(seen[key]) > most {
				return &flaw{"The color " + in.Names[end.Var] + "=" + in.Colors(end.Var)[end.Color] + text, render.Marks{Conflicts: seen[key]}}
			}
		}
	}
	return nil
}

var fewConstraints = property{"No color has more than three constraints.", func(in *problem.Instance) *flaw {
	return crowded(in, 3, func(problem.Choice) int { return 0 }, " has more than three constraints.")
}}

var noFan = property{"No color forbids two colors of one variable.", func(in *problem.Instance) *flaw {
	return crowded(in, 1, func(other problem.Choice) int { return other.Var }, " forbids two colors of one variable.")
}}

var reduced = property{"None of Lemmas 3 to 6 fits: no color is in a free pair, dominated, unconstrained or impossible.", func(in *problem.Instance) *flaw {
	t, err := newTable(in)
	if err != nil {
		return nil // the page is empty
	}
	m := t.start()
	match, fits := firstFree(m, rulebook)
	if !fits {
		return nil
	}
	_, detail := m.Explain(match)
	lit := each(match.At, func(dot int) trace.Ref { return look(m).variable(dot).ID })
	return &flaw{fmt.Sprintf("Lemma %d fits. %s", match.Rule.Lemma(), detail.Text), render.Marks{Highlight: lit}}
}}
