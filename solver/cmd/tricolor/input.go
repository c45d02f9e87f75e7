package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

// input yields the instances of the file, each with the question that was asked.
// It opens the file at the first call, which may wait on a pipe.
type input struct {
	*settings
	stdin  io.Reader
	opened *os.File
	reader *format.Reader
}

// name is how messages call the input.
func (s *settings) name() string {
	if s.file == "-" {
		return "stdin"
	}
	return s.file
}

// source opens the file, or returns standard input.
func (in *input) source() (r io.Reader, err error) {
	if in.file == "-" {
		return in.stdin, nil
	}
	in.opened, err = os.Open(in.file)
	return in.opened, err
}

func (in *input) open() error {
	source, err := in.source()
	if err != nil {
		return err
	}
	opts := in.reading
	if in.file != "-" {
		opts.Filename = in.file
	}
	in.reader, err = format.NewReader(source, opts)
	return err
}

// next returns the next instance, or nil at the end.
func (in *input) next() (instance *problem.Instance, err error) {
	if in.reader == nil {
		err = in.open()
	}
	if err == nil {
		instance, err = in.reader.Next()
	}
	if err == nil {
		instance, err = in.ask(instance)
	}
	if err == nil {
		return instance, nil
	}
	if in.opened != nil {
		_ = in.opened.Close() // it was only read
	}
	if errors.Is(err, io.EOF) {
		return nil, nil
	}
	return nil, fileError(in.name(), err)
}

// ask returns an instance with the question of --problem and the number of --colors.
func (s *settings) ask(in *problem.Instance) (_ *problem.Instance, err error) {
	if s.kind.IsGraph() {
		in, err = in.As(s.kind)
	}
	if err == nil && s.colors > 0 {
		in, err = in.WithColors(s.colors)
	}
	if err == nil && s.kind != "" {
		in, err = in.As(s.kind)
	}
	return in, err
}

// skipTo returns the instance at an index, counted from 1.
func (in *input) skipTo(index int) (instance *problem.Instance, err error) {
	for i := range index {
		if instance, err = in.next(); err != nil {
			return nil, err
		} else if instance == nil {
			return nil, fmt.Errorf("%s: there is no instance %d: the last is %d", in.name(), index, i)
		}
	}
	return instance, nil
}

// fileError names the file once, in front of the cause.
func fileError(name string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
