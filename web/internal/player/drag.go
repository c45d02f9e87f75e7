package player

import (
	"maps"
	"strings"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/shell"
)

// drag is a node in the user's hand.
type drag struct {
	ref trace.Ref
	// home is where the node was, and grip where the pointer took it, in the world.
	home, grip render.Point
}

// Layout returns the options of the board, with the user's moves.
func (p *Player) Layout() render.Options {
	board := p.options.Board
	if len(p.options.Moved) > 0 {
		board.Place = map[trace.Ref]render.Point{}
		maps.Copy(board.Place, p.options.Board.Place)
		maps.Copy(board.Place, p.options.Moved)
	}
	return board
}

// move drags nodes. Anywhere else the pointer is left to pan the stage.
func (p *Player) move(in shell.Input) bool {
	switch {
	case p.options.Moved == nil:
	case in.Name == "down" && !in.Pointer.Pan:
		p.drag = p.grab(in.Pointer)
	case p.drag == nil:
	case in.Name == "move":
		d, world := p.drag, p.app.Stage.View.Camera.ToWorld(in.Pointer.At)
		p.options.Moved[d.ref] = render.Point{X: d.home.X + world.X - d.grip.X, Y: d.home.Y + world.Y - d.grip.Y}
		p.Redraw(p.line.run.Instance, p.options.Board)
	case in.Name == "up" || in.Name == "cancel":
		p.drag = nil
		return true
	default:
		return false
	}
	return p.drag != nil
}

func (p *Player) grab(pointer shell.Pointer) *drag {
	stage := p.app.Stage
	hit := string(stage.Hit(pointer).Ref)
	at, radius, _ := stage.Locate(hit, 0)
	if radius == 0 { // nothing, or a link
		return nil
	}
	// In all but the first of several branches, an ID starts with "1/" or the like.
	d := &drag{ref: trace.Ref(hit[strings.LastIndex(hit, "/")+1:]), grip: stage.View.Camera.ToWorld(pointer.At)}
	var placed bool
	if d.home, placed = p.Layout().Place[d.ref]; !placed {
		d.home = stage.View.Camera.ToWorld(at)
	}
	return d
}
