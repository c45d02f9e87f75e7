package format

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/problem"
)

// fuzzParser checks that any input gives an *Error or valid instances, and that
// those survive being written and read again.
func fuzzParser(f *testing.F, format string, seeds ...[]sample) {
	for _, s := range slices.Concat(seeds...) {
		f.Add(s.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		all, err := readAll(strings.NewReader(text), Options{Format: format})
		if _, typed := errors.AsType[*Error](err); err != nil && !typed || err == nil && len(all) == 0 {
			t.Fatalf("%d instances and the error %v", len(all), err)
		}
		for _, in := range all {
			const small = 1000
			if len(in.Names)+len(in.Edges)+len(in.Constraints)+len(in.Clauses) > small {
				continue
			}
			if err := in.Validate(); err != nil {
				t.Fatal(err)
			}
			checkRoundTrip(t, in)
		}
	})
}

func checkRoundTrip(t *testing.T, in *problem.Instance) {
	formats := []string{"dimacs", "dot", "graphml", "csv"}
	switch in.Kind {
	case problem.CSP:
		formats = []string{"csp"}
	case problem.SAT:
		formats = []string{"cnf", "formula"}
	case problem.Vertex:
		formats = append(formats, "text")
	}
	for _, format := range formats {
		var b bytes.Buffer
		if err := Write(&b, in, nil, format); err != nil {
			if !strings.Contains(err.Error(), "cannot hold") {
				t.Fatal(err)
			}
			continue
		}
		got := readOne(t, b.String(), Options{})
		if !slices.Equal(unordered(got), unordered(in)) || format != "csv" && sketch(got) != sketch(in) {
			t.Fatalf("%s:\n%s\n got %q\nwant %q", format, &b, sketch(got), sketch(in))
		}
	}
}

func FuzzDetection(f *testing.F)     { fuzzParser(f, "", allSamples()) }
func FuzzDIMACS(f *testing.F)        { fuzzParser(f, "dimacs", samplesOfDIMACS) }
func FuzzCNF(f *testing.F)           { fuzzParser(f, "cnf", samplesOfCNF) }
func FuzzGraph6(f *testing.F)        { fuzzParser(f, "graph6", samplesOfGraph6) }
func FuzzCSP(f *testing.F)           { fuzzParser(f, "csp", samplesOfCSP) }
func FuzzText(f *testing.F)          { fuzzParser(f, "text", samplesOfText) }
func FuzzFormula(f *testing.F)       { fuzzParser(f, "formula", samplesOfFormula) }
func FuzzDOT(f *testing.F)           { fuzzParser(f, "dot", samplesOfDOT) }
func FuzzGraphML(f *testing.F)       { fuzzParser(f, "graphml", samplesOfGraphML) }
func FuzzGML(f *testing.F)           { fuzzParser(f, "gml", samplesOfGML) }
func FuzzPajek(f *testing.F)         { fuzzParser(f, "pajek", samplesOfPajek) }
func FuzzMatrixMarket(f *testing.F)  { fuzzParser(f, "mtx", samplesOfMatrixMarket) }
func FuzzJSON(f *testing.F)          { fuzzParser(f, "json", samplesOfJSON) }
func FuzzXCSP(f *testing.F)          { fuzzParser(f, "xcsp3", samplesOfXCSP) }
func FuzzAdjacencyList(f *testing.F) { fuzzParser(f, "adjlist", samplesOfAdjacencyList) }
func FuzzMatrix(f *testing.F)        { fuzzParser(f, "matrix", samplesOfMatrix) }
func FuzzTable(f *testing.F) {
	fuzzParser(f, "csv", samplesOfEdgeList, samplesOfAdjacencyList, samplesOfMatrix)
}
