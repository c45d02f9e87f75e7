// Package twosat solves formulas whose clauses have two literals, in linear time.
//
// The literal 2v says that variable v takes its first value, and 2v+1 its second,
// so l^1 is the negation of l.
package twosat

import "slices"

// Formula is the implication graph of some clauses.
type Formula struct {
	implied [][]int
	stamp   []int
	clock   int
}

// New returns a formula with the given number of variables and no clauses.
func New(variables int) *Formula {
	return &Formula{implied: make([][]int, 2*variables), stamp: make([]int, 2*variables)}
}

// Clear removes all clauses.
func (f *Formula) Clear() {
	for l := range f.implied {
		f.implied[l] = f.implied[l][:0]
	}
}

// Add adds the clause "a or b". The two may be the same.
func (f *Formula) Add(a, b int) {
	f.implied[a^1] = append(f.implied[a^1], b)
	f.implied[b^1] = append(f.implied[b^1], a)
}

// Consequences returns the given literals and all that they imply.
func (f *Formula) Consequences(literals ...int) []int {
	f.clock++
	var reached []int
	reach := func(literals []int) {
		for _, l := range literals {
			if f.stamp[l] != f.clock {
				f.stamp[l] = f.clock
				reached = append(reached, l)
			}
		}
	}
	reach(literals)
	for i := 0; i < len(reached); i++ { //nolint:intrange // the queue grows
		reach(f.implied[reached[i]])
	}
	return reached
}

// Solve returns 0 or 1 for each variable. If there is no solution it returns nil,
// and a variable each of whose values implies the other.
func (f *Formula) Solve() (values []int, culprit int) {
	// Kosaraju's second pass numbers the strong components in topological order.
	// The reverse of an implication is its contrapositive, so no second graph is needed.
	component := make([]int, len(f.implied))
	var stack []int
	for i, root := range slices.Backward(f.finishOrder()) {
		if component[root] != 0 {
			continue
		}
		component[root] = len(component) - i
		for stack = append(stack, root); len(stack) > 0; {
			l := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, m := range f.implied[l^1] {
				if component[m^1] == 0 {
					component[m^1] = component[root]
					stack = append(stack, m^1)
				}
			}
		}
	}
	values = make([]int, len(component)/2)
	for v := range values {
		if component[2*v] == component[2*v+1] {
			return nil, v
		}
		if component[2*v] < component[2*v+1] {
			values[v] = 1
		}
	}
	return values, 0
}

// finishOrder lists the literals as a depth-first search leaves them.
func (f *Formula) finishOrder() []int {
	type visit struct{ literal, next int }
	f.clock++
	order := make([]int, 0, len(f.implied))
	var path []visit
	enter := func(l int) {
		if f.stamp[l] != f.clock {
			f.stamp[l] = f.clock
			path = append(path, visit{literal: l})
		}
	}
	for root := range f.implied {
		for enter(root); len(path) > 0; {
			top := &path[len(path)-1]
			if top.next++; top.next <= len(f.implied[top.literal]) {
				enter(f.implied[top.literal][top.next-1])
			} else {
				order, path = append(order, top.literal), path[:len(path)-1]
			}
		}
	}
	return order
}
