package write

import (
	"strconv"

	"tricolor/solver/format/internal/build"
)

func (w *writer) cnf() {
	ids := build.Numerals(len(w.Names), 1)
	w.comment = "c"
	w.annotateNames(ids)
	w.annotateAll(ids)
	w.line("p cnf", strconv.Itoa(len(w.Names)), strconv.Itoa(len(w.Clauses)))
	for _, clause := range w.Clauses {
		for _, literal := range clause {
			w.put(strconv.Itoa(literal), " ")
		}
		w.line("0")
	}
}
