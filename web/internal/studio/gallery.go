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

func (s *Studio) openExample(id string) {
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
		s.gallery = gallery{make([]string, len(all)), dark}
		request := protocol.ThumbnailRequest{Dark: dark, Solved: true}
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
	for i, e := range all {
		if len(groups) == 0 || groups[len(groups)-1].Name != e.Group {
			groups = append(groups, group{Name: e.Group})
		}
		last := &groups[len(groups)-1]
		last.Cards = append(last.Cards, shell.Fields{"id": e.ID, "title": e.Title, "why": e.Why, "picture": s.gallery.thumbnails[i]})
	}
	s.app.Publish("gallery", shell.Fields{"groups": groups})
}

func (s *Studio) generate(form map[string]string) {
	vertices, errVertices := strconv.Atoi(form["vertices"])
	degree, errDegree := strconv.ParseFloat(form["degree"], 64)
	seed, errSeed := strconv.ParseUint(form["seed"], 10, 64)
	if errors.Join(errVertices, errDegree, errSeed) != nil {
		s.app.Fail(errors.New("the vertices and the seed must be whole numbers, and the degree a number"))
		return
	}
	request := protocol.GenerateRequest{Family: form["family"], Vertices: vertices, Degree: degree, Seed: seed}
	perform(s, task{label: "Generating…"}, protocol.Generate, request, func(in problem.Instance) { s.open(&in, &drawing{}) })
}
