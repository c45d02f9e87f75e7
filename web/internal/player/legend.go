package player

import (
	"slices"

	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

// maxSigns is how many signs stand under the picture. The dialog has them all.
const maxSigns = 5

// legend holds the signs that pictures use, drawn for one theme.
type legend struct {
	signs []protocol.Sign
	// shown are the IDs of those in the picture on show.
	shown []string
	// asked and dark say whether the signs have been asked for, and for which theme.
	asked, dark bool
}

// askForLegend has the signs drawn, unless they are at hand for the theme.
func (p *Player) askForLegend() {
	l, dark := p.legend, p.app.Stage.View.Dark
	if l.asked && l.dark == dark {
		return
	}
	l.asked, l.dark = true, dark
	painter := p.app.Worker("legend")
	painter.Stop()
	shell.Ask(painter, protocol.Legend, dark, func(signs []protocol.Sign, err error) {
		if painter.Close(); err != nil {
			l.asked = false
			p.app.Fail(err)
			return
		}
		l.signs = signs
		p.publishLegend()
	})
}

// showSigns puts the signs of a picture under it.
func (p *Player) showSigns(ids []string) {
	if !slices.Equal(ids, p.legend.shown) {
		p.legend.shown = ids
		p.publishLegend()
	}
}

// colorKey shows how each color of the run's instance is drawn.
func (p *Player) colorKey() (key []shell.Fields) {
	const maxColors = 24
	if !p.Active() || p.board == nil {
		return nil
	}
	in := p.line.run.Instance
	palette := document.Palette(in)
	for _, color := range palette[:min(len(palette), maxColors)] {
		key = append(key, shell.Fields{"name": color, "swatch": rich.SwatchOf(p.board, in.Kind, color)})
	}
	return key
}

// publishLegend has a section of its own, as its pictures are too large to send with every step.
func (p *Player) publishLegend() {
	var shown, others []shell.Fields
	row := func(s protocol.Sign) shell.Fields {
		return shell.Fields{"title": s.Title, "text": s.Text, "picture": s.URL}
	}
	for _, id := range p.legend.shown {
		if i := slices.IndexFunc(p.legend.signs, func(s protocol.Sign) bool { return s.ID == id }); i >= 0 {
			shown = append(shown, row(p.legend.signs[i]))
		}
	}
	model := shell.Fields{"strip": shown[:min(len(shown), maxSigns)]}
	if p.app.Dialog() == "legend" {
		for _, s := range p.legend.signs {
			if !slices.Contains(p.legend.shown, s.ID) {
				others = append(others, row(s))
			}
		}
		model["groups"] = []shell.Fields{{"title": "In this picture", "signs": shown}, {"title": "In other pictures", "signs": others}}
		model["colors"] = p.colorKey()
	}
	p.app.Publish("legend", model)
}
