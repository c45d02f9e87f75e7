package service

import (
	"bytes"
	"errors"
	"fmt"

	"tricolor/render"
	"tricolor/render/export"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
)

const (
	maxClips = 40
	// maxFilmed bounds the parts of an instance whose run is filmed.
	maxFilmed = 5000
)

func (fallback Rasterizer) picture(request protocol.PictureRequest) (protocol.File, error) {
	board := render.NewBoard(request.Instance, request.Options)
	picture := board.Instance(request.Marks)
	if request.Step != nil {
		picture = board.End(*request.Step)
	}
	draw, opts := export.SVG, export.Options{Dark: request.Dark, Title: request.Title, Caption: request.Caption, Fallback: fallback}
	switch request.Format {
	case "png":
		draw, opts.Ratio = export.PNG, 2
	case "tikz":
		draw = export.TikZ
	}
	var out bytes.Buffer
	err := draw(&out, picture, opts)
	file := protocol.File{Attachment: protocol.Attachment{Bytes: out.Bytes()}}
	if request.Format == "tikz" {
		file.Note = export.TikZAdvice(file.Bytes)
	}
	return file, err
}

func (fallback Rasterizer) film(request protocol.FilmRequest) (protocol.File, error) {
	var file protocol.File
	if document.Weight(request.Instance) > maxFilmed {
		return file, errors.New("this drawing is too large to film: the limit is 5,000 vertices, edges and constraints together")
	}
	board := render.NewBoard(request.Instance, request.Options)
	var clips []export.Clip
	var from *render.Picture
	step := int64(0)
	result, err := observe(request.Run, nil, func(e trace.Event, describe func() trace.Detail) bool {
		if step++; step > request.From {
			d := describe()
			clips = append(clips, export.Clip{Motion: board.Step(from, d), Title: e.Rule.Title(), Text: d.Text})
			from = board.End(d)
		}
		return len(clips) == maxClips
	})
	if err != nil {
		return file, err
	}
	if result == nil || request.From > 0 {
		file.Note = fmt.Sprintf("It shows steps %d to %d; go to another step to film from there.", request.From+1, step)
	}
	var out bytes.Buffer
	err = export.GIF(&out, clips, export.Options{Width: 640, Height: 520, Dark: request.Dark, Fallback: fallback})
	file.Bytes = out.Bytes()
	return file, err
}

func thumbnails(request protocol.ThumbnailRequest) ([]string, error) {
	var instances []*problem.Instance
	for _, r := range request.Generated {
		in, err := generateAny(r)
		if err != nil {
			return nil, err
		}
		instances = append(instances, in)
	}
	instances = append(instances, request.Instances...)
	urls := make([]string, len(instances))
	for i, in := range instances {
		var out bytes.Buffer
		var marks render.Marks
		if request.Solved {
			result, err := solve(protocol.Run{Instance: in}, func(problem.Result) {})
			if err != nil {
				return nil, err
			}
			marks.Values = result.Values
		}
		picture := render.NewBoard(in, render.Options{TurnDots: true}).Instance(marks)
		if err := export.SVG(&out, picture, export.Options{Width: 240, Height: 180, Dark: request.Dark}); err != nil {
			return nil, err
		}
		urls[i] = svgURL(out.Bytes())
	}
	return urls, nil
}
