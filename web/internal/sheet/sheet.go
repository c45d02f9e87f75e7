// Package sheet writes a proof by cases as one HTML page, which needs no other file
// and is made to be printed.
package sheet

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"io"
	"strings"

	"tricolor/render"
	"tricolor/render/export"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

//go:embed sheet.css
var style string

// Sheet collects the steps of a proof.
type Sheet struct {
	in                  *problem.Instance
	opening, conclusion trace.Detail
	sections            []section
	// named holds all that the proof speaks of.
	named map[trace.Ref]bool
}

// section is a chain of steps that ends in a split or a clash, with its last picture.
type section struct {
	// heading is the step that opens a case. The first section has none.
	heading trace.Detail
	steps   []trace.Detail
	picture *trace.State
	clash   bool
}

// New returns an empty sheet for a proof about in.
func New(in *problem.Instance) *Sheet {
	return &Sheet{in: in, sections: []section{{}}, named: map[trace.Ref]bool{}}
}

// Add takes the next step of the proof.
func (s *Sheet) Add(e trace.Event, d trace.Detail) {
	for _, m := range d.Mentions {
		s.named[cmp.Or(m.Node, m.Link)] = true
	}
	words, last := trace.Detail{Text: d.Text, Mentions: d.Mentions}, &s.sections[len(s.sections)-1]
	switch e.Kind {
	case trace.Start:
		s.opening = words
	case trace.Done:
		s.conclusion = words
	case trace.Enter:
		s.sections = append(s.sections, section{heading: words})
	default:
		last.steps, last.picture, last.clash = append(last.steps, words), d.State, e.Kind == trace.Fail
	}
}

// Write writes the page.
func (s *Sheet) Write(w io.Writer) error {
	const mostDrawn = 100
	cropped := s.in.Items() > mostDrawn
	board := render.NewBoard(s.in, render.Options{TurnDots: true, NoGhosts: cropped})
	title := html.EscapeString(cmp.Or(s.in.Title, "Untitled drawing") + ": why there is no solution")
	var b bytes.Buffer
	fmt.Fprintf(&b, "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"+
		"<title>%s</title>\n<style>\n%s</style>\n<main>\n<h1>%[1]s</h1>\n<p>%[3]s %s</p>\n", title, style, task(s.in.Kind), sentence(board, s.opening))
	if cropped {
		b.WriteString("<p>The pictures show only the part that the proof uses.</p>\n")
	}
	for _, part := range s.sections {
		state := part.picture
		if cropped {
			state = s.crop(state)
		}
		if s.in.Kind == problem.Edge || s.in.Kind.IsGraph() && !part.clash {
			state = unmarked(state)
		}
		b.WriteString("<section>\n<figure aria-hidden=\"true\">")
		if err := export.SVG(&b, board.State(state), export.Options{Width: 400, Height: 320}); err != nil {
			return err
		}
		b.WriteString("</figure>\n")
		part.writeWords(&b, board)
		b.WriteString("</section>\n")
	}
	fmt.Fprintf(&b, "<p class=\"conclusion\">%s</p>\n<footer>Made with Tricolor.</footer>\n</main>\n</html>\n", sentence(board, s.conclusion))
	_, err := b.WriteTo(w)
	return err
}

func (part section) writeWords(b *bytes.Buffer, board *render.Board) {
	b.WriteString("<div>\n")
	if part.heading.Text != "" {
		fmt.Fprintf(b, "<h2>%s</h2>\n", sentence(board, part.heading))
	}
	b.WriteString("<ol>\n")
	for i, step := range part.steps {
		class := ""
		if part.clash && i == len(part.steps)-1 {
			class = ` class="clash"`
		}
		fmt.Fprintf(b, "<li%s>%s</li>\n", class, sentence(board, step))
	}
	b.WriteString("</ol>\n</div>\n")
}

func task(kind problem.Kind) string {
	return map[problem.Kind]string{
		problem.Vertex: "Each vertex is to take one of the colors R, G and B, and neighbors must differ.",
		problem.Edge:   "Each edge is to take one of the colors R, G and B, and edges that meet must differ.",
		problem.List:   "Each vertex is to take a color from its own list, and neighbors must differ.",
		problem.CSP:    "Each variable is to take one of its colors, and no combination that a constraint forbids may occur.",
		problem.SAT:    "Each variable is to be true (T) or false (F), so that every clause is true.",
	}[kind]
}

// sentence returns a caption as HTML, with its names set off in their colors.
func sentence(board *render.Board, d trace.Detail) string {
	var b strings.Builder
	end := 0
	for _, m := range d.Mentions {
		b.WriteString(html.EscapeString(d.Text[end:m.Start]))
		if m.Color == "" {
			b.WriteString("<b>")
		} else {
			swatch := board.Swatch(m.Color)
			fmt.Fprintf(&b, `<b class="%s" style="--hue: %s">`, swatch.Shape, swatch.Light)
		}
		b.WriteString(html.EscapeString(d.Text[m.Start:m.End]) + "</b>")
		end = m.End
	}
	return b.String() + html.EscapeString(d.Text[end:])
}
