package homework

import "tricolor/web/internal/exercise"

// Progress is a student's work between sittings, as a browser or a course system keeps it.
type Progress struct {
	// Assignment is an Assignment's ID.
	Assignment string `json:"assignment"`
	// Name seeded the student's variant.
	Name    string   `json:"name"`
	Answers []Answer `json:"answers"`
}

// Answer is the work on one task.
type Answer struct {
	Work exercise.Work `json:"work,omitempty"`
	// Solved says that the student has been told that the answer is right.
	Solved bool `json:"solved,omitempty"`
	// Credit is the score of earlier work for which a course system had no room.
	Credit float64 `json:"credit,omitempty"`

	// Brief is the work without its history. It and Verdict follow from Work, and are not stored.
	Brief   exercise.Work    `json:"-"`
	Verdict exercise.Verdict `json:"-"`
}

// Score returns the answer's score, from 0 to 1.
func (a Answer) Score() float64 { return max(a.Verdict.Score, a.Credit) }

// Works returns the work on each task.
func (p Progress) Works() []exercise.Work {
	works := make([]exercise.Work, len(p.Answers))
	for i, a := range p.Answers {
		works[i] = a.Work
	}
	return works
}
