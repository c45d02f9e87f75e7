// Package figures is the Figures view: an index of the tour, and its pages. The
// pages and their steps come from a worker.
package figures

import (
	"net/url"
	"strconv"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// Figures is the view.
type Figures struct {
	app    *shell.App
	player *player.Player
	// toStudio hands a run to the studio.
	toStudio func(protocol.Run)

	// request is the page that the URL names. Its ID is empty at the index.
	request protocol.FigureRequest
	// figure is the page on show, which is an older one while another is on its way.
	figure  *protocol.Figure
	loading bool
	// whole says that the solver's whole run is played, and not the figure's steps.
	whole bool
	// explaining says that a presentation shows the page's explanation too.
	explaining bool
	moved      map[trace.Ref]render.Point

	index      index
	calculator *calculator
	attempt    attempt
}

// New returns the view.
func New(app *shell.App, runs *player.Player, toStudio func(protocol.Run)) *Figures {
	return &Figures{app: app, player: runs, toStudio: toStudio}
}

// Name implements shell.View.
func (f *Figures) Name() string { return "figures" }

// Claims implements shell.View.
func (f *Figures) Claims(route url.Values) bool { return route.Has("figure") || route.Has("figures") }

// Enter implements shell.View. The route counts cases and steps from 1.
func (f *Figures) Enter(route url.Values) {
	request := protocol.FigureRequest{ID: route.Get("figure"), Case: ordinal(route.Get("case"))}
	if request.ID == "" {
		f.showIndex()
		return
	}
	f.request, f.loading = request, true
	shell.Ask(f.worker(), protocol.OpenFigure, request, func(figure protocol.Figure, err error) {
		if f.request != request {
			return
		}
		if f.loading = false; err != nil {
			f.app.Host.SetFragment("figures", false)
			f.showIndex()
			f.app.Fail(err)
			return
		}
		f.app.Dismiss()
		f.show(&figure, route)
	})
}

// ordinal turns a number counted from 1 into an index. Anything else gives 0.
func ordinal(text string) int {
	if n, err := strconv.Atoi(text); err == nil && n > 0 {
		return n - 1
	}
	return 0
}

// Leave implements shell.View.
func (f *Figures) Leave() {
	f.endAttempt()
	f.player.Stop()
	f.request, f.figure, f.loading = protocol.FigureRequest{}, nil, false
}

func (f *Figures) worker() shell.Worker { return f.app.Worker("figures") }

func (f *Figures) show(figure *protocol.Figure, route url.Values) {
	f.endAttempt()
	f.figure, f.moved = figure, map[trace.Ref]render.Point{}
	if !f.drawn() {
		f.player.Stop()
		f.app.Stage.Clear()
		f.showCalculator()
		return
	}
	f.app.Stage.Show(render.NewBoard(figure.Run.Instance, figure.Board).Instance(render.Marks{}))
	f.app.Stage.Cut()
	f.play(route.Has("whole"), int64(ordinal(route.Get("step"))), f.app.Autoplay)
}

// drawn reports whether a page with a drawing is on show.
func (f *Figures) drawn() bool { return f.figure != nil && f.figure.Run.Instance != nil }

func (f *Figures) play(whole bool, step int64, playing bool) {
	f.endAttempt()
	f.whole = whole || len(f.figure.Steps) == 0
	options := player.Options{Board: f.figure.Board, Moved: f.moved, Step: step, Play: playing}
	if !f.whole {
		options.Excerpt, options.Titles, options.SideBySide = &f.figure.Window, f.figure.Titles, true
	}
	f.player.Start(f.figure.Run, options)
}

// fragment is the address of a case of a page.
func fragment(id string, index int) string {
	if index == 0 {
		return "#figure=" + id
	}
	return "#figure=" + id + "&case=" + strconv.Itoa(index+1)
}
