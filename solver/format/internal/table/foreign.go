package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// foreignFormat names a format that is not read, but would pass for a table.
func (t *table) foreignFormat() string {
	first := t.rows[0]
	switch {
	case scan.StartsFold(first.cells[0], "nodedef>"):
		return "GDF"
	case first.cells[0] == "LEDA.GRAPH":
		return "LEDA"
	case scan.IsOneOf(first.cells[0], "graph", "flowchart") && scan.IsOneOf(first.cell(1), "TD", "TB", "BT", "LR", "RL"):
		return "Mermaid"
	case len(t.rows) > 1 && len(first.cells) == 2 && scan.IsNatural(first.cell(1)) && strings.HasPrefix(t.rows[1].cell(1), "{"):
		return "a multiline adjacency list of NetworkX"
	case t.isTGF():
		return "the Trivial Graph Format"
	}
	return ""
}

// isTGF looks for numbered vertices, then a line with # alone, then edges among them.
func (t *table) isTGF() bool {
	above, _, found := strings.Cut(t.Doc.Text, "\n#\n")
	mark := strings.Count(above, "\n") + 2
	n := slices.IndexFunc(t.rows, func(r row) bool { return r.line > mark })
	return found && n > 1 && isCounter(t.rows[:n], 0) && numberedWithin(t.rows[n:], n)
}
