// Package studio is the view in which a drawing is made, solved, watched,
// kept and shared.
package studio

import (
	"net/url"

	"tricolor/assets/examples"
	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/editor"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
	"tricolor/web/internal/studio/keep"
	"tricolor/web/internal/studio/pane"
)

// Studio is the home view.
type Studio struct {
	app     *shell.App
	player  *player.Player
	desk    *desk.Desk
	history *document.History
	editor  *editor.Editor
	mode    mode
	engine  problem.Engine // empty for the defaults
	seed    uint64
	// lent says that the engine came with the drawing on show, and goes with it.
	lent bool

	// seen is the version that everything below was made for.
	seen  document.Version
	board *render.Board
	// boarded is the instance that board draws, which during a drag is a preview. With
	// the fewest colors on show, it does so for the bounds in boardedFor.
	boarded    *problem.Instance
	boardedFor *problem.Bounds
	loops      int

	answer   answer
	practice practice
	pane     *pane.Pane
	task     task
	// file is the last file opened, and tried the last one given, readable or not.
	file, tried *file
	keeper      *keep.Keeper
	gallery     gallery
	// parked holds the drawing last seen under each family of problems.
	parked map[problem.Kind]document.Version
	// linked says that the URL holds the drawing on show.
	linked bool
	detour detour
}

// drawing is what the studio knows of a drawing beyond its content. It is the
// Owner of that drawing's versions.
type drawing struct {
	// why is the gallery's line on an example, which holds for original alone.
	why      string
	original *problem.Instance
	*keep.Work
}

// New returns the studio, on what the user last had open or else on the opening example.
func New(app *shell.App, p *player.Player) *Studio {
	s := &Studio{app: app, player: p, desk: desk.New(app), mode: editing, seed: 1, parked: map[problem.Kind]document.Version{}}
	opening, _ := examples.ByID(examples.Welcome)
	first, owner := opening.Instance, &drawing{why: opening.Why}
	var session stored.Session
	if !app.Embedded {
		session, _ = app.Host.Library().Resume()
	}
	if in := session.Drawing.Instance; in != nil {
		first, owner = in, &drawing{why: whyOf(in)}
		s.engine, s.seed, s.lent = session.Drawing.Engine, session.Drawing.Seed, true
	}
	owner.Work = keep.WorkOn(session.ID, session.Drawing)
	s.keeper = keep.New(app, s.onShow, summary)
	s.pane = pane.New(app, s.scribe(), s.keeper, s.onShow, s.followText)
	s.history = document.NewHistory(first, owner)
	s.editor = editor.New(app, s.history, s.changed)
	s.seen = s.history.Now()
	owner.original = s.seen.Instance
	if s.keeper.Resume(session); owner.Draft.Text != "" || first.Source != "" {
		s.pane.Show()
	}
	s.loops = document.Loops(s.seen.Instance)
	return s
}

// Desk returns the page's desk, for other views to set tasks on.
func (s *Studio) Desk() *desk.Desk { return s.desk }

// Name implements shell.View.
func (s *Studio) Name() string { return "studio" }

// Claims implements shell.View.
func (s *Studio) Claims(url.Values) bool { return true }

// Enter implements shell.View.
func (s *Studio) Enter(route url.Values) {
	s.setMode(editing)
	s.draw(false)
	s.app.Stage.Cut()
	if route.Has(linkKey) {
		s.openLink(route.Get(linkKey))
	}
	s.endDetour(route)
	if s.app.Embedded && s.mode != watching {
		s.watch(0, s.app.Autoplay)
	}
}

// Leave implements shell.View.
func (s *Studio) Leave() {
	s.stop()
	s.setMode(editing)
	s.linked = false
}

// Current returns the drawing, for other views to run. It must not be changed.
func (s *Studio) Current() *problem.Instance { return s.history.Now().Instance }

// Open shows an instance in the studio, from whichever view. What was open is kept.
func (s *Studio) Open(in *problem.Instance, engine problem.Engine) {
	s.OpenRun(protocol.Run{Instance: in, Engine: engine, Seed: s.seed})
}

// OpenRun is Open, after which Watch shows that very run. The run's first rule
// stays with the drawing until another engine is chosen.
func (s *Studio) OpenRun(run protocol.Run) {
	s.comeForward()
	s.open(run.Instance, &drawing{Work: &keep.Work{First: run.First}})
	s.borrow(run.Engine, run.Seed)
}

func (s *Studio) comeForward() {
	if !s.app.Showing(s) {
		s.app.Go("")
	}
}

func (s *Studio) open(in *problem.Instance, owner *drawing) {
	s.keeper.Flush()
	s.app.Dismiss()
	s.app.SetDialog("")
	if s.keeper.State() == "failed" {
		s.app.Notify("The last drawing could not be saved. It stays under Open until you close this tab.")
	}
	if s.lent {
		s.engine, s.lent = "", false
	}
	if owner.Work == nil {
		owner.Work = &keep.Work{}
	}
	s.history.Open(in, owner)
	if owner.original == nil {
		owner.original, owner.Kept = s.Current(), s.Current()
	}
	s.editor.Reset()
	s.changed(false)
	s.app.Announce("Opened " + s.title() + ": " + summary(s.Current()))
}

// openSaved opens one of the drawings that are listed under Open.
func (s *Studio) openSaved(id string) {
	work, d, saved, err := s.keeper.Load(id)
	switch {
	case err != nil:
		s.app.Fail(err)
		return
	case saved:
		s.open(d.Instance, &drawing{Work: work})
		s.borrow(d.Engine, d.Seed)
	default:
		s.open(d.Instance, &drawing{Work: work, original: d.Instance})
	}
	s.pane.ShowDraft()
}

func (s *Studio) onShow() (*keep.Work, stored.Drawing) { return s.owner().Work, s.stored() }

func (s *Studio) stored() stored.Drawing {
	return stored.Drawing{Instance: s.Current(), Engine: s.engine, Seed: s.seed, First: s.owner().First}
}

func ownerOf(v document.Version) *drawing {
	owner, _ := v.Owner.(*drawing)
	return owner
}

func (s *Studio) owner() *drawing { return ownerOf(s.history.Now()) }

// changed brings everything in step with the editor's instance.
func (s *Studio) changed(animate bool) {
	was, now := s.seen, s.history.Now()
	s.seen = now
	another := was.Owner != now.Owner
	if another || was.Instance != now.Instance && !document.SameProblem(was.Instance, now.Instance) {
		s.forgetAnswer()
		s.setMode(editing)
		s.loops = document.Loops(now.Instance)
		s.pane.Outdate()
	}
	if was.Instance.Source != now.Instance.Source {
		s.pane.Outdate()
	}
	if another {
		s.parked[family(was.Instance.Kind)] = was
		s.pane.Open = s.pane.Open && !pane.Suits(was.Instance) || pane.Suits(now.Instance) && !s.app.Embedded
	}
	s.fitEngine()
	switch {
	case !another:
		s.draw(animate)
	case document.Weight(now.Instance) > maxAnimated:
		s.place()
		s.app.Stage.Await(s.board.InstanceInSteps(s.marks()))
	default:
		s.draw(false)
		s.app.Stage.Cut()
	}
	if was != now {
		s.unlink()
		s.pane.Write()
		s.keeper.Schedule()
	}
}

// unlink takes a link out of the URL once it no longer says what is on show.
func (s *Studio) unlink() {
	if s.linked {
		s.linked = false
		s.app.Host.SetFragment("", false)
	}
}

// maxAnimated is the weight above which a drawing's picture takes a noticeable time to make.
const maxAnimated = 4000

// place brings the board in step with the editor's instance.
func (s *Studio) place() {
	if in, b := s.editor.Instance(), s.answer.bounds(); in != s.boarded || b != s.boardedFor {
		s.board, s.boarded, s.boardedFor = render.NewBoard(s.answer.posed(in), render.Options{}), in, b
	}
}

func (s *Studio) draw(animate bool) {
	s.place()
	switch in := s.editor.Instance(); {
	case s.mode == watching:
		s.player.Redraw(in, watchOptions())
	case s.mode == trying: // the desk draws
	case animate && document.Weight(in) <= maxAnimated:
		s.app.Stage.Morph(s.board.Instance(s.marks()))
	default:
		s.app.Stage.Show(s.board.Instance(s.marks()))
	}
}

func (s *Studio) marks() render.Marks {
	if s.mode == trying {
		return s.desk.Marks()
	}
	return s.answer.marks()
}
