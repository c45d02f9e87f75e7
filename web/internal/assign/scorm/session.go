// Package scorm talks to the course system that has launched an assignment,
// through the run-time API of SCORM 1.2.
package scorm

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"
)

// Field is in the fragment at which a SCORM package starts the page.
const Field = "scorm"

// API calls a function of the course system, such as LMSGetValue. It returns ""
// if there is no course system. Whoever provides it calls LMSFinish as the page closes.
type API func(function string, args ...string) string

// Session is one sitting of a student in a course system.
type Session struct {
	api   API
	begun time.Time
	// Student is the student's name, or else their number.
	Student string
	// Suspended is what the last sitting left, or "".
	Suspended string
	// Location is where the student was, as given to Report.
	Location string
	// Completed says that the student has handed in.
	Completed bool
	// Reviewing says that the course system records nothing of this sitting.
	Reviewing bool
}

// Begin starts the sitting. It may be called once in the life of a page.
func Begin(api API) (*Session, error) {
	if api("LMSInitialize", "") != "true" {
		return nil, errors.New("the course system did not answer")
	}
	get := func(element string) string { return api("LMSGetValue", element) }
	status := get("cmi.core.lesson_status")
	s := &Session{
		api: api, begun: time.Now(),
		Student: get("cmi.core.student_name"), Suspended: get("cmi.suspend_data"), Location: get("cmi.core.lesson_location"),
		Completed: status == "completed" || status == "passed" || status == "failed",
		Reviewing: get("cmi.core.credit") == "no-credit" || get("cmi.core.lesson_mode") == "review" || get("cmi.core.lesson_mode") == "browse",
	}
	if s.Student == "" {
		s.Student = get("cmi.core.student_id")
	}
	if s.Reviewing {
		return s, nil
	}
	// Without "suspend" the next sitting may start afresh, and without a status this one counts as completed.
	err := s.set("cmi.core.exit", "suspend")
	if !s.Completed {
		err = errors.Join(err, s.set("cmi.core.lesson_status", "incomplete"))
	}
	return s, err
}

// Report gives the course system the student's suspended work, and where they are.
func (s *Session) Report(suspended, location string) error {
	return errors.Join(
		s.set("cmi.suspend_data", suspended),
		s.set("cmi.core.lesson_location", location),
		s.set("cmi.core.session_time", timespan(time.Since(s.begun))),
	)
}

// Score gives the course system a score from 0 to 100.
func (s *Session) Score(percent float64) error {
	raw := strconv.FormatFloat(math.Round(100*percent)/100, 'f', -1, 64)
	return errors.Join(s.set("cmi.core.score.min", "0"), s.set("cmi.core.score.max", "100"), s.set("cmi.core.score.raw", raw))
}

// Complete marks the assignment as handed in, and commits. A course system that
// has a pass mark turns this into "passed" or "failed" itself.
func (s *Session) Complete() error {
	return errors.Join(s.set("cmi.core.lesson_status", "completed"), s.Commit())
}

// Commit asks the course system to store what it has been given.
func (s *Session) Commit() error { return s.call("LMSCommit", "") }

func (s *Session) set(element, value string) error { return s.call("LMSSetValue", element, value) }

func (s *Session) call(function string, args ...string) error {
	if s.Reviewing || s.api(function, args...) == "true" {
		return nil
	}
	code := s.api("LMSGetLastError")
	return fmt.Errorf("%s(%s) gave error %s, %s", function, args[0], code, s.api("LMSGetErrorString", code))
}

// timespan writes a duration as SCORM's HHHH:MM:SS.
func timespan(d time.Duration) string {
	seconds := int(max(d, 0).Seconds())
	return fmt.Sprintf("%04d:%02d:%02d", min(seconds/3600, 9999), seconds/60%60, seconds%60)
}
