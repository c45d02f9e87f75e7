package format

import (
	"slices"
	"strings"

	"tricolor/solver/problem"
)

// dotParser reads one graph of the DOT language. It is our own so that the limits
// apply while reading, and to keep the page's worker small.
type dotParser struct {
	*builder
	*dotLexer
	strict    bool
	mentions  []int // vertices, each time one is named; a subgraph is a stretch of it
	subgraphs map[subgraphName]*subgraph
	captions  map[int]string // the label attributes
	seen      []int          // by vertex: the stamp of the last set that held it
	stamp     int
}

// subgraph is a scope. One with a name may be opened again, and then grows.
type subgraph struct {
	depth     int
	members   []int    // without repeats
	stretches [][2]int // of mentions, not yet among the members
}

type subgraphName struct {
	parent *subgraph
	name   string
}

func readDOT(d *document) {
	l := &dotLexer{source: d.text}
	for l.advance(); l.kind != dotEnd; l.accept(";") {
		p := dotParser{builder: d.begin(problem.Vertex), dotLexer: l}
		p.readGraph()
	}
}

func (p *dotParser) readGraph() {
	p.strict = p.accept("strict")
	if !p.accept("graph") && !p.accept("digraph") {
		p.expected(`"graph" or "digraph"`)
	}
	if p.atID() {
		p.Title = unescapedDOT(p.id("a name"))
	}
	p.readBody(&subgraph{})
	p.nameVertices()
	if p.strict { // here a repeated edge is the same edge
		warnings := slices.Clone(p.Warnings)
		p.mergeRepeats()
		p.Warnings = warnings
	}
	p.finish()
}

func (p *dotParser) readBody(scope *subgraph) {
	open := p.start
	if scope.depth > maxNesting {
		p.fail(tooDeep, maxNesting)
	}
	if !p.accept("{") {
		p.expected(`"{"`)
	}
	for !p.accept("}") {
		if p.kind == dotEnd {
			failAt(p.source, open, `this "{" is never closed`)
		}
		if !p.accept(";") {
			p.readStatement(scope)
		}
	}
}

func (p *dotParser) readStatement(scope *subgraph) {
	if p.at("graph") || p.at("node") || p.at("edge") {
		target := p.token
		if p.advance(); !p.at("[") {
			p.expected(`"[" after the keyword ` + target + " (as a name it needs double quotes)")
		}
		for _, a := range p.readAttributes() {
			if target == "graph" {
				p.setGraphAttribute(a.key, a.value)
			} else if target == "edge" && a.key == "weight" {
				p.weigh(a.value)
			}
		}
		return
	}
	if p.atID() {
		ahead := *p.dotLexer
		if ahead.advance(); ahead.accept("=") {
			key := p.token
			*p.dotLexer = ahead
			p.setGraphAttribute(key, p.id("a value"))
			return
		}
	}
	p.readChain(scope)
}

// readChain reads vertices, or the edges between a row of vertices and subgraphs.
func (p *dotParser) readChain(scope *subgraph) {
	ends := []*subgraph{p.readEnd(scope)}
	isSubgraph := ends[0].depth > 0
	for p.at("--") || p.at("->") {
		p.directed = p.directed || p.at("->")
		p.advance()
		ends = append(ends, p.readEnd(scope))
	}
	first := len(p.Edges)
	for i := 1; i < len(ends); i++ {
		tails, heads := p.membersOf(ends[i-1]), p.membersOf(ends[i])
		if product(len(tails), len(heads)) > maxItems-p.doc.items {
			p.fail("too many edges: the limit is %d", maxItems)
		}
		for _, u := range tails {
			for _, v := range heads {
				p.edge(u, v)
			}
		}
	}
	for _, a := range p.readAttributes() {
		switch {
		case len(ends) > 1:
			p.setEdgeAttribute(first, a)
		case !isSubgraph:
			p.doc.spend(len(ends[0].members)-1, "attributes")
			for _, v := range ends[0].members {
				p.setVertexAttribute(v, a)
			}
		}
	}
}

// readEnd reads a subgraph, or vertices with commas between them.
func (p *dotParser) readEnd(scope *subgraph) *subgraph {
	if p.at("{") || p.at("subgraph") {
		return p.readSubgraph(scope)
	}
	end := &subgraph{}
	for more := true; more; more = p.accept(",") {
		v := p.vertex(p.id("a vertex or a subgraph"))
		end.members, p.mentions = append(end.members, v), append(p.mentions, v)
		for i := 0; i < 2 && p.accept(":"); i++ {
			p.id("a port")
		}
	}
	return end
}

func (p *dotParser) readSubgraph(parent *subgraph) *subgraph {
	sub := &subgraph{depth: parent.depth + 1}
	if p.accept("subgraph") && p.atID() {
		name := subgraphName{parent, p.id("a name")}
		if known := p.subgraphs[name]; known != nil {
			if sub = known; !p.at("{") {
				return sub
			}
		}
		put(&p.subgraphs, name, sub)
	}
	start := len(p.mentions)
	p.readBody(sub)
	sub.stretches = append(sub.stretches, [2]int{start, len(p.mentions)})
	return sub
}

// membersOf lists the vertices of a subgraph, which only an edge has need of.
func (p *dotParser) membersOf(sub *subgraph) []int {
	if len(sub.stretches) == 0 {
		return sub.members
	}
	all := sub.members
	for _, s := range sub.stretches {
		all = append(all, p.mentions[s[0]:s[1]]...)
	}
	p.doc.spend(len(all), "edges and members of subgraphs")
	p.seen = append(p.seen, make([]int, len(p.Names)-len(p.seen))...)
	p.stamp++
	sub.members, sub.stretches = nil, nil
	for _, v := range all {
		if p.seen[v] != p.stamp {
			p.seen[v] = p.stamp
			sub.members = append(sub.members, v)
		}
	}
	return sub.members
}

// readAttributes reads lists in square brackets. HTML values count as empty.
func (p *dotParser) readAttributes() (all []attribute) {
	for p.accept("[") {
		for !p.accept("]") {
			a := attribute{strings.ToLower(p.id(`an attribute or "]"`)), "true"}
			if p.accept("=") {
				isHTML := p.kind == dotHTML
				if a.value = p.id("a value"); isHTML {
					a.value = ""
				}
			}
			if all = append(all, a); !p.accept(",") {
				p.accept(";")
			}
		}
	}
	return all
}

// setEdgeAttribute applies to the edges of one statement, from the first on.
func (p *dotParser) setEdgeAttribute(first int, a attribute) {
	switch {
	case a.key == "weight":
		p.weigh(a.value)
	case a.key == pinAttribute && first == len(p.Edges)-1:
		put(&p.EdgePins, first, unescapedDOT(a.value))
	}
}

func (p *dotParser) setVertexAttribute(v int, a attribute) {
	switch a.key {
	case "pos":
		x, rest, _ := strings.Cut(strings.TrimRight(a.value, "! "), ",")
		y, _, _ := strings.Cut(rest, ",")
		p.placeAt(v, strings.TrimSpace(x), strings.TrimSpace(y), true)
	case "label":
		put(&p.captions, v, a.value)
	case listAttribute, pinAttribute:
		if err := p.setAttribute(v, a.key, unescapedDOT(a.value)); err != nil {
			p.fail("%s: %v", a.key, err)
		}
	}
}

// nameVertices names each vertex by its id as Graphviz shows it. Where the ids
// are mere serial numbers and every vertex has a plain label of its own, the
// labels are the names.
func (p *dotParser) nameVertices() {
	labels := make([]string, len(p.Names))
	usable := len(p.captions) == len(p.Names) && areSerial(p.Names)
	for v, id := range p.Names {
		labels[v] = p.captions[v]
		usable = usable && labels[v] != "" && !strings.ContainsAny(labels[v], "\\|{\n")
		if name := unescapedDOT(id); name != id {
			p.label(v, name)
		}
	}
	if usable && len(distinct(slices.Clone(labels))) == len(labels) {
		for v, label := range labels {
			p.label(v, unescapedEntities(label))
		}
	}
}

func unescapedDOT(s string) string { return strings.ReplaceAll(s, `\\`, `\`) }
