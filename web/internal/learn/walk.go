package learn

import "tricolor/web/internal/shell"

// walk takes Back and Continue, which go through a figure's steps and then
// through the pages. So do a clicker's keys.
func (c *Course) walk(in shell.Input) bool {
	// Elsewhere the arrows belong to the task, and the page keys scroll.
	clicker := in.Name == "key" && !in.Command && !in.Shift && (c.open.Figure != nil || c.app.Presenting())
	arrows := clicker && c.open.Task == nil
	switch {
	case in.Name == "learn-next", arrows && in.Value == "ArrowRight", clicker && in.Value == "PageDown":
		c.desk.WhenIdle(c.forward)
	case in.Name == "learn-back", arrows && in.Value == "ArrowLeft", clicker && in.Value == "PageUp":
		c.backward()
	case in.Name == "key" && c.open.Figure != nil && (in.Value == " " || in.Value == "k" || in.Value == "."):
		c.forward() // the player would play on by itself, with no button to stop it
	default:
		return false
	}
	return true
}

// concluded reports whether the page's conclusion is on show.
func (c *Course) concluded() bool {
	if c.open.Figure != nil {
		return c.open.steps > 0 && !c.stepsLeft()
	}
	return c.open.skipped || c.done(c.open.place)
}

func (c *Course) forward() {
	switch v := c.open; {
	case c.stepsLeft():
		c.act(shell.Input{Name: "player", Value: "next"})
	case v.Figure != nil && v.steps == 0 && c.worker().Busy():
	case v.Figure == nil && len(v.After) > 0 && !c.concluded():
		v.skipped = true // later pages build on the conclusion
		c.app.Host.Focus("conclusion")
	default:
		c.turn(true)
	}
}

func (c *Course) backward() {
	if c.player.Active() && c.player.Step() > 0 {
		c.act(shell.Input{Name: "player", Value: "previous"})
		return
	}
	c.turn(false)
}

func (c *Course) turn(forward bool) {
	if to, ok := c.beside(c.open.place, forward); ok {
		c.app.Go(to.address())
		return
	}
	c.app.Go(indexAddress)
}

// onward is the label of the button that goes forward.
func (c *Course) onward() string {
	to, more := c.beside(c.open.place, true)
	switch {
	case c.open.Figure != nil && !c.concluded():
		return "Next step"
	case !c.concluded():
		return "Skip"
	case !more:
		return "Finish"
	case to.page == 0:
		return lessonName(to.lesson)
	}
	return "Continue"
}
