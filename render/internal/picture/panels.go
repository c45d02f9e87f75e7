package picture

import (
	"math"
	"strconv"
	"strings"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/theme"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Branches draws a Split three times: a copy of the parent for each child, all in one
// place; those copies side by side, with their choices marked; and the children.
// Aspect is the width of the room over its height.
func (b *Board) Branches(e trace.Event, d trace.Detail, aspect float64) (stacked, chosen, children *Picture) {
	parent := b.State(d.State)
	blank := func() *Picture { return &Picture{Density: parent.Density} }
	stacked, chosen, children = blank(), blank(), blank()
	extent := parent.roomNeeded()
	for _, branch := range d.Branches {
		if branch.After != nil {
			extent = extent.Union(b.State(branch.After).roomNeeded())
		}
	}
	header := 0.16 * math.Sqrt(extent.Size().X*extent.Size().Y)
	font, cell := 0.36*header, extent.Size().Add(vec{X: header / 3, Y: 4 * header / 3})
	columns, spare := tile(len(d.Branches), cell, aspect)
	// Height that the room has to spare goes to the captions, which on a phone need more lines.
	spare = geom.Clamp(spare-header, 0, 1.2*header)
	extent.Min.Y -= header + spare
	shifts := grid(len(d.Branches), columns, cell.Add(vec{Y: spare}))

	var panels []Panel
	all := geom.Box{Min: extent.Center(), Max: extent.Center()}
	for i, branch := range d.Branches {
		before := parent
		if branch.State != nil {
			before = b.State(branch.State)
		}
		after := before
		if branch.After != nil {
			after = b.State(b.outcome(branch.State, branch.After))
		}
		stacked.include(parent, i, vec{})
		chosen.include(before, i, shifts[i])
		children.include(after, i, shifts[i])
		p := Panel{
			Box:   geom.Box{Min: extent.Min.Add(shifts[i]), Max: extent.Max.Add(shifts[i])},
			Title: branch.Text, Note: "size drops by " + DropText(branch.Drop), NoteTone: theme.Pencil, Header: header + spare, Font: font, Alpha: 1,
		}
		if branch.Dead {
			p.Note, p.NoteTone = "fails at once", theme.Alarm
		}
		panels, all = append(panels, p), all.Union(p.Box)
	}
	// While the copies lie on top of each other, one set of names is enough.
	for i := len(parent.Nodes); i < len(stacked.Nodes); i++ {
		stacked.Nodes[i].Name = ""
	}
	if title := factorText(e, d.Branches); title != "" {
		footer := geom.Box{Min: vec{X: all.Min.X, Y: all.Max.Y}, Max: all.Max.Add(vec{Y: header})}
		panels = append(panels, Panel{Box: footer, Title: title, Header: header, Font: font, Bare: true, Alpha: 1})
	}
	chosen.Panels, children.Panels = panels, panels
	return stacked, chosen, children
}

// roomNeeded returns the box in the world that holds the picture with its names.
func (p *Picture) roomNeeded() geom.Box {
	box := p.Bounds().Grow(0.2 * p.Spacing)
	if p.Grid != nil {
		return box.Grow(0.3 * p.Spacing)
	}
	for i := range p.Nodes {
		n := &p.Nodes[i]
		margin := n.Size*geom.Lerp(0.3, 0.38, n.Open) + 0.1
		if !n.Inside {
			margin += 0.16
		}
		box = box.Union(geom.Bounds(n.At).Grow(margin * p.Spacing))
	}
	return box
}

// tile returns the number of columns that shows count cells largest, and the height that
// the room then has to spare for each row.
func tile(count int, cell vec, aspect float64) (columns int, spare float64) {
	if aspect <= 0 || math.IsNaN(aspect) {
		aspect = 16.0 / 9
	}
	columns, rows, least := 1, count, math.Inf(1)
	for c := count; c >= 1; c-- {
		r := (count + c - 1) / c
		if need := max(float64(c)*cell.X/aspect, float64(r)*cell.Y); need <= least {
			columns, rows, least = c, r, need
		}
	}
	return columns, least/float64(rows) - cell.Y
}

// grid returns the shifts, centered on zero, of count cells in columns.
func grid(count, columns int, cell vec) []vec {
	shifts, rows := make([]vec, count), (count+columns-1)/columns
	for i := range shifts {
		row := i / columns
		inRow := min(columns, count-row*columns)
		shifts[i] = vec{X: (float64(i%columns) - float64(inRow-1)/2) * cell.X, Y: (float64(row) - float64(rows-1)/2) * cell.Y}
	}
	return shifts
}

// factorText spells out the work factor, such as "λ(2, 3) = 1.3247".
func factorText(e trace.Event, branches []trace.Branch) string {
	var drops []string
	for _, branch := range branches {
		if !branch.Dead {
			drops = append(drops, DropText(branch.Drop))
		}
	}
	// The factor of Lemma 7 counts the expected number of tries, not all its branches.
	if e.Factor == 0 || len(drops) == 0 || e.Rule == trace.Lemma7 {
		return ""
	}
	if len(drops) == 1 {
		return "only one branch goes on, so the search does not grow"
	}
	value := decimal(e.Factor, 4)
	if math.Abs(e.Factor-measure.Lambda) < 1e-9 {
		value = "Λ ≈ " + decimal(measure.Lambda, 5)
	}
	return "work factor λ(" + strings.Join(drops, ", ") + ") = " + value
}

// DropText writes a drop in size as the paper does, such as "3−ε", if it has that form.
func DropText(drop float64) string {
	for _, times := range [...]float64{0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5} {
		whole := math.Round(drop - times*measure.Epsilon)
		if math.Abs(whole+times*measure.Epsilon-drop) > 1e-6 {
			continue
		}
		text := strings.TrimPrefix(decimal(math.Abs(times), 1), "1") + "ε"
		switch {
		case times < 0:
			return decimal(whole, 1) + "−" + text
		case times > 0:
			return strings.TrimPrefix(decimal(whole, 1)+"+", "0+") + text
		}
		break
	}
	return decimal(drop, 2)
}

func decimal(x float64, places int) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', places, 64), "0"), ".")
}

// include adds a shifted copy of a picture. The IDs of all but the first copy get
// a prefix, so that the first can be tweened to and from a lone picture.
func (p *Picture) include(part *Picture, number int, shift vec) {
	rename := func(r trace.Ref) trace.Ref {
		if number == 0 || r == "" {
			return r
		}
		return trace.Ref(strconv.Itoa(number)+"/") + r
	}
	renameAll := func(refs []trace.Ref) (renamed []trace.Ref) {
		for _, r := range refs {
			renamed = append(renamed, rename(r))
		}
		return renamed
	}
	nodes, dots := len(p.Nodes), len(p.Dots)
	p.signs |= part.signs
	for _, n := range part.Nodes {
		n.ID, n.Members, n.At = rename(n.ID), renameAll(n.Members), n.At.Add(shift)
		p.Nodes = append(p.Nodes, n)
	}
	for _, d := range part.Dots {
		d.Node, d.At = d.Node+nodes, d.At.Add(shift)
		p.Dots = append(p.Dots, d)
	}
	for _, l := range part.Links {
		l.ID, l.Members = rename(l.ID), renameAll(l.Members)
		for _, e := range []*End{&l.From, &l.To} {
			if e.At = e.At.Add(shift); e.Node != None {
				e.Node += nodes
			}
			if e.Dot != None {
				e.Dot += dots
			}
		}
		p.Links = append(p.Links, l)
	}
}
