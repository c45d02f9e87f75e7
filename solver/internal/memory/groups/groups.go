// Package groups sorts small numbers into numbered groups, in two flat arrays.
package groups

import (
	"slices"

	"tricolor/solver/internal/memory/reuse"
)

// Groups holds a list of values for each key.
type Groups struct{ start, values []int32 }

// Fill replaces the contents, and reuses their memory. The keys are 0 to keys-1.
// It calls each twice, which must add the same pairs both times.
func (g *Groups) Fill(keys int, each func(add func(key, value int32))) {
	g.start = reuse.Zeroed(g.start, keys+2)
	each(func(key, _ int32) { g.start[key+2]++ })
	for i := range keys {
		g.start[i+2] += g.start[i+1]
	}
	total := int(g.start[keys+1])
	g.values = slices.Grow(g.values[:0], total)[:total]
	// Each group's start, one place to the right, advances to become the next one's.
	each(func(key, value int32) {
		g.values[g.start[key+1]] = value
		g.start[key+1]++
	})
}

// Of returns the values of a key, in the order that they were added.
func (g *Groups) Of(key int32) []int32 { return g.values[g.start[key]:g.start[key+1]] }
