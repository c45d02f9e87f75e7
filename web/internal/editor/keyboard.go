package editor

import (
	"math"
	"slices"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
)

func (e *Editor) key(in shell.Input) bool {
	if in.Command {
		return !e.Locked && e.chord(in.Value)
	}
	return in.OnStage && e.travel(in) || !e.Locked && (e.shortcut(in) || in.OnStage && e.build(in.Value))
}

func (e *Editor) chord(key string) bool {
	switch key {
	case "a":
		e.selection = document.Parts(e.Instance())
		e.app.Announce("Selected " + e.describeAll(e.selection))
	case "d":
		e.Paste(e.Copy())
	default:
		return false
	}
	return true
}

// shortcut takes the keys that work wherever the focus is.
func (e *Editor) shortcut(in shell.Input) bool {
	tools := map[string]Tool{"d": Draw, "v": Select, "p": Pin, "e": Erase, "h": Pan}
	if tool, ok := tools[in.Value]; ok && !in.Shift {
		e.Tool = tool
		e.app.Announce(string(tool) + " tool")
		return true
	}
	switch in.Value {
	case "Delete", "Backspace":
		e.delete(e.selection)
	case "F2":
		return e.beginRename()
	case "n":
		e.addNearFocus()
	case "Escape":
		had := len(e.selection) > 0 || e.anchor.Ref != ""
		e.Reset()
		return had
	default:
		color, ok := colorOfKey(e.Instance(), e.items(), in.Value)
		if ok {
			e.pin(color)
		}
		return ok
	}
	return true
}

// colorOfKey reads 1 to 9 as a color of the first item, and 0 as none.
func colorOfKey(in *problem.Instance, items []int, key string) (string, bool) {
	if len(items) == 0 || len(key) != 1 || key[0] < '0' || key[0] > '9' {
		return "", false
	}
	colors := append([]string{""}, in.Colors(items[0])...)
	if i := int(key[0] - '0'); i < len(colors) {
		return colors[i], true
	}
	return "", false
}

// build takes the keys that act on the part in focus.
func (e *Editor) build(key string) bool {
	if e.focus.Ref == "" && len(e.selection) == 1 {
		e.focus = render.Target{Ref: e.selection[0]}
	}
	switch {
	case e.focus.Ref == "":
		return false
	case key == "c" || key == "Enter" && e.anchor.Ref != "":
		e.connectByKey()
	case key == "Enter":
		return e.beginRename()
	case key == " ":
		if e.gathering {
			e.toggleSelected(e.focus.Ref)
		}
		e.gathering = true
		e.app.Announce("Selected " + Tally(e.Instance().Kind, e.selection))
	default:
		return false
	}
	return true
}

func (e *Editor) connectByKey() {
	from := e.anchor
	e.anchor = render.Target{}
	switch {
	case !connectable(e.Instance(), e.focus) || from.Ref == e.focus.Ref:
		e.app.Announce("Not joined")
	case from.Ref == "":
		e.anchor = e.focus
		e.app.Announce("Joining " + Describe(e.Instance(), e.focus) + ". Go to the other end and press C.")
	default:
		e.connect(from, e.focus)
	}
}

func (e *Editor) addNearFocus() {
	stage, in := e.app.Stage, e.Instance()
	near := stage.View.Camera.ToWorld(stage.Center())
	if v, ok := vertexOf(e.focus); ok {
		near = in.Positions[v]
	}
	at := document.FreePlace(in.Positions, near)
	e.focus = e.add(at)
	e.selection, e.gathering = []trace.Ref{e.focus.Ref}, false
	stage.Settle()
	stage.Reveal(stage.View.Camera.ToScreen(at))
	e.app.Host.Focus("stage")
}

// travel takes the keys that move the focus, or with Shift the selection.
func (e *Editor) travel(in shell.Input) bool {
	directions := map[string]render.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}
	direction, arrow := directions[in.Value]
	switch {
	case arrow && in.Shift:
		e.nudge(direction)
	case arrow:
		e.visit(e.toward(direction))
	case in.Value == "]":
		e.visit(e.following(1))
	case in.Value == "[":
		e.visit(e.following(-1))
	case in.Value == "." && e.Instance().Kind == problem.CSP:
		if v, ok := vertexOf(e.focus); ok {
			e.visit(render.Target{Ref: e.focus.Ref, Dot: (e.focus.Dot + 1) % (len(e.Instance().Colors(v)) + 1)})
		}
	default:
		return false
	}
	return true
}

// nudge moves the selected vertices, or the camera if there are none that can move.
func (e *Editor) nudge(direction render.Point) {
	const pixels = 12
	stage := e.app.Stage
	if len(e.vertices()) == 0 || e.puzzle() != "" {
		stage.Pan(-4*pixels*direction.X, -4*pixels*direction.Y)
		return
	}
	d := &drag{at: render.Point{X: pixels * direction.X, Y: pixels * direction.Y}, origin: stage.View.Camera.ToWorld(render.Point{})}
	e.commit("nudge", false, e.move(d, e.vertices()))
}

// stops lists the parts that the focus visits.
func (e *Editor) stops(byArrow bool) []trace.Ref {
	in := e.Instance()
	return slices.DeleteFunc(document.Parts(in), func(ref trace.Ref) bool {
		if sort, _ := ref.Split(); e.Locked {
			return sort != ItemSort(in.Kind)
		}
		return byArrow && !connectable(in, render.Target{Ref: ref})
	})
}

func (e *Editor) following(by int) render.Target {
	stops := e.stops(false)
	if len(stops) == 0 {
		return render.Target{}
	}
	i := slices.Index(stops, e.focus.Ref)
	if i < 0 && by < 0 {
		i = 0
	}
	return render.Target{Ref: stops[(i+by+len(stops))%len(stops)]}
}

// toward finds the nearest stop in a direction, and prefers one straight ahead.
func (e *Editor) toward(direction render.Point) render.Target {
	from, ok := e.locate(e.focus)
	if !ok && len(e.selection) > 0 {
		return render.Target{Ref: e.selection[0]}
	}
	if !ok {
		return e.following(1)
	}
	best, least := e.focus, math.Inf(1)
	for _, ref := range e.stops(true) {
		p, ok := e.locate(render.Target{Ref: ref})
		dx, dy := p.X-from.X, p.Y-from.Y
		ahead, aside := dx*direction.X+dy*direction.Y, math.Abs(dx*direction.Y-dy*direction.X)
		if cost := ahead + 2*aside; ok && ref != e.focus.Ref && ahead > 1 && cost < least {
			best, least = render.Target{Ref: ref}, cost
		}
	}
	return best
}

func (e *Editor) visit(t render.Target) {
	if t.Ref == "" {
		e.app.Announce("The drawing is empty. Press N to add to it.")
		return
	}
	if e.focus = t; !e.gathering && !e.Locked {
		e.selection = []trace.Ref{t.Ref}
	}
	e.history.EndGesture()
	if at, ok := e.locate(t); ok {
		e.app.Stage.Reveal(at)
	}
	e.app.Announce(Describe(e.Instance(), t) + e.surroundings(t))
}

// surroundings tells a listener what a viewer sees around a vertex.
func (e *Editor) surroundings(t render.Target) string {
	const listed = 8
	v, ok := vertexOf(t)
	if !ok || t.Dot > 0 {
		return ""
	}
	in := e.Instance()
	neighbors := document.Neighbors(in, v)
	if len(neighbors) == 0 || len(neighbors) > listed {
		return ", with " + shell.Count(len(neighbors), "neighbor", "neighbors")
	}
	names := make([]string, len(neighbors))
	for i, w := range neighbors {
		names[i] = in.Names[w]
	}
	return ", next to " + strings.Join(names, ", ")
}
