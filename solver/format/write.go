package format

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"tricolor/solver/problem"
)

// Write writes an instance in one of the formats from Writable. The values are
// nil, or a coloring as in problem.Result, which is written where the format can
// hold it; "" leaves an item uncolored.
//
// The formats csp, cnf and formula take any problem, by direct translation. The
// others take graphs alone. If the format cannot hold the instance, Write fails
// before it writes anything.
func Write(w io.Writer, in *problem.Instance, values []string, format string) (err error) {
	defer catch(&err)
	if err := in.Validate(); err != nil {
		return err
	}
	if len(values) > 0 && len(values) != in.Items() {
		return fmt.Errorf("there are %d values for %d things to color", len(values), in.Items())
	}
	out := &writer{Instance: in, values: values, out: bufio.NewWriter(w)}
	switch name := canonicalName(format); name {
	case "csp":
		out.translateToCSP()
		out.csp()
	case "cnf":
		out.translateToSAT()
		out.cnf()
	case "formula":
		out.translateToSAT()
		out.formula()
	default:
		write := out.graphWriter(name)
		if write == nil {
			return fmt.Errorf("cannot write the format %q: choose one of %s", format, strings.Join(Writable(), ", "))
		}
		if !in.Kind.IsGraph() {
			return fmt.Errorf("%s holds graphs, and this is a %s problem: write csp or cnf", name, in.Kind)
		}
		write()
	}
	return out.out.Flush()
}

// writer writes one instance. Errors of the output surface when it is flushed.
type writer struct {
	*problem.Instance
	values  []string
	out     *bufio.Writer
	comment string // what starts a comment line
}

func (w *writer) graphWriter(name string) func() {
	switch name {
	case "dimacs":
		return w.dimacs
	case "graph6":
		return w.graph6
	case "sparse6":
		return w.sparse6
	case "text":
		return w.text
	case "dot":
		return w.dot
	case "graphml":
		return w.graphML
	case "csv":
		return w.csv
	}
	return nil
}

// refuse ends a Write whose format cannot hold the instance.
func refuse(cause string, args ...any) { panic(bailout{fmt.Errorf(cause, args...)}) }

func (w *writer) put(pieces ...string) {
	for _, piece := range pieces {
		_, _ = w.out.WriteString(piece)
	}
}

// line writes words with spaces between them, and ends the line.
func (w *writer) line(words ...string) {
	for i, word := range words {
		if i > 0 {
			w.put(" ")
		}
		w.put(word)
	}
	w.put("\n")
}

// wrapped writes words on lines of moderate length that each start with head.
func (w *writer) wrapped(head string, words []string) {
	const width = 60
	w.put(head)
	length := 0
	for _, word := range words {
		if length > width {
			w.put("\n", head)
			length = 0
		}
		w.put(" ", word)
		length += 1 + len(word)
	}
	w.line()
}

// statesProblem reports whether a graph's problem must be written down, because
// a reader would assume another.
func (w *writer) statesProblem() bool {
	if len(w.Lists) > 0 {
		return w.Kind != problem.List
	}
	return w.Kind != problem.Vertex
}

// quoted returns a name as the line formats write it: bare if that is safe.
func quoted(name string) string {
	unsafe := func(r rune) bool { return !isWordRune(r) && !strings.ContainsRune(".[]'-/", r) }
	if name == "" || strings.ContainsFunc(name, unsafe) || isOneOf(name, "vertices", "variables") ||
		strings.Contains(name, "--") || strings.HasSuffix(name, "-") || name[0] == '[' || name[0] == '/' {
		return strconv.Quote(name)
	}
	return name
}

func quotedAll(names []string) []string {
	all := make([]string, len(names))
	for i, name := range names {
		all[i] = quoted(name)
	}
	return all
}

func formatReal(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
