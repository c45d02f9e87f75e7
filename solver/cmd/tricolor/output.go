package main

import (
	"compress/gzip"
	"context"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"tricolor/solver"
	"tricolor/solver/problem"
)

// job is a command that makes a file from the input: convert or render.
type job struct {
	*supervisor
	input     input
	path      string // of the output; "" for standard output
	to        string
	index     int // 0 for no choice
	solves    bool
	asGraph   bool // a formula is to be reduced to a graph
	undecided bool
	toldBare  bool // the notice about graph6 was given
}

func newJob(c console, solves bool) *job {
	s := newSettings()
	j := &job{supervisor: newSupervisor(s, c), input: input{settings: s, stdin: c.stdin}}
	s.StringVar(&j.path, "o", "", "")
	s.StringVar(&j.path, "output", "", "")
	s.StringVar(&j.to, "to", "", "")
	s.BoolVar(&j.solves, "solve", solves, "")
	s.BoolVar(&j.asGraph, "as-graph", false, "")
	s.Func("index", "", between(&j.index, 1, math.MaxInt32))
	return j
}

func (j *job) parseJob(args []string) error {
	operands, err := j.parse(args, 1)
	if err != nil {
		return err
	}
	if len(operands) > 0 {
		if j.path != "" {
			return misuse("the output is named twice: %q and %q", j.path, operands[0])
		}
		j.path = operands[0]
	}
	if j.asGraph && (j.colors > 0 || j.fewest) {
		return misuse("--as-graph makes a graph for three colors, and does not go with --colors")
	}
	if j.path == "-" {
		j.path = ""
	}
	if j.to == "" {
		j.to = strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(j.path, ".gz")), ".")
	}
	j.to = strings.ToLower(j.to)
	return nil
}

// prepare passes on an instance's notices and returns it as it is to be written,
// with its coloring if that was asked for and found.
func (j *job) prepare(ctx context.Context, in *problem.Instance, index int) (*problem.Instance, []string, error) {
	name := instanceName(j.name(), index)
	if j.solving.DropLoops {
		in = in.WithoutLoops()
	}
	if j.asGraph {
		graph, err := solver.ToGraph(in)
		if err != nil {
			return nil, nil, fileError(name, err)
		}
		graph.Warnings, in = in.Warnings, graph
	}
	if !j.solves && !j.fewest {
		_, _ = io.WriteString(j.console.stderr, notices(name, in.Warnings))
		return in, nil, nil
	}
	result, err := j.solveOne(ctx, in)
	if err != nil {
		return nil, nil, err
	}
	if errors.Is(context.Cause(ctx), errInterrupted) {
		return nil, nil, abandoned(ctx)
	}
	_, _ = io.WriteString(j.console.stderr, notices(name, result.Warnings))
	j.undecided = j.undecided || result.Status == problem.Unknown
	if result.Bounds != nil {
		j.console.say("%s: %s", name, j.verdict(in, result))
		fewest := *in
		fewest.ColorCount, fewest.Pins, fewest.EdgePins = result.Bounds.Upper, nil, nil // the search ignored the pins
		in = &fewest
	} else if result.Status != problem.Solved {
		j.console.say("%s: %s, so it is written without colors", name, j.verdict(in, result))
	}
	if !j.solves {
		return in, nil, nil
	}
	return in, result.Values, nil
}

// produce runs write under supervision. A file appears only when it is complete,
// so a failure leaves what was there, and the output may be the input.
func (j *job) produce(ctx context.Context, write func(context.Context, io.Writer) error) error {
	supervised := func(w io.Writer) error {
		return j.supervise(ctx, func(ctx context.Context) error { return write(ctx, w) })
	}
	var err error
	if j.path == "" {
		err = supervised(j.console.stdout)
	} else {
		j.drafting = true
		err = writeFile(j.path, supervised)
	}
	if err == nil && j.undecided {
		return errUndecided
	}
	return err
}

// writeFile makes a file that appears only when it is complete, packed if its name ends in .gz.
func writeFile(path string, write func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(target); err == nil {
		target = resolved
	}
	draft, flags, mode := target+"."+strconv.Itoa(os.Getpid())+".tmp", os.O_CREATE|os.O_EXCL, os.FileMode(0o666)
	if info, err := os.Stat(target); err == nil && info.Mode().IsRegular() {
		mode = info.Mode().Perm()
	} else if err == nil { // a device or a pipe cannot be replaced
		draft, flags = target, 0
	}
	file, err := os.OpenFile(draft, os.O_WRONLY|flags, mode)
	if err != nil {
		return fileError(path, err)
	}
	if !strings.HasSuffix(path, ".gz") {
		err = write(file)
	} else {
		packed := gzip.NewWriter(file)
		if err = write(packed); err == nil { // otherwise work that was left behind may still be writing
			err = packed.Close()
		}
	}
	if err = errors.Join(err, file.Close()); draft == target {
		return err
	}
	if err == nil {
		err = os.Rename(draft, target)
	}
	if err != nil {
		_ = os.Remove(draft) // the first error is the one to report
	}
	return err
}
