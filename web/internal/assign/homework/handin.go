package homework

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"tricolor/web/internal/exercise"
)

// MaxName is the greatest length of a student's name, in characters.
const MaxName = 80

// HandIn is what a student sends back. It has neither the tasks nor a score:
// the teacher's own copy of the assignment gives both.
type HandIn struct {
	// Assignment is an Assignment's ID, and Title its heading.
	Assignment string `json:"assignment"`
	Title      string `json:"title"`
	Name       string `json:"name"`
	// Made is by the student's clock, and proves nothing.
	Made time.Time `json:"made"`
	// Answers has the work on each task.
	Answers []exercise.Work `json:"answers"`
}

// Validate checks the form of a hand-in. Its answers are checked as they are graded.
func (h HandIn) Validate() error {
	switch {
	case h.Assignment == "":
		return errors.New("it names no assignment")
	case utf8.RuneCountInString(h.Title) > MaxTitle:
		return fmt.Errorf("its title is longer than %d characters", MaxTitle)
	case len(h.Answers) == 0 || len(h.Answers) > MaxTasks:
		return fmt.Errorf("it has %d answers, and must have 1 to %d", len(h.Answers), MaxTasks)
	}
	return CheckName(h.Name)
}

// Filename returns a name for the hand-in's file.
func (h HandIn) Filename() string {
	return fileStem(h.Name) + "_" + fileStem(h.Title) + HandIns.Suffix()
}

// CheckName says why text cannot be a student's name, if it cannot.
func CheckName(name string) error {
	switch {
	case !strings.ContainsFunc(name, inWord):
		return errors.New("a name needs at least one letter or digit")
	case utf8.RuneCountInString(name) > MaxName:
		return fmt.Errorf("a name can have at most %d characters", MaxName)
	}
	return nil
}

// Tidy returns text on one line with single spaces, and without the characters
// that would turn the text after it around.
func Tidy(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Bidi_Control, r) {
			return -1
		}
		return r
	}, text)
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }
