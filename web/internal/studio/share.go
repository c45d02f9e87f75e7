package studio

import (
	"cmp"
	"path"
	"strings"
	"unicode"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// linkKey is the field of the URL fragment that holds a drawing.
const linkKey = "s"

func (s *Studio) openLink(link string) {
	d, err := stored.ParseLink(link)
	if err != nil {
		s.app.Fail(err)
		return
	}
	s.linked = false
	if !document.Equal(document.Drawable(d.Instance), s.Current()) {
		s.open(d.Instance, &drawing{why: whyOf(d.Instance)})
	}
	s.linked, s.owner().First = true, d.First
	s.borrow(d.Engine, d.Seed)
	if d.Step > 0 {
		s.watch(d.Step-1, s.app.Autoplay)
	}
}

func (s *Studio) publishShare(autoplay bool) {
	if s.mode == trying {
		s.app.Publish("share", s.practiceShare())
		return
	}
	d := s.stored()
	bare := *d.Instance
	d.Instance, bare.Warnings = &bare, nil
	holds := "The link holds the drawing, the engine and the seed"
	if s.mode == watching && !s.proving() {
		d.Step = s.player.Step() + 1
		holds += ", and opens at step " + shell.Whole(d.Step)
	}
	link, err := d.Link()
	if err != nil {
		s.app.Publish("share", shell.Fields{"error": shell.Sentence(err.Error())})
		return
	}
	fragment := "#" + linkKey + "=" + link
	snippet := s.app.EmbedSnippet(fragment, s.title(), 560, autoplay)
	s.app.Publish("share", shell.Fields{"link": s.app.Share(fragment, fileStem(bare.Title)), "snippet": snippet, "autoplay": autoplay, "holds": holds + "."})
}

// export is one thing that the drawing can be saved as.
type export struct {
	format, extension, mediaType, label, about string
}

func pictureExports() []export {
	return []export{
		{"svg", "svg", "image/svg+xml", "SVG", "Sharp at any size"},
		{"png", "png", "image/png", "PNG", "For slides and chats"},
		{"tikz", "tex", "text/x-tex", "TikZ", "For LaTeX"},
		{"gif", "gif", "image/gif", "GIF", "The run, animated"},
	}
}

func dataExports(kind problem.Kind) []export {
	exports := []export{{protocol.DrawingFormat, "tricolor.json", "application/json", "Tricolor", "Keeps everything"}}
	if kind.IsGraph() {
		exports = append(exports,
			export{"dimacs", "col", "text/plain", "DIMACS", "For coloring programs"},
			export{"dot", "dot", "text/vnd.graphviz", "DOT", "For Graphviz"},
			export{"graphml", "graphml", "application/xml", "GraphML", "For yEd and Gephi"},
			export{"csv", "csv", "text/csv", "CSV", "For spreadsheets"},
			export{"graph6", "g6", "text/plain", "graph6", "For nauty and Sage"},
			export{"sparse6", "s6", "text/plain", "sparse6", "With parallel edges"})
	}
	return append(exports,
		export{"cnf", "cnf", "text/plain", "CNF", "For SAT solvers"},
		export{"csp", "csp", "text/plain", "CSP", "Constraints as text"})
}

func (s *Studio) publishExports() {
	list := func(exports []export) (rows []shell.Fields) {
		for _, e := range exports {
			rows = append(rows, shell.Fields{"format": e.format, "label": e.label, "about": e.about})
		}
		return rows
	}
	s.app.Publish("exports", shell.Fields{"pictures": list(pictureExports()), "data": list(dataExports(s.Current().Kind))})
}

func (s *Studio) export(format string) {
	in, dark, exporting := s.answer.posed(s.Current()), s.app.Stage.View.Dark, task{label: "Exporting…"}
	download := func(e export) func(protocol.File) {
		name := fileStem(in.Title) + "." + e.extension
		return func(f protocol.File) {
			s.app.Host.Download(name, e.mediaType, f.Bytes)
			s.app.Notify(strings.TrimSpace("Exported " + name + ". " + f.Note))
		}
	}
	for _, e := range pictureExports() {
		switch {
		case e.format != format:
		case format == "gif":
			request := protocol.FilmRequest{Run: s.run(problem.Paper), Options: watchOptions(), Dark: dark}
			if s.mode == watching && !s.player.AtEnd() {
				request.From = s.player.Step()
			}
			perform(s, task{label: "Filming the run…"}, protocol.Film, request, download(e))
		default:
			request := protocol.PictureRequest{Instance: in, Marks: s.marks(), Format: format, Dark: dark && format != "tikz"}
			if s.mode == watching {
				s.player.Depict(&request)
			}
			perform(s, exporting, protocol.Picture, request, download(e))
		}
	}
	for _, e := range dataExports(in.Kind) {
		if e.format == format {
			request := protocol.WriteRequest{Instance: in, Values: s.solution(in), Format: format}
			if format == protocol.DrawingFormat {
				request.Instance = s.Current()
			}
			perform(s, exporting, protocol.Write, request, download(e))
		}
	}
}

// solution returns the values on show, if they solve an instance.
func (s *Studio) solution(in *problem.Instance) []string {
	values := s.marks().Values
	if s.player.AtEnd() {
		values = s.player.Result().Values
	}
	if in.Check(values) != nil {
		return nil
	}
	return values
}

func fileStem(title string) string {
	const maxWords = 8
	if extension := path.Ext(title); len(extension) <= len(".graphml") && !strings.Contains(extension, " ") {
		title = strings.TrimSuffix(title, extension)
	}
	words := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(words[:min(len(words), maxWords)], "-"), "drawing")
}
