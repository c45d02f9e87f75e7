// Package write has the writers of all formats.
package write

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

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
func refuse(cause string, args ...any) { panic(scan.Bailout{Err: fmt.Errorf(cause, args...)}) }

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

// colorCount returns the number of colors that a graph's file must state, or "" for three.
func (w *writer) colorCount() string {
	if w.PaletteSize() == 3 {
		return ""
	}
	return strconv.Itoa(w.PaletteSize())
}

// quoted returns a name as the line formats write it: bare if that is safe.
func quoted(name string) string {
	if !scan.IsBare(name) || name == "or" || name[0] == '\'' || strings.HasSuffix(name, ".") || strings.Contains(name, "..") || scan.Oddity(name) != "" {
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

// Instance writes an instance in the format with a name, and reports false if
// there is no writer for it.
func Instance(to io.Writer, in *problem.Instance, values []string, name string) bool {
	w := &writer{Instance: in, values: values, out: bufio.NewWriter(to)}
	switch name {
	case "csp":
		w.translateToCSP()
		w.csp()
	case "cnf":
		w.translateToSAT()
		w.cnf()
	case "formula":
		w.translateToSAT()
		w.formula()
	default:
		write := w.graphWriter(name)
		if write == nil {
			return false
		}
		if !in.Kind.IsGraph() {
			refuse("%s holds graphs, and this is a %s problem: write csp or cnf", name, in.Kind)
		}
		write()
	}
	if err := w.out.Flush(); err != nil {
		panic(scan.Bailout{Err: err})
	}
	return true
}
