package format

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/problem"
)

// drawn is a random graph to be written in some style.
type drawn struct {
	names []string
	edges [][2]int // the lower end first, in order
}

// A naming is the kind of names that a style can hold.
type naming int

const (
	anyNames naming = iota
	fromZero
	fromOne
)

// drawGraph returns a graph in which every vertex has an edge, so that every style can hold it.
func drawGraph(rng *rand.Rand, n int, kind naming) drawn {
	var g drawn
	words := strings.Fields("Ash Birch Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan Spruce Willow Yew Zoë")
	switch choice := rng.IntN(5); {
	case kind == fromZero || kind == anyNames && choice == 0:
		g.names = build.Numerals(n, 0)
	case kind == fromOne || choice == 1:
		g.names = build.Numerals(n, 1)
	default:
		for v := range n {
			g.names = append(g.names, []string{string(rune('A' + v)), fmt.Sprint("v", v+1), words[v]}[choice-2])
		}
	}
	chosen := map[[2]int]bool{}
	for i := range n + rng.IntN(n) {
		u := i % n
		chosen[build.PairOf([2]int{u, (u + 1 + rng.IntN(n-1)) % n})] = true
	}
	g.edges = slices.SortedFunc(maps.Keys(chosen), func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return g
}

// fill puts words in place of <u> and <v>, and some weight in place of <w>.
func fill(pattern, u, v string, seed int) string {
	return strings.NewReplacer("<u>", u, "<v>", v, "<w>", fmt.Sprint(20+seed*7%31)).Replace(pattern)
}

func (g drawn) eachEdge(pattern, between string) string {
	var parts []string
	for i, e := range g.edges {
		parts = append(parts, fill(pattern, g.names[e[0]], g.names[e[1]], i))
	}
	return strings.Join(parts, between)
}

func (g drawn) eachVertex(pattern, between string) string {
	return g.eachList(pattern, between, "", "")
}

func (g drawn) adjacent(u, v int) bool { return slices.Contains(g.edges, build.PairOf([2]int{u, v})) }

// eachList writes each vertex as <u> and its neighbors as <v>. Each of those has a pattern too.
func (g drawn) eachList(pattern, between, item, comma string) string {
	var parts []string
	for u, name := range g.names {
		var items []string
		for v, other := range g.names {
			if g.adjacent(u, v) {
				items = append(items, fill(item, name, other, u+v))
			}
		}
		parts = append(parts, fill(pattern, name, strings.Join(items, comma), u))
	}
	return strings.Join(parts, between)
}

// eachRow writes each vertex as <u> and its row of the matrix as <v>.
func (g drawn) eachRow(pattern, between, no, yes, comma string) string {
	var parts []string
	for u, name := range g.names {
		row := slices.Repeat([]string{no}, len(g.names))
		for v := range row {
			if g.adjacent(u, v) {
				row[v] = fill(yes, "", "", u+v)
			}
		}
		parts = append(parts, fill(pattern, name, strings.Join(row, comma), u))
	}
	return strings.Join(parts, between)
}

func (g drawn) counts() string { return fmt.Sprint(len(g.names), len(g.edges)) }

// code writes planar_code or, without the lower neighbors and the last vertex, multi_code.
func (g drawn) code(name string, number func(int) string, mark string) string {
	text := ">>" + name + "<<" + mark + number(len(g.names))
	multi := strings.HasPrefix(name, "multi")
	for u := range g.names {
		for v := range g.names {
			if g.adjacent(u, v) && (v > u || !multi) {
				text += number(v + 1)
			}
		}
		if !multi || u < len(g.names)-1 {
			text += number(0)
		}
	}
	return text
}

func oneByte(n int) string      { return string([]byte{byte(n)}) }
func littleEndian(n int) string { return string([]byte{byte(n), 0}) }
func bigEndian(n int) string    { return string([]byte{0, byte(n)}) }

type style struct {
	names naming
	write func(g drawn) string
}

func edgeStyle(before, pattern, between, after string) style {
	return style{anyNames, func(g drawn) string { return before + g.eachEdge(pattern, between) + after }}
}

func listStyle(names naming, before, pattern, between, item, comma, after string) style {
	return style{names, func(g drawn) string {
		return strings.ReplaceAll(before, "<counts>", g.counts()) + g.eachList(pattern, between, item, comma) + after
	}}
}

func matrixStyle(before, pattern, between, no, yes, comma, after string) style {
	return style{fromOne, func(g drawn) string { return before + g.eachRow(pattern, between, no, yes, comma) + after }}
}

// partsStyle writes the vertices and then the edges.
func partsStyle(names naming, before, vertex, middle, edge, between, after string) style {
	return style{names, func(g drawn) string {
		return before + g.eachVertex(vertex, between) + middle + g.eachEdge(edge, between) + after
	}}
}

func countedStyle(header, pattern, between string) style {
	return style{fromOne, func(g drawn) string {
		return fmt.Sprintf(header, len(g.names), len(g.edges)) + g.eachEdge(pattern, between) + "\n"
	}}
}

// supportedStyles are ways to write a graph that must be read.
var supportedStyles = map[string]style{
	"text":               edgeStyle("", "<u> -- <v>", "\n", ""),
	"text, commas":       edgeStyle("", "<u> - <v>", ", ", ""),
	"text, semicolons":   edgeStyle("", "<u> -- <v>", "; ", ";"),
	"text, not equal":    edgeStyle("", "<u> ≠ <v>", "\n", ""),
	"text, hyphens":      edgeStyle("", "<u>-<v>", ", ", ""),
	"text, tight":        edgeStyle("", "<u>--<v>", " ", ""),
	"text, weights":      edgeStyle("", "<u> -> <v> (<w>)", "\n", ""),
	"text, Graphonline":  edgeStyle("", "<u>-(<w>)-<v>", "\n", ""),
	"text, braces":       listStyle(anyNames, "", "<u> -- {<v>}", "\n", "<v>", ", ", ""),
	"text, labels":       partsStyle(anyNames, "Vertices: ", "<u>", "\nEdges: ", "(<u>,<v>)", ", ", ""),
	"edges":              edgeStyle("", "<u> <v>", "\n", "\n"),
	"edges, weights":     edgeStyle("", "<u>\t<v>\t<w>", "\n", "\n"),
	"edges, header":      edgeStyle("Source,Target,Weight\n", "<u>,<v>,<w>", "\n", "\n"),
	"edges, counts":      countedStyle("%d %d\n", "<u> <v>", "\n"),
	"edges, colors":      countedStyle("%d %d 3\n", "<u> <v>", "\n"),
	"edges, showg":       countedStyle("\nGraph 1, order %d.\n%[1]d %d\n", "<u> <v>", "  "),
	"DIMACS":             countedStyle("p edge %d %d\n", "e <u> <v>", "\n"),
	"Pajek":              countedStyle("*Vertices %d\n%% %d\n*Edges\n", "<u> <v>", "\n"),
	"Matrix Market":      countedStyle("%%%%MatrixMarket matrix coordinate pattern symmetric\n%d %[1]d %d\n", "<v> <u>", "\n"),
	"SIF":                edgeStyle("", "<u> pp <v>", "\n", "\n"),
	"SIF, lists":         listStyle(anyNames, "", "<u>\tpd\t<v>", "\n", "<v>", "\t", ""),
	"TGF":                partsStyle(anyNames, "", "<u>", "\n#\n", "<u> <v> label", "\n", "\n"),
	"DOT":                edgeStyle("graph {\n", `"<u>" -- "<v>"`, "\n", "\n}"),
	"Mermaid":            edgeStyle("graph LR\n", "  <u> --- <v>", "\n", ""),
	"Mermaid, texts":     edgeStyle("flowchart TD;\n", "n<u>[<u>] -->|<w>| n<v>(<v>)", ";\n", ";"),
	"lists":              listStyle(anyNames, "", "<u> <v>", "\n", "<v>", " ", "\n"),
	"lists, commas":      listStyle(anyNames, "", "<u>,<v>", "\n", "<v>", ",", "\n"),
	"lists, colons":      listStyle(anyNames, "", "<u>: <v>", "\n", "<v>", ", ", "\n"),
	"lists, one line":    listStyle(anyNames, "", "<u>: <v>", "; ", "<v>", " ", ""),
	"lists, weights":     listStyle(anyNames, "", "<u>: <v>", "\n", "<v>(<w>)", " ", ""),
	"lists, arrows":      listStyle(anyNames, "", "<u> -> <v>", "\n", "<v>", ", ", ""),
	"lists, linked":      listStyle(anyNames, "", "<u> -> <v> -> NULL", "\n", "<v>", " -> ", ""),
	"lists, in a cell":   listStyle(anyNames, "state,neighbors\n", `<u>,"<v>"`, "\n", "<v>", ",", "\n"),
	"lists, semicolons":  listStyle(anyNames, "source,target\n", "<u>,<v>", "\n", "<v>", ";", "\n"),
	"lists, two marks":   listStyle(anyNames, "", "<u>; <v>", "\n", "<v>", ", ", "\n"),
	"lists, showg":       listStyle(fromZero, "\nGraph 1:\n", "  <u> : <v>;", "\n", "<v>", " ", "\n"),
	"METIS":              listStyle(fromOne, "<counts>\n", "<v>", "\n", "<v>", " ", "\n"),
	"METIS 0":            listStyle(fromOne, "% graph\n<counts> 0\n", "<v>", "\n", "<v>", " ", "\n"),
	"METIS 1":            listStyle(fromOne, "<counts> 001\n", "<v>", "\n", "<v> <w>", " ", "\n"),
	"METIS 10":           listStyle(fromOne, "<counts> 10\n", "<w> <v>", "\n", "<v>", " ", "\n"),
	"METIS 111":          listStyle(fromOne, "<counts> 111 2\n", "1 <w> 0 <v>", "\n", "<v> <w>", " ", "\n"),
	"matrix":             matrixStyle("", "<v>", "\n", "0", "1", " ", "\n"),
	"matrix, weights":    matrixStyle("", "<v>", "\n", "0", "<w>", ",", "\n"),
	"matrix, digits":     matrixStyle("", "<v>", "\n", "0", "1", "", "\n"),
	"matrix, NumPy":      matrixStyle("array([", "[<v>]", ",\n       ", "0.", "1.", ", ", "])"),
	"matrix, MATLAB":     matrixStyle("A = [", "<v>", "; ", "0", "1", " ", "];"),
	"matrix, C":          matrixStyle("int g[N][N] = {", "{<v>}", ",\n", "0", "<w>", ",", "};"),
	"Python, pairs":      edgeStyle("edges = [", "('<u>', '<v>')", ", ", "]"),
	"Python, weights":    edgeStyle("G.add_weighted_edges_from([", "('<u>', '<v>', <w>)", ",\n", "])"),
	"Python, calls":      edgeStyle("G = nx.Graph()\n", `G.add_edge("<u>", "<v>")`, "\n", ""),
	"Python, dict":       listStyle(anyNames, "graph = {\n", "'<u>': [<v>]", ",\n", "'<v>'", ", ", "}"),
	"Python, dicts":      listStyle(anyNames, "{", "'<u>': {<v>}", ", ", "'<v>': <w>", ", ", "}"),
	"Python, lists":      listStyle(fromZero, "adj = [", "[<v>]", ", ", "<v>", ", ", "]"),
	"Sage":               listStyle(anyNames, "Graph({", "<u>: [<v>]", ", ", "<v>", ",", "})"),
	"Mathematica":        edgeStyle("Graph[{", "<u> <-> <v>", ", ", "}]"),
	"Maple":              edgeStyle("G := Graph({", "{<u>,<v>}", ",", "});"),
	"JavaScript":         listStyle(anyNames, "const g = {", "<u>: [<v>]", ",\n", `"<v>"`, ", ", "};"),
	"facts":              edgeStyle("", "edge(<u>,<v>).", "\n", ""),
	"textbook":           partsStyle(anyNames, "V = {", "<u>", "}\nE = {", "{<u>, <v>}", ", ", "}"),
	"JSON":               partsStyle(anyNames, `{"nodes":[`, `{"id":"<u>"}`, `],"links":[`, `{"source":"<u>","target":"<v>"}`, ",", "]}"),
	"JSON, graphlib":     partsStyle(anyNames, `{"nodes":[`, `{"v":"<u>"}`, `],"edges":[`, `{"v":"<u>","w":"<v>"}`, ",", "]}"),
	"JSON, neighbors":    listStyle(anyNames, `{"nodes":[`, `{"id":"<u>","neighbors":[<v>]}`, ",", `"<v>"`, ",", "]}"),
	"GML":                partsStyle(fromZero, "graph [\n", "node [ id <u> ]", "\n", "edge [ source <u> target <v> ]", "\n", "\n]"),
	"GraphML":            partsStyle(anyNames, "<graphml><graph>", `<node id="<u>"/>`, "", `<edge source="<u>" target="<v>"/>`, "\n", "</graph></graphml>"),
	"GraphML, wrappers":  partsStyle(anyNames, "<graphml><graph><nodes>", `<node id="<u>"/>`, "</nodes><edges>", `<edge vertex1="<u>" vertex2="<v>"/>`, "", "</edges></graph></graphml>"),
	"GEXF":               partsStyle(anyNames, "<gexf><graph><nodes>", `<node id="n<u>" label="<u>"/>`, "</nodes><edges>", `<edge source="n<u>" target="n<v>"/>`, "\n", "</edges></graph></gexf>"),
	"planar_code":        {fromOne, func(g drawn) string { return g.code("planar_code", oneByte, "") }},
	"planar_code, wide":  {fromOne, func(g drawn) string { return g.code("planar_code be", bigEndian, "\x00") }},
	"multi_code":         {fromOne, func(g drawn) string { return g.code("multi_code", oneByte, "") }},
	"multi_code, wide":   {fromOne, func(g drawn) string { return g.code("multi_code", littleEndian, "\x00") }},
	"xlsx":               {anyNames, func(g drawn) string { return workbook(g.eachList("<u>\t<v>", "\n", "<v>", "\t")) }},
	"xlsx, edges":        {anyNames, func(g drawn) string { return workbook("\n\tfrom\tto\n" + g.eachEdge("\t<u>\t<v>", "\n")) }},
	"xlsx, typed in one": {anyNames, func(g drawn) string { return workbook(g.eachEdge("<u> - <v>", "\n")) }},
}

// unsupportedStyles are ways to write a graph that need not be read.
var unsupportedStyles = map[string]style{
	"sentences":        edgeStyle("", "<u> is next to <v>.", "\n", ""),
	"sentences, lists": listStyle(anyNames, "", "<u> borders <v>.", "\n", "<v>", " and ", ""),
	"TikZ":             edgeStyle("", `\draw (<u>) -- (<v>);`, "\n", ""),
	"Cypher":           edgeStyle("CREATE ", "(<u>)-[:KNOWS]->(<v>)", ",\n", ""),
	"SQL":              edgeStyle("INSERT INTO edges VALUES ", "('<u>', '<v>')", ", ", ";"),
	"Lisp":             edgeStyle("(", "(edge <u> <v>)", "\n ", ")"),
	"Lisp, lists":      listStyle(anyNames, "'(", "(<u> (<v>))", "\n  ", "<v>", " ", ")"),
	"Magma":            edgeStyle("G := Graph< 20 | ", "{<u>,<v>}", ", ", " >;"),
	"MiniZinc":         edgeStyle("", "constraint c[<u>] != c[<v>];", "\n", "\nsolve satisfy;"),
	"YAML":             edgeStyle("edges:\n", "  - from: <u>\n    to: <v>", "\n", ""),
	"TOML":             listStyle(anyNames, "[graph]\n", "<u> = [<v>]", "\n", `"<v>"`, ", ", ""),
	"HTML":             edgeStyle("<table>", "<tr><td><u></td><td><v></td></tr>", "\n", "</table>"),
	"XML":              edgeStyle("<graph>", `<arc from="<u>" to="<v>"/>`, "\n", "</graph>"),
	"JSON, other keys": partsStyle(anyNames, `{"nodes":[`, `"<u>"`, `],"bonds":[`, `{"one":"<u>","two":"<v>"}`, ",", "]}"),
	"keys and values":  edgeStyle("", "from=<u> to=<v>", "\n", ""),
	"slashes":          edgeStyle("", "<u>/<v>", ", ", ""),
	"ampersands":       edgeStyle("", `<u> & <v> \\`, "\n", ""),
	"equals, lists":    listStyle(anyNames, "", "<u> = <v>", "\n", "<v>", ", ", ""),
	"parentheses":      listStyle(anyNames, "", "<u> (<v>)", "\n", "<v>", ", ", ""),
	"brackets":         listStyle(anyNames, "", "<u> [<v>]", "\n", "<v>", " ", ""),
	"bars, lists":      listStyle(anyNames, "", "<u> | <v>", "\n", "<v>", ", ", ""),
	"numbered edges":   edgeStyle("", "Edge: <u>, <v>", "\n", ""),
	"edges in a row":   edgeStyle("", "<u> <v>", " ", ""),
	"prose and pairs":  edgeStyle("The edges are ", "(<u>, <v>)", ", ", "."),
	"DOT, no head":     edgeStyle("{\n", "<u> -- <v> [len=<w>];", "\n", "\n}"),
}

// eachDrawing calls a function with random graphs written in each style.
func eachDrawing(styles map[string]style, rounds int, try func(rng *rand.Rand, name string, g drawn, text string)) {
	for i, name := range slices.Sorted(maps.Keys(styles)) {
		rng := rand.New(rand.NewPCG(6, uint64(i)))
		for round := range rounds * *soak {
			g := drawGraph(rng, 5+round%11, styles[name].names)
			try(rng, name, g, styles[name].write(g))
		}
	}
}

var soak = flag.Int("soak", 1, "write this many times as many random graphs")

func (g drawn) isRead(all []*problem.Instance) bool {
	return len(all) == 1 && len(all[0].Names) == len(g.names) && slices.Equal(edgeSet(all[0].Names, all[0].Edges), edgeSet(g.names, g.edges))
}

// A graph comes back the same from every supported style. A few small ones are
// ambiguous, and then one of the readings on offer is the graph.
func TestEveryStyleComesBack(t *testing.T) {
	total, ambiguous := 0, 0
	failed := map[string]bool{}
	eachDrawing(supportedStyles, 44, func(_ *rand.Rand, name string, g drawn, text string) {
		all, err := readAll(strings.NewReader(text), Options{})
		total++
		for _, reading := range readingsOf(text) {
			if other, _ := readAll(strings.NewReader(text), Options{Format: reading.Format}); g.isRead(other) {
				all = other
				ambiguous++
			}
		}
		if !g.isRead(all) && !failed[name] {
			failed[name] = true
			t.Errorf("%s: %q\n\tgot %s, error %v", name, text, sketches(all), err)
		}
	})
	if t.Logf("%d of %d were ambiguous", ambiguous, total); 200*ambiguous > total {
		t.Errorf("%d of %d texts were ambiguous", ambiguous, total)
	}
}

func sketches(all []*problem.Instance) (text string) {
	for _, in := range all {
		text += fmt.Sprintf("%s %q ", sketch(in), in.Warnings)
	}
	return text
}

func TestUnsupportedStylesAreNeverMisread(t *testing.T) {
	failed := map[string]bool{}
	eachDrawing(unsupportedStyles, 44, func(_ *rand.Rand, name string, g drawn, text string) {
		if all, err := readAll(strings.NewReader(text), Options{}); err == nil && !g.isRead(all) && !failed[name] {
			failed[name] = true
			t.Errorf("%s: %q\n\tgot %s", name, text, sketches(all))
		}
	})
}

// damages change a text so that it is not another graph in the same style. Each returns
// the text and what a notice must mention.
var damages = map[string]func(rng *rand.Rand, text string) (damaged, mention string){
	"a line of prose": func(rng *rand.Rand, text string) (string, string) {
		lines := strings.SplitAfter(strings.TrimSuffix(text, "\n")+"\n", "\n")
		return strings.Join(slices.Insert(lines, rng.IntN(len(lines)), "see page two of the notes\n"), ""), "see"
	},
	"a stray bracket": func(rng *rand.Rand, text string) (string, string) {
		mark := []string{"(", ")", "[", "]", "{", "}"}[rng.IntN(6)]
		return insertAtBlank(rng, text, mark), mark
	},
	"a stray operator": func(rng *rand.Rand, text string) (string, string) {
		mark := []string{"??", "<=", "@", "***"}[rng.IntN(4)]
		return insertAtBlank(rng, text, " "+mark), mark
	},
	"a lost bracket": func(rng *rand.Rand, text string) (string, string) {
		start := rng.IntN(len(text))
		i := strings.IndexAny(text[start:], "()[]{}")
		if i < 0 {
			return text, ""
		}
		return text[:start+i] + text[start+i+1:], "bracket"
	},
	"cut short in brackets": func(rng *rand.Rand, text string) (string, string) {
		start := rng.IntN(len(text))
		return text[:cmp.Or(strings.LastIndexAny(text[:start], "([{")+1, len(text))], "cut short"
	},
}

func insertAtBlank(rng *rand.Rand, text, mark string) string {
	start := rng.IntN(len(text))
	at := start + max(strings.IndexAny(text[start:]+" ", " \t\n"), 0)
	return text[:at] + mark + text[at:]
}

// A damaged text gives the same graph, an error, or a notice that names the damage.
func TestDamageIsNeverPassedOver(t *testing.T) {
	failed := map[string]bool{}
	eachDrawing(supportedStyles, 22, func(rng *rand.Rand, name string, g drawn, text string) {
		if strings.Contains(text, "\x00") {
			return // see TestDamagedBinaries
		}
		for _, kind := range slices.Sorted(maps.Keys(damages)) {
			if name == "DOT" && kind == "a line of prose" || name == "TGF" {
				continue // any words are vertices in DOT, and a vertex or a label in TGF
			}
			damaged, mention := damages[kind](rng, text)
			all, err := readAll(strings.NewReader(damaged), Options{})
			if err == nil && !g.isRead(all) && !strings.Contains(strings.Join(all[0].Warnings, "\n"), mention) && !failed[name+kind] {
				failed[name+kind] = true
				t.Errorf("%s with %s: %q\n\tgot %s", name, kind, damaged, sketches(all))
			}
		}
	})
}

// A binary file that is cut short or has a byte changed gives the same graph or an error.
// multi_code has no redundancy that would show a changed byte.
func TestDamagedBinaries(t *testing.T) {
	eachDrawing(supportedStyles, 22, func(rng *rand.Rand, name string, g drawn, text string) {
		if !strings.Contains(text, "\x00") {
			return
		}
		at := len(">>planar_code<<") + rng.IntN(len(text)-len(">>planar_code<<"))
		versions := []string{text[:at]}
		if !strings.HasPrefix(name, "multi") {
			versions = append(versions, text[:at]+string([]byte{text[at] ^ 1<<rng.IntN(8)})+text[at+1:])
		}
		for _, damaged := range versions {
			if all, err := readAll(strings.NewReader(damaged), Options{}); err == nil && !g.isRead(all) {
				t.Errorf("%s: %q\n\tgot %s", name, damaged, sketches(all))
			}
		}
	})
}
