package write

import "strings"

func (w *writer) csp() {
	ids := quotedAll(w.Names)
	w.comment = "#"
	if len(ids) == 0 {
		w.annotate("csp")
	}
	for v, id := range ids {
		w.line(strings.TrimSpace("var " + id + ": " + strings.Join(quotedAll(w.Colors(v)), " ")))
	}
	for _, constraint := range w.Constraints {
		w.put("not")
		if len(constraint) == 0 {
			w.put(" ()")
		}
		for _, c := range constraint {
			w.put(" ", ids[c.Var], "=", quoted(w.Colors(c.Var)[c.Color]))
		}
		w.line()
	}
	w.annotateAll(ids)
}
