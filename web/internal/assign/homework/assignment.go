// Package homework has the formats that pass between a teacher and a class, the
// Assignment and the HandIn, and a student's Progress. Each is versioned JSON, and
// every later release must go on reading version 1.
package homework

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/stored"
)

// The limits of an assignment. MaxTasks is set by the room that SCORM gives a student's work.
const (
	MaxTasks        = 12
	MaxPoints       = 100
	MaxTitle        = 100
	MaxInstructions = 4000
)

// Assignment is what a teacher gives out.
type Assignment struct {
	// Key is random, and tells apart assignments that have the same tasks.
	Key          string `json:"key"`
	Title        string `json:"title"`
	Instructions string `json:"instructions,omitempty"`
	Rules
	Tasks []Task `json:"tasks"`
}

// NewKey returns a Key that no other assignment has.
func NewKey() string { return strconv.FormatUint(rand.Uint64(), 36) }

// Rules say how the tasks are put to a student.
type Rules struct {
	// Hints allows hints.
	Hints bool `json:"hints"`
	// Feedback lets students check an answer, and see why it is wrong.
	Feedback bool `json:"feedback"`
	// Variants seeds each student's tasks with their name.
	Variants bool `json:"variants"`
}

// Task is an exercise and what it is worth.
type Task struct {
	exercise.Task
	Points int `json:"points"`
}

// Title names the task's kind.
func (t Task) Title() string { return t.Kind.Entry().Title }

// Worth says how many points the task has.
func (t Task) Worth() string { return count(t.Points, "point") }

// ID is the name by which a hand-in refers to the assignment. It changes with
// the rules and the tasks, but not with their wording or their points.
func (a Assignment) ID() string {
	parts := []any{a.Key, a.Hints, a.Feedback, a.Variants}
	for _, t := range a.Tasks {
		if t.Question = ""; t.Drawing != nil { // its Source is wording too, and older pages drop it
			bare := *t.Drawing
			bare.Source, t.Drawing = "", &bare
		}
		parts = append(parts, t.Task)
	}
	data, _ := json.Marshal(parts) // only a number that no JSON can hold would fail
	return Digest(data)
}

// Version implements stored.Versioned.
func (a Assignment) Version() int {
	version := 1
	for _, t := range a.Tasks {
		version = max(version, stored.VersionFor(t.Drawing))
	}
	return version
}

// Digest returns a short name for some data: its 64-bit FNV-1a hash in base 36.
// It guards against mix-ups, not against forgery.
func Digest(data []byte) string {
	hash := fnv.New64a()
	_, _ = hash.Write(data) // a hash never fails
	return strconv.FormatUint(hash.Sum64(), 36)
}

// Heading returns the title, or a stand-in for an empty one.
func (a Assignment) Heading() string { return cmp.Or(strings.TrimSpace(a.Title), "Homework") }

// Points returns what all tasks are worth together.
func (a Assignment) Points() int {
	total := 0
	for _, t := range a.Tasks {
		total += t.Points
	}
	return total
}

// Earned returns the points for one verdict to a task.
func (a Assignment) Earned(verdicts []exercise.Verdict) float64 {
	total := 0.0
	for i, v := range verdicts {
		total += v.Score * float64(a.Tasks[i].Points)
	}
	return total
}

// Percent returns Earned as a share of Points.
func (a Assignment) Percent(verdicts []exercise.Verdict) float64 {
	return 100 * a.Earned(verdicts) / float64(a.Points())
}

// Validate checks the form of an assignment.
func (a Assignment) Validate() error {
	switch {
	case a.Key == "" || strings.Trim(a.Key, "0123456789abcdefghijklmnopqrstuvwxyz") != "":
		return errors.New("its key must be made of digits and small letters")
	case len(a.Tasks) == 0:
		return errors.New("it has no tasks")
	case len(a.Tasks) > MaxTasks:
		return fmt.Errorf("it has %d tasks, and the limit is %d", len(a.Tasks), MaxTasks)
	case utf8.RuneCountInString(a.Title) > MaxTitle:
		return fmt.Errorf("its title is longer than %d characters", MaxTitle)
	case utf8.RuneCountInString(a.Instructions) > MaxInstructions:
		return fmt.Errorf("its instructions are longer than %d characters", MaxInstructions)
	}
	for i, t := range a.Tasks {
		if err := t.Validate(); err != nil {
			return fmt.Errorf("task %d: %w", i+1, err)
		}
		if t.Points < 1 || t.Points > MaxPoints {
			return fmt.Errorf("task %d has %d points, and must have 1 to %d", i+1, t.Points, MaxPoints)
		}
	}
	return nil
}

// Filename returns a name for a file that is made of the assignment.
func (a Assignment) Filename(suffix string) string { return fileStem(a.Heading()) + suffix }

// Place says which task the one at an index is, and what it is worth.
func (a Assignment) Place(index int) string {
	return fmt.Sprintf("Task %d of %d · %s", index+1, len(a.Tasks), a.Tasks[index].Worth())
}

// Summary says how many tasks and points there are.
func (a Assignment) Summary() string {
	return count(len(a.Tasks), "task") + " · " + count(a.Points(), "point")
}

// TaskList names tasks that are counted from 0, as in "tasks 2, 5".
func TaskList(places []int) string {
	var numbers []string
	for _, place := range slices.Sorted(slices.Values(places)) {
		numbers = append(numbers, strconv.Itoa(place+1))
	}
	if len(numbers) == 1 {
		return "task " + numbers[0]
	}
	return "tasks " + strings.Join(numbers, ", ")
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
