package write

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/typed"
)

func (w *writer) formula() {
	ids := make([]string, len(w.Names))
	for v, name := range w.Names {
		ids[v] = name
		if !typed.IsBareVariable(name) {
			ids[v] = strconv.Quote(name)
		}
	}
	var uses []int
	lines := make([]string, len(w.Clauses))
	for i, clause := range w.Clauses {
		literals := make([]string, len(clause))
		for j, literal := range clause {
			v := max(literal, -literal) - 1
			if uses, literals[j] = append(uses, v), ids[v]; literal < 0 {
				literals[j] = "!" + ids[v]
			}
		}
		lines[i] = "(" + strings.Join(literals, " | ") + ")"
	}
	// Undeclared and beside words, these could be taken for constants.
	constants := slices.ContainsFunc(ids, func(id string) bool { return scan.IsOneOf(id, "0", "1", "T", "F") }) && !scan.AreNumbers(ids)
	if len(lines) == 0 || constants || !inOrderOfUse(len(ids), uses) {
		w.wrapped("variables:", ids)
	}
	if len(lines) > 0 {
		w.line(strings.Join(lines, " &\n"))
	}
	w.comment = "#"
	w.annotateAll(ids)
}
