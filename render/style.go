package render

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/trace"
)

// Roles that only the drawing of a formula has.
const (
	positiveRole trace.Role = "positive"
	negativeRole trace.Role = "negative"
)

// play gives a node the look of its role. A role's tag tells it apart without the
// hue, and no role borrows a hue from the colors.
func (n *node) play(role trace.Role, warmup bool) {
	small, root := claw, "p"
	if warmup {
		small, root = forest, ""
	}
	shade := func(hue tone, depth float64, tag string) {
		if n.open > 0 {
			depth = min(depth, 0.15)
		}
		n.tone, n.border, n.tag, n.tagTone = surface.mix(hue, depth), hue, tag, hue
	}
	switch role {
	case trace.Root:
		shade(forest, 1, root)
	case trace.Inner:
		shade(forest, 0.72, "q")
	case trace.Leaf:
		shade(forest, 0.2, "r")
	case trace.Fringe:
		shade(water, 0.14, "s")
	case trace.Rest:
		shade(claw, 0.12, "t")
	case trace.Center:
		shade(claw, 1, "")
	case trace.Child:
		shade(small, 0.3, "")
	case trace.Grandchild:
		shade(small, 0.08, "")
		n.size = 0.88
	case trace.Club, trace.Stick, trace.Fork, trace.Broom:
		shade(forest, 0.3, string(role))
	case trace.Source, trace.Sink:
		shade(water, 1, "")
		n.figure.sharp, n.size, n.inside = 0.6, 0.8, false
	case trace.Clique:
		shade(water, 0.22, "")
		n.figure.sharp, n.size = 0.6, 0.8
	case trace.Junction:
		n.tone, n.size, n.figure.sharp, n.inside, n.name = outline, 0.3, 0.7, false, ""
	}
}

// play gives a link the look of its role. Parent is the role of the node it leaves.
func (l *link) play(role, parent trace.Role) {
	switch role {
	case trace.Tree:
		l.tone, l.weight, l.halo, l.glow = forest, 1.7, forestGlow, 1
		if slices.Contains([]trace.Role{trace.Center, trace.Child, trace.Fringe, trace.Rest}, parent) {
			l.tone, l.halo = claw, clawGlow
		}
	case trace.Matching:
		l.tone, l.weight, l.halo, l.glow = water, 2, waterGlow, 1
	case trace.Flow:
		l.tone, l.weight, l.arrow = water, 1.6, 1
	case trace.Arc:
		l.tone, l.weight, l.dashes = water.mix(paper, 0.35), 0.8, dashes{2, 3}
	case trace.Implies:
		l.tone, l.weight, l.arrow = fresh, 1.3, 1
	case trace.Differ:
		l.tone, l.weight, l.dashes, l.label = fresh, 0.9, dashes{1.5, 2.6}, "≠"
	case positiveRole:
		l.weight = 0.85
	case negativeRole:
		l.weight, l.dashes = 0.85, dashes{2, 2.8}
	}
}

// shine gives a thing the halo of its mark.
func (l *look) shine(mark trace.Mark) {
	switch mark {
	case trace.Matched, trace.Used:
		l.halo, l.glow = highlighter, 1
	case trace.Added:
		l.halo, l.glow = freshGlow, 1
	case trace.Conflict:
		l.halo, l.glow = alarmGlow, 1
	case trace.Removed:
		l.cross = 1
	}
}

func (n *node) mark(mark trace.Mark) {
	n.shine(mark)
	switch mark {
	case trace.Conflict:
		n.border, n.weight, n.tag, n.tagTone = alarm, 1.5, "!", alarm
	case trace.Removed: // a cross would hide the name
		n.cross, n.halo, n.glow, n.tag, n.tagTone = 0, highlighter, 1, "✗", pencil
	case trace.Matched, trace.Used, trace.Added:
	}
}

func (d *dot) mark(mark trace.Mark) {
	d.shine(mark)
	switch mark {
	case trace.Used:
		d.ring = 1
	case trace.Conflict:
		d.tone = d.tone.mix(alarm, 0.2)
	case trace.Matched, trace.Removed, trace.Added:
	}
}

func (l *link) mark(mark trace.Mark, colored bool) {
	if mark == "" {
		return
	}
	l.shine(mark)
	l.weight = max(l.weight, 1.25)
	hue := ink
	switch mark {
	case trace.Added:
		hue = fresh
	case trace.Conflict:
		hue, l.weight = alarm, max(l.weight, 1.6)
		if !l.overDiscs() {
			l.label = "!"
		}
	case trace.Removed:
		hue, l.weight, l.dashes = pencil, 1, dashes{1.2, 2.6}
	case trace.Matched, trace.Used:
	}
	if !colored && (l.role == "" || mark == trace.Conflict) {
		l.tone = hue
	}
}

// How far things fade when a step does not touch them.
const (
	dimmed  = 0.74
	muted   = 0.45 // what has a lasting role
	receded = 0.12 // what has its color, so that a solution is seen to grow
)

// dimUntouched fades all but what the state marks and the ends of marked links.
func (k *sketch) dimUntouched() {
	litNode, litDot, marked := k.touched()
	fade := func(colored, hasRole bool) float64 {
		switch {
		case !marked:
			return 0
		case colored, len(k.board.context) > 0 && !k.variables: // the surroundings do the fading
			return receded
		case hasRole:
			return muted
		}
		return dimmed
	}
	for i := range k.state.Nodes {
		n, from := &k.nodes[i], &k.state.Nodes[i]
		if k.board.context[n.id] && !litNode[i] {
			n.dim = dimmed
		} else if !litNode[i] {
			n.dim = fade(from.Color != "", from.Role != "" && from.Role != trace.Junction)
		}
	}
	for i := len(k.state.Nodes); i < len(k.nodes); i++ { // the anchors on edges
		if !litNode[i] {
			k.nodes[i].dim = fade(false, true)
		}
	}
	k.dimDots(litDot)
	k.calm()
	// Where only nodes are marked, the links among them belong to what is lit.
	onlyNodes := !slices.Contains(litDot, true) && !slices.ContainsFunc(k.linkMarks, func(m trace.Mark) bool { return m != "" })
	for i := range k.links {
		l := &k.links[i]
		if k.linkMarks[i] != "" {
			continue
		}
		if !onlyNodes || !litNode[l.from.node] || !litNode[l.to.node] {
			l.dim = fade(l.weight > 2, l.role != "" && l.role != positiveRole && l.role != negativeRole)
		}
		if k.board.context[k.nodes[l.from.node].id] || k.board.context[k.nodes[l.to.node].id] || k.spent(l.from) || k.spent(l.to) {
			l.dim = dimmed
		}
	}
}

// dimDots draws the eye to the lit dots, if there are any: their neighbors in a disc
// recede, and matched discs give up their halos for a darker rim.
func (k *sketch) dimDots(lit []bool) {
	anyLit := slices.Contains(lit, true)
	for i := range k.dots {
		d := &k.dots[i]
		n, from := &k.nodes[d.node], &k.state.Nodes[d.node]
		d.dim = max(d.dim, n.dim)
		if !anyLit {
			continue
		}
		if !lit[i] && d.ring == 0 {
			d.dim = max(d.dim, 0.3)
		}
		if from.Mark == trace.Matched {
			n.glow = 0
			if n.border == rim {
				n.border = outline
			}
		}
	}
}

// calm thins the marked links when there are so many that their halos would merge.
func (k *sketch) calm() {
	const few, many = 16.0, 40.0
	marked := 0.0
	for i, mark := range k.linkMarks {
		if mark != "" && k.links[i].overDiscs() {
			marked++
		}
	}
	share := geom.Clamp((marked-few)/(many-few), 0, 1)
	for i, mark := range k.linkMarks {
		if l := &k.links[i]; mark != "" && l.overDiscs() {
			l.glow, l.weight = l.glow*(1-0.7*share), lerp(l.weight, 0.8, share)
		}
	}
}

// spent reports whether an end is a color that its variable has passed over.
func (k *sketch) spent(e end) bool {
	return e.dot != none && k.state.Nodes[e.node].Color != "" && k.dots[e.dot].ring == 0
}

func (k *sketch) touched() (nodes, dots []bool, marked bool) {
	nodes, dots = make([]bool, len(k.nodes)), make([]bool, len(k.dots))
	touch := func(node, dot int) {
		nodes[node], marked = true, true
		if dot != none {
			dots[dot] = true
		}
	}
	for i := range k.state.Nodes {
		if k.state.Nodes[i].Mark != "" {
			touch(i, none)
		}
	}
	for i, mark := range k.dotMarks {
		if mark != "" {
			touch(k.dots[i].node, i)
		}
	}
	for i, mark := range k.linkMarks {
		if l := &k.links[i]; mark != "" {
			touch(l.from.node, l.from.dot)
			touch(l.to.node, l.to.dot)
		}
	}
	return nodes, dots, marked
}
