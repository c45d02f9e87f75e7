package table

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// section is the part of a text that is one table.
type section struct {
	text  string // up to its end
	start int
	line  int // the one before its first
	order int // the number of vertices that its title gives, or 0
}

// checkLength refuses a table with more rows than there may be edges, before any is kept.
func checkLength(text string) {
	if len(text) < build.MaxItems || strings.Count(text, "\n") < build.MaxItems {
		return
	}
	rows := 0
	for number, line := range scan.NumberedLines(text) {
		if line = strings.TrimSpace(line); line != "" && !isComment(line) && (rows > 0 || HeaderDelimiter(line) == 0) {
			if rows++; rows > build.MaxItems {
				scan.Fail(number, 0, "too many edges or rows: the limit is %d", build.MaxItems)
			}
		}
	}
}

// cutSeparatorLine obeys the line "sep=;" that Excel understands, and returns where the table starts.
func cutSeparatorLine(text string) (start int, delimiter byte) {
	const prefix = "sep="
	line, _, _ := strings.Cut(text, "\n")
	if word := strings.Trim(line, `"`); len(word) == len(prefix)+1 && scan.StartsFold(word, prefix) && word[len(prefix)] < utf8.RuneSelf {
		return len(line), word[len(prefix)]
	}
	return 0, 0
}

// sections cuts a text at titles such as showg's "Graph 1, order 4.", if it starts with one.
func sections(text string, start int) (all []section) {
	whole := []section{{text: text, start: start}}
	offset, filled := 0, true
	for number, line := range scan.NumberedLines(text) {
		order, isTitle := graphTitle(line, len(all)+1)
		switch {
		case isTitle && !filled || len(all) == build.MaxInstances:
			return whole
		case isTitle:
			if len(all) > 0 {
				all[len(all)-1].text = text[:offset]
			}
			all, filled = append(all, section{text, min(offset+len(line)+1, len(text)), number, order}), false
		case strings.TrimSpace(line) != "" && !isComment(line):
			if filled = true; all == nil {
				return whole
			}
		}
		offset += len(line) + 1
	}
	if all == nil || !filled {
		return whole
	}
	return all
}

// graphTitle reports whether a line is the title of the k-th graph, and the order that it gives.
func graphTitle(line string, k int) (order int, ok bool) {
	rest, ok := strings.CutPrefix(strings.TrimSpace(line), "Graph ")
	if !ok {
		return 0, false
	}
	number, size, hasOrder := strings.Cut(strings.TrimRight(rest, ".:"), ", order ")
	order, _ = scan.ParseNatural(size)
	return order, hasOrder && scan.IsNatural(number) || number == strconv.Itoa(k)
}
