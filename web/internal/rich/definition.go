package rich

import (
	"time"

	"tricolor/web/internal/glossary"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// reader answers what is done with the terms and chips of any view. It shows one
// definition at a time, beside the view and not in its place.
type reader struct {
	app *shell.App
	// open is the ID of the definition on show, or "".
	open string
	// pictures has nil for those that are on their way.
	pictures map[protocol.IllustrationRequest][]string
}

// Install makes terms and chips work on a page.
func Install(app *shell.App) {
	r := &reader{app: app, pictures: map[protocol.IllustrationRequest][]string{}}
	app.Listen(r.hear)
}

// hear leaves the inputs "point", "term" and "term-page" to the view as well, which
// may want to pause, or to note its place.
func (r *reader) hear(in shell.Input) bool {
	dark := r.app.Stage.View.Dark
	switch {
	case in.Name == "point":
		light(r.app.Stage, in.Value)
	case in.Name == "term":
		r.show(in.Value, dark)
	case r.open == "":
	case in.Name == "screen":
		r.show(r.open, in.Screen.Dark)
	case in.Name == "term-page": // the link must last until the browser has followed it
		r.app.After(50*time.Millisecond, func() { r.show("", dark) })
	case in.Name == "route", in.Name == "edit":
		r.show("", dark)
	case in.Name == "key" && in.Value == "Escape":
		r.show("", dark)
		return true
	}
	return false
}

func (r *reader) show(id string, dark bool) {
	entry, known := glossary.ByID(id)
	if r.open = entry.ID; !known {
		r.app.Publish("definition", nil)
		return
	}
	page := "#figure=" + entry.Page
	model := shell.Fields{
		"id": id, "source": glossary.Source(entry.Rule), "title": entry.Title, "text": cut(entry.Text, terms(entry.Text, nil, id)),
		"pictures": r.illustration(protocol.IllustrationRequest{ID: id, Dark: dark}), "page": page,
	}
	if r.app.Embedded {
		model["page"], model["window"] = "?"+page, "_blank" // the same page, not embedded
	}
	r.app.Publish("definition", model)
}

// illustration returns the pictures that are at hand, and otherwise asks for them.
func (r *reader) illustration(request protocol.IllustrationRequest) []string {
	urls, asked := r.pictures[request]
	if asked {
		return urls
	}
	r.pictures[request] = nil
	shell.Ask(r.app.Worker("figures"), protocol.Illustrate, request, func(urls []string, err error) {
		if err != nil {
			delete(r.pictures, request)
			r.app.Fail(err)
			return
		}
		r.pictures[request] = urls
		r.show(r.open, r.app.Stage.View.Dark)
	})
	return nil
}
