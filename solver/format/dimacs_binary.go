package format

import (
	"math/bits"
	"strings"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// splitBinaryDIMACS takes a .col.b file apart. Its first line is the length of a
// preamble of c and p lines, and the lower triangle of the adjacency matrix follows.
func splitBinaryDIMACS(raw string) (preamble, matrix string) {
	first, rest, _ := strings.Cut(raw, "\n")
	length, ok := parseNatural(strings.TrimSpace(first))
	if !ok || length == 0 {
		return "", ""
	}
	length = min(length, len(rest))
	return rest[:length], rest[length:]
}

func isBinaryDIMACS(raw string) bool {
	preamble, _ := splitBinaryDIMACS(raw)
	for _, line := range numberedLines(preamble) {
		if key := firstField(line); key != "" && !isDIMACSComment(key) {
			return headerFormat(line) == "dimacs"
		}
	}
	return false
}

func readBinaryDIMACS(d *document, raw string) {
	preamble, matrix := splitBinaryDIMACS(raw)
	p := dimacsParser{builder: d.begin(problem.Vertex)}
	p.readLines("\n" + strings.ToValidUTF8(preamble, "?"))
	d.line = 0
	for v := range p.n {
		size := v/8 + 1
		if len(matrix) < size {
			fail(0, 0, "the binary DIMACS file is cut short: its matrix ends in row %d of %d", v+1, p.n)
		}
		for i := range size {
			for rest := matrix[i]; rest != 0; {
				bit := bits.LeadingZeros8(rest)
				rest &^= 0x80 >> bit
				if 8*i+bit > v {
					fail(0, 0, "the binary DIMACS file is damaged: row %d has a bit past the diagonal", v+1)
				}
				p.edge(v+1, 8*i+bit+1)
			}
		}
		matrix = matrix[size:]
	}
	if strings.TrimSpace(matrix) != "" {
		fail(0, 0, "the binary DIMACS file has %s after the matrix of its %d vertices", prose.Count(len(matrix), "byte", "bytes"), p.n)
	}
	p.finish()
}
