package format

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"tricolor/solver/problem"
)

func readAll(r io.Reader, opts Options) (all []*problem.Instance, err error) {
	reader, err := NewReader(r, opts)
	for err == nil {
		var in *problem.Instance
		if in, err = reader.Next(); err == nil {
			all = append(all, in)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return all, err
}

func readOne(t testing.TB, text string, opts Options) *problem.Instance {
	t.Helper()
	all, err := readAll(strings.NewReader(text), opts)
	if err != nil || len(all) != 1 {
		t.Fatalf("read %d instances, error %v, from\n%s", len(all), err, text)
	}
	return all[0]
}

// sketch writes an instance on one line: "a,b,c | a-b b-c", with lists and pins
// after the names, and clauses or constraints in place of the edges.
func sketch(in *problem.Instance) string {
	var names, links []string
	for v, name := range in.Names {
		if len(in.Lists) > 0 {
			name += "(" + strings.Join(in.Lists[v], " ") + ")"
		}
		if pin, ok := in.Pins[v]; ok {
			name += "=" + pin
		}
		if len(in.Positions) > 0 {
			name += fmt.Sprintf("@%v:%v", in.Positions[v].X, in.Positions[v].Y)
		}
		names = append(names, name)
	}
	for i, e := range in.Edges {
		links = append(links, strings.TrimSuffix(in.Names[e[0]]+"-"+in.Names[e[1]]+"="+in.EdgePins[i], "="))
	}
	for _, clause := range in.Clauses {
		links = append(links, fmt.Sprint(clause))
	}
	for _, constraint := range in.Constraints {
		var terms []string
		for _, c := range constraint {
			terms = append(terms, in.Names[c.Var]+"="+in.Colors(c.Var)[c.Color])
		}
		links = append(links, "!"+strings.Join(terms, "&"))
	}
	if in.ColorCount != 0 {
		links = append(links, fmt.Sprintf("(%d colors)", in.ColorCount))
	}
	return strings.TrimSpace(strings.Join(names, ",") + " | " + strings.Join(links, " "))
}

// sample is an input and what must come of it.
type sample struct {
	text string
	// want is the sketches of the instances, joined by " // ", or else "error: " and
	// part of the message.
	want string
	// notices has part of each notice, joined by " + ". No other may be given.
	notices string
	opts    Options
}

func checkSamples(t *testing.T, samples []sample) {
	t.Helper()
	for _, s := range samples {
		if fault := s.check(s.text); fault != "" {
			t.Errorf("%q\n\t%s", s.text, fault)
		}
	}
}

func (s sample) check(text string) (fault string) {
	all, err := readAll(strings.NewReader(text), s.opts)
	var sketches, warnings []string
	for _, in := range all {
		if err := in.Validate(); err != nil {
			return err.Error()
		}
		sketches, warnings = append(sketches, sketch(in)), append(warnings, in.Warnings...)
	}
	got := strings.Join(sketches, " // ")
	if cause, ok := strings.CutPrefix(s.want, "error: "); ok {
		if _, typed := errors.AsType[*Error](err); !typed || !strings.Contains(err.Error(), cause) {
			return fmt.Sprintf("got %s %q, error %v; want the error %s", got, warnings, err, cause)
		}
		return ""
	}
	if err != nil || got != s.want {
		return fmt.Sprintf("got %s %q, error %v; want %s", got, warnings, err, s.want)
	}
	parts := strings.FieldsFunc(strings.ReplaceAll(s.notices, " + ", "\n"), func(r rune) bool { return r == '\n' })
	matched := len(parts) == len(warnings)
	for i := 0; matched && i < len(parts); i++ {
		matched = strings.Contains(warnings[i], parts[i])
	}
	if !matched {
		return fmt.Sprintf("got the notices %q, want %q", warnings, parts)
	}
	return ""
}
