package desk

import (
	"math"
	"slices"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/shell"
)

// drag is a press that has not been released.
type drag struct {
	from      render.Target
	start, at render.Point
	// A press that has moved is either joining or carrying a node.
	joining, carrying bool
}

func distance(p, q render.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

func (d *Desk) stopIndex(t render.Target) int {
	return slices.IndexFunc(d.stops, func(s stop) bool { return s.Target == t })
}

// hit returns what a pointer would pick. Dots are small, so anywhere on a disc
// means its nearest dot.
func (d *Desk) hit(p shell.Pointer) render.Target {
	under := d.app.Stage.Hit(p)
	var best render.Target
	least := math.Inf(1)
	for _, s := range d.stops {
		if s.Ref != under.Ref {
			continue
		}
		if s.Dot == 0 {
			return under
		}
		if at, ok := d.locate(s.Target); ok && distance(at, p.At) < least {
			best, least = s.Target, distance(at, p.At)
		}
	}
	return best
}

func (d *Desk) pointer(in shell.Input) bool {
	p := in.Pointer
	switch {
	case len(d.stops) == 0 && (!d.sheet.Places || d.opts.Replay):
		return false
	case in.Name == "down" && !p.Pan:
		d.app.Stage.Settle()
		d.drag, d.focus = &drag{from: d.hit(p), start: p.At, at: p.At}, render.Target{}
	case in.Name == "move" && d.drag == nil:
		if hover := d.hit(p); hover != d.hover && !p.Touch {
			d.hover = hover
			d.decorate()
		}
		return false
	case d.drag == nil:
		return false
	case in.Name == "move":
		d.follow(p)
	case in.Name == "up":
		d.release(p)
	case in.Name == "cancel":
		d.drag, d.hover = nil, render.Target{}
	default:
		return false
	}
	d.decorate()
	return true
}

func (d *Desk) follow(p shell.Pointer) {
	g, stage := d.drag, d.app.Stage
	g.at = p.At
	switch sort, _ := g.from.Ref.Split(); {
	case !g.joining && !g.carrying && distance(g.at, g.start) <= p.Slop():
	case d.sheet.Joins && g.from.Ref != "":
		g.joining, d.hover = true, d.hit(p)
	case sort == trace.VertexSort && !d.sheet.Places:
		g.carrying, d.moved[g.from.Ref] = true, stage.View.Camera.ToWorld(p.At)
		d.placeNodes()
		stage.Show(d.picture())
	default:
		d.drag = nil
		stage.Grab(p.At)
	}
}

func (d *Desk) release(p shell.Pointer) {
	g, to, at := d.drag, d.hit(p), d.app.Stage.View.Camera.ToWorld(p.At)
	d.drag, d.hover = nil, render.Target{}
	switch {
	case g.carrying:
	case g.joining && to.Ref == "" && d.sheet.Places:
		d.act(exercise.Gesture{From: g.from, At: &at})
	case g.joining && to.Ref != "" && to.Ref != g.from.Ref:
		d.act(exercise.Gesture{From: g.from, On: to})
	case g.joining:
	case g.from.Ref != "":
		d.pick(g.from)
	case d.held.Ref != "":
		d.held = render.Target{}
	case d.sheet.Places:
		d.act(exercise.Gesture{At: &at})
	}
}

// Pick is a click on a target, for a view whose own click started the task.
func (d *Desk) Pick(t render.Target) { d.act(exercise.Gesture{On: t}) }

// pick takes a click, or Enter on the target in focus.
func (d *Desk) pick(t render.Target) {
	if !d.sheet.Joins {
		d.act(exercise.Gesture{On: t})
		return
	}
	if d.sheet.Picks != exercise.Dots {
		t.Dot = 0
	}
	switch i := d.stopIndex(t); {
	case i < 0: // it went while the pointer was down
	case d.held.Ref == "":
		d.held = t
		d.app.Announce("Picked " + d.stops[i].name + ". Pick the other end.")
	case d.held.Ref == t.Ref:
		d.held = render.Target{}
		d.app.Announce("Let go.")
	default:
		d.act(exercise.Gesture{From: d.held, On: t})
	}
}

var directions = map[string]render.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

func (d *Desk) key(in shell.Input) bool {
	direction, arrow := directions[in.Value]
	switch {
	case d.opts.Replay && direction.X != 0 && !in.Command:
		d.seek(d.shown + int(direction.X))
	case d.opts.Replay:
		return false
	case in.Command && (in.Value == "y" || in.Value == "z" && in.Shift):
		d.act(exercise.Gesture{Control: exercise.Redo})
	case in.Command && in.Value == "z":
		d.act(exercise.Gesture{Control: exercise.Undo})
	case in.Command && in.Value == "Enter":
		d.act(exercise.Gesture{Control: exercise.Check})
	case in.Command:
		return false
	case in.Value == "h":
		d.act(exercise.Gesture{Control: exercise.Hint})
	case in.Value == "Escape" && d.held.Ref != "":
		d.held = render.Target{}
	case !in.OnStage || len(d.stops) == 0:
		return false
	case arrow:
		d.visit(d.toward(direction))
	case in.Value == "]":
		d.visit((d.stopIndex(d.focus) + 1) % len(d.stops))
	case in.Value == "[":
		d.visit((max(d.stopIndex(d.focus), 0) + len(d.stops) - 1) % len(d.stops))
	case d.focus.Ref == "":
		return false
	case in.Value == "Enter" || in.Value == " ":
		d.pick(d.focus)
	case len(in.Value) == 1 && '0' <= in.Value[0] && in.Value[0] <= '9' && d.sheet.Picks == exercise.Items:
		d.act(exercise.Gesture{On: d.focus, Text: in.Value})
	default:
		return false
	}
	d.decorate()
	return true
}

// toward returns the index of the nearest stop in a direction, and prefers one
// straight ahead.
func (d *Desk) toward(direction render.Point) int {
	from, ok := d.locate(d.focus)
	if !ok {
		return 0
	}
	best, least := d.stopIndex(d.focus), math.Inf(1)
	for i, s := range d.stops {
		p, ok := d.locate(s.Target)
		dx, dy := p.X-from.X, p.Y-from.Y
		ahead, aside := dx*direction.X+dy*direction.Y, math.Abs(dx*direction.Y-dy*direction.X)
		if cost := ahead + 2*aside; ok && ahead > 1 && cost < least {
			best, least = i, cost
		}
	}
	return best
}

func (d *Desk) visit(i int) {
	d.app.Stage.Settle()
	d.focus, d.hover = d.stops[i].Target, render.Target{}
	if at, ok := d.locate(d.focus); ok {
		d.app.Stage.Reveal(at)
	}
	d.app.Announce(d.describe(d.stops[i]))
}
