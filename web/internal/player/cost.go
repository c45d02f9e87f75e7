package player

import (
	"math"

	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// The bases of the bounds in §6.
const (
	vertexBase = 1.3289
	warmupBase = 1.34488
)

// bound returns the paper's bound for a run, as a base and an exponent. The
// base is 0 if the paper states none.
func bound(run protocol.Run, summary protocol.Summary) (base, exponent float64) {
	in, n := run.Instance, float64(len(run.Instance.Names))
	switch {
	case run.Engine == problem.Random || chained(in):
		return 0, 0
	case in.PaletteSize() != 3: // §6 and §7 are about three colors
	case run.Engine == problem.Warmup && in.Kind.IsGraph():
		return warmupBase, float64(in.Items())
	case run.Engine != problem.Direct && in.Kind == problem.Vertex:
		return vertexBase, n
	case run.Engine != problem.Direct && in.Kind == problem.Edge:
		return 2, n / 2
	}
	size := 0.0
	for _, clause := range in.Clauses {
		size += float64(max(len(clause)-2, 0))
	}
	for item := 0; in.Kind != problem.SAT && item < in.Items(); item++ {
		switch len(in.Colors(item)) {
		case 4:
			size += measure.Size(0, 1)
		case 3:
			size++
		}
	}
	return measure.Lambda, max(size, summary.Size)
}

// chained reports whether some item has more colors than the paper's rules take.
func chained(in *problem.Instance) bool { return document.Widest(in) > 4 }

const unbounded = "The paper’s bound is for at most four colors, and does not hold here."

// costOf counts the leaves of a run's tree, and sets them against its bound.
func costOf(run protocol.Run, summary protocol.Summary, tree Tree) shell.Fields {
	stats := summary.Stats
	if stats.Leaves == 0 {
		return nil
	}
	if cost := learningCost(run, summary); cost != nil {
		return cost
	}
	leaves := shell.Count(stats.AllLeaves, "leaf", "leaves") + extent(summary)
	switch {
	case summary.Result == nil:
	case tree.leaves != stats.AllLeaves:
		leaves += ", " + shell.Whole(tree.leaves) + " shown"
	case tree.untried > 0:
		leaves += ", " + shell.Count(tree.untried, "branch", "branches") + " untried"
	}
	cost := shell.Fields{"leaves": leaves}
	if chained(run.Instance) && run.Engine != problem.Random {
		cost["counted"] = unbounded
		return cost
	}
	if stats.MaxWorkFactor > 1 {
		cost["factor"] = shell.Number(stats.MaxWorkFactor, 4)
	}
	base, exponent := bound(run, summary)
	if base == 0 {
		return cost
	}
	if stats.Leaves != stats.AllLeaves {
		cost["counted"] = "The bound counts " + shell.Whole(stats.Leaves) + ", as what fails at once is free."
	}
	power := exponent * math.Log10(base)
	cost["base"], cost["exponent"] = shell.Number(base, 5), shell.Number(exponent, 1)
	cost["bound"] = shell.PowerOfTen(power)
	if power < 9 {
		cost["bound"] = shell.Number(math.Pow(10, power), 0)
	}
	// The bar has a logarithmic scale, on which one leaf must still show.
	cost["share"] = math.Round(100 * min(math.Log10(float64(stats.Leaves)+1)/(power+math.Log10(1+math.Pow(10, -power))), 1))
	return cost
}
