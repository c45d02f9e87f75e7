// Package lessons reads the course from its files, and does what its explorables
// need of the solver. It belongs in the worker.
package lessons

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"tricolor/assets/lessons"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/tour"
)

// file is a file of assets/lessons.
type file struct {
	protocol.Lesson
	Pages []page
}

// page is a page as it is written.
type page struct {
	protocol.LessonPage
	// Drawing is that of the task.
	Drawing *tour.Drawing
	// More has IDs of pages of the tour.
	More []string
}

// Course returns all lessons.
func Course(struct{}) ([]protocol.Lesson, error) { return read(lessons.Files()) }

func read(files fs.FS) ([]protocol.Lesson, error) {
	headings, err := tourHeadings()
	if err != nil {
		return nil, err
	}
	names, err := fs.Glob(files, "*.json")
	if err != nil {
		return nil, err
	}
	course := make([]protocol.Lesson, len(names))
	for i, name := range names {
		if course[i], err = readLesson(files, name, headings); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return course, nil
}

func tourHeadings() (map[string]protocol.Heading, error) {
	sections, err := tour.Contents(struct{}{})
	headings := map[string]protocol.Heading{}
	for _, section := range sections {
		for _, heading := range section.Pages {
			headings[heading.ID] = heading
		}
	}
	return headings, err
}

func readLesson(files fs.FS, name string, headings map[string]protocol.Heading) (protocol.Lesson, error) {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		return protocol.Lesson{}, err
	}
	var f file
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&f); err != nil {
		return f.Lesson, err
	}
	for _, p := range f.Pages {
		built, err := p.build(headings)
		if err != nil {
			return f.Lesson, fmt.Errorf("page “%s”: %w", p.ID, err)
		}
		f.Lesson.Pages = append(f.Lesson.Pages, built)
	}
	return f.Lesson, nil
}

func (p page) build(headings map[string]protocol.Heading) (built protocol.LessonPage, err error) {
	built = p.LessonPage
	switch {
	case (p.Figure != nil) == (p.Explore != nil || p.Task != nil):
		return built, errors.New("a page has a figure, or else an explorable, a task or both")
	case p.Drawing != nil && (p.Task == nil || p.Explore != nil):
		return built, errors.New("a drawing needs a task, and has no room beside an explorable")
	}
	for _, id := range p.More {
		heading, ok := headings[id]
		if !ok {
			return built, fmt.Errorf("the tour has no page “%s”", id)
		}
		built.More = append(built.More, heading)
	}
	if p.Drawing != nil {
		in, board, err := p.Drawing.Build()
		if err != nil {
			return built, err
		}
		built.Task.Drawing, built.Board = in, &board
	}
	if p.Explore != nil && p.Explore.Kind == "restrictions" {
		if built.Explore.Restrictions, err = restrictions(); err != nil {
			return built, err
		}
	}
	if p.Task != nil {
		err = built.Task.Validate()
	}
	return built, err
}
