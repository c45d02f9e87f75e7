package format

import (
	"path"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/diagram"
	"tricolor/solver/format/internal/dimacs"
	"tricolor/solver/format/internal/literal"
	"tricolor/solver/format/internal/markup"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/network"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/typed"
)

// Readable returns the names that Options.Format accepts. It also accepts the
// usual extensions, such as "col" and "g6".
func Readable() []string {
	return []string{
		"dimacs", "cnf", "graph6", "sparse6", "dot", "graphml", "gml", "pajek", "mtx", "json",
		"csv", "csv-header", "csv-noheader", "edgelist", "adjlist", "matrix", "xcsp3", "csp", "text", "formula",
	}
}

// Writable returns the names that Write accepts. It also accepts the usual
// extensions.
func Writable() []string {
	return []string{"dimacs", "cnf", "graph6", "sparse6", "dot", "graphml", "csv", "csp", "text", "formula"}
}

// canonicalName turns an extension or another spelling into a format's name.
func canonicalName(name string) string {
	name = strings.TrimPrefix(strings.ToLower(name), ".")
	switch name {
	case "auto":
		return ""
	case "col", "col.b", "b", "clq":
		return "dimacs"
	case "g6", "d6", "digraph6":
		return "graph6"
	case "s6":
		return "sparse6"
	case "gv", "graphviz":
		return "dot"
	case "net", "paj":
		return "pajek"
	case "mm", "matrixmarket", "matrix-market":
		return "mtx"
	case "tsv":
		return "csv"
	case "edges", "edge-list":
		return "edgelist"
	case "adj", "adjacency":
		return "adjlist"
	case "xcsp":
		return "xcsp3"
	}
	return name
}

// hintOf returns the format that a file's name suggests.
func hintOf(filename string) string {
	return canonicalName(path.Ext(strings.TrimSuffix(strings.ToLower(filename), ".gz")))
}

func isTableName(name string) bool {
	return scan.IsOneOf(name, "csv", "csv-header", "csv-noheader", "edgelist", "adjlist", "matrix")
}

// parserOf returns the parser of a format, or nil.
func parserOf(name string) func(*build.Document) {
	switch name {
	case "dimacs":
		return dimacs.ReadGraph
	case "cnf":
		return dimacs.ReadCNF
	case "graph6", "sparse6":
		return nauty.ReadGraph6
	case "csp":
		return typed.ReadCSP
	case "text":
		return typed.ReadText
	case "formula":
		return typed.ReadFormula
	case "dot":
		return diagram.ReadDOT
	case "graphml", "xcsp3", "xml":
		return readXML
	case "gml":
		return markup.ReadGML
	case "pajek":
		return network.ReadPajek
	case "mtx":
		return network.ReadMatrixMarket
	case "json":
		return literal.ReadJSON
	}
	if isTableName(name) {
		return table.Read
	}
	return nil
}
