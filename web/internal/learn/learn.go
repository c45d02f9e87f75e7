// Package learn is the course: an index of lessons, and their pages. A page has a
// few sentences and one thing to do, which the player, an explorable or an
// exercise carries out. The lessons come from a worker.
package learn

import (
	"fmt"
	"net/url"
	"strconv"

	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/learn/explore"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// Course is the view.
type Course struct {
	app      *shell.App
	player   *player.Player
	desk     *desk.Desk
	progress progress

	// lessons is nil until the worker has sent them.
	lessons []protocol.Lesson
	// route is the address last entered.
	route url.Values
	// open is the page on show, or nil at the index.
	open *visit
	// explorables keep their state for as long as the tab lives, by page.
	explorables map[place]explore.Explorable
}

// New returns the view.
func New(app *shell.App, runs *player.Player, tasks *desk.Desk) *Course {
	c := &Course{app: app, player: runs, desk: tasks, explorables: map[place]explore.Explorable{}}
	if !app.Embedded {
		c.progress.shelf = stored.NewShelf(app.Host.Library(), recordKind, recordVersion, merge)
	}
	return c
}

// Name implements shell.View.
func (c *Course) Name() string { return "learn" }

// Claims implements shell.View.
func (c *Course) Claims(route url.Values) bool { return route.Has("learn") }

func (c *Course) worker() shell.Worker { return c.app.Worker("figures") }

// Enter implements shell.View.
func (c *Course) Enter(route url.Values) {
	c.route = route
	if c.lessons != nil {
		c.desk.WhenIdle(c.follow) // the last move is saved first
		return
	}
	shell.Ask(c.worker(), protocol.Course, struct{}{}, func(lessons []protocol.Lesson, err error) {
		switch {
		case err != nil:
			c.app.Fail(err)
		case c.lessons == nil:
			if c.lessons = lessons; c.app.Showing(c) {
				c.follow()
			}
		}
	})
}

// follow shows what the route names. It counts lessons, pages and steps from 1.
func (c *Course) follow() {
	c.Leave()
	c.app.Stage.Clear()
	c.progress.reload()
	if c.route.Get("learn") == "" {
		return
	}
	at, err := c.find(c.route)
	if err != nil {
		c.app.Host.SetFragment(indexAddress, false)
		c.app.Fail(err)
		return
	}
	step, _ := strconv.ParseInt(c.route.Get("step"), 10, 64) // anything else is the first
	c.show(at, max(step-1, 0))
}

func (c *Course) find(route url.Values) (place, error) {
	lesson, err := strconv.Atoi(route.Get("learn"))
	if err != nil || lesson < 1 || lesson > len(c.lessons) {
		return place{}, fmt.Errorf("there is no lesson “%.40s”: they are numbered 1 to %d", route.Get("learn"), len(c.lessons))
	}
	if !route.Has("page") {
		return place{lesson - 1, 0}, nil
	}
	page, err := strconv.Atoi(route.Get("page"))
	if pages := len(c.lessons[lesson-1].Pages); err != nil || page < 1 || page > pages {
		return place{}, fmt.Errorf("lesson %d has no page “%.40s”: they are numbered 1 to %d", lesson, route.Get("page"), pages)
	}
	return place{lesson - 1, page - 1}, nil
}

// Leave implements shell.View.
func (c *Course) Leave() {
	c.player.Stop()
	c.desk.Stop()
	c.open = nil
}

// Handle implements shell.View.
func (c *Course) Handle(in shell.Input) bool {
	switch {
	case in.Name == "flush": // the tab is shown or hidden
		c.progress.reload()
		return false
	case in.Name == "learn-reset":
		clear(c.explorables)
		c.app.Offer("Your progress in the course is erased.", "Undo", c.progress.erase())
		return true
	case c.open == nil:
		return false
	}
	return c.walk(in) || c.act(in)
}
