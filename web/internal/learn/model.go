package learn

import (
	"fmt"

	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

// Model implements shell.View.
func (c *Course) Model() any {
	switch {
	case c.lessons == nil:
		return shell.Fields{"showing": "nothing"}
	case c.open == nil:
		return c.indexModel()
	}
	v := c.open
	var pages []shell.Fields
	for i, page := range c.lessons[v.lesson].Pages {
		at, label := place{v.lesson, i}, fmt.Sprintf("Page %d: %s", i+1, page.Title)
		if c.done(at) {
			label += ", done"
		}
		pages = append(pages, shell.Fields{"address": at.address(), "label": label, "done": c.done(at), "current": at == v.place})
	}
	model := shell.Fields{
		"showing": "page", "layout": v.layout(), "pages": pages, "exploring": v.explorable != nil, "goal": c.app.Instruct(v.goal),
		"done": c.done(v.place), "concluded": c.concluded(), "onward": c.onward(), "ready": v.Figure != nil || c.concluded(),
		"unsaved": c.progress.unsaved,
	}
	if v.steps > 0 {
		model["step"], model["stepping"] = fmt.Sprintf("%d/%d", c.player.Step()+1, v.steps), c.player.Step() > 0
	}
	return model
}

// layout says what fills the larger part of the screen.
func (v *visit) layout() string {
	switch {
	case v.Figure != nil:
		return "figure"
	case v.Explore != nil:
		return "explorable"
	case v.Task.Quiz != nil && v.Task.Drawing == nil:
		return "text"
	}
	return "task"
}

// publishText sends the words of the page on show, which do not change.
func (c *Course) publishText() {
	v := c.open
	paragraphs := func(texts []string) (all [][]rich.Span) {
		for _, text := range texts {
			all = append(all, rich.Prose(text))
		}
		return all
	}
	var more []shell.Fields
	for _, heading := range v.More {
		more = append(more, shell.Fields{"address": "#figure=" + heading.ID, "title": heading.Title})
	}
	c.app.Publish("lesson", shell.Fields{
		"number": lessonName(v.lesson), "name": c.lessons[v.lesson].Title, "title": v.Title,
		"prose": paragraphs(v.Prose), "after": paragraphs(v.After), "more": more, "closing": len(v.After)+len(more) > 0,
	})
}

func (c *Course) indexModel() shell.Fields {
	var lessons []shell.Fields
	minutes := 0
	for l, lesson := range c.lessons {
		var pages []bool
		finished, first := 0, place{l, 0}
		for i := range lesson.Pages {
			done := c.done(place{l, i})
			if pages = append(pages, done); !done {
				continue
			}
			if finished++; first.page == i {
				first.page = (i + 1) % len(lesson.Pages)
			}
		}
		minutes += lesson.Minutes
		lessons = append(lessons, shell.Fields{
			"number": lessonName(l), "title": lesson.Title, "about": lesson.About, "minutes": fmt.Sprint(lesson.Minutes, " min"),
			"address": first.address(), "pages": pages, "done": finished == len(pages), "tally": fmt.Sprintf("%d of %d done", finished, len(pages)),
		})
	}
	at, unfinished := c.resume()
	begun, verb := c.progress.Place != "", "Start with "
	switch {
	case !unfinished:
		verb = "Back to "
	case begun:
		verb = "Continue "
	}
	model := shell.Fields{
		"showing": "index", "lessons": lessons, "summary": fmt.Sprintf("%d lessons, about %d minutes in all", len(lessons), minutes),
		"resume": shell.Fields{"address": at.address(), "text": verb + lessonName(at.lesson)},
		"begun":  begun, "finished": !unfinished, "unsaved": c.progress.unsaved,
	}
	if c.progress.unread != nil {
		model["unread"] = shell.Sentence("some progress cannot be shown: " + c.progress.unread.Error())
	}
	return model
}
