package service

import (
	"bytes"
	"context"
	"errors"

	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/sheet"
)

func (s *Service) handleProofs() {
	Handle(s, protocol.Prove, summarizeProof)
	Handle(s, protocol.ExportProof, exportProof)
	Handle(s, protocol.Confirm, confirm)
	Handle(s, protocol.ExportRefutation, exportRefutation)
}

func summarizeProof(in problem.Instance) (protocol.ProofSummary, error) {
	p, err := solver.Prove(context.Background(), &in, solver.Options{})
	switch {
	case errors.Is(err, solver.ErrNoShortProof):
		return protocol.ProofSummary{Refusal: err.Error()}, nil
	case err != nil:
		return protocol.ProofSummary{}, err
	}
	return protocol.ProofSummary{Cases: p.Count()}, nil
}

func exportProof(in problem.Instance) (protocol.File, error) {
	page := sheet.New(&in)
	observe := func(e trace.Event, describe func() trace.Detail) { page.Add(e, describe()) }
	if _, err := solver.Prove(context.Background(), &in, solver.Options{Observer: observe}); err != nil {
		return protocol.File{}, err
	}
	var out bytes.Buffer
	err := page.Write(&out)
	return protocol.File{Attachment: protocol.Attachment{Bytes: out.Bytes()}}, err
}

// proveAsRun stands in for solver.Solve where a proof is played as a run.
func proveAsRun(ctx context.Context, in *problem.Instance, opts solver.Options) (*problem.Result, error) {
	p, err := solver.Prove(ctx, in, opts)
	if err != nil {
		return nil, err
	}
	return &problem.Result{Problem: in.Kind, Status: problem.Unsolvable, Stats: problem.Stats{AllLeaves: int64(p.Count())}}, nil
}
