package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"tricolor/solver"
	"tricolor/solver/format"
	"tricolor/solver/problem"
)

// usageError is a fault in the command line.
type usageError struct{ error }

func misuse(cause string, args ...any) error { return usageError{fmt.Errorf(cause, args...)} }

// settings are the flags that all commands share.
type settings struct {
	*flag.FlagSet
	file    string
	kind    problem.Kind // "" for the file's own
	colors  int          // 0 for the file's own
	fewest  bool         // --colors min
	reading format.Options
	solving solver.Options
	timeout time.Duration
}

func newSettings() *settings {
	s := &settings{FlagSet: flag.NewFlagSet("", flag.ContinueOnError)}
	s.SetOutput(io.Discard)
	s.Usage = func() {}
	s.Func("problem", "", oneOf(&s.kind, problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT))
	s.Func("engine", "", oneOf(&s.solving.Engine, problem.Auto, problem.Lookahead, problem.Learn, problem.Paper, problem.Direct, problem.Warmup, problem.Random))
	s.Func("colors", "", s.setColors)
	s.Func("timeout", "", s.setTimeout)
	s.StringVar(&s.reading.Format, "format", "", "")
	s.BoolVar(&s.reading.Multi, "multi", false, "")
	s.BoolVar(&s.solving.DropLoops, "drop-loops", false, "")
	s.Func("seed", "", func(text string) (err error) {
		if s.solving.Seed, err = strconv.ParseUint(text, 10, 64); err != nil {
			return errors.New("give a whole number that is not negative")
		}
		return nil
	})
	return s
}

// oneOf sets a flag that takes one of a few words.
func oneOf[T ~string](value *T, choices ...T) func(string) error {
	return func(text string) error {
		if *value = T(strings.ToLower(text)); slices.Contains(choices, *value) {
			return nil
		}
		words := make([]string, len(choices))
		for i, choice := range choices {
			words[i] = string(choice)
		}
		return fmt.Errorf("choose one of %s", strings.Join(words, ", "))
	}
}

// between sets a flag that takes a whole number.
func between(value *int, least, most int) func(string) error {
	return func(text string) (err error) {
		if *value, err = strconv.Atoi(text); err != nil || *value < least || *value > most {
			return fmt.Errorf("give a whole number from %d to %d", least, most)
		}
		return nil
	}
}

// setColors takes a number of colors, or "min".
func (s *settings) setColors(text string) error {
	s.colors, s.fewest = 0, strings.EqualFold(text, "min")
	if !s.fewest && between(&s.colors, 1, problem.MostColors)(text) != nil {
		return fmt.Errorf("give a whole number from 1 to %d, or min", problem.MostColors)
	}
	s.reading.Colors = max(s.colors, 3) // a pin to a color that is then taken away gets a notice, not an error
	return nil
}

// setTimeout takes a duration, or a bare number of seconds. Zero is no limit.
func (s *settings) setTimeout(text string) (err error) {
	if s.timeout, err = time.ParseDuration(text); err != nil && strings.Trim(text, "0123456789.") == "" {
		s.timeout, err = time.ParseDuration(text + "s")
	}
	if err != nil || s.timeout < 0 {
		return errors.New("give a time such as 10s, 500ms or 2m")
	}
	return nil
}

// parse reads flags wherever they stand, takes the input file, and returns the
// operands after it, of which there may be so many.
func (s *settings) parse(args []string, extra int) (operands []string, err error) {
	for len(args) > 0 {
		if err := s.Parse(args); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			// Package flag names flags with one dash, and the help has two.
			return nil, misuse("%s", strings.NewReplacer("flag provided but not defined: -", "unknown flag --",
				"flag needs an argument: -", "a value must follow --", " for flag -", " for --").Replace(err.Error()))
		}
		rest := s.Args()
		if used := len(args) - len(rest); len(rest) == 0 || used > 0 && args[used-1] == "--" {
			operands = append(operands, rest...)
			break
		}
		operands, args = append(operands, rest[0]), rest[1:]
	}
	if len(operands) == 0 {
		return nil, misuse("name a file, or - for standard input")
	}
	if len(operands) > 1+extra {
		return nil, misuse("unexpected argument %q: one file is read at a time", operands[1+extra])
	}
	if s.fewest && s.kind != "" && !s.kind.IsGraph() {
		return nil, misuse("--colors min is about a graph, and does not go with --problem %s", s.kind)
	}
	s.file = operands[0]
	return operands[1:], nil
}
