package tracecheck

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// mostNamed is how many things of one sort a caption must name. Of more, it must
// give a count.
const mostNamed = 6

var (
	number       = regexp.MustCompile(`\d+ (more|other|vertices|edges|variables|clauses)`)
	aboutNewLink = regexp.MustCompile(`new (constraint|edge)|join|must differ|same color|one color|one vertex|one edge|merge`)
)

// Told compares the two pictures of a step that changes the instance, and returns
// the first change that its caption leaves out.
func Told(s Step) error { return told(s, func(state *trace.State) []trace.Node { return state.Nodes }) }

// ToldIn is Told for any step of a run on in. Where the edges are to be colored,
// it looks at them and not at their ends.
func ToldIn(in *problem.Instance, s Step) error {
	isEnd := func(n trace.Node) bool { sort, _ := n.ID.Split(); return sort == trace.VertexSort }
	if in.Kind != problem.Edge || !slices.ContainsFunc(s.State.Nodes, isEnd) {
		return Told(s)
	}
	return told(s, func(state *trace.State) (edges []trace.Node) {
		for _, l := range state.Links {
			if l.ID != "" {
				edges = append(edges, trace.Node{ID: l.ID, Color: l.Color})
			}
		}
		return edges
	})
}

func told(s Step, items func(*trace.State) []trace.Node) error {
	if s.After == nil || s.Kind != trace.Reduce && s.Kind != trace.Enter || s.Rule == trace.Corollary3 {
		return nil
	}
	named, dots, colors := map[trace.Ref]bool{}, map[int]bool{}, map[string]bool{}
	for _, m := range s.Mentions {
		named[m.Node], named[m.Link], dots[m.Dot], colors[m.Color] = true, true, true, true
	}
	after := map[trace.Ref]trace.Node{}
	for _, n := range items(s.After) {
		after[n.ID] = n
	}
	var gone, narrowed, colored []bool // whether each is told
	for _, n := range items(s.State) {
		now, stays := after[n.ID]
		switch {
		case n.Role == trace.Junction:
		case !stays:
			gone = append(gone, named[n.ID])
		case now.Color != "" && (n.Color == "" || n.Mark == trace.Used):
			colored = append(colored, named[n.ID] && colors[now.Color])
		case now.Name == n.Name && len(now.Dots) < len(n.Dots):
			narrowed = append(narrowed, !slices.ContainsFunc(n.Dots, func(d trace.Dot) bool {
				return !dots[d.ID] && !slices.ContainsFunc(now.Dots, func(kept trace.Dot) bool { return kept.ID == d.ID })
			}))
		}
	}
	for what, told := range map[string][]bool{"something that leaves": gone, "a color that is lost": narrowed, "a color that is taken": colored} {
		if slices.Contains(told, false) && (len(told) <= mostNamed || !number.MatchString(s.Text)) {
			return fmt.Errorf("its caption does not name %s", what)
		}
	}
	if slices.ContainsFunc(s.After.Links, func(l trace.Link) bool { return l.Mark == trace.Added }) && !aboutNewLink.MatchString(s.Text) {
		return errors.New("its caption does not say that links are added")
	}
	return nil
}

// checkMentions returns an error unless each mention is a span of the text, and
// points to something in one of the pictures.
func checkMentions(text string, mentions []trace.Mention, states ...*trace.State) error {
	for _, m := range mentions {
		found := m.Node == "" && m.Link == "" && m.Color != ""
		for _, state := range states {
			found = found || state != nil && has(state, m)
		}
		if !found || m.Start >= m.End || m.End > len(text) {
			return fmt.Errorf("its mention %+v points to nothing", m)
		}
	}
	return nil
}

func has(state *trace.State, m trace.Mention) bool {
	if m.Link != "" {
		return slices.ContainsFunc(state.Links, func(l trace.Link) bool { return l.ID == m.Link })
	}
	return slices.ContainsFunc(state.Nodes, func(n trace.Node) bool {
		return n.ID == m.Node && (m.Dot == 0 || slices.ContainsFunc(n.Dots, func(d trace.Dot) bool { return d.ID == m.Dot }))
	})
}
