package proofs

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/proof"
	"tricolor/solver/trace"
)

// words is how a kind of problem is spoken of.
type words struct{ item, items, color, solution, touches string }

func wordsFor(kind problem.Kind) words {
	return map[problem.Kind]words{
		problem.Vertex: {"a vertex", "vertices", "color", "coloring", "is next to"},
		problem.List:   {"a vertex", "vertices", "color", "coloring", "is next to"},
		problem.Edge:   {"an edge", "edges", "color", "coloring", "meets"},
		problem.CSP:    {"a variable", "variables", "color", "solution", ""},
		problem.SAT:    {"a variable", "variables", "value", "solution", ""},
	}[kind]
}

// Items returns the word for the things that a kind of problem colors.
func Items(kind problem.Kind) string { return wordsFor(kind).items }

func (k *knowledge) mention(item int) trace.Mention {
	if k.in.Kind == problem.Edge {
		return trace.Mention{Link: trace.EdgeRef(item)}
	}
	return trace.Mention{Node: trace.VertexRef(item)}
}

func (k *knowledge) name(item int) string { return k.mention(item).Tag(k.in.ItemName(item)) }

func (k *knowledge) color(c problem.Choice) string { return prose.Color(k.in.Colors(c.Var)[c.Color]) }

func (k *knowledge) colors(item int, colors []int) (names []string) {
	for _, color := range colors {
		names = append(names, k.color(problem.Choice{Var: item, Color: color}))
	}
	return names
}

// setting writes "a=R".
func (k *knowledge) setting(c problem.Choice) string {
	m := k.mention(c.Var)
	if m.Color = k.in.Colors(c.Var)[c.Color]; !k.in.Kind.IsGraph() {
		m.Dot = k.dot(c)
	}
	return m.Tag(k.in.ItemName(c.Var) + "=" + m.Color)
}

func (k *knowledge) settings(choices []problem.Choice) string {
	names := make([]string, len(choices))
	for i, c := range choices {
		names[i] = k.setting(c)
	}
	return prose.Join(names)
}

// reasons gives a sentence or more, after a space, on why colors are ruled out.
func (k *knowledge) reasons(item int, excluded []exclusion) (text string) {
	if len(excluded) == 0 {
		return ""
	}
	if k.in.Kind.IsGraph() {
		var by []problem.Choice
		for _, e := range excluded {
			by = append(by, e.by...)
		}
		return fmt.Sprintf(" It %s %s.", wordsFor(k.in.Kind).touches, k.settings(by))
	}
	for _, e := range excluded {
		color := k.color(problem.Choice{Var: item, Color: e.color})
		switch {
		case k.in.Kind == problem.SAT:
			clause := trace.Mention{Node: trace.ConstraintRef(e.rule)}.Tag(prose.Clause(k.in, e.rule))
			if text += fmt.Sprintf(" With %s, the clause %s would be false", color, clause); len(e.by) > 0 {
				text += ", since " + k.settings(e.by)
			}
			text += "."
		case len(e.by) == 0:
			text += fmt.Sprintf(" A constraint forbids %s outright.", color)
		default:
			text += fmt.Sprintf(" A constraint forbids %s together with %s.", color, k.settings(e.by))
		}
	}
	return text
}

func (k *knowledge) opening(p *proof.Proof) string {
	w := wordsFor(k.in.Kind)
	text := "Suppose that there were a " + w.solution
	if len(k.in.ItemPins()) > 0 {
		text += " that keeps the pins"
	}
	if n := p.Count(); n > 1 {
		return text + fmt.Sprintf(". The proof splits into %d cases. Each ends in a clash, which is %s with no %s left.", n, w.item, w.color)
	}
	return text + fmt.Sprintf(". The proof follows what that forces, and ends in a clash, which is %s with no %s left.", w.item, w.color)
}

func (k *knowledge) closing(p *proof.Proof) string {
	text := "The clash could not be avoided"
	switch n := p.Count(); {
	case n == 2:
		text = "Both cases end in a clash, and there is no other case"
	case n > 2:
		text = fmt.Sprintf("All %d cases end in a clash, and there is no other case", n)
	}
	return fmt.Sprintf("%s. So there is no %s. A separate checker has confirmed every step.", text, wordsFor(k.in.Kind).solution)
}

func (k *knowledge) whyFixed(c problem.Choice, excluded []exclusion) string {
	var alike []int
	for color := range k.in.Colors(c.Var) {
		if !slices.ContainsFunc(excluded, func(e exclusion) bool { return e.color == color }) {
			alike = append(alike, color)
		}
	}
	w, choices := wordsFor(k.in.Kind), prose.Either(k.colors(c.Var, alike))
	text := fmt.Sprintf("Let %s be %s.%s", k.name(c.Var), k.color(c), k.reasons(c.Var, excluded))
	if len(excluded) > 0 {
		return text + fmt.Sprintf(" That leaves %s, which nothing has taken yet. Swapping them everywhere turns one %s into another, so one is enough to try.", choices, w.solution)
	}
	return text + fmt.Sprintf(" Nothing is %s yet. Swapping these %ss everywhere turns one %s into another, so one is enough to try.", choices, w.color, w.solution)
}

func (k *knowledge) whyForced(c problem.Choice, excluded []exclusion) string {
	return fmt.Sprintf("%s must be %s.%s", k.name(c.Var), k.color(c), k.list(c.Var)+k.reasons(c.Var, excluded))
}

// list names the colors of an item, after a space, where items have their own.
func (k *knowledge) list(item int) string {
	colors := k.in.Colors(item)
	if k.in.Kind != problem.List && len(colors) > 1 {
		return ""
	}
	names := make([]string, len(colors))
	for i, color := range colors {
		names[i] = prose.Color(color)
	}
	return " Its list has only " + prose.Join(names) + "."
}

func (k *knowledge) whySplit(item int, open []int, excluded []exclusion) string {
	return fmt.Sprintf("%s can be %s.%s Take each as a case, and show that it fails.",
		k.name(item), prose.Either(k.colors(item, open)), k.reasons(item, excluded))
}

func (k *knowledge) whyClash(item int, excluded []exclusion, number string) string {
	text := fmt.Sprintf("%s has no %s left.", k.name(item), wordsFor(k.in.Kind).color)
	if pin := k.values[item]; pin != "" {
		text += " It is pinned to " + prose.Color(pin) + "."
	} else {
		text += k.list(item)
	}
	if text += k.reasons(item, excluded); number != "" {
		text += " So case " + number + " is impossible."
	}
	return text
}
