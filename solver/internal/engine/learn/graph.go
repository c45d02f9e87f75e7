package learn

import (
	"slices"

	"tricolor/solver/internal/engine/clique"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/problem"
)

// ForGraph returns a search of a connected graph in which no vertex has been removed or
// merged. Its solution has each vertex's index in the palette. With prove, it keeps a proof.
func ForGraph(g *coloring.Graph, prove bool) *Search {
	const starts = 40
	var fixed []int
	if in := g.Input(); g.Interchangeable() || in.HasPalette() {
		k := len(in.Colors(g.Item(0)))
		switch large := clique.Large(g, k+1, starts); {
		case len(large) > k:
			// Those vertices have no coloring by themselves, with or without their pins.
			if g = g.Sub(large); in.HasPalette() {
				g.SetLists(nil)
			}
			fixed = g.Vertices()[:k]
		case g.Interchangeable():
			fixed = large
		}
	}
	e := &graphEncoding{g: g, fixed: fixed}
	s := &Search{run: g.Run, input: g.Input(), item: g.Item, graph: e}
	s.color = func(v, i int) int { return g.IndexInInput(v, int(e.colors[e.first[v]+int32(i)])) }
	if !e.addVariables() || !e.addEdges() {
		g.Run.Stop(ErrTooLarge)
		return s
	}
	// A proof cannot use that a vertex of many colors takes just one, however few are left to it here.
	e.inclusive = prove && slices.ContainsFunc(g.Vertices(), func(v int) bool { return len(g.Input().Colors(g.Item(v))) > mostExclusive })
	e.addCovers(prove)
	s.formula = e.formula
	if prove {
		s.record = &proof{}
	}
	return s
}

// graphEncoding has a variable for each vertex. The colors of pinned and fixed neighbors
// are left out of it, which spares most of the formula of a half-filled puzzle.
type graphEncoding struct {
	*formula
	g *coloring.Graph
	// fixed lists the vertices of a clique, which take the first colors in turn.
	fixed []int
	// pin has the one color of each vertex that is pinned or fixed, and colors that of each bit.
	pin, colors []int32
	// full lists the cliques from which the covers stem, if a proof needs them.
	full [][]int
	// byColor and used are scratch space.
	byColor, used [][]lit
}

func (e *graphEncoding) addVariables() (fits bool) {
	g, total := e.g, 0
	e.pin = make([]int32, g.Len())
	for v := range e.pin {
		e.pin[v] = int32(g.Pin(v))
		total += len(g.List(v))
	}
	for c, v := range e.fixed {
		e.pin[v] = int32(g.List(v)[c])
	}
	if total > mostBits {
		return false
	}
	e.formula, e.colors = newFormula(g.Len(), total), make([]int32, 0, total)
	takenNear := make([]int, g.Colors()) // v+1, where a neighbor of v is pinned to the color
	for v, pin := range e.pin {
		for w := range g.Neighbors(v) {
			if e.pin[w] != coloring.None {
				takenNear[e.pin[w]] = v + 1
			}
		}
		for _, c := range g.List(v) {
			if int32(c) == pin || pin == coloring.None && takenNear[c] != v+1 {
				e.colors = append(e.colors, int32(c))
			}
		}
		if len(e.colors) == e.bits {
			e.colors = append(e.colors, int32(g.List(v)[0])) // the search will show the clash
		}
		if e.addVariable(len(e.colors) - e.bits); pin != coloring.None {
			e.settled = append(e.settled, e.choicesOf(v)[0])
		}
	}
	return true
}

// addEdges keeps neighbors from taking the same color.
func (e *graphEncoding) addEdges() (fits bool) {
	g, bitOf := e.g, slices.Repeat([]int32{-1}, e.g.Colors())
	each := func(visit func(a, b int32)) {
		for v := range g.Len() {
			for a := e.first[v]; a < e.first[v+1]; a++ {
				bitOf[e.colors[a]] = a
			}
			for w := range g.Neighbors(v) {
				for b := e.first[w]; w > v && b < e.first[w+1]; b++ {
					if a := bitOf[e.colors[b]]; a >= e.first[v] && a < e.first[v+1] {
						visit(a, b)
					}
				}
			}
		}
	}
	pairs := 0
	if each(func(_, _ int32) { pairs++ }); pairs > mostPairs {
		return false
	}
	e.pairs = make([][2]lit, 0, pairs)
	each(func(a, b int32) { e.pairs = append(e.pairs, [2]lit{lit(2 * a), lit(2 * b)}) })
	return true
}

// addCovers finds cliques with just as many colors as vertices, like the rows of a sudoku,
// and says that each of those colors is taken in the clique.
func (e *graphEncoding) addCovers(prove bool) {
	least := e.g.Colors()
	for v := range e.g.Len() {
		if n := len(e.g.List(v)); n > 1 {
			least = min(least, n)
		}
	}
	if least < 3 {
		return
	}
	cliques, total := clique.Cover(e.g, least), 0
	for _, members := range cliques {
		total += len(members)
	}
	e.covers = sets{make([]lit, 0, min(least*total, 4*len(e.pairs))), make([]int32, 0, total)}
	for _, members := range cliques {
		members = slices.DeleteFunc(members, func(v int) bool { return e.pin[v] != coloring.None })
		places := e.places(members)
		for len(places) < len(members) {
			// There are too few colors, which the covers of some of the members will show.
			members = members[:len(places)]
			places = e.places(members)
		}
		if len(places) == len(members) && len(members) > 2 && (!prove || len(members) <= mostPigeons) {
			if prove {
				e.full = append(e.full, members)
			}
			for _, cover := range places {
				e.covers.add(cover)
			}
		}
	}
}

// places lists, for each color that some of the vertices have, their choices of it. It is valid
// until the next call.
func (e *graphEncoding) places(vertices []int) [][]lit {
	if e.byColor == nil {
		e.byColor = make([][]lit, e.g.Colors())
	}
	e.used = e.used[:0]
	for _, v := range vertices {
		for _, c := range e.choicesOf(v) {
			color := e.colors[c.bit()]
			e.byColor[color] = append(e.byColor[color], c)
		}
	}
	for _, v := range vertices {
		for _, color := range e.colors[e.first[v]:e.first[v+1]] {
			if choices := e.byColor[color]; len(choices) > 0 {
				e.used, e.byColor[color] = append(e.used, choices), choices[:0]
			}
		}
	}
	return e.used
}

// leftOut lists the neighbors that lack the color of a pinned or fixed vertex for that reason,
// each with the index of the color among its item's.
func (e *graphEncoding) leftOut(v int) (lost []problem.Choice) {
	for w := range e.g.Neighbors(v) {
		if pin := e.pin[v]; e.pin[w] == coloring.None && slices.Contains(e.g.List(w), int(pin)) && !slices.Contains(e.colors[e.first[w]:e.first[w+1]], pin) {
			lost = append(lost, problem.Choice{Var: e.g.Item(w), Color: e.g.IndexInInput(w, int(pin))})
		}
	}
	return lost
}
