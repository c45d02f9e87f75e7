package studio

import (
	"strings"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/editor"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// argument is what “Why not?” has found.
type argument struct {
	// core is a minimal unsolvable part.
	core  []trace.Ref
	proof protocol.ProofSummary
	// played says that the player was last started on the proof.
	played bool
}

// whyNot takes the inputs of “Why not?” and of the buttons that play or save a proof.
func (s *Studio) whyNot(what string) {
	switch {
	case what == "":
		s.findCore()
	case what == "drat" || what == "cnf":
		s.exportRefutation(what)
	case s.answer.proof.Cases == 0:
	case what == "steps":
		s.playProof()
	case what == "page":
		s.exportProof()
	}
}

func (s *Studio) findCore() {
	if s.mode != editing {
		s.edit()
	}
	if s.answer.result == nil || s.answer.result.Status != problem.Unsolvable {
		return
	}
	s.solver().Stop()
	shell.Ask(s.solver(), protocol.WhyNot, protocol.Run{Instance: s.Current()}, func(core []trace.Ref, err error) {
		if err != nil {
			s.app.Fail(err)
			return
		}
		s.answer.core, s.answer.model = core, nil
		s.draw(true)
		s.app.Announce(s.coreText())
		if s.answer.result.Reason == "" { // a reason that is evident needs no proof
			s.findProof()
		}
	})
}

func (s *Studio) findProof() {
	shell.Ask(s.solver(), protocol.Prove, *s.Current(), func(proof protocol.ProofSummary, err error) {
		if err != nil {
			s.app.Fail(err)
			return
		}
		s.answer.proof, s.answer.model = proof, nil
		s.app.Announce(s.coreText() + " " + s.proofText())
	})
}

// explainable reports whether “Why not?” has more to find, as after a Stop.
func (s *Studio) explainable(result *problem.Result) bool {
	a := s.answer.argument
	return result.Status == problem.Unsolvable && (a.core == nil || result.Reason == "" && a.proof == protocol.ProofSummary{})
}

// proving reports whether the player shows the proof, and not a run of an engine.
func (s *Studio) proving() bool { return s.mode == watching && s.answer.played }

func (s *Studio) playProof() {
	s.setMode(editing)
	s.setMode(watching)
	// With no instance, the end of the proof does not replace the solver's answer.
	s.answer.played, s.answer.instance = true, nil
	s.player.Start(s.run(problem.Auto), player.Options{Board: watchOptions()})
	s.app.Host.Focus("play")
}

func (s *Studio) exportProof() {
	name := fileStem(s.Current().Title) + "-proof.html"
	perform(s, task{label: "Writing the proof…"}, protocol.ExportProof, *s.Current(), func(f protocol.File) {
		s.app.Host.Download(name, "text/html", f.Bytes)
		s.app.Notify("Exported " + name + ". Open it to read or print the proof.")
	})
}

func (s *Studio) proofText() string {
	switch proof := s.answer.proof; proof.Cases {
	case 0:
		return shell.Sentence(proof.Refusal)
	case 1:
		return "One chain of forced steps proves it."
	default:
		return "A proof in " + shell.Whole(proof.Cases) + " cases shows why."
	}
}

func (s *Studio) coreText() string {
	const listed = 12
	in, core := s.Current(), s.answer.core
	if len(core) == 0 {
		return ""
	}
	text := "The highlighted part, " + editor.Tally(in.Kind, core) + ", has no solution even by itself. Take any piece away from it, and it has one."
	vertices := document.Indices(core, trace.VertexSort)
	if len(vertices) == 0 || len(vertices) > listed {
		return text
	}
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = in.Names[v]
	}
	return text + " It involves " + strings.Join(names, ", ") + "."
}
