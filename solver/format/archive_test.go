package format

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/format/internal/scan"
)

// zipped returns a zip file of names and contents.
func zipped(files ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for file := range slices.Chunk(files, 2) {
		f, _ := w.CreateHeader(&zip.FileHeader{Name: file[0], Method: zip.Store})
		_, _ = io.WriteString(f, file[1])
	}
	_ = w.Close()
	return b.String()
}

func tarred(files ...string) string {
	var b bytes.Buffer
	w := tar.NewWriter(&b)
	for file := range slices.Chunk(files, 2) {
		_ = w.WriteHeader(&tar.Header{Name: file[0], Size: int64(len(file[1]))})
		_, _ = io.WriteString(w, file[1])
	}
	_ = w.Close()
	return b.String()
}

// workbookOf returns an .xlsx file with the rows of a sheet and its shared strings. The
// sheet is listed first, and is not the first by its name.
func workbookOf(rows, shared string, otherSheets ...string) string {
	return zipped(
		"xl/workbook.xml", `<workbook xmlns:r="r"><sheets><sheet name="Edges" r:id="b"/>`+strings.Join(otherSheets, "")+`</sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/><Relationship Id="b" Target="worksheets/sheet2.xml"/></Relationships>`,
		"xl/worksheets/sheet1.xml", `<worksheet><sheetData><row><c><v>7</v></c><c><v>8</v></c></row></sheetData></worksheet>`,
		"xl/worksheets/sheet2.xml", "<worksheet><sheetData>"+rows+"</sheetData></worksheet>",
		"xl/sharedStrings.xml", "<sst>"+shared+"</sst>",
	)
}

// workbook returns an .xlsx file of lines with tabs between their cells.
func workbook(text string) string {
	rows, shared, count := "", "", 0
	for i, line := range strings.Split(text, "\n") {
		cells := ""
		for j, cell := range strings.Split(line, "\t") {
			if scan.IsReal(cell) {
				cells += fmt.Sprintf(`<c r="%c%d"><v>%s</v></c>`, 'A'+j, i+1, cell)
			} else if cell != "" {
				cells += fmt.Sprintf(`<c r="%c%d" t="s"><v>%d</v></c>`, 'A'+j, i+1, count)
				shared, count = shared+"<si><t>"+cell+"</t></si>", count+1
			}
		}
		if cells != "" {
			rows += fmt.Sprintf(`<row r="%d">%s</row>`, i+1, cells)
		}
	}
	return workbookOf(rows, shared)
}

func TestArchives(t *testing.T) { checkSamples(t, samplesOfArchives) }

const path3, path3Sketch = "a b\nb c\n", "a,b,c | a-b b-c"

var samplesOfArchives = []sample{
	{text: zipped("g.txt", path3), want: path3Sketch},
	{text: zipped("g/", "", "g/g.txt", path3, "__MACOSX/g/._g.txt", "x", "g/.DS_Store", "x"), want: path3Sketch},
	{text: zipped("readme.html", "<p>", "g.txt", path3), want: path3Sketch, notices: `"g.txt" was read and not "readme.html"`},
	{text: zipped("g.txt.gz", packed(path3)), want: path3Sketch},
	{text: zipped("g.edgelist", "a b c\na b d\nb c d"), want: path3Sketch, notices: "dropped + repeated"},
	{text: zipped("a.txt", path3, "b.txt", path3), want: `error: holds 2 files ("a.txt", "b.txt")`},
	{text: zipped(), want: "error: holds no graph file"},
	{text: zipped("g.txt", path3)[:60], want: "error: the zip file is damaged"},
	{text: strings.Replace(zipped("g.txt", path3), "b c", "b d", 1), want: "error: the zip file is damaged"},
	{text: zipped("word/document.xml", "", "x", ""), want: "error: Office document"},
	{text: zipped("mimetype", "", "content.xml", ""), want: "error: OpenDocument"},
	{text: packed(tarred("g/README", "x", "g/out.g", path3)), want: path3Sketch, notices: "README"},
	{text: tarred("g.txt", path3)[:515], want: "error: the tar file is cut short"},
	{text: tarred("a", path3, "b", path3), want: "error: holds 2 files"},
	{text: "BZh x\nx y", want: "BZh,x,y | BZh-x x-y"},
	{text: "\x5d\x00\x00\x00\x7f\xff\xff\xff\xff\xff\xff\xff\xff\x00\x00\x00\x00\x00", want: "error: the lzma file"},
	{text: "\x28\xb5\x2f\xfd", want: "error: Zstandard"},
	{text: workbook("Source\tTarget\nNew York\tParis, TX\nParis, TX\t7"), want: "New York,Paris, TX,7 | New York-Paris, TX Paris, TX-7"},
	{text: workbook("\ta\tb\tc\na\t\t1\nb\t1\t\t1\nc\t\t1"), want: path3Sketch},
	{text: workbook("\n\nfrom\tto\na\tb\n\t\tnote"), want: "error: line 5"},
	{text: workbook("from,to\na,b\nb,c"), want: path3Sketch},
	{text: workbook(""), want: "error: empty"},
	{
		text: workbookOf(`<row><c t="inlineStr"><is><t>a</t></is></c><c t="s"><v>0</v></c></row><row><c t="s"><v>0</v></c><c t="str"><f>A1</f><v>c</v></c></row>`,
			`<si><r><t>b</t></r><r><t>b</t></r><rPh><t>reading</t></rPh></si>`, `<sheet name="Other" r:id="a"/>`),
		want: "a,bb,c | a-bb bb-c", notices: `only the first ("Edges")`,
	},
	{text: workbookOf(`<row><c t="s"><v>3</v></c></row>`, ""), want: "error: the xlsx file is damaged"},
}

func TestBinaryCodes(t *testing.T) {
	checkSamples(t, slices.Concat(samplesOfPlanarCode, samplesOfMultiCode))
}

var samplesOfPlanarCode = []sample{
	{text: ">>planar_code<<\x02\x02\x00\x01\x00>>planar_code le<<\x00\x01\x00\x00\x00", want: "1,2 | 1-2 // 1 |"},
	{text: ">>planar_code<<\x02\x02\x02\x01\x01\x00\x01\x01\x00", want: "1,2 | 1-2 1-2 1-1"},
	{text: "\x02\x02\x00\x01\x00", want: "1,2 | 1-2", opts: Options{Filename: "g.pc"}},
	{text: ">>planar_code<<\x02\x02\x00\x00", want: "error: graph 1 of the planar_code file lists an edge from one end only"},
	{text: ">>planar_code<<\x02\x02\x00", want: "error: cut short"},
	{text: ">>planar_code<<", want: "error: no graph"},
}

var samplesOfMultiCode = []sample{
	{text: ">>multi_code<<\x03\x02\x02\x00\x03\x00\x01", want: "1,2,3 | 1-2 1-2 2-3 // 1 |"},
	{text: "\x02\x02\x00", want: "1,2 | 1-2", opts: Options{Format: "mc"}},
	{text: "\x02\x02\x00\x02\x02\x00", want: "error: --format planar_code or multi_code"},
	{text: ">>multi_code<<\x02\x03\x00", want: "error: has 2 vertices, and names vertex 3"},
	{text: ">>multi_code<<\x03\x00\x01\x00", want: "error: under the higher vertex"},
}
