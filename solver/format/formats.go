package format

import (
	"path"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/constraint"
	"tricolor/solver/format/internal/diagram"
	"tricolor/solver/format/internal/dimacs"
	"tricolor/solver/format/internal/literal"
	"tricolor/solver/format/internal/markup"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/network"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/sudoku"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/format/internal/typed"
	"tricolor/solver/format/internal/xcsp"
)

// readable is a format that can be named in Options.
type readable struct {
	name    string
	aliases string                // extensions and other spellings, with spaces between them
	read    func(*build.Document) // nil for those that are only streamed
	// reading says what a text is taken for, where another format may fit it too.
	reading string
}

var readables = [...]readable{
	{"dimacs", "col col.b b clq", dimacs.ReadGraph, ""},
	{"cnf", "", orLiteral(dimacs.ReadCNF), ""},
	{"graph6", "g6 d6 digraph6", nauty.ReadGraph6, ""},
	{"sparse6", "s6", nauty.ReadGraph6, ""},
	{nauty.PlanarCode, "pc plc planarcode planar-code", nil, ""},
	{nauty.MultiCode, "mc multicode multi-code", nil, ""},
	{"dot", "gv graphviz", diagram.ReadDOT, ""},
	{"mermaid", "mmd", diagram.ReadMermaid, ""},
	{"graphml", "xml", readXML, ""},
	{"gexf", "", readXML, ""},
	{"gml", "", markup.ReadGML, ""},
	{"pajek", "net paj", network.ReadPajek, ""},
	{"mtx", "mm matrixmarket matrix-market", network.ReadMatrixMarket, ""},
	{"metis", "graph chaco", table.Read, ""},
	{"tgf", "", network.ReadTGF, "labeled vertices above the edges"},
	{"sif", "", table.Read, ""},
	{"json", "", literal.Read, ""},
	{"literal", "py python sage mathematica wl maple js dzn", literal.Read, ""},
	{"csv", "tsv xlsx", orLiteral(table.Read), ""},
	{"csv-header", "", orLiteral(table.Read), "a first line of counts above the edges"},
	{"csv-noheader", "", orLiteral(table.Read), "an edge on every line"},
	{"edgelist", "edges edge-list", orLiteral(table.Read), "a list of edges"},
	{"adjlist", "adj adjacency", orLiteral(table.Read), "vertices, each with its neighbors"},
	{"neighbors", "", orLiteral(table.Read), "the neighbors of each vertex in turn"},
	{"matrix", "", orLiteral(table.Read), "an adjacency matrix"},
	{"xcsp3", "xcsp", readXML, ""},
	{"csp", "", constraint.Read, ""},
	{"sudoku", "sdk sdm", sudoku.ReadFirst, "a sudoku"},
	{"text", "", typed.ReadText, "edges and paths"},
	{"formula", "", typed.ReadFormula, ""},
}

// Readable returns the names that Options.Format accepts. It also accepts the
// usual extensions, such as "col" and "g6".
func Readable() []string {
	var names []string
	for _, format := range readables {
		names = append(names, format.name)
	}
	return names
}

// Writable returns the names that Write accepts. It also accepts the usual
// extensions.
func Writable() []string {
	return []string{"dimacs", "cnf", "graph6", "sparse6", "dot", "graphml", "csv", "csp", "text", "formula"}
}

// lookUp returns the format with a name, an extension or another spelling. If there is
// none, its name is empty.
func lookUp(name string) readable {
	name = strings.TrimPrefix(strings.ToLower(name), ".")
	for _, format := range readables {
		if name == format.name || scan.IsAmong(name, format.aliases) {
			return format
		}
	}
	return readable{}
}

// hintOf returns the format that a file's name suggests.
func hintOf(filename string) readable { return lookUp(path.Ext(filename)) }

// orLiteral lets a format's shape apply to rows in brackets too.
func orLiteral(read func(*build.Document)) func(*build.Document) {
	return func(d *build.Document) {
		if head := scan.LeadingLines(d.Text); d.Opts.Format != "" && !d.Sheet && len(head) > 0 && literal.Is(head) {
			literal.Read(d)
		} else {
			read(d)
		}
	}
}

// readXML reads GraphML, GEXF or XCSP3, as the root element says.
func readXML(d *build.Document) {
	top := tree.ParseXML(d.Text)
	if !top.First().Exists() {
		scan.Fail(0, 0, "expected GraphML, GEXF or XCSP3, but the file has no XML element")
	}
	for root := range top.Elements("") {
		switch strings.ToLower(root.Key()) {
		case "graphml", "graph":
			markup.ReadGraphML(d, root)
		case "gexf":
			markup.ReadGEXF(d, root)
		case "instance":
			xcsp.Read(d, root)
		default:
			root.Fail("XML with the root element <%s> is not supported: only GraphML, GEXF and XCSP3 are", root.Key())
		}
	}
}

// explains reports whether a format is worth trying on a text that is no table,
// because its file is named so. The forced shapes of tables take nearly anything.
func (f readable) explains() bool {
	return f.read != nil && !scan.IsAmong(f.name, "csv edgelist adjlist matrix neighbors sif text")
}
