package tour

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"fmt"
	"maps"

	"tricolor/render"
	"tricolor/render/export"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// Sizes in CSS pixels. A still has the shape of a slide.
const (
	stillWidth, stillHeight = 1280, 720
	filmWidth, filmHeight   = 760, 540
	coverWidth, coverHeight = 320, 240
)

// pictureShare is about how much of the height a picture has when a caption has the rest.
const pictureShare = 0.8

// Still returns the picture on which a step ends, for a room of the given aspect.
func (s *Story) Still(step int, aspect float64) *render.Picture {
	board, shown := render.NewBoard(s.Run.Instance, s.Board), s.Steps[step]
	if len(shown.Branches) > 0 {
		return board.Branches(shown.Event, shown.Detail, aspect).At(1)
	}
	return board.End(shown.Detail)
}

func (s *Story) clips() []export.Clip {
	board := render.NewBoard(s.Run.Instance, s.Board)
	var clips []export.Clip
	var from *render.Picture
	for _, step := range s.Steps {
		motion := board.Step(from, step.Detail)
		if len(step.Branches) > 0 {
			motion = board.Branches(step.Event, step.Detail, filmWidth/(pictureShare*filmHeight))
		}
		clips = append(clips, export.Clip{Motion: motion, Title: cmp.Or(step.Title, step.Rule.Title()), Text: step.Text})
		from = board.End(step.Detail)
	}
	return clips
}

// Export draws a figure for a file.
func Export(request protocol.FigureExportRequest) (file protocol.File, err error) {
	page, _, _, err := find(request.FigureRequest)
	if err != nil {
		return file, err
	}
	if len(page.Cases) == 0 {
		return file, fmt.Errorf("“%s” has no drawing", page.Title)
	}
	story, err := page.Cases[request.Case].Tell()
	if err != nil {
		return file, err
	}
	maps.Copy(story.Board.Place, request.Moved)
	story.Board.Large = true // a file has no panels around the picture, so even a dense one has room
	step, aspect := min(max(request.Step, 0), len(story.Steps)-1), float64(stillWidth)/stillHeight
	opts := export.Options{Width: stillWidth, Height: stillHeight, Dark: request.Dark}
	if shown := story.Steps[step]; request.Captioned {
		opts.Title, opts.Caption = page.Source+": "+cmp.Or(shown.Title, shown.Rule.Title(), page.Title), shown.Text
		aspect /= pictureShare
	}
	still := story.Still(step, aspect)
	var out bytes.Buffer
	switch request.Format {
	case "svg":
		err = export.SVG(&out, still, opts)
	case "png":
		opts.Ratio = 1.5
		err = export.PNG(&out, still, opts)
	case "tikz":
		err = export.TikZ(&out, still, opts)
		file.Note = export.TikZAdvice(out.Bytes())
	case "gif":
		opts.Width, opts.Height = filmWidth, filmHeight
		err = export.GIF(&out, story.clips(), opts)
	default:
		err = fmt.Errorf("unknown picture format %q", request.Format)
	}
	file.Bytes = out.Bytes()
	return file, err
}

// Covers draws a thumbnail for each page that has a case.
func Covers(dark bool) (map[string]string, error) {
	ids, err := order()
	if err != nil {
		return nil, err
	}
	urls := map[string]string{}
	for _, id := range ids {
		page, err := readPage(id)
		if err != nil {
			return nil, err
		}
		if len(page.Cases) == 0 {
			continue
		}
		story, err := page.Cases[0].Tell()
		if err != nil {
			return nil, err
		}
		var out bytes.Buffer
		opts := export.Options{Width: coverWidth, Height: coverHeight, Dark: dark}
		if err := export.SVG(&out, story.Cropped(story.Steps[page.Cases[0].Cover].State), opts); err != nil {
			return nil, err
		}
		urls[id] = "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(out.Bytes())
	}
	return urls, nil
}

// Cropped draws a state without its surroundings, which a thumbnail has no room for.
func (s *Story) Cropped(state *trace.State) *render.Picture {
	return render.NewBoard(s.Run.Instance, s.Board).State(crop(state, s.Board.Context))
}
