package format

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/problem"
)

// solutions counts the colorings or satisfying assignments of a small instance.
func solutions(in *problem.Instance) (count int) {
	values := make([]string, in.Items())
	var extend func(item int)
	extend = func(item int) {
		if item == len(values) {
			if in.Check(values) == nil {
				count++
			}
			return
		}
		for _, values[item] = range in.Colors(item) {
			extend(item + 1)
		}
	}
	extend(0)
	return count
}

// degrees returns the degrees of a graph's vertices as digits, in rising order.
func degrees(in *problem.Instance) string {
	digits := bytes.Repeat([]byte{'0'}, len(in.Names))
	for _, e := range in.Edges {
		digits[e[0]]++
		digits[e[1]]++
	}
	slices.Sort(digits)
	return string(digits)
}

// pasted is an input as someone would type or export it. In testdata/pasted each starts
// with a line "== name | outcome + part of a notice". The outcome is the degrees of each
// graph, "solutions N", "ambiguous", or "error: part of the message". Without one,
// it is the paw: a triangle with a tail. Inputs and outcomes are model-written.
type pasted struct{ file, name, text, want, notice string }

func allPasted(t testing.TB) (all []pasted) {
	paths, _ := filepath.Glob("testdata/pasted/*.txt")
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range strings.Split("\n"+string(data), "\n== ")[1:] {
			head, text, _ := strings.Cut(block, "\n")
			name, outcome, _ := strings.Cut(head, " | ")
			want, notice, _ := strings.Cut(outcome, " + ")
			all = append(all, pasted{filepath.Base(path), name, text, cmp.Or(want, "1223"), notice})
		}
	}
	return all
}

func (p pasted) check(text string) (fault string) {
	all, err := readAll(strings.NewReader(text), Options{})
	var outcomes, sketches, notices []string
	for _, in := range all {
		outcome := degrees(in)
		if strings.HasPrefix(p.want, "solutions") || in.Kind != problem.Vertex {
			outcome = fmt.Sprint("solutions ", solutions(in))
		}
		outcomes, sketches, notices = append(outcomes, outcome), append(sketches, sketch(in)), append(notices, in.Warnings...)
	}
	right := err == nil && strings.Join(outcomes, " ") == p.want && strings.Contains(strings.Join(notices, "\n"), p.notice)
	if cause, ok := strings.CutPrefix(p.want, "error"); ok {
		right = err != nil && strings.Contains(err.Error(), strings.TrimPrefix(cause, ": "))
	} else if p.want == "ambiguous" {
		right = len(readingsOf(text)) == 2
	}
	if right {
		return ""
	}
	return fmt.Sprintf("got %q %q, error %v; want %s %s", sketches, notices, err, p.want, p.notice)
}

func readingsOf(text string) []Reading {
	reader, err := NewReader(strings.NewReader(text), Options{})
	if err != nil {
		return nil
	}
	_, _ = reader.Next()
	return reader.Readings()
}

func TestPastedInputs(t *testing.T) {
	all := allPasted(t)
	if len(all) < 300 {
		t.Fatalf("found only %d inputs", len(all))
	}
	for _, p := range all {
		for _, text := range []string{p.text, p.text + "\n", "\ufeff\r\n" + strings.ReplaceAll(p.text, "\n", " \r\n") + "\r\n\r\n"} {
			if fault := p.check(text); fault != "" {
				t.Errorf("%s: %.70q\n\t%s", p.name, text, fault)
				break
			}
		}
	}
}

// An ambiguous text's error names each reading, and each of those formats then reads
// it as another graph.
func TestReadingsAreNamedAndWork(t *testing.T) {
	for _, p := range allPasted(t) {
		if p.want != "ambiguous" {
			continue
		}
		_, err := readAll(strings.NewReader(p.text), Options{})
		if _, typed := errors.AsType[*Error](err); !typed {
			t.Fatalf("%s: got %v", p.name, err)
		}
		seen := map[string]bool{}
		for _, reading := range readingsOf(p.text) {
			graph := sketch(readOne(t, p.text, Options{Format: reading.Format}))
			if seen[graph] || reading.Description == "" || !strings.Contains(err.Error(), "--format "+reading.Format+" reads it as "+reading.Description) {
				t.Errorf("%s: %v gives %s after the error %v", p.name, reading, graph, err)
			}
			seen[graph] = true
		}
	}
}

func TestFileNameSettlesAmbiguity(t *testing.T) {
	checkSamples(t, []sample{
		{text: "a b c\na b d\nb c d", want: "error: two ways", opts: Options{Filename: "g.txt"}},
		{text: "a b c\na b d\nb c d", want: "a,b,c | a-b b-c", notices: "dropped + repeated", opts: Options{Filename: "g.edgelist"}},
	})
}

func TestWordsThatAreSplitIntoEdgesGetANotice(t *testing.T) {
	checkSamples(t, []sample{
		{text: "[NT SA]", want: "N,T,S,A | N-T S-A", notices: "was read as the edge N–T"},
		{text: "E = {ab, bc}", want: "a,b,c | a-b b-c"},
	})
}
