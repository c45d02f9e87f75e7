package detect

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/typed"
)

// areArrowLists reports whether each line is a vertex, a connector and its neighbors, as in
// "a -> b c" or a linked list's "a -> b -> c -> NULL". Lines of the second kind are
// paths unless they name each edge from both ends. If paths would repeat edges, it hesitates.
func areArrowLists(text string, head []string) bool {
	mark, _ := scan.FindConnector(scan.OutsideQuotes(scan.Clip(head[len(head)/2], 200)))
	heads := map[string]bool{}
	for i, line := range head {
		vertex, _, found := strings.Cut(line, mark)
		vertex = strings.TrimSpace(vertex)
		if mark == "" || !found && i > 0 || !found && strings.Contains(line, ": ") || found && (heads[vertex] || strings.ContainsAny(vertex, ",;:\"{")) {
			return false
		}
		heads[vertex] = found
	}
	chained, listed := false, false
	for _, line := range head {
		_, rest, _ := strings.Cut(scan.Clip(scan.WithoutComment(line), 1000), mark)
		words := strings.Fields(rest)
		links := strings.Split(rest, mark)
		last := strings.TrimSpace(links[len(links)-1])
		switch {
		case strings.ContainsAny(rest, ";=\"{"):
			return false
		case strings.Contains(rest, mark) && (scan.IsNothing(last) || last == "/"):
			return true
		case strings.Contains(rest, mark):
			chained = true
		case len(head) > 1 && heads[strings.TrimSpace(line[:max(strings.Index(line, mark), 0)])] && mark != "--" && (len(words) == 0 && scan.IsArrow(mark) || scan.IsNothing(last)):
			return true
		case len(head) > 1 && scan.IsArrow(mark) && isCommaList(last):
			listed = true
		case len(words) > 1 && !heads[last] && !strings.Contains(rest, ",") && (scan.AreSymbols(last) && (scan.IsArrow(mark) || len(words) > 2 || !scan.IsReal(words[0])) ||
			!scan.IsReal(words[0]) && !slices.ContainsFunc(words, func(word string) bool { return !heads[word] })):
			return true
		}
	}
	return listed && !chained || chained && !listed && len(head) > 2 && scan.IsArrow(mark) && areLinkedLists(text)
}

// areLinkedLists tries chains of arrows as adjacency lists and as paths.
func areLinkedLists(text string) bool {
	d := &build.Document{Text: text, Opts: build.Options{Multi: true}}
	lists, paths := d.Trial("adjlist"), d.Trial("text")
	if scan.Attempt(func() { table.Read(lists) }) != nil || scan.Attempt(func() { typed.ReadText(paths) }) != nil {
		return false
	}
	walked := paths.Instances[0]
	if 2*len(lists.Instances[0].Edges) == len(walked.Edges) {
		return true
	}
	if build.HasParallelEdges(len(walked.Names), walked.Edges) {
		scan.Hesitate(0, "a line of arrows may be a path, or a vertex and its neighbors", "text", "adjlist")
	}
	return false
}

// isCommaList reports whether a text is names with commas between them, and no weight.
func isCommaList(text string) bool {
	i := strings.LastIndexByte(text, ',')
	last := strings.TrimSpace(text[i+1:])
	return i >= 0 && last != "" && !scan.IsReal(last) && !strings.Contains(text, "(")
}
