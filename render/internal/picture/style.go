package picture

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/placing"
	"tricolor/render/internal/theme"
	"tricolor/solver/trace"
)

// Roles that only the drawing of a formula has.
const (
	positiveRole trace.Role = "positive"
	negativeRole trace.Role = "negative"
)

// styleRole gives a node the look of its role. Roles differ in more than hue, and none
// borrows a hue from the colors.
func (n *Node) styleRole(role trace.Role, warmup bool) {
	small := theme.Claw
	if warmup {
		small = theme.Forest
	}
	shade := func(hue theme.Tone, depth float64) {
		if n.Open > 0 {
			depth = min(depth, 0.15)
		}
		n.Tone, n.Border, n.TagTone = theme.Surface.Mix(hue, depth), hue, hue
	}
	switch role {
	case trace.Root:
		shade(theme.Forest, 1)
	case trace.Inner:
		shade(theme.Forest, 0.72)
	case trace.Leaf:
		shade(theme.Forest, 0.2)
	case trace.Fringe:
		shade(theme.Water, 0.14)
		n.Weight = 1.9
	case trace.Rest:
		shade(theme.Claw, 0.12)
		n.Weight = 0.5
	case trace.Center:
		shade(theme.Claw, 1)
	case trace.Child:
		shade(small, 0.3)
	case trace.Grandchild:
		shade(small, 0.08)
		n.Size = 0.88
	case trace.Club, trace.Stick, trace.Fork, trace.Broom:
		shade(theme.Forest, 0.3)
		n.Tag = string(role)
	case trace.Source, trace.Sink:
		shade(theme.Water, 1)
		n.Figure.Sharp, n.Size, n.Inside = 0.6, 0.8, false
	case trace.Clique:
		shade(theme.Water, 0.22)
		n.Figure.Sharp, n.Size = 0.6, 0.8
	case trace.Junction:
		n.Tone, n.Size, n.Figure.Sharp, n.Inside, n.Name = theme.Outline, 0.3, 0.7, false, ""
	}
}

// nameRoles tags one vertex of each class of the bushy forest with the class's name: the
// rightmost that is not dim. The paper's letters join the names once all
// vertices have their class.
func (k *sketch) nameRoles() {
	classes := map[trace.Role]struct{ word, letter string }{
		trace.Root: {"root", "p"}, trace.Inner: {"inner", "q"}, trace.Leaf: {"leaf", "r"}, trace.Fringe: {"near", "s"}, trace.Rest: {"far", "t"},
	}
	tagged := map[trace.Role]*Node{}
	for i := range k.state.Nodes {
		n, role := &k.Nodes[i], k.state.Nodes[i].Role
		free := n.Tag == "" && n.Color == "" && n.Gone == 0 && n.Dim < Muted
		if _, isClass := classes[role]; isClass && free && (tagged[role] == nil || n.At.X > tagged[role].At.X) {
			tagged[role] = n
		}
	}
	lettered := placing.HasRole(k.state, trace.Fringe, trace.Rest)
	for role, n := range tagged {
		if n.Tag = classes[role].word; lettered {
			n.Tag += " (" + classes[role].letter + ")"
		}
	}
}

// styleRole gives a link the look of its role. Parent is the role of the node it leaves.
func (l *Link) styleRole(role, parent trace.Role) {
	switch role {
	case trace.Tree:
		l.Tone, l.Weight, l.Halo, l.Glow = theme.Forest, 1.7, theme.ForestGlow, 1
		if slices.Contains([]trace.Role{trace.Center, trace.Child, trace.Fringe, trace.Rest}, parent) {
			l.Tone, l.Halo = theme.Claw, theme.ClawGlow
		}
	case trace.Matching:
		l.Tone, l.Weight, l.Halo, l.Glow = theme.Water, 2, theme.WaterGlow, 1
	case trace.Flow:
		l.Tone, l.Weight, l.Arrow = theme.Water, 1.6, 1
	case trace.Arc:
		l.Tone, l.Weight, l.Dashes = theme.Water.Mix(theme.Paper, 0.35), 0.8, Dashes{2, 3}
	case trace.Implies:
		l.Tone, l.Weight, l.Arrow = theme.Fresh, 1.3, 1
	case trace.Differ:
		l.Tone, l.Weight, l.Dashes, l.Label = theme.Fresh, 0.9, Dashes{1.5, 2.6}, "≠"
	case trace.Same:
		l.Tone, l.Weight, l.Label = theme.Claw, 1.1, "="
	case positiveRole:
		l.Weight = 0.85
	case negativeRole:
		l.Weight, l.Dashes = 0.85, Dashes{2, 2.8}
	}
}

// shine gives a thing the halo of its mark.
func (l *Look) shine(mark trace.Mark) {
	switch mark {
	case trace.Matched, trace.Used:
		l.Halo, l.Glow = theme.Highlighter, 1
	case trace.Added:
		l.Halo, l.Glow = theme.FreshGlow, 1
	case trace.Conflict:
		l.Halo, l.Glow = theme.AlarmGlow, 1
	case trace.Removed:
		l.Cross = 1
	}
}

func (n *Node) mark(mark trace.Mark) {
	n.shine(mark)
	switch mark {
	case trace.Conflict:
		n.Border, n.Weight, n.Tag, n.TagTone = theme.Alarm, 1.5, "!", theme.Alarm
	case goneMark:
		n.Gone, n.Halo, n.Glow, n.Weight = 1, theme.Highlighter, 1, 1
		if n.Filled == 0 {
			n.Tone, n.Border = theme.Paper, theme.Pencil
		}
	case keptMark:
		if n.Border == theme.Rim {
			n.Border = theme.Outline
		}
	case trace.Removed: // a cross would hide the name
		n.Cross, n.Halo, n.Glow, n.Tag, n.TagTone = 0, theme.Highlighter, 1, "✗", theme.Pencil
	case trace.Matched, trace.Used, trace.Added:
	}
}

func (d *Dot) mark(mark trace.Mark) {
	d.shine(mark)
	switch mark {
	case trace.Used:
		d.Ring = 1
	case trace.Conflict:
		d.Tone = d.Tone.Mix(theme.Alarm, 0.2)
	case trace.Matched, trace.Removed, trace.Added:
	}
}

func (l *Link) mark(mark trace.Mark, colored bool) {
	if mark == "" {
		return
	}
	if mark == keptMark {
		return
	}
	l.shine(mark)
	l.Weight = max(l.Weight, 1.25)
	hue := theme.Ink
	switch mark {
	case trace.Added:
		hue = theme.Fresh
	case trace.Conflict:
		hue, l.Weight = theme.Alarm, max(l.Weight, 1.6)
		if !l.OverDiscs() {
			l.Label = "!"
		}
	case trace.Removed:
		hue, l.Weight, l.Dashes = theme.Pencil, 1, Dashes{1.2, 2.6}
	case goneMark:
		hue, l.Weight, l.Dashes = theme.Wire, 0.85, Dashes{1.2, 2.6}
	case trace.Matched, trace.Used:
	}
	if !colored && (l.Role == "" || mark == trace.Conflict) {
		l.Tone = hue
	}
}

// How far things fade when a step does not touch them.
const (
	Dimmed  = 0.74
	Muted   = 0.45 // what has a lasting role
	receded = 0.12 // what has its color, so that a solution is seen to grow
)

// dimUntouched fades all but what the state marks and the ends of marked links.
func (k *sketch) dimUntouched() {
	litNode, litDot, marked := k.touched()
	fade := func(colored, hasRole bool) float64 {
		switch {
		case !marked:
			return 0
		case colored, len(k.board.Context) > 0 && !k.variables: // the surroundings do the fading
			return receded
		case hasRole:
			return Muted
		}
		return Dimmed
	}
	for i := range k.state.Nodes {
		n, from := &k.Nodes[i], &k.state.Nodes[i]
		n.Lit = litNode[i]
		if k.board.Context[n.ID] && !litNode[i] {
			n.Dim = Dimmed
		} else if !litNode[i] {
			n.Dim = fade(from.Color != "", from.Role != "" && from.Role != trace.Junction)
		}
	}
	for i := len(k.state.Nodes); i < len(k.Nodes); i++ { // the anchors on edges
		if !litNode[i] {
			k.Nodes[i].Dim = fade(false, true)
		}
	}
	k.dimDots(litDot)
	k.thinMarked()
	// Where only nodes are marked, the links among them belong to what is lit.
	onlyNodes := !slices.Contains(litDot, true) && !slices.ContainsFunc(k.linkMarks, func(m trace.Mark) bool { return m != "" })
	for i := range k.Links {
		l := &k.Links[i]
		if k.linkMarks[i] != "" {
			continue
		}
		if !onlyNodes || !litNode[l.From.Node] || !litNode[l.To.Node] {
			l.Dim = fade(l.Weight > 2, l.Role != "" && l.Role != positiveRole && l.Role != negativeRole)
		}
		if k.board.Context[k.Nodes[l.From.Node].ID] || k.board.Context[k.Nodes[l.To.Node].ID] || k.spent(l.From) || k.spent(l.To) {
			l.Dim = Dimmed
		}
	}
}

// dimDots draws the eye to the lit dots, if there are any: their neighbors in a disc
// recede, and matched discs give up their halos for a darker rim.
func (k *sketch) dimDots(lit []bool) {
	anyLit := slices.Contains(lit, true)
	for i := range k.Dots {
		d := &k.Dots[i]
		n, from := &k.Nodes[d.Node], &k.state.Nodes[d.Node]
		d.Dim = max(d.Dim, n.Dim)
		if !anyLit {
			continue
		}
		if !lit[i] && d.Ring == 0 {
			d.Dim = max(d.Dim, 0.3)
		}
		if from.Mark == trace.Matched {
			n.Glow = 0
			if n.Border == theme.Rim {
				n.Border = theme.Outline
			}
		}
	}
}

// thinMarked thins the marked links when there are so many that their halos would merge.
func (k *sketch) thinMarked() {
	const few, many = 16.0, 40.0
	marked := 0.0
	for i, mark := range k.linkMarks {
		if mark != "" && k.Links[i].OverDiscs() {
			marked++
		}
	}
	share := geom.Clamp((marked-few)/(many-few), 0, 1)
	for i, mark := range k.linkMarks {
		if l := &k.Links[i]; mark != "" && l.OverDiscs() {
			l.Glow, l.Weight = l.Glow*(1-0.7*share), geom.Lerp(l.Weight, 0.8, share)
		}
	}
}

// spent reports whether an end is a color that its variable has passed over.
func (k *sketch) spent(e End) bool {
	return e.Dot != None && k.state.Nodes[e.Node].Color != "" && k.Dots[e.Dot].Ring == 0
}

func (k *sketch) touched() (nodes, dots []bool, marked bool) {
	nodes, dots = make([]bool, len(k.Nodes)), make([]bool, len(k.Dots))
	touch := func(node, dot int) {
		nodes[node], marked = true, true
		if dot != None {
			dots[dot] = true
		}
	}
	for i := range k.state.Nodes {
		if k.state.Nodes[i].Mark != "" {
			touch(i, None)
		}
	}
	for i, mark := range k.dotMarks {
		if mark != "" {
			touch(k.Dots[i].Node, i)
		}
	}
	for i, mark := range k.linkMarks {
		if l := &k.Links[i]; mark != "" {
			touch(l.From.Node, l.From.Dot)
			touch(l.To.Node, l.To.Dot)
		}
	}
	return nodes, dots, marked
}
