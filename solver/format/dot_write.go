package format

import "strings"

func (w *writer) dot() {
	w.checkPrintable("dot")
	inks := w.inks()
	if w.put("graph "); w.Title != "" {
		w.put(quotedDOT(w.printableTitle()), " ")
	}
	w.line("{")
	if attributes := w.graphAttributes(); attributes != nil {
		w.dotStatement("graph", attributes)
	}
	for v, name := range w.Names {
		attributes := w.vertexAttributes(v)
		if strings.Contains(name, "&") { // or Graphviz would show an entity
			attributes = append(attributes, attribute{"label", strings.ReplaceAll(name, "&", "&amp;")})
		}
		if len(w.Positions) > 0 {
			p := w.Positions[v]
			attributes = append(attributes, attribute{"pos", formatReal(p.X) + "," + formatReal(flipped(p.Y))})
		}
		if color := w.vertexColor(v); color != "" {
			attributes = append(attributes, attribute{"style", "filled"}, attribute{"fillcolor", inks[color]})
		}
		w.dotStatement(quotedDOT(name), attributes)
	}
	for i, e := range w.Edges {
		attributes := w.edgeAttributes(i)
		if color := w.edgeColor(i); color != "" {
			attributes = append(attributes, attribute{"color", inks[color]}, attribute{"penwidth", "2"})
		}
		w.dotStatement(quotedDOT(w.Names[e[0]])+" -- "+quotedDOT(w.Names[e[1]]), attributes)
	}
	w.line("}")
}

func (w *writer) dotStatement(subject string, attributes []attribute) {
	w.put("  ", subject)
	opening := " ["
	for _, a := range attributes {
		w.put(opening, a.key, "=", quotedDOT(a.value))
		opening = ", "
	}
	if len(attributes) > 0 {
		w.put("]")
	}
	w.line(";")
}

// quotedDOT doubles backslashes, which Graphviz shows as single ones.
func quotedDOT(s string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(s, `\`, `\\`), `"`, `\"`) + `"`
}
