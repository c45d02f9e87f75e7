package protocol

import (
	"tricolor/render"
	"tricolor/web/internal/exercise"
)

// The jobs of the course. Augment sends one more unit through a network, or
// returns it as it is if its flow is a maximum.
const (
	Course  Job[struct{}, []Lesson] = "course"
	Augment Job[Network, Network]   = "augment"
)

// Lesson is a few pages on one idea.
type Lesson struct {
	// ID names the lesson in the student's stored progress, so it never changes.
	ID           string
	Title, About string
	Minutes      int
	Pages        []LessonPage
}

// LessonPage is a few sentences and one thing to do: a figure of the tour to step
// through, an explorable, or a task. A question may have an explorable beside it.
type LessonPage struct {
	// ID names the page within its lesson, and never changes either.
	ID, Title string
	// Prose comes first, and After once the thing is done.
	Prose, After []string
	Figure       *FigureRequest
	Explore      *Explorable
	Task         *exercise.Task
	// Board says how to draw the task's drawing, if it has one.
	Board *render.Options
	// More has the pages of the tour that go deeper.
	More []Heading
}

// Explorable names one of the course's diagrams, and has the data that it needs.
type Explorable struct {
	Kind         string
	Network      Network       `json:",omitzero"`
	Restrictions []Restriction `json:",omitzero"`
}

// Restriction has the color that Lemma 7 takes from each end of a constraint.
type Restriction [2]string

// Network shares vertices out among trees, as in Lemma 23. The source may send
// each tree its Room, and every other pipe carries at most one unit.
type Network struct {
	Room     []int
	Vertices int
	Pipes    []Pipe
}

// Pipe leads from a tree to a vertex, both counted from 0.
type Pipe struct {
	Tree, Vertex int
	// Open says that it carries a unit.
	Open bool
}
