package literal

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Is reports whether a text, with its leading lines, is meant as literals: it starts with a
// bracket, or has an assignment of a list or the call of a known function. No edge
// may stand outside the brackets, as in the typed format.
func Is(head []string) bool {
	if !startsWithList(head) && !slices.ContainsFunc(head, hasData) || areColonLists(head) {
		return false
	}
	var outside []string
	for _, line := range head {
		outside = append(outside, scan.WithoutComment(scan.OutsideQuotes(line)))
	}
	for line := range strings.SplitSeq(scan.OutsideBrackets(strings.NewReplacer("<|", "{", "|>", "}").Replace(strings.Join(outside, "\n"))), "\n") {
		if _, size := assignmentAt(line); size == 0 && !strings.HasPrefix(line, "//") {
			if symbol, _ := scan.FindConnector(line); symbol != "" && symbol != "<>" {
				return false
			}
		}
	}
	return true
}

// isData reports whether a line starts with the assignment of a list, or with a call.
func isData(line string) bool {
	line = strings.TrimLeft(line, "$ ")
	name, size := assignmentAt(line)
	rest := strings.TrimPrefix(strings.TrimLeft(line[size:], " \t$\\"), "new ")
	if _, opening, _ := bracketsAt(rest); size > 0 && (opening != "" || strings.HasPrefix(rest, "left")) {
		return true
	}
	if size > 0 && roleOf(name) == edgesRole && strings.HasSuffix(strings.TrimSpace(line[:size]), "=") {
		return strings.Contains(rest, ",")
	}
	word := rest[:wordLength(rest)]
	after := rest[len(word):]
	if size > 0 && !strings.Contains(line[:size], "=") && !strings.Contains(line[:size], "<-") {
		return false // a label, which only a bracket may follow
	}
	if size > 0 {
		return word != "" && scan.StartsWithAny(after, "([<!") && scan.ConnectorAt(after) == ""
	}
	return scan.StartsWithAny(after, "([") && (verbOfName(word) != unknownVerb || strings.Contains(strings.ToLower(word), "graph"))
}

// startsWithList reports whether lines start with a bracket that is not part of a table's first cell.
func startsWithList(head []string) bool {
	first := strings.TrimLeft(head[0][promptLength(head[0]):], "$\\ ")
	if _, opening, _ := bracketsAt(first); opening == "" {
		return strings.HasPrefix(first, "/*") || strings.HasPrefix(first, "//") && len(head) > 1 && startsWithList(head[1:])
	}
	if !scan.StartsWithAny(first, "([") || strings.HasPrefix(first, "(*") {
		return true
	}
	if strings.ContainsFunc(scan.OutsideBrackets(scan.WithoutComment(scan.OutsideQuotes(first))), scan.IsWordRune) || strings.HasPrefix(first, "[,") {
		return false
	}
	// In an edge list whose vertices are tuples, the tuples recur.
	seen := map[string]bool{}
	for _, line := range head {
		cells := scan.Pieces(scan.Clip(line, 200), " \t,;")
		if first[0] != '(' || len(cells) < 2 || len(cells) > 3 || !strings.HasPrefix(cells[1], "(") {
			return true
		}
		if seen[cells[0]] || seen[cells[1]] || len(cells) == 3 && cells[2][0] != '(' {
			return false
		}
		seen[cells[0]], seen[cells[1]] = true, true
	}
	return true
}

// skipTitles returns where the literals start, below any lines of plain words.
func skipTitles(d *build.Document) (start int) {
	for number, line := range scan.NumberedLines(d.Text) {
		trimmed := strings.TrimSpace(line)
		if isRequest(trimmed) {
			start += len(line) + 1
			continue
		}
		if _, size := assignmentAt(trimmed); size > 0 && !strings.HasSuffix(trimmed, ":") || number > build.MostTitleRows || strings.ContainsAny(trimmed, "([{<⟨=") {
			break
		}
		if first, _ := utf8.DecodeRuneInString(trimmed); unicode.IsLetter(first) && !isPreamble(trimmed) {
			if role := roleOf(trimmed); role != unknownRole && role != graphRole {
				break
			}
			d.Shared = append(d.Shared, build.TitleNotice(number, line))
		} else if trimmed != "" && !scan.StartsWithAny(trimmed, "#%") && !isPreamble(trimmed) {
			break
		}
		start += len(line) + 1
	}
	return min(start, len(d.Text))
}

// areColonLists reports whether lines are lists such as "a: [b, c]", of which one may have the name of a part, as "E: [A]" does.
func areColonLists(head []string) bool {
	lists := 0
	for _, line := range head {
		label, after, labeled := strings.Cut(scan.Clip(line[promptLength(line):], 200), ":")
		if strings.ContainsAny(label, "=[{(") || strings.HasPrefix(after, "=") {
			return false
		}
		if label == "E" && len(head) > 2 && scan.StyleOf(strings.TrimRight(scan.FirstField(strings.TrimPrefix(after, " [")), ",]")) == scan.Letter {
			return true // and not edges
		}
		if labeled && roleOf(label) == unknownRole && strings.TrimSpace(after) != "" {
			lists++
		}
	}
	return lists > 0 && 2*lists >= len(head)-1
}

// hasData reports whether a line starts with data, or has it after another assignment.
func hasData(line string) bool {
	line = scan.Clip(line[promptLength(line):], 2000)
	isAssigned := func(piece string) bool { return strings.Contains(piece, " = ") && isData(piece) }
	return isData(line) || strings.Contains(line, "=") && slices.ContainsFunc(scan.Pieces(line, ",;"), isAssigned)
}

// isRequest reports whether a line at a prompt asks for the edges, as ">>> list(G.edges())" does.
func isRequest(line string) bool {
	method := scan.Plain(line[strings.LastIndexByte(line, '.')+1:])
	return promptLength(line) > 0 && !strings.ContainsAny(line, "[{=") && scan.IsAmong(method, "edges todictoflists adj")
}
