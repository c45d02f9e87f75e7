package student

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/assign/scorm"
	"tricolor/web/internal/exercise"
)

// commitDelay gathers the moves of a few seconds into one request to the course system's server.
const commitDelay = 2 * time.Second

// course is the course system that has launched the page, if one has.
type course struct {
	api     scorm.API
	session *scorm.Session
	// attending says that the work on show is kept by the course system, and not by the browser.
	attending bool
	// committing says that a commit is due.
	committing bool
	// submitted says that the course system has the answers on show as handed in.
	submitted bool
	// last is the suspended work that the course system was last given.
	last string
}

// attend opens the work that the course system has, and reports whether there is a course system.
func (v *View) attend() bool {
	c := &v.course
	if c.session == nil {
		var err error
		if c.session, err = scorm.Begin(c.api); c.session == nil {
			v.app.Fail(fmt.Errorf("%w, so it will get no score; do the tasks here, and hand them in as a file", err))
			return false
		}
		c.last, c.submitted = c.session.Suspended, c.session.Completed
		v.noteFailure(err)
	}
	c.attending = true
	p, err := scorm.Resume(c.last)
	if err != nil || p.Assignment != v.id {
		if c.last != "" {
			v.app.Notify("The course system has earlier work of yours, but it is damaged or for other tasks. You start afresh.")
		}
		p, c.submitted = homework.Progress{Name: studentName(c.session.Student)}, false
	}
	number, _ := strconv.Atoi(c.session.Location) // no number means the overview
	v.deal(p, func(string) {
		c.last, _, _ = scorm.Suspend(v.progress) // report meets any error again
		v.show(number - 1)
	})
	return true
}

// studentName makes a name that a hand-in can hold of what a course system calls a student.
func studentName(given string) string {
	letters := []rune(homework.Tidy(given))
	name := string(letters[:min(len(letters), homework.MaxName)])
	if homework.CheckName(name) != nil {
		return "Student"
	}
	return name
}

// report gives the course system the work and the score. Where students get no
// feedback, the score would be that, and so waits until they submit. Solving
// the last task submits too.
func (v *View) report(submit bool) {
	c, s := &v.course, v.course.session
	if s.Reviewing {
		v.trouble = "The course system has opened this for review, and records no changes."
		return
	}
	suspended, dropped, err := scorm.Suspend(v.progress)
	changed := suspended != c.last
	submit = submit || changed && !slices.ContainsFunc(v.progress.Answers, func(a homework.Answer) bool { return !a.Solved })
	if err == nil {
		err = s.Report(suspended, strconv.Itoa(v.place+1))
	}
	if err == nil && (submit || changed && v.assignment.Feedback) {
		err = s.Score(v.percent())
	}
	if err == nil && submit {
		err = s.Complete()
	}
	if err != nil {
		v.noteFailure(err)
		return
	}
	c.last, c.submitted, v.trouble = suspended, submit || c.submitted && !changed, ""
	if len(dropped) > 0 {
		v.trouble = "The course system has room for your score, but not for your work on " + homework.TaskList(dropped) + ". Finish that before you leave."
	}
	if !c.committing && !submit {
		c.committing = true
		v.app.After(commitDelay, func() {
			c.committing = false
			v.noteFailure(s.Commit())
		})
	}
}

func (v *View) noteFailure(err error) {
	if err != nil {
		v.course.submitted = false
		v.trouble = "The course system did not take your work (" + err.Error() + "). Hand in again, or save your work as a file and send that to your teacher."
	}
}

func (v *View) submit() {
	if v.course.attending {
		if v.report(true); v.course.submitted {
			v.app.Announce("Handed in.")
		}
	}
}

func (v *View) percent() float64 {
	verdicts := make([]exercise.Verdict, len(v.progress.Answers))
	for i, a := range v.progress.Answers {
		verdicts[i].Score = a.Score()
	}
	return v.assignment.Percent(verdicts)
}
