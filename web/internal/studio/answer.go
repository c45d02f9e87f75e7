package studio

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// answer is what the solver has said, or is working out, about the drawing.
type answer struct {
	instance *problem.Instance
	result   *problem.Result
	argument
	check confirmation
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
		result.Reason = "stopped before it was decided"
		s.settle(result, nil)
	}
}

func (s *Studio) settle(result *problem.Result, err error) {
	if s.answer.promise != 0 {
		s.app.Host.Settle(s.answer.promise, problem.Report(s.answer.instance, result), err)
	}
	s.answer.pending, s.answer.promise = nil, 0
}

func (s *Studio) solve(run protocol.Run, promise int) {
	marked := s.mode != editing || s.answer.result != nil
	s.setMode(editing)
	if s.forgetAnswer(); marked {
		s.draw(true)
	}
	pending := &problem.Result{
		Problem: run.Instance.Kind, Engine: run.Engine, Status: problem.Unknown, Stats: problem.Stats{MaxWorkFactor: 1},
	}
	s.answer = answer{instance: run.Instance, pending: pending, promise: promise}
	progress := func(partial problem.Result) { pending.Stats = partial.Stats }
	shell.Follow(s.solver(), protocol.Solve, run, progress, func(result problem.Result, err error) {
		if err != nil {
			s.settle(pending, err)
			s.app.Fail(err)
			return
		}
		s.settle(&result, nil)
		s.showResult(&result)
	})
}

func (s *Studio) showResult(result *problem.Result) {
	s.answer.result = result
	s.confirm()
	s.draw(true)
	s.app.Announce(strings.TrimSpace(shell.Sentence(verdict(s.Current(), result.Status)) + " " + shell.Sentence(result.Reason)))
}

// solveForScript is window.tricolor.solve.
func (s *Studio) solveForScript(in shell.Input) {
	engine := cmp.Or(problem.Engine(in.Fields["engine"]), problem.Auto)
	asked, err := s.Current().As(cmp.Or(problem.Kind(in.Fields["problem"]), s.Current().Kind))
	if err == nil && !slices.Contains(stored.Engines(), engine) {
		err = errors.New("unknown engine “" + string(engine) + "”: choose auto, lookahead, learn, paper, csp, warmup or random")
	}
	if err != nil {
		s.app.Host.Settle(in.Promise, nil, err)
		return
	}
	// A restatement as a CSP has the same names, so its answer shows on the drawing as it is.
	if document.Fits(asked.Kind, s.Current().Kind) {
		s.editor.Do(document.Ask{Kind: asked.Kind})
	}
	s.solve(protocol.Run{Instance: asked, Engine: engine, Seed: s.seed}, in.Promise)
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

func verdict(in *problem.Instance, status problem.Status) string {
	words := map[problem.Kind][2]string{
		problem.Vertex: {"3-colorable", "not 3-colorable"},
		problem.Edge:   {"3-edge-colorable", "not 3-edge-colorable"},
		problem.List:   {"colorable from its lists", "not colorable from its lists"},
		problem.CSP:    {"solvable", "unsolvable"},
		problem.SAT:    {"satisfiable", "unsatisfiable"},
	}[in.Kind]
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
	if s.answer.model == nil || s.answer.model["dark"] != s.app.Stage.View.Dark {
		s.answer.model = s.describeResult(s.answer.result)
	}
	return s.answer.model
}

// effort says which engine answered, and how much it searched.
func effort(result *problem.Result) string {
	text, stats := "Engine "+string(result.Engine), result.Stats
	if result.DecidedBy != "" && result.DecidedBy != result.Engine {
		text += ", answered by " + string(result.DecidedBy)
	}
	if result.DecidedBy == problem.Learn {
		return text + ", which learns from each dead end and is not the paper’s algorithm."
	}
	text += ": a search tree of " + shell.Count(max(stats.AllLeaves, 1), "leaf", "leaves")
	if stats.MaxWorkFactor > 1 {
		text += ", largest work factor " + shell.Number(stats.MaxWorkFactor, 4)
	}
	return text + "."
}

func (s *Studio) describeResult(result *problem.Result) shell.Fields {
	return shell.Fields{
		"status": result.Status, "verdict": verdict(s.Current(), result.Status), "reason": shell.Sentence(result.Reason),
		"effort": effort(result), "classes": s.classes(result.Values), "core": s.coreText(),
		"check": s.answer.check.text(), "checked": result.Status == problem.Solved || s.answer.check.outcome == protocol.Checked,
		"certified": s.answer.check.outcome == protocol.Checked, "doubted": s.answer.check.failed(),
		"proof": s.proofText(), "proved": s.answer.proof.Cases > 0, "explainable": s.explainable(result), "dark": s.app.Stage.View.Dark,
	}
}

// classes lists a solution color by color.
func (s *Studio) classes(values []string) []shell.Fields {
	const maxNames, maxClasses = 24, 16
	in := s.Current()
	members := map[string][]int{}
	for item, color := range values {
		members[color] = append(members[color], item)
	}
	var classes []shell.Fields
	for _, color := range document.Palette(in) {
		items := members[color]
		if len(items) == 0 || len(classes) == maxClasses {
			continue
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
