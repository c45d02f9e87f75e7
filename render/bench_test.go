package render

import (
	"fmt"
	"testing"

	"tricolor/render/internal/mesh"
	"tricolor/solver/graph"
	"tricolor/solver/trace"
)

// BenchmarkFrame is all that one frame of an animation costs before the GPU.
func BenchmarkFrame(b *testing.B) {
	for _, n := range []int{10, 1000, 10_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			board := NewBoard(graph.Planar(n, 1), Options{})
			from := board.Instance(Marks{})
			motion, view := Tween(from, board.State(translated(board.board.Input))), fitted(from, 1280, 800)
			var scene Scene
			var triangles mesh.Mesh
			for b.Loop() {
				motion.At(0.5).Draw(&scene, view)
				triangles.Build(&scene, 1)
			}
		})
	}
}

// BenchmarkStep is the cost of starting a step.
func BenchmarkStep(b *testing.B) {
	for _, n := range []int{10, 100, 1000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			board := NewBoard(graph.Planar(n, 1), Options{})
			state := translated(board.board.Input)
			from := board.State(state)
			for b.Loop() {
				motion := board.Step(from, trace.Detail{State: state, After: state})
				motion.At(0.1)
				motion.At(0.9)
			}
		})
	}
}

// BenchmarkCloseUp is the cost of laying out the close-up of so many variables.
func BenchmarkCloseUp(b *testing.B) {
	for _, n := range []int{5, 8, 12} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			in := graph.Random(n, 4, 1)
			state := translated(in)
			for i := range state.Links {
				if i%3 == 0 {
					state.Links[i].Mark = trace.Matched
				}
			}
			board := NewBoard(in, Options{})
			for b.Loop() {
				board.CloseUp(trace.Detail{State: state})
			}
		})
	}
}

// BenchmarkEdit is the cost of one move of a drag.
func BenchmarkEdit(b *testing.B) {
	in := graph.Planar(10_000, 1)
	for b.Loop() {
		NewBoard(in, Options{}).Instance(Marks{})
	}
}
