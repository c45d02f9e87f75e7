package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"

	"tricolor/solver/cmd/tricolor/internal/tiny"
	"tricolor/solver/format"
	"tricolor/solver/problem"
)

const (
	// shareSize is how much of the input a worker takes at once, at most. Lines that
	// need the solver are taken a few at a time, so that all cores have work.
	shareSize, slowShareSize = 32 << 10, 256
	longestLine              = 256 << 20
)

// filter passes on the lines of graph6 or sparse6 whose graphs have one status.
type filter struct {
	*supervisor
	out    *sequencer
	wanted problem.Status

	reading sync.Mutex // guards the rest
	input   input
	text    io.Reader
	unread  []byte // read from text, and not yet taken
	shares  int
	lines   int // in those shares
	err     error
}

func (f *filter) run(ctx context.Context) error {
	source, err := f.input.source()
	if err == nil {
		f.text, err = format.Unpack(source)
	}
	if f.input.opened != nil {
		defer func() { _ = f.input.opened.Close() }() // it is only read
	}
	if err != nil {
		return fileError(f.name(), err)
	}
	var group sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() { f.work(ctx) })
	}
	group.Wait()
	tally, err := f.out.close()
	if err == nil && tally[problem.Unknown] > 0 {
		return errUndecided
	}
	return err
}

func (f *filter) work(ctx context.Context) {
	for size := slowShareSize; f.out.waitForRoom(); {
		share, index, firstLine := f.take(size)
		if share == nil {
			return
		}
		a, slow := f.decideAll(ctx, share, firstLine)
		f.out.put(index, a)
		if size = shareSize; slow {
			size = slowShareSize
		}
	}
}

// take returns the next whole lines, about size bytes of them, with their index and the
// number of the first. It waits for no more than one line, and returns nil at the end.
func (f *filter) take(size int) (share []byte, index, firstLine int) {
	f.reading.Lock()
	defer f.reading.Unlock()
	for searched := 0; f.err == nil && bytes.IndexByte(f.unread[searched:], '\n') < 0; {
		if searched = len(f.unread); searched > longestLine {
			f.err = fmt.Errorf("line %d is too long: the limit is %d MiB", f.lines+1, longestLine>>20)
			break
		}
		f.unread = slices.Grow(f.unread, shareSize)
		var n int
		n, f.err = f.text.Read(f.unread[searched:cap(f.unread)])
		f.unread = f.unread[:searched+n]
	}
	end := bytes.LastIndexByte(f.unread[:min(size, len(f.unread))], '\n') + 1
	if end == 0 {
		end = bytes.IndexByte(f.unread, '\n') + 1
	}
	if end == 0 && errors.Is(f.err, io.EOF) {
		end = len(f.unread)
	} else if end == 0 {
		f.out.put(f.shares, answer{err: fileError(f.name(), f.err)})
		f.err, f.unread = io.EOF, nil
	}
	if end == 0 {
		return nil, 0, 0
	}
	share, f.unread = f.unread[:end:end], f.unread[end:]
	index, firstLine = f.shares, f.lines+1
	f.shares, f.lines = f.shares+1, f.lines+bytes.Count(share, []byte{'\n'})
	return share, index, firstLine
}

// decideAll returns the lines of a share that are wanted, and whether any needed the solver.
func (f *filter) decideAll(ctx context.Context, share []byte, number int) (a answer, slow bool) {
	quick := (f.kind == "" || f.kind == problem.Vertex) && (f.colors == 0 || f.colors == 3) &&
		(f.solving.Engine == "" || f.solving.Engine == problem.Auto)
	var decided int64
	for line := range bytes.Lines(share) {
		if (slow || decided == 0) && ctx.Err() != nil {
			a.err = abandoned(ctx)
			break
		}
		graph, status := graphIn(line), problem.Unknown
		if quick {
			status = tiny.Decide(graph)
		}
		if status != problem.Unknown {
			decided++
		} else if len(graph) > 0 {
			if status, a.err = f.decide(ctx, graph, number); a.err != nil {
				break
			}
			if slow = true; status == problem.Unknown {
				a.status, a.notices = status, a.notices+fmt.Sprintf("tricolor: %s: line %d: unknown: %s\n", f.name(), number, graph)
			}
		}
		if number++; status == f.wanted {
			a.text = append(append(a.text, graph...), '\n')
		}
	}
	f.finished.Add(decided)
	return a, slow
}

// graphIn returns a line without its end, and without a header such as >>graph6<<. A comment has no graph.
func graphIn(line []byte) []byte {
	line = bytes.TrimSpace(line)
	if len(line) == 0 || line[0] != '>' && line[0] != '#' {
		return line
	}
	for _, header := range [...]string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"} {
		line = bytes.TrimPrefix(line, []byte(header))
	}
	if bytes.HasPrefix(line, []byte("# ")) {
		return nil
	}
	return line
}

// decide reads and solves the graph on one line.
func (f *filter) decide(ctx context.Context, graph []byte, number int) (problem.Status, error) {
	if graph[0] == ';' {
		return "", fmt.Errorf("%s: line %d: a line of incremental sparse6 means nothing without the lines above it: convert the file to sparse6", f.name(), number)
	}
	var in *problem.Instance
	reader, err := format.NewReader(bytes.NewReader(graph), format.Options{Format: "graph6", Multi: f.input.reading.Multi})
	if err == nil {
		in, err = reader.Next()
	}
	if fault, ok := errors.AsType[*format.Error](err); ok {
		fault.Line, fault.Cause = number, fault.Cause+" (--only reads graph6 and sparse6)"
	}
	if err == nil {
		in, err = f.ask(in)
	}
	if err != nil {
		return "", fileError(f.name(), err)
	}
	result, err := f.solveOne(ctx, in)
	if err != nil {
		return "", err
	}
	return result.Status, nil
}
