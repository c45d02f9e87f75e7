package export

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"

	"tricolor/render"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/scene"
)

// SVG writes a picture as an SVG image, with its names as text.
func SVG(w io.Writer, p *render.Picture, o Options) error {
	s, err := o.scene(p)
	if err != nil {
		return err
	}
	return writeSVG(w, s)
}

func writeSVG(w io.Writer, s *render.Scene) error {
	var b bytes.Buffer
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s"`+
		` font-family="%s" font-weight="500" text-anchor="middle" stroke-linecap="round">`+"\n",
		number(s.Width), number(s.Height), glyph.Families)
	fmt.Fprintf(&b, `<rect width="100%%" height="100%%"%s/>`+"\n", svgPaint("fill", s.Background))
	for i := range s.Shapes {
		switch shape := &s.Shapes[i]; shape.Kind {
		case scene.Box:
			svgBox(&b, shape)
		case scene.Stroke:
			svgStroke(&b, shape)
		case scene.Text:
			fmt.Fprintf(&b, `<text x="%s" y="%s" font-size="%s"%s>%s</text>`+"\n",
				number(shape.At.X), number(shape.At.Y+glyph.Baseline*shape.Size), number(shape.Size),
				svgPaint("fill", shape.Color), html.EscapeString(shape.Text))
		}
	}
	b.WriteString("</svg>\n")
	_, err := b.WriteTo(w)
	return err
}

func svgPaint(attribute string, c color.NRGBA) string {
	text := fmt.Sprintf(` %s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	if c.A < math.MaxUint8 {
		text += ` opacity="` + number(float64(c.A)/math.MaxUint8) + `"`
	}
	return text
}

func svgLine(s *scene.Shape) string {
	return ` fill="none"` + svgPaint("stroke", s.Color) + ` stroke-width="` + number(s.Width) + `"`
}

func svgBox(b *bytes.Buffer, s *scene.Shape) {
	style := svgPaint("fill", s.Color)
	if s.Width > 0 {
		style = svgLine(s)
	}
	half, corner := centerline(s)
	if isCircle(s) {
		fmt.Fprintf(b, `<circle cx="%s" cy="%s" r="%s"%s/>`+"\n", number(s.At.X), number(s.At.Y), number(half.X), style)
		return
	}
	if s.Turn != 0 {
		style += fmt.Sprintf(` transform="rotate(%s %s %s)"`, number(s.Turn*180/math.Pi), number(s.At.X), number(s.At.Y))
	}
	fmt.Fprintf(b, `<rect x="%s" y="%s" width="%s" height="%s" rx="%s"%s/>`+"\n",
		number(s.At.X-half.X), number(s.At.Y-half.Y), number(2*half.X), number(2*half.Y), number(corner), style)
}

func svgStroke(b *bytes.Buffer, s *scene.Shape) {
	c, style := s.Curve, svgLine(s)
	if s.Gap > 0 {
		style += ` stroke-dasharray="` + number(s.Dash) + " " + number(s.Gap) + `"`
	}
	via := "L"
	if c.Sag() > 0.01 {
		via = "Q" + number(c.Control.X) + " " + number(c.Control.Y) + " "
	}
	fmt.Fprintf(b, `<path d="M%s %s%s%s %s"%s/>`+"\n", number(c.From.X), number(c.From.Y), via, number(c.To.X), number(c.To.Y), style)
}

// Window writes as SVG just what a view shows of a picture, on a transparent background.
func Window(w io.Writer, p *render.Picture, v render.View) error {
	var s render.Scene
	p.Draw(&s, v)
	s.Background.A = 0
	return writeSVG(w, &s)
}
