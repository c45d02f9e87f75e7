package desk

import (
	"cmp"
	"maps"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/editor"
	"tricolor/web/internal/exercise"
)

// view is the task on the stage.
type view struct {
	board *render.Board
	// boarded is the instance that board draws.
	boarded *problem.Instance
	// moved has the nodes that the student dragged aside.
	moved map[trace.Ref]render.Point
	// stops is what can be picked, in order.
	stops []stop
	// held is the first of two picks.
	hover, focus, held render.Target
	drag               *drag
}

// stop is a target, with its name for a listener.
type stop struct {
	render.Target
	name string
}

// Marks returns what is shown on the task's drawing.
func (d *Desk) Marks() render.Marks {
	if !d.Active() || d.sheet == nil || d.sheet.Picture == nil || d.sheet.Picture.Instance != nil {
		return render.Marks{}
	}
	return d.sheet.Picture.Marks
}

func (d *Desk) draw() {
	const maxAnimated = 4000
	p, stage := d.sheet.Picture, d.app.Stage
	if p == nil {
		return
	}
	in, first := cmp.Or(p.Instance, d.task.Drawing), d.board == nil
	if first || in != d.boarded && !document.Equal(in, d.boarded) {
		d.boarded, d.moved = in, map[trace.Ref]render.Point{}
		d.placeNodes()
	}
	if first || document.Weight(in) > maxAnimated {
		stage.Show(d.picture())
	} else {
		stage.Morph(d.picture())
	}
	switch {
	case first:
		stage.Cut()
	case !d.sheet.Places || d.opts.Replay:
		stage.Keep()
	}
	d.listStops()
	d.decorate()
}

// placeNodes makes the board anew.
func (d *Desk) placeNodes() {
	opts := render.Options{TurnDots: d.task.Kind != exercise.Build, Large: d.task.Kind != exercise.Build}
	if d.opts.Board != nil {
		opts = *d.opts.Board
	}
	place := map[trace.Ref]render.Point{}
	maps.Copy(place, opts.Place)
	maps.Copy(place, d.moved)
	opts.Place, opts.NoDim, opts.Plain = place, true, d.task.Kind != exercise.Color
	d.board = render.NewBoard(d.boarded, opts)
}

func (d *Desk) picture() *render.Picture {
	if state := d.sheet.Picture.State; state != nil {
		return d.board.State(state)
	}
	return d.board.Instance(d.sheet.Picture.Marks)
}

func (d *Desk) listStops() {
	in, p := d.boarded, d.sheet.Picture
	d.stops = nil
	add := func(ref trace.Ref, name string, colors []string) {
		if d.sheet.Picks != exercise.Dots {
			d.stops = append(d.stops, stop{render.Target{Ref: ref}, name})
			return
		}
		for i, color := range colors {
			d.stops = append(d.stops, stop{render.Target{Ref: ref, Dot: i + 1}, name + "=" + color})
		}
	}
	switch {
	case d.sheet.Picks == "" || d.opts.Replay:
	case p.State != nil:
		for _, n := range p.State.Nodes {
			var colors []string
			for _, dot := range n.Dots {
				colors = append(colors, dot.Name)
			}
			add(n.ID, n.Name, colors)
		}
	case d.sheet.Picks == exercise.Items:
		for item := range in.Items() {
			add(editor.ItemRef(in.Kind, item), in.ItemName(item), nil)
		}
	default:
		for v, name := range in.Names {
			add(trace.VertexRef(v), name, in.Colors(v))
		}
	}
	for _, t := range []*render.Target{&d.hover, &d.focus, &d.held} {
		if d.stopIndex(*t) < 0 {
			*t = render.Target{}
		}
	}
}

func (d *Desk) locate(t render.Target) (render.Point, bool) {
	at, _, ok := d.app.Stage.Locate(string(t.Ref), t.Dot)
	return at, ok
}

// decorate shows the halos, the focus, and the line of a join under way.
func (d *Desk) decorate() {
	if d.sheet.Picture == nil {
		return
	}
	o := render.Overlay{Selected: d.sheet.Picture.Selected, Hover: d.hover, Focus: d.focus}
	if d.drag != nil && d.drag.joining {
		o.From, o.To = d.drag.from, &d.drag.at
	} else if d.held.Ref != "" {
		if at, ok := d.locate(cmp.Or(d.hover, d.focus)); ok && cmp.Or(d.hover, d.focus) != d.held {
			o.From, o.To = d.held, &at
		} else {
			o.Focus = d.held
		}
	}
	d.app.Stage.SetOverlay(o)
}
