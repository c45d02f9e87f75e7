package editor

import (
	"slices"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
)

func (e *Editor) add(at problem.Point) render.Target {
	e.Do(document.Add{At: at})
	added := render.Target{Ref: trace.VertexRef(len(e.Instance().Names) - 1)}
	e.app.Announce("Added " + Describe(e.Instance(), added))
	return added
}

func (e *Editor) connect(from, to render.Target) {
	in := e.Instance()
	edits := connection(in, from, to)
	if len(edits) == 0 {
		e.app.Notify("Nothing new to add between these two.")
	} else if e.Do(edits...) {
		e.app.Announce("Joined " + Describe(in, from) + " to " + Describe(in, to))
	}
}

// connectable reports whether a connection can start or end at a target.
func connectable(in *problem.Instance, t render.Target) bool {
	sort, _ := t.Ref.Split()
	return sort == trace.VertexSort || sort == trace.ConstraintSort && in.Kind == problem.SAT
}

// connection says what joining two different targets means in each problem.
func connection(in *problem.Instance, from, to render.Target) []document.Edit {
	u, fromVertex := vertexOf(from)
	v, toVertex := vertexOf(to)
	switch {
	case !fromVertex && !toVertex:
		return nil
	case !fromVertex:
		return []document.Edit{document.CycleLiteral{Clause: u, Var: v}}
	case !toVertex:
		return []document.Edit{document.CycleLiteral{Clause: v, Var: u}}
	case in.Kind.IsGraph():
		return []document.Edit{document.Connect{From: u, To: v}}
	case in.Kind == problem.SAT:
		no := slices.Index(in.Colors(u), problem.False)
		return []document.Edit{forbid(u, no, v, no)}
	case from.Dot > 0 && to.Dot > 0:
		return []document.Edit{forbid(u, from.Dot-1, v, to.Dot-1)}
	}
	// A whole disc stands for its color of the same name, so two discs must differ.
	var edits []document.Edit
	for i, color := range in.Colors(u) {
		j := slices.Index(in.Colors(v), color)
		if j < 0 || from.Dot > 0 && from.Dot != i+1 || to.Dot > 0 && to.Dot != j+1 {
			continue
		}
		if _, err := document.Apply(in, forbid(u, i, v, j)); err == nil {
			edits = append(edits, forbid(u, i, v, j))
		}
	}
	return edits
}

func forbid(u, i, v, j int) document.Edit {
	return document.Forbid{Choices: []problem.Choice{{Var: u, Color: i}, {Var: v, Color: j}}}
}

func (e *Editor) delete(parts []trace.Ref) {
	if len(parts) == 0 {
		return
	}
	what := e.describeAll(parts)
	e.Reset()
	e.Do(document.Delete{Parts: parts})
	e.app.Announce("Deleted " + what)
}

// Cut deletes the selection, and returns what Copy would have.
func (e *Editor) Cut() *problem.Instance {
	part := e.Copy()
	if part != nil {
		e.delete(e.selection)
	}
	return part
}

// Copy returns the selected vertices with everything among them, or nil.
func (e *Editor) Copy() *problem.Instance {
	if len(e.vertices()) == 0 {
		return nil
	}
	e.pastes = 0
	return document.Copy(e.Instance(), e.vertices())
}

// Paste adds a part beside where it came from, or in view if that is not, and selects it.
func (e *Editor) Paste(part *problem.Instance) {
	const pixels = 36
	if part == nil {
		return
	}
	e.pastes++
	stage, part := e.app.Stage, document.Drawable(part)
	center := document.Center(part.Positions)
	at := stage.View.Camera.ToScreen(center)
	if free := stage.Free; at.X < free.Min.X || at.X > free.Max.X || at.Y < free.Min.Y || at.Y > free.Max.Y {
		at = stage.Center()
	}
	shift := float64(pixels * e.pastes)
	to := stage.View.Camera.ToWorld(render.Point{X: at.X + shift, Y: at.Y + shift})
	first := len(e.Instance().Names)
	if !e.Do(document.Paste{Part: part, By: problem.Point{X: to.X - center.X, Y: to.Y - center.Y}}) {
		return
	}
	e.selection = nil
	for v := range part.Names {
		e.selection = append(e.selection, trace.VertexRef(first+v))
	}
	e.app.Announce("Pasted " + e.describeAll(e.selection))
	e.decorate()
}

func (e *Editor) beginRename() bool {
	vertices := e.vertices()
	if len(vertices) != 1 {
		return false
	}
	e.renaming = vertices[0]
	e.app.Host.Focus("rename")
	return true
}

func (e *Editor) endRename() {
	if e.renaming >= 0 {
		e.renaming = -1
		e.app.Host.Focus("stage")
	}
}

func (e *Editor) rename(name string) {
	if vertices := e.vertices(); len(vertices) == 1 && e.Do(document.Rename{Vertex: vertices[0], Name: name}) {
		e.app.Announce("Renamed to " + name)
	}
	e.endRename()
}

func (e *Editor) pin(color string) {
	if items := e.items(); len(items) > 0 && e.Do(document.Pin{Items: items, Color: color}) {
		e.app.Announce(e.describeAll(e.selection))
	}
}

// nextColor returns what a click on a target gives an item that has the color
// current: the dot that was hit, or else the next color, and none after the last.
func nextColor(in *problem.Instance, t render.Target, current string) string {
	_, item := t.Ref.Split()
	colors := in.Colors(item)
	next := slices.Index(colors, current) + 1
	if t.Dot > 0 && t.Dot <= len(colors) && current == "" {
		next = t.Dot - 1
	}
	if next == len(colors) {
		return ""
	}
	return colors[next]
}

func (e *Editor) cyclePin(t render.Target) {
	in := e.Instance()
	if sort, item := t.Ref.Split(); sort == ItemSort(in.Kind) {
		current := in.ItemPins()[item]
		color := nextColor(in, t, current)
		if e.puzzle() != "" && t.Dot > 0 { // on a board, a click means that very square
			if color = nextColor(in, t, ""); color == current {
				color = ""
			}
		}
		e.Do(document.Pin{Items: []int{item}, Color: color})
		e.app.Announce(Describe(e.Instance(), render.Target{Ref: t.Ref}))
	}
}

// toggleColor takes a color from the selected lists if all have it, and
// otherwise gives it to all.
func (e *Editor) toggleColor(color string) {
	in, everywhere := e.Instance(), e.allHave(color)
	var edits []document.Edit
	for _, v := range e.vertices() {
		colors := append(slices.Clone(in.Colors(v)), color)
		if everywhere {
			colors = slices.DeleteFunc(colors, func(c string) bool { return c == color })
		}
		edits = append(edits, document.SetList{Vertices: []int{v}, Colors: colors})
	}
	e.focus.Dot, e.anchor = 0, render.Target{}
	e.Do(edits...)
}

func (e *Editor) allHave(color string) bool {
	return !slices.ContainsFunc(e.vertices(), func(v int) bool { return !slices.Contains(e.Instance().Colors(v), color) })
}

// splitList reads color names between commas, or between spaces if there are no commas.
func splitList(text string) []string {
	if strings.Contains(text, ",") {
		return strings.Split(text, ",")
	}
	return strings.Fields(text)
}

func (e *Editor) describeAll(parts []trace.Ref) string {
	if len(parts) == 1 {
		return Describe(e.Instance(), render.Target{Ref: parts[0]})
	}
	return Tally(e.Instance().Kind, parts)
}

// Tally counts parts by their sort, as in "3 vertices and 1 edge".
func Tally(kind problem.Kind, parts []trace.Ref) string {
	var counts []string
	for _, sort := range []rune{trace.VertexSort, trace.EdgeSort, trace.ConstraintSort} {
		if n := len(document.Indices(parts, sort)); n > 0 {
			one, many := Nouns(kind, sort)
			counts = append(counts, shell.Count(n, one, many))
		}
	}
	return strings.Join(counts, " and ")
}

// Nouns returns what one and several parts of a sort are called in a problem.
func Nouns(kind problem.Kind, sort rune) (one, many string) {
	switch {
	case sort == trace.EdgeSort:
		return "edge", "edges"
	case sort == trace.VertexSort && kind.IsGraph():
		return "vertex", "vertices"
	case sort == trace.VertexSort:
		return "variable", "variables"
	case kind == problem.SAT:
		return "clause", "clauses"
	}
	return "constraint", "constraints"
}

// Describe names a part, as in "vertex a, pinned to R".
func Describe(in *problem.Instance, t render.Target) string {
	sort, i := t.Ref.Split()
	text, _ := Nouns(in.Kind, sort)
	switch sort {
	case trace.VertexSort:
		text += " " + in.Names[i]
	case trace.EdgeSort:
		text += " " + in.Names[in.Edges[i][0]] + "–" + in.Names[in.Edges[i][1]]
	default:
		return text + " " + in.ConstraintText(i)
	}
	if sort != ItemSort(in.Kind) {
		return text
	}
	if colors := in.Colors(i); in.Kind == problem.CSP && t.Dot > 0 && t.Dot <= len(colors) {
		return text + ", color " + colors[t.Dot-1]
	}
	if pin := in.ItemPins()[i]; pin != "" {
		text += ", pinned to " + pin
	}
	return text
}
