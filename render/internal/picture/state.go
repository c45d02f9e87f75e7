package picture

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/placing"
	"tricolor/render/internal/theme"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// State draws a state of a run on the instance's drawing. If the state marks
// anything, the rest dims. Parts of the input that it lacks remain as ghosts.
func (b *Board) State(s *trace.State) *Picture {
	if s == nil {
		return b.Instance(Marks{})
	}
	if b.Grid != nil && !placing.IsNetwork(s) {
		return b.tile(s, true)
	}
	k := b.sketch(s)
	if k.Run = true; !b.Options.NoDim {
		k.dimUntouched()
	}
	k.nameRoles()
	if !b.Options.NoGhosts && !placing.IsNetwork(s) {
		k.addGhosts()
	}
	k.noteSigns()
	return k.Picture
}

// sketch is a Picture being made. Its first nodes are those of the state, in order.
type sketch struct {
	*Picture
	board  *Board
	state  *trace.State
	nodeAt map[trace.Ref]int
	dotAt  map[int]int
	// area is the size of the room that the nodes take.
	area vec
	// variables says that the nodes are variables, even one that has no color left.
	variables bool
	// warmup says that roots are those of the warm-up, which has one forest and no classes.
	warmup bool
	// The marks of the dots and links, by index in the picture.
	dotMarks, linkMarks []trace.Mark
}

func (b *Board) sketch(s *trace.State) *sketch {
	k := b.sketchNodes(s)
	k.addLinks()
	return k
}

// sketchNodes begins a sketch, which addLinks completes.
func (b *Board) sketchNodes(s *trace.State) *sketch {
	k := &sketch{
		Picture: &Picture{Nodes: make([]Node, 0, len(s.Nodes)), Links: make([]Link, 0, len(s.Links))},
		board:   b, state: s, nodeAt: make(map[trace.Ref]int, len(s.Nodes)), dotAt: map[int]int{},
		linkMarks: make([]trace.Mark, 0, len(s.Links)),
	}
	for i := range s.Nodes {
		k.nodeAt[s.Nodes[i].ID] = i
	}
	k.Bulk = geom.Clamp(float64(b.Input.Items())/placing.MaxCareful-1, 0, 1)
	if b.Options.Large {
		k.Boost = 0.6
	}
	k.variables, k.warmup = holdsVariables(s), placing.HasRole(s, trace.Root) && !placing.HasRole(s, trace.Inner, trace.Leaf)
	var at []vec
	at, k.Spacing = b.Place(s, k.nodeAt)
	for i := range s.Nodes {
		k.addNode(&s.Nodes[i], at[i])
	}
	k.shrinkCrowded(at)
	k.area = geom.Bounds(at...).Grow(k.Spacing).Size()
	for i := range s.Nodes {
		k.addDots(i)
	}
	k.Dense = b.dense && slices.ContainsFunc(s.Links, func(l trace.Link) bool { return l.From.Dot != 0 })
	return k
}

func holdsVariables(s *trace.State) bool {
	plainLink := func(l trace.Link) bool { return l.From.Dot == 0 && l.To.Dot == 0 }
	plainNode := func(n trace.Node) bool {
		return len(n.Dots) == 0 && n.Role == "" && (n.Mark != trace.Conflict || n.Color != "")
	}
	return !slices.ContainsFunc(s.Links, plainLink) && !slices.ContainsFunc(s.Nodes, plainNode)
}

func (k *sketch) measureTangle() {
	for i := range k.Links {
		if l := &k.Links[i]; !l.Twin {
			k.Tangle += l.From.At.Dist(l.To.At) / (k.area.X * k.area.Y)
		}
	}
}

func (k *sketch) addNode(from *trace.Node, at vec) {
	n := Node{
		Look: Look{Tone: theme.Surface, Alpha: 1}, ID: from.ID, Members: from.Members, At: at,
		Size: 1, Border: theme.Outline, Weight: 1, Name: glyph.Shorten(from.Name, maxName), Color: from.Color,
	}
	sort, i := from.ID.Split()
	if sort == trace.VertexSort && i < len(k.board.Sides) {
		n.Side = k.board.Sides[i]
	} else {
		n.Side = at.Sub(k.board.Center).Angle()
	}
	if len(from.Dots) > 0 || k.variables && from.Role == "" {
		n.Open, n.Border, n.Weight = 1, theme.Rim, 0.7
	}
	n.Inside = n.Open == 0 && !k.board.longNames && (len(n.Name) <= 2 || glyph.Width(n.Name) <= maxInside)
	n.styleRole(from.Role, k.warmup)
	if from.Role == trace.Junction && sort == trace.ConstraintSort && k.board.Input.Kind == problem.SAT && i < len(k.board.Input.Clauses) {
		n.Tone, n.Size, n.Name = theme.Ghost, 0.55, glyph.Shorten(k.board.clauseText(i), maxName)
	}
	if from.Color != "" {
		n.fill(k.board.palette.of(from.Color), len(from.Dots), k.board.lettered())
	}
	n.mark(from.Mark)
	if k.board.Context[n.ID] {
		n.Size, n.Context = n.Size*contextSize, true
	}
	k.Nodes = append(k.Nodes, n)
}

// fill gives a node its color. With lettered, its letters take the place of its name.
func (n *Node) fill(s Swatch, dots int, lettered bool) {
	if n.Open > 0 {
		n.Tone, n.Border, n.Weight = theme.Surface.Mix(s.Tone, 0.2), s.Tone, 1.4
		if dots > 4 { // so many are small, and leave the middle free
			n.Letters = s.Letters
		}
		return
	}
	n.Tone, n.Border, n.Figure, n.Letters = s.Tone, s.Tone.Mix(theme.Ink, 0.28), s.Figure, s.Letters
	n.Filled, n.Variant, n.Inside = 1, s.Variant, n.Inside && !lettered
}

// shrinkCrowded keeps apart the few discs that are much closer than the others.
func (k *sketch) shrinkCrowded(at []vec) {
	if len(at) > placing.MaxCareful {
		return
	}
	var discs []vec
	for i := range at {
		if k.Nodes[i].Open > 0 && !k.board.Context[k.Nodes[i].ID] {
			discs = append(discs, at[i])
		}
	}
	for i := range at {
		if n := &k.Nodes[i]; n.Open > 0 && !k.board.Context[n.ID] {
			n.Size *= geom.Clamp(placing.Nearest(discs, n.At)/(0.8*k.Spacing), 0.6, 1)
		}
	}
}

func (k *sketch) addDots(index int) {
	from, n := &k.state.Nodes[index], &k.Nodes[index]
	if len(from.Dots) == 0 {
		return
	}
	slots, size := k.board.Arrange(from)
	if o := &k.board.Options; o.Gather && o.TurnDots && len(from.Members) > 1 {
		slots, size = placing.Facing(k.linkPulls(index)), placing.DotSize(len(from.Dots))
	}
	for i, color := range from.Dots {
		s := k.board.palette.of(color.Name)
		d := Dot{
			Look: Look{Tone: s.Tone, Alpha: 1}, Spot: Spot{n.At, slots[i].Mul(n.Size)},
			ID: color.ID, Node: index, Index: i + 1, Name: color.Name, Letters: s.Letters, Size: size * n.Size,
			Figure: s.Figure, Variant: s.Variant,
		}
		if from.Color == color.Name {
			d.Ring = 1
		} else if from.Color != "" && color.Mark == "" {
			d.Dim = Dimmed
		}
		d.mark(color.Mark)
		k.dotAt[d.ID] = len(k.Dots)
		k.Dots, k.dotMarks = append(k.Dots, d), append(k.dotMarks, color.Mark)
	}
}

// addLinks leaves the links between edges for last, when the edges have their shape.
func (k *sketch) addLinks() {
	defer k.measureTangle()
	var rest []*trace.Link
	for i := range k.state.Links {
		if l := &k.state.Links[i]; !k.addLink(l) {
			rest = append(rest, l)
		}
	}
	r := k.route()
	if len(rest) == 0 {
		return
	}
	routed := len(k.Links)
	edges := map[trace.Ref]int{}
	for i := range k.Links {
		edges[k.Links[i].ID] = i
	}
	for _, l := range rest {
		for _, r := range []trace.Ref{l.From.Node, l.To.Node} {
			_, anchored := k.nodeAt[r]
			if i, isEdge := edges[r]; isEdge && !anchored && r != "" {
				k.addAnchor(&k.Links[i])
			}
		}
		k.addLink(l)
	}
	for i := routed; i < len(k.Links); i++ {
		k.Links[i].Bend = 0.1
		if r.obstacles != nil {
			r.dodge(&k.Links[i], nil)
		}
	}
}

// addAnchor puts a small node on an edge, for other links to hold on to. It goes in the
// middle, unless another edge crosses there or a node is near.
func (k *sketch) addAnchor(l *Link) {
	curve := geom.Bow(l.From.At, l.To.At, l.Bend)
	at, most := curve.At(0.5), 0.0
	for _, t := range [...]float64{0.5, 0.62, 0.74, 0.26} {
		p, room := curve.At(t), 0.4*k.Spacing
		for i := 0; i < len(k.Nodes) && len(k.Nodes) <= placing.MaxCareful; i++ {
			room = min(room, p.Dist(k.Nodes[i].At))
		}
		for i := 0; i < len(k.Links) && len(k.Links) <= placing.MaxCareful; i++ {
			if other := &k.Links[i]; other != l && other.Stitches > 0 {
				room = min(room, 1.5*geom.Bow(other.From.At, other.To.At, other.Bend).Dist(p))
			}
		}
		if room > most {
			at, most = p, room
		}
	}
	k.nodeAt[l.ID] = len(k.Nodes)
	k.Nodes = append(k.Nodes, Node{
		Look: Look{Tone: theme.Fresh, Alpha: 1}, ID: l.ID, Members: l.Members,
		At: at, Size: 0.28, Border: theme.Fresh,
	})
}

func (k *sketch) end(e trace.End) (End, bool) {
	if i, ok := k.dotAt[e.Dot]; ok {
		return k.Dots[i].end(i), true
	}
	if i, ok := k.nodeAt[e.Node]; ok {
		return k.Nodes[i].end(i), true
	}
	return End{}, false
}

// addLink reports false if an end of the link is not in the picture.
func (k *sketch) addLink(from *trace.Link) bool {
	a, foundA := k.end(from.From)
	b, foundB := k.end(from.To)
	if !foundA || !foundB {
		return false
	}
	l := Link{
		Look: Look{Tone: theme.Wire, Alpha: 1}, ID: from.ID, Members: from.Members, Role: from.Role,
		From: a, To: b, Weight: 1, Reach: 1, Label: glyph.Shorten(from.Label, maxName), Color: from.Color,
	}
	if a.Dot != None && b.Dot != None {
		l.Weight = 0.8
		if hue := k.Dots[a.Dot].Tone; hue == k.Dots[b.Dot].Tone {
			l.Tone = hue.Mix(theme.Paper, 0.12)
		}
	}
	if k.board.Context[from.From.Node] || k.board.Context[from.To.Node] {
		l.Weight *= 0.75
	}
	var parent trace.Role
	if a.Node < len(k.state.Nodes) && !k.warmup {
		parent = k.state.Nodes[a.Node].Role
	}
	l.styleRole(from.Role, parent)
	l.Bend = k.board.detour(&l)
	if len(from.Members) > 1 && from.Mark != goneMark {
		l.Stitches = 1
	}
	if from.Color != "" {
		s := k.board.palette.of(from.Color)
		l.Tone, l.Dashes, l.Variant, l.Weight = s.Tone, s.Dashes, s.Variant, 2.3
		if l.Label == "" && k.board.lettered() {
			l.Label = s.Letters
		}
	}
	mark := from.Mark
	if from.Role == trace.Same { // its own color and label say enough, with no halo
		mark = lasting(mark)
	}
	l.mark(mark, from.Color != "")
	k.Links, k.linkMarks = append(k.Links, l), append(k.linkMarks, mark)
	return true
}

// linkPulls sums, for each dot of a node, the directions of its links.
func (k *sketch) linkPulls(index int) []vec {
	dots := k.state.Nodes[index].Dots
	pulls := make([]vec, len(dots))
	for _, l := range k.state.Links {
		for _, ends := range [...][2]trace.End{{l.From, l.To}, {l.To, l.From}} {
			if i := slices.IndexFunc(dots, func(d trace.Dot) bool { return d.ID == ends[0].Dot }); i >= 0 {
				pulls[i] = pulls[i].Add(k.Nodes[k.nodeAt[ends[1].Node]].At.Sub(k.Nodes[index].At).Unit())
			}
		}
	}
	return pulls
}
