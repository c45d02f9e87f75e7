package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// unrecognized fails at a row that fits no reading, and says what it looks like.
func (t *table) unrecognized(r row) {
	text, looks := r.String(), "is neither an edge nor a vertex and its neighbors"
	switch words := strings.Fields(text); {
	case strings.ContainsAny(text, "(){}=<>"):
		looks = "looks like a program or a notation that is not read"
	case len(words) > 3 && slices.ContainsFunc(words, func(word string) bool { return scan.IsAmong(word, "is are the of to and not has") }):
		looks = "looks like a sentence"
	case len(words) == 1:
		looks = "is one name, and no line has two"
	case r.all(0, scan.IsReal):
		looks = "is a row of numbers, in a table that is no edge list, adjacency list or adjacency matrix"
	case t.delimiter == blanks:
		looks = "has more than two names, and a name with spaces needs double quotes"
	}
	scan.Fail(r.line(), 0, "the format is not recognized: %s %s; %s; --format names the format", scan.Show(text), looks, scan.Example)
}

// refuseSentences fails at a line of prose below the first row of data.
func (t *table) refuseSentences() {
	inData := false
	for _, r := range t.rows {
		whole := t.delimiter == blanks && r.width() > 3 || !r.divided
		isProse := whole && !r.isQuoted(0) && !scan.IsReal(r.raw(r.width()-1)) && !scan.IsSymbol(r.raw(0)) && scan.IsSentence(r.String())
		if isProse && inData && (r.width() == 1 || !mentions(t.rows[:min(len(t.rows), sampleSize)], r.cell(r.width()-1))) {
			t.unrecognized(r)
		}
		inData = inData || !isProse && r.width() > 1
	}
}

// checkName fails if a cell without quotes is more likely a piece of some notation than a name.
func (t *table) checkName(name string, line int) {
	oddity := scan.Oddity(name)
	switch bare := scan.OutsideBrackets(name); {
	case t.trusted:
		return
	case oddity != "":
	case scan.AreSymbols(name):
		oddity = "several names in it"
	case t.delimiter == blanks && strings.ContainsAny(bare, `=<>"`) && !strings.Contains(name, "://"):
		oddity = "an operator"
	case strings.ContainsAny(bare, "\t;|") || strings.Contains(strings.ReplaceAll(bare, ", ", ""), ",") && !scan.IsReal(name) && !t.Doc.Sheet:
		oddity = "a separator"
	default:
		return
	}
	scan.Fail(line, 0, "the format is not recognized: %s has %s, and if it is one name it needs double quotes; %s; --format names the format",
		scan.Show(name), oddity, scan.Example)
}

// vertexAt returns the vertex that a cell, or a piece of it, names.
func (t *table) vertexAt(name string, r row, column int) int {
	count := len(t.Names)
	v := t.Vertex(name)
	if v == count && !r.isQuoted(column) {
		t.checkName(name, r.line())
	}
	return v
}
