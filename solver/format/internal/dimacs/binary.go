package dimacs

import (
	"math/bits"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// splitBinaryDIMACS takes a .col.b file apart. Its first line is the length of a
// preamble of c and p lines, and the lower triangle of the adjacency matrix follows.
func splitBinaryDIMACS(raw string) (preamble, matrix string) {
	first, rest, _ := strings.Cut(raw, "\n")
	length, ok := scan.ParseNatural(strings.TrimSpace(first))
	if !ok || length == 0 {
		return "", ""
	}
	length = min(length, len(rest))
	return rest[:length], rest[length:]
}

// IsBinary reports whether an input is a .col.b file.
func IsBinary(raw string) bool {
	preamble, _ := splitBinaryDIMACS(raw)
	for _, line := range scan.NumberedLines(preamble) {
		if key := scan.FirstField(line); key != "" && !isDIMACSComment(key) {
			return HeaderFormat(line) == "dimacs"
		}
	}
	return false
}

// ReadBinary reads a .col.b file.
func ReadBinary(d *build.Document, raw string) {
	preamble, matrix := splitBinaryDIMACS(raw)
	p := dimacsParser{Builder: d.Begin(problem.Vertex)}
	p.readLines("\n" + strings.ToValidUTF8(preamble, "?"))
	d.Line = 0
	for v := range p.n {
		size := v/8 + 1
		if len(matrix) < size {
			scan.Fail(0, 0, "the binary DIMACS file is cut short: its matrix ends in row %d of %d", v+1, p.n)
		}
		for i := range size {
			for rest := matrix[i]; rest != 0; {
				bit := bits.LeadingZeros8(rest)
				rest &^= 0x80 >> bit
				if 8*i+bit > v {
					scan.Fail(0, 0, "the binary DIMACS file is damaged: row %d has a bit past the diagonal", v+1)
				}
				p.Edge(v+1, 8*i+bit+1)
			}
		}
		matrix = matrix[size:]
	}
	if strings.TrimSpace(matrix) != "" {
		scan.Fail(0, 0, "the binary DIMACS file has %s after the matrix of its %d vertices", prose.Count(len(matrix), "byte", "bytes"), p.n)
	}
	p.finish()
}
