package teacher

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"tricolor/assets/examples"
	"tricolor/solver/problem"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/document"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/shell"
)

// The sources of a task that are no drawing's ID.
const (
	generated = "generated"
	kept      = "kept" // the drawing that the task has
)

// maxWeight keeps out of an assignment the drawings that would fill a link by
// themselves. Each kind of task has a lower limit of its own.
const maxWeight = 2000

// drawing is one that a task may be set on.
type drawing struct {
	id, group string
	instance  *problem.Instance
}

// drawings lists the studio's drawing, the newest saved ones, and the examples.
func (v *View) drawings() []drawing {
	const maxSaved, own = 30, "Your drawings"
	current, library := v.studio(), v.app.Host.Library()
	all := []drawing{{"studio", "Open in the studio", current}}
	entries := library.Entries()
	for _, e := range entries[:min(len(entries), maxSaved)] {
		if d, err := library.Load(e.ID); err == nil && d.Instance != nil && !document.Equal(d.Instance, current) {
			all = append(all, drawing{"saved-" + e.ID, own, d.Instance})
		}
	}
	for _, e := range examples.All() {
		all = append(all, drawing{"example-" + e.ID, "Examples", e.Instance})
	}
	return all
}

func drawingTitle(in *problem.Instance) string { return cmp.Or(in.Title, "Untitled") }

// setDrawing sets a task on a copy of a drawing, or with nil has it generated.
// The options that then do not count are dropped.
func setDrawing(t *homework.Task, in *problem.Instance) error {
	if in != nil {
		if document.Weight(in) > maxWeight {
			return fmt.Errorf("“%s” is far too large to be done by hand", drawingTitle(in))
		}
		bare := *document.Drawable(in)
		bare.Warnings, in = nil, &bare
	}
	t.Drawing, t.Options = in, maps.Clone(t.Options)
	for _, o := range t.Kind.Entry().Options {
		if !counts(o, *t) || o.Only == exercise.Drawn {
			delete(t.Options, o.Name)
		}
	}
	return nil
}

// counts reports whether an option means anything for a task.
func counts(o exercise.Option, t homework.Task) bool {
	return o.Only == "" || (o.Only == exercise.Drawn) == (t.Drawing != nil)
}

// sourceGroups returns the menu of what a task can be set on.
func (v *View) sourceGroups(t homework.Task) []shell.Fields {
	type group struct {
		label   string
		choices []exercise.Choice
	}
	groups := []group{{"Made for you", []exercise.Choice{{Value: generated, Label: "Generated"}}}}
	if t.Drawing != nil {
		groups = append(groups, group{"In this task", []exercise.Choice{{Value: kept, Label: drawingTitle(t.Drawing)}}})
	}
	fits := t.Kind.Entry().Drawings
	for _, d := range v.editor.drawings {
		if !slices.Contains(fits, d.instance.Kind) {
			continue
		}
		if groups[len(groups)-1].label != d.group {
			groups = append(groups, group{label: d.group})
		}
		last := &groups[len(groups)-1]
		last.choices = append(last.choices, exercise.Choice{Value: d.id, Label: drawingTitle(d.instance)})
	}
	var model []shell.Fields
	for _, g := range groups {
		model = append(model, shell.Fields{"label": g.label, "choices": g.choices})
	}
	return model
}
