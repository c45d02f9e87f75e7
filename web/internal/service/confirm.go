package service

import (
	"bytes"
	"context"
	"errors"
	"time"

	"tricolor/solver"
	"tricolor/solver/drat"
	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
)

// confirmBudget bounds work that nobody has asked for.
const confirmBudget = 10 * time.Second

func confirm(in problem.Instance) (protocol.Confirmation, error) {
	ctx, cancel := context.WithTimeout(context.Background(), confirmBudget)
	defer cancel()
	result, refutation, err := solver.Refute(ctx, &in, solver.Options{})
	if err != nil {
		return "", err
	}
	return judgeRefutation(ctx, &in, result.Status, refutation), nil
}

func judgeRefutation(ctx context.Context, in *problem.Instance, status problem.Status, r *solver.Refutation) protocol.Confirmation {
	switch status {
	case problem.Solved:
		return protocol.Contradicted
	case problem.Unknown:
		return protocol.OverBudget
	case problem.Unsolvable:
	}
	switch err := drat.Check(ctx, in, bytes.NewReader(drat.File(r.Clique, r.Steps)), false); {
	case errors.Is(err, context.DeadlineExceeded):
		return protocol.OverBudget
	case err != nil:
		return protocol.Rejected
	}
	return protocol.Checked
}

// exportRefutation finds the proof again, which is the same in every run.
func exportRefutation(request protocol.RefutationRequest) (file protocol.File, err error) {
	_, r, err := solver.Refute(context.Background(), request.Instance, solver.Options{})
	switch {
	case err != nil:
		return file, err
	case r == nil:
		return file, errors.New("no proof was found that there is no solution")
	case request.Format == "drat":
		file.Bytes = drat.File(r.Clique, r.Steps)
		return file, nil
	}
	formula, err := drat.Encode(request.Instance, r.Clique, false)
	if err == nil {
		file.Bytes = formula.DIMACS()
	}
	return file, err
}
