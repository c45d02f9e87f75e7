package typed

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// IsFormula reports whether a text with some leading lines is meant as a formula. If
// it is plainly that, it may be malformed, since that is then the error to show.
func IsFormula(text string, head []string) bool {
	first, all := scan.OutsideQuotes(scan.Clip(head[0], 4000)), scan.OutsideQuotes(scan.Clip(strings.Join(head, "\n"), 1<<16))
	first = strings.TrimLeft(first[nameLength(first):], "$ ")
	latex := slices.ContainsFunc([]string{`\lor`, `\land`, `\vee`, `\wedge`, `\neg`, `\lnot`}, func(command string) bool { return strings.Contains(all, command) })
	if (latex || strings.ContainsAny(all, "∧∨¬")) && !strings.ContainsAny(first, ",;\t") && first != "{" && first != "[" {
		return true
	}
	opens := scan.StartsWithAny(first, "(!~") && !strings.HasPrefix(first, "(*")
	operators := strings.ContainsAny(all, "&^") || strings.Contains(all, "|") && (len(head) == 1 || strings.ContainsAny(all, "(!~"))
	if opens && (operators || strings.Contains(first, " v ") || strings.Contains(first, "+")) && !strings.Contains(first, ",") {
		return true
	}
	if !opens && !operators && !hasOperatorWord(first) && !strings.Contains(first, "+") && !areClauses(head) {
		return false
	}
	// Of a long text the start is enough, and it may then end in the middle.
	p := formulaParser{Builder: (&build.Document{Text: scan.Clip(text, 1<<20)}).Begin(problem.SAT)}
	return scan.Attempt(func() { p.parse() }) == nil || len(p.Doc.Text) < len(text) && p.unread == "" && len(p.cursor.Rest()) < 100 ||
		len(head) == 1 && (strings.Contains(first, " & ") || strings.Contains(first, " | ")) && !strings.ContainsAny(first, ",:") && !strings.Contains(first, "--")
}

func hasOperatorWord(line string) bool {
	for word := range strings.FieldsSeq(line) {
		if formulaWord(word) <= opNot {
			return true
		}
	}
	return false
}

// areClauses reports whether each line is literals with the letter v between them, and some has several.
func areClauses(head []string) (found bool) {
	for _, line := range head {
		if strings.ContainsAny(line, "\t{") { // a row of a table, with a vertex called V
			return false
		}
		for i, word := range strings.Fields(scan.Clip(line, 200)) {
			if found = found || i == 2 && !scan.IsReal(word); i%2 == 1 && !scan.IsOneOf(word, "v") {
				return false
			}
		}
	}
	return found
}
