package picture

import (
	"math"
	"slices"
	"strconv"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/puzzle"
	"tricolor/render/internal/theme"
	"tricolor/solver/trace"
)

// Cell is the side of a grid's square, in the world.
const Cell = 120

// Grid is the board of a puzzle. A picture on it has one node for each variable of the
// input, in order, and those again for each branch. A node is a cell, or for queens the
// head of a row, and is Gone while the run has set it aside.
// A dot is a value, on its square or at its place in the cell.
type Grid struct{ *puzzle.Grid }

// IsQueens reports whether the variables are rows, and not cells.
func (g *Grid) IsQueens() bool { return g.Kind == puzzle.Queens }

// IsTable reports whether the cells have their names in them, since their places say nothing.
func (g *Grid) IsTable() bool { return g.Kind == puzzle.Table }

// SameShape reports whether a picture on one grid can turn into one on another. Either may be nil.
func (g *Grid) SameShape(h *Grid) bool {
	return g == h || g != nil && h != nil && g.Size == h.Size && g.Rows == h.Rows && g.Kind == h.Kind
}

// site returns where a variable's node is. The top left square has its middle at the origin.
func (g *Grid) site(v int) vec {
	if g.IsQueens() {
		return vec{X: -0.75 * Cell, Y: float64(v) * Cell}
	}
	return vec{X: float64(v%g.Size) * Cell, Y: float64(v/g.Size) * Cell}
}

// Box returns the whole board, given the node of its first variable.
func (g *Grid) Box(first *Node) geom.Box {
	corner := first.At.Sub(g.site(0)).Sub(vec{X: Cell / 2, Y: Cell / 2})
	return geom.Box{Min: corner, Max: corner.Add(vec{X: float64(g.Size), Y: float64(g.Rows)}.Mul(Cell))}
}

// Area returns a node's cell or row.
func (g *Grid) Area(n *Node) geom.Box {
	if g.IsQueens() {
		left := n.At.X - g.site(0).X - Cell/2
		return geom.Box{Min: vec{X: left, Y: n.At.Y - Cell/2}, Max: vec{X: left + float64(g.Size)*Cell, Y: n.At.Y + Cell/2}}
	}
	return geom.Bounds(n.At).Grow(Cell / 2)
}

// spot returns where a value that is not yet taken is drawn, and its radius in half squares.
func (g *Grid) spot(v, value int) (at vec, size float64) {
	if g.IsQueens() {
		return vec{X: float64(value) * Cell, Y: float64(v) * Cell}, 1
	}
	across := int(math.Ceil(math.Sqrt(float64(g.Size))))
	down := (g.Size + across - 1) / across
	middle, height := g.inside(v)
	size = 0.9 * min(1/float64(across), height/float64(down))
	off := vec{X: float64(value%across) - float64(across-1)/2, Y: float64(value/across) - float64(down-1)/2}
	return middle.Add(off.Mul(size * Cell)), size
}

// NameShare is the part of its height that a table's cell gives to its name.
const NameShare = 0.3

// inside returns the middle of the room that a cell has for values, and its height in squares.
func (g *Grid) inside(v int) (middle geom.Vec, height float64) {
	if g.IsTable() {
		return g.site(v).Add(vec{Y: NameShare / 2 * Cell}), 1 - NameShare
	}
	return g.site(v), 1
}

// tiling is a Picture on a grid being made. The solver splits a variable with many colors
// into a chain, and merges others, so each color is traced back to its own square.
type tiling struct {
	*Picture
	// dotAt has the dot for each ID in the state, and dots that for each value of each variable.
	dotAt map[int]int
	dots  []int
	// taken has each variable's value, or None.
	taken []int
}

// tile draws a state on the board's grid. Unless it is that of a run, a variable that may
// take any value gets quiet dots, which show only when it is in focus.
func (b *Board) tile(s *trace.State, run bool) *Picture {
	g, in := b.Grid, b.Input
	t := &tiling{
		Picture: &Picture{Nodes: make([]Node, len(in.Names)), Density: Density{Spacing: Cell, Grid: g, Dense: true, Run: run}},
		dotAt:   map[int]int{}, dots: slices.Repeat([]int{None}, len(in.Names)*g.Size), taken: make([]int, len(in.Names)),
	}
	for v, name := range in.Names {
		n := &t.Nodes[v]
		*n = Node{Look: Look{Alpha: 1}, ID: trace.VertexRef(v), Name: glyph.Shorten(name, maxName/2), At: g.site(v), Size: 1, Open: 1, Gone: 1}
		if t.taken[v] = g.Value(in.Pins[v]); t.taken[v] != None || g.Only(v) != None {
			n.Pin = 1
		}
	}
	for i := range s.Nodes {
		t.addNode(&s.Nodes[i])
	}
	for _, taken := range s.Taken {
		if v := t.variable(taken.Of); v != None && t.taken[v] == None {
			t.taken[v] = g.Value(taken.Color)
		}
	}
	t.settle()
	t.addLinks(s)
	return t.Picture
}

// variable returns the variable of the input that a Ref names, or None.
func (t *tiling) variable(r trace.Ref) int {
	if sort, v := r.Split(); sort == trace.VertexSort && v < len(t.Nodes) {
		return v
	}
	return None
}

func (t *tiling) addNode(from *trace.Node) {
	parts := from.Members
	if len(parts) == 0 {
		parts = []trace.Ref{from.ID}
	}
	for _, part := range parts {
		if v := t.variable(part); v != None && !isHelper(from.Role) {
			n := &t.Nodes[v]
			n.Gone, n.Members = 0, append(n.Members, from.ID)
			if from.Mark != "" && n.Halo != theme.AlarmGlow {
				n.Lit, n.Halo, n.Glow = true, theme.Highlighter, 1
				if from.Mark == trace.Conflict {
					n.Halo = theme.AlarmGlow
				}
			}
			if value := t.Grid.Value(from.Color); value != None && len(parts) == 1 {
				t.taken[v] = value
			}
		}
	}
	for i, d := range from.Dots {
		of := d.Of
		if len(parts) == 1 {
			of = parts[0]
		}
		v, value := t.variable(of), t.Grid.Value(d.Name)
		if v == None || value == None || t.Grid.Open[v]>>value&1 == 0 && d.Mark == "" && t.taken[v] != value {
			continue
		}
		if d.Mark == trace.Used {
			t.taken[v] = value
		}
		dot := t.dot(v, value)
		dot.ID, dot.Index, t.dotAt[d.ID] = d.ID, i+1, t.dots[v*t.Grid.Size+value]
		dot.shine(d.Mark)
	}
}

// dot returns the dot for a value of a variable, which it makes if there is none.
func (t *tiling) dot(v, value int) *Dot {
	index := &t.dots[v*t.Grid.Size+value]
	if *index == None {
		d := Dot{Look: Look{Alpha: 1}, Node: v, Name: strconv.Itoa(value + 1)}
		if d.At, d.Size = t.Grid.spot(v, value); !t.Run && t.Grid.Unrestricted(v) {
			d.Dim = 1
		}
		*index, t.Dots = len(t.Dots), append(t.Dots, d)
	}
	return &t.Dots[*index]
}

// settle shows the values that are taken, and faintly those that are a variable's only
// one. Such a value hides the others of its cell, and dims those of its row.
func (t *tiling) settle() {
	for i := range t.Dots {
		switch d := &t.Dots[i]; {
		case t.taken[d.Node] == None && t.Grid.Only(d.Node) == None:
		case t.Grid.IsQueens():
			d.Dim = max(d.Dim, Dimmed)
		default:
			d.Alpha = 0
		}
	}
	for v, value := range t.taken {
		shown := value
		if value == None {
			shown = t.Grid.Only(v)
		}
		if shown == None {
			continue
		}
		n, d := &t.Nodes[v], t.dot(v, shown)
		n.Gone, d.Ring, d.Alpha, d.Dim = 0, 1, 1, Muted
		if value != None {
			n.Color, d.Dim = d.Name, 0
		}
		if !t.Grid.IsQueens() {
			d.At, d.Size = t.Grid.inside(v)
		}
	}
}

// addLinks leaves out the links of colors and variables that the solver made up. Only
// a conflict, or a constraint between two values that a step is about, is lit.
func (t *tiling) addLinks(s *trace.State) {
	end := func(e trace.End) (End, bool) {
		if i, ok := t.dotAt[e.Dot]; ok {
			return t.Dots[i].end(i), true
		}
		if v := t.variable(e.Node); v != None && e.Dot == 0 {
			return t.Nodes[v].end(v), true
		}
		return End{}, false
	}
	t.Links = make([]Link, 0, len(s.Links))
	for i := range s.Links {
		from := &s.Links[i]
		a, foundA := end(from.From)
		b, foundB := end(from.To)
		if !foundA || !foundB || a.Node == b.Node {
			continue
		}
		l := Link{Look: Look{Alpha: 1}, ID: from.ID, From: a, To: b, Weight: 1, Reach: 1}
		if from.Mark == trace.Conflict || t.Run && from.Mark == trace.Added {
			l.mark(from.Mark, false)
		} else if t.Run && l.OverDiscs() && from.Mark != "" {
			l.mark(trace.Matched, false)
		}
		t.Links = append(t.Links, l)
	}
}
