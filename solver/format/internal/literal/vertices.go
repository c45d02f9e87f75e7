package literal

import (
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
)

// fieldsOf unwraps the "data" of Cytoscape.js.
func fieldsOf(n tree.Node) tree.Node {
	if data := n.Get("data"); data.Exists() && !n.Get("id", "source").Exists() {
		return data
	}
	return n
}

func isRange(n tree.Node) bool { return n.Kind() == tree.Range || verbOf(n) == rangeVerb }

// readVertices declares the vertices of a list, an object, a range or a call that adds one.
func (g *parts) readVertices(list tree.Node) {
	switch list = bare(list); {
	case isRange(list):
		g.readRange(list)
	case verbOf(list) == vertexVerb && isRange(list.First()):
		g.readRange(list.First())
	case verbOf(list) == vertexVerb:
		g.hasIDs = true
		g.Vertex(idOf(list.First()))
	case list.Kind() == tree.String && !strings.ContainsAny(list.Text(), " ,"): // a letter each
		for _, letter := range list.Text() {
			list.Declare(g.Builder, string(letter))
		}
	case !isList(list) && !isObject(list):
		list.Fail("expected a list of vertices")
	default:
		list.CheckVertices("")
		subgraphs, _ := scan.ParseNatural(g.at.Value("_subgraph_cnt")) // Graphviz lists these first
		i, previous := 0, ""
		for n := range list.Children() {
			switch {
			case isRange(n):
				g.readRange(n)
			case n.Text() == ellipsis && n.Kind() == tree.Word:
				g.fillEllipsis(n, previous)
			case i >= subgraphs && (!n.Get("data").Exists() || !isEdge(n)):
				g.readVertex(n, isObject(list), len(g.Names))
			}
			i, previous = i+1, n.Text()
		}
	}
}

// readRange declares the numbers of 1..5, of Python's range(5) or of Mathematica's Range[5].
func (g *parts) readRange(n tree.Node) {
	low, okLow := scan.ParseNatural(n.First().Text())
	high, okHigh := scan.ParseNatural(n.First().Next().Text())
	if n.Len() == 1 {
		low, high, okHigh = 0, low, true
		if n.Text() == "Range" {
			low = 1
		}
	}
	if !okLow || !okHigh || n.Len() > 2 {
		n.Fail("expected a range of whole numbers, such as 1..5")
	}
	if n.Text() == "range" {
		high--
	}
	g.declareNumbers(n, "", low, high)
}

// fillEllipsis declares what is left out of "1, 2, …, 9" or "v1, …, v9".
func (g *parts) fillEllipsis(n tree.Node, previous string) {
	stem := strings.TrimRight(previous, "0123456789")
	low, okLow := scan.ParseNatural(previous[len(stem):])
	high, okHigh := scan.ParseNatural(strings.TrimPrefix(n.Next().Text(), stem))
	if !okLow || !okHigh || len(g.Names) > 1 && g.Names[len(g.Names)-2] != stem+strconv.Itoa(low-1) {
		n.Fail("it is not clear what the dots stand for: write out each vertex")
	}
	g.declareNumbers(n, stem, low+1, high-1)
}

func (g *parts) declareNumbers(at tree.Node, stem string, low, high int) {
	(&build.Budget{}).SpendVertices(high - low)
	g.hasIDs = true
	for i := low; i <= high; i++ {
		at.Declare(g.Builder, stem+strconv.Itoa(i))
	}
}

func (g *parts) readVertex(n tree.Node, keyed bool, index int) {
	fields, id := fieldsOf(n), strconv.Itoa(index)
	switch own := fields.Get("id", "key", "_gvid", "v", "node", "vertex"); {
	case keyed:
		id, g.hasIDs = n.Key(), true
	case isList(n) && isObject(n.First().Next()): // with its attributes, as NetworkX takes it
		id, g.hasIDs = idOf(n.First()), true
	case !isObject(n):
		id, g.hasIDs = idOf(n), g.hasIDs || n.Kind() != tree.String
	case own.Exists():
		id, g.hasIDs = idOf(own), true
	}
	v := n.Declare(g.Builder, id)
	for _, holder := range []tree.Node{fields, n.Get("attributes"), n.Get("position")} {
		g.Label(v, holder.Value("name", "label"))
		g.PlaceAt(v, holder.Value("x"), holder.Value("y"), false)
	}
	if pos := fields.Get("pos"); pos.Len() >= 2 {
		g.PlaceAt(v, pos.First().Text(), pos.First().Next().Text(), true)
	}
}
