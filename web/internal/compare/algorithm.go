package compare

import (
	"cmp"

	"tricolor/web/internal/chart"
)

// algorithm is an engine of the paper, or a rival.
type algorithm struct {
	// id is its name in links, files and jobs, and short its name in a plot.
	id, title, short, about string
	rival                   bool
	// limit is how many nodes a run gets with the least patience. A node of one
	// algorithm costs a thousand times that of another, and these take similar times.
	limit       int64
	light, dark string
	shape       chart.Shape
}

var algorithms = [...]algorithm{
	{"paper", "The paper’s algorithm", "Paper", "paper: 1.3289ⁿ", false, 5_000, "#bf4f00", "#f58a42", chart.Circle},
	{"warmup", "The warm-up", "Warm-up", "warmup: 1.34488ⁿ", false, 5_000, "#6b7500", "#bcc94f", chart.Triangle},
	{"csp", "Straight to a CSP", "CSP", "csp: 1.36443ⁿ", false, 2_000, "#8f6400", "#e6b84a", chart.Square},
	{"random", "Random restrictions", "Lemma 7", "random: 1.4142ⁿ, one-sided", false, 5_000, "#7d4a2d", "#d1a184", chart.Wedge},
	{"auto", "Look-ahead and learning", "Auto", "auto: the two by turns, within the paper’s bound", false, 50_000, "#b0245c", "#f77fae", chart.Diamond},
	{"backtracking", "Plain backtracking", "Backtracking", "in input order: 3ⁿ", true, 2_000_000, "#3d4450", "#c9ced6", chart.Circle},
	{"dsatur", "DSATUR", "DSATUR", "most constrained vertex first", true, 200_000, "#0068a5", "#5ab2ee", chart.Square},
	{"lawler", "Lawler’s independent sets", "Lawler", "leaving a bipartite rest: 1.4422ⁿ", true, 200_000, "#007a58", "#35c99e", chart.Diamond},
	{"restriction", "Two colors and 2-SAT", "2-SAT", "at random: 1.5ⁿ, one-sided", true, 20_000, "#6a4bc4", "#ad98f7", chart.Triangle},
	{"schoening", "Schöning’s walk", "Schöning", "at random: 1.5ⁿ, one-sided", true, 1_000_000, "#00788a", "#4cc9dc", chart.Wedge},
	{"lookahead", "Look-ahead alone", "Look-ahead", "lookahead: tries colors before it guesses", false, 20_000, "#8a3a9c", "#d99be8", chart.Square},
	{"learn", "Conflict learning", "Learning", "learn: as in modern SAT solvers", true, 200_000, "#a3262a", "#ff8f8f", chart.Circle},
}

// blurb is about, without a bound unless the instance is one that it holds for.
func (a *algorithm) blurb(threeColoring bool) string {
	if threeColoring {
		return a.about
	}
	return cmp.Or(map[string]string{
		"paper": "paper: in the paper’s order", "warmup": "warmup: one forest", "csp": "csp: no work on the graph", "random": "random: one-sided",
		"auto": "auto: the two by turns", "backtracking": "in input order", "lawler": "leaving a bipartite rest",
		"restriction": "at random, one-sided", "schoening": "at random, one-sided",
	}[a.id], a.about)
}

// needsGraph reports whether the algorithm has no use for a CSP.
func (a *algorithm) needsGraph() bool {
	return a.id == "warmup" || a.id == "dsatur" || a.id == "lawler"
}

func (a *algorithm) style(dark bool) chart.Style {
	style := chart.Style{Color: a.light, Shape: a.shape, Hollow: a.rival}
	if dark {
		style.Color = a.dark
	}
	return style
}

func algorithmIDs() (ids []string) {
	for _, a := range algorithms {
		ids = append(ids, a.id)
	}
	return ids
}
