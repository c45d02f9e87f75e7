// Package format reads and writes graphs, constraint problems and formulas in
// the file formats that other tools use.
//
// A Reader finds the format from the content, unpacks archives and decodes UTF-16
// and Windows-1252. A reading accounts for the whole input: whatever it assumes or
// leaves out is listed in the Warnings of the instance, and an input that can be
// read in two ways is an error that names both.
// Time and memory are linear in the size of the input.
package format

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/detect"
	"tricolor/solver/format/internal/dimacs"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/source"
	"tricolor/solver/format/internal/sudoku"
	"tricolor/solver/problem"
)

// Options says how to read. The zero value detects everything.
type Options struct {
	// Format is one of the names from Readable, or "" to detect it.
	Format string
	// Filename is a hint for content that fits several formats or none.
	Filename string
	// Multi keeps an edge listed twice as two parallel edges.
	Multi bool
	// Colors is the number of colors of a graph whose file states none. Zero means three.
	Colors int
}

// Reader yields the instances of one input in order.
type Reader struct {
	opts     Options
	src      *source.Source           // until reading starts
	next     func() *problem.Instance // from then on; it returns nil at the end
	readings []Reading
	err      error
}

// NewReader starts reading r. It fails if opts.Format is unknown, or if r is
// packed or encoded in a way that cannot be read.
func NewReader(r io.Reader, opts Options) (reader *Reader, err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	name := lookUp(opts.Format).name
	if name == "" && opts.Format != "" && !scan.IsOneOf(opts.Format, "auto") {
		return nil, fmt.Errorf("unknown format %q: choose one of %s", opts.Format, strings.Join(Readable(), ", "))
	}
	if opts.Colors < 0 || opts.Colors > problem.MostColors {
		return nil, fmt.Errorf(build.BadColorCount, strconv.Itoa(opts.Colors), problem.MostColors)
	}
	src := source.Open(r, opts.Filename)
	opts.Format, opts.Filename = name, src.Name
	return &Reader{opts: opts, src: src}, nil
}

// Next returns the next instance, or io.EOF after the last. An input with no
// instance is an error, never io.EOF. Faults in the content are of type *Error,
// and every later call repeats the error.
//
// Files of graph6, sparse6, planar_code and multi_code are streamed, and may be of
// any length. The other formats are read whole by the first call, except that each
// sudoku is parsed in its turn.
func (r *Reader) Next() (*problem.Instance, error) {
	if r.err != nil {
		return nil, r.err
	}
	in, err := r.read()
	if in == nil && err == nil {
		err = io.EOF
	}
	r.err = err
	return in, err
}

func (r *Reader) read() (in *problem.Instance, err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	if src := r.src; src != nil {
		r.src = nil
		r.next = r.start(src)
	}
	return r.next(), nil
}

// start decides between streaming and reading whole, and does the latter.
func (r *Reader) start(src *source.Source) (next func() *problem.Instance) {
	name := r.opts.Format
	if code := nauty.CodeOf(src, name, hintOf(r.opts.Filename).name); code != "" {
		return r.colored(nauty.NewCodeStream(code, src).Next)
	}
	if src.StartText(); src.PeekLine(0) == "" {
		scan.Fail(0, 0, "the file is empty")
	}
	if nauty.IsGraph6Name(name) || name == "" && nauty.StartsGraph6(src) {
		return r.colored((&nauty.Graph6Stream{ReadLine: src.ReadLine, Multi: r.opts.Multi}).Next)
	}
	d, raw := &build.Document{Opts: build.Options(r.opts), Named: name != "", Sheet: src.Sheet, Shared: src.Notices}, src.ReadAll()
	if (name == "" || name == "dimacs") && dimacs.IsBinary(raw) {
		dimacs.ReadBinary(d, raw)
		return inTurn(d.Instances)
	}
	if d.Text = source.Decode(d, raw); strings.TrimSpace(d.Text) == "" {
		scan.Fail(0, 0, "the file is empty")
	}
	if name == "sudoku" || name == "" && r.isSudoku(d) {
		return sudoku.Puzzles(d)
	}
	return inTurn(r.parse(d))
}

// isSudoku reports whether a text is to be read as sudokus. It fails if it can as well be a matrix.
func (r *Reader) isSudoku(d *build.Document) bool {
	if hintOf(d.Opts.Filename).name == "sudoku" && sudoku.Fits(d.Text) {
		return true
	}
	likely, plain := sudoku.Is(d)
	if !likely || plain {
		return likely
	}
	if _, err := attempt(d, "matrix"); err != nil {
		return true
	}
	if hintOf(d.Opts.Filename).name != "matrix" {
		r.choose(d, &scan.Error{Cause: "the numbers may be the givens of a sudoku, or the weights of edges", Formats: []string{"sudoku", "matrix"}})
	}
	return false
}

func inTurn(queue []*problem.Instance) (next func() *problem.Instance) {
	return func() (in *problem.Instance) {
		if len(queue) > 0 {
			in, queue = queue[0], queue[1:]
		}
		return in
	}
}

// colored gives the graphs of a stream the number of colors that was asked for.
func (r *Reader) colored(next func() *problem.Instance) func() *problem.Instance {
	return func() *problem.Instance {
		in := next()
		if in != nil {
			in.ColorCount = build.ColorCount(r.opts.Colors)
		}
		return in
	}
}

// parse reads a whole text.
func (r *Reader) parse(d *build.Document) []*problem.Instance {
	instances, err := attempt(d, d.Opts.Format)
	if doubt, ok := errors.AsType[*scan.Error](err); ok && doubt.Formats != nil {
		return r.choose(d, doubt)
	} else if err != nil {
		panic(scan.Bailout{Err: err})
	}
	return instances
}

// attempt reads a document's text in a format or, if that is "", in the one that its content shows.
func attempt(d *build.Document, name string) (instances []*problem.Instance, err error) {
	defer scan.Catch(&err)
	trial, hint := d.Trial(name), hintOf(d.Opts.Filename)
	if name == "" {
		if name = "csv"; !d.Sheet {
			name = detect.Format(d.Text, hint.name)
		}
		if name == "adjlist" {
			trial.Opts.Format = name
		}
	}
	err = scan.Attempt(func() { lookUp(name).read(trial) })
	// If a text fits no format, the one that the file's name suggests has the better error to give.
	if fault, ok := errors.AsType[*scan.Error](err); ok && fault.Formats == nil && trial.Opts.Format == "" && name == "csv" && hint.explains() {
		return attempt(d, hint.name)
	}
	if err == nil && len(trial.Instances) == 0 {
		scan.Fail(0, 0, "the file holds no graph")
	}
	return trial.Instances, err
}

// Unpack returns the text of an input as a Reader would see it: unpacked, and in UTF-8
// if it was in UTF-16 or UTF-32. Faults in the packing are of type *Error.
func Unpack(r io.Reader) (text io.Reader, err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	src := source.Open(r, "")
	src.StartText()
	return unpacked{src}, nil
}

type unpacked struct{ src *source.Source }

func (u unpacked) Read(p []byte) (n int, err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	return u.src.Read(p)
}
