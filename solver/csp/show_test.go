package csp

import (
	"context"
	"strings"
	"testing"

	"tricolor/solver/trace"
)

// wellFormed returns an observer that checks every sentence and picture.
func wellFormed(t *testing.T) trace.Observer {
	return func(e trace.Event, describe func() trace.Detail) {
		d := describe()
		if d.Text == "" || strings.Contains(d.Text, "%!") || d.State == nil {
			t.Fatalf("%+v has the text %q and the state %v", e, d.Text, d.State)
		}
		checkState(t, e, d.State)
		checkState(t, e, d.After)
		for _, b := range d.Branches {
			checkState(t, e, b.State)
			checkState(t, e, b.After)
			if b.Text == "" || !b.Dead && b.Drop <= 0 {
				t.Fatalf("%+v has the branch %q with drop %v", e, b.Text, b.Drop)
			}
		}
	}
}

func checkState(t *testing.T, e trace.Event, s *trace.State) {
	if s == nil {
		return
	}
	ends, dots := map[trace.End]bool{}, map[int]bool{}
	for _, n := range s.Nodes {
		if ends[trace.End{Node: n.ID}] {
			t.Fatalf("%+v has the node %s twice", e, n.ID)
		}
		ends[trace.End{Node: n.ID}] = true
		for _, d := range n.Dots {
			if dots[d.ID] || d.ID <= 0 {
				t.Fatalf("%+v has the dot %d twice, or it is not positive", e, d.ID)
			}
			dots[d.ID], ends[trace.End{Node: n.ID, Dot: d.ID}] = true, true
		}
	}
	for _, l := range s.Links {
		if !ends[l.From] || !ends[l.To] {
			t.Fatalf("%+v has the loose link %+v", e, l)
		}
	}
}

func TestEverySubcaseIsExplained(t *testing.T) {
	for _, c := range configurations {
		for seed := range uint64(4) {
			p, ok := c.inSparseSurroundings(seed)
			if !ok {
				p = c.surrounded(seed)
			}
			run := trace.NewRun(context.Background(), wellFormed(t))
			run.First = c.rule
			Solve(run, p)
		}
	}
}

func TestEliminationIsToldInTheUsersNames(t *testing.T) {
	p := parse("var a: R G\nvar b: R G B\nvar c: R G B\nnot a=R b=R\nnot a=G c=B\n")
	p.Label = func(v int) Label {
		return Label{ID: trace.VertexRef(v), Name: []string{"Ann", "Bo", "Cy"}[v], Colors: []string{"red", "green", "blue"}[:p.Colors[v]]}
	}
	var steps []trace.Detail
	Solve(trace.NewRun(context.Background(), func(_ trace.Event, describe func() trace.Detail) { steps = append(steps, describe()) }), p)
	first := steps[0]
	if !strings.HasPrefix(first.Text, "Ann can only be red or green.") {
		t.Errorf("text = %q", first.Text)
	}
	want := trace.Link{From: trace.End{Node: "v1", Dot: 3}, To: trace.End{Node: "v2", Dot: 8}, Mark: trace.Added}
	if links := first.After.Links; len(links) != 1 || links[0].From != want.From || links[0].To != want.To || links[0].Mark != want.Mark {
		t.Errorf("links after Lemma 2 = %+v, want %+v", links, want)
	}
	for _, n := range steps[len(steps)-1].State.Nodes {
		if n.Color == "" {
			t.Errorf("%s has no color at the end", n.Name)
		}
	}
}
