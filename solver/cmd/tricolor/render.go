package main

import (
	"bytes"
	"context"
	"io"

	"tricolor/render"
	"tricolor/render/export"
	"tricolor/render/layout"
)

// mostPixels bounds the memory of a PNG.
const mostPixels = 100_000_000

// draw is the render command.
func draw(ctx context.Context, args []string, c console) error {
	const smallest, largest, defaultWidth = 64, 10_000, 960
	j := newJob(c, true)
	opts := export.Options{Width: defaultWidth}
	j.Func("width", "", between(&opts.Width, smallest, largest))
	j.Func("height", "", between(&opts.Height, smallest, largest))
	j.Float64Var(&opts.Ratio, "scale", 1, "")
	j.BoolVar(&opts.Dark, "dark", false, "")
	if err := j.parseJob(args); err != nil {
		return err
	}
	pixels := float64(opts.Width*max(opts.Height, opts.Width)) * opts.Ratio * opts.Ratio
	if fits := opts.Ratio >= 0.1 && pixels <= mostPixels; !fits {
		return misuse("--scale must be at least 0.1, and small enough for a picture of %d million pixels", mostPixels/1_000_000)
	}
	var encode func(io.Writer, *render.Picture, export.Options) error
	switch j.to {
	case "", "svg":
		j.to, encode = "svg", export.SVG
	case "png":
		encode = export.PNG
	case "tikz", "tex":
		encode = c.tikz
	default:
		return misuse("cannot draw the format %q: choose svg, png or tikz", j.to)
	}
	return j.produce(ctx, func(ctx context.Context, w io.Writer) error {
		in, err := j.single()
		if err != nil {
			return err
		}
		in, values, err := j.prepare(ctx, in, max(j.index-1, 0))
		if err != nil {
			return err
		}
		if len(in.Positions) == 0 {
			in.Positions = layout.Positions(in)
		}
		return encode(w, render.NewBoard(in, render.Options{}).Instance(render.Marks{Values: values}), opts)
	})
}

// tikz encodes a picture, and says what TeX will need for its names.
func (c console) tikz(w io.Writer, picture *render.Picture, opts export.Options) error {
	var tex bytes.Buffer
	if err := export.TikZ(&tex, picture, opts); err != nil {
		return err
	}
	if advice := export.TikZAdvice(tex.Bytes()); advice != "" {
		c.say("%s", advice)
	}
	_, err := tex.WriteTo(w)
	return err
}
