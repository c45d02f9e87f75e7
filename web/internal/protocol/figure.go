package protocol

import (
	"tricolor/render"
	"tricolor/solver/trace"
)

// The jobs of the Figures view. Covers takes whether the theme is dark, and
// gives a data URL for each page that has a picture.
const (
	Contents     Job[struct{}, []Section]       = "contents"
	Covers       Job[bool, map[string]string]   = "covers"
	OpenFigure   Job[FigureRequest, Figure]     = "figure"
	ExportFigure Job[FigureExportRequest, File] = "export-figure"
)

// Section is a part of the tour.
type Section struct {
	Title, About string
	Pages        []Heading
}

// Heading names a page of the tour.
type Heading struct {
	// ID is the number of a figure of the paper, or a word for a page that we added.
	ID string
	// Source says where in the paper the subject is, such as "Figure 8 · Lemma 9".
	Source, Title, About string
}

// FigureRequest names one case of a page, counted from 0.
type FigureRequest struct {
	ID   string
	Case int
}

// Figure is a page of the tour, open at one of its cases.
type Figure struct {
	// Window has the steps to show. It is empty if the page shows a whole run.
	Window
	Heading
	// Titles has a heading for each step, or "" for the usual one.
	Titles []string
	// Place counts the tour's pages from 1, and Of is their number.
	Place, Of      int
	Previous, Next *Heading
	Prose          []string
	// Cases has the label of each case. A page without cases has no Run.
	Cases []string
	Case  int
	Run   Run
	Board render.Options
}

// FigureExportRequest asks for a step of a figure as "svg", "png" or "tikz", or
// for all its steps as "gif".
type FigureExportRequest struct {
	FigureRequest
	Step int
	// Moved has the nodes that the user has dragged.
	Moved  map[trace.Ref]render.Point
	Format string
	Dark   bool
	// Captioned puts the step's heading and sentence under a still picture.
	Captioned bool
}
