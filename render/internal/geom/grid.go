package geom

import (
	"iter"
	"math"
)

// Grid finds the items near a place. It suits items about as large as its cells.
type Grid[T any] struct {
	side  float64
	cells map[uint64][]T
}

// NewGrid returns an empty grid of square cells.
func NewGrid[T any](side float64) *Grid[T] { return &Grid[T]{side, map[uint64][]T{}} }

// Add files an item under every cell that its box touches.
func (g *Grid[T]) Add(b Box, item T) {
	for key := range g.keys(b) {
		g.cells[key] = append(g.cells[key], item)
	}
}

// Near yields every item whose box touches b, and some others. It may repeat one.
func (g *Grid[T]) Near(b Box) iter.Seq[T] {
	return func(yield func(T) bool) {
		for key := range g.keys(b) {
			for _, item := range g.cells[key] {
				if !yield(item) {
					return
				}
			}
		}
	}
}

func (g *Grid[T]) keys(b Box) iter.Seq[uint64] {
	cell := func(x float64) int64 { return int64(Clamp(math.Floor(x/g.side), -1e15, 1e15)) }
	return func(yield func(uint64) bool) {
		for x := cell(b.Min.X); x <= cell(b.Max.X); x++ {
			for y := cell(b.Min.Y); y <= cell(b.Max.Y); y++ {
				if !yield(uint64(x)<<32 ^ uint64(uint32(y))) {
					return
				}
			}
		}
	}
}
