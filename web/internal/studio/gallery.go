package studio

import (
	"errors"
	"strconv"

	"tricolor/assets/examples"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// gallery holds the examples' thumbnails, for one theme.
type gallery struct {
	thumbnails []string
	dark       bool
}

// puzzle is an example that the worker makes, since its constraints would weigh on the page.
type puzzle struct {
	id, title, why string
	request        protocol.GenerateRequest
}

var puzzles = []puzzle{
	{"queens-4", "4 queens", "Each row is a variable, and its color is the column of its queen.",
		protocol.GenerateRequest{Family: protocol.Queens, Vertices: 4}},
	{"queens-8", "8 queens", "Eight colors to a row are too many for the paper’s rules, so each row becomes a chain of variables.",
		protocol.GenerateRequest{Family: protocol.Queens, Vertices: 8}},
	{"sudoku-4", "A small sudoku", "Each cell is a vertex, joined to the others of its row, column and box. The given digits are pins.",
		protocol.GenerateRequest{Family: protocol.GentleSudoku, Vertices: 4, Seed: 1}},
	{"sudoku-9", "A sudoku", "It is a coloring with nine colors. In this one some cell always has just one digit left, so it needs no guess.",
		protocol.GenerateRequest{Family: protocol.GentleSudoku, Vertices: 9, Seed: 1}},
	{"zebra", "The zebra puzzle", "Five houses, and fourteen clues in the text. Each variable says in which house a thing is. Who has the zebra?",
		protocol.GenerateRequest{Family: protocol.Zebra}},
}

// puzzlesAfter is the group of examples that the puzzles follow.
const puzzlesAfter = "Maps and timetables"

func (s *Studio) openExample(id string) {
	for _, p := range puzzles {
		if p.id == id {
			perform(s, task{label: "Generating…"}, protocol.Generate, p.request, func(in problem.Instance) {
				in.Title = p.title
				s.open(&in, &drawing{why: p.why})
			})
		}
	}
	if e, ok := examples.ByID(id); ok {
		s.open(e.Instance, &drawing{why: e.Why})
		if e.Engine != "" {
			s.borrow(e.Engine, s.seed)
		}
	}
}

// whyOf returns the gallery's line on a drawing that is one of the examples.
func whyOf(in *problem.Instance) string {
	for _, e := range examples.All() {
		if e.Instance.Title == in.Title && document.SameProblem(document.Drawable(e.Instance), in) {
			return e.Why
		}
	}
	return ""
}

func (s *Studio) openFirstExample(kind problem.Kind) {
	for _, e := range examples.All() {
		if e.Instance.Kind == kind {
			s.openExample(e.ID)
			return
		}
	}
	s.open(document.Empty(kind), &drawing{})
}

func (s *Studio) publishGallery() {
	all, dark := examples.All(), s.app.Stage.View.Dark
	if s.gallery.thumbnails == nil || s.gallery.dark != dark {
		s.gallery = gallery{make([]string, len(puzzles)+len(all)), dark}
		request := protocol.ThumbnailRequest{Dark: dark, Solved: true}
		for _, p := range puzzles {
			request.Generated = append(request.Generated, p.request)
		}
		for _, e := range all {
			request.Instances = append(request.Instances, e.Instance)
		}
		shell.Ask(s.scribe(), protocol.Thumbnails, request, func(thumbnails []string, err error) {
			if err != nil {
				s.gallery = gallery{}
				s.app.Fail(err)
				return
			}
			s.gallery = gallery{thumbnails, dark}
			s.publishGallery()
		})
	}
	type group struct {
		Name  string         `json:"name"`
		Cards []shell.Fields `json:"cards"`
	}
	var groups []group
	add := func(name, id, title, why string, thumbnail int) {
		if len(groups) == 0 || groups[len(groups)-1].Name != name {
			groups = append(groups, group{Name: name})
		}
		last := &groups[len(groups)-1]
		last.Cards = append(last.Cards, shell.Fields{"id": id, "title": title, "why": why, "picture": s.gallery.thumbnails[thumbnail]})
	}
	for i, e := range all {
		if i > 0 && all[i-1].Group == puzzlesAfter && e.Group != puzzlesAfter {
			for k, p := range puzzles {
				add("Puzzles", p.id, p.title, p.why, k)
			}
		}
		add(e.Group, e.ID, e.Title, e.Why, len(puzzles)+i)
	}
	s.app.Publish("gallery", shell.Fields{"groups": groups})
}

func (s *Studio) generate(form map[string]string) {
	size := "vertices"
	switch form["family"] {
	case protocol.Queens:
		size = "queens"
	case protocol.Sudoku, protocol.GentleSudoku:
		size = "rows"
	}
	vertices, errVertices := strconv.Atoi(form[size])
	degree, errDegree := strconv.ParseFloat(form["degree"], 64)
	seed, errSeed := strconv.ParseUint(form["seed"], 10, 64)
	if errors.Join(errVertices, errDegree, errSeed) != nil {
		s.app.Fail(errors.New("the size and the seed must be whole numbers, and the degree a number"))
		return
	}
	request := protocol.GenerateRequest{Family: form["family"], Vertices: vertices, Degree: degree, Seed: seed}
	perform(s, task{label: "Generating…"}, protocol.Generate, request, func(in problem.Instance) { s.open(&in, &drawing{}) })
}
