package build

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// Matrix is rows of numbers that may be an adjacency matrix.
type Matrix struct {
	Rows int
	// Width returns the number of entries in a row.
	Width func(i int) int
	// At returns an entry, or 0 past the end of its row.
	At func(i, j int) float64
}

func (m Matrix) allRows(holds func(i int) bool) bool {
	for i := range m.Rows {
		if !holds(i) {
			return false
		}
	}
	return true
}

func (m Matrix) allEntries(holds func(i, j int, x float64) bool) bool {
	return m.allRows(func(i int) bool {
		for j := range m.Width(i) {
			if !holds(i, j, m.At(i, j)) {
				return false
			}
		}
		return true
	})
}

// IsSquare reports whether each row has as many entries as there are rows.
func (m Matrix) IsSquare() bool { return m.allRows(func(i int) bool { return m.Width(i) == m.Rows }) }

func (m Matrix) isBinary() bool {
	return m.allEntries(func(_, _ int, x float64) bool { return x == 0 || x == 1 })
}

func (m Matrix) isHollow() bool { return m.allRows(func(i int) bool { return m.At(i, i) == 0 }) }

func (m Matrix) isSymmetric() bool {
	return m.allEntries(func(i, j int, x float64) bool { return x == m.At(j, i) })
}

// Unfolded returns the symmetric matrix of which m is the lower or the upper
// triangle, with a diagonal of zeros or, if its entries are 0 and 1, with none.
func (m Matrix) Unfolded() (whole Matrix, ok bool) {
	n := m.Rows
	lower := m.allRows(func(i int) bool { return m.Width(i) == i+1 })
	if n < 3 || !lower && !m.allRows(func(i int) bool { return m.Width(i) == n-i }) {
		return m, false
	}
	if m.allRows(func(i int) bool { return m.At(i, 0) == m.At(0, 0)+float64(i) }) {
		return m, false // the rows start with their numbers, as adjacency lists do
	}
	strict := 0
	if !m.allRows(func(i int) bool { return lower && m.At(i, i) == 0 || !lower && m.At(i, 0) == 0 }) {
		strict = 1
	}
	whole = Matrix{Rows: n + strict, Width: func(int) int { return n + strict }, At: func(i, j int) float64 {
		low, high := min(i, j), max(i, j)
		switch {
		case i == j:
			return 0
		case lower:
			return m.At(high-strict, low)
		}
		return m.At(low, high-low-strict)
	}}
	return whole, strict == 0 || m.isBinary()
}

// IsPlausible reports whether a square matrix looks like a graph's. The smaller
// it is, the more it takes, since an edge list has few columns.
func (m Matrix) IsPlausible() bool {
	hollow, symmetric := m.isHollow(), m.isSymmetric()
	return m.isBinary() || hollow && symmetric || m.Rows > 3 && (hollow || symmetric) || m.Rows > 2 && m.isLaplacian()
}

// IsIncidence reports whether the columns look like edges: each has two ones and
// else zeros. An adjacency matrix like that is symmetric, or has no loops.
func (m Matrix) IsIncidence() bool {
	width := m.Width(0)
	ones := make([]int, width)
	fits := m.allRows(func(i int) bool { return m.Width(i) == width }) && m.allEntries(func(_, j int, x float64) bool {
		ones[j] += int(x * x)
		return x == 0 || x == 1 || x == -1
	})
	return fits && m.Rows > 2 && !slices.ContainsFunc(ones, func(n int) bool { return n != 2 }) &&
		(width != m.Rows || !m.isHollow() && !m.isSymmetric())
}

func (m Matrix) isLaplacian() bool {
	return !m.isHollow() && m.allRows(func(i int) bool {
		sum := 0.0
		for j := range m.Width(i) {
			if sum += m.At(i, j); i != j && m.At(i, j) > 0 {
				return false
			}
		}
		return sum == 0
	})
}

// absence returns the number that stands for "no edge". It is 0, unless no entry
// off the diagonal is, and some are -1 or a number such as 999.
func (m Matrix) absence() float64 {
	least, most := math.Inf(1), math.Inf(-1)
	dense := m.IsSquare() && m.allEntries(func(i, j int, x float64) bool {
		if i != j {
			least, most = min(least, x), max(most, x)
		}
		return i == j || x != 0
	})
	switch {
	case !dense || least == most:
		return 0
	case least == -1:
		return -1
	case most >= 1e9 && least < 1e6 || most >= 999 && strings.Trim(strconv.FormatFloat(most, 'f', -1, 64), "9") == "":
		return most
	}
	return 0
}

// Fill adds the edges of an adjacency matrix. Row i is the vertex order[i], or i if
// order is nil.
func (b *Builder) Fill(m Matrix, order []int) {
	absent, laplacian := 0.0, order == nil && m.isLaplacian()
	if laplacian {
		b.Notice("each row sums to 0, so the matrix was read as a Laplacian, without its diagonal")
	} else if absent = m.absence(); absent != 0 {
		b.Notice(`%s was read as "no edge"`, scan.FormatReal(absent))
	}
	for i := range m.Rows {
		u := i
		if order != nil {
			u = order[i]
		}
		for v := range m.Width(i) {
			if x := m.At(i, v); laplacian && u != v {
				b.Entry(u, v, -x)
			} else if !laplacian && x != absent {
				b.Entry(u, v, x)
			}
		}
	}
}

// Base returns the number, 0 or 1, from which the n vertices must be counted for
// the lists to name each edge from both ends and to have no loop. The lists yield
// a row, from 0, and one of its entries.
func Base(n int, lists iter.Seq2[int, int]) (base int, ok bool) {
	least, most, count := n, -1, 0
	var rows, entries int64
	for u, v := range lists {
		least, most, count = min(least, v), max(most, v), count+1
		rows, entries = rows+int64(u), entries+int64(v)
	}
	// In such lists the rows and the entries are the same numbers, but for the base.
	if entries > rows {
		base = 1
	}
	if count == 0 || entries-rows != int64(base*count) || least < base || most >= n+base {
		return 0, false
	}
	(&Budget{}).Spend(count, "edges")
	trial := new(Document).Begin(problem.Vertex)
	trial.Names = make([]string, n)
	for u, v := range lists {
		if u == v-base || u >= n {
			return 0, false
		}
		trial.Edge(u, v-base)
	}
	return base, trial.PairUp()
}
