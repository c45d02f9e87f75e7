// Package exercise holds the data of the exercises that the studio, the course
// and homework share: a Task, a student's Work on it, and the Verdict.
//
// Package judge, which only the worker links, makes the tasks and grades the
// work. Package desk is the part of the page on which a task is done.
package exercise

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"tricolor/solver/problem"
)

// Version is that of the newest generators and judges. A task keeps the version
// it was set in, and means the same in every later release.
const Version = 1

// Kind is a kind of task.
type Kind string

// The kinds of task.
const (
	Color     Kind = "color"     // color it, or mark a part that cannot be colored
	ColorsGo  Kind = "colors-go" // predict which colors a step removes
	Lemma2    Kind = "lemma2"    // predict which constraints Lemma 2 adds
	Drops     Kind = "drops"     // predict how much smaller each branch is
	Lift      Kind = "lift"      // give colors on the way back
	Algorithm Kind = "algorithm" // be the algorithm
	Factor    Kind = "factor"    // find the work factor of a branching
	Build     Kind = "build"     // build an instance with stated properties
	// These two are written out in Task.Quiz, and are not in the Catalog.
	Pick   Kind = "choice" // pick one of several answers
	Number Kind = "number" // type a number
)

// Task is all that an exercise depends on.
type Task struct {
	Version int  `json:"version"`
	Kind    Kind `json:"kind"`
	// Options has values for the kind's options in the Catalog. One that is left
	// out has its default.
	Options map[string]string `json:"options,omitempty"`
	// Seed picks the instance, or on a drawing the place that is asked about.
	Seed uint64 `json:"seed,omitempty,string"`
	// Drawing, if set, takes the place of a generated instance.
	Drawing *problem.Instance `json:"drawing,omitempty"`
	// Question, if set, takes the place of the kind's own wording.
	Question string `json:"question,omitempty"`
	Quiz     *Quiz  `json:"quiz,omitempty"`
}

// Quiz has the answers to a written Question. A Drawing is then only a picture.
type Quiz struct {
	// Answers are what a Pick task offers.
	Answers []Answer `json:"answers,omitempty"`
	// Value, give or take Tolerance, answers a Number task, and Why explains it.
	Value     float64  `json:"value,omitempty"`
	Tolerance float64  `json:"tolerance,omitempty"`
	Why       string   `json:"why,omitempty"`
	Hints     []string `json:"hints,omitempty"`
}

// Answer is one answer to pick. Why is shown to those who pick it.
type Answer struct {
	Text  string `json:"text"`
	Right bool   `json:"right,omitempty"`
	Why   string `json:"why,omitempty"`
}

// Option returns the value of an option, or its default.
func (t Task) Option(name string) string {
	if value := t.Options[name]; value != "" {
		return value
	}
	if o, ok := t.Kind.Entry().option(name); ok && len(o.Choices) > 0 {
		return o.Choices[0].Value
	}
	return ""
}

// Validate checks the form of a task. Only the judge can tell whether a drawing
// has a place to ask about.
func (t Task) Validate() error {
	entry := t.Kind.Entry()
	switch {
	case t.Version > Version:
		return fmt.Errorf("the task was made by a newer Tricolor (version %d, and this page knows up to %d); reload to update", t.Version, Version)
	case t.Version < 1:
		return errors.New("the task has no version")
	case entry.Kind == "":
		return fmt.Errorf("there is no kind of task called %q", t.Kind)
	}
	for _, name := range slices.Sorted(maps.Keys(t.Options)) {
		o, known := entry.option(name)
		if !known {
			return fmt.Errorf("the task “%s” has no option %q", entry.Title, name)
		}
		if value := t.Options[name]; !o.allows(value) {
			return fmt.Errorf("the option %q of the task “%s” cannot be %q", name, entry.Title, value)
		}
	}
	if t.Drawing == nil {
		return nil
	}
	if err := t.Drawing.Validate(); err != nil {
		return fmt.Errorf("the task’s drawing is damaged: %w", err)
	}
	if !slices.Contains(entry.Drawings, t.Drawing.Kind) {
		return fmt.Errorf("the task “%s” cannot be set on a drawing of the %s problem", entry.Title, t.Drawing.Kind)
	}
	return nil
}

// Status says how an answer stands.
type Status string

// The statuses.
const (
	Blank      Status = "blank"      // there is no answer
	Unfinished Status = "unfinished" // begun, and not yet an answer
	Wrong      Status = "wrong"
	Right      Status = "right"
)

// Verdict is the grade of some Work. It is that of the answer as the work leaves
// it, whether or not the student asked for a check. All but Text stays the same
// in later releases.
type Verdict struct {
	Status Status `json:"status"`
	// Score is 1 for a right answer, and otherwise 0.
	Score float64 `json:"score"`
	// Text says why, and may give the answer away.
	Text string `json:"text,omitempty"`
	// Hints counts the hints that were shown, and Misses the checks that failed.
	Hints  int `json:"hints,omitempty"`
	Misses int `json:"misses,omitempty"`
}
