// Package player plays the trace of a real run on the stage, forward and back,
// and describes each step for the caption, the outline and the search tree.
package player

import (
	"cmp"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

// Options says how to show a run.
type Options struct {
	Board render.Options
	// Moved, if not nil, lets the user drag nodes, and is told where they go.
	Moved map[trace.Ref]render.Point
	// Step is where to start, counted from 0. Past the end means the last step.
	Step int64
	Play bool
	// SideBySide ends each branching with its children next to one another.
	SideBySide bool
	// Excerpt, if set, is played in place of the run's own steps. Titles may give
	// each of its steps a heading.
	Excerpt *protocol.Window
	Titles  []string
}

// phase is a place within a step at which the picture can rest.
type phase string

const (
	before   phase = "before"   // what the rule matched is lit
	after    phase = "after"    // the rule is applied
	branches phase = "branches" // the children of a branching are side by side
)

// Player shows one run at a time. The page has one, which its views share.
type Player struct {
	app     *shell.App
	line    *timeline // nil when no run is on show
	options Options
	board   *render.Board

	// at is the step on show, or -1, and wanted the one to show when it comes.
	at, wanted int64
	event      trace.Event
	detail     trace.Detail
	window     *protocol.Window
	motion     *render.Motion // of the step on show, while it rests before its change
	phase      phase
	tree       Tree
	drag       *drag

	playing bool
	// finishing says that the step on show goes on to its end by itself.
	finishing bool
	// held says that the user points at a chip, so the step must stay.
	held bool
	// rest is how long the picture has been still, in seconds at normal speed.
	rest  float64
	speed float64
	fine  bool
	// captioned is the user's choice for exported pictures.
	captioned bool

	legend   *legend
	bookmark *bookmark
}

// New returns the page's player.
func New(app *shell.App) *Player {
	p := &Player{app: app, speed: 1, legend: &legend{}}
	app.Attach(p)
	return p
}

// Start shows a run. The caller has put the instance on the stage.
func (p *Player) Start(run protocol.Run, options Options) {
	p.Stop()
	p.line = &timeline{app: p.app, run: run, arrived: p.arrived}
	if options.Excerpt != nil {
		p.line.add(options.Excerpt)
	}
	p.options, p.playing = options, options.Play
	p.board = render.NewBoard(run.Instance, p.Layout())
	p.GoTo(options.Step)
}

// Stop puts the run away, and leaves the stage as it is.
func (p *Player) Stop() {
	if p.line != nil {
		p.line.close()
		p.app.Stage.Attend(nil, trace.Detail{})
	}
	*p = Player{app: p.app, speed: p.speed, fine: p.fine, captioned: p.captioned, legend: p.legend, bookmark: p.bookmark, at: -1}
}

// Active reports whether a run is on show.
func (p *Player) Active() bool { return p.line != nil }

// Step returns the step on show or on its way, counted from 0.
func (p *Player) Step() int64 { return p.wanted }

// Result returns the run's answer, or nil if that is not yet known.
func (p *Player) Result() *problem.Result {
	if p.line == nil {
		return nil
	}
	return p.line.summary.Result
}

// AtEnd reports whether the run's last step is on show.
func (p *Player) AtEnd() bool { return p.Result() != nil && p.at == p.line.summary.Steps-1 }

// Over reports whether the last step has been shown to its end.
func (p *Player) Over() bool { return p.AtEnd() && !p.unfinished() }

// State returns the state that the stage rests on, or nil for the plain instance.
func (p *Player) State() *trace.State {
	if p.phase != before && p.detail.After != nil {
		return p.detail.After
	}
	return p.detail.State
}

// Detail returns the step on show, without its change if it rests before that.
func (p *Player) Detail() trace.Detail {
	d := p.detail
	if p.phase == before {
		d.After = nil
	}
	return d
}

// Captioned reports whether the user wants exported pictures to carry their captions.
func (p *Player) Captioned() bool { return p.captioned }

// Depict makes a request ask for the step on show.
func (p *Player) Depict(request *protocol.PictureRequest) {
	d := p.Detail()
	if request.Step, request.Options = &d, p.Layout(); p.captioned {
		h := p.heading()
		request.Title, request.Caption = h.title+" ("+h.kicker+")", d.Text
	}
}

// Redraw shows the same step on a drawing whose positions have changed.
func (p *Player) Redraw(in *problem.Instance, options render.Options) {
	if !p.Active() {
		return
	}
	p.options.Board, p.motion = options, nil
	p.board = render.NewBoard(in, p.Layout())
	if p.phase == branches {
		p.app.Stage.Show(p.branches().At(1))
		return
	}
	p.app.Stage.Show(p.picture())
}

func (p *Player) picture() *render.Picture { return p.board.End(p.Detail()) }

// attend has the stage follow the step on show, and offer its close-up. A figure's
// excerpt is a close-up already, and so are branches side by side.
func (p *Player) attend() {
	if p.options.Excerpt != nil || p.phase == branches {
		p.app.Stage.Attend(nil, trace.Detail{})
		return
	}
	p.app.Stage.Attend(p.board, p.detail)
}

// GoTo goes to a step, as soon as it is at hand.
func (p *Player) GoTo(step int64) {
	if p.line.complete() {
		step = min(step, p.line.summary.Steps-1)
	}
	p.wanted = max(step, 0)
	if p.wanted == p.at {
		return
	}
	w := p.line.window(p.wanted)
	if w == nil {
		p.line.fetch(p.wanted, p.wanted < p.at)
		return
	}
	event, detail, err := w.Step(p.wanted)
	if err != nil {
		p.arrived(err)
		return
	}
	if p.options.Excerpt != nil && detail.Mentions == nil && detail.State != nil {
		detail.Mentions = rich.Names(detail.Text, detail.State)
	}
	colorMentions(detail.Mentions, cmp.Or(detail.After, detail.State))
	forward := p.at >= 0 && p.wanted == p.at+1
	p.at, p.event, p.detail, p.window, p.rest = p.wanted, event, detail, w, 0
	p.tree = DrawTree(w.Tree, p.at, event.Node, treeWidth)
	p.show(forward)
	p.askForLegend()
	p.app.Announce(p.spoken())
	p.line.prefetch(p.at)
}

func (p *Player) arrived(err error) {
	if err != nil {
		p.playing, p.wanted = false, max(p.at, 0)
		p.app.Fail(err)
		return
	}
	p.GoTo(p.wanted)
}

// show brings a new step onto the stage. Going forward it first lights up what
// the rule matched.
func (p *Player) show(forward bool) {
	stage := p.app.Stage
	p.phase, p.motion, p.finishing = before, nil, false
	p.attend()
	if !forward {
		p.turnTo(p.lastPhase())
		return
	}
	p.motion = p.board.Step(stage.Picture(), p.detail)
	lit := p.motion.Lit()
	stage.Play(p.motion, 0, lit, p.motion.Seconds()*lit/p.speed)
	p.aim(p.picture())
	stage.Keep()
	if p.lastPhase() == after && p.detail.After == nil {
		p.phase = after
	}
	p.finishing = p.unfinished() && !p.fine
}

// aim says where the motion in play leads.
func (p *Player) aim(goal *render.Picture) {
	p.app.Stage.Aim(goal)
	p.showSigns(goal.Signs())
}

func (p *Player) lastPhase() phase {
	if p.options.SideBySide && p.hasBranches() {
		return branches
	}
	return after
}

func (p *Player) hasBranches() bool {
	return len(p.detail.Branches) > 0 && (p.detail.Branches[0].State != nil || p.detail.Branches[0].After != nil)
}

func (p *Player) unfinished() bool { return p.phase == before }

func (p *Player) branches() *render.Motion {
	free := p.app.Stage.Free
	return p.board.Branches(p.event, p.detail, (free.Max.X-free.Min.X)/max(free.Max.Y-free.Min.Y, 1))
}

// turnTo shows another phase of the step on show.
func (p *Player) turnTo(next phase) {
	stage, motion := p.app.Stage, p.motion
	aside := p.phase == branches || next == branches
	p.phase, p.motion, p.finishing, p.rest = next, nil, false, 0
	if aside {
		p.attend()
	}
	switch {
	case next == branches:
		motion = p.branches()
		stage.Play(motion, 0, 1, motion.Seconds()/p.speed)
		p.aim(p.branches().At(1))
	case next == after && motion != nil:
		stage.Play(motion, motion.Lit(), 1, motion.Seconds()*(1-motion.Lit())/p.speed)
		p.aim(p.picture())
	default:
		goal := p.picture()
		stage.Morph(goal)
		p.aim(goal)
	}
	stage.Keep()
}

// Tick plays on when the picture has rested long enough to be read.
func (p *Player) Tick(seconds float64) bool {
	if !p.playing && !p.finishing || p.held && p.playing || p.at != p.wanted || p.app.Stage.Playing() {
		return false
	}
	if p.rest += seconds * p.speed; p.rest < p.restNeeded() {
		return false
	}
	switch {
	case p.unfinished():
		p.turnTo(p.lastPhase())
	case p.AtEnd():
		p.playing = false
	default:
		p.GoTo(p.at + 1)
	}
	return true
}

// restNeeded gives a sentence time to be read while its subject is lit. One about
// a known idea is only skimmed.
func (p *Player) restNeeded() float64 {
	const glance = 0.6
	look, lettersPerSecond, longest := glance, 45.0, 4.0
	if p.novel() {
		look, lettersPerSecond, longest = 2, 22, 12
	}
	changed := !p.unfinished() && p.detail.After != nil
	switch {
	case p.AtEnd() && !p.unfinished():
		return 0
	case !p.playing:
		return glance
	case changed:
		return look
	}
	return min(glance+float64(len(p.detail.Text))/lettersPerSecond, longest)
}
