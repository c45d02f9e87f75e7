package generate

import "tricolor/solver/problem"

// These return candidates of size 0, 1 or 2. The judge draws them until one has a
// step worth asking about.

// Sparse returns a CSP with few constraints, on a circle. Each variable has one of
// the given numbers of colors.
func Sparse(r *Random, size int, colors ...int) *problem.Instance {
	n := 5 + size
	ground := complete(n)
	in := variables(ground, func(int) int { return colors[r.Below(len(colors))] })
	scatter(r, in, ground.Edges[:n], 1, 2)
	scatter(r, in, ground.Edges[n:], 0, 1)
	return in
}

// Fans returns a CSP in which some colors forbid all or most of another variable.
func Fans(r *Random, size int) *problem.Instance {
	ground := grid(r, 2, 2+size)
	in := variables(ground, three)
	for _, e := range ground.Edges {
		side := r.Below(2)
		p := anyColor(r, in, e[side])
		for _, color := range r.Order(3)[:1+r.Below(3)] {
			forbid(in, p, problem.Choice{Var: e[1-side], Color: color})
		}
	}
	return in
}

// Loose returns a CSP on a grid, in which a variable has two colors with the given
// chance in a hundred, and otherwise three.
func Loose(r *Random, size, narrow int) *problem.Instance {
	shape := [][2]int{{2, 3}, {2, 4}, {3, 3}}[size]
	ground := grid(r, shape[0], shape[1])
	in := variables(ground, func(int) int {
		if r.chance(narrow) {
			return 2
		}
		return 3
	})
	scatter(r, in, ground.Edges, 1, 2)
	return in
}

// SmallGraph returns a graph for a search by hand.
func SmallGraph(r *Random, size int) *problem.Instance {
	var in *problem.Instance
	if size < 2 {
		in = wheel(5 + 2*size + r.Below(2))
	} else {
		in = thin(r, grid(r, 3, 3), 80)
	}
	names := in.Names
	in.Names = nil
	for _, v := range r.Order(len(names)) {
		in.Names = append(in.Names, names[v])
	}
	return in
}

// Twisted returns a CSP in which neighbors forbid each other's colors one to one, as
// in a graph whose vertices each name the colors in their own way. The larger two
// are odd wheels, and have no solution. Of the smallest, about 1 in 13 has none.
func Twisted(r *Random, size int) *problem.Instance {
	ground := complete(5)
	if ground.Edges = ground.Edges[:9]; size > 0 {
		ground = wheel(4 + 2*size)
	}
	in := variables(ground, three)
	var names [][]int
	for range in.Names {
		names = append(names, r.Order(3))
	}
	for _, e := range ground.Edges {
		shift := 0
		if size == 0 {
			shift = r.Below(3)
		}
		for color := range 3 {
			forbid(in, problem.Choice{Var: e[0], Color: names[e[0]][color]}, problem.Choice{Var: e[1], Color: names[e[1]][(color+shift)%3]})
		}
	}
	return in
}

// Hub returns a CSP on a circle, whose first variable has two colors and a
// constraint with each other. In the largest size, some color forbids both.
func Hub(r *Random, size int) *problem.Instance {
	n := 5 + size
	ground := ring(n)
	in := variables(ground, three)
	in.Lists[0] = colorNames(2)
	scatter(r, in, ground.Edges[1:n-1], 0, 1)
	for v := 1; v < n; v++ {
		p := anyColor(r, in, v)
		forbid(in, anyColor(r, in, 0), p)
		if size == 2 && v == n/2 {
			forbid(in, problem.Choice{Var: 0, Color: 0}, p)
			forbid(in, problem.Choice{Var: 0, Color: 1}, p)
		}
	}
	return in
}

// Covered returns a CSP on a circle in which every color has a constraint, and few
// have many. With spread, they go to the colors that have the fewest so far.
func Covered(r *Random, size int, spread bool) *problem.Instance {
	ground := complete(5 + size)
	in, degree := variables(ground, three), map[problem.Choice]int{}
	least := 1
	if spread {
		least = 2
	}
	for _, i := range r.Order(3 * len(in.Names)) {
		p := problem.Choice{Var: i / 3, Color: i % 3}
		var open []problem.Choice
		for _, e := range ground.Edges {
			for color := range 3 {
				if e[0] == p.Var || e[1] == p.Var {
					open = append(open, problem.Choice{Var: e[0] + e[1] - p.Var, Color: color})
				}
			}
		}
		for want := 1 + r.Below(least); degree[p] < want; {
			q, other := open[r.Below(len(open))], open[r.Below(len(open))]
			if spread && degree[other] < degree[q] {
				q = other
			}
			forbid(in, p, q)
			degree[p]++
			degree[q]++
		}
	}
	return in
}
