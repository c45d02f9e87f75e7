package service

import (
	"context"

	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/record"
)

func options(run protocol.Run) solver.Options {
	return solver.Options{Engine: run.Engine, Seed: run.Seed, First: run.First}
}

func solve(run protocol.Run, progress func(problem.Result)) (problem.Result, error) {
	opts := options(run)
	opts.Progress = func(stats problem.Stats) { progress(problem.Result{Stats: stats}) }
	result, err := solver.Solve(context.Background(), run.Instance, opts)
	if err != nil {
		return problem.Result{}, err
	}
	return *result, nil
}

func fewest(run protocol.Run, progress func(problem.Result)) (problem.Result, error) {
	opts := options(run)
	opts.Improved = func(best *problem.Result) { progress(*best) }
	result, err := solver.Fewest(context.Background(), run.Instance, opts)
	if err != nil {
		return problem.Result{}, err
	}
	return *result, nil
}

func whyNot(run protocol.Run) ([]trace.Ref, error) {
	return solver.WhyNot(context.Background(), run.Instance, options(run))
}

// observe follows a run until it ends or the observer reports that it has seen
// enough. Only a run that ended has a result.
func observe(run protocol.Run, progress func(problem.Stats), see func(trace.Event, func() trace.Detail) (enough bool)) (*problem.Result, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	opts, cut := options(run), false
	opts.Progress = progress
	opts.Observer = func(e trace.Event, describe func() trace.Detail) {
		if !cut && see(e, describe) && e.Kind != trace.Done {
			cut = true
			cancel()
		}
	}
	decide := solver.Solve
	if run.Proof {
		decide = proveAsRun
	}
	result, err := decide(ctx, run.Instance, opts)
	if cut {
		result = nil
	}
	return result, err
}

func traceRun(request protocol.TraceRequest, progress func(protocol.Window)) (protocol.Window, error) {
	recorder := record.New(request)
	report := func(stats problem.Stats) {
		summary := recorder.Summary()
		summary.Stats = stats
		progress(protocol.Window{Summary: summary})
	}
	result, err := observe(request.Run, report, func(e trace.Event, describe func() trace.Detail) bool {
		recorder.Observe(e, describe)
		return recorder.Satisfied()
	})
	if err != nil {
		return protocol.Window{}, err
	}
	window := recorder.Window()
	if result != nil {
		window.Summary.Result, window.Summary.Stats = result, result.Stats
	}
	return window, nil
}
