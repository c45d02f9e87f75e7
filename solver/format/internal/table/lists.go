package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// cutHead splits "a: b c" or "a -> b, c" into a vertex and the text of its neighbors.
func cutHead(line string) (head, neighbors string, ok bool) {
	c := scan.Cursor{Line: line}
	if rest := c.Rest(); strings.HasPrefix(rest, `"`) {
		c.Pos += 2 + strings.IndexByte(rest[1:], '"')
	}
	for i := c.Pos; i < len(line); i++ {
		var after string
		switch {
		case strings.HasPrefix(line[i:], "-->"):
			return "", "", false
		case strings.HasPrefix(line[i:], "->"):
			after = line[i+2:]
		case line[i] == ':':
			// Times and addresses have colons too, but no space after them.
			if after = line[i+1:]; after != "" && !scan.AtSpace(after) && after[0] != '[' && strings.Contains(after, ":") {
				return "", "", false
			}
		case strings.IndexByte(",;{", line[i]) >= 0:
			return "", "", false
		default:
			continue
		}
		before := strings.TrimSpace(line[:i])
		return strings.Trim(before, `"'`), strings.Trim(after, " \t[]{};,"), before != ""
	}
	return "", "", false
}

// hasHeadsWithColons reports whether lines, but for a title, are such lists.
func hasHeadsWithColons(head []string) bool {
	count, filled := 0, false
	seen := map[string]bool{}
	for _, line := range head {
		vertex, neighbors, ok := cutHead(scan.WithoutComment(line))
		if !ok {
			continue
		}
		if seen[vertex] && !strings.Contains(line, ": ") && !strings.Contains(line, "->") {
			return false // a prefix, as in "user:7 item"
		}
		count++
		seen[vertex], filled = true, filled || neighbors != ""
	}
	return 2*count > len(head) && (filled || count == len(head))
}

func (t *table) readColonLists(text string) {
	type list struct {
		head, neighbors string
		line            int
	}
	var lists []list
	var spaced, tabbed bool
	t.delimiter = blanks
	for number, line := range scan.NumberedLines(text) {
		t.Doc.Line = number
		line = strings.TrimSpace(scan.WithoutComment(line))
		head, neighbors, ok := cutHead(line)
		switch {
		case line == "" || line[0] == '#' || line[0] == '%':
		case len(lists) == 0 && len(t.Warnings) < build.MostTitleRows && (!ok || neighbors == "" && strings.Contains(head, " ") && strings.Count(text, head) == 1):
			t.Notice("%s", build.TitleNotice(number, line))
		case !ok:
			scan.Fail(number, 0, `expected a vertex, a colon and its neighbors, found %s`, scan.Show(line))
		default:
			t.Vertex(head)
			lists = append(lists, list{head, neighbors, number})
			bare := scan.OutsideBrackets(scan.OutsideQuotes(neighbors))
			if i := strings.IndexAny(bare, ",;"); i >= 0 {
				t.delimiter = bare[i]
			}
			spaced, tabbed = spaced || strings.Contains(head, " "), tabbed || strings.Contains(bare, "\t")
		}
	}
	if t.delimiter == blanks && spaced && tabbed {
		t.delimiter = '\t'
	}
	for _, l := range lists {
		r := row{cells: []string{l.head}, line: l.line}
		if _, whole := t.Find(l.neighbors); whole {
			r.cells = append(r.cells, l.neighbors)
		} else {
			s := splitter{text: strings.ReplaceAll(l.neighbors, "->", string(t.delimiter)), delimiter: t.delimiter}
			if err := scan.Attempt(func() { r.cells = append(r.cells, s.readRow().cells...) }); err != nil {
				scan.Fail(l.line, 0, "the quotes around the neighbors do not match")
			}
		}
		t.rows = append(t.rows, r)
	}
	t.readPlainLists()
}

// readPlainLists reads each row as a vertex and its neighbors.
func (t *table) readPlainLists() {
	for _, r := range t.rows {
		if t.Doc.Line = r.line; r.cells[0] == "" {
			scan.Fail(r.line, 1, "the row does not start with a vertex")
		}
		t.Vertex(r.cells[0])
	}
	heads := len(t.Names)
	for _, r := range t.rows {
		t.Doc.Line = r.line
		u := t.Vertex(r.cells[0])
		for _, name := range r.cells[1:] {
			if name != "" {
				t.Edge(u, t.Vertex(name))
			}
		}
	}
	t.NoticeUnlisted(heads)
	t.NoticeLookalikes()
	t.FinishLists()
}

// areLists guesses whether rows with no colons are adjacency lists, and if so says
// so. Those start with distinct vertices, and go on with vertices.
func (t *table) areLists() bool {
	least, most := widths(t.rows)
	if most < 3 || len(t.rows) < 2 {
		return false
	}
	heads, seconds := map[string]bool{}, map[string]bool{}
	for _, r := range t.rows {
		if heads[r.cells[0]] || r.filled() < len(r.cells) {
			return false
		}
		heads[r.cells[0]], seconds[r.cell(1)] = true, true
	}
	further, known, alike := 0, 0, true
	for _, r := range t.rows {
		for _, name := range r.cells[min(2, len(r.cells)):] {
			if further++; heads[name] || seconds[name] {
				known++
			}
			alike = alike && scan.IsNatural(name) == scan.IsNatural(r.cells[0]) && scan.IsReal(name) == scan.IsReal(r.cells[0]) && name != r.cells[0]
		}
	}
	headed := 0
	for name := range seconds {
		if heads[name] || name == "" {
			headed++
		}
	}
	numeric := scan.IsNatural(t.rows[0].cells[0])
	switch {
	case !alike:
		return false
	case least == most && numeric && !t.listsAgree():
		if known == further {
			t.Notice("the first two columns were read as the ends of the edges; --format adjlist reads each line as a vertex and its neighbors")
		}
		return false
	case 2*known < further && least == most:
		return false
	case !numeric && t.delimiter == blanks && 4*(len(seconds)-headed+further-known) > len(seconds)+further:
		return false // more likely names with spaces
	}
	t.Notice("each line was read as a vertex and its neighbors; --format edgelist reads the first two columns as edges")
	return true
}

// listsAgree reports whether each vertex is listed by all whom it lists.
func (t *table) listsAgree() bool {
	lists := map[[2]string]bool{}
	for _, r := range t.rows {
		for _, name := range r.cells[1:] {
			lists[[2]string{r.cells[0], name}] = true
		}
	}
	for pair := range lists {
		if !lists[[2]string{pair[1], pair[0]}] {
			return false
		}
	}
	return true
}

// readMETIS reads rows as the neighbors of the vertices 1 to n, if they make
// exactly m edges, each named from both ends. A blank line is a vertex too.
func (t *table) readMETIS(n, m int, rows []row) bool {
	total := 0
	for _, r := range rows {
		total += len(r.cells)
	}
	if total != 2*m || len(rows) > n || n > len(t.Doc.Text) {
		return false
	}
	trial := (&build.Document{Opts: t.Doc.Opts}).Begin(t.Kind)
	trial.Number(n, 1)
	for i, r := range rows {
		u := i
		if len(rows) < n {
			u = r.line - t.rows[0].line - 1
		}
		for _, cell := range r.cells {
			v, ok := scan.ParseNatural(cell)
			if !ok || v < 1 || v > n || u < 0 || u >= n || v-1 == u {
				return false
			}
			trial.Edge(u, v-1)
		}
	}
	if trial.PairUp(); len(trial.Edges) != m {
		return false
	}
	t.Names, t.Edges = trial.Names, slices.Clip(trial.Edges)
	t.Notice("the file was read as METIS, where line v lists the neighbors of vertex v; --format csv-noheader reads each line as an edge")
	t.Finish()
	return true
}
