package figures

import (
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// index is the tour's contents, fetched once, and its thumbnails for one theme.
type index struct {
	sections []protocol.Section
	covers   map[string]string
	// asked and dark say whether thumbnails have been asked for, and for which theme.
	asked, dark bool
}

func (f *Figures) showIndex() {
	f.Leave()
	f.app.Stage.Clear()
	if f.index.sections != nil {
		f.askForCovers()
		return
	}
	shell.Ask(f.worker(), protocol.Contents, struct{}{}, func(sections []protocol.Section, err error) {
		if err != nil {
			f.app.Fail(err)
			return
		}
		f.index.sections = sections
		f.publishIndex()
		f.askForCovers()
	})
}

// askForCovers has its own worker, so that a figure opened meanwhile need not wait.
func (f *Figures) askForCovers() {
	dark := f.app.Stage.View.Dark
	if f.index.asked && f.index.dark == dark {
		return
	}
	f.index.asked, f.index.dark = true, dark
	painter := f.app.Worker("covers")
	painter.Stop()
	shell.Ask(painter, protocol.Covers, dark, func(covers map[string]string, err error) {
		painter.Close()
		if err != nil {
			f.index.asked = false
			f.app.Fail(err)
			return
		}
		f.index.covers = covers
		f.publishIndex()
	})
}

func (f *Figures) publishIndex() {
	var sections []shell.Fields
	for _, s := range f.index.sections {
		var cards []shell.Fields
		for _, page := range s.Pages {
			cards = append(cards, shell.Fields{
				"link": fragment(page.ID, 0), "source": page.Source, "title": page.Title, "about": page.About,
				"picture": f.index.covers[page.ID], "plot": page.ID == calculatorID,
			})
		}
		sections = append(sections, shell.Fields{"title": s.Title, "about": s.About, "cards": cards})
	}
	f.app.Publish("tour", shell.Fields{"sections": sections})
}
