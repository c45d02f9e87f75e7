package typed

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

func hasConnector(line string) bool {
	symbol, _ := scan.FindConnector(scan.OutsideQuotes(line))
	if i := strings.Index(line, "-("); symbol == "" && i > 0 {
		symbol, _ = weightedConnectorAt(line[i:])
	}
	return symbol != ""
}

// isPair reports whether a word is two names in brackets.
func isPair(word string) bool {
	return scan.StartsWithAny(word, "({[") && len(scan.OutsideBrackets(scan.OutsideQuotes(word))) == 2 && len(scan.Pieces(word[1:len(word)-1], ", ")) == 2
}

// dashedNames returns the names in a word such as "a-b" or "a-b-c", or nil.
func dashedNames(word string) []string {
	if !strings.Contains(word, "-") {
		return nil
	}
	names := strings.Split(strings.TrimSuffix(word, "."), "-")
	if slices.ContainsFunc(names, func(name string) bool {
		return name == "" || strings.ContainsFunc(name, func(r rune) bool { return !scan.IsWordRune(r) && r != '\'' })
	}) {
		return nil
	}
	return names
}

// isEdges reports whether all words of a text are edges without a connector, such as a-b or (a, b).
func isEdges(text string) bool {
	words := scan.Pieces(text, " \t,;")
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return !isPair(word) && dashedNames(word) == nil && word != "and" })
}

// IsText reports whether leading lines are a typed graph: it has a line of vertices, or
// "a -- b" on any line, or else mostly lines of edges.
func IsText(head []string) bool {
	edges, others := 0, 0
	lists, ends := map[string]bool{}, map[string]bool{}
	colored := true
	for i, line := range head {
		line = withoutRemark(scan.Clip(line, 4000))
		line = strings.TrimSpace(line[bulletLength(line):])
		bare := scan.OutsideBrackets(scan.OutsideQuotes(line))
		label, after, labeled := strings.Cut(bare, ":")
		after = strings.TrimSpace(after)
		symbol, at := scan.FindConnector(bare)
		switch part := partOf(label); {
		case labeled && scan.IsOneOf(label, "vertices") && (len(head) == 1 || !scan.IsNatural(after) ||
			i+1 < len(head) && scan.IsOneOf(strings.TrimSuffix(scan.FirstField(head[i+1]), ":"), after, "vertices")):
			return true // and not "Vertices: 5" above an edge list
		case labeled && part != "" && after != "" && !scan.IsNatural(after) && !strings.Contains(strings.Join(head, " "), " "+label+" "):
			return true
		case labeled && part == "edges" && slices.ContainsFunc(head[:i], func(above string) bool { return partOf(above) == "vertices" }):
			return true
		case part != "" || line == "":
		case labeled && (at < 0 || len(label) < at):
			lists[strings.TrimSpace(label)] = true
			colors := strings.FieldsFunc(line[strings.IndexByte(line, ':')+1:], func(r rune) bool { return !scan.IsWordRune(r) })
			colored = colored && len(colors) > 0 && !slices.ContainsFunc(colors, func(word string) bool { return !scan.IsColorWord(word) })
		case symbol == "--" && strings.Contains(bare, " -- ") && strings.Trim(bare[:at], "- ") != "" && strings.Trim(bare[at:], "- ") != "" && !strings.ContainsAny(bare, ",\t"):
			return true
		case hasConnector(line) && !isTableRow(bare, symbol):
			edges++
			ends[strings.TrimSpace(bare[:max(at, 0)])] = true
		case strings.ContainsAny(bare, "=∈") || len(scan.Pieces(bare, " \t,;")) == 1:
		case i > 0 || len(head) == 1:
			others++
		}
	}
	if len(lists) > 0 {
		related := false
		for name := range lists {
			related, colored = related || ends[name], colored && !slices.ContainsFunc(head, func(line string) bool { return strings.HasSuffix(line, " "+name) })
		}
		return edges > others && (related || len(lists) <= edges) || colored && others == 0 && !lists["R"] && !lists["G"] && !lists["r"] && !lists["g"]
	}
	return edges > others || areEdgeWords(head)
}

// isTableRow reports whether a line's connector is more likely inside a cell, as in "Congo - Kinshasa,Angola".
func isTableRow(bare, symbol string) bool {
	cells := scan.Pieces(bare, "\t")
	if len(cells) > 1 && !slices.Contains(cells, symbol) {
		return true
	}
	before, _, _ := strings.Cut(bare, symbol)
	weak := scan.IsOneOf(symbol, "-", "–", "—")
	return symbol != "" && strings.ContainsAny(before, ",;") ||
		weak && strings.Count(bare, ",") == 1 && !strings.Contains(bare, ", ") && !scan.IsSymbol(strings.TrimSpace(before))
}

// areEdgeWords reports whether every cell of the lines is an edge by itself: "a-b", "a b" or "a,b"
// between separators of another kind, or "ab". In an edge list of such names, whole cells recur.
func areEdgeWords(head []string) bool {
	var cells [][]string
	seen, widest, dashed := map[string]bool{}, 0, true
	for i, line := range head {
		line = withoutRemark(scan.Clip(line, 4000))
		if label, after, labeled := strings.Cut(line, ":"); labeled && partOf(label) == "edges" {
			line = after
		}
		line = strings.TrimSpace(line[bulletLength(line):])
		row := edgeWordsOf(line, len(head) == 1)
		if row == nil && (i > 0 && partOf(line) == "" && !scan.IsSymbol(line) && line != "" || len(head) == 1) {
			return false
		}
		for _, names := range row {
			cell := strings.Join(names, "-")
			if seen[cell] && len(row) > 1 {
				return false
			}
			seen[cell], cells, dashed = true, append(cells, names), dashed && strings.Contains(line, cell)
		}
		widest = max(widest, len(row))
	}
	firsts, linked, symbols, spaced := map[string]bool{}, false, true, false
	for _, names := range cells {
		for _, name := range names[:len(names)-1] {
			firsts[name] = true
		}
		spaced = spaced || strings.Contains(strings.Join(names, ""), " ")
		symbols = symbols && scan.AreSymbols(strings.Join(names, " "))
	}
	for _, names := range cells {
		linked = linked || firsts[names[len(names)-1]]
	}
	if widest == 2 && dashed && !linked && symbols && !strings.ContainsAny(head[0], ",;") || widest == 2 && dashed && !linked && len(head) > 1 && len(firsts) > 1 {
		scan.Hesitate(0, "words such as "+scan.Show(strings.Join(cells[0], "-"))+" may be edges, or names", "text", "csv-noheader")
	}
	return widest == 1 && dashed && (linked || !spaced) || len(head) == 1 && dashed && strings.ContainsAny(head[0], ",;") || widest > 1 && (linked || symbols)
}

// edgeWordsOf returns the names in each cell of a line, or nil unless all cells are edges.
// Only in a line that is alone may a cell be two letters.
func edgeWordsOf(line string, alone bool) (row [][]string) {
	if isEdges(line) && !strings.ContainsAny(line, "({[") {
		for _, word := range scan.Pieces(line, " \t,;") {
			if word != "and" {
				row = append(row, dashedNames(word))
			}
		}
		return row
	}
	if row = hyphenatedCells(line); row != nil {
		return row
	}
	separator := ","
	if strings.Contains(strings.TrimRight(line, ";"), ";") {
		separator = ";"
	}
	cells := scan.Pieces(strings.TrimRight(line, ";"), separator)
	for _, cell := range cells {
		names := scan.Pieces(cell, " ,")
		if letters := strings.Split(cell, ""); len(cells) > 2 && len(letters) == 2 && !scan.IsNatural(cell) && scan.AreSymbols(strings.Join(letters, " ")) && alone {
			names = letters
		}
		if len(names) != 2 || len(cells) < 2 && !scan.AreSymbols(strings.Join(names, " ")) || strings.ContainsAny(cell, "\t\":") {
			return nil
		}
		row = append(row, names)
	}
	return row
}

// hyphenatedCells returns the two names in each piece of a line such as "New York-Boston, Boston-Salem", or nil.
func hyphenatedCells(line string) (row [][]string) {
	for _, cell := range scan.Pieces(scan.Clip(line, 4000), ",;") {
		u, v, _ := strings.Cut(strings.TrimSuffix(cell, "."), "-")
		isName := func(name string) bool {
			return name != "" && name == strings.TrimSpace(name) && !strings.ContainsAny(name, "-\t:=\"#|") && scan.Oddity(name) == "" && !scan.AreSymbols(name)
		}
		if !isName(u) || !isName(v) {
			return nil
		}
		row = append(row, []string{u, v})
	}
	return row
}
