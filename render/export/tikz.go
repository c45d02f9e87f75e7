package export

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"math"

	"tricolor/render"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/scene"
)

// textWidth is the width of a TikZ picture at most, in points: that of a page's text.
const textWidth = 345

// TikZ writes a picture as a tikzpicture environment. Greek letters become math.
// Names in other scripts that pdfLaTeX lacks are kept as they are, for XeLaTeX or
// LuaLaTeX, and the file says so: see [TikZAdvice].
func TikZ(w io.Writer, p *render.Picture, o Options) error {
	s, err := o.scene(p)
	if err != nil {
		return err
	}
	t := tikz{scale: min(0.75, textWidth/s.Width), colors: map[color.NRGBA]int{}}
	t.WriteString("\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round]\n")
	corner := t.point(geom.Vec{X: s.Width, Y: s.Height})
	fmt.Fprintf(&t, "\\useasboundingbox (0,0) rectangle %s;\n", corner)
	if o.Dark {
		fmt.Fprintf(&t, "\\fill[%s] (0,0) rectangle %s;\n", t.color(s.Background), corner)
	}
	escape := texEscaper()
	for i := range s.Shapes {
		switch shape := &s.Shapes[i]; shape.Kind {
		case scene.Box:
			t.box(shape)
		case scene.Stroke:
			t.stroke(shape)
		case scene.Text:
			// Scaling a 10 pt font works with fonts that come in fixed sizes too.
			fmt.Fprintf(&t, "\\node[%s, anchor=base, inner sep=0, font=\\fontsize{10}{10}\\sffamily, scale=%s] at %s {%s};\n",
				t.color(shape.Color), number(shape.Size*t.scale/10),
				t.point(shape.At.Add(geom.Vec{Y: glyph.Baseline * shape.Size})), escape(shape.Text))
		}
	}
	t.WriteString("\\end{tikzpicture}\n")
	_, err = io.WriteString(w, texHeader(t.Bytes())+t.String())
	return err
}

type tikz struct {
	bytes.Buffer
	scale  float64
	colors map[color.NRGBA]int
}

func (t *tikz) length(x float64) string { return number(x*t.scale) + "pt" }

func (t *tikz) point(p geom.Vec) string {
	return "(" + number(p.X*t.scale) + "," + number(-p.Y*t.scale) + ")"
}

// color returns the options for a color, and defines it if it is new.
func (t *tikz) color(c color.NRGBA) string {
	opacity := ""
	if c.A < math.MaxUint8 {
		opacity, c.A = ", opacity="+number(float64(c.A)/math.MaxUint8), math.MaxUint8
	}
	if t.colors[c] == 0 {
		t.colors[c] = len(t.colors) + 1
		fmt.Fprintf(t, "\\definecolor{tricolor%d}{RGB}{%d,%d,%d}\n", t.colors[c], c.R, c.G, c.B)
	}
	return fmt.Sprintf("tricolor%d%s", t.colors[c], opacity)
}

func (t *tikz) box(s *scene.Shape) {
	command, options := `\fill`, t.color(s.Color)
	if s.Width > 0 {
		command, options = `\draw`, options+", line width="+t.length(s.Width)
	}
	half, corner := centerline(s)
	if isCircle(s) {
		fmt.Fprintf(t, "%s[%s] %s circle[radius=%s];\n", command, options, t.point(s.At), t.length(half.X))
		return
	}
	if s.Turn != 0 {
		options += ", rotate around={" + number(-s.Turn*180/math.Pi) + ":" + t.point(s.At) + "}"
	}
	fmt.Fprintf(t, "%s[%s, rounded corners=%s] %s rectangle %s;\n",
		command, options, t.length(corner), t.point(s.At.Sub(half)), t.point(s.At.Add(half)))
}

func (t *tikz) stroke(s *scene.Shape) {
	c, options := s.Curve, t.color(s.Color)+", line width="+t.length(s.Width)
	if s.Gap > 0 {
		options += ", dash pattern=on " + t.length(s.Dash) + " off " + t.length(s.Gap)
	}
	via := "--"
	if c.Sag() > 0.01 {
		via = ".. controls " + t.point(c.From.Lerp(c.Control, 2.0/3)) + " and " + t.point(c.To.Lerp(c.Control, 2.0/3)) + " .."
	}
	fmt.Fprintf(t, "\\draw[%s] %s %s %s;\n", options, t.point(c.From), via, t.point(c.To))
}
