package generate_test

import (
	"testing"

	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/web/internal/exercise/generate"
)

func TestWithColorsGivesBothAnswersOften(t *testing.T) {
	const tries, rare = 60, 6
	for _, kind := range []problem.Kind{problem.Vertex, problem.Edge} {
		for _, colors := range []int{2, 4, 5} {
			for size := range 3 {
				r, yes := generate.NewRandom(1), 0
				for range tries {
					in := generate.WithColors(r, kind, size, colors)
					result, err := solver.Solve(t.Context(), in, solver.Options{})
					if err != nil || in.PaletteSize() != colors {
						t.Fatalf("%+v: %v", in, err)
					}
					if result.Status == problem.Solved {
						yes++
					}
				}
				if min(yes, tries-yes) < rare {
					t.Errorf("%s, %d colors, size %d: %d of %d have a solution", kind, colors, size, yes, tries)
				}
			}
		}
	}
}
