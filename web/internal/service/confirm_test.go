package service

import (
	"context"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
)

func TestOnlyAProofThatPassesConfirmsANo(t *testing.T) {
	snark, _ := graph.FlowerSnark(7).As(problem.Edge)
	for want, in := range map[protocol.Confirmation]*problem.Instance{protocol.Checked: snark, protocol.Contradicted: graph.FlowerSnark(7)} {
		if got, err := confirm(*in); got != want || err != nil {
			t.Errorf("got %q, %v, want %q", got, err, want)
		}
	}
	if got := judgeRefutation(t.Context(), snark, problem.Unsolvable, &solver.Refutation{Steps: []byte("0\n")}); got != protocol.Rejected {
		t.Errorf("a proof with no steps is %q", got)
	}
	_, proof, _ := solver.Refute(t.Context(), snark, solver.Options{})
	spent, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	for _, status := range []problem.Status{problem.Unknown, problem.Unsolvable} {
		if got := judgeRefutation(spent, snark, status, proof); got != protocol.OverBudget {
			t.Errorf("%s with no time left is %q", status, got)
		}
	}
}
