package editor

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
)

// Model returns what the toolbar and the selection's panel show. Swatch
// describes a color for HTML.
func (e *Editor) Model(swatch func(color string) shell.Fields) shell.Fields {
	model := shell.Fields{"tool": e.Tool, "hint": e.app.Instruct(e.hint()), "cursor": e.cursor()}
	if len(e.selection) > 0 {
		model["selection"] = e.selectionModel(swatch)
	}
	if at, ok := e.locate(render.Target{Ref: trace.VertexRef(e.renaming)}); ok && e.renaming >= 0 {
		model["rename"] = shell.Fields{
			"x": fmt.Sprintf("%.0fpx", at.X), "y": fmt.Sprintf("%.0fpx", at.Y), "name": e.Instance().Names[e.renaming],
		}
	}
	return model
}

func (e *Editor) cursor() string {
	switch {
	case e.puzzle() != "" && !e.Locked && e.Tool != Pan:
		return "default"
	case e.hover.Ref != "" && !e.Locked && e.Tool != Select && !slices.Contains(e.selection, e.hover.Ref):
		return "pointer"
	case e.hover.Ref != "":
		return "move"
	case e.Locked || e.Tool == Pan:
		return "grab"
	case e.Tool == Draw:
		return "crosshair"
	}
	return "default"
}

func (e *Editor) hint() string {
	kind := e.Instance().Kind
	item, _ := Nouns(kind, ItemSort(kind))
	switch {
	case e.anchor.Ref != "":
		return "Go to the other end with the arrow keys, then press C."
	case e.drag != nil && e.drag.moved && e.drag.kind == connecting:
		return "Drop on another to connect, elsewhere to move."
	case e.puzzle() == render.Queens && e.Tool == Pin:
		return "Click a square to pin a queen there."
	case e.puzzle() == render.Queens && (e.Tool == Draw || e.Tool == Select):
		return "Click a square to see its constraints."
	case e.puzzle() != "" && (e.Tool == Draw || e.Tool == Select):
		return "Click a cell to see its constraints, or to pin it."
	case e.Tool == Select:
		return "Drag to move. Drag a box to select several. Double-click to rename."
	case e.Tool == Pin:
		return "Click any " + item + " to pin it to a color, and again for the next color."
	case e.Tool == Erase:
		return "Click or sweep over anything to delete it."
	case e.Tool == Pan:
		return "Drag to pan. Scroll or pinch to zoom."
	case kind == problem.CSP:
		return "Click to add a variable. Drag from dot to dot to forbid that pair."
	case kind == problem.SAT:
		return "Drag between variables for a clause. Drag one onto a clause to add it, and again to negate it."
	}
	return "Click to add a vertex. Drag to connect or move."
}

func (e *Editor) selectionModel(swatch func(string) shell.Fields) shell.Fields {
	const maxColors = 24
	in, vertices, items := e.Instance(), e.vertices(), e.items()
	model := shell.Fields{"title": strings.TrimSuffix(shell.Sentence(e.describeAll(e.selection)), "."), "copyable": len(vertices) > 0}
	if len(vertices) == 1 {
		model["single"], model["name"] = true, in.Names[vertices[0]]
	}
	if len(items) > 0 {
		colors := in.Colors(items[0])
		var pins []shell.Fields
		for _, color := range append([]string{""}, colors[:min(len(colors), maxColors)]...) {
			pin := swatch(color)
			pin["on"] = !slices.ContainsFunc(items, func(item int) bool { return in.ItemPins()[item] != color })
			pins = append(pins, pin)
		}
		model["pins"] = pins
	}
	if len(vertices) > 0 && document.HasLists(in.Kind) {
		palette := document.Palette(in)
		var colors []shell.Fields
		for _, color := range palette[:min(len(palette), maxColors)] {
			chip := swatch(color)
			chip["on"] = e.allHave(color)
			colors = append(colors, chip)
		}
		model["colors"], model["list"], model["hasList"] = colors, strings.Join(in.Colors(vertices[0]), ", "), true
	}
	return model
}
