package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

func convert(ctx context.Context, args []string, c console) error {
	j := newJob(c, false)
	if err := j.parseJob(args); err != nil {
		return err
	}
	if j.to == "" {
		return misuse("choose a format with --to, or name an output file such as graph.col")
	}
	if err := format.Write(io.Discard, &problem.Instance{Kind: problem.Vertex}, nil, j.to); err != nil {
		return usageError{err}
	}
	return j.produce(ctx, func(ctx context.Context, w io.Writer) error {
		buffered := bufio.NewWriter(w)
		return errors.Join(j.convertAll(ctx, buffered), buffered.Flush())
	})
}

// isBare reports whether the output format holds nothing but numbered vertices and edges.
func (j *job) isBare() bool { return slices.Contains([]string{"graph6", "g6", "sparse6", "s6"}, j.to) }

func (j *job) holdsMany() bool {
	return j.isBare() || slices.Contains([]string{"dot", "gv", "graphviz"}, j.to)
}

func (j *job) convertAll(ctx context.Context, w io.Writer) error {
	if j.index > 0 || !j.holdsMany() {
		in, err := j.single()
		if err != nil {
			return err
		}
		return j.convertOne(ctx, w, in, max(j.index-1, 0))
	}
	for index := 0; ; index++ {
		in, err := j.input.next()
		if in == nil {
			return err
		}
		if ctx.Err() != nil && index > 0 {
			return abandoned(ctx)
		}
		if err := j.convertOne(ctx, w, in, index); err != nil {
			return err
		}
	}
}

// single returns the instance that --index chose, or else the only one.
func (j *job) single() (*problem.Instance, error) {
	in, err := j.input.skipTo(max(j.index, 1))
	if err != nil || j.index > 0 {
		return in, err
	}
	if second, err := j.input.next(); second == nil {
		return in, err
	}
	return nil, fmt.Errorf("%s: the file holds several instances, and %s takes one: choose it with --index", j.name(), j.to)
}

func (j *job) convertOne(ctx context.Context, w io.Writer, in *problem.Instance, index int) error {
	in, values, err := j.prepare(ctx, in, index)
	if err != nil {
		return err
	}
	if err := format.Write(w, in, values, j.to); err != nil {
		return fileError(instanceName(j.name(), index), err)
	}
	if j.isBare() && !j.toldBare && (values != nil || len(in.Positions) > 0 || in.PaletteSize() != 3 || !countsFromZero(in.Names)) {
		j.toldBare = true
		j.console.say("note: %s holds no names, positions or colors: the vertices are numbered from 0", j.to)
	}
	return nil
}

func countsFromZero(names []string) bool {
	for i, name := range names {
		if name != strconv.Itoa(i) {
			return false
		}
	}
	return true
}
