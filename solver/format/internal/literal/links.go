package literal

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/internal/show/prose"
)

// end is one end of an edge: its name, and where it stands.
type end struct {
	id string
	at tree.Node
}

func endAt(n tree.Node) end { return end{idOf(n), n} }

// endsOf returns the values under the keys for the two ends of an edge.
func endsOf(object tree.Node) (source, target tree.Node) {
	object = fieldsOf(object)
	source, target = object.Get(sourceKeys...), object.Get(targetKeys...)
	for _, keys := range otherEndKeys {
		if source.Exists() && target.Exists() {
			break
		}
		source, target = object.Get(keys[0]), object.Get(keys[1])
	}
	if pair := object.Get("nodes", "ends", "endpoints", "vertices"); !target.Exists() && pair.Len() == 2 && isFlat(pair) && !object.Get("edges", "links").Exists() {
		return pair.First(), pair.First().Next()
	}
	return bare(source), bare(target)
}

// isEdge reports whether a node can only be one edge, or several from one vertex.
func isEdge(n tree.Node) bool {
	if n.Kind() != tree.Object {
		return n.Kind() == tree.Link || verbOf(n) == edgeVerb
	}
	source, target := endsOf(n)
	if len(source.Key()) == 1 && len(target.Key()) == 1 && (!source.IsScalar() || !target.IsScalar()) {
		return false // such keys may be vertices
	}
	return source.Exists() && target.Exists() && (!isList(source) || n.Key() == "" && n.Next().Exists() && source.Key() == "source")
}

// readLinks reads lists of edges, and the calls that add one.
func (g *parts) readLinks(lists []datum) {
	links := func(yield func(u, v end)) {
		for _, list := range lists {
			g.eachLink(list.Node, yield)
		}
		for i := range g.calls.Len() {
			g.readLink(*g.calls.At(i), yield)
		}
	}
	vertexOf := g.chooseLookup(links)
	links(func(u, v end) { g.Edge(vertexOf(u), vertexOf(v)) })
}

// eachLink goes through the edges of a list in any of its layouts.
func (g *parts) eachLink(list tree.Node, yield func(u, v end)) {
	first := list.First()
	source, target := endsOf(list)
	if !isObject(list) {
		source, target = bare(first), bare(first.Next())
	}
	columns := isObject(list) && isColumns(list) || verbOf(list) == graphVerb && isFlat(source) ||
		list.Len() == 2 && isFlat(source) && isFlat(target) && (source.Len() > 3 || scan.Plain(list.Key()) == "edgeindex")
	switch {
	case list.Kind() == tree.Link:
		g.readLink(list, yield)
	case columns:
		if source.Len() != target.Len() {
			target.Fail("there are %d sources and %d targets", source.Len(), target.Len())
		}
		for u, v := source.First(), target.First(); u.Exists(); u, v = u.Next(), v.Next() {
			yield(endAt(u), endAt(v))
		}
	case isPair(list):
		g.readPair(list, yield)
	case first.Exists() && list.Every(tree.Node.IsScalar) && !strings.HasPrefix(first.Key(), "(") && (!g.isWholeEdge(first) || hasRowsOfTwo(list)):
		g.eachRow(list, yield)
	default:
		for item := range list.Children() {
			switch {
			case item.Key() != "" && list.Kind() == tree.Call: // an option
			case item == first && isFlat(item) && scan.IsOneOf(item.First().Text(), sourceKeys[:3]...) && scan.IsOneOf(item.First().Next().Text(), targetKeys[:3]...):
			case strings.HasPrefix(item.Key(), "(") && strings.Count(item.Key(), ", ") == 1: // an edge is the key of its weight
				u, v, _ := strings.Cut(strings.Trim(item.Key(), "()"), ", ")
				g.Weigh(item.Text())
				yield(end{u, item}, end{v, item})
			case item.Get("data").Exists() && !isEdge(item) && slices.Contains(g.vertices, list):
			default:
				g.readLink(item, yield)
			}
		}
	}
}

// hasRowsOfTwo reports whether a flat list is like [NT SA; SA WA], where NT is a name and not the edge from N to T.
func hasRowsOfTwo(list tree.Node) bool {
	rows := 0
	for row := range rowsOf(list) {
		if rows++; len(row) != 2 {
			return false
		}
	}
	return rows > 1 && list.Kind() == tree.Array
}

// eachRow reads a flat list: in rows such as [1 2; 2 3], or else two names at a time.
func (g *parts) eachRow(list tree.Node, yield func(u, v end)) {
	for row := range rowsOf(list) {
		switch {
		case len(row) == 3 && row[2].Kind() == tree.Number && row[0] != list.First() || len(row) == 3 && row[2].Next().Exists():
			g.Weigh(row[2].Text())
		case len(row)%2 != 0:
			row[0].Fail("expected edges of two ends each, and this list has %s", prose.Count(len(row), "entry", "entries"))
		}
		for i := 0; i+1 < len(row); i += 2 {
			yield(endAt(row[i]), endAt(row[i+1]))
		}
	}
}

// isWholeEdge reports whether a scalar is an edge by itself.
func (g *parts) isWholeEdge(n tree.Node) bool {
	_, _, ok := g.splitEdge(n)
	return ok
}

// splitEdge reads a word or a string such as ab, "a-b" or "a b" that is no vertex as an edge.
func (g *parts) splitEdge(n tree.Node) (u, v string, ok bool) {
	text := n.Text()
	if g.Has(text) && len(g.vertices) > 0 || n.Kind() == tree.Number && len(g.vertices) == 0 {
		return "", "", false
	}
	symbol, _ := scan.FindConnector(text)
	for _, separator := range [...]string{symbol, ",", "-", " "} {
		if u, v, ok = strings.Cut(text, separator); ok && separator != "" {
			u, v = strings.TrimSpace(u), strings.TrimSpace(v)
			return u, v, !strings.Contains(v, separator) && (separator == symbol || g.Has(u) && g.Has(v) || scan.IsSymbol(u) && scan.IsSymbol(v))
		}
	}
	return g.SplitPair(text)
}

// readLink reads one edge, a chain, or the edges from one vertex to a list.
func (g *parts) readLink(item tree.Node, yield func(u, v end)) {
	item = bare(item)
	switch {
	case item.IsScalar():
		u, v, ok := g.splitEdge(item)
		if !ok {
			item.Fail("expected an edge such as (a, b), found %s", scan.Show(item.Text()))
		}
		yield(end{u, item}, end{v, item})
	case item.Kind() == tree.Link || scan.IsOneOf(item.Text(), "trail"):
		if symbol, _ := scan.FindConnector(scan.OutsideQuotes(item.Text())); scan.IsArrow(symbol) || strings.Contains(item.Text(), `\[Directed`) {
			g.Directed = true
		}
		for u := item.First(); u.Next().Exists(); u = u.Next() {
			g.fan(u, u.Next(), yield)
		}
	case isObject(item):
		source, target := endsOf(item)
		if !source.Exists() || !target.Exists() {
			item.Fail(`a link needs a "source" and a "target"`)
		}
		g.Weigh(fieldsOf(item).Value("weight", "value"))
		g.fan(source, target, yield)
	case isList(item) || verbOf(item) == edgeVerb:
		g.readPair(item, yield)
	default:
		item.Fail("expected an edge such as (a, b), found %s", scan.Show(item.Text()))
	}
}

// fan reads the edge between two ends, of which the second may be a list of vertices.
func (g *parts) fan(source, target tree.Node, yield func(u, v end)) {
	if !isList(target) || isList(source) || g.Has(idOfList(target)) {
		yield(endAt(source), endAt(target))
		return
	}
	for one := range target.Children() {
		yield(endAt(source), endAt(one))
	}
}

// idOfList returns the name that a list has as a vertex, or "".
func idOfList(list tree.Node) string {
	if list.Kind() == tree.Set || !isFlat(list) {
		return ""
	}
	return idOf(list)
}

// readPair reads (a, b), with a weight or attributes after them.
func (g *parts) readPair(item tree.Node, yield func(u, v end)) {
	u := item.First()
	if g.startsWithOther(item) {
		u = u.Next()
	}
	if weight := u.Next(); isFlat(u) && u.Len() == 2 && weight.Kind() == tree.Number && !weight.Next().Exists() && !g.Has(idOfList(u)) {
		g.Weigh(weight.Text()) // Maple's [{a, b}, 5]
		item, u = u, u.First()
	}
	v := u.Next()
	if !v.Exists() {
		item.Fail("an edge has two ends, and this one has %d", item.Len())
	}
	unnamed := 0
	for extra := v.Next(); extra.Exists(); extra = extra.Next() {
		switch {
		case extra.Key() == "weight":
			g.Weigh(extra.Text())
		case isObject(extra) || extra.Key() != "":
			g.Weigh(extra.Value("weight"))
		case unnamed > 0 || g.isThirdEnd(item, v, extra):
			item.Fail("an edge has two ends and perhaps a weight, and this list has %d entries", item.Len())
		case extra.Kind() == tree.Number:
			g.Weigh(extra.Text())
		case extra.Kind() == tree.String || extra.Kind() == tree.Word:
			g.Notice("the third entry of each edge was dropped")
		}
		unnamed++
	}
	g.fan(u, v, yield)
}

// startsWithOther reports whether something comes before the two ends: the graph that a call
// adds to, as in addEdge(adj, 0, 1), or a word such as "edge".
func (g *parts) startsWithOther(item tree.Node) bool {
	first, second, third := item.First(), item.First().Next(), item.First().Next().Next()
	switch {
	case first.Kind() != tree.Word || !third.Exists() || third.Key() != "":
		return false
	case item.Kind() == tree.Call:
		return g.assigned[first.Text()] || second.Kind() != tree.Word
	}
	return verbOfName(first.Text()) == edgeVerb && !scan.IsSymbol(first.Text())
}

// isThirdEnd reports whether what follows the second end of an edge looks like more vertices.
func (g *parts) isThirdEnd(item, second, extra tree.Node) bool {
	switch {
	case !extra.IsScalar():
		return extra.First().Exists()
	case extra.Kind() == tree.Number:
		return item.Kind() == tree.Set && len(g.vertices) > 0 && g.isVertex(extra)
	case extra.Kind() == tree.Null:
		return false
	}
	alike := scan.StyleOf(extra.Text()) == scan.StyleOf(second.Text())
	return item.Kind() == tree.Set || alike && (scan.IsSymbol(second.Text()) || g.isVertex(extra))
}

// chooseLookup returns the way from an end to its vertex. If no vertices are
// declared, the ends are the vertices.
func (g *parts) chooseLookup(links func(yield func(u, v end))) func(end) int {
	if len(g.vertices) == 0 || g.open {
		return func(e end) int { return g.Vertex(e.id) }
	}
	return g.chooseAmongDeclared(links)
}

// chooseAmongDeclared finds how edges refer to the vertices: by id, by place in the
// list as in early d3, or by name.
func (g *parts) chooseAmongDeclared(links func(yield func(u, v end))) func(end) int {
	names := make(map[string]int, len(g.Labels))
	for v, label := range g.Labels {
		if _, taken := names[label]; taken {
			v = -1
		}
		names[label] = v
	}
	const byID, byName, byIndex = 0, 1, 2
	lookups := [...]func(end) (int, bool){
		byID: func(e end) (int, bool) { return g.Find(e.id) },
		byName: func(e end) (int, bool) {
			v, ok := names[e.id]
			return v, ok && v >= 0
		},
		byIndex: func(e end) (int, bool) {
			v, ok := scan.ParseNatural(e.id)
			return v, ok && e.at.Kind() == tree.Number && v < len(g.Names)
		},
	}
	var hits [len(lookups)]int
	var misses [len(lookups)]end // the first of each
	links(func(u, v end) {
		for _, e := range [...]end{u, v} {
			for way, lookup := range lookups {
				if misses[way].at.Exists() {
					continue
				}
				if _, ok := lookup(e); ok {
					hits[way]++
				} else {
					misses[way] = e
				}
			}
		}
	})
	fits := func(way int) bool { return !misses[way].at.Exists() }
	way := byID
	switch {
	case !g.hasIDs && fits(byIndex):
		way = byIndex
	case fits(byName) && (!fits(byID) || !g.hasIDs):
		way = byName
	case fits(byID):
	case fits(byIndex):
		way = byIndex
		g.Notice("the links do not match the ids of the nodes, and were read as places in the array, from 0")
	default:
		if hits[byName] > hits[byID] {
			way = byName
		}
		misses[way].at.Fail("the link's end %s is not one of the nodes", scan.Show(misses[way].id))
	}
	return func(e end) int {
		v, _ := lookups[way](e)
		return v
	}
}

// isColumns reports whether an object has one list of sources and one of targets,
// and is not the neighbors of vertices with such names.
func isColumns(object tree.Node) bool {
	source, target := endsOf(object)
	isKey := func(n tree.Node) bool { return object.Get(n.Text()).Exists() }
	return isFlat(source) && isFlat(target) && source.Len() == target.Len() && source.First().Exists() &&
		!slices.ContainsFunc(slices.Collect(source.Children())[:min(source.Len(), 100)], isKey) && !isKey(target.First())
}
