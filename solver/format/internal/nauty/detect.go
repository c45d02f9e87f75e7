package nauty

import (
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/source"
)

// StartsGraph6 reports whether a source can be streamed as graph6 or sparse6.
// A word such as "Edges" may be valid graph6, so then the next line decides.
func StartsGraph6(src *source.Source) bool {
	first := src.PeekLine(0)
	if strings.HasPrefix(first, ">>") && !strings.HasPrefix(first, ">>>") && !strings.HasPrefix(first, ">> ") { // not the prompt of Python or MATLAB
		return true
	}
	if !isGraph6(first) || first[0] == incrementalMark {
		return false
	}
	if strings.ContainsAny(first, Graph6Signs) {
		return true
	}
	second := src.PeekLine(1)
	return second == "" || isGraph6(second)
}

// Graph6Signs are common in graph6 and rare in words.
const Graph6Signs = "?@`~^\\"

// isGraph6 reports whether a line is a well-formed graph of McKay's formats.
func isGraph6(line string) bool {
	c := graph6Cursor(line, 1)
	body := c.Line[c.Pos:]
	if body == "" || strings.ContainsAny(body, " \t,") {
		return false
	}
	return scan.Attempt(func() {
		if mark, n, data := splitGraph6(&c); mark == 0 && data != "" {
			if padding := 6*len(data) - n*(n-1)/2; (data[len(data)-1]-SixBias)&(1<<padding-1) != 0 {
				c.Fail("padding")
			}
		}
	}) == nil
}

// NearlyGraph6 reports whether a line is more likely damaged graph6 than two names.
func NearlyGraph6(line, hint string) bool {
	foreign := 0
	for _, r := range strings.TrimLeft(line, ":;&") {
		if r < SixBias || r > SixTop {
			foreign++
		}
	}
	if foreign == 0 {
		return true
	}
	if foreign > max(1, len(line)/4) || line[0] != SparseMark && line[0] < SixBias {
		return false
	}
	n, data, _ := cutOrder(line)
	need, has := MatrixBytes(0, n), int64(len(data))
	fits := line[0] == SparseMark && foreign == 1 || has == need || has == need+1
	return fits && (IsGraph6Name(hint) || strings.ContainsAny(line, Graph6Signs))
}

// LooksGraph6 reports whether leading lines are graph6, whole or damaged.
func LooksGraph6(head []string, hint string) bool {
	if isGraph6(head[0]) && (head[0][0] != incrementalMark || len(head) == 1) {
		return len(head) == 1 || IsGraph6Name(hint) || NearlyGraph6(head[1], "graph6")
	}
	// A title or a further column is no part of the format, and its parser will say so.
	unmistakable := func(word string) bool { return len(word) > 4 && strings.Contains(word, "?") && isGraph6(word) }
	if unmistakable(scan.FirstField(head[0])) || len(head) > 1 && unmistakable(head[1]) {
		return true
	}
	if !NearlyGraph6(head[0], hint) || len(head) > 1 && !NearlyGraph6(head[1], hint) {
		return false
	}
	return IsGraph6Name(hint) || strings.ContainsAny(head[0], Graph6Signs+":") || len(head) > 1 && isGraph6(head[1])
}

// IsGraph6Name reports whether a format is graph6 or sparse6.
func IsGraph6Name(name string) bool { return name == "graph6" || name == "sparse6" }
