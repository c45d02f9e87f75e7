package table

import (
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

func (t *table) readEntryGraph(entries []entry, mark string) {
	shortenHeads(entries)
	separators, spaced := " \t", false
	// Parentheses hold a whole list, unless they hold a neighbor and its weight.
	paired := slices.ContainsFunc(entries, func(e entry) bool {
		name, _, weighted := scan.CutWeight(e.neighbors)
		return strings.HasPrefix(e.neighbors, "(") && (strings.Count(e.neighbors, "(") > 1 || weighted && !scan.IsReal(name))
	})
	for i, e := range entries {
		if bare := scan.OutsideBrackets(e.neighbors); bare == "[]" || bare == "{}" || bare == "()" && !paired && !strings.HasPrefix(e.head, "(") {
			entries[i].neighbors = e.neighbors[1 : len(e.neighbors)-1]
		}
	}
	for _, e := range entries {
		t.Doc.Line, t.delimiter = int(e.line), ','
		name, quoted := unquoted(e.head)
		if !quoted && !t.Has(name) {
			t.checkName(name, t.Doc.Line)
		}
		t.Vertex(name)
		spaced = spaced || strings.Contains(name, " ")
		if bare := scan.OutsideBrackets(scan.OutsideQuotes(e.neighbors)); strings.ContainsAny(bare, ",;|") || spaced && strings.Contains(bare, "\t") {
			separators = delimiters
		}
	}
	if m, ok := matrixIn(entries); ok && len(t.Names) == m.Rows {
		t.Fill(m, nil)
		t.FinishAdjacency()
		return
	}
	l := lister{table: t, heads: len(t.Names)}
	for _, e := range entries {
		t.Doc.Line = int(e.line)
		head, _ := unquoted(e.head)
		names := l.splitNeighbors(e.neighbors, mark, separators)
		for i, raw := range names {
			name, quoted := unquoted(raw)
			l.add(t.Vertex(head), name, quoted, i == len(names)-1)
		}
	}
	l.finish()
}

// shortenHeads takes the names out of heads such as "Node 1" or "adj[1]", if the lists name the vertices that way.
func shortenHeads(entries []entry) {
	var sample strings.Builder
	some := entries[:min(len(entries), 50)]
	for _, e := range some {
		sample.WriteString(scan.Clip(e.neighbors, 1000) + " ")
	}
	wordsOf := func(text string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return !scan.IsWordRune(r) })
	}
	neighbors, width := wordsOf(sample.String()), len(wordsOf(entries[0].head))
	if width < 2 || slices.ContainsFunc(some, func(e entry) bool { return strings.Contains(sample.String(), e.head) }) ||
		slices.ContainsFunc(entries, func(e entry) bool { return len(wordsOf(e.head)) != width }) {
		return
	}
	for _, at := range [...]int{0, width - 1} {
		if slices.ContainsFunc(some, func(e entry) bool { return slices.Contains(neighbors, wordsOf(e.head)[at]) }) &&
			(len(some) == 1 || wordsOf(some[0].head)[at] != wordsOf(some[1].head)[at]) && scan.IsSymbol(wordsOf(some[0].head)[at]) {
			for i := range entries {
				entries[i].head = wordsOf(entries[i].head)[at]
			}
			return
		}
	}
}

// splitNeighbors returns the names in the text of a list, with their quotes.
func (l lister) splitNeighbors(text, mark, separators string) (names []string) {
	if l.isHead(text) {
		return []string{text}
	}
	if strings.Count(text, `"`)%2 != 0 {
		scan.Fail(l.Doc.Line, 0, "the quotes around the neighbors do not match")
	}
	if mark != ":" || !strings.ContainsAny(text, separators) && strings.Count(text, ":") > 0 && !l.isWeighted(text) {
		text = strings.ReplaceAll(text, mark+" ", separators[:1])
		if len(mark) > 1 || mark == ":" {
			text = strings.ReplaceAll(text, mark, separators[:1])
		}
	}
	text = strings.NewReplacer("->", separators[:1], "→", separators[:1]).Replace(text)
	if separators != delimiters && !strings.Contains(text, ") (") && !strings.HasPrefix(text, "(") {
		text = strings.ReplaceAll(text, " (", "(") // a weight belongs to the name before it
	}
	pieces := scan.Pieces(text, separators)
	for i := 0; i < len(pieces); i++ {
		if separators != delimiters { // a head may be several of the words
			for n := min(len(pieces)-i, 4); n > 1; n-- {
				if joined := strings.Join(pieces[i:i+n], " "); l.isHead(joined) {
					i += n - 1
					pieces[i] = joined
					break
				}
			}
		}
		names = append(names, l.namesIn(pieces[i])...)
	}
	return names
}

func (l lister) isWeighted(word string) bool {
	name, _, ok := scan.CutWeight(word)
	return ok && !scan.IsReal(name) && !strings.Contains(name, ":")
}

// namesIn takes apart a piece such as "b and c" or "b c", whose words are vertices.
func (l lister) namesIn(piece string) []string {
	if l.isHead(piece) {
		return []string{piece}
	}
	piece = strings.TrimPrefix(piece, "and ")
	stem := strings.TrimSuffix(piece, ".")
	if l.isHead(stem) || scan.IsSymbol(stem) {
		return []string{stem}
	}
	words := slices.DeleteFunc(strings.Fields(stem), func(word string) bool { return word == "and" || word == "&" })
	if scan.AreSymbols(stem) || !slices.ContainsFunc(words, func(word string) bool { return !l.isHead(word) }) {
		return words
	}
	if first, second, ok := strings.Cut(stem, " and "); ok && l.isHead(first) && l.isHead(second) {
		return []string{first, second}
	}
	return []string{piece}
}

// matrixIn returns the entries as a matrix, if each is a row of one with a zero in it.
func matrixIn(entries []entry) (m build.Matrix, ok bool) {
	var rows [][]float64
	for _, e := range entries {
		var row []float64
		for word := range strings.FieldsFuncSeq(e.neighbors, func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
			x, ok := scan.ParseEntry(word)
			if row = append(row, x); !ok || len(row) > len(entries) {
				return m, false
			}
		}
		if rows = append(rows, row); len(row) != len(entries) || len(row) < 3 || !slices.Contains(row, 0) {
			return m, false
		}
	}
	m = build.Matrix{Rows: len(rows), Width: func(int) int { return len(rows) }, At: func(i, j int) float64 { return rows[i][j] }}
	return m, m.IsPlausible()
}
