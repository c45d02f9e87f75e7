package format

import (
	"bytes"
	"compress/gzip"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
)

func allSamples() []sample {
	return slices.Concat(samplesOfDIMACS, samplesOfCNF, samplesOfGraph6, samplesOfCSP, samplesOfText, samplesOfFormula, samplesOfDOT,
		samplesOfGraphML, samplesOfGML, samplesOfPajek, samplesOfMatrixMarket, samplesOfJSON, samplesOfEdgeList,
		samplesOfAdjacencyList, samplesOfMatrix, samplesOfXCSP)
}

func packed(text string) string {
	var b bytes.Buffer
	w, _ := gzip.NewWriterLevel(&b, gzip.NoCompression)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return b.String()
}

func wide(text string, low int) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		var pair [2]byte
		pair[low], pair[1-low] = byte(unit), byte(unit>>8)
		b = append(b, pair[:]...)
	}
	return string(b)
}

// However a sample is saved, it gives the same instance, notices and places of errors.
func TestWaysOfSaving(t *testing.T) {
	for name, save := range map[string]func(string) string{
		"mark":      func(s string) string { return "\ufeff" + s },
		"CRLF":      func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"CR":        func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"UTF-16LE":  func(s string) string { return wide("\ufeff"+s, 0) },
		"UTF-16BE":  func(s string) string { return wide("\ufeff"+s, 1) },
		"gzip":      packed,
		"all three": func(s string) string { return packed(wide("\ufeff"+strings.ReplaceAll(s, "\n", "\r\n"), 0)) },
	} {
		for _, s := range allSamples() {
			if !utf8.ValidString(s.text) {
				continue
			}
			if fault := s.check(save(s.text)); fault != "" {
				t.Errorf("%s: %q\n\t%s", name, s.text, fault)
			}
		}
	}
}

func TestEncodingsAndPacking(t *testing.T) {
	whole := packed("a b\nb c\n")
	checkSamples(t, []sample{
		{text: "Ren\xe9 \x80\n\x80 \x81", want: "René,€,\u0081 | René-€ €-\u0081", notices: "Windows-1252"},
		{text: "é b\nb \xe9", want: "é,b | é-b", notices: "first on line 2 + repeated"},
		{text: "\x84Gro\xdf\x93 b", want: "„Groß“,b | „Groß“-b", notices: "not UTF-8"},
		{text: wide("a b", 0), want: "a,b | a-b"},
		{text: "\xff\xfe\x00\x00@\x00\x00\x00", want: "0 |"},
		{text: "a b\n\ufeffb c\n\x1a", want: "a,b,c | a-b b-c"},
		{text: "```dot\ngraph { a }\n```\n", want: "a |"},
		{text: packed("A_\n") + packed("@\n"), want: "0,1 | 0-1 // 0 |"},
		{text: packed(whole), want: "a,b,c | a-b b-c"},
		{text: packed(packed(packed(whole))), want: "error: more than 3 times"},
		{text: whole[:len(whole)-9], want: "error: cut short"},
		{text: strings.Replace(whole, "b c", "b d", 1), want: "error: damaged"},
		{text: "PK\x03\x04", want: "error: zip"},
		{text: "a b\nc\x01 d", want: "error: line 2, column 2: this is not a text file"},
	})
}

func TestGraph6IsPassedOnBeforeTheInputEnds(t *testing.T) {
	reader, err := NewReader(io.MultiReader(iotest.OneByteReader(strings.NewReader("I?h]@eOWG\n")), iotest.ErrReader(io.ErrClosedPipe)), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if in, err := reader.Next(); err != nil || len(in.Edges) != 15 {
		t.Fatalf("got %v, %v", in, err)
	}
	if _, err := reader.Next(); err == nil || err.Error() != io.ErrClosedPipe.Error() {
		t.Fatalf("got %v, want the reader's error", err)
	}
}

func TestUnknownFormat(t *testing.T) {
	if _, err := NewReader(strings.NewReader("a b"), Options{Format: "nope"}); err == nil || !strings.Contains(err.Error(), "graphml") {
		t.Fatalf("got %v, want a list of the formats", err)
	}
	for _, name := range Readable() {
		if lookUp(name).name != name {
			t.Errorf("%s has no parser", name)
		}
	}
}

// A short input that asks for too much is refused before the memory is taken.
func TestLimits(t *testing.T) {
	many := strings.Join(build.Numerals(5000, 0), " ")
	xcsp := func(variables string) string { return "<instance><variables>" + variables + "</variables></instance>" }
	for _, s := range []sample{
		{text: "p edge 2000000000 1", want: "error: line 1: too many vertices"},
		{text: "p edge 99999999999999999999 1", want: "error: too many vertices"},
		{text: "p edge 2 2000000000\ne 1 2", want: "1,2 | 1-2", notices: "declares"},
		{text: "p cnf 2000000000 1", want: "error: too many vertices"},
		{text: ":~~~~~~~~", want: "error: too many vertices"},
		{text: "~}~~", want: "error: cut short"},
		{text: "*Vertices 2000000000", want: "error: too many vertices"},
		{text: "%%MatrixMarket matrix coordinate real general\n2000000000 2000000000 1", want: "error: too many vertices"},
		{text: "2000000000 1\n1 2 3", want: "error: too many vertices"},
		{text: `{"vertices":2000000000,"edges":[]}`, want: "error: too many vertices"},
		{text: xcsp(`<array id="x" size="[99999][99999][99999]">0</array>`), want: "error: too many variables"},
		{text: xcsp(`<var id="x">0..2000000000</var>`), want: "error: too many values"},
		{text: "graph { {" + many + "} -- {" + many + "} }", want: "error: too many edges"},
		{text: "graph " + strings.Repeat("{", 5000), want: "error: nested too deeply"},
		{text: "graph [" + strings.Repeat(" a [", 5000), want: "error: nested too deeply"},
		{text: "<graphml>" + strings.Repeat("<a>", 5000), want: "error: nested too deeply"},
		{text: strings.Repeat(`{"a":`, 2000) + "1" + strings.Repeat("}", 2000), want: "error: nested too deeply"},
		{text: strings.Repeat("(", 5000) + "a | b", want: "error: nested too deeply"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		fault := s.check(s.text)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; fault != "" || used > 1<<17+200*uint64(len(s.text)) {
			t.Errorf("%.60q: used %d bytes; %s", s.text, used, fault)
		}
	}
	checkSamples(t, []sample{{text: strings.Repeat("(a & b) | ", 40) + "c", want: "error: grows too large"}})
}
