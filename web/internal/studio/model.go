package studio

import (
	"strconv"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/editor"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

// Model implements shell.View.
func (s *Studio) Model() any {
	in := s.Current()
	model := shell.Fields{
		"mode": s.mode, "problem": in.Kind, "title": in.Title, "heading": s.title(), "summary": summary(in),
		"empty": len(in.Names) == 0, "question": question(in, s.puzzle()), "colors": stepper(in), "puzzle": s.puzzle(), "why": s.why(), "welcoming": s.welcoming(),
		"engine": s.engine, "engines": engineChoices(in), "seed": strconv.FormatUint(s.seed, 10),
		"canUndo": s.history.CanUndo(), "canRedo": s.history.CanRedo(), "saved": s.keeper.State(), "busy": s.busy(),
		"pane": s.pane.Open, "conversions": conversions(in.Kind), "notices": s.notices(), "file": s.fileModel(),
		"editor": s.editor.Model(s.swatch), "answer": s.answerModel(),
	}
	if s.loops > 0 {
		model["loops"] = "This graph has " + shell.Count(s.loops, "loop", "loops") + ", and no graph with a loop can be colored."
	}
	return model
}

func (s *Studio) title() string { return document.Title(s.Current()) }

// why returns an example's line for as long as it is that example.
func (s *Studio) why() string {
	if owner := s.owner(); owner.why != "" && document.SameProblem(owner.original, s.Current()) {
		return owner.why
	}
	return ""
}

func summary(in *problem.Instance) string {
	sort, links := rune(trace.ConstraintSort), len(in.Constraints)+len(in.Clauses)
	if in.Kind.IsGraph() {
		sort, links = trace.EdgeSort, len(in.Edges)
	}
	name, names := editor.Nouns(in.Kind, trace.VertexSort)
	one, many := editor.Nouns(in.Kind, sort)
	return shell.Count(len(in.Names), name, names) + ", " + shell.Count(links, one, many)
}

// puzzle returns the puzzle on whose board the drawing is, or "".
func (s *Studio) puzzle() render.Puzzle { return s.board.Puzzle() }

func question(in *problem.Instance, puzzle render.Puzzle) string {
	switch puzzle {
	case render.Queens:
		return "Can each row take a queen so that no two share a column or a diagonal?"
	case render.Table:
		return "Can each cell take a number so that no constraint is broken?"
	case render.Latin:
		return "Can the cells be filled so that no number is twice in a row or column?"
	case render.Sudoku:
		return "Can the cells be filled so that no number is twice in a row, column or box?"
	}
	colors := document.InWords(in.PaletteSize())
	return map[problem.Kind]string{
		problem.Vertex: "Can the vertices take " + colors + " so that no edge joins two of the same?",
		problem.Edge:   "Can the edges take " + colors + " so that no two of the same meet?",
		problem.List:   "Can each vertex take a color from its own list so that neighbors differ?",
		problem.CSP:    "Can each variable take one of its colors, with no forbidden combination?",
		problem.SAT:    "Can the variables be set so that every clause is true?",
	}[in.Kind]
}

func engineChoices(in *problem.Instance) []shell.Fields {
	labels := map[problem.Engine]string{
		"":                "Default",
		problem.Auto:      "auto: fastest",
		problem.Lookahead: "lookahead: tries before it guesses",
		problem.Learn:     "learn: learns from dead ends",
		problem.Paper:     "paper: in the paper’s order",
		problem.Direct:    "csp: straight to a CSP",
		problem.Warmup:    "warmup: 1.34488ⁿ",
		problem.Random:    "random: Lemma 7",
	}
	var choices []shell.Fields
	for _, e := range engines(in) {
		choices = append(choices, shell.Fields{"value": e, "label": labels[e]})
	}
	return choices
}

// swatch describes a color for HTML. The empty name is no color.
func (s *Studio) swatch(name string) shell.Fields {
	if name == "" {
		return shell.Fields{"name": ""}
	}
	return shell.Fields{"name": name, "swatch": rich.SwatchOf(s.board, s.Current().Kind, name)}
}
