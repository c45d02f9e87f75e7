// Package student is the view in which a student does an assignment. It shows
// the tasks and nothing else.
package student

import (
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"time"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/assign/scorm"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// The fields of a fragment, besides the assignment's.
const (
	previewField = "preview" // the name under which a teacher keeps the assignment
	sheetField   = "sheet"   // whose work is open
	taskField    = "number"  // of the open task, counted from 1
)

// overview is the View's place when no task is open.
const overview = -1

// Drafts finds an assignment of the teacher's, for a preview.
type Drafts func(name string) (homework.Assignment, error)

// View is the student's view.
type View struct {
	app    *shell.App
	desk   *desk.Desk
	drafts Drafts
	shelf  *stored.Shelf[homework.Progress]
	course course

	// fragment opens the assignment, and broken says why it did not.
	fragment, broken string
	assignment       homework.Assignment
	id               string
	// preview is the name of the draft on show, or "" for a student.
	preview string
	// earlier is the work that this browser has of the assignment.
	earlier []shell.Fields

	// tasks is nil until a student has begun.
	tasks    []exercise.Task
	progress homework.Progress
	// sheet names the progress on the shelf, and is "" if it is not kept there.
	sheet string
	place int
	// trouble says why the work is not being kept.
	trouble string
	link    string
}

// New returns the view. The API is used only in a SCORM package.
func New(app *shell.App, d *desk.Desk, drafts Drafts, api scorm.API) *View {
	shelf := stored.NewShelf(app.Host.Library(), "homework", progressVersion, merge)
	v := &View{app: app, desk: d, drafts: drafts, shelf: shelf, course: course{api: api}}
	app.Listen(v.openFile)
	return v
}

// Preview returns the fragment that shows a teacher's draft as a student sees
// it: from the start, or at a task counted from 1.
func Preview(draft string, task int) string {
	fragment := homework.Assignments.Field + "&" + previewField + "=" + draft
	if task > 0 {
		fragment += "&" + taskField + "=" + strconv.Itoa(task)
	}
	return fragment
}

// Name implements shell.View.
func (v *View) Name() string { return "homework" }

// Claims implements shell.View.
func (v *View) Claims(route url.Values) bool { return route.Has(homework.Assignments.Field) }

// Enter implements shell.View.
func (v *View) Enter(route url.Values) {
	v.Leave()
	var err error
	packed := route.Get(homework.Assignments.Field)
	v.fragment, v.broken, v.preview = homework.Assignments.Field+"="+packed, "", route.Get(previewField)
	if v.preview != "" {
		v.fragment = Preview(v.preview, 0)
		v.assignment, err = v.drafts(v.preview)
	} else {
		v.assignment, err = homework.Assignments.Unpack(packed)
	}
	if err != nil {
		v.broken = shell.Sentence(err.Error())
		return
	}
	v.id = v.assignment.ID()
	number, _ := strconv.Atoi(route.Get(taskField)) // no number means no task
	switch {
	case route.Has(scorm.Field) && v.attend():
	case v.preview != "" && number > 0:
		v.begin("Student 1", number-1)
	case !v.resume(route.Get(sheetField), number-1):
		v.listEarlier()
	}
}

// Leave implements shell.View.
func (v *View) Leave() {
	v.worker().Stop()
	v.desk.Stop()
	v.tasks, v.earlier, v.sheet, v.trouble, v.place, v.course.attending = nil, nil, "", "", overview, false
}

func (v *View) worker() shell.Worker { return v.app.Worker("homework") }

// openFile opens an assignment that is dropped or pasted in any view, and keeps
// other files from taking a student to the studio.
func (v *View) openFile(in shell.Input) bool {
	data, format := in.Bytes, homework.Assignments
	var a homework.Assignment
	var err error
	switch {
	case in.Name != "file" && in.Name != "paste":
		return false
	case format.Starts(data):
		a, err = format.Decode(data)
	case format.Linked(data):
		a, err = format.Unpack(format.Links(string(data))[0])
	case in.Name == "file" && v.app.Showing(v) && in.Promise == 0:
		err = errors.New("this page shows only your tasks, and opens no other files")
	default:
		return false
	}
	var fragment string
	if err == nil {
		fragment, err = format.Fragment(a)
	}
	if err != nil {
		v.app.Fail(err)
	} else if !v.course.attending {
		v.app.Go(fragment)
	}
	if in.Promise != 0 {
		v.app.Host.Settle(in.Promise, nil, err)
	}
	return true
}

// Handle implements shell.View.
func (v *View) Handle(in shell.Input) bool {
	if v.desk.Handle(in) {
		return true
	}
	switch in.Name {
	case "homework-start":
		v.start(in.Fields["name"])
	case "homework-continue":
		if !v.resume(in.Value, overview) {
			v.listEarlier()
		}
	default:
		return v.tasks != nil && v.handleWork(in)
	}
	return true
}

// handleWork takes the inputs of a student who has begun.
func (v *View) handleWork(in shell.Input) bool {
	switch in.Name {
	case "homework-task":
		number, _ := strconv.Atoi(in.Value) // no number means the overview
		v.desk.WhenIdle(func() { v.show(number - 1) })
	case "homework-leave":
		v.app.Go(v.fragment)
		v.app.Host.Focus("homework-name")
	case "homework-rename":
		v.rename(in.Value)
	case "homework-copy":
		v.app.Host.Copy(v.link)
		v.app.Notify("Copied. Now send the link to your teacher.")
	case "homework-download":
		v.download()
	case "homework-submit":
		v.submit()
	case "storage":
		v.catchUp()
	default:
		return false
	}
	return true
}

// start begins under a name that was typed.
func (v *View) start(name string) {
	name = homework.Tidy(name)
	if err := homework.CheckName(name); err != nil {
		v.app.Fail(err)
		return
	}
	v.app.Dismiss()
	v.begin(name, 0)
}

// begin opens a student's work, which may be in this browser already.
func (v *View) begin(name string, place int) {
	v.deal(homework.Progress{Name: name}, func(key string) {
		if v.preview == "" && v.shelve(key) {
			return
		}
		v.show(place)
	})
}

// deal gets a student's tasks and the verdicts on their work, and then goes on
// with the key of their name.
func (v *View) deal(p homework.Progress, then func(key string)) {
	answers := make([]homework.Answer, len(v.assignment.Tasks))
	copy(answers, p.Answers)
	p.Assignment, p.Answers = v.id, answers
	v.worker().Stop()
	request := protocol.DealRequest{Assignment: v.assignment, Name: p.Name, Answers: p.Works()}
	shell.Ask(v.worker(), protocol.Deal, request, func(dealt protocol.Dealt, err error) {
		if err != nil {
			v.app.FailAndOffer(fmt.Errorf("the tasks could not be made: %w", err), "Try again", func() { v.deal(p, then) })
			return
		}
		for i := range p.Answers {
			p.Answers[i].Verdict, p.Answers[i].Brief = dealt.Verdicts[i], dealt.Briefs[i]
		}
		v.tasks, v.progress = dealt.Tasks, p
		then(dealt.Key)
	})
}

// show opens a task, or the overview if there is no such task.
func (v *View) show(place int) {
	if place < 0 || place >= len(v.tasks) {
		place = overview
	}
	v.place = place
	v.desk.Stop()
	v.notePlace()
	if place == overview {
		v.makeLink()
		v.app.Host.Focus("homework-title")
		return
	}
	v.desk.Start(v.tasks[place], v.progress.Answers[place].Work, desk.Options{
		Hints: v.assignment.Hints, Feedback: v.assignment.Feedback,
		Kicker:  v.assignment.Place(place),
		Changed: func(c desk.Change) { v.changed(place, c) },
	})
	v.app.Host.Focus("side")
}

// notePlace makes a reload come back to where the student is.
func (v *View) notePlace() {
	switch {
	case v.course.attending:
		v.report(false)
	case v.sheet != "":
		v.app.Host.SetFragment(fmt.Sprintf("%s&%s=%s&%s=%d", v.fragment, sheetField, v.sheet, taskField, v.place+1), false)
	}
}

func (v *View) changed(place int, c desk.Change) {
	a := &v.progress.Answers[place]
	a.Work, a.Brief, a.Verdict, a.Solved = c.Work, c.Brief, c.Verdict, c.Solved
	if v.course.attending {
		v.report(false)
	} else {
		v.save(func(kept *homework.Progress) { kept.Answers[place] = *a })
	}
}

// rename corrects the name. With variants that would change the tasks.
func (v *View) rename(name string) {
	name = homework.Tidy(name)
	if err := homework.CheckName(name); err != nil {
		v.app.Fail(err)
	} else if !v.assignment.Variants {
		v.progress.Name = name
		v.save(func(kept *homework.Progress) { kept.Name = name })
		v.makeLink()
	}
}

func (v *View) handIn() homework.HandIn {
	return homework.HandIn{
		Assignment: v.id, Title: v.assignment.Heading(), Name: v.progress.Name,
		Made: time.Now().Truncate(time.Second), Answers: v.progress.Works(),
	}
}

// makeLink leaves the link empty where only a file will do.
func (v *View) makeLink() {
	v.link = ""
	if fragment, err := homework.HandIns.Fragment(v.handIn()); err == nil && v.app.Host.Address() != "" && !v.course.attending {
		v.link = v.app.Host.Address() + fragment
	}
}

func (v *View) download() {
	h := v.handIn()
	data, err := homework.HandIns.Encode(h)
	if err != nil {
		v.app.Fail(err)
		return
	}
	v.app.Host.Download(h.Filename(), "application/json", data)
	v.app.Notify("Saved " + h.Filename() + ". Now send it to your teacher.")
}
