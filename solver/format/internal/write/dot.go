package write

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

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
			attributes = append(attributes, build.Attribute{Key: "label", Value: strings.ReplaceAll(name, "&", "&amp;")})
		}
		if len(w.Positions) > 0 {
			p := w.Positions[v]
			attributes = append(attributes, build.Attribute{Key: "pos", Value: scan.FormatReal(p.X) + "," + scan.FormatReal(build.Flipped(p.Y))})
		}
		if color := w.vertexColor(v); color != "" {
			attributes = append(attributes, build.Attribute{Key: "style", Value: "filled"}, build.Attribute{Key: "fillcolor", Value: inks[color]})
		}
		w.dotStatement(quotedDOT(name), attributes)
	}
	for i, e := range w.Edges {
		attributes := w.edgeAttributes(i)
		if color := w.edgeColor(i); color != "" {
			attributes = append(attributes, build.Attribute{Key: "color", Value: inks[color]}, build.Attribute{Key: "penwidth", Value: "2"})
		}
		w.dotStatement(quotedDOT(w.Names[e[0]])+" -- "+quotedDOT(w.Names[e[1]]), attributes)
	}
	w.line("}")
}

func (w *writer) dotStatement(subject string, attributes []build.Attribute) {
	w.put("  ", subject)
	opening := " ["
	for _, a := range attributes {
		w.put(opening, a.Key, "=", quotedDOT(a.Value))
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
