// Package diagram reads the diagram languages DOT and Mermaid.
package diagram

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// dotParser reads one graph of the DOT language. It is our own so that the limits
// apply while reading, and to keep the page's worker small.
type dotParser struct {
	*build.Builder
	*dotLexer
	strict    bool
	mentions  []int // vertices, each time a subgraph names one; a subgraph is a stretch of it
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

// ReadDOT reads each graph of a DOT file.
func ReadDOT(d *build.Document) {
	l := &dotLexer{source: d.Text}
	for l.advance(); l.kind != dotEnd; l.accept(";") {
		p := dotParser{Builder: d.Begin(problem.Vertex), dotLexer: l}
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
		p.MergeRepeats()
		p.Warnings = warnings
	}
	p.Finish()
}

func (p *dotParser) readBody(scope *subgraph) {
	open := p.start
	if scope.depth > build.MaxNesting {
		p.fail(build.TooDeep, build.MaxNesting)
	}
	if !p.accept("{") {
		p.expected(`"{"`)
	}
	for !p.accept("}") {
		if p.kind == dotEnd {
			scan.FailAt(p.source, open, `this "{" is never closed`)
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
				p.SetGraphAttribute(a.Key, a.Value)
			} else if target == "edge" && a.Key == "weight" {
				p.Weigh(a.Value)
			}
		}
		return
	}
	if p.atID() {
		ahead := *p.dotLexer
		if ahead.advance(); ahead.accept("=") {
			key := p.token
			*p.dotLexer = ahead
			p.SetGraphAttribute(key, p.id("a value"))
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
		p.Directed = p.Directed || p.at("->")
		p.advance()
		ends = append(ends, p.readEnd(scope))
	}
	first := p.EdgeCount()
	for i := 1; i < len(ends); i++ {
		tails, heads := p.membersOf(ends[i-1]), p.membersOf(ends[i])
		if i > 1 && ends[i-1].depth == 0 && len(tails) > 1 {
			p.Notice("as in Graphviz, vertices with commas between them are one end of a chain; a semicolon separates two edges")
		}
		if build.Product(len(tails), len(heads)) > build.MaxItems-p.Doc.Items {
			p.fail("too many edges: the limit is %d", build.MaxItems)
		}
		for _, u := range tails {
			for _, v := range heads {
				p.Edge(u, v)
			}
		}
	}
	for _, a := range p.readAttributes() {
		switch {
		case len(ends) > 1:
			p.setEdgeAttribute(first, a)
		case !isSubgraph:
			p.Doc.Spend(len(ends[0].members)-1, "attributes")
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
		v := p.Vertex(p.id("a vertex or a subgraph"))
		if end.members = append(end.members, v); scope.depth > 0 {
			p.mentions = append(p.mentions, v)
		}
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
		build.Put(&p.subgraphs, name, sub)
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
	p.Doc.Spend(len(all), "edges and members of subgraphs")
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
func (p *dotParser) readAttributes() (all []build.Attribute) {
	for p.accept("[") {
		for !p.accept("]") {
			a := build.Attribute{Key: strings.ToLower(p.id(`an attribute or "]"`)), Value: "true"}
			if p.accept("=") {
				isHTML := p.kind == dotHTML
				if a.Value = p.id("a value"); isHTML {
					a.Value = ""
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
func (p *dotParser) setEdgeAttribute(first int, a build.Attribute) {
	switch {
	case a.Key == "weight":
		p.Weigh(a.Value)
	case a.Key == build.PinAttribute && first == p.EdgeCount()-1:
		build.Put(&p.EdgePins, first, unescapedDOT(a.Value))
	}
}

func (p *dotParser) setVertexAttribute(v int, a build.Attribute) {
	switch a.Key {
	case "pos":
		x, rest, _ := strings.Cut(strings.TrimRight(a.Value, "! "), ",")
		y, _, _ := strings.Cut(rest, ",")
		p.PlaceAt(v, strings.TrimSpace(x), strings.TrimSpace(y), true)
	case "label":
		build.Put(&p.captions, v, a.Value)
	case build.ListAttribute, build.PinAttribute:
		if err := p.SetAttribute(v, a.Key, unescapedDOT(a.Value)); err != nil {
			p.fail("%s: %v", a.Key, err)
		}
	}
}

// nameVertices names each vertex by its id as Graphviz shows it. Where the ids
// are mere serial numbers and every vertex has a plain label of its own, the
// labels are the names.
func (p *dotParser) nameVertices() {
	labels := make([]string, len(p.Names))
	usable := len(p.captions) == len(p.Names) && build.AreSerial(p.Names)
	for v, id := range p.Names {
		labels[v] = p.captions[v]
		usable = usable && labels[v] != "" && !strings.ContainsAny(labels[v], "\\|{\n")
		if name := unescapedDOT(id); name != id {
			p.Label(v, name)
		}
	}
	if usable && len(scan.Distinct(slices.Clone(labels))) == len(labels) {
		for v, label := range labels {
			p.Label(v, scan.UnescapedEntities(label))
		}
	}
}

func unescapedDOT(s string) string { return strings.ReplaceAll(s, `\\`, `\`) }
