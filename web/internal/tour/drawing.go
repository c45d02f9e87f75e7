package tour

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// unit is the length in the world of 1 in a Drawing: about one edge.
const unit = 120

// Drawing is an instance and its layout, in a notation that is short to write.
type Drawing struct {
	Problem problem.Kind
	// Colors is the number of colors of a graph, if not three.
	Colors int
	// Nodes are the configuration, and Around its dimmed surroundings. Each is a
	// name, x and y. In a CSP its colors follow, clockwise, and then perhaps the
	// degrees by which they are turned: "v 0 1.5 R G B @30".
	Nodes, Around []string
	// Links are paths of vertices ("u v w") or of colors ("v.R w.R x.G").
	Links []string
	// Clauses are lists of literals: "a ¬b c".
	Clauses []string
	// Place has the positions of nodes that the solver makes.
	Place map[trace.Ref][2]float64
	// Bare leaves no trace of what a step removes.
	Bare bool
	// Dense keeps discs small, to leave room for many links.
	Dense bool
}

// Build returns the instance and how to draw it.
func (d Drawing) Build() (*problem.Instance, render.Options, error) {
	in := &problem.Instance{Kind: d.Problem, ColorCount: d.Colors}
	board := render.Options{
		Large: !d.Dense, TurnDots: true, Gather: true, NoGhosts: d.Bare,
		Place: map[trace.Ref]render.Point{}, Turn: map[trace.Ref]float64{},
	}
	for ref, at := range d.Place {
		board.Place[ref] = render.Point{X: unit * at[0], Y: unit * at[1]}
	}
	for i := range d.Around {
		board.Context = append(board.Context, trace.VertexRef(len(d.Nodes)+i))
	}
	node := func(in *problem.Instance, words []string) error { return addNode(in, board, words) }
	for _, part := range []struct {
		lines []string
		add   func(*problem.Instance, []string) error
	}{{slices.Concat(d.Nodes, d.Around), node}, {d.Links, addPath}, {d.Clauses, addClause}} {
		for _, line := range part.lines {
			if err := part.add(in, strings.Fields(line)); err != nil {
				return nil, board, fmt.Errorf("in %q: %w", line, err)
			}
		}
	}
	return in, board, in.Validate()
}

func addNode(in *problem.Instance, board render.Options, words []string) error {
	if len(words) < 3 {
		return fmt.Errorf("a node needs a name, x and y, but has %d words", len(words))
	}
	var failed error
	number := func(word string) float64 {
		x, err := strconv.ParseFloat(word, 64)
		failed = cmp.Or(failed, err)
		return x
	}
	ref, at := trace.VertexRef(len(in.Names)), problem.Point{X: unit * number(words[1]), Y: unit * number(words[2])}
	in.Names, in.Positions = append(in.Names, words[0]), append(in.Positions, at)
	board.Place[ref] = at // where a drag starts from
	if degrees, turned := strings.CutPrefix(words[len(words)-1], "@"); turned {
		board.Turn[ref], words = number(degrees)*math.Pi/180, words[:len(words)-1]
	}
	if in.Kind == problem.CSP {
		in.Lists = append(in.Lists, words[3:])
	}
	return failed
}

func addPath(in *problem.Instance, words []string) error {
	var last problem.Choice
	for i, word := range words {
		name, color, _ := strings.Cut(word, ".")
		end := problem.Choice{Var: slices.Index(in.Names, name)}
		if end.Var < 0 {
			return fmt.Errorf("no node is named %s", name)
		}
		switch end.Color = slices.Index(in.Colors(end.Var), color); {
		case in.Kind == problem.CSP && end.Color < 0:
			return fmt.Errorf("%s has no color %s", name, color)
		case i == 0:
		case in.Kind == problem.CSP:
			in.Constraints = append(in.Constraints, []problem.Choice{last, end})
		default:
			in.Edges = append(in.Edges, [2]int{last.Var, end.Var})
		}
		last = end
	}
	return nil
}

func addClause(in *problem.Instance, words []string) error {
	var clause []int
	for _, word := range words {
		name, negated := strings.CutPrefix(word, "¬")
		literal := slices.Index(in.Names, name) + 1
		if literal == 0 {
			return fmt.Errorf("no variable is named %s", name)
		}
		if negated {
			literal = -literal
		}
		clause = append(clause, literal)
	}
	in.Clauses = append(in.Clauses, clause)
	return nil
}
