package editor

import (
	"math"
	"slices"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
)

// dragKind is what a press becomes once the pointer has moved.
type dragKind int

const (
	boxing  dragKind = iota
	nudging          // a drag of the Draw tool that is still short, and moves its vertex
	connecting
	moving
	erasing
)

// drag is a press that has not been released.
type drag struct {
	kind      dragKind
	from      render.Target
	start, at render.Point
	// origin is start in the drawing's units, which stays true while the camera moves.
	origin   problem.Point
	moved    bool
	vertices []int
	// reach is how far a nudge can go before it becomes a connection, in pixels.
	reach float64
	// kept is the selection that a box adds to.
	kept []trace.Ref
}

func (e *Editor) pointer(in shell.Input) bool {
	p := in.Pointer
	switch {
	case in.Name == "down":
		if !e.press(in) {
			return false
		}
	case in.Name == "double":
		if _, onVertex := vertexOf(e.app.Stage.Hit(p)); onVertex && !e.Locked && (e.Tool == Draw || e.Tool == Select) {
			e.beginRename()
		}
	case e.drag == nil:
		e.point(in)
		return false
	case in.Name == "move":
		e.follow(p)
	case in.Name == "up":
		e.release(in)
	default:
		e.cancel()
	}
	e.decorate()
	return true
}

// point lights what a mouse is over.
func (e *Editor) point(in shell.Input) {
	var hover render.Target
	if in.Name == "move" && !in.Pointer.Touch && e.Tool != Pan {
		hover = e.hit(in.Pointer)
	}
	if hover != e.hover {
		e.hover = hover
		e.decorate()
	}
}

// hit returns the part of the drawing under a pointer. What is only fading
// away, or was made by the solver, does not count.
func (e *Editor) hit(p shell.Pointer) render.Target {
	in, t := e.Instance(), e.app.Stage.Hit(p)
	sort, i := t.Ref.Split()
	count := map[rune]int{
		trace.VertexSort: len(in.Names), trace.EdgeSort: len(in.Edges), trace.ConstraintSort: len(in.Constraints) + len(in.Clauses),
	}
	if i >= count[sort] {
		return render.Target{}
	}
	if sort != trace.VertexSort || t.Dot > len(in.Colors(i)) {
		t.Dot = 0
	}
	return t
}

func (e *Editor) press(input shell.Input) bool {
	p := input.Pointer
	if p.Pan || e.Tool == Pan && !e.Locked {
		return false
	}
	if !e.Locked {
		e.app.Stage.Settle()
	}
	d := &drag{from: e.hit(p), start: p.At, at: p.At, origin: e.app.Stage.View.Camera.ToWorld(p.At)}
	v, onVertex := vertexOf(d.from)
	selected := slices.Contains(e.selection, d.from.Ref)
	fromDot := d.from.Dot > 0 && e.Instance().Kind == problem.CSP
	switch {
	case !e.Locked && e.Tool == Erase:
		d.kind = erasing
	case e.puzzle() != "": // nothing moves on a board
	case !e.Locked && e.Tool == Draw && connectable(e.Instance(), d.from) && (!selected || fromDot || !onVertex):
		d.kind = connecting
		if onVertex && !fromDot {
			d.kind, d.vertices, d.reach = nudging, []int{v}, e.reach(d.from.Ref, p.At)
		}
	case onVertex && selected:
		d.kind, d.vertices = moving, e.vertices()
	case onVertex:
		d.kind, d.vertices = moving, []int{v}
	case input.Shift:
		d.kept = e.selection
	}
	e.drag, e.focus, e.anchor, e.gathering = d, render.Target{}, render.Target{}, false
	e.history.EndGesture()
	return true
}

// reach returns how far a drag from a vertex counts as short: a few radii, and not so far
// that it might be meant for another vertex.
func (e *Editor) reach(vertex trace.Ref, from render.Point) float64 {
	const radii, least, nearMiss = 2.5, 40, 12
	stage := e.app.Stage
	_, radius, _ := stage.Locate(string(vertex), 0)
	reach := max(radii*radius, least)
	side := reach + 2*radius + nearMiss
	around := render.Rect{Min: render.Point{X: from.X - side, Y: from.Y - side}, Max: render.Point{X: from.X + side, Y: from.Y + side}}
	for _, other := range stage.Picture().Within(stage.View, around) {
		if at, size, _ := stage.Locate(string(other), 0); other != vertex && connectable(e.Instance(), render.Target{Ref: other}) {
			reach = min(reach, distance(from, at)-size-nearMiss)
		}
	}
	return reach
}

func distance(p, q render.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// outgrow turns a nudge that has gone too far into a connection, and puts its vertex back.
func (e *Editor) outgrow(d *drag) {
	if d.kind != nudging || distance(d.start, d.at) <= d.reach {
		return
	}
	if d.kind = connecting; e.preview != nil {
		e.preview = nil
		e.Changed(false)
	}
}

func (e *Editor) follow(p shell.Pointer) {
	d, stage := e.drag, e.app.Stage
	d.at = p.At
	if d.moved = d.moved || distance(d.start, d.at) > p.Slop(); !d.moved {
		return
	}
	switch e.outgrow(d); d.kind {
	case boxing:
		if e.Locked || p.Touch && e.Tool != Select {
			e.drag = nil
			stage.Grab(p.At)
			return
		}
		e.selection = slices.Concat(d.kept, stage.Picture().Within(stage.View, render.Rect{Min: d.start, Max: d.at}))
		slices.Sort(e.selection)
		e.selection = slices.Compact(e.selection)
	case connecting:
		e.hover = e.destination(p)
	case moving, nudging:
		e.preview, _ = document.Apply(e.history.Now().Instance, e.move(d, d.vertices)) // a move is never refused
		e.Changed(false)
	case erasing:
		e.erase(p)
	}
}

func (e *Editor) move(d *drag, vertices []int) document.Move {
	to := e.app.Stage.View.Camera.ToWorld(d.at)
	return document.Move{Vertices: vertices, By: problem.Point{X: to.X - d.origin.X, Y: to.Y - d.origin.Y}}
}

// destination returns what a connection would end on, if anything.
func (e *Editor) destination(p shell.Pointer) render.Target {
	t := e.hit(p)
	if !connectable(e.Instance(), t) {
		p.Touch = true // a near miss counts
		t = e.hit(p)
	}
	if !connectable(e.Instance(), t) {
		return render.Target{}
	}
	if e.Instance().Kind != problem.CSP {
		t.Dot = 0
	}
	return t
}

func (e *Editor) erase(p shell.Pointer) {
	if t := e.hit(p); t.Ref != "" {
		e.app.Announce("Deleted " + Describe(e.Instance(), render.Target{Ref: t.Ref}))
		e.selection, e.hover = nil, render.Target{}
		e.commit("erase", false, document.Delete{Parts: []trace.Ref{t.Ref}})
	}
}

func (e *Editor) release(in shell.Input) {
	d := e.drag
	e.drag, e.hover, d.at = nil, render.Target{}, in.Pointer.At
	switch e.outgrow(d); {
	case d.kind == erasing && !d.moved:
		e.erase(in.Pointer)
	case !d.moved:
		e.click(d, in.Shift)
	case d.kind == moving, d.kind == nudging:
		e.commit("", false, e.move(d, d.vertices))
	case d.kind == connecting:
		e.drop(d, e.destination(in.Pointer))
	case d.kind == boxing && len(e.selection) > 0:
		e.app.Announce("Selected " + e.describeAll(e.selection))
	}
}

// drop ends a long drag of the Draw tool: on another part it connects, and on empty
// space it moves the vertex there.
func (e *Editor) drop(d *drag, to render.Target) {
	v, fromVertex := vertexOf(d.from)
	switch {
	case to.Ref == d.from.Ref:
	case to.Ref != "":
		e.connect(d.from, to)
	case fromVertex && (d.from.Dot == 0 || e.Instance().Kind != problem.CSP):
		e.Do(e.move(d, []int{v}))
	}
}

func (e *Editor) click(d *drag, extend bool) {
	switch {
	case e.Locked:
	case e.Tool == Pin:
		e.cyclePin(d.from)
	case d.from.Ref != "" && extend:
		e.toggleSelected(d.from.Ref)
	case d.from.Ref != "":
		e.selection = []trace.Ref{d.from.Ref}
		e.app.Announce(Describe(e.Instance(), d.from))
	case len(e.selection) == 0 && e.Tool == Draw && e.puzzle() == "":
		e.add(d.origin)
	case !extend:
		e.selection = nil
	}
}

func (e *Editor) cancel() bool {
	e.drag, e.hover = nil, render.Target{}
	if e.preview != nil {
		e.preview = nil
		e.Changed(true)
	}
	return true
}
