// Package editor turns pointer gestures and keys into edits of a drawing.
package editor

import (
	"slices"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
)

// Tool is what the pointer does.
type Tool string

// The tools.
const (
	Draw   Tool = "draw"   // click to add, drag to connect or move
	Select Tool = "select" // drag to move or to select by box
	Pin    Tool = "pin"    // click to go round the colors
	Erase  Tool = "erase"  // click or sweep to delete
	Pan    Tool = "pan"    // drag to move the camera
)

// Editor edits the current version of a History.
type Editor struct {
	Tool Tool
	// Locked leaves only moving things and the keyboard focus.
	Locked bool
	// Changed is called when Instance has a new value. With animate, things should
	// glide to their places.
	Changed func(animate bool)

	app       *shell.App
	history   *document.History
	preview   *problem.Instance // the drawing in the middle of a move
	selection []trace.Ref
	drag      *drag
	hover     render.Target
	// focus is where the keyboard is, and anchor where it began a connection.
	focus, anchor render.Target
	// gathering says that Space has begun a selection, which the focus now leaves alone.
	gathering bool
	renaming  int // a vertex, or -1
	pastes    int
}

// New returns an editor with the Draw tool.
func New(app *shell.App, history *document.History, changed func(animate bool)) *Editor {
	return &Editor{Tool: Draw, Changed: changed, app: app, history: history, renaming: -1}
}

// Instance returns the drawing as it should be shown.
func (e *Editor) Instance() *problem.Instance {
	if e.preview != nil {
		return e.preview
	}
	return e.history.Now().Instance
}

// Selection returns the selected parts.
func (e *Editor) Selection() []trace.Ref { return e.selection }

// Focus returns the part that the keyboard is on.
func (e *Editor) Focus() render.Target { return e.focus }

// Reset forgets the selection and any gesture, as when indices have changed meaning.
func (e *Editor) Reset() {
	e.selection, e.drag, e.preview, e.gathering, e.renaming = nil, nil, nil, false, -1
	e.hover, e.focus, e.anchor = render.Target{}, render.Target{}, render.Target{}
	e.decorate()
}

// Do applies edits as one step of the history, or tells the user why not.
func (e *Editor) Do(edits ...document.Edit) bool { return e.commit("", true, edits...) }

func (e *Editor) commit(gesture string, animate bool, edits ...document.Edit) bool {
	e.preview = nil
	err := e.history.Continue(gesture, edits...)
	if err != nil {
		e.app.Notify(shell.Sentence(err.Error()))
	}
	e.Changed(animate)
	return err == nil
}

// Handle takes one input, and reports whether it meant something.
func (e *Editor) Handle(in shell.Input) bool {
	var handled bool
	switch in.Name {
	case "down", "move", "up", "cancel", "double":
		return e.pointer(in)
	case "key":
		handled = e.drag == nil && e.key(in) || e.drag != nil && in.Value == "Escape" && e.cancel()
	default:
		handled = !e.Locked && e.drag == nil && e.command(in)
	}
	if handled {
		e.decorate()
	}
	return handled
}

func (e *Editor) command(in shell.Input) bool {
	switch in.Name {
	case "tool":
		e.Tool = Tool(in.Value)
	case "delete":
		e.delete(e.selection)
	case "duplicate":
		e.Paste(e.Copy())
	case "rename":
		e.rename(in.Value)
	case "finish-rename":
		if e.renaming >= 0 {
			e.rename(in.Value)
		}
	case "cancel-rename":
		e.endRename()
	case "pin":
		e.pin(in.Value)
	case "list":
		e.Do(document.SetList{Vertices: e.vertices(), Colors: splitList(in.Value)})
	case "toggle-color":
		e.toggleColor(in.Value)
	default:
		return false
	}
	return true
}

// decorate shows the selection, hover, focus and rubber band.
func (e *Editor) decorate() {
	o := render.Overlay{Selected: e.selection, Hover: e.hover, Focus: e.focus}
	if at, ok := e.locate(e.focus); ok && e.anchor.Ref != "" {
		o.From, o.To = e.anchor, &at
	}
	if d := e.drag; d != nil && d.moved {
		switch d.kind {
		case connecting:
			o.From, o.To = d.from, &d.at
		case boxing:
			o.Box = &render.Rect{Min: d.start, Max: d.at}
		case moving, nudging, erasing:
		}
	}
	e.app.Stage.SetOverlay(o)
}

func (e *Editor) locate(t render.Target) (render.Point, bool) {
	if t.Ref == "" {
		return render.Point{}, false
	}
	at, _, ok := e.app.Stage.Picture().Locate(e.app.Stage.View, t)
	return at, ok
}

// puzzle returns the puzzle on whose board the drawing is, or "".
func (e *Editor) puzzle() render.Puzzle { return e.app.Stage.Picture().Puzzle() }

func (e *Editor) vertices() []int { return document.Indices(e.selection, trace.VertexSort) }

// ItemSort returns the sort of Ref that takes a color in a problem.
func ItemSort(kind problem.Kind) rune {
	if kind == problem.Edge {
		return trace.EdgeSort
	}
	return trace.VertexSort
}

// ItemRef names an item of a problem.
func ItemRef(kind problem.Kind, item int) trace.Ref {
	if kind == problem.Edge {
		return trace.EdgeRef(item)
	}
	return trace.VertexRef(item)
}

func (e *Editor) items() []int { return document.Indices(e.selection, ItemSort(e.Instance().Kind)) }

func (e *Editor) toggleSelected(ref trace.Ref) {
	if i := slices.Index(e.selection, ref); i >= 0 {
		e.selection = slices.Delete(slices.Clone(e.selection), i, i+1)
		return
	}
	e.selection = append(slices.Clip(e.selection), ref)
}

func vertexOf(t render.Target) (int, bool) {
	sort, i := t.Ref.Split()
	return i, sort == trace.VertexSort
}
