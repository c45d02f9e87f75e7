package studio

import (
	"strings"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

const (
	maxPaneWeight = 50_000
	typingPause   = 250 * time.Millisecond
)

// pane is the drawing as text.
type pane struct {
	open bool
	// stale says that the drawing has changed since the text was written or typed.
	stale bool
	// applying is set while the drawing is being changed to match the text.
	applying bool
	// turn counts changes on either side, so that late replies can be ignored.
	turn int
}

func (s *Studio) scribe() shell.Worker { return s.app.Worker("text") }

// paneFormat returns the format in which a problem is typed, and a reminder of it.
func paneFormat(kind problem.Kind) (name, sample string) {
	switch kind {
	case problem.CSP:
		return "csp", "var v: R G B\nvar w: R G B\nnot v=R w=G"
	case problem.SAT:
		return "formula", "(a | !b | c) & (b | !c)"
	case problem.List:
		return "text", "a -- b\na: R G\nb: G B"
	case problem.Vertex, problem.Edge:
	}
	return "text", "a -- b -- c\nc -- a"
}

func (s *Studio) togglePane() {
	if s.mode != editing {
		s.edit()
		s.pane.open = false
	}
	s.pane.open, s.pane.stale = !s.pane.open, true
	if s.writePane(); s.pane.open {
		s.app.Host.Focus("text")
	}
}

func (s *Studio) publishPane(text, fault string, locked bool) {
	_, sample := paneFormat(s.Current().Kind)
	s.app.Publish("text", shell.Fields{"content": text, "error": fault, "locked": locked, "sample": sample})
}

// writePane makes the text say what the drawing does.
func (s *Studio) writePane() {
	p := &s.pane
	if s.dropOutdatedDraft(); p.applying || !p.open || !p.stale {
		return
	}
	p.stale = false
	if text := s.owner().draft.text; text != "" {
		s.readPane(text)
		return
	}
	p.turn++
	bare, turn := *s.Current(), p.turn
	bare.Title, bare.Positions = "", nil
	switch weight := document.Weight(&bare); {
	case weight == 0:
		s.publishPane("", "", false)
		return
	case weight > maxPaneWeight:
		s.publishPane("", "This drawing is too large to edit as text. Export it instead.", true)
		return
	}
	format, _ := paneFormat(bare.Kind)
	shell.Ask(s.scribe(), protocol.Write, protocol.WriteRequest{Instance: &bare, Format: format}, func(f protocol.File, err error) {
		switch {
		case turn != p.turn:
		case err != nil:
			s.publishPane("", shell.Sentence(err.Error()), true)
		default:
			s.publishPane(string(f.Bytes), "", false)
		}
	})
}

func (s *Studio) typed(text string) {
	s.noteDraft(text)
	s.readPane(text)
}

// readPane makes the drawing say what the text does, once the typing pauses.
func (s *Studio) readPane(text string) {
	s.pane.turn++
	turn, kind := s.pane.turn, s.Current().Kind
	s.publishPane(text, "", false)
	s.app.After(typingPause, func() {
		if turn != s.pane.turn {
			return
		}
		if strings.TrimSpace(text) == "" {
			s.retype(document.Empty(kind))
			return
		}
		request := protocol.ReadRequest{Multi: true}
		request.Bytes = []byte(text)
		request.Format, _ = paneFormat(kind)
		shell.Ask(s.scribe(), protocol.Read, request, func(opened protocol.Opened, err error) {
			switch {
			case turn != s.pane.turn:
			case err != nil:
				s.publishPane(text, shell.Sentence(err.Error()), false)
			default:
				s.retype(opened.Instance)
			}
		})
	})
}

func (s *Studio) retype(typed *problem.Instance) {
	merged, related := document.Retyped(s.Current(), typed)
	if related || len(merged.Names) < 4 {
		s.applyTyped(merged)
		return
	}
	turn := s.pane.turn
	shell.Ask(s.scribe(), protocol.Layout, *merged, func(positions []problem.Point, err error) {
		if err == nil {
			merged.Positions = positions
		}
		if turn == s.pane.turn {
			s.applyTyped(merged)
		}
	})
}

func (s *Studio) applyTyped(in *problem.Instance) {
	if !s.app.Showing(s) {
		s.pane.stale = true
		return
	}
	s.editor.Reset()
	if err := s.history.Continue("type", document.Replace{With: in}); err != nil {
		s.app.Fail(err)
	} else {
		s.owner().draft.text = ""
	}
	s.pane.applying = true
	s.changed(true)
	s.pane.applying, s.pane.stale = false, false
	s.app.Stage.Keep()
	s.scheduleSave() // without the draft, also if the drawing is as it was
}
