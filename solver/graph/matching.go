package graph

// MaximumMatching returns a largest set of edges, no two of which share an end,
// as indices of edges in rising order. The vertices are 0 to n-1. Loops and
// parallel edges are allowed. It is Edmonds's blossom algorithm.
func MaximumMatching(n int, edges [][2]int) []int {
	m := &matcher{
		neighbors: make([][]int, n), mate: make([]int, n), parent: make([]int, n),
		base: make([]int, n), even: make([]bool, n), stamp: make([]int, n),
	}
	for v := range n {
		m.mate[v], m.parent[v], m.base[v] = unmatched, unmatched, v
	}
	for _, e := range edges {
		if u, v := e[0], e[1]; u != v {
			m.neighbors[u], m.neighbors[v] = append(m.neighbors[u], v), append(m.neighbors[v], u)
			if m.mate[u] == unmatched && m.mate[v] == unmatched {
				m.mate[u], m.mate[v] = v, u
			}
		}
	}
	for v := range n {
		if m.mate[v] == unmatched {
			m.augmentFrom(v)
		}
	}
	var matching []int
	for i, e := range edges {
		if m.mate[e[0]] == e[1] {
			matching = append(matching, i)
			m.mate[e[0]], m.mate[e[1]] = unmatched, unmatched
		}
	}
	return matching
}

const unmatched = -1

// matcher grows one alternating tree at a time.
type matcher struct {
	neighbors [][]int
	mate      []int
	parent    []int  // the way back to the root, along an unmatched edge
	base      []int  // union-find: the base of the blossom that holds a vertex
	even      []bool // reached by an alternating path of even length
	queue     []int  // the even vertices
	stamp     []int
	clock     int
}

// augmentFrom matches root if an augmenting path starts there. If none does, no
// later path can enter its tree, so the tree is cut off for good.
func (m *matcher) augmentFrom(root int) {
	m.queue = append(m.queue[:0], root)
	m.even[root] = true
	end := m.grow()
	var tree []int
	for _, v := range m.queue {
		if tree = append(tree, v); v != root {
			tree = append(tree, m.mate[v])
		}
	}
	if end == unmatched {
		for _, v := range tree {
			m.even[v], m.parent[v] = false, root
		}
		return
	}
	for v := end; v != unmatched; {
		u := m.parent[v]
		next := m.mate[u]
		m.mate[u], m.mate[v] = v, u
		v = next
	}
	for _, v := range append(tree, end) {
		m.even[v], m.parent[v], m.base[v] = false, unmatched, v
	}
}

// grow returns the unmatched vertex at the end of an augmenting path, if any.
func (m *matcher) grow() int {
	for i := 0; i < len(m.queue); i++ { //nolint:intrange // the queue grows
		v := m.queue[i]
		for _, w := range m.neighbors[v] {
			switch {
			case m.even[w] && m.find(v) != m.find(w):
				base := m.commonBase(v, w)
				path := m.shrink(v, w, base, nil)
				for _, u := range m.shrink(w, v, base, path) {
					m.base[m.find(u)] = base
				}
			case !m.even[w] && m.parent[w] == unmatched:
				m.parent[w] = v
				if m.mate[w] == unmatched {
					return w
				}
				m.makeEven(m.mate[w])
			}
		}
	}
	return unmatched
}

func (m *matcher) makeEven(v int) {
	if !m.even[v] {
		m.even[v] = true
		m.queue = append(m.queue, v)
	}
}

func (m *matcher) find(v int) int {
	for m.base[v] != v {
		m.base[v] = m.base[m.base[v]]
		v = m.base[v]
	}
	return v
}

// commonBase climbs from v and w in turn until the two paths meet.
func (m *matcher) commonBase(v, w int) int {
	m.clock++
	for ; ; v, w = w, v {
		if v == unmatched {
			continue
		}
		if v = m.find(v); m.stamp[v] == m.clock {
			return v
		}
		m.stamp[v] = m.clock
		if v = m.mate[v]; v != unmatched {
			v = m.parent[v]
		}
	}
}

// shrink walks one side of a blossom, from v up to its base, so that paths can
// also go around it the other way, through across. It appends what it passes.
func (m *matcher) shrink(v, across, base int, path []int) []int {
	for m.find(v) != base {
		m.parent[v] = across
		across = m.mate[v]
		m.makeEven(across)
		path = append(path, v, across)
		v = m.parent[across]
	}
	return path
}
