package table

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// matrix is one way to see rows as a square adjacency matrix.
type matrix struct {
	rows   []row
	margin int      // cells before the entries of a row: 1 if it has a label
	labels []string // of the columns, or nil
	order  []int    // the vertex of each row, or nil if it is the row's index
	digits bool     // each row is one word of 0s and 1s
	// certain is set if the labels leave no doubt that this is a matrix.
	certain bool
}

func isEntry(cell string) bool {
	_, ok := scan.ParseEntry(cell)
	return ok
}

// numbers returns the entries, and whether they are a square or a triangle of one.
// Rows with labels may end early.
func (m *matrix) numbers(delimiter byte) (numbers build.Matrix, ok bool) {
	n := len(m.rows)
	numbers = build.Matrix{Rows: n, Width: func(i int) int { return m.rows[i].width() - m.margin }, At: func(i, j int) float64 {
		x, _ := scan.ParseEntry(m.rows[i].cell(m.margin + j))
		return x
	}}
	fits := func(r row) bool { return r.width() <= m.margin+n && r.all(m.margin, isEntry) }
	if m.digits {
		numbers.Width = func(i int) int { return len(m.rows[i].cell(0)) }
		numbers.At = func(i, j int) float64 {
			if word := m.rows[i].cell(0); j < len(word) {
				return float64(word[j] - '0')
			}
			return 0
		}
		fits = func(r row) bool { return r.width() == 1 && strings.Trim(r.cell(0), "01") == "" }
	}
	if first := numbers.Width(0); first != n && first != 1 && !m.certain || !every(m.rows, fits) {
		return numbers, false
	}
	if (!m.certain || delimiter == blanks) && slices.IsSorted(m.order) {
		if whole, ok := numbers.Unfolded(); ok && (whole.Rows == n || m.labels == nil) {
			return whole, true
		}
	}
	return numbers, m.certain || numbers.IsSquare()
}

// layouts lists the ways in which rows may be a matrix, the most telling first.
func layouts(rows []row) []*matrix {
	body := rows[1:]
	n := len(body)
	var header []string
	if rows[0].width() <= n+2 && rows[0].width() >= n {
		header = slices.Collect(rows[0].from(0))
	}
	var all []*matrix
	if n > 0 && (len(header) == n || len(header) == n+1) {
		labels := header[len(header)-n:]
		// The first row and column of any symmetric matrix match, as labels do.
		entries := len(header) > n && header[0] != "" && header[0] != "-" && rows[0].all(0, isEntry) && !scan.IsOneOf(header[0], "x")
		if order, ok := matchLabels(labels, body); ok && (!entries || countsUp(labels) && every(body, func(r row) bool { return r.all(1, isBit) })) {
			certain := !scan.AreNumbers(header) && (n > 2 || header[0] == "") || len(header) == n && n > 3 && every(body, func(r row) bool { return r.width() == n+1 })
			if certain || n > 2 || n == 2 && (!scan.IsReal(header[0]) || len(header) == n) {
				all = append(all, &matrix{rows: body, margin: 1, labels: labels, order: order, certain: certain})
			}
		}
	}
	all = append(all, &matrix{rows: rows}, &matrix{rows: rows, digits: true})
	if n > 1 && len(header) == n && areDistinct(header) && (!slices.ContainsFunc(header, scan.IsReal) || n > 2 && countsUp(header)) {
		all = append(all, &matrix{rows: body, labels: header})
	}
	if n == 0 || len(header) != n+2 && (n < 2 || rows[n].width() != n+2) {
		return all
	}
	if heads := headsOf(rows); areDistinct(heads) && (!slices.ContainsFunc(heads, scan.IsReal) || n > 1 && countsUp(heads) && len(header) == n+2 && rows[n].width() == n+2) {
		all = append(all, &matrix{rows: rows, margin: 1, labels: heads})
	}
	return all
}

func headsOf(rows []row) []string {
	heads := make([]string, len(rows))
	for i, r := range rows {
		heads[i] = r.cell(0)
	}
	return heads
}

func areDistinct(names []string) bool {
	return !slices.Contains(names, "") && len(scan.Distinct(slices.Clone(names))) == len(names)
}

func countsUp(names []string) bool {
	return slices.Equal(names, build.Numerals(len(names), 0)) || slices.Equal(names, build.Numerals(len(names), 1))
}

// matchLabels finds the column of each row's label. R alters the labels of the
// columns ("X1" or "V1" for "1", "New.York"); those it replaces by the rows'.
func matchLabels(labels []string, rows []row) (order []int, ok bool) {
	heads := headsOf(rows)
	if !areDistinct(heads) {
		return nil, false
	}
	column := make(map[string]int, len(labels))
	for j, label := range labels {
		column[label] = j
	}
	altered := true
	for i, head := range heads {
		if j, found := column[head]; found {
			order = append(order, j)
		}
		label := scan.Plain(labels[i])
		altered = altered && slices.Contains([]string{label, strings.TrimPrefix(label, "x"), strings.TrimPrefix(label, "v")}, scan.Plain(head))
	}
	if len(order) == len(heads) {
		return order, true
	}
	return nil, altered && len(heads) > 2
}

// findMatrix returns the first layout in which rows are a matrix that is accepted.
func (t *table) findMatrix(rows []row, accept func(*matrix, build.Matrix) bool) (*matrix, build.Matrix) {
	for _, m := range layouts(rows) {
		if numbers, ok := m.numbers(t.delimiter); ok && accept(m, numbers) {
			return m, numbers
		}
	}
	return nil, build.Matrix{}
}

func isPlausible(m *matrix, numbers build.Matrix) bool {
	return m.certain || m.digits || numbers.IsPlausible() && !numbers.IsIncidence()
}

// readMatrix reads the table as a matrix if it is one, below a title or a line
// with its size. Unless forced, it must also look like one.
func (t *table) readMatrix(forced bool) bool {
	if t.readStackedMatrices() {
		return true
	}
	doubtful := false // a row was skipped that may be data
	for skip, r := range t.rows[:min(len(t.rows), build.MostTitleRows)] {
		m, numbers := t.findMatrix(t.rows[skip:], func(m *matrix, numbers build.Matrix) bool {
			return (!doubtful || m.certain || len(m.rows) >= 4) &&
				(forced || isPlausible(m, numbers) && (len(m.rows) > 1 || m.certain || len(t.rows) == 1))
		})
		if m != nil {
			t.skipTitles(skip)
			t.noticeLayout(m, numbers, forced)
			m.build(t.Builder, numbers)
			return true
		}
		// A row is passed over only if it has words, or gives the size.
		size, isSize := scan.ParseNatural(r.cell(0))
		if isSize && (r.width() > 2 || size != len(t.rows)-skip-1) || !isSize && r.filled() > 1 && r.all(1, isEntry) && r.width() > 3 {
			break
		}
		// Labels above rows that do not start with a number belong to those rows.
		if r.width() >= len(t.rows)-skip-1 && r.cell(0) == "" && skip+2 < len(t.rows) && t.rows[skip+1].cell(0) != "" {
			break
		}
		doubtful = doubtful || r.filled() > 1 && t.delimiter != blanks
	}
	return false
}

func (t *table) noticeLayout(m *matrix, numbers build.Matrix, forced bool) {
	n := numbers.Rows
	switch {
	case forced || m.certain:
	case !m.digits && m.rows[0].width() != m.rows[len(m.rows)-1].width():
		t.Notice("the table was read as one triangle of a %d×%[1]d adjacency matrix; --format adjlist reads each line as a vertex and its neighbors", n)
	case !m.digits && n > 1 && n+m.margin <= 4 && (n < 4 || m.margin > 0):
		t.Notice("the table was read as a %d×%[1]d adjacency matrix; --format edgelist reads each line as an edge", n)
	}
	if m.margin == 0 && m.labels != nil && t.delimiter == blanks {
		t.Notice("line %d was read as the names of the vertices", t.rows[0].line())
	}
}

// readStackedMatrices reads matrices with blank lines between them. Each may have its size above it.
func (t *table) readStackedMatrices() bool {
	var all []*matrix
	var entries []build.Matrix
	largest := 0
	for rest := t.rows; len(rest) > 0; {
		rows := rest
		if i := slices.IndexFunc(rest[1:], func(r row) bool { return r.gap > 0 }); i >= 0 {
			rows = rest[:i+1]
		}
		if len(rows) == len(t.rows) || len(all) > build.MaxInstances {
			return false
		}
		if rest = rest[len(rows):]; len(rows) > 2 && rows[0].width() == 1 && rows[0].cell(0) == strconv.Itoa(len(rows)-1) {
			rows = rows[1:]
		}
		m, numbers := t.findMatrix(rows, isPlausible)
		if m == nil || len(rows) == 1 && rows[0].cell(0) != "0" {
			return false
		}
		all, entries, largest = append(all, m), append(entries, numbers), max(largest, numbers.Rows)
	}
	if largest < 3 {
		return false
	}
	for i, m := range all {
		m.build(t.Doc.Begin(t.Kind), entries[i])
	}
	return true
}

func (m *matrix) build(b *build.Builder, numbers build.Matrix) {
	b.Doc.Line = m.rows[0].line()
	if b.Number(numbers.Rows, 1); m.margin > 0 && m.order == nil {
		b.Names = headsOf(m.rows)
	} else if m.labels != nil {
		b.Names = slices.Clone(m.labels)
	}
	b.Fill(numbers, m.order)
	b.FinishAdjacency()
}

func isBit(cell string) bool {
	x, ok := scan.ParseEntry(cell)
	return ok && (x == 0 || x == 1)
}
