package exercise

import (
	"slices"

	"tricolor/solver/problem"
)

// Entry describes a kind of task for someone who sets one.
type Entry struct {
	Kind  Kind   `json:"kind"`
	Title string `json:"title"`
	About string `json:"about"`
	// Drawings lists the problems whose drawings the task can be set on.
	Drawings []problem.Kind `json:"drawings"`
	Options  []Option       `json:"options"`
}

// Option is a setting of a kind of task.
type Option struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	// Choices has the default first. An option with none takes a short text,
	// such as Example, or may be left empty.
	Choices []Choice `json:"choices,omitempty"`
	Example string   `json:"example,omitempty"`
	// Only says when the option counts, if not always.
	Only Source `json:"only,omitempty"`
}

// Source is where a task's instance comes from.
type Source string

// The sources.
const (
	Generated Source = "generated"
	Drawn     Source = "drawn"
)

// Choice is a value of an Option.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// Catalog lists the kinds of task, in the order in which they are learned.
func Catalog() []Entry {
	var (
		all      = allProblems()
		withDots = []problem.Kind{problem.Vertex, problem.List, problem.CSP}
		graph    = Choice{"vertex", "Graph"}
		csp      = Choice{"csp", "CSP"}
		size     = Option{Name: "size", Label: "Size", Only: Generated, Choices: []Choice{{"small", "Small"}, {"medium", "Medium"}, {"large", "Large"}}}
		answer   = Option{Name: "answer", Label: "Has a solution", Only: Generated, Choices: []Choice{{"either", "Yes or no"}, {"yes", "Yes"}, {"no", "No"}}}
		atColor  = Option{Name: "at", Label: "At the color", Only: Drawn, Example: "a=R"}
	)
	problems := func(choices ...Choice) Option {
		return Option{Name: "problem", Label: "Problem", Only: Generated, Choices: choices}
	}
	return []Entry{
		{Color, "Color it", "Color it, or claim that it cannot be done and mark a part that shows so.", all, []Option{
			problems(graph, Choice{"list", "Graph with lists"}, csp, Choice{"edge", "Edges of a graph"}, Choice{"sat", "Formula"}), size, answer,
			{Name: "colors", Label: "Colors of a graph", Only: Generated, Choices: []Choice{{"3", "Three"}, {"2", "Two"}, {"4", "Four"}, {"5", "Five"}}},
			{Name: "proof", Label: "The marked part", Choices: []Choice{{"any", "May be any that shows it"}, {"minimal", "Must have nothing to spare"}}},
		}},
		{ColorsGo, "Which colors go?", "Predict which colors a step removes.", withDots, []Option{
			{Name: "step", Label: "Step", Choices: []Choice{
				{"use", "A color is taken"}, {"chain", "A chain of forced colors"}, {"lemma4", "Dominated colors (Lemma 4)"}, {"lemma6", "Impossible colors (Lemma 6)"},
			}}, size, atColor,
		}},
		{Lemma2, "Which constraints are added?", "Predict the constraints that Lemma 2 adds when a variable with two colors leaves.", withDots, []Option{
			size, {Name: "at", Label: "At the variable", Only: Drawn, Example: "a"},
		}},
		{Lift, "The way back", "Give colors to what the reductions took out.", withDots, []Option{problems(csp, graph), size}},
		{Drops, "How much smaller?", "Predict how much smaller each branch is.", withDots, []Option{
			{Name: "step", Label: "Branching", Choices: []Choice{{"guess", "Take a color or drop it"}, {"lemma9", "Dangling constraint (Lemma 9)"}}},
			{Name: "colors", Label: "Colors of a variable", Only: Generated, Choices: []Choice{{"3", "Three"}, {"4", "Three or four"}}}, atColor,
		}},
		{Factor, "Find the work factor", "Find the work factor of a branching from its drops.", withDots, []Option{
			{Name: "branches", Label: "Branches", Only: Generated, Choices: []Choice{{"2", "Two"}, {"3", "Three"}, {"4", "Four"}}},
			{Name: "drops", Label: "Or these drops", Only: Generated, Example: "2, 3"}, atColor,
		}},
		{Algorithm, "Be the algorithm", "Pick each rule and its place, choose branches, back up and lift.", all, []Option{
			problems(csp, graph), size, answer,
			{Name: "rules", Label: "Rules", Choices: []Choice{{"all", "All of the paper’s"}, {"basic", "One color, two colors, and guessing"}}},
			{Name: "free", Label: "Free steps", Choices: []Choice{{"hand", "One by one"}, {"button", "A button takes them all"}}},
		}},
		{Build, "Build one", "Build an instance with stated properties, from a blank page or from a drawing.", []problem.Kind{problem.Vertex, problem.Edge, problem.CSP}, []Option{
			{Name: "goal", Label: "Properties", Choices: []Choice{
				{"any", "Picked by the seed"},
				{"odd", "No triangle, and needs three colors"},
				{"unique", "Only one 3-coloring"},
				{"no-k4", "No four vertices all joined, and not 3-colorable"},
				{"no-triangle", "No triangle, and not 3-colorable"},
				{"edges", "Degree at most three, and edges not 3-colorable"},
				{"csp-unsolvable", "A CSP with few constraints and no solution"},
				{"csp-reduced", "A CSP on which no free reduction fits"},
			}},
		}},
	}
}

func allProblems() []problem.Kind {
	return []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}
}

// Entry describes the kind. It is the zero Entry if there is no such kind.
func (k Kind) Entry() Entry {
	if k == Pick || k == Number {
		return Entry{Kind: k, Title: "Question", Drawings: allProblems()}
	}
	for _, e := range Catalog() {
		if e.Kind == k {
			return e
		}
	}
	return Entry{}
}

func (e Entry) option(name string) (Option, bool) {
	if i := slices.IndexFunc(e.Options, func(o Option) bool { return o.Name == name }); i >= 0 {
		return e.Options[i], true
	}
	return Option{}, false
}

func (o Option) allows(value string) bool {
	const maxText = 200
	if value == "" || len(o.Choices) == 0 {
		return len(value) <= maxText
	}
	return slices.ContainsFunc(o.Choices, func(c Choice) bool { return c.Value == value })
}
