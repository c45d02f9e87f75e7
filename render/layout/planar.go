package layout

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
)

// planar returns a drawing without crossings, or nil if the graph has none or is
// not biconnected once its hanging trees are cut off.
func (j *judge) planar() []vec {
	if len(j.edges) > 3*len(j.graph)-6 {
		return nil
	}
	core, hanging := j.core()
	faces := j.induced(core).faces()
	slices.SortStableFunc(faces, func(a, b []int) int { return len(b) - len(a) })
	var best []vec
	for outer := range min(len(faces), 6) {
		at := make([]vec, len(j.graph))
		for i, p := range barycentric(len(core), faces, outer) {
			at[core[i]] = p
		}
		for i, e := range slices.Backward(hanging) {
			at[e[0]] = at[e[1]].Add(geom.Polar(0.02, 2.39996*float64(i)))
		}
		if best == nil || j.cost(at) < j.cost(best) {
			best = at
		}
	}
	return best
}

// core returns the vertices left when leaves are cut off again and again, and each
// leaf with the vertex it hung from.
func (g graph) core() (core []int, hanging [][2]int) {
	cut := make([]bool, len(g))
	for again := true; again; {
		again = false
		for u := range g {
			left := slices.DeleteFunc(slices.Clone(g[u]), func(v int) bool { return cut[v] })
			if !cut[u] && len(left) == 1 {
				cut[u], again, hanging = true, true, append(hanging, [2]int{u, left[0]})
			}
		}
	}
	for u := range g {
		if !cut[u] {
			core = append(core, u)
		}
	}
	return core, hanging
}

// barycentric is Tutte's drawing: the outer face on a circle, and every other
// vertex at a weighted mean of its neighbors and of the centers of its faces.
// Crowded faces are then given less pull, round after round, so that they open up.
func barycentric(n int, faces [][]int, outer int) []vec {
	at, fixed := make([]vec, n), make([]bool, n)
	for i, v := range faces[outer] {
		at[v] = geom.Polar(0.85*math.Sqrt(float64(n)), 2*math.Pi*float64(i)/float64(len(faces[outer]))-math.Pi/2)
		fixed[v] = true
	}
	pull := slices.Repeat([]float64{1}, len(faces))
	sum, weight := make([]vec, n), make([]float64, n)
	for round := range 1200 {
		clear(sum)
		clear(weight)
		for f, face := range faces {
			if f == outer {
				continue
			}
			var center vec
			area := 0.0
			for i, v := range face {
				center = center.Add(at[v].Mul(1 / float64(len(face))))
				area += at[v].Cross(at[face[(i+1)%len(face)]]) / 2
			}
			if round%100 == 99 && round < 900 {
				pull[f] *= math.Sqrt(geom.Clamp(math.Abs(area)/float64(len(face)-2), 0.05, 20))
			}
			for i, v := range face {
				near := at[face[(i+1)%len(face)]].Add(at[face[(i+len(face)-1)%len(face)]])
				sum[v], weight[v] = sum[v].Add(center.Add(near).Mul(pull[f])), weight[v]+3*pull[f]
			}
		}
		for v := range at {
			if !fixed[v] {
				at[v] = sum[v].Mul(1 / weight[v])
			}
		}
	}
	return at
}

// embedding grows a planar drawing path by path, after Demoucron, Malgrange and Pertuiset.
type embedding struct {
	graph
	faces  [][]int
	placed []bool
	drawn  map[[2]int]bool
}

// faces returns the faces of a planar drawing of a biconnected graph, or nil.
func (g graph) faces() [][]int {
	if len(g) < 3 {
		return nil
	}
	// The first edge, seen as a face of two sides, is split like any other.
	e := embedding{g, [][]int{{0, g[0][0]}}, make([]bool, len(g)), map[[2]int]bool{}}
	e.note(e.faces[0])
	for len(e.drawn) < len(g.edges()) {
		var path []int
		var homes []int
		for _, f := range e.fragments() {
			fits := e.facesHolding(f.contacts)
			if len(fits) == 0 || f.path == nil {
				return nil
			}
			if path == nil || len(fits) < len(homes) {
				path, homes = f.path, fits
			}
		}
		e.split(homes[0], path)
	}
	return e.faces
}

func (e *embedding) note(path []int) {
	for i, v := range path {
		if e.placed[v] = true; i > 0 {
			e.drawn[[2]int{min(v, path[i-1]), max(v, path[i-1])}] = true
		}
	}
}

// fragment is a connected piece that is not yet drawn, with the drawn vertices it
// touches and a path through it between two of them.
type fragment struct{ contacts, path []int }

func (e *embedding) fragments() []fragment {
	var fragments []fragment
	parent := slices.Repeat([]int{-1}, len(e.graph))
	for u := range e.graph {
		for _, v := range e.graph[u] {
			switch {
			case !e.placed[u]:
			case !e.placed[v] && parent[v] < 0:
				fragments = append(fragments, e.explore(u, v, parent))
			case e.placed[v] && u < v && !e.drawn[[2]int{u, v}]:
				fragments = append(fragments, fragment{[]int{u, v}, []int{u, v}})
			}
		}
	}
	return fragments
}

// explore returns the fragment entered by the edge from contact to start.
func (e *embedding) explore(contact, start int, parent []int) fragment {
	f := fragment{contacts: []int{contact}}
	parent[start] = contact
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for _, v := range e.graph[queue[0]] {
			if !e.placed[v] && parent[v] < 0 {
				parent[v], queue = queue[0], append(queue, v)
			} else if e.placed[v] && !slices.Contains(f.contacts, v) {
				f.contacts, f.path = append(f.contacts, v), []int{v}
				for u := queue[0]; u != contact; u = parent[u] {
					f.path = append(f.path, u)
				}
				f.path = append(f.path, contact)
			}
		}
	}
	return f
}

func (e *embedding) facesHolding(vertices []int) []int {
	var holding []int
	for i, face := range e.faces {
		if !slices.ContainsFunc(vertices, func(v int) bool { return !slices.Contains(face, v) }) {
			holding = append(holding, i)
		}
	}
	return holding
}

// split draws a path across a face.
func (e *embedding) split(index int, path []int) {
	start := slices.Index(e.faces[index], path[0])
	face := slices.Concat(e.faces[index][start:], e.faces[index][:start])
	end := slices.Index(face, path[len(path)-1])
	back := slices.Clone(path[1 : len(path)-1])
	slices.Reverse(back)
	e.faces[index] = slices.Concat(face[:end+1], back)
	e.faces = append(e.faces, slices.Concat(face[end:], path[:len(path)-1]))
	e.note(path)
}
