// Package source keeps the text that a CSP was written as, while the CSP is edited
// as a drawing. It knows the text only through the reader and the writer.
package source

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

const (
	// maxBytes bounds a text that is kept, and maxLines one that is made from it.
	maxBytes = 256 << 10
	maxLines = 50_000

	annotation = "# tricolor/"
	pinLine    = annotation + "1 pin "
)

// Of returns the Source of an instance that was read from a file. It is "" unless the
// file is a csp text that says the same in other words than the writer would.
func Of(in *problem.Instance, file []byte) string {
	if in.Kind != problem.CSP || len(file) > maxBytes || !utf8.Valid(file) || bytes.ContainsRune(file, 0) {
		return ""
	}
	text := strings.NewReplacer("\ufeff", "", "\r\n", "\n", "\r", "\n").Replace(string(file))
	text = strings.Join(slices.DeleteFunc(strings.SplitAfter(text, "\n"), func(line string) bool {
		return strings.HasPrefix(line, annotation) && !strings.HasPrefix(line, pinLine) // the drawing has the rest
	}), "")
	if plain, err := write(in); err != nil || strings.TrimSpace(plain) == strings.TrimSpace(text) || !says(text, in) {
		return ""
	}
	return text
}

// Text returns a CSP as text. That is its Source while that is true of it. After an edit,
// each line that is still true stays, each other becomes a comment, and what is then
// missing is written out.
func Text(in *problem.Instance) (string, error) {
	text := in.Source
	if !says(text, in) {
		if text = mend(in); !says(text, in) {
			var err error
			if text, err = write(in); err != nil {
				return "", err
			}
		}
	}
	if strings.Count(text, "\n") > maxLines {
		return "", errors.New("this drawing is too large to edit as text; export it instead")
	}
	return text, nil
}

// read returns nil for a text with a mistake.
func read(text string) *problem.Instance {
	reader, err := format.NewReader(strings.NewReader(text), format.Options{Format: "csp"})
	if err != nil {
		return nil
	}
	in, _ := reader.Next()
	return in
}

func write(in *problem.Instance) (string, error) {
	bare := *in
	bare.Title, bare.Positions = "", nil
	var out strings.Builder
	err := format.Write(&out, &bare, nil, "csp")
	return out.String(), err
}

// says reports whether a text is an instance, in whatever order.
func says(text string, in *problem.Instance) bool {
	told := read(text)
	return told != nil && maps.Equal(factsOf(told), factsOf(in))
}

// fact is a variable with its colors, a constraint or a pin, by name.
type fact string

const apart = "\x00"

func variableFact(in *problem.Instance, v int) fact {
	return fact("var" + apart + in.Names[v] + apart + strings.Join(in.Colors(v), apart))
}

func choiceOf(in *problem.Instance, v int, color string) string {
	return apart + in.Names[v] + apart + color
}

func pinFact(in *problem.Instance, v int) fact { return fact("pin" + choiceOf(in, v, in.Pins[v])) }

func constraintFact(in *problem.Instance, constraint []problem.Choice) fact {
	choices := make([]string, len(constraint))
	for i, c := range constraint {
		choices[i] = choiceOf(in, c.Var, in.Colors(c.Var)[c.Color])
	}
	slices.Sort(choices)
	return fact("not" + strings.Join(choices, ""))
}

func factsOf(in *problem.Instance) map[fact]bool {
	facts := map[fact]bool{}
	for v := range in.Names {
		facts[variableFact(in, v)] = true
	}
	for v := range in.Pins {
		facts[pinFact(in, v)] = true
	}
	for _, constraint := range in.Constraints {
		facts[constraintFact(in, constraint)] = true
	}
	return facts
}
