package studio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// answer is what the solver has said, or is working out, about the drawing.
type answer struct {
	instance *problem.Instance
	result   *problem.Result
	// fewest says that the question was for the fewest colors, and explain that “Why not?” is to follow.
	fewest, explain bool
	argument
	check   confirmation
	reading reading
	// pending is the unfinished result of a Solve under way.
	pending *problem.Result
	// promise is that of the script that asked, or 0.
	promise int
	// model is the panel's description of the result, made once.
	model shell.Fields
}

func (a answer) marks() render.Marks {
	if a.result == nil {
		return render.Marks{}
	}
	if b := a.bounds(); b != nil {
		return render.Marks{Values: a.result.Values, Highlight: evidence(a.instance, b)}
	}
	return render.Marks{Values: a.result.Values, Highlight: a.core}
}

func (s *Studio) solver() shell.Worker { return s.app.Worker("solve") }

func (s *Studio) forgetAnswer() {
	s.solver().Stop()
	s.checker().Stop()
	s.abandonSolve()
	s.answer = answer{}
}

// abandonSolve tells a waiting script that its run was stopped.
func (s *Studio) abandonSolve() {
	if result := s.answer.pending; result != nil {
		if result.Status == problem.Unknown {
			result.Reason = "stopped before it was decided"
		}
		s.settle(result, nil)
	}
}

func (s *Studio) settle(result *problem.Result, err error) {
	if s.answer.promise != 0 {
		s.app.Host.Settle(s.answer.promise, problem.Report(s.answer.instance, result), err)
	}
	s.answer.pending, s.answer.promise = nil, 0
}

// begin clears the way for a run, whose unfinished result is then pending.
func (s *Studio) begin(run protocol.Run, promise int) {
	marked := s.mode != editing || s.answer.result != nil
	s.setMode(editing)
	if s.forgetAnswer(); marked {
		s.draw(true)
	}
	pending := &problem.Result{
		Problem: run.Instance.Kind, Engine: run.Engine, Status: problem.Unknown, Stats: problem.Stats{MaxWorkFactor: 1},
	}
	s.answer = answer{instance: run.Instance, pending: pending, promise: promise}
}

func (s *Studio) solve(run protocol.Run, promise int) {
	s.begin(run, promise)
	pending := s.answer.pending
	shell.Follow(s.solver(), protocol.Solve, run, func(partial problem.Result) { pending.Stats = partial.Stats }, s.finish)
}

func (s *Studio) finish(result problem.Result, err error) {
	if err != nil {
		s.settle(s.answer.pending, err)
		s.answer.model = nil
		s.app.Fail(err)
		return
	}
	s.settle(&result, nil)
	if s.showResult(&result); s.answer.explain {
		s.findCore()
	}
}

func (s *Studio) showResult(result *problem.Result) {
	s.answer.result, s.answer.model = result, nil
	s.confirm()
	s.draw(true)
	s.app.Announce(strings.TrimSpace(shell.Sentence(s.verdict(result)) + " " + shell.Sentence(result.Reason)))
}

// solveForScript is window.tricolor.solve.
func (s *Studio) solveForScript(in shell.Input) {
	engine := cmp.Or(problem.Engine(in.Fields["engine"]), problem.Auto)
	kind, colors := cmp.Or(problem.Kind(in.Fields["problem"]), s.Current().Kind), in.Fields["colors"]
	asked, edits, err := restate(s.Current(), kind, colors)
	if err == nil && !slices.Contains(stored.Engines(), engine) {
		err = errors.New("unknown engine “" + string(engine) + "”: choose auto, lookahead, learn, paper, csp, warmup or random")
	}
	if err != nil {
		s.app.Host.Settle(in.Promise, nil, err)
		return
	}
	s.alter(edits...)
	if run := (protocol.Run{Instance: asked, Engine: engine, Seed: s.seed}); colors == "min" {
		s.findFewest(run, in.Promise)
	} else {
		s.solve(run, in.Promise)
	}
}

// restate returns the instance that a script asks about, and the edits that make the
// drawing follow. Colors is a number, "min" or "".
func restate(drawing *problem.Instance, kind problem.Kind, colors string) (asked *problem.Instance, edits []document.Edit, err error) {
	asked = drawing
	if kind.IsGraph() {
		if asked, err = drawing.As(kind); err != nil {
			return nil, nil, err
		}
	}
	switch count, _ := strconv.Atoi(colors); {
	case colors == "":
	case colors == "min" && kind != problem.Vertex && kind != problem.Edge:
		return nil, nil, errors.New("the fewest colors are found for the problems vertex and edge")
	case colors == "min":
	case count < 1 || count > document.MostColors:
		return nil, nil, fmt.Errorf("colors is “%s”, but must be “min” or a whole number from 1 to %d", colors, document.MostColors)
	default:
		if asked, err = asked.WithColors(count); err != nil {
			return nil, nil, err
		}
		edits = append(edits, document.SetColors{Count: count})
	}
	// A restatement as a CSP has the same names, so its answer shows on the drawing as it is.
	if document.Fits(kind, drawing.Kind) {
		edits = append(edits, document.Ask{Kind: kind})
	}
	asked, err = asked.As(kind)
	return asked, edits, err
}

// stop ends whatever the workers are doing for the studio.
func (s *Studio) stop() {
	result := s.answer.pending
	s.solver().Stop()
	s.abandonSolve()
	s.stopTask()
	if result != nil {
		s.showResult(result)
	}
}

func (s *Studio) verdict(result *problem.Result) string {
	in, status := s.Current(), result.Status
	switch {
	case result.Bounds != nil:
		return "needs " + span(result.Bounds)
	case s.answer.fewest && status == problem.Unsolvable:
		return "not colorable at all"
	}
	k := shell.Whole(in.PaletteSize())
	words := map[problem.Kind][2]string{
		problem.Vertex: {k + "-colorable", "not " + k + "-colorable"},
		problem.Edge:   {k + "-edge-colorable", "not " + k + "-edge-colorable"},
		problem.List:   {"colorable from its lists", "not colorable from its lists"},
		problem.CSP:    {"solvable", "unsolvable"},
		problem.SAT:    {"satisfiable", "unsatisfiable"},
	}[in.Kind]
	if s.puzzle() != "" {
		words = [2]string{"solvable", "unsolvable"}
	}
	switch {
	case status == problem.Solved:
		return words[0]
	case status == problem.Unknown:
		return "unknown"
	case len(in.ItemPins()) > 0:
		return words[1] + " with these pins"
	}
	return words[1]
}

// answerModel describes the result on show, or is nil.
func (s *Studio) answerModel() shell.Fields {
	switch {
	case s.player.AtEnd() && s.proving():
		return s.describeResult(s.answer.result)
	case s.player.AtEnd():
		return s.describeResult(s.player.Result())
	case s.answer.result == nil || s.mode != editing:
		return nil
	}
	if s.answer.model == nil {
		s.answer.model = s.describeResult(s.answer.result)
	}
	return s.answer.model
}

// effort says which engine answered, and how much it searched. With chains of
// variables in the search, a work factor would not be a base for the drawing's size.
func effort(in *problem.Instance, result *problem.Result) string {
	text, stats := "Engine "+string(result.Engine), result.Stats
	for _, rule := range []trace.Rule{trace.Greedy, trace.Vizing, trace.Overfull} {
		if stats.Rules[rule.String()] > 0 && stats.Rules[trace.Guess.String()] == 0 && stats.AllLeaves <= 1 {
			return text + ", with no search: “" + rule.Title() + "”, which is not in the paper."
		}
	}
	if result.DecidedBy != "" && result.DecidedBy != result.Engine {
		text += ", answered by " + string(result.DecidedBy)
	}
	if result.DecidedBy == problem.Learn {
		return text + ", which learns from each dead end and is not the paper’s algorithm."
	}
	text += ": a search tree of " + shell.Count(max(stats.AllLeaves, 1), "leaf", "leaves")
	if stats.MaxWorkFactor > 1 && document.Widest(in) <= 4 {
		text += ", largest work factor " + shell.Number(stats.MaxWorkFactor, 4)
	}
	return text + "."
}

func (s *Studio) describeResult(result *problem.Result) shell.Fields {
	in := s.Current()
	model := shell.Fields{
		"status": result.Status, "verdict": s.verdict(result), "reason": shell.Sentence(result.Reason),
		"effort": effort(in, result), "classes": s.classes(result.Values), "core": s.coreText(),
		"check": s.answer.check.text(), "checked": result.Status == problem.Solved || s.answer.check.outcome == protocol.Checked,
		"certified": s.answer.check.outcome == protocol.Checked, "doubted": s.answer.check.failed(),
		"proof": s.proofText(), "proved": s.answer.proof.Cases > 0, "explainable": s.explainable(result),
		"reading": s.readBack(result), "countable": result.Status == problem.Unsolvable && counted(in) && s.loops == 0,
	}
	if b := result.Bounds; b != nil {
		model["bounds"], model["effort"], model["check"], model["checked"] = s.describeBounds(b), "", "", result.Status == problem.Solved
		if s.answer.check.about != nil {
			model["check"] = "The proof against " + document.InWords(b.Lower-1) + ", for other checkers:"
		}
	}
	return model
}

// classes lists a solution color by color.
func (s *Studio) classes(values []string) []shell.Fields {
	const maxNames, maxClasses = 24, 24
	if puzzle := s.puzzle(); puzzle != "" && puzzle != render.Table { // its board says it all
		return nil
	}
	in := s.answer.posed(s.Current())
	members := map[string][]int{}
	for item, color := range values {
		members[color] = append(members[color], item)
	}
	var classes []shell.Fields
	for _, color := range document.Palette(in) {
		items := members[color]
		if len(items) == 0 {
			continue
		}
		if len(classes) == maxClasses {
			return append(classes, shell.Fields{"members": "and " + shell.Count(len(members)-maxClasses, "more color", "more colors")})
		}
		var names []string
		for _, item := range items[:min(len(items), maxNames)] {
			names = append(names, in.ItemName(item))
		}
		if len(items) > maxNames {
			names = append(names, "and "+shell.Whole(len(items)-maxNames)+" more")
		}
		class := s.swatch(color)
		class["members"] = strings.Join(names, ", ")
		classes = append(classes, class)
	}
	return classes
}
