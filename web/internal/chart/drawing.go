// Package chart lays out the charts of the Compare view as paths and texts. The
// page shows them as they are, and SVG writes the same ones to a file.
package chart

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// fontSize is the size of ordinary text, in a drawing's units.
const fontSize = 14

// Path is an SVG path. An empty color is none.
type Path struct {
	D      string  `json:"d"`
	Stroke string  `json:"stroke,omitempty"`
	Fill   string  `json:"fill"`
	Width  float64 `json:"width"`
	Dash   string  `json:"dash,omitempty"`
}

// Text is one line. Y is its baseline, and Anchor is start, middle or end.
type Text struct {
	Text   string  `json:"text"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Anchor string  `json:"anchor"`
	Fill   string  `json:"fill"`
	Size   float64 `json:"size"`
	Weight int     `json:"weight"`
}

// Drawing is a chart, laid out.
type Drawing struct {
	Box   string `json:"box"`
	Paths []Path `json:"paths"`
	Texts []Text `json:"texts"`

	width, height float64
	theme         theme
}

type theme struct{ paper, grid, edge, soft, ink, shade string }

func newDrawing(width, height float64, dark bool) *Drawing {
	d := &Drawing{width: width, theme: theme{"#fbfaf7", "#e9e6de", "#aaa69a", "#5a606b", "#1e232c", "#cfe8dc"}}
	if dark {
		d.theme = theme{"#14171c", "#262b34", "#5d6675", "#a5abb6", "#eceae4", "#1d4236"}
	}
	d.setHeight(height)
	return d
}

func (d *Drawing) setHeight(height float64) {
	d.height, d.Box = height, "0 0 "+pair(d.width, height)
}

func round(x float64) float64 { return math.Round(10*x) / 10 }

func number(x float64) string { return strconv.FormatFloat(round(x), 'f', -1, 64) }

func pair(x, y float64) string { return number(x) + " " + number(y) }

func segment(x1, y1, x2, y2 float64) string { return "M" + pair(x1, y1) + "L" + pair(x2, y2) }

func (d *Drawing) stroke(path, color string, width float64, dash string) {
	d.Paths = append(d.Paths, Path{D: path, Stroke: color, Fill: "none", Width: width, Dash: dash})
}

func (d *Drawing) fill(path, color string) { d.Paths = append(d.Paths, Path{D: path, Fill: color}) }

// text adds a line of text, and returns it for changes of style.
func (d *Drawing) text(text string, x, y float64, anchor, color string) *Text {
	d.Texts = append(d.Texts, Text{text, round(x), round(y), anchor, color, fontSize, 400})
	return &d.Texts[len(d.Texts)-1]
}

// textWidth is a generous estimate, since the reader's machine picks the font.
func textWidth(text string) float64 { return 0.58 * fontSize * float64(utf8.RuneCountInString(text)) }

// Shape tells series apart without color.
type Shape int

// The shapes.
const (
	Circle Shape = iota
	Square
	Diamond
	Triangle
	Wedge
)

// Style is how a series looks.
type Style struct {
	Color  string
	Shape  Shape
	Hollow bool
}

// Marker returns the series' mark at a point.
func (s Style) Marker(x, y float64) Path {
	outlines := [...]string{
		Circle:   "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
		Square:   "m-3.5-3.5h7v7h-7z",
		Diamond:  "m0-4.8 4.8 4.8-4.8 4.8-4.8-4.8z",
		Triangle: "m0-4.6 4.5 8h-9z",
		Wedge:    "m0 4.6 4.5-8h-9z",
	}
	marker := Path{D: "M" + pair(x, y) + outlines[s.Shape], Stroke: s.Color, Fill: s.Color, Width: 1.6}
	if s.Hollow {
		marker.Fill = "none"
	}
	return marker
}

// mark adds markers, which hide the lines behind them.
func (d *Drawing) mark(s Style, spots ...Point) {
	all := s.Marker(0, 0)
	if all.D = ""; s.Hollow {
		all.Fill = d.theme.paper
	}
	for _, spot := range spots {
		all.D += s.Marker(spot.X, spot.Y).D
	}
	d.Paths = append(d.Paths, all)
}

// SVG returns the drawing as a file, under a title and lines of explanation.
func (d *Drawing) SVG(title string, notes ...string) []byte {
	const margin, leading = 24, 20
	head := newDrawing(d.width, 0, false)
	heading := head.text(title, 0, 16, "start", d.theme.ink)
	heading.Size, heading.Weight = 20, 700
	for i, note := range notes {
		head.text(note, 0, float64(40+leading*i), "start", d.theme.soft)
	}
	top := float64(margin + 40 + leading*len(notes))
	width, height := number(d.width+2*margin), number(top+d.height+margin)

	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" role="img" `+
		`font-family="system-ui, Helvetica, Arial, sans-serif" stroke-linejoin="round" stroke-linecap="round">`+"\n"+
		`<title>%[3]s</title>`+"\n"+`<rect width="%[1]s" height="%[2]s" fill="%[4]s"/>`+"\n", width, height, escape(title), d.theme.paper)
	return append(d.appendGroup(head.appendGroup(svg, margin, margin), margin, top), "</svg>\n"...)
}

func (d *Drawing) appendGroup(svg []byte, x, y float64) []byte {
	svg = fmt.Appendf(svg, "<g transform=\"translate(%s)\">\n", pair(x, y))
	for _, p := range d.Paths {
		if p.D == "" {
			continue
		}
		svg = fmt.Appendf(svg, `<path d="%s" fill="%s"`, p.D, p.Fill)
		if p.Stroke != "" {
			svg = fmt.Appendf(svg, ` stroke="%s" stroke-width="%g"`, p.Stroke, p.Width)
		}
		if p.Dash != "" {
			svg = fmt.Appendf(svg, ` stroke-dasharray="%s"`, p.Dash)
		}
		svg = append(svg, "/>\n"...)
	}
	for _, t := range d.Texts {
		svg = fmt.Appendf(svg, `<text x="%g" y="%g" text-anchor="%s" fill="%s" font-size="%g" font-weight="%d">%s</text>`+"\n",
			t.X, t.Y, t.Anchor, t.Fill, t.Size, t.Weight, escape(t.Text))
	}
	return append(svg, "</g>\n"...)
}

// escape makes text safe as the content of an XML element.
func escape(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
	return html.EscapeString(text)
}
