package source

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

const workbookPart = "xl/workbook.xml"

// The size of Excel's grid.
const (
	mostSheetRows    = 1 << 20
	mostSheetColumns = 1 << 14
)

// workbook reads the parts of an .xlsx file.
type workbook struct {
	*Source
	parts    map[string]*zip.File
	unpacked uint64 // the size of the parts that were opened
}

// openWorkbook makes a text of the first visible sheet, with a line for each row.
func openWorkbook(parts map[string]*zip.File, out *Source) error {
	out.packed, out.Name = "xlsx", ""
	w := workbook{Source: out, parts: parts}
	var names []string
	relation, sheet := "", ""
	w.walk(workbookPart, func(e xml.StartElement) {
		if e.Name.Local == "sheet" && !scan.IsOneOf(attribute(e, "state"), "hidden", "veryHidden") {
			names, relation = append(names, attribute(e, "name")), cmp.Or(relation, attribute(e, "id"))
		}
	}, nil)
	w.walk("xl/_rels/workbook.xml.rels", func(e xml.StartElement) {
		if relation != "" && attribute(e, "Id") == relation {
			if sheet = attribute(e, "Target"); !strings.HasPrefix(sheet, "/") {
				sheet = path.Join("/xl", sheet)
			}
		}
	}, nil)
	if sheet = strings.TrimPrefix(sheet, "/"); parts[sheet] == nil {
		return errors.New("its first sheet is missing")
	}
	if len(names) > 1 {
		out.Notices = append(out.Notices, fmt.Sprintf("of the workbook's %d sheets, only the first (%s) was read", len(names), scan.Show(names[0])))
	}
	out.buf, out.eof = w.readSheet(sheet, w.sharedStrings()), true
	return nil
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// walk goes through a part, if there is one. It reports each element as it starts
// and, with the text of the <t> and <v> elements since the last cell or shared
// string began, as it ends.
func (w *workbook) walk(part string, start func(xml.StartElement), end func(name string, text []byte)) {
	f := w.parts[part]
	if f == nil {
		return
	}
	if w.unpacked += min(f.UncompressedSize64, build.MaxBytes+1); w.unpacked > build.MaxBytes {
		failTooLarge()
	}
	r, err := f.Open() // it yields no more than the declared size
	w.check(err)
	var text []byte
	inText, phonetic := false, false
	for decoder := xml.NewDecoder(&tagLimit{Reader: r}); ; {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return
		}
		w.check(err)
		switch token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			if name == "c" || name == "si" {
				text = text[:0]
			}
			inText, phonetic = name == "t" || name == "v", phonetic || name == "rPh"
			start(token)
		case xml.CharData:
			if inText && !phonetic {
				text = append(text, token...)
			}
		case xml.EndElement:
			if inText, phonetic = false, phonetic && token.Name.Local != "rPh"; end != nil {
				end(token.Name.Local, text)
			}
		}
	}
}

// tagLimit ends a part that has a tag or a text far longer than a cell can be,
// which the decoder would hold whole.
type tagLimit struct {
	io.Reader
	run int // bytes since the last "<"
}

func (l *tagLimit) Read(p []byte) (int, error) {
	const longest = 1 << 20
	n, err := l.Reader.Read(p)
	if i := bytes.LastIndexByte(p[:n], '<'); i >= 0 {
		l.run = n - i
	} else if l.run += n; l.run > longest {
		return n, errors.New("a cell is too long")
	}
	return n, err
}

// sharedStrings returns a lookup in the table to which cells of text refer.
func (w *workbook) sharedStrings() func(index string) string {
	var all strings.Builder
	var ends scan.Pile[int32]
	ends.Push(0)
	w.walk("xl/sharedStrings.xml", func(xml.StartElement) {}, func(name string, text []byte) {
		if name == "si" {
			all.Write(text)
			ends.Push(int32(all.Len()))
		}
	})
	return func(index string) string {
		i, ok := scan.ParseNatural(index)
		if !ok || i >= ends.Len()-1 {
			w.check(errors.New("a cell refers to a text that is missing"))
		}
		return all.String()[*ends.At(i):*ends.At(i + 1)]
	}
}

// readSheet returns the rows with tabs between their cells. A sheet of one column is
// returned as its lines, which may be in any format.
func (w *workbook) readSheet(part string, shared func(string) string) string {
	var tabbed, lines strings.Builder
	cells := csv.NewWriter(&tabbed)
	cells.Comma = '\t'
	var row []string
	var kind string
	number, column, used, size := 0, 0, -1, 0
	w.walk(part, func(e xml.StartElement) {
		switch e.Name.Local {
		case "row":
			next, _ := scan.ParseNatural(attribute(e, "r"))
			for number++; number < min(next, mostSheetRows); number++ {
				tabbed.WriteByte('\n')
				lines.WriteByte('\n')
			}
			row, column = row[:0], -1
		case "c":
			kind, column = attribute(e, "t"), min(max(columnOf(attribute(e, "r")), column+1), mostSheetColumns)
		}
	}, func(name string, text []byte) {
		switch {
		case name == "c" && len(text) > 0 && column >= len(row):
			value := string(text)
			if kind == "s" {
				value = shared(value)
			}
			if size += len(value) + column - len(row) + 1; size > build.MaxBytes {
				failTooLarge()
			}
			row = append(append(row, make([]string, column-len(row))...), value)
			w.Sheet, used = w.Sheet || used >= 0 && used != column, column
		case name == "row":
			_ = cells.Write(row) // a Builder never fails
			if cells.Flush(); !w.Sheet {
				lines.WriteString(strings.Join(row, "") + "\n")
			}
			row = row[:0]
		}
	})
	if !w.Sheet {
		return lines.String()
	}
	return tabbed.String()
}

// columnOf returns the column of a reference such as "B7", from 0, or -1.
func columnOf(reference string) int {
	column := 0
	for _, letter := range scan.Clip(reference, 3) {
		if letter < 'A' || letter > 'Z' {
			break
		}
		column = 26*column + int(letter-'A') + 1
	}
	return column - 1
}
