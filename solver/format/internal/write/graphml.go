package write

import (
	"encoding/xml"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

func (w *writer) graphML() {
	w.checkPrintable("graphml")
	w.line(`<?xml version="1.0" encoding="UTF-8"?>`)
	w.line(`<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`)
	inks := w.inks()
	graphData := w.graphAttributes()
	if w.Title != "" {
		graphData = append(graphData, build.Attribute{Key: "name", Value: w.printableTitle()})
	}
	nodeData := func(v int) []build.Attribute {
		data := w.vertexAttributes(v)
		if len(w.Positions) > 0 {
			data = append(data, build.Attribute{Key: "x", Value: scan.FormatReal(w.Positions[v].X)}, build.Attribute{Key: "y", Value: scan.FormatReal(build.Flipped(w.Positions[v].Y))})
		}
		return withInk(data, inks[w.vertexColor(v)])
	}
	edgeData := func(e int) []build.Attribute { return withInk(w.edgeAttributes(e), inks[w.edgeColor(e)]) }
	w.graphMLKeys("graph", 1, func(int) []build.Attribute { return graphData })
	w.graphMLKeys("node", len(w.Names), nodeData)
	w.graphMLKeys("edge", len(w.Edges), edgeData)
	w.line(`  <graph edgedefault="undirected">`)
	w.graphMLData("    ", "graph", graphData)
	for v, name := range w.Names {
		w.graphMLElement("node", `id="`+escapedXML(name)+`"`, nodeData(v))
	}
	for i, e := range w.Edges {
		w.graphMLElement("edge", `source="`+escapedXML(w.Names[e[0]])+`" target="`+escapedXML(w.Names[e[1]])+`"`, edgeData(i))
	}
	w.line("  </graph>\n</graphml>")
}

func withInk(data []build.Attribute, ink string) []build.Attribute {
	if ink == "" {
		return data
	}
	return append(data, build.Attribute{Key: "color", Value: ink})
}

// graphMLKeys declares the keys that n elements of one domain use.
func (w *writer) graphMLKeys(domain string, n int, dataOf func(int) []build.Attribute) {
	declared := map[string]bool{}
	for i := range n {
		for _, a := range dataOf(i) {
			if declared[a.Key] {
				continue
			}
			declared[a.Key] = true
			kind := "string"
			if a.Key == "x" || a.Key == "y" {
				kind = "double"
			}
			w.put(`  <key id="`, domain, "_", a.Key, `" for="`, domain, `" attr.name="`, a.Key, `" attr.type="`, kind, "\"/>\n")
		}
	}
}

func (w *writer) graphMLElement(domain, attributes string, data []build.Attribute) {
	if w.put("    <", domain, " ", attributes); len(data) == 0 {
		w.line("/>")
		return
	}
	w.line(">")
	w.graphMLData("      ", domain, data)
	w.line("    </" + domain + ">")
}

func (w *writer) graphMLData(indent, domain string, data []build.Attribute) {
	for _, a := range data {
		w.put(indent, `<data key="`, domain, "_", a.Key, `">`, escapedXML(a.Value), "</data>\n")
	}
}

func escapedXML(s string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(s)) // a Builder never fails
	return out.String()
}
