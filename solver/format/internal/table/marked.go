package table

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// entry is a vertex and the text of its neighbors, as in "a: b c" or "a -> b, c".
type entry struct {
	head, neighbors string
	line            int32
	apart           bool // a blank line stands above it
}

// cutHead splits a line at the mark after its vertex.
func cutHead(line, mark string) (head, neighbors string, ok bool) {
	line = strings.TrimSpace(line)
	if bullet := scan.FirstField(line); scan.IsOneOf(bullet, "-", "*", "•") || isOrdinal(bullet) && !strings.HasPrefix(line[len(bullet):], " "+mark) {
		line = strings.TrimSpace(line[len(bullet):])
	}
	from := 0
	if strings.HasPrefix(line, `"`) {
		from = 2 + strings.IndexByte(line[1:], '"')
	}
	i := strings.Index(line[from:], mark)
	if i < 0 || strings.ContainsAny(scan.OutsideBrackets(line[from:from+i]), ",;{") {
		return "", "", false
	}
	head, after := strings.TrimSpace(line[:from+i]), line[from+i+len(mark):]
	// Times and addresses have colons too, but no space after them.
	if mark == ":" && after != "" && !scan.AtSpace(after) && after[0] != '[' && strings.Contains(after, ":") && strings.ContainsAny(after, "\t ,;/") && !isInline(line) {
		return "", "", false
	}
	return head, strings.Trim(after, " \t;,"), head != ""
}

// isInline reports whether a line is several lists with semicolons between them.
func isInline(line string) bool {
	pieces := scan.Pieces(scan.Clip(line, 1000), ";")
	return len(pieces) > 2 && strings.Count(pieces[0], ":") == 1 && strings.Count(pieces[1], ":") == 1
}

// headMark returns what follows the vertex if leading lines, but for a title, are such lists, or "".
// Any connector will do if the user has named the format.
func headMark(head []string, named bool) string {
	marks := []string{":"}
	for _, line := range head {
		if symbol, _ := scan.FindConnector(scan.OutsideQuotes(scan.Clip(line, 200))); symbol != "" && (named || symbol == "->") {
			marks = append(marks, symbol)
			break
		}
	}
	for _, mark := range marks {
		count, others, filled := 0, 0, false
		seen := map[string]bool{}
		for _, line := range head {
			vertex, neighbors, ok := cutHead(scan.WithoutComment(line), mark)
			switch {
			case !ok && count > 0 && (strings.HasPrefix(line, "- ") || strings.HasSuffix(line, ";")):
				filled = true
			case !ok:
				others++
			case seen[vertex] && mark == ":" && !strings.Contains(line, ": ") && strings.ContainsAny(line, "\t ,;") && !strings.HasSuffix(line, ":"):
				return "" // a prefix, as in "user:7 item"
			default:
				count += len(inlineLists(scan.Clip(line, 1000), mark))
				seen[vertex], filled = true, filled || neighbors != ""
			}
		}
		if count > others && (filled || others == 0) {
			return mark
		}
	}
	return ""
}

// readMarkedLists reads lists whose vertices a mark follows. They may be several graphs.
func (t *table) readMarkedLists(part section, mark string) {
	entries := t.dropProperties(t.readEntries(part, mark))
	if len(entries) == 0 {
		scan.Fail(0, 0, "the format is not recognized: no line has a vertex and its neighbors; %s", scan.Example)
	}
	if first := entries[0]; len(entries) > 2 && !scan.IsSymbol(first.head) && !t.trusted && !slices.ContainsFunc(entries, func(e entry) bool { return e.head != first.head }) {
		scan.Fail(int(first.line), 0, "every line starts with %s, which looks like a label and not a vertex; %s; --format adjlist reads it as a vertex",
			scan.Show(first.head), scan.Example)
	}
	for len(entries) > 0 {
		n := graphLength(entries)
		one := *t
		one.Builder = t.Doc.Begin(problem.Vertex)
		one.Warnings = slices.Clone(t.Warnings)
		one.readEntryGraph(entries[:n], mark)
		entries = entries[n:]
	}
}

func (t *table) readEntries(part section, mark string) (entries []entry) {
	apart, open := false, false // open: the last list may go on in the next line
	var continued []string
	join := func() {
		if len(continued) > 0 {
			last := &entries[len(entries)-1]
			last.neighbors, continued = strings.Trim(last.neighbors+strings.Join(continued, ""), " \t;,"), nil
		}
	}
	text := part.text[part.start:]
	terminated := strings.HasSuffix(strings.TrimSpace(text), ";")
	for number, line := range scan.NumberedLines(text) {
		number += part.line
		line = strings.TrimSpace(scan.WithoutComment(line))
		head, neighbors, ok := cutHead(line, mark)
		item, isItem := strings.CutPrefix(line, "- ")
		switch {
		case line == "" || isComment(line):
			apart = apart || line == ""
			continue
		case len(entries) == 0 && len(t.Warnings) < build.MostTitleRows && (!ok || neighbors == "" && isCaption(head, text)):
			t.Notice("%s", build.TitleNotice(number, line))
		case !ok && isItem: // YAML's list
			continued = append(continued, ", ", item)
		case !ok && open && strings.Contains(entries[len(entries)-1].neighbors, ","):
			continued = append(continued, ", ", line)
		case !ok && open:
			continued = append(continued, " ", line)
		case !ok && scan.IsSymbol(line):
			join()
			entries, apart = append(entries, entry{line, "", int32(number), apart}), false
		case !ok:
			scan.Fail(number, 0, "expected a vertex, %s and its neighbors, found %s", scan.Show(mark), scan.Show(line))
		default:
			join()
			for _, piece := range inlineLists(line, mark) {
				head, neighbors, _ = cutHead(piece, mark)
				entries, apart = append(entries, entry{head, neighbors, int32(number), apart}), false
			}
			(&build.Budget{Line: number}).Spend(len(entries), "edges or rows")
		}
		open = len(entries) > 0 && (terminated && !strings.HasSuffix(line, ";") || strings.HasSuffix(line, ","))
	}
	join()
	return entries
}

// inlineLists splits a line of several lists, such as "a: b c; b: c".
func inlineLists(line, mark string) []string {
	if strings.Count(line, mark) > 1 {
		for _, separator := range [...]string{";", ",", "|"} {
			pieces := scan.Pieces(line, separator)
			if len(pieces) > 1 && !slices.ContainsFunc(pieces, func(piece string) bool {
				_, _, ok := cutHead(piece, mark)
				return !ok || separator == "," && !strings.Contains(piece+" ", mark+" ")
			}) {
				return pieces
			}
		}
	}
	return []string{line}
}

// dropProperties removes lines such as "Girth: 5", which the House of Graphs writes beside numbered lists.
func (t *table) dropProperties(entries []entry) []entry {
	numbered := 0
	for _, e := range entries {
		if scan.IsNatural(e.head) {
			if numbered++; strings.Trim(e.neighbors, "0123456789 \t,") != "" {
				numbered = 0
				break
			}
		}
	}
	kept, inBlock, dropped := entries[:0], false, false
	for i, e := range entries {
		isKey := scan.IsAmong(strings.ToLower(e.head), "name title graph order size vertices nodes edges links") && len(entries) > 1 &&
			!slices.ContainsFunc(entries[:min(len(entries), sampleSize)], func(other entry) bool { return i >= build.MostTitleRows || strings.Contains(other.neighbors, e.head) })
		inBlock = numbered > 0 && !scan.IsNatural(e.head) && !scan.IsSymbol(e.head) && (inBlock || e.apart)
		switch {
		case isKey && !inBlock && scan.IsOneOf(e.head, "vertices", "nodes", "edges", "links") && !scan.IsNatural(e.neighbors):
			scan.Fail(int(e.line), 0, "%s is not read as a vertex with neighbors: this looks like YAML or a list of parts; %s", scan.Show(e.head), scan.Example)
		case inBlock || isKey:
			if !dropped {
				t.Notice("lines such as %s were skipped as properties of the graph", scan.Show(e.head+": "+e.neighbors))
			}
			dropped = true
		default:
			kept = append(kept, e)
		}
	}
	return kept
}

// graphLength returns how many of the entries are the first graph. The next starts with
// the same vertex, after a blank line or after lists that are numbered through.
func graphLength(entries []entry) int {
	first, counted := scan.ParseNatural(entries[0].head)
	listing := false // some line is more than a new edge
	for i, e := range entries[1:] {
		listing = listing || !scan.IsNatural(entries[i].neighbors) || i > 0 && entries[i].neighbors == entries[0].head
		if e.head == entries[0].head && (e.apart && (i > 0 || counted) || listing && counted && i > 1 && i+2 < len(entries) && entries[i+2].head == entries[1].head) {
			return i + 1
		}
		counted = counted && e.head == strconv.Itoa(first+i+1)
	}
	return len(entries)
}

// isCaption reports whether a head is several words that stand nowhere else in a text, and is not like "Vertex 1".
func isCaption(head, text string) bool {
	i := strings.LastIndexByte(head, ' ')
	return i > 0 && !scan.IsSymbol(head[i+1:]) && strings.Count(text, head) == 1
}

// isOrdinal recognizes "3." and "3)".
func isOrdinal(word string) bool {
	number := strings.TrimRight(word, ".)")
	return len(number) == len(word)-1 && scan.IsNatural(number)
}
