package player

import (
	"math"
	"slices"
	"strings"

	"tricolor/solver/measure"
	"tricolor/solver/trace"
	"tricolor/web/internal/shell"
)

// Progress is counted in one unit: the size, which is what the running algorithm's
// bound is stated in.

func size(x float64) string { return shell.Number(max(x, 0), 2) }

// saving says what a step does to the size. A proof has none.
func (p *Player) saving() string {
	e, d := p.event, p.detail
	if p.proof() {
		return ""
	}
	if e.Kind == trace.Split {
		var sizes []string
		for _, b := range surviving(d) {
			sizes = append(sizes, size(e.Size-b.Drop))
		}
		if len(sizes) == 0 || len(sizes) > maxBranches || e.Factor == 0 || e.Size == 0 {
			return ""
		}
		return "Size " + size(e.Size) + " → " + strings.Join(sizes, " or ") + ", once simplified"
	}
	if e.Kind != trace.Reduce && e.Kind != trace.Enter || d.State == nil || d.After == nil {
		return ""
	}
	from, to := size(d.State.Size), size(d.After.Size)
	switch {
	case from != to && e.Kind == trace.Reduce:
		return "Size " + from + " → " + to + ", with no guess"
	case from != to:
		return "Size " + from + " → " + to
	case e.Rule >= trace.Lemma2 && e.Rule <= trace.Lemma6 && len(d.After.Nodes) < len(d.State.Nodes) && len(d.State.Nodes[0].Dots) > 0:
		return "Size stays " + to + ": two colors or fewer count as 0"
	}
	return "Size stays " + to
}

// surviving returns the branches that do not fail at once.
func surviving(d trace.Detail) []trace.Branch {
	return slices.DeleteFunc(slices.Clone(d.Branches), func(b trace.Branch) bool { return b.Dead })
}

// outcome says what a branch leaves, once the free reductions are done with it.
func outcome(e trace.Event, b trace.Branch) string {
	switch {
	case b.Dead:
		return "fails at once"
	case e.Factor == 0 || e.Size == 0: // the branching is not measured
		return ""
	}
	return "size " + size(e.Size-b.Drop)
}

// factor says what a branching costs. Branches that fail at once cost nothing. Among
// chains of variables the factor is not set against Λ, which is then no bound for the drawing.
func (p *Player) factor() string {
	e, d := p.event, p.detail
	if e.Kind != trace.Split || e.Factor == 0 {
		return ""
	}
	text, live := "Work factor "+shell.Number(e.Factor, 4), len(surviving(d))
	const rounding = 1e-9
	switch lambda := "Λ ≈ " + shell.Number(measure.Lambda, 5); {
	case live == 0:
		return "Every branch fails at once, so this guess costs nothing"
	case live == 1:
		return "Only one branch survives, so this guess costs nothing"
	case e.Rule < trace.Lemma8 || e.Rule > trace.Lemma19 || chained(p.line.run.Instance):
	case math.Abs(e.Factor-measure.Lambda) < rounding:
		text = "Work factor " + lambda
	case measure.WithinLambda(e.Factor):
		text += ", below " + lambda
	default:
		text += ", above " + lambda
	}
	if live < len(d.Branches) {
		text += ", for the " + shell.Whole(live) + " branches that survive"
	}
	return text
}
