package table

import (
	"slices"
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

// parseEntry reads a number, or one of the marks that people make in a grid.
func parseEntry(cell string) (float64, bool) {
	switch {
	case scan.IsOneOf(cell, "", "-", ".", "false", "no", "na", "n/a", "nan", "inf", "∞"):
		return 0, true
	case scan.IsOneOf(cell, "x", "true", "yes", "✓"):
		return 1, true
	}
	return scan.ParseReal(cell)
}

func (m *matrix) at(i, j int) float64 {
	if m.digits {
		return float64(m.rows[i].cells[0][j] - '0')
	}
	x, _ := parseEntry(m.rows[i].cell(m.margin + j)) // fits has checked it
	return x
}

// fits reports whether every row has an entry for each column. Rows with labels may end early.
func (m *matrix) fits() bool {
	n := len(m.rows)
	for _, r := range m.rows {
		if m.digits {
			if len(r.cells) != 1 || len(r.cells[0]) != n || strings.Trim(r.cells[0], "01") != "" {
				return false
			}
		} else if len(r.cells) > m.margin+n || len(r.cells) < m.margin+n && !m.certain || badEntry(r.cells[m.margin:]) >= 0 {
			return false
		}
	}
	return true
}

func badEntry(cells []string) int {
	return slices.IndexFunc(cells, func(cell string) bool { _, ok := parseEntry(cell); return !ok })
}

// isPlausible reports whether a matrix that fits looks like a graph's. The
// smaller it is, the more it takes, since an edge list has few columns.
func (m *matrix) isPlausible() bool {
	if m.certain || m.digits {
		return true
	}
	binary, hollow, symmetric := true, true, true
	for i := range m.rows {
		for j := range m.rows {
			x, y := m.at(i, j), m.at(j, i)
			binary, hollow, symmetric = binary && (x == 0 || x == 1), hollow && (i != j || x == 0), symmetric && x == y
		}
	}
	return binary || hollow && symmetric || len(m.rows) > 3 && (hollow || symmetric)
}

// layouts lists the ways in which rows may be a matrix, the most telling first.
func layouts(rows []row) []*matrix {
	header, body := rows[0].cells, rows[1:]
	n := len(body)
	var all []*matrix
	if n > 0 && (len(header) == n || len(header) == n+1) {
		labels := header[len(header)-n:]
		if order, ok := matchLabels(labels, body); ok {
			certain := !scan.AreNumbers(header) && (n > 2 || header[0] == "") || len(header) == n && n > 3
			if certain || n > 2 || n == 2 && (!scan.IsReal(header[0]) || len(header) == n) {
				all = append(all, &matrix{rows: body, margin: 1, labels: labels, order: order, certain: certain})
			}
		}
	}
	all = append(all, &matrix{rows: rows}, &matrix{rows: rows, digits: true})
	if n > 1 && len(header) == n && areDistinct(header) && (!slices.ContainsFunc(header, scan.IsReal) || n > 2 && countsUp(header)) {
		all = append(all, &matrix{rows: body, labels: header})
	}
	if n == 0 || len(header) != n+2 {
		return all
	}
	if heads := headsOf(rows); areDistinct(heads) && (!slices.ContainsFunc(heads, scan.IsReal) || n > 1 && countsUp(heads)) {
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
		label := plainHeading(labels[i])
		altered = altered && slices.Contains([]string{label, strings.TrimPrefix(label, "x"), strings.TrimPrefix(label, "v")}, plainHeading(head))
	}
	if len(order) == len(heads) {
		return order, true
	}
	return nil, altered && len(heads) > 2
}

// readMatrix reads the table as a matrix if it is one, below a title or a line
// with its size. Unless forced, it must also look like one.
func (t *table) readMatrix(forced bool) bool {
	doubtful := false // a row was skipped that may be data
	for skip, r := range t.rows[:min(len(t.rows), build.MostTitleRows)] {
		for _, m := range layouts(t.rows[skip:]) {
			if doubtful && !m.certain && len(m.rows) < 4 || !m.fits() {
				continue
			}
			if forced || m.isPlausible() && (len(m.rows) > 1 || m.certain || len(t.rows) == 1) {
				t.skipTitles(skip)
				t.noticeLayout(m, forced)
				m.build(t.Builder)
				return true
			}
		}
		// A row is passed over only if it has words, or gives the size.
		size, isSize := scan.ParseNatural(r.cells[0])
		if isSize && (len(r.cells) > 2 || size != len(t.rows)-skip-1) || !isSize && r.filled() > 1 && badEntry(r.cells[1:]) < 0 && len(r.cells) > 3 {
			break
		}
		// Labels above rows that do not start with a number belong to those rows.
		if len(r.cells) >= len(t.rows)-skip-1 && r.cells[0] == "" && skip+2 < len(t.rows) && t.rows[skip+1].cells[0] != "" {
			break
		}
		doubtful = doubtful || r.filled() > 1 && t.delimiter != blanks
	}
	return t.readStackedMatrices()
}

func (t *table) noticeLayout(m *matrix, forced bool) {
	n := len(m.rows)
	if !forced && !m.certain && !m.digits && n > 1 && n+m.margin <= 4 && (n < 4 || m.margin > 0) {
		t.Notice("the table was read as a %d×%d adjacency matrix; --format edgelist reads each line as an edge", n, n)
	}
	if m.margin == 0 && m.labels != nil && t.delimiter == blanks {
		t.Notice("line %d was read as the names of the vertices", t.rows[0].line)
	}
}

// readStackedMatrices reads matrices of one size with blank lines between them.
func (t *table) readStackedMatrices() bool {
	first := t.rows[0]
	n, digits := len(first.cells), len(first.cells) == 1
	if digits {
		n = len(first.cells[0])
	}
	if n < 3 || len(t.rows) <= n || len(t.rows)%n != 0 {
		return false
	}
	var all []*matrix
	for rows := range slices.Chunk(t.rows, n) {
		m := &matrix{rows: rows, digits: digits}
		if !m.fits() || !m.isPlausible() || len(all) > 0 && rows[0].line == all[len(all)-1].rows[n-1].line+1 {
			return false
		}
		all = append(all, m)
	}
	for _, m := range all {
		m.build(t.Doc.Begin(t.Kind))
	}
	return true
}

func (m *matrix) build(b *build.Builder) {
	n := len(m.rows)
	if b.Number(n, 1); m.margin > 0 && m.order == nil {
		b.Names = headsOf(m.rows)
	} else if m.labels != nil {
		b.Names = slices.Clone(m.labels)
	}
	for i, r := range m.rows {
		b.Doc.Line = r.line
		u, width := i, len(r.cells)-m.margin
		if m.order != nil {
			u = m.order[i]
		}
		if m.digits {
			width = n
		}
		for v := range width {
			b.Entry(u, v, m.at(i, v))
		}
	}
	b.FinishAdjacency()
}
