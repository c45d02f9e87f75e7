package scorm

import (
	"encoding/json"
	"fmt"
	"slices"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/stored"
)

// MaxSuspendData is how many characters SCORM 1.2 keeps for a student.
const MaxSuspendData = 4096

const suspendVersion = 1

// Suspend packs progress into at most MaxSuspendData characters. While it is too
// long, the longest work gives up its history. If that is not enough, the longest
// gives way to its score: those tasks, counted from 0, are returned.
func Suspend(p homework.Progress) (data string, dropped []int, err error) {
	p.Answers = slices.Clone(p.Answers)
	for {
		plain, err := json.Marshal(p)
		if err != nil {
			return "", nil, err
		}
		if data, err := stored.Pack(suspendVersion, plain); err == nil && len(data) <= MaxSuspendData {
			return data, dropped, nil
		}
		if i := longest(p, func(a homework.Answer) bool { return len(a.Brief) < len(a.Work) }); i >= 0 {
			p.Answers[i].Work = p.Answers[i].Brief
		} else if i := longest(p, func(a homework.Answer) bool { return a.Work != "" }); i >= 0 {
			a := p.Answers[i]
			p.Answers[i], dropped = homework.Answer{Solved: a.Solved, Credit: a.Score()}, append(dropped, i)
		} else {
			return "", nil, fmt.Errorf("the work does not fit in %d characters", MaxSuspendData)
		}
	}
}

// longest returns the index of the longest work among some answers, or -1.
func longest(p homework.Progress, among func(homework.Answer) bool) int {
	best := -1
	for i, a := range p.Answers {
		if among(a) && (best < 0 || len(a.Work) > len(p.Answers[best].Work)) {
			best = i
		}
	}
	return best
}

// Resume reads what Suspend wrote.
func Resume(data string) (homework.Progress, error) {
	var p homework.Progress
	plain, err := stored.Unpack(suspendVersion, data)
	if err == nil {
		err = json.Unmarshal(plain, &p)
	}
	return p, err
}
