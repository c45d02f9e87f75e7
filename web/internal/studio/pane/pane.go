// Package pane is the studio's drawing as text. Each follows the other.
package pane

import (
	"strings"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
	"tricolor/web/internal/studio/keep"
)

const (
	maxWeight   = 50_000
	typingPause = 250 * time.Millisecond
)

// Pane is the text of the drawing on show.
type Pane struct {
	Open bool

	app    *shell.App
	scribe shell.Worker
	keeper *keep.Keeper
	onShow func() (*keep.Work, stored.Drawing)
	// follow makes the drawing what was typed, and reports false if this is not the time.
	follow func(*problem.Instance) bool
	// stale says that the drawing has changed since the text was written or typed.
	stale bool
	// applying is set while the drawing is being changed to match the text.
	applying bool
	// turn counts changes on either side, so that late replies can be ignored.
	turn int
}

// New returns a closed pane, whose jobs go to scribe.
func New(app *shell.App, scribe shell.Worker, keeper *keep.Keeper, onShow func() (*keep.Work, stored.Drawing), follow func(*problem.Instance) bool) *Pane {
	return &Pane{app: app, scribe: scribe, keeper: keeper, onShow: onShow, follow: follow}
}

func (p *Pane) work() *keep.Work {
	work, _ := p.onShow()
	return work
}

func (p *Pane) drawing() *problem.Instance {
	_, d := p.onShow()
	return d.Instance
}

// Suits reports whether a drawing is best read as text, so that it opens with the pane.
func Suits(in *problem.Instance) bool { return in.Kind == problem.SAT || in.Source != "" }

// Show opens the pane on the drawing.
func (p *Pane) Show() {
	p.Open, p.stale = true, true
	p.Write()
}

// Outdate notes that the drawing has changed in a way that text can tell.
func (p *Pane) Outdate() {
	p.stale = true
	p.turn++
}

// formatOf returns the format in which a problem is typed, and a reminder of it.
func formatOf(kind problem.Kind) (name, sample string) {
	switch kind {
	case problem.CSP:
		return "csp", "var a, b, c: 1..3\na < b\nalldiff a b c"
	case problem.SAT:
		return "formula", "(a | !b | c) & (b | !c)"
	case problem.List:
		return "text", "a -- b\na: R G\nb: G B"
	case problem.Vertex, problem.Edge:
	}
	return "text", "a -- b -- c\nc -- a"
}

func (p *Pane) publish(text, fault string, locked bool) {
	_, sample := formatOf(p.drawing().Kind)
	p.app.Publish("text", shell.Fields{"content": text, "error": fault, "locked": locked, "sample": sample})
}

// Write makes the text say what the drawing does.
func (p *Pane) Write() {
	if p.dropOutdatedDraft(); p.applying || !p.Open || !p.stale {
		return
	}
	p.stale = false
	if text := p.work().Draft.Text; text != "" {
		p.read(text)
		return
	}
	p.turn++
	bare, turn := *p.drawing(), p.turn
	if bare.Title, bare.Positions = "", nil; !document.HasLists(bare.Kind) {
		bare.Lists = nil // they wait for the problem that has them, and a pin need not be in them
	}
	switch weight := document.Weight(&bare); {
	case bare.Source != "":
	case weight == 0 && bare.ColorCount == 0:
		p.publish("", "", false)
		return
	case weight > maxWeight:
		p.publish("", "This drawing is too large to edit as text. Export it instead.", true)
		return
	}
	show := func(f protocol.File, err error) {
		switch {
		case turn != p.turn:
		case err != nil:
			p.publish("", shell.Sentence(err.Error()), true)
		default:
			p.publish(string(f.Bytes), "", false)
		}
	}
	if format, _ := formatOf(bare.Kind); bare.Source == "" {
		shell.Ask(p.scribe, protocol.Write, protocol.WriteRequest{Instance: &bare, Format: format}, show)
	} else {
		shell.Ask(p.scribe, protocol.Reword, bare, show)
	}
}

// Type takes the text as it stands after a keystroke.
func (p *Pane) Type(text string) {
	p.noteDraft(text)
	p.read(text)
}

// read makes the drawing say what the text does, once the typing pauses.
func (p *Pane) read(text string) {
	p.turn++
	turn, kind := p.turn, p.drawing().Kind
	p.publish(text, "", false)
	p.app.After(typingPause, func() {
		if turn != p.turn {
			return
		}
		if strings.TrimSpace(text) == "" {
			p.retype(document.Empty(kind))
			return
		}
		request := protocol.ReadRequest{Multi: true}
		request.Bytes = []byte(text)
		request.Format, _ = formatOf(kind)
		shell.Ask(p.scribe, protocol.Read, request, func(opened protocol.Opened, err error) {
			switch {
			case turn != p.turn:
			case err != nil:
				p.publish(text, shell.Sentence(err.Error()), false)
			default:
				p.retype(opened.Instance)
			}
		})
	})
}

func (p *Pane) retype(typed *problem.Instance) {
	merged, related := document.Retyped(p.drawing(), typed)
	if related || len(merged.Names) < 4 {
		p.apply(merged)
		return
	}
	turn := p.turn
	shell.Ask(p.scribe, protocol.Layout, *merged, func(positions []problem.Point, err error) {
		if err == nil {
			merged.Positions = positions
		}
		if turn == p.turn {
			p.apply(merged)
		}
	})
}

func (p *Pane) apply(in *problem.Instance) {
	p.applying = true
	followed := p.follow(in)
	p.applying, p.stale = false, !followed
}
