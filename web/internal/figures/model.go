package figures

import (
	"strconv"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

// link leads to another place of the tour.
type link struct {
	Address string `json:"address"`
	Text    string `json:"text"`
}

func linkTo(page *protocol.Heading) link {
	if page == nil {
		return link{"#figures", "All figures"}
	}
	return link{fragment(page.ID, 0), page.Title}
}

// onward is the next case, or after the last the next page.
func (f *Figures) onward() link {
	if next := f.figure.Case + 1; next < len(f.figure.Cases) {
		return link{fragment(f.figure.ID, next), f.figure.Cases[next]}
	}
	return linkTo(f.figure.Next)
}

func (f *Figures) backward() link {
	if previous := f.figure.Case - 1; previous >= 0 {
		return link{fragment(f.figure.ID, previous), f.figure.Cases[previous]}
	}
	return linkTo(f.figure.Previous)
}

// Model implements shell.View.
func (f *Figures) Model() any {
	page := f.figure
	switch {
	case f.request.ID == "":
		return shell.Fields{"showing": "index"}
	case page == nil:
		return shell.Fields{"showing": "nothing"}
	}
	var paragraphs [][]rich.Span
	for _, text := range page.Prose {
		paragraphs = append(paragraphs, rich.Prose(text))
	}
	model := shell.Fields{
		"showing": "calculator", "loading": f.loading, "id": page.ID, "source": page.Source, "title": page.Title, "prose": paragraphs,
		"place": strconv.Itoa(page.Place) + " / " + strconv.Itoa(page.Of), "previous": linkTo(page.Previous), "next": linkTo(page.Next),
	}
	if !f.drawn() {
		return model
	}
	var cases []shell.Fields
	for i, label := range page.Cases {
		if len(page.Cases) > 1 {
			cases = append(cases, shell.Fields{"label": label, "address": fragment(page.ID, i), "current": i == page.Case})
		}
	}
	_, unnumbered := strconv.Atoi(page.ID)
	model["showing"], model["cases"], model["onward"], model["added"] = "drawing", cases, f.onward(), unnumbered != nil
	model["whole"], model["excerpt"], model["moved"] = f.whole, len(page.Steps) > 0, len(f.moved) > 0
	model["ended"], model["explaining"] = f.player.Over(), f.explaining
	return model
}
