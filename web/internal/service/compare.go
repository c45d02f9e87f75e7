package service

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"tricolor/solver"
	"tricolor/solver/baseline"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// longestRace ends a race that nobody stops, before it drains a battery.
const longestRace = 10 * time.Minute

// compete runs one of the paper's engines, or one of their rivals.
func compete(ctx context.Context, in *problem.Instance, algorithm string, seed uint64, progress func(protocol.Outcome)) (protocol.Outcome, error) {
	start := time.Now()
	outcome := func(stats problem.Stats) protocol.Outcome {
		o := protocol.Outcome{Nodes: stats.Nodes, Leaves: stats.Leaves, AllLeaves: stats.AllLeaves, Seconds: time.Since(start).Seconds()}
		for rule := trace.Lemma8; rule <= trace.Lemma18; rule++ {
			o.Branchings += stats.Rules[rule.String()]
		}
		return o
	}
	report := func(stats problem.Stats) { progress(outcome(stats)) }
	var result *problem.Result
	var err error
	if rival := baseline.Algorithm(algorithm); slices.Contains(baseline.All(), rival) {
		result, err = baseline.Solve(ctx, in, rival, baseline.Options{Seed: seed, Progress: report})
	} else {
		result, err = solver.Solve(ctx, in, solver.Options{Engine: problem.Engine(algorithm), Seed: seed, Progress: report})
	}
	if err != nil {
		return protocol.Outcome{}, err
	}
	end := outcome(result.Stats)
	end.Status, end.Reason = result.Status, result.Reason
	return end, nil
}

func lineUp(entry protocol.Entry) (lineup protocol.Lineup, err error) {
	in := entry.Instance
	if in == nil {
		if in, err = competitor(entry.Graph); err != nil {
			return lineup, err
		}
		lineup.Generated = in
	}
	if err := in.Validate(); err != nil {
		return lineup, err
	}
	lineup.Excused = map[string]string{}
	for _, algorithm := range entry.Algorithms {
		if why := excuse(in, algorithm); why != "" {
			lineup.Excused[algorithm] = why
		}
	}
	lineup.Bytes, err = json.Marshal(in)
	return lineup, err
}

// excuse says why an algorithm does not apply to a valid instance, or is "".
func excuse(in *problem.Instance, algorithm string) string {
	if rival := baseline.Algorithm(algorithm); slices.Contains(baseline.All(), rival) {
		if err := rival.Applies(in); err != nil {
			return strings.TrimPrefix(err.Error(), rival.Title()+": ")
		}
		return ""
	}
	// With no time to search, Solve only checks that the engine applies.
	ended, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := solver.Solve(ended, in, solver.Options{Engine: problem.Engine(algorithm)}); err != nil {
		return "only for graphs with three colors and no lists"
	}
	return ""
}

func race(heat protocol.Heat, progress func(protocol.Outcome)) (protocol.Outcome, error) {
	var in problem.Instance
	if err := json.Unmarshal(heat.Bytes, &in); err != nil {
		return protocol.Outcome{}, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), longestRace)
	defer cancel()
	return compete(ctx, &in, heat.Algorithm, heat.Seed, progress)
}

func measureBatch(batch protocol.Batch) ([]protocol.Outcome, error) {
	var outcomes []protocol.Outcome
	for open := 0; len(outcomes) < batch.Count && 2*open < batch.Count; batch.Graph.Seed++ {
		outcome, err := measureOne(batch)
		if err != nil {
			return nil, err
		}
		if outcomes = append(outcomes, outcome); outcome.Status == problem.Unknown {
			open++
		}
	}
	return outcomes, nil
}

// measureOne judges a run by its nodes alone, so that every machine agrees.
func measureOne(batch protocol.Batch) (protocol.Outcome, error) {
	in, err := competitor(batch.Graph)
	if err != nil {
		return protocol.Outcome{}, err
	}
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	outcome, err := compete(ctx, in, batch.Algorithm, batch.Graph.Seed, func(now protocol.Outcome) {
		if now.Nodes > batch.Limit {
			cancel()
		}
	})
	if outcome.Nodes > batch.Limit {
		outcome = protocol.Outcome{Status: problem.Unknown, OverLimit: true}
	}
	return outcome, err
}
