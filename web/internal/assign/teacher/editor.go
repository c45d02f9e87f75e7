package teacher

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/problem"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/assign/student"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/shell"
)

// editor is the screen on which an assignment is written.
type editor struct {
	drawings []drawing
	// samples has how each task looks, by sampleKey. It is nil while the worker is at it.
	samples map[string]*sample
	// changed says that the tasks or rules differ from those of every edition, and that there is one.
	changed bool
}

func (v *View) enterEditor() {
	v.editor.drawings = v.drawings()
	// A fault may have been the worker's, so those tasks are tried again.
	maps.DeleteFunc(v.editor.samples, func(_ string, s *sample) bool { return s != nil && s.fault != "" })
	v.showDraft()
}

// showDraft brings the editor, or the screen for giving out, in step with the draft.
func (v *View) showDraft() {
	v.sampleTasks()
	if v.screen == giveField {
		v.prepareGiving()
	}
	id, editions := v.draft.ID(), v.files.editionsOf(v.draft.Key)
	v.editor.changed = len(editions) > 0 && !slices.ContainsFunc(editions, func(r record) bool { return r.Assignment.ID() == id })
	v.publishTasks()
}

// edit makes one change to the draft as it is stored, so that another tab's changes stay.
func (v *View) edit(change func(a *homework.Assignment)) {
	if stored, err := v.files.draft(v.draft.Key); err == nil {
		v.draft = stored
	}
	v.draft.Tasks = slices.Clone(v.draft.Tasks)
	change(&v.draft)
	v.unsaved = v.files.save(v.draft) != nil
	v.showDraft()
}

func (v *View) handleEditor(in shell.Input) bool {
	on := in.Value == "true"
	switch in.Name {
	case "screen": // the pictures follow the theme
		v.showDraft()
		return false
	case "assign-title":
		v.edit(func(a *homework.Assignment) { a.Title = in.Value })
	case "assign-instructions":
		v.edit(func(a *homework.Assignment) { a.Instructions = in.Value })
	case "assign-hints":
		v.edit(func(a *homework.Assignment) { a.Hints = on })
	case "assign-feedback":
		v.edit(func(a *homework.Assignment) { a.Feedback = on })
	case "assign-variants":
		v.edit(func(a *homework.Assignment) { a.Variants = on })
	case "assign-add":
		v.addTask(exercise.Kind(in.Value), nil)
	case "assign-preview":
		number, _ := strconv.Atoi(in.Value) // no number means from the start
		v.app.Go(student.Preview(v.draft.Key, number))
	default:
		return v.handleTask(in)
	}
	return true
}

// control names an input of the task at an index: a verb, and for "option" the option's name.
func control(index int, verb ...string) string {
	return strings.Join(append([]string{"assign-task", strconv.Itoa(index)}, verb...), "/")
}

// handleTask takes the inputs that control names.
func (v *View) handleTask(in shell.Input) bool {
	parts := strings.SplitN(in.Name, "/", 4)
	if len(parts) < 3 || parts[0] != "assign-task" {
		return false
	}
	i, err := strconv.Atoi(parts[1])
	v.edit(func(a *homework.Assignment) {
		if err != nil || i < 0 || i >= len(a.Tasks) {
			return
		}
		switch verb := parts[2]; verb {
		case "remove":
			v.removeTask(a, i)
		case "up":
			v.moveTask(a, i, i-1, verb)
		case "down":
			v.moveTask(a, i, i+1, verb)
		default:
			if err := v.setTask(&a.Tasks[i], verb, parts[len(parts)-1], in.Value); err != nil {
				v.app.Fail(err)
			}
		}
	})
	return true
}

func (v *View) setTask(t *homework.Task, verb, option, value string) error {
	switch verb {
	case "points":
		points, err := strconv.Atoi(value)
		if err != nil || points < 1 || points > homework.MaxPoints {
			return fmt.Errorf("a task’s points are a whole number from 1 to %d", homework.MaxPoints)
		}
		t.Points = points
	case "wording":
		t.Question = strings.TrimSpace(value)
	case "reseed":
		t.Seed = newSeed()
	case "option":
		options := map[string]string{}
		maps.Copy(options, t.Options)
		if options[option] = strings.TrimSpace(value); options[option] == "" {
			delete(options, option)
		}
		t.Options = options
	case "source":
		if value == generated {
			return setDrawing(t, nil)
		}
		if i := slices.IndexFunc(v.editor.drawings, func(d drawing) bool { return d.id == value }); i >= 0 {
			return setDrawing(t, v.editor.drawings[i].instance)
		}
	}
	return nil
}

func newSeed() uint64 { return uint64(rand.Uint32()) }

func (v *View) addTask(kind exercise.Kind, drawing *problem.Instance) {
	t := homework.Task{Task: exercise.Task{Version: exercise.Version, Kind: kind, Seed: newSeed()}, Points: 1}
	if err := setDrawing(&t, drawing); err != nil {
		v.app.Fail(err)
		return
	}
	v.insertTask(homework.MaxTasks, t)
}

// insertTask puts a task at an index, or last.
func (v *View) insertTask(i int, t homework.Task) {
	v.edit(func(a *homework.Assignment) {
		if len(a.Tasks) >= homework.MaxTasks {
			v.app.Fail(fmt.Errorf("an assignment can have at most %d tasks", homework.MaxTasks))
			return
		}
		i = min(i, len(a.Tasks))
		a.Tasks = slices.Insert(a.Tasks, i, t)
		v.app.Host.Focus(control(i))
	})
}

func (v *View) removeTask(a *homework.Assignment, i int) {
	key, t := a.Key, a.Tasks[i]
	a.Tasks = slices.Delete(a.Tasks, i, i+1)
	v.app.Host.Focus("assign-tasks-heading")
	v.app.Offer(fmt.Sprintf("Removed task %d.", i+1), "Undo", func() {
		if v.draft.Key == key {
			v.insertTask(i, t)
		}
	})
}

func (v *View) moveTask(a *homework.Assignment, from, to int, verb string) {
	if to >= 0 && to < len(a.Tasks) {
		a.Tasks[from], a.Tasks[to] = a.Tasks[to], a.Tasks[from]
		v.app.Host.Focus(control(to, verb))
		v.app.Announce(fmt.Sprintf("Now task %d.", to+1))
	}
}
