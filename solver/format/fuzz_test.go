package format

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/problem"
)

func fuzzParser(f *testing.F, format string, seeds ...[]sample) {
	for _, s := range slices.Concat(seeds...) {
		f.Add(s.text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkAnyInput(t, text, format) })
}

// checkAnyInput checks that an input gives an *Error or valid instances, and that
// those survive being written and read again.
func checkAnyInput(t *testing.T, text, format string) {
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

func FuzzDetection(f *testing.F) {
	fuzzParser(f, "", allSamples(), samplesOfConditions, samplesOfColorCounts, samplesOfSudoku(), samplesOfReleased, pastedSamples(f, ""))
}
func FuzzDIMACS(f *testing.F) { fuzzParser(f, "dimacs", samplesOfDIMACS) }
func FuzzCNF(f *testing.F)    { fuzzParser(f, "cnf", samplesOfCNF) }
func FuzzGraph6(f *testing.F) { fuzzParser(f, "graph6", samplesOfGraph6) }
func FuzzCSP(f *testing.F)    { fuzzParser(f, "csp", samplesOfCSP, samplesOfConditions) }
func FuzzText(f *testing.F) {
	fuzzParser(f, "text", samplesOfText, samplesOfColorCounts, pastedSamples(f, "typed.txt"))
}
func FuzzFormula(f *testing.F) {
	fuzzParser(f, "formula", samplesOfFormula, pastedSamples(f, "formula"))
}
func FuzzSudoku(f *testing.F)        { fuzzParser(f, "sudoku", samplesOfSudoku()) }
func FuzzDOT(f *testing.F)           { fuzzParser(f, "dot", samplesOfDOT) }
func FuzzGraphML(f *testing.F)       { fuzzParser(f, "graphml", samplesOfGraphML) }
func FuzzGML(f *testing.F)           { fuzzParser(f, "gml", samplesOfGML) }
func FuzzPajek(f *testing.F)         { fuzzParser(f, "pajek", samplesOfPajek) }
func FuzzMatrixMarket(f *testing.F)  { fuzzParser(f, "mtx", samplesOfMatrixMarket) }
func FuzzJSON(f *testing.F)          { fuzzParser(f, "json", samplesOfJSON, pastedSamples(f, "json")) }
func FuzzXCSP(f *testing.F)          { fuzzParser(f, "xcsp3", samplesOfXCSP, samplesOfConditions) }
func FuzzAdjacencyList(f *testing.F) { fuzzParser(f, "adjlist", samplesOfAdjacencyList) }
func FuzzMatrix(f *testing.F)        { fuzzParser(f, "matrix", samplesOfMatrix) }
func FuzzTable(f *testing.F) {
	fuzzParser(f, "csv", []sample{{text: "0,000000\nWA,T,WA T"}}, samplesOfEdgeList, samplesOfAdjacencyList, samplesOfMatrix, pastedSamples(f, "tables.txt"))
}

// pastedSamples returns the inputs of testdata/pasted that have a word in their name or their file's.
func pastedSamples(f *testing.F, word string) (samples []sample) {
	for _, p := range allPasted(f) {
		if strings.Contains(p.file+" "+p.name, word) {
			samples = append(samples, sample{text: p.text})
		}
	}
	return samples
}

func FuzzLiteral(f *testing.F) { fuzzParser(f, "literal", pastedSamples(f, "literals.txt")) }
func FuzzMermaid(f *testing.F) {
	fuzzParser(f, "mermaid", []sample{{text: strings.Repeat("0", 128) + "&0"}}, pastedSamples(f, "Mermaid"))
}
func FuzzGEXF(f *testing.F)       { fuzzParser(f, "gexf", pastedSamples(f, "GEXF")) }
func FuzzMETIS(f *testing.F)      { fuzzParser(f, "metis", pastedSamples(f, "METIS")) }
func FuzzTGF(f *testing.F)        { fuzzParser(f, "tgf", pastedSamples(f, "TGF")) }
func FuzzSIF(f *testing.F)        { fuzzParser(f, "sif", pastedSamples(f, "SIF")) }
func FuzzNeighbors(f *testing.F)  { fuzzParser(f, "neighbors", pastedSamples(f, "lists")) }
func FuzzPlanarCode(f *testing.F) { fuzzParser(f, "planar_code", samplesOfPlanarCode) }
func FuzzMultiCode(f *testing.F)  { fuzzParser(f, "multi_code", samplesOfMultiCode) }

func FuzzArchive(f *testing.F) {
	for _, name := range []string{"k4.col.xz", "k4.col.lzma", "k4.col.bz2", "k4.tar.gz"} {
		data, err := os.ReadFile(filepath.Join("testdata", "cases", name))
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(data))
	}
	fuzzParser(f, "", samplesOfArchives)
}

// FuzzWorkbook changes the rows of a sheet, which a zip file's checksum would hide.
func FuzzWorkbook(f *testing.F) {
	f.Add(`<row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t>b</t></is></c></row><row><c r="B3"><v>1</v></c><c><v>2</v></c></row>`)
	f.Fuzz(func(t *testing.T, rows string) { checkAnyInput(t, workbookOf(rows, "<si><t>a</t></si>"), "") })
}

// No cut, deletion or insertion in a pasted input makes a reader panic, or yield an invalid instance.
func TestMutatedInputs(t *testing.T) {
	const marks = "()[]{}<>\"',;:=|-.#\\ \t\n0a"
	rng := rand.New(rand.NewPCG(7, 7))
	formats := slices.Concat(make([]string, 2*len(Readable())), Readable())
	for _, p := range allPasted(t) {
		for range 60 * *soak {
			text := p.text
			for range 1 + rng.IntN(3) {
				i := rng.IntN(len(text) + 1)
				j := min(i+rng.IntN(6), len(text))
				text = []string{text[:i], text[i:], text[:i] + text[j:], text[:i] + string(marks[rng.IntN(len(marks))]) + text[j:]}[min(rng.IntN(8), 3)]
			}
			format := formats[rng.IntN(len(formats))]
			if fault := mutationFault(text, format); fault != nil {
				t.Errorf("%q as %q: %v", text, format, fault)
			}
		}
	}
}

func mutationFault(text, format string) (fault any) {
	defer func() {
		if r := recover(); r != nil {
			fault = fmt.Sprintf("%v\n%s", r, debug.Stack())
		}
	}()
	all, err := readAll(strings.NewReader(text), Options{Format: format})
	if _, typed := errors.AsType[*Error](err); err != nil && !typed {
		return err
	}
	for _, in := range all {
		if err := in.Validate(); err != nil {
			return err
		}
	}
	return nil
}
