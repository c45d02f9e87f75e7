// Package protocol lists what the page asks of a worker, and what comes back.
// Requests and replies cross as JSON.
package protocol

import (
	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Job names a kind of request and ties it to the type of its reply. A job that
// reports progress does so with unfinished replies.
type Job[Request, Reply any] string

// The studio's jobs.
const (
	Solve      Job[Run, problem.Result]               = "solve"
	Trace      Job[TraceRequest, Window]              = "trace"
	WhyNot     Job[Run, []trace.Ref]                  = "why-not"
	Read       Job[ReadRequest, Opened]               = "read"
	Formats    Job[struct{}, []string]                = "formats"
	Write      Job[WriteRequest, File]                = "write"
	Layout     Job[problem.Instance, []problem.Point] = "layout"
	Convert    Job[ConvertRequest, problem.Instance]  = "convert"
	Generate   Job[GenerateRequest, problem.Instance] = "generate"
	Picture    Job[PictureRequest, File]              = "picture"
	Film       Job[FilmRequest, File]                 = "film"
	Thumbnails Job[ThumbnailRequest, []string]        = "thumbnails"
)

// Attachment carries bytes beside the JSON of the request or reply that embeds it.
type Attachment struct {
	Bytes []byte `json:"-"`
}

func (a *Attachment) attachment() *Attachment { return a }

// Run is all that a run of the solver depends on.
type Run struct {
	Instance *problem.Instance
	Engine   problem.Engine
	Seed     uint64
	// First is a rule to try before all others.
	First trace.Rule
	// Proof asks for a short proof that there is no solution, in place of the run of an engine.
	Proof bool `json:",omitempty"`
}

// ReadRequest asks for one instance of the attached file.
type ReadRequest struct {
	Attachment
	Filename string
	// Format is empty to detect it.
	Format string
	Multi  bool
	// Index counts the file's instances from 0.
	Index int
	// Place asks for a layout if the file has none.
	Place bool
}

// Opened is an instance read from a file.
type Opened struct {
	Instance *problem.Instance
	// Count is the number of instances in the file, known only at Index 0. More
	// says that counting stopped early.
	Count int
	More  bool
}

// WriteRequest asks for an instance in a file format.
type WriteRequest struct {
	Instance *problem.Instance
	Values   []string
	Format   string
}

// File is the attached content, with a remark for the user if there is one.
type File struct {
	Attachment
	Note string
}

// The conversions.
const (
	ToCSP       = "csp"
	ToLineGraph = "line-graph"
	ToDual      = "dual"
	ToGraph     = "graph"
)

// ConvertRequest asks for an instance in another form.
type ConvertRequest struct {
	Instance *problem.Instance
	To       string
}

// GenerateRequest asks for a graph of a family: random, planted, cubic or planar. Or it asks for a puzzle.
type GenerateRequest struct {
	Family   string
	Vertices int
	// Degree is the average degree of a random or planted graph.
	Degree float64
	Seed   uint64
}

// PictureRequest asks for a still picture as "svg", "png" or "tikz". It shows
// the end of Step if there is one, and otherwise the instance with its marks.
type PictureRequest struct {
	Instance *problem.Instance
	Options  render.Options
	Marks    render.Marks
	Step     *trace.Detail
	// Title and Caption go under the picture.
	Title, Caption string
	Format         string
	Dark           bool
}

// FilmRequest asks for a run as an animated GIF, starting at step From.
type FilmRequest struct {
	Run
	Options render.Options
	From    int64
	Dark    bool
}

// ThumbnailRequest asks for a small picture of each instance, as a data URL.
type ThumbnailRequest struct {
	Instances []*problem.Instance
	// Generated asks for more instances, which come first.
	Generated []GenerateRequest `json:",omitempty"`
	// Solved asks for each that has a solution to be colored. They must be easy.
	Solved bool
	Dark   bool
}

// DrawingFormat is the WriteRequest.Format of the page's own lossless files.
const DrawingFormat = "tricolor"
