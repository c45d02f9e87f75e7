package scorm

import (
	"encoding/json"
	"fmt"
	"slices"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/stored"
)

// MaxSuspendData is how many characters SCORM 1.2 keeps for a student.
const MaxSuspendData = 4096

const suspendVersion = 1

// State is what a course system keeps of a student's work between sittings.
type State struct {
	// Assignment is the assignment's ID.
	Assignment string `json:"assignment"`
	// Name seeded the student's variant. The course system's name for them may change.
	Name    string   `json:"name"`
	Answers []Answer `json:"answers"`
}

// Answer is the work on one task.
type Answer struct {
	Work exercise.Work `json:"work,omitempty"`
	// Solved says that the student has been told that the answer is right.
	Solved bool `json:"solved,omitempty"`
	// Credit is the score of work for which there was no room.
	Credit float64 `json:"credit,omitempty"`

	// Brief is the work without its history, and Score its score. Suspend falls back on them.
	Brief exercise.Work `json:"-"`
	Score float64       `json:"-"`
}

// Suspend packs the state into at most MaxSuspendData characters. While it is too
// long, the longest work gives up its history. If that is not enough, the longest
// gives way to its score: those tasks, counted from 0, are returned.
func (s State) Suspend() (data string, dropped []int, err error) {
	s.Answers = slices.Clone(s.Answers)
	for {
		plain, err := json.Marshal(s)
		if err != nil {
			return "", nil, err
		}
		if data, err := stored.Pack(suspendVersion, plain); err == nil && len(data) <= MaxSuspendData {
			return data, dropped, nil
		}
		if i := s.longest(func(a Answer) bool { return len(a.Brief) < len(a.Work) }); i >= 0 {
			s.Answers[i].Work = s.Answers[i].Brief
		} else if i := s.longest(func(a Answer) bool { return a.Work != "" }); i >= 0 {
			a := s.Answers[i]
			s.Answers[i], dropped = Answer{Solved: a.Solved, Credit: max(a.Score, a.Credit)}, append(dropped, i)
		} else {
			return "", nil, fmt.Errorf("the work does not fit in %d characters", MaxSuspendData)
		}
	}
}

// longest returns the index of the longest work among some answers, or -1.
func (s State) longest(among func(Answer) bool) int {
	best := -1
	for i, a := range s.Answers {
		if among(a) && (best < 0 || len(a.Work) > len(s.Answers[best].Work)) {
			best = i
		}
	}
	return best
}

// Resume reads what Suspend wrote.
func Resume(data string) (State, error) {
	var s State
	plain, err := stored.Unpack(suspendVersion, data)
	if err == nil {
		err = json.Unmarshal(plain, &s)
	}
	return s, err
}
