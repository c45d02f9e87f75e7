package render

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// State draws a state of a run on the instance's drawing. If the state marks
// anything, the rest dims. Parts of the input that it lacks remain as ghosts.
func (b *Board) State(s *trace.State) *Picture {
	if s == nil {
		return b.Instance(Marks{})
	}
	k := b.sketch(s)
	k.dimUntouched()
	if !b.opts.NoGhosts && !isNetwork(s) {
		k.addGhosts()
	}
	return k.Picture
}

// sketch is a Picture being made. Its first nodes are those of the state, in order.
type sketch struct {
	*Picture
	board  *Board
	state  *trace.State
	nodeAt map[trace.Ref]int
	dotAt  map[int]int
	// variables says that the nodes are variables, even one that has no color left.
	variables bool
	// warmup says that roots are those of the warm-up, which has one forest and no classes.
	warmup bool
	// The marks of the dots and links, by index in the picture.
	dotMarks, linkMarks []trace.Mark
}

func (b *Board) sketch(s *trace.State) *sketch {
	k := &sketch{
		Picture: &Picture{nodes: make([]node, 0, len(s.Nodes)), links: make([]link, 0, len(s.Links))},
		board:   b, state: s, nodeAt: make(map[trace.Ref]int, len(s.Nodes)), dotAt: map[int]int{},
	}
	for i := range s.Nodes {
		k.nodeAt[s.Nodes[i].ID] = i
	}
	k.spacing, k.bulk = b.spacingFor(s), geom.Clamp(float64(b.in.Items())/maxCareful-1, 0, 1)
	if b.opts.Large {
		k.boost = 0.6
	}
	k.variables, k.warmup = holdsVariables(s), hasRole(s, trace.Root) && !hasRole(s, trace.Inner, trace.Leaf)
	at := b.positions(s, k.nodeAt, k.spacing)
	if isNetwork(s) && !b.placesSource(s) {
		k.intoColumns(at)
	}
	for i := range s.Nodes {
		k.addNode(&s.Nodes[i], at[i])
	}
	k.shrinkCrowded(at)
	for i := range s.Nodes {
		k.addDots(i)
	}
	k.addLinks()
	k.measureTangle(at)
	return k
}

func holdsVariables(s *trace.State) bool {
	plainLink := func(l trace.Link) bool { return l.From.Dot == 0 && l.To.Dot == 0 }
	plainNode := func(n trace.Node) bool {
		return len(n.Dots) == 0 && n.Role == "" && (n.Mark != trace.Conflict || n.Color != "")
	}
	return !slices.ContainsFunc(s.Links, plainLink) && !slices.ContainsFunc(s.Nodes, plainNode)
}

func (k *sketch) measureTangle(at []vec) {
	size := geom.Bounds(at...).Grow(k.spacing).Size()
	for i := range k.links {
		if l := &k.links[i]; !l.twin {
			k.tangle += l.from.at.Dist(l.to.at) / (size.X * size.Y)
		}
	}
}

func (k *sketch) addNode(from *trace.Node, at vec) {
	n := node{
		look: look{tone: surface, alpha: 1}, id: from.ID, members: from.Members, at: at,
		size: 1, border: outline, weight: 1, name: glyph.Shorten(from.Name, maxName),
	}
	sort, i := from.ID.Split()
	if sort == trace.VertexSort && i < len(k.board.sides) {
		n.side = k.board.sides[i]
	} else {
		n.side = at.Sub(k.board.center).Angle()
	}
	if len(from.Dots) > 0 || k.variables && from.Role == "" {
		n.open, n.border, n.weight = 1, rim, 0.7
	}
	n.inside = n.open == 0 && !k.board.longNames && (len(n.name) <= 2 || glyph.Width(n.name) <= maxInside)
	n.play(from.Role, k.warmup)
	if from.Role == trace.Junction && sort == trace.ConstraintSort && k.board.in.Kind == problem.SAT && i < len(k.board.in.Clauses) {
		n.tone, n.size, n.name = ghost, 0.55, glyph.Shorten(k.board.clauseText(i), maxName)
	}
	if from.Color != "" {
		n.fill(k.board.palette.of(from.Color), k.board.in.Kind)
	}
	n.mark(from.Mark)
	if k.board.context[n.id] {
		n.size *= contextSize
	}
	k.nodes = append(k.nodes, n)
}

// fill gives a node its color.
func (n *node) fill(s swatch, kind problem.Kind) {
	if n.open > 0 {
		n.tone, n.border, n.weight = surface.mix(s.tone, 0.2), s.tone, 1.4
		return
	}
	n.tone, n.border, n.figure, n.letters = s.tone, s.tone.mix(ink, 0.28), s.figure, s.letters
	n.filled = 1
	// Three figures cannot tell more colors apart, so those need their letters.
	n.inside = n.inside && (kind == problem.Vertex || kind == problem.Edge || kind == problem.SAT)
}

// shrinkCrowded keeps apart the few discs that are much closer than the others.
func (k *sketch) shrinkCrowded(at []vec) {
	if len(at) > maxCareful {
		return
	}
	var discs []vec
	for i := range at {
		if k.nodes[i].open > 0 && !k.board.context[k.nodes[i].id] {
			discs = append(discs, at[i])
		}
	}
	for i := range at {
		if n := &k.nodes[i]; n.open > 0 && !k.board.context[n.id] {
			n.size *= geom.Clamp(nearest(discs, n.at)/(0.8*k.spacing), 0.6, 1)
		}
	}
}

func (k *sketch) addDots(index int) {
	from, n := &k.state.Nodes[index], &k.nodes[index]
	if len(from.Dots) == 0 {
		return
	}
	slots, size := k.board.arrange(from)
	if o := &k.board.opts; o.Gather && o.TurnDots && len(from.Members) > 1 {
		slots, size = facing(k.linkPulls(index)), dotSize(len(from.Dots))
	}
	for i, color := range from.Dots {
		s := k.board.palette.of(color.Name)
		d := dot{
			look: look{tone: s.tone, alpha: 1}, spot: spot{n.at, slots[i].Mul(n.size)},
			id: color.ID, node: index, index: i + 1, name: color.Name, letters: s.letters, size: size * n.size, figure: s.figure,
		}
		if from.Color == color.Name {
			d.ring = 1
		} else if from.Color != "" && color.Mark == "" {
			d.dim = dimmed
		}
		d.mark(color.Mark)
		k.dotAt[d.id] = len(k.dots)
		k.dots, k.dotMarks = append(k.dots, d), append(k.dotMarks, color.Mark)
	}
}

// addLinks leaves the links between edges for last, when the edges have their shape.
func (k *sketch) addLinks() {
	var rest []*trace.Link
	for i := range k.state.Links {
		if l := &k.state.Links[i]; !k.addLink(l) {
			rest = append(rest, l)
		}
	}
	k.route()
	if len(rest) == 0 {
		return
	}
	routed := len(k.links)
	edges := map[trace.Ref]int{}
	for i := range k.links {
		edges[k.links[i].id] = i
	}
	for _, l := range rest {
		for _, r := range []trace.Ref{l.From.Node, l.To.Node} {
			_, anchored := k.nodeAt[r]
			if i, isEdge := edges[r]; isEdge && !anchored && r != "" {
				k.addAnchor(&k.links[i])
			}
		}
		k.addLink(l)
	}
	for i := routed; i < len(k.links); i++ {
		k.links[i].bend = 0.14
	}
}

// addAnchor puts a small node on an edge, for other links to hold on to.
func (k *sketch) addAnchor(l *link) {
	k.nodeAt[l.id] = len(k.nodes)
	k.nodes = append(k.nodes, node{
		look: look{tone: fresh, alpha: 1}, id: l.id, members: l.members,
		at: geom.Bow(l.from.at, l.to.at, l.bend).At(0.5), size: 0.28, border: fresh,
	})
}

func (k *sketch) end(e trace.End) (end, bool) {
	if i, ok := k.dotAt[e.Dot]; ok {
		return k.dots[i].end(i), true
	}
	if i, ok := k.nodeAt[e.Node]; ok {
		return k.nodes[i].end(i), true
	}
	return end{}, false
}

// addLink reports false if an end of the link is not in the picture.
func (k *sketch) addLink(from *trace.Link) bool {
	a, foundA := k.end(from.From)
	b, foundB := k.end(from.To)
	if !foundA || !foundB {
		return false
	}
	l := link{
		look: look{tone: wire, alpha: 1}, id: from.ID, members: from.Members, role: from.Role,
		from: a, to: b, weight: 1, reach: 1, label: glyph.Shorten(from.Label, maxName),
	}
	if a.dot != none && b.dot != none {
		l.weight = 0.8
		if hue := k.dots[a.dot].tone; hue == k.dots[b.dot].tone {
			l.tone = hue.mix(paper, 0.12)
		}
	}
	if k.board.context[from.From.Node] || k.board.context[from.To.Node] {
		l.weight *= 0.75
	}
	var parent trace.Role
	if a.node < len(k.state.Nodes) && !k.warmup {
		parent = k.state.Nodes[a.node].Role
	}
	l.play(from.Role, parent)
	l.bend = k.board.detour(&l)
	if from.Color != "" {
		s := k.board.palette.of(from.Color)
		l.tone, l.dashes, l.weight = s.tone, s.dashes, 2.3
	}
	l.mark(from.Mark, from.Color != "")
	k.links, k.linkMarks = append(k.links, l), append(k.linkMarks, from.Mark)
	return true
}
