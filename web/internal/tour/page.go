// Package tour reads the pages of the guided tour, and takes their steps from
// runs of the solver. It belongs in the worker.
package tour

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"slices"

	"tricolor/assets/figures"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// Page is a file of assets/figures/pages.
type Page struct {
	protocol.Heading
	Prose []string
	Cases []Case
}

// Case is one instance of a page, and what to show of the solver's run on it.
// It says which steps to show, and never what they do.
type Case struct {
	Label string
	// Intro is the caption of the instance as given.
	Intro string
	Drawing
	Engine problem.Engine
	First  trace.Rule
	Seed   uint64
	// Shots pick steps of the run, in order. With none, the whole run is shown.
	Shots []Shot
	// Cover is the step whose lit picture stands for the page in the index.
	Cover int
}

// Shot picks the next step of a run that fits Show.
type Shot struct {
	// Show is the step's kind, then perhaps its rule, then perhaps its subcase:
	// "split lemma12 triangle".
	Show string
	// Repeat also picks each later step that fits, until one fits the next Shot.
	Repeat bool
	// Title and Say replace the step's usual heading and the solver's sentence.
	Title, Say string
	// Branches has a remark on each child of a branching.
	Branches []string
	// Outcome is a remark on the result, which then gets a step of its own.
	Outcome string
	// Crop leaves the surroundings out where the branches are side by side.
	Crop bool
	// Choices ends on what the rule chooses, and not on what that leaves.
	Choices bool
}

type section struct {
	Title, About string
	Pages        []string
}

func read(name string, into any) error {
	data, err := fs.ReadFile(figures.Files(), name)
	if err != nil {
		return err
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

func readPage(id string) (*Page, error) {
	page := &Page{Heading: protocol.Heading{ID: id}}
	return page, read("pages/"+id+".json", page)
}

// order returns the IDs of all pages.
func order() ([]string, error) {
	var sections []section
	err := read("contents.json", &sections)
	var ids []string
	for _, s := range sections {
		ids = append(ids, s.Pages...)
	}
	return ids, err
}

// Contents lists the tour.
func Contents(struct{}) ([]protocol.Section, error) {
	var sections []section
	if err := read("contents.json", &sections); err != nil {
		return nil, err
	}
	contents := make([]protocol.Section, len(sections))
	for i, s := range sections {
		contents[i] = protocol.Section{Title: s.Title, About: s.About}
		for _, id := range s.Pages {
			page, err := readPage(id)
			if err != nil {
				return nil, err
			}
			contents[i].Pages = append(contents[i].Pages, page.Heading)
		}
	}
	return contents, nil
}

// find returns a page, and its place among the IDs of all.
func find(request protocol.FigureRequest) (page *Page, ids []string, place int, err error) {
	if ids, err = order(); err != nil {
		return nil, nil, 0, err
	}
	if place = slices.Index(ids, request.ID); place < 0 {
		return nil, nil, 0, fmt.Errorf("there is no figure “%.40s”: the paper’s are numbered 1 to 22", request.ID)
	}
	if page, err = readPage(request.ID); err != nil {
		return nil, nil, 0, err
	}
	if request.Case < 0 || request.Case >= max(len(page.Cases), 1) {
		return nil, nil, 0, fmt.Errorf("“%s” has no such case", page.Title)
	}
	return page, ids, place, nil
}

// Open runs the solver on one case of a page.
func Open(request protocol.FigureRequest) (protocol.Figure, error) {
	page, ids, place, err := find(request)
	if err != nil {
		return protocol.Figure{}, err
	}
	f := protocol.Figure{Heading: page.Heading, Place: place + 1, Of: len(ids), Prose: page.Prose, Case: request.Case}
	if f.Previous, err = headingAt(ids, place-1); err != nil {
		return f, err
	}
	if f.Next, err = headingAt(ids, place+1); err != nil || len(page.Cases) == 0 {
		return f, err
	}
	for _, c := range page.Cases {
		f.Cases = append(f.Cases, c.Label)
	}
	story, err := page.Cases[request.Case].Tell()
	if err != nil {
		return f, err
	}
	f.Run, f.Board = story.Run, story.Board
	f.Run.Instance.Title = page.Title
	if len(page.Cases[request.Case].Shots) > 0 {
		f.Window, f.Titles = story.window()
	}
	return f, nil
}

func headingAt(ids []string, place int) (*protocol.Heading, error) {
	if place < 0 || place >= len(ids) {
		return nil, nil
	}
	page, err := readPage(ids[place])
	return &page.Heading, err
}
