package figures

import (
	"strconv"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// share takes the inputs of the dialog that links, embeds and exports a figure.
func (f *Figures) share(in shell.Input) bool {
	switch {
	case in.Name == "dialog" && in.Value == "figure-share", in.Name == "figure-autoplay":
		f.publishShare(in.Value == "true")
	case in.Name == "copy-text":
		f.app.Host.Copy(in.Value)
		f.app.Notify("Copied.")
	case in.Name == "figure-export" && f.drawn():
		f.export(in.Value)
	default:
		return false
	}
	return true
}

func (f *Figures) publishShare(autoplay bool) {
	start, here := f.addresses()
	snippet := f.app.EmbedSnippet(start, f.figure.Title, 640, autoplay)
	f.app.Publish("figureShare", shell.Fields{"link": f.app.Share(here, "figure-"+f.figure.ID), "snippet": snippet, "autoplay": autoplay})
}

// addresses returns the fragments of the first step of what is on show, and of the step on show.
func (f *Figures) addresses() (start, here string) {
	start = fragment(f.figure.ID, f.figure.Case)
	if f.whole && len(f.figure.Steps) > 0 {
		start += "&whole"
	}
	if step := f.player.Step(); step > 0 {
		return start, start + "&step=" + strconv.FormatInt(step+1, 10)
	}
	return start, start
}

func (f *Figures) export(format string) {
	kind, known := map[string]struct{ extension, mediaType string }{
		"svg": {"svg", "image/svg+xml"}, "png": {"png", "image/png"}, "tikz": {"tex", "text/x-tex"}, "gif": {"gif", "image/gif"},
	}[format]
	if !known {
		return
	}
	name := "figure-" + f.figure.ID
	if len(f.figure.Cases) > 1 {
		name += "-" + strconv.Itoa(f.figure.Case+1)
	}
	name += "." + kind.extension
	worker, dark := f.app.Worker("figure-export"), f.app.Stage.View.Dark && format != "tikz"
	save := func(file protocol.File, err error) {
		if worker.Close(); err != nil {
			f.app.Fail(err)
			return
		}
		f.app.Host.Download(name, kind.mediaType, file.Bytes)
		f.app.Notify("Exported " + name + ". " + file.Note)
	}
	worker.Stop()
	f.app.SetDialog("")
	f.app.Notify("Exporting " + name + "…")
	switch run := f.figure.Run; {
	case !f.whole:
		request := protocol.FigureExportRequest{FigureRequest: f.request, Step: int(f.player.Step()), Moved: f.moved, Format: format, Dark: dark}
		request.Captioned = f.player.Captioned()
		shell.Ask(worker, protocol.ExportFigure, request, save)
	case format == "gif":
		request := protocol.FilmRequest{Run: run, Options: f.player.Layout(), Dark: dark}
		if !f.player.AtEnd() {
			request.From = f.player.Step()
		}
		shell.Ask(worker, protocol.Film, request, save)
	default:
		request := protocol.PictureRequest{Instance: run.Instance, Format: format, Dark: dark}
		f.player.Depict(&request)
		shell.Ask(worker, protocol.Picture, request, save)
	}
}
