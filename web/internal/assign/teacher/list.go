package teacher

import (
	"cmp"
	"strings"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/shell"
)

// list is the screen that has all of a teacher's assignments.
type list struct {
	// drawing is to become a task of the assignment that is opened next.
	drawing *problem.Instance
	// doomed is the key of the assignment whose deletion is being confirmed.
	doomed string
}

func (v *View) enterList(withDrawing bool) {
	if v.list = (list{}); withDrawing {
		v.list.drawing = v.studio()
	}
	v.publishList()
}

func (v *View) handleList(in shell.Input) bool {
	switch in.Name {
	case "assign-new":
		v.create(homework.Assignment{Rules: homework.Rules{Hints: true, Feedback: true, Variants: true}})
	case "assign-open":
		v.open(in.Value)
	case "assign-copy":
		if a, err := v.files.draft(in.Value); err == nil {
			title := []rune("Copy of " + a.Heading())
			a.Title = string(title[:min(len(title), homework.MaxTitle)])
			v.create(a)
		}
	case "assign-doom":
		v.list.doomed = in.Value
		v.publishList()
		v.app.Host.Focus(cmp.Or(keepID(in.Value), "assign-heading"))
	case "assign-delete":
		v.files.remove(in.Value)
		v.publishList()
		v.app.Host.Focus("assign-heading")
	default:
		return false
	}
	return true
}

// keepID names the button that calls off the deletion of an assignment.
func keepID(key string) string {
	if key == "" {
		return ""
	}
	return "keep-" + key
}

func (v *View) create(a homework.Assignment) {
	a.Key = homework.NewKey()
	v.unsaved = v.files.save(a) != nil
	v.open(a.Key)
}

func (v *View) open(key string) {
	drawing := v.list.drawing
	v.app.Go(route(key))
	if drawing != nil && v.screen == writeScreen {
		v.addTask(exercise.Color, drawing)
	}
}

func (v *View) publishList() {
	var rows []shell.Fields
	given, collected := map[string]bool{}, map[string]int{}
	for _, edition := range newestFirst(v.files.editions) {
		given[edition.Assignment.Key] = true
		collected[edition.Assignment.Key] += v.files.collected(edition)
	}
	for _, r := range newestFirst(v.files.drafts) {
		a := r.Assignment
		if a.Title == "" && a.Instructions == "" && len(a.Tasks) == 0 && !given[a.Key] {
			continue
		}
		about, warning := []string{"Draft", a.Summary(), when(r.Time)}, "Delete it?"
		if given[a.Key] {
			about[0], warning = "Given out", "Delete it? To grade it later, you will need its link or file."
		}
		if n := collected[a.Key]; n > 0 {
			about[0] = shell.Count(n, "hand-in", "hand-ins")
			warning = "Delete it, and its " + about[0] + "?"
		}
		rows = append(rows, shell.Fields{
			"key": a.Key, "title": a.Heading(), "about": strings.Join(about, " · "), "doomed": a.Key == v.list.doomed,
			"warning": warning, "keep": keepID(a.Key), "copy": "Make a copy of " + a.Heading(), "remove": "Delete " + a.Heading(),
		})
	}
	model := shell.Fields{"rows": rows}
	if v.list.drawing != nil {
		model["drawing"] = drawingTitle(v.list.drawing)
	}
	v.app.Publish("assignments", model)
}

func when(t time.Time) string { return t.Local().Format("Jan 2, 2006, 15:04") }
