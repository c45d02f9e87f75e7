package service

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io/fs"

	"tricolor/assets/figures"
	"tricolor/render"
	"tricolor/render/export"
	"tricolor/solver/trace"
	"tricolor/web/internal/glossary"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/tour"
)

// The room for the pictures of a definition, in CSS pixels.
const illustrationWidth, illustrationHeight = 480, 210

// illustrate runs the solver to the step that an entry of the glossary names, and draws it.
func illustrate(request protocol.IllustrationRequest) ([]string, error) {
	entry, known := glossary.ByID(request.ID)
	if !known {
		return nil, fmt.Errorf("there is no term “%.40s”", request.ID)
	}
	source, err := illustratedCase(entry)
	if err != nil {
		return nil, err
	}
	// A shot is cropped only where it has an outcome.
	source.Shots = []tour.Shot{{Show: entry.Picture.Show, Crop: true, Outcome: entry.Title}}
	if entry.Picture.Show == string(trace.Start) {
		source.Shots[0].Show = string(trace.Done)
	}
	story, err := source.Tell()
	if err != nil {
		return nil, err
	}
	pictures := illustrations(story, entry.Picture)
	urls := make([]string, len(pictures))
	for i, picture := range pictures {
		var out bytes.Buffer
		opts := export.Options{Width: illustrationWidth / len(pictures), Height: illustrationHeight, Dark: request.Dark}
		if err := export.SVG(&out, picture, opts); err != nil {
			return nil, err
		}
		urls[i] = "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(out.Bytes())
	}
	return urls, nil
}

func illustratedCase(entry glossary.Entry) (source tour.Case, err error) {
	if entry.Picture.Drawing != nil {
		err = json.Unmarshal(entry.Picture.Drawing, &source)
		return source, err
	}
	var page tour.Page
	data, err := fs.ReadFile(figures.Files(), "pages/"+cmp.Or(entry.Picture.Page, entry.Page)+".json")
	if err == nil {
		err = json.Unmarshal(data, &page)
	}
	if index := max(entry.Picture.Case, 1) - 1; index < len(page.Cases) {
		return page.Cases[index], err
	}
	return source, cmp.Or(err, fmt.Errorf("the tour has no case that shows “%s”", entry.Title))
}

// illustrations draws a story that goes from the start to the step that was picked.
func illustrations(story *tour.Story, wanted glossary.Picture) []*render.Picture {
	last := len(story.Steps) - 1
	step := story.Steps[last]
	switch {
	case wanted.Show == string(trace.Start):
		return []*render.Picture{story.Cropped(story.Steps[0].State)}
	case wanted.Only == "branches":
		return []*render.Picture{story.Still(last, float64(illustrationWidth)/illustrationHeight)}
	case wanted.Only == "before" || step.After == nil:
		return []*render.Picture{story.Cropped(step.State)}
	}
	return []*render.Picture{story.Cropped(step.State), story.Cropped(step.After)}
}
