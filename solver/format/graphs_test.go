package format

import "testing"

func TestDOT(t *testing.T) { checkSamples(t, samplesOfDOT) }

var samplesOfDOT = []sample{
	{text: "graph { a -- b -- {c; d} }", want: "a,b,c,d | a-b b-c b-d"},
	{text: "graph{}", want: "|"},
	{text: "graph\n{\na--b--c\n}", want: "a,b,c | a-b b-c"},
	{text: "/* x */ STRICT Graph \"t\" {\n# line\nNode [shape=box]; a:p:n -- b:\"q\" [w=1, x=2; y][z=3] // c\nb -- a; \"b\" -- <c> }", want: "a,b,c | a-b b-c"},
	{text: "digraph { rankdir=LR; a -> b -> c; b -> a }", want: "a,b,c | a-b b-c", notices: "direction + 1 repeated"},
	{text: "graph { {a b} -- subgraph s { c -- d } }", want: "a,b,c,d | c-d a-c a-d b-c b-d"},
	{text: "graph { subgraph s { a } subgraph s { b } c -- subgraph s {} }", want: "a,b,c | c-a c-b"},
	{text: "graph { a, b -- c }", want: "a,b,c | a-c b-c"},
	{text: "graph { \"a\" + \"b\" -- \"c\\\nd\" -- \"e\\\"f\" -- -1.5 }", want: `ab,cd,e"f,-1.5 | ab-cd cd-e"f e"f--1.5`},
	{text: "graph { a [label=<<b>x</b> -- y>]; a -- b [weight=2] }", want: "a,b | a-b", notices: "weights"},
	{text: `graph { a [pos="1,2!"]; b [pos="3,4"] }`, want: "a@1:-2,b@3:-4 |"},
	{text: `graph { a [pos="1,2"]; b }`, want: "a,b |", notices: "positions were dropped"},
	{text: `graph { 0 [label="A &amp; B"]; 1 [label=C]; 0 -- 1 }`, want: "A & B,C | A & B-C"},
	{text: "graph { 0 [label=x]; 1 [label=x] }", want: "0,1 |"},
	{text: "graph { charset=latin1; \xe9 -- b }", want: "é,b | é-b"},
	{text: "graph { a } graph { b }", want: "a | // b |"},
	{text: "graph {\na -- }", want: "error: line 2, column 6: expected a vertex"},
	{text: "graph { a -- b", want: "error: never closed"},
	{text: `graph { "a }`, want: "error: column 9: this quoted string"},
	{text: "graph { 2nd -- b }", want: "error: double quotes"},
	{text: "graph { a-b }", want: "error: double quotes"},
	{text: "graph { node -- b }", want: "error: double quotes"},
	{text: "Title\ngraph { a }", want: "error: line 1"},
}

func TestGraphML(t *testing.T) { checkSamples(t, samplesOfGraphML) }

var samplesOfGraphML = []sample{
	{text: `<graphml><graph><edge source="a" target="b"/><node id="a"/><node id="b"/></graph></graphml>`, want: "a,b | a-b"},
	{text: "<graphml><graph></graph></graphml>", want: "|"},
	{text: `<graphml><graph edgedefault="directed"><node id="a"><port name="p"/></node><edge source="a" target="a"/></graph><graph/></graphml>`, want: "a | a-a // |", notices: "direction"},
	{text: `<graphml><key id="k" attr.name="Label"/><graph><node id="0"><data key="k">A &amp; B</data><data key="x">1</data><data key="y">2</data></node></graph></graphml>`, want: "A & B@1:-2 |"},
	{text: `<graphml><graph><node id="n0"><data key="d"><y:ShapeNode><y:Geometry x="0" y="10" width="30" height="20"/><y:NodeLabel>Zoë<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>`, want: "Zoë@15:20 |"},
	{text: `<graphml><graph><node id="0"><data key="name">x</data></node><node id="1"><data key="name">x</data></node></graph></graphml>`, want: "x (0),x (1) |", notices: "share a label"},
	{text: `<graphml><graph><node id="g"><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></node></graph></graphml>`, want: "g,a,b | a-b", notices: "nested"},
	{text: "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='\xdf'/></graph></graphml>", want: "Я |"},
	{text: "<?xml version='1.0' encoding='Shift_JIS'?><graphml a='\x83'/>", want: "error: Shift_JIS"},
	{text: "<graphml><graph>\n<node id=\"a\"/>\n<edge source=\"a\" target=\"b\"/></graph></graphml>", want: `error: line 3, column 1: the edge's target "b"`},
	{text: `<graphml><graph><node id="a"/><node id="a"/></graph></graphml>`, want: "error: two nodes"},
	{text: "<graphml><graph><hyperedge/></graph></graphml>", want: "error: hyperedge"},
	{text: "<graphml>\n<graph>", want: "error: line 2, column 8: malformed XML: the file is cut short"},
	{text: `<!DOCTYPE g [<!ENTITY e "x">]><graphml><graph><node id="&e;"/></graph></graphml>`, want: "error: entity"},
	{text: `<?xml version="1.0"?><svg/>`, want: "error: <svg>"},
	{text: "<graphml/>", want: "error: no graph"},
}

func TestGML(t *testing.T) { checkSamples(t, samplesOfGML) }

var samplesOfGML = []sample{
	{text: "Creator \"x\"\n# c\ngraph\n[ node [ id 1 ] NODE [ ID 2 ] node[id 3] edge [ source 1 target 2 ] edge [ target 3 source 2 ] ]", want: "1,2,3 | 1-2 2-3"},
	{text: `graph [ directed 1 node [ id 0 label "Ren&eacute; &#38; [co]" graphics [ x 1.5 y -2 ] ] edge [ source 0 target 0 value 3 ] ]`, want: "René & [co]@1.5:-2 | René & [co]-René & [co]", notices: "direction + weights"},
	{text: "graph [ ]", want: "|"},
	{text: "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", want: "error: line 3, column 17"},
	{text: "graph [ node [ id 1 ]", want: "error: never closed"},
	{text: "graph [ node [ id ] ]", want: "error: has no value"},
	{text: "graph [ node [ id 1 ] edge [ source 1 ] ]", want: "error: no target"},
}

func TestPajek(t *testing.T) { checkSamples(t, samplesOfPajek) }

var samplesOfPajek = []sample{
	{text: "% c\n*Network n\n*Vertices 3\n1 \"New York\" 0.1 0.2 0.5\n2 b 0.3 0.4 box\n3 \"\" 0.5 0.6\n*EDGES\n1 2 1 c Blue", want: "New York@0.1:0.2,b@0.3:0.4,3@0.5:0.6 | New York-b"},
	{text: "*vertices 3\n*arcs :1 \"likes\"\n1 2 5\n*edgeslist\n2 3", want: "1,2,3 | 1-2 2-3", notices: "direction + weights"},
	{text: "*Vertices 3\n*Matrix\n0 1 0\n1 0\n1 0 1 0", want: "1,2,3 | 1-2 2-3"},
	{text: "*Vertices 3 1\n*Matrix\n1 1", want: "1,2,3 | 1-2 1-3"},
	{text: "*Vertices 2\n1 a\n2 b\n*Edges\na b", want: "a,b | a-b"},
	{text: "*Network a\n*Vertices 1\n*Partition p\n*Vertices 1\n7\n*Network b\n*Vertices 2", want: "1 | // 1,2 |"},
	{text: "*Vertices 2\n*Edges\n1 3", want: "error: line 3, column 3: vertex 3 is out of range"},
	{text: "*Vertices 2\n*Matrix\n0 1", want: "error: cut short"},
	{text: "*Vertices 2\n1 a\n2 b\n1 2", want: "error: described twice"},
	{text: "*Edges\n1 2", want: "error: *Vertices"},
	{text: "*Vertices 1\n*Events", want: "error: *events"},
}

func TestMatrixMarket(t *testing.T) { checkSamples(t, samplesOfMatrixMarket) }

var samplesOfMatrixMarket = []sample{
	{text: "%%MatrixMarket matrix coordinate pattern symmetric\n% c\n\n3 3 2\n2 1\n3 2", want: "1,2,3 | 2-1 3-2"},
	{text: "%%matrixmarket MATRIX Coordinate Real General\n3 3 5\n1 2 .5\n2 1 .5\n2 3 1\n3 2 1\n1 3 0", want: "1,2,3 | 1-2 2-3", notices: "stored as 0 + weights"},
	{text: "%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 0 1", want: "1,2 | 2-1", notices: "weights"},
	{text: "%%MatrixMarket matrix array integer general\n2 2\n0\n1\n1\n0", want: "1,2 | 2-1"},
	{text: "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n1", want: "1,2,3 | 2-1 3-2 3-3"},
	{text: "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1", want: "1,2,3 | 2-1 3-2"},
	{text: "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n3 2", want: "1,2,3 | 1-2 3-2", notices: "declares 3 entries + direction"},
	{text: "%%MatrixMarket matrix coordinate real general\n2 3 0", want: "error: square"},
	{text: "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n0 1", want: "error: line 3, column 1: row 0"},
	{text: "%%MatrixMarket vector coordinate real general", want: "error: expected matrix"},
	{text: "%%MatrixMarket matrix array real general\n2 2\n0", want: "error: cut short"},
}

func TestJSON(t *testing.T) { checkSamples(t, samplesOfJSON) }

var samplesOfJSON = []sample{
	{text: `{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":"a","target":"b"},{"source":"b","target":"c"}]}`, want: "a,b,c | a-b b-c"},
	{text: `{"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}],"links":[{"source":0,"target":1},{"source":1,"target":2,"value":4}]}`, want: "a,b,c | a-b b-c", notices: "weights"},
	{text: `{"nodes":[{"name":"1"},{"name":"0"},{"name":"2"}],"links":[{"source":"0","target":"2"}]}`, want: "1,0,2 | 0-2"},
	{text: `{"directed":true,"graph":{},"nodes":[{"id":1},{"id":0},{"id":2}],"edges":[{"source":0,"target":2}]}`, want: "1,0,2 | 0-2", notices: "direction"},
	{text: `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}`, want: "a,b | a-b", notices: "places in the array"},
	{text: `{"nodes":[{"id":[0,1]},{"id":[0,2]}],"links":[{"source":[0,1],"target":[0,2]}]}`, want: "(0, 1),(0, 2) | (0, 1)-(0, 2)"},
	{text: `{"nodes":[{"id":7,"label":"a","x":1,"y":2}],"edges":[{"from":7,"to":7}]}`, want: "a@1:2 | a-a"},
	{text: `{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"id":"e","source":"a","target":"b"}}]}}`, want: "a,b | a-b"},
	{text: `[{"data":{"id":"a"}},{"data":{"source":"a","target":"a"}}]`, want: "a | a-a"},
	{text: `{"graphs":[{"nodes":{"a":{}},"edges":[]},{"nodes":["b"],"edges":[]}]}`, want: "a | // b |"},
	{text: `{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}`, want: "a,b | a-b"},
	{text: `[{"source":1,"target":2},{"source":2,"target":3}]`, want: "1,2,3 | 1-2 2-3"},
	{text: "{\"source\":1,\"target\":2}\n{\"source\":2,\"target\":3}", want: "1,2,3 | 1-2 2-3"},
	{text: `{"vertices":4,"edges":[[1,2],[2,3]]}`, want: "1,2,3,4 | 1-2 2-3"},
	{text: `{"a":["b"],"b":["a","c"],"c":["b"]}`, want: "a,b,c | a-b b-c"},
	{text: `{"nodes":[],"links":[]}`, want: "|"},
	{text: "{\"nodes\":[{\"id\":\"a\"}],\n\"links\":[{\"source\":\"a\",\"target\":\"b\"}]}", want: `error: line 2, column 33: the link's end "b"`},
	{text: `{"nodes":[{"id":"a"}],"stuff":[]}`, want: `error: "links" or "edges"`},
	{text: "{\"nodes\":[1,\n,]}", want: "error: line 2, column 1: expected a value"},
	{text: `{"nodes":[`, want: "error: cut short"},
	{text: `{"name":"package"}`, want: "error: expected a graph"},
	{text: `{"files":["main.js"],"keywords":["graph"]}`, want: "error: expected a graph"},
	{text: `[{"source":1}]`, want: `error: "target"`},
}
