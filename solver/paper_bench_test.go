package solver_test

import (
	"fmt"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

// necklace is a ring of triangles, each tied to one hub. Lemma 20 branches on every one.
func necklace(n int) *problem.Instance {
	in, ring := specimen.Blank(problem.Vertex, n), (n-1)/3*3
	for v := 0; v < ring; v += 3 {
		in.Edges = append(in.Edges, [][2]int{{v, v + 1}, {v + 1, v + 2}, {v, v + 2}, {v + 2, n - 1}, {v + 1, (v + 3) % ring}}...)
	}
	return in
}

// BenchmarkPaperOnEasyGraphs shows whether ten times the vertices take about ten times as long.
func BenchmarkPaperOnEasyGraphs(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		for i, in := range []*problem.Instance{graph.Cubic(n, 1), graph.TriangularGrid(n/250, 250), necklace(n)} {
			b.Run(fmt.Sprint([]string{"cubic", "grid", "necklace"}[i], "/", n), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					solve(b, in, solver.Options{Engine: problem.Paper})
				}
			})
		}
	}
}
