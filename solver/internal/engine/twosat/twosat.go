// Package twosat solves formulas whose clauses have two literals, in linear time.
//
// The literal 2v says that variable v takes its first value, and 2v+1 its second,
// so l^1 is the negation of l.
package twosat

import (
	"slices"

	"tricolor/solver/internal/memory/groups"
)

// Formula is some clauses, and their implication graph.
type Formula struct {
	clauses [][2]int32
	implied groups.Groups
	seen    []bool // all false between calls
	reached []int32
}

// New returns a formula with no clauses, and room for the given number.
func New(variables, clauses int) *Formula {
	return &Formula{clauses: make([][2]int32, 0, clauses), seen: make([]bool, 2*variables), reached: make([]int32, 0, 2*variables)}
}

// Clear removes all clauses.
func (f *Formula) Clear() { f.clauses = f.clauses[:0] }

// Add adds the clause "a or b". The two may be the same.
func (f *Formula) Add(a, b int) { f.clauses = append(f.clauses, [2]int32{int32(a), int32(b)}) }

// Consequences returns the given literals and all that they imply by the clauses
// that Solve last saw. The result is valid until the next call of either.
func (f *Formula) Consequences(literals ...int32) []int32 {
	f.reached = f.reached[:0]
	for next := 0; ; next++ {
		for _, l := range literals {
			if !f.seen[l] {
				f.seen[l], f.reached = true, append(f.reached, l)
			}
		}
		if next == len(f.reached) {
			break
		}
		literals = f.implied.Of(f.reached[next])
	}
	for _, l := range f.reached {
		f.seen[l] = false
	}
	return f.reached
}

// Solve returns 0 or 1 for each variable. If there is no solution it returns nil,
// and a variable each of whose values implies the other.
func (f *Formula) Solve() (values []int, culprit int) {
	f.implied.Fill(len(f.seen), func(add func(key, value int32)) {
		for _, c := range f.clauses {
			add(c[0]^1, c[1])
			add(c[1]^1, c[0])
		}
	})
	// Kosaraju's second pass numbers the strong components in topological order.
	// The reverse of an implication is its contrapositive, so no second graph is needed.
	component := make([]int32, len(f.seen))
	var stack []int32
	for i, root := range slices.Backward(f.finishOrder()) {
		if component[root] != 0 {
			continue
		}
		component[root] = int32(len(component) - i)
		for stack = append(stack, root); len(stack) > 0; {
			l := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, m := range f.implied.Of(l ^ 1) {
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
func (f *Formula) finishOrder() []int32 {
	type visit struct{ literal, next int32 }
	order := f.reached[:0]
	var path []visit
	enter := func(l int32) {
		if !f.seen[l] {
			f.seen[l], path = true, append(path, visit{literal: l})
		}
	}
	for root := range int32(len(f.seen)) {
		for enter(root); len(path) > 0; {
			top := &path[len(path)-1]
			if implied := f.implied.Of(top.literal); int(top.next) < len(implied) {
				top.next++
				enter(implied[top.next-1])
			} else {
				order, path = append(order, top.literal), path[:len(path)-1]
			}
		}
	}
	clear(f.seen)
	return order
}
