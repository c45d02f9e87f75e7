package baseline_test

import (
	"context"
	"fmt"
	"log"

	"tricolor/solver/baseline"
	"tricolor/solver/graph"
)

func ExampleSolve() {
	k5 := graph.Quartic(5, 0)
	for _, algorithm := range baseline.All() {
		result, err := baseline.Solve(context.Background(), k5, algorithm, baseline.Options{Trials: 10})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(algorithm, result.Status, result.Stats.Leaves)
	}
	// Output:
	// backtracking unsolvable 6
	// dsatur unsolvable 1
	// lawler unsolvable 5
	// restriction unknown 10
	// schoening unknown 10
}
