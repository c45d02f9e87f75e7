package learn

import (
	"strconv"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/learn/explore"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// visit is a page on show.
type visit struct {
	place
	*protocol.LessonPage
	explorable explore.Explorable
	// goal is what the explorable asks for, unless the page has a task.
	goal string
	// steps is the number of the figure's steps, once they have come.
	steps int64
	// skipped says that the student asked for the conclusion without doing the page.
	skipped bool
}

// show opens a page, and its figure at a step.
func (c *Course) show(at place, step int64) {
	v := &visit{place: at, LessonPage: c.page(at)}
	c.open = v
	c.progress.add(record{Place: c.key(at)})
	c.publishText()
	c.toTitle()
	if v.Figure != nil {
		c.playFigure(v, step)
	}
	if v.Explore != nil {
		c.startExplorable(v)
	}
	if v.Task != nil {
		c.startTask(v)
	}
}

// toTitle focuses the page's title. The focus leaves it first, as a browser
// scrolls only when the focus moves.
func (c *Course) toTitle() {
	c.app.Host.Focus("side")
	c.app.Host.Focus("page-title")
}

func (c *Course) playFigure(v *visit, step int64) {
	shell.Ask(c.worker(), protocol.OpenFigure, *v.Figure, func(figure protocol.Figure, err error) {
		if c.open != v {
			return
		}
		if err != nil {
			c.app.Fail(err)
			return
		}
		v.steps = int64(len(figure.Steps))
		c.app.Stage.Show(render.NewBoard(figure.Run.Instance, figure.Board).Instance(render.Marks{}))
		c.app.Stage.Cut()
		c.player.Start(figure.Run, player.Options{
			Board: figure.Board, Moved: map[trace.Ref]render.Point{}, Step: step, Excerpt: &figure.Window, Titles: figure.Titles, SideBySide: true,
		})
		c.stepped()
		// The caption scrolls itself into view, but the page's own words come first.
		c.app.After(0, func() {
			if c.open == v && c.player.Step() == 0 {
				c.toTitle()
			}
		})
	})
}

// stepped keeps the figure's step in the address, so that Back returns to it.
func (c *Course) stepped() {
	address := c.open.address()
	if step := c.player.Step(); step > 0 {
		address += "&step=" + strconv.FormatInt(step+1, 10)
	}
	c.app.Host.SetFragment(address, false)
	if !c.stepsLeft() {
		c.progress.finish(c.key(c.open.place))
	}
}

func (c *Course) stepsLeft() bool { return c.player.Step()+1 < c.open.steps }

func (c *Course) startExplorable(v *visit) {
	if v.explorable = c.explorables[v.place]; v.explorable == nil {
		var err error
		if v.explorable, err = explore.New(*v.Explore, c.augment); err != nil {
			c.app.Fail(err)
			return
		}
		c.explorables[v.place] = v.explorable
	}
	c.explored()
}

// explored shows the explorable as it now is.
func (c *Course) explored() {
	v := c.open
	view := v.explorable.View()
	c.app.Publish("explore", view)
	if v.Task != nil {
		return
	}
	if v.goal = view.Goal; view.Reached {
		c.progress.finish(c.key(v.place))
	}
}

// augment implements explore.Augment.
func (c *Course) augment(net protocol.Network, done func(protocol.Network)) {
	v := c.open
	shell.Ask(c.worker(), protocol.Augment, net, func(after protocol.Network, err error) {
		switch {
		case err != nil:
			c.app.Fail(err)
		case c.open == v:
			done(after)
			c.explored()
		}
	})
}

func (c *Course) startTask(v *visit) {
	key := c.key(v.place)
	c.desk.Start(*v.Task, c.progress.Work[key], desk.Options{Hints: true, Feedback: true, Board: v.Board, Changed: func(change desk.Change) {
		news := record{Work: map[string]exercise.Work{key: change.Work}}
		if change.Solved {
			news.Done = map[string]bool{key: true}
		}
		c.progress.add(news)
	}})
}

// act gives an input to the thing that the page has to do.
func (c *Course) act(in shell.Input) bool {
	if c.open.explorable != nil && c.open.explorable.Handle(in) {
		c.explored()
		return true
	}
	step := c.player.Step()
	if !c.player.Handle(in) {
		return c.desk.Handle(in)
	}
	if c.player.Step() != step {
		c.stepped()
	}
	return true
}
