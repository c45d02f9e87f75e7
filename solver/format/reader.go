// Package format reads and writes graphs, constraint problems and formulas in
// the file formats that other tools use.
//
// A Reader finds the format from the content, unpacks gzip and decodes UTF-16
// and Windows-1252. Whatever it assumes or leaves out is listed in the Warnings
// of the instance. Time and memory are linear in the size of the input.
package format

import (
	"fmt"
	"io"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/detect"
	"tricolor/solver/format/internal/dimacs"
	"tricolor/solver/format/internal/markup"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/source"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/format/internal/xcsp"
	"tricolor/solver/problem"
)

// Reader yields the instances of one input in order.
type Reader struct {
	opts   Options
	src    *source.Source
	stream *nauty.Graph6Stream // set for the formats with one graph per line
	queue  []*problem.Instance // what is left of an input that was read whole
	err    error
}

// NewReader starts reading r. It fails if opts.Format is unknown, or if r is
// packed or encoded in a way that cannot be read.
func NewReader(r io.Reader, opts Options) (reader *Reader, err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	opts.Format = canonicalName(opts.Format)
	if opts.Format != "" && parserOf(opts.Format) == nil {
		return nil, fmt.Errorf("unknown format %q: choose one of %s", opts.Format, strings.Join(Readable(), ", "))
	}
	return &Reader{opts: opts, src: source.Open(r)}, nil
}

// Next returns the next instance, or io.EOF after the last. An input with no
// instance is an error, never io.EOF. Faults in the content are of type *Error,
// and every later call repeats the error.
//
// Files of graph6 and sparse6 are streamed, and may be of any length. The other
// formats are read whole by the first call.
func (r *Reader) Next() (*problem.Instance, error) {
	if r.err != nil {
		return nil, r.err
	}
	in, err := r.next()
	if in == nil && err == nil {
		err = io.EOF
	}
	r.err = err
	return in, err
}

func (r *Reader) next() (in *problem.Instance, err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	if r.src != nil {
		r.start()
		r.src = nil
	}
	if r.stream != nil {
		return r.stream.Next(), nil
	}
	if len(r.queue) > 0 {
		in, r.queue = r.queue[0], r.queue[1:]
	}
	return in, nil
}

// start decides between streaming and reading whole, and does the latter.
func (r *Reader) start() {
	name := r.opts.Format
	if r.src.PeekLine(0) == "" {
		scan.Fail(0, 0, "the file is empty")
	}
	if nauty.IsGraph6Name(name) || name == "" && nauty.StartsGraph6(r.src) {
		r.stream = &nauty.Graph6Stream{ReadLine: r.src.ReadLine, Multi: r.opts.Multi}
		return
	}
	d := &build.Document{Opts: build.Options(r.opts)}
	parse(d, r.src.ReadAll())
	r.queue = d.Instances
}

// parse reads a whole input into the document's instances.
func parse(d *build.Document, raw string) {
	name := d.Opts.Format
	if (name == "" || name == "dimacs") && dimacs.IsBinary(raw) {
		dimacs.ReadBinary(d, raw)
		return
	}
	d.Text = source.Decode(d, raw)
	if strings.TrimSpace(d.Text) == "" {
		scan.Fail(0, 0, "the file is empty")
	}
	if name != "" {
		parserOf(name)(d)
	} else {
		parseDetected(d)
	}
	if len(d.Instances) == 0 {
		scan.Fail(0, 0, "the file holds no graph")
	}
}

// parseDetected reads a text in the format that its content shows. If it fits
// none, the format that the file's name suggests has the better error to give.
func parseDetected(d *build.Document) {
	name, hint := detect.Format(d.Text, hintOf(d.Opts.Filename)), hintOf(d.Opts.Filename)
	if name != "csv" || parserOf(hint) == nil || isTableName(hint) {
		parserOf(name)(d)
		return
	}
	fresh := *d
	if scan.Attempt(func() { table.Read(d) }) != nil {
		*d = fresh
		parserOf(hint)(d)
	}
}

// readXML reads GraphML or XCSP3, as the root element says.
func readXML(d *build.Document) {
	roots := tree.ParseXML(d).All("")
	if len(roots) == 0 {
		scan.Fail(0, 0, "expected GraphML or XCSP3, but the file has no XML element")
	}
	for _, root := range roots {
		switch {
		case scan.IsOneOf(root.Key, "graphml"):
			markup.ReadGraphML(d, root)
		case scan.IsOneOf(root.Key, "instance"):
			xcsp.Read(d, root)
		default:
			tree.FailIn(d, root, "XML with the root element <%s> is not supported: only GraphML and XCSP3 are", root.Key)
		}
	}
}

// Options says how to read. The zero value detects everything.
type Options struct {
	// Format is one of the names from Readable, or "" to detect it.
	Format string
	// Filename is a hint for content that fits several formats or none.
	Filename string
	// Multi keeps an edge listed twice as two parallel edges.
	Multi bool
}
