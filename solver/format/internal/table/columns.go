package table

import "tricolor/solver/format/internal/scan"

// sampleSize is how many rows are looked at to learn what the columns hold.
const sampleSize = 5000

// profile is what the first rows have in one column.
type profile struct {
	values  map[string]bool // with lists in a cell taken apart
	style   scan.Style      // of the first value
	numeric bool
}

func (t *table) profiles() []profile {
	const widest = 40
	rows := t.rows[:min(len(t.rows), sampleSize)]
	_, width := widths(rows)
	all := make([]profile, max(min(width, widest), 3))
	for i := range all {
		p := profile{values: map[string]bool{}, numeric: true}
		for _, r := range rows {
			for _, value := range splitCell(scan.Clip(r.cell(i), 1000), delimiters) {
				if len(p.values) == 0 {
					p.style = scan.StyleOf(value)
				}
				p.values[value], p.numeric = true, p.numeric && scan.IsReal(value)
			}
		}
		all[i] = p
	}
	return all
}

// shared counts the values that two columns have in common.
func shared(a, b profile) (count int) {
	for value := range a.values {
		if b.values[value] {
			count++
		}
	}
	return count
}

// chooseEnds finds the columns of the ends under a header that does not say source and target.
func (t *table) chooseEnds(c *columns) {
	c.source, c.target = 0, 1
	if len(c.headings) > 2 && scan.IsOneOf(c.headings[0], "", "id", "index", "edge", "edgeid", "no") {
		c.source, c.target = 1, 2
	}
	if saysNeighbors(c.heading(c.source)) && !saysNeighbors(c.heading(c.target)) {
		c.source, c.target = c.target, c.source
	}
	listsVertices := c.heading(0) == "id" && scan.IsOneOf(c.heading(1), "label", "name")
	if len(c.headings) > 2 {
		source, target, found := t.findEnds(*c)
		if found {
			c.source, c.target, listsVertices = source, target, false
		}
		t.Notice("the columns %s and %s were read as the ends of the edges; to choose others, head them source and target",
			scan.Show(c.names[c.source]), scan.Show(c.names[c.target]))
	}
	if weight := c.heading(c.target); weight == "weight" || weight == "cost" || weight == "distance" {
		scan.Fail(c.header.line(), 0, "an edge has two ends, and %s is no column of vertices: head the two source and target", scan.Show(c.names[c.target]))
	}
	if listsVertices {
		scan.Fail(c.header.line(), 0, "this table lists vertices, not edges: open the one with the columns Source and Target")
	}
}

// findEnds looks for two columns that are more plainly the ends than those of c: one
// that says "neighbors" and the one it refers to, twins such as city1 and city2, or
// the two with the most names in common if those of c have none.
func (t *table) findEnds(c columns) (source, target int, found bool) {
	all, best := t.profiles(), 0
	if c.headings != nil {
		all = all[:min(len(all), len(c.headings))]
	}
	unrelated := shared(all[c.source], all[c.target]) == 0
	for j := range all {
		for i := range j {
			common := shared(all[i], all[j])
			twins := c.heading(i) != c.heading(j) && stemOf(c.heading(i)) == stemOf(c.heading(j)) && stemOf(c.heading(i)) != ""
			switch {
			case saysNeighbors(c.heading(j)) && !saysNeighbors(c.heading(i)) && common > 0 && !twins && !isLaterTwin(c, j):
				common += 2 * sampleSize
			case saysNeighbors(c.heading(i)) && !saysNeighbors(c.heading(j)) && common > 0 && common+2*sampleSize > best:
				source, target, best = j, i, common+2*sampleSize
				continue
			case twins && j == i+1 && !isLaterTwin(c, i) && stemOf(c.heading(j+1)) != stemOf(c.heading(j)) && !saysNeighbors(c.heading(j)) && unrelated && !all[i].numeric:
				common += sampleSize
			case !unrelated || all[i].numeric || all[j].numeric || isLaterTwin(c, j) || c.headings == nil && (all[i].style != all[j].style || all[0].style == all[1].style):
				continue
			}
			if common > best {
				source, target, best = i, j, common
			}
		}
	}
	return source, target, best > 0
}

// isLaterTwin reports whether a column continues the one before, as neighbor2 does.
func isLaterTwin(c columns, i int) bool {
	return i > 0 && i < len(c.headings) && c.heading(i) != "" && stemOf(c.heading(i)) == stemOf(c.heading(i-1))
}

// checkFurtherColumns accounts for the cells beside the ends: they are attributes,
// or more neighbors. Other vertices in them make the reading fail.
func (t *table) checkFurtherColumns(c *columns, known bool) {
	least, most := widths(t.rows)
	if most <= 2 || t.shape == "edgelist" {
		return
	}
	all := t.profiles()
	if max(c.source, c.target) >= len(all) {
		return
	}
	isVertex := func(name string) bool { return all[c.source].values[name] || all[c.target].values[name] }
	last := c.target == len(c.headings)-1
	continued := isLaterTwin(*c, c.target+1) && stemOf(c.heading(c.target)) != stemOf(c.heading(c.source))
	overflows := last && most > len(c.headings) && (saysNeighbors(c.heading(c.target)) || least < most && t.mostly(len(c.headings), isVertex))
	if c.target > c.source && (overflows || continued && (known || saysNeighbors(c.heading(c.target)) || shared(all[c.source], all[c.target]) > 0)) {
		for i := c.target + 1; i < len(c.headings); i++ {
			if !isLaterTwin(*c, i) {
				scan.Fail(c.header.line(), 0, "the column %s follows the columns of neighbors: move it before them", scan.Show(c.names[i]))
			}
		}
		c.spread = true
		return
	}
	for i, p := range all[:min(len(all), len(c.headings))] {
		if known || i == c.source || i == c.target || p.numeric && !isLaterTwin(*c, i) || len(p.values) == 0 {
			continue
		}
		if isLaterTwin(*c, i) && stemOf(c.heading(i)) == stemOf(c.heading(c.target)) || t.holdsOtherVertices(*c, i, isVertex) {
			scan.Fail(c.header.line(), 0, "the column %s has more names of vertices, and an edge has two ends: "+
				"write one edge on each line, under the headings source and target", scan.Show(c.names[i]))
		}
	}
}

// mostly reports whether something holds of most of the first rows' cells from a column on.
func (t *table) mostly(from int, holds func(string) bool) bool {
	lead := 0
	for _, r := range t.rows[:min(len(t.rows), sampleSize)] {
		for cell := range r.from(from) {
			if holds(cell) {
				lead++
			} else if cell != "" {
				lead--
			}
		}
	}
	return lead > 0
}

// holdsOtherVertices reports whether a column mostly has vertices that are not the ends of their row.
func (t *table) holdsOtherVertices(c columns, column int, isVertex func(string) bool) bool {
	lead := 0
	for _, r := range t.rows[:min(len(t.rows), sampleSize)] {
		if cell := r.cell(column); isVertex(cell) && cell != r.cell(c.source) && cell != r.cell(c.target) {
			lead++
		} else if cell != "" {
			lead--
		}
	}
	return lead >= 0
}
