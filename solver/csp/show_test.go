package csp

import (
	"context"
	"errors"
	"strings"
	"testing"

	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// wellFormed returns an observer that checks every sentence and picture.
func wellFormed(t *testing.T) trace.Observer {
	enough := &problem.Instance{Names: make([]string, 1000)}
	return func(e trace.Event, describe func() trace.Detail) {
		step := tracecheck.Step{Event: e, Detail: describe()}
		if err := errors.Join(tracecheck.CheckStep(enough, step), tracecheck.Told(step)); err != nil {
			t.Fatalf("%+v, %q: %v", e, step.Text, err)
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
	if !strings.HasPrefix(first.Text, "Ann has only red and green left,") ||
		!strings.HasSuffix(first.Text, "A new constraint keeps it from getting stuck: not Bo=red with Cy=blue.") {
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
