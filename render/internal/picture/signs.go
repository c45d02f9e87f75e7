package picture

import (
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// signs names the notations that a picture can use, the most telling first.
var signs = [...]string{
	"conflict", "added", "gone", "gone_link", "leaving", "removed", "used", "matched", "same", "differ", "implies", "spliced",
	"root", "inner", "leaf", "fringe", "rest", "center", "tree", "matching", "flow",
	"variable", "constraint", "clause", "negative", "ghost",
}

// Signs names the notations that the picture uses, the most telling first.
func (p *Picture) Signs() []string {
	var used []string
	for i, sign := range signs {
		if p.signs&(1<<i) != 0 {
			used = append(used, sign)
		}
	}
	return used
}

// note records that the picture uses a notation. Most are named after a mark or role.
func note[Name ~string](p *Picture, sign Name) {
	if sign == "" {
		return
	}
	if i := slices.Index(signs[:], string(sign)); i >= 0 {
		p.signs |= 1 << i
	}
}

// noteSigns records the notations of a finished sketch.
func (k *sketch) noteSigns() {
	p := k.Picture
	when := func(used bool, sign string) {
		if used {
			note(p, sign)
		}
	}
	for i := range k.state.Nodes {
		n, from := &k.Nodes[i], &k.state.Nodes[i]
		when(from.Mark == trace.Removed, "leaving")
		when(from.Mark == trace.Used, "matched")
		if from.Mark != trace.Removed && from.Mark != trace.Used && n.Glow > 0 {
			note(p, from.Mark)
		}
		if n.Filled == 0 {
			note(p, from.Role)
		}
		when(n.Open > 0, "variable")
		when(from.Role == trace.Junction && k.board.Input.Kind == problem.SAT, "clause")
	}
	for i, mark := range k.dotMarks {
		note(p, mark)
		when(k.Dots[i].Ring > 0, "used")
	}
	for i, mark := range k.linkMarks {
		l := &k.Links[i]
		switch mark {
		case goneMark, trace.Removed:
			note(p, "gone_link")
		case trace.Used:
			note(p, trace.Matched)
		default:
			note(p, mark)
		}
		note(p, l.Role)
		when(l.Stitches > 0, "spliced")
		when(l.From.Dot != None && l.To.Dot != None, "constraint")
	}
	hasGhosts := len(k.Nodes) > 0 && k.Nodes[len(k.Nodes)-1].Ghost
	when(hasGhosts && k.board.Input.Kind != problem.SAT, "ghost") // a formula's variables live on as colors
}
