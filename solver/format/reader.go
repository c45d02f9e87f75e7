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
}

// Reader yields the instances of one input in order.
type Reader struct {
	opts   Options
	src    *source
	stream *graph6Stream       // set for the formats with one graph per line
	queue  []*problem.Instance // what is left of an input that was read whole
	err    error
}

// NewReader starts reading r. It fails if opts.Format is unknown, or if r is
// packed or encoded in a way that cannot be read.
func NewReader(r io.Reader, opts Options) (reader *Reader, err error) {
	defer catch(&err)
	opts.Format = canonicalName(opts.Format)
	if opts.Format != "" && parserOf(opts.Format) == nil {
		return nil, fmt.Errorf("unknown format %q: choose one of %s", opts.Format, strings.Join(Readable(), ", "))
	}
	return &Reader{opts: opts, src: openSource(r)}, nil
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
	defer catch(&err)
	if r.src != nil {
		r.start()
		r.src = nil
	}
	if r.stream != nil {
		return r.stream.next(), nil
	}
	if len(r.queue) > 0 {
		in, r.queue = r.queue[0], r.queue[1:]
	}
	return in, nil
}

// start decides between streaming and reading whole, and does the latter.
func (r *Reader) start() {
	name := r.opts.Format
	if r.src.peekLine(0) == "" {
		fail(0, 0, "the file is empty")
	}
	if isGraph6Name(name) || name == "" && startsGraph6(r.src) {
		r.stream = &graph6Stream{readLine: r.src.readLine, multi: r.opts.Multi}
		return
	}
	d := &document{opts: r.opts}
	d.parse(r.src.readAll())
	r.queue = d.instances
}

// parse reads a whole input into the document's instances.
func (d *document) parse(raw string) {
	name := d.opts.Format
	if (name == "" || name == "dimacs") && isBinaryDIMACS(raw) {
		readBinaryDIMACS(d, raw)
		return
	}
	d.text = d.decode(raw)
	if strings.TrimSpace(d.text) == "" {
		fail(0, 0, "the file is empty")
	}
	if name != "" {
		parserOf(name)(d)
	} else {
		d.parseDetected()
	}
	if len(d.instances) == 0 {
		fail(0, 0, "the file holds no graph")
	}
}

// parseDetected reads a text in the format that its content shows. If it fits
// none, the format that the file's name suggests has the better error to give.
func (d *document) parseDetected() {
	name, hint := detect(d.text, d.opts.Filename), hintOf(d.opts.Filename)
	if name != "csv" || parserOf(hint) == nil || isTableName(hint) {
		parserOf(name)(d)
		return
	}
	fresh := *d
	if attempt(func() { readTable(d) }) != nil {
		*d = fresh
		parserOf(hint)(d)
	}
}
