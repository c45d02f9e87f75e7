package matrixview

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// Effects says, in sentences that each begin with a space, which colors a step
// has removed and which constraints it has added. It reads them off the step's
// two pictures, so that it tells what they show.
func (in View) Effects(before, after *trace.State) string {
	return in.losses(before, after) + in.newConstraints(after)
}

// loss is some variables that lose the same colors. Each name points at what it loses.
type loss struct {
	names  []string
	colors string
}

func (in View) losses(before, after *trace.State) string {
	const mostNamed = 6
	old := map[trace.Ref]trace.Node{}
	for _, n := range before.Nodes {
		old[n.ID] = n
	}
	var groups []loss
	var outcome string
	count, narrow := 0, true
	for _, n := range after.Nodes {
		lost := lostColors(old[n.ID], n)
		if len(lost) == 0 {
			continue
		}
		name := trace.Mention{Node: n.ID}.Tag(n.Name)
		if len(n.Dots) == 0 && outcome == "" {
			outcome = " That leaves " + name + " no color."
		}
		narrow = narrow && len(n.Dots) == 2
		if count++; count > mostNamed {
			continue
		}
		l := loss{[]string{name}, prose.List(len(lost), func(i int) string { return lost[i].Tag(lost[i].Color) })}
		if len(n.Members) > 1 { // a merger may have two colors of one name
			l.colors = prose.List(len(lost), func(i int) string { return lost[i].Tag(in.fullName(lost[i].Dot)) })
		} else if len(lost) == 1 {
			l = loss{[]string{lost[0].Tag(n.Name)}, trace.Mention{Color: lost[0].Color}.Tag(lost[0].Color)}
		}
		if i := slices.IndexFunc(groups, func(g loss) bool { return g.colors == l.colors }); i >= 0 {
			groups[i].names = append(groups[i].names, l.names...)
		} else {
			groups = append(groups, l)
		}
	}
	if narrow {
		outcome = " That leaves " + prose.Pick(count, "it", "each of them") + " just two colors."
	}
	var clauses []string
	for _, g := range groups {
		clauses = append(clauses, prose.Join(g.names)+prose.Pick(len(g.names), " loses ", " lose ")+g.colors)
	}
	if count > mostNamed {
		clauses = append(clauses, prose.Count(count-mostNamed, "other variable loses", "other variables lose")+" colors too")
	}
	switch last := len(clauses) - 1; last {
	case -1:
		return ""
	case 0:
		return " So " + clauses[0] + "." + outcome
	default:
		return " So " + strings.Join(clauses[:last], ", ") + ", and " + clauses[last] + "." + outcome
	}
}

// lostColors lists the dots that a variable had and has no more. A merger is a new variable.
func lostColors(was, is trace.Node) (lost []trace.Mention) {
	for _, dot := range was.Dots {
		if was.Name == is.Name && !slices.ContainsFunc(is.Dots, func(d trace.Dot) bool { return d.ID == dot.ID }) {
			lost = append(lost, trace.Mention{Node: is.ID, Dot: dot.ID, Color: dot.Name})
		}
	}
	return lost
}

// Leaving says, after a space, which variables some steps give a color.
func (in View) Leaving(steps []matrix.Step) string {
	var used []pair
	for _, s := range steps {
		if s.Op == matrix.Use {
			used = append(used, s.P)
		}
	}
	if len(used) == 0 {
		return ""
	}
	return " " + in.ListedVariables(used) + prose.Pick(len(used), " is done.", " are done.")
}

// newConstraints are those of Lemma 2, as no other rule adds any.
func (in View) newConstraints(after *trace.State) string {
	const mostNamed = 2
	var added []trace.Link
	for _, l := range after.Links {
		if l.Mark == trace.Added {
			added = append(added, l)
		}
	}
	switch {
	case len(added) == 0:
		return ""
	case len(added) > mostNamed:
		return fmt.Sprintf(" %d new constraints keep it from getting stuck.", len(added))
	}
	var pairs []string
	for _, l := range added {
		pairs = append(pairs, "not "+in.nameEnd(after, l.From)+" with "+in.nameEnd(after, l.To))
	}
	return fmt.Sprintf(" %s it from getting stuck: %s.", prose.Pick(len(added), "A new constraint keeps", "Two new constraints keep"), strings.Join(pairs, ", and "))
}

func (in View) nameEnd(state *trace.State, end trace.End) string {
	node := state.Nodes[slices.IndexFunc(state.Nodes, func(n trace.Node) bool { return n.ID == end.Node })]
	dot := node.Dots[slices.IndexFunc(node.Dots, func(d trace.Dot) bool { return d.ID == end.Dot })]
	return trace.Mention{Node: node.ID, Dot: dot.ID, Color: dot.Name}.Tag(in.fullName(dot.ID))
}

// fullName writes the color of a dot with the variable that it came from.
func (in View) fullName(dot int) string {
	variable, color := in.Color(int32(dot - 1))
	return variable + "=" + color
}
