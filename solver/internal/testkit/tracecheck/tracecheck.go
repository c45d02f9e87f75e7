// Package tracecheck tests that a trace is one that a viewer can play.
package tracecheck

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Step is an event with its detail.
type Step struct {
	trace.Event
	trace.Detail
}

// Name returns the step's rule and case, such as "lemma20/triangle".
func (s Step) Name() string { return s.Rule.String() + "/" + s.Case }

// Fact returns the value of a fact, or -1 if the step does not have it.
func (s Step) Fact(name string) float64 {
	for _, f := range s.Facts {
		if f.Name == name {
			return f.Value
		}
	}
	return -1
}

// Record returns an observer that appends every step.
func Record(steps *[]Step) trace.Observer {
	return func(e trace.Event, describe func() trace.Detail) { *steps = append(*steps, Step{e, describe()}) }
}

// Check returns the first fault in the whole trace of a run on in.
func Check(in *problem.Instance, steps []Step) error {
	if len(steps) < 2 || steps[0].Kind != trace.Start || steps[len(steps)-1].Kind != trace.Done {
		return errors.New("the trace does not run from Start to Done")
	}
	known := map[int64]bool{0: true}
	for i, s := range steps {
		err := CheckStep(in, s)
		if !known[s.Parent] || i > 0 && known[s.Node] == (s.Kind == trace.Enter) {
			err = errors.New("it is out of place in the search tree")
		}
		if err != nil {
			return fmt.Errorf("step %d (%s %s, %q): %w", i, s.Kind, s.Name(), s.Text, err)
		}
		known[s.Node] = true
	}
	return nil
}

// Leaves counts the places in the search tree below which no step happened.
func Leaves(steps []Step) int64 {
	nodes, parents := map[int64]bool{}, map[int64]bool{0: true}
	for _, s := range steps {
		nodes[s.Node], parents[s.Parent] = true, true
	}
	return int64(len(nodes) - (len(parents) - 1))
}

// CheckStep returns the first fault in one step of a run on in.
func CheckStep(in *problem.Instance, s Step) error {
	if _, err := json.Marshal(s.Event); err != nil {
		return err
	}
	if _, err := json.Marshal([]any{s.Facts}); err != nil {
		return err
	}
	switch {
	case !readable(s.Text) || !strings.ContainsAny(s.Text[len(s.Text)-1:], ".?"):
		return errors.New("its text is not a sentence")
	case s.State == nil:
		return errors.New("it has no picture")
	case (s.Kind == trace.Split) != (len(s.Branches) > 1):
		return fmt.Errorf("it has %d branches", len(s.Branches))
	case (s.Kind == trace.Reduce || s.Kind == trace.Translate) && s.After == nil:
		return errors.New("it shows no result")
	}
	if err := checkMentions(s.Text, s.Mentions, s.State, s.After); err != nil {
		return err
	}
	states := []*trace.State{s.State, s.After}
	for i, b := range s.Branches {
		if err := checkMentions(b.Text, s.MentionsIn(i), s.State, b.State, b.After); err != nil {
			return err
		}
		if !readable(b.Text) || b.State == nil || !b.Dead && (b.After == nil || b.Drop <= 0) {
			return fmt.Errorf("its branch %q is incomplete", b.Text)
		}
		states = append(states, b.State, b.After)
	}
	for _, state := range states {
		if state == nil {
			continue
		}
		if err := checkState(in, state); err != nil {
			return err
		}
	}
	return nil
}

func readable(text string) bool {
	return text != "" && !strings.Contains(text, "%!") && !strings.Contains(text, "  ") && text == strings.TrimSpace(text)
}

func checkState(in *problem.Instance, state *trace.State) error {
	nodes, links, owners := map[trace.Ref]bool{}, map[trace.Ref]bool{}, map[int]trace.Ref{}
	for _, n := range state.Nodes {
		if nodes[n.ID] || !exist(in, append([]trace.Ref{n.ID}, n.Members...)) || n.Name == "" && n.Role != trace.Junction {
			return fmt.Errorf("bad or repeated node %+v", n)
		}
		nodes[n.ID] = true
		for _, dot := range n.Dots {
			if dot.ID <= 0 || owners[dot.ID] != "" || dot.Name == "" {
				return fmt.Errorf("bad or repeated dot in %+v", n)
			}
			owners[dot.ID] = n.ID
		}
	}
	for _, l := range state.Links {
		if l.ID != "" && (links[l.ID] || nodes[l.ID] || !exist(in, append([]trace.Ref{l.ID}, l.Members...))) {
			return fmt.Errorf("bad or repeated link %+v", l)
		}
		links[l.ID] = l.ID != ""
	}
	for _, l := range state.Links {
		targets := nodes
		if l.Role == trace.Differ || l.Role == trace.Same && links[l.From.Node] {
			targets = links
		}
		for _, end := range []trace.End{l.From, l.To} {
			if !targets[end.Node] || end.Dot != 0 && owners[end.Dot] != end.Node {
				return fmt.Errorf("loose link %+v", l)
			}
		}
	}
	return nil
}

// exist reports whether all refs are extras or parts of the input.
func exist(in *problem.Instance, refs []trace.Ref) bool {
	for _, ref := range refs {
		sort, i := ref.Split()
		limit := map[rune]int{
			trace.VertexSort: len(in.Names), trace.EdgeSort: len(in.Edges),
			trace.ConstraintSort: len(in.Constraints) + len(in.Clauses), trace.ExtraSort: i + 1,
		}[sort]
		if i >= limit {
			return false
		}
	}
	return true
}
