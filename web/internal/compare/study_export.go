package compare

import (
	"math"
	"strconv"

	"tricolor/web/internal/chart"
	"tricolor/web/internal/protocol"
)

func (s *study) svg() []byte {
	const width, height = 960, 560
	title, key := "Easy, hard, easy", "An arrow marks a degree at which most runs gave no answer."
	if s.growth() {
		title, key = "How the search grows", "Solid lines are fitted to the points. Dashed lines are worst-case bounds."
	}
	return s.plot().Draw(width, height, s.app.Stage.View.Dark).SVG(title, s.method(), key)
}

func (s *study) csv() []byte {
	out := csvLine("algorithm", "family", "vertices", "degree", "seed", "node_limit", "status", "nodes", "leaves", "seconds", "median_leaves", "fitted_base",
		"all_leaves", "median_all_leaves")
	for i := range algorithms {
		a, base := &algorithms[i], ""
		if !s.entered(a) {
			continue
		}
		if fit := chart.Fit(s.points(i)); fit != nil && s.growth() {
			base = strconv.FormatFloat(fit.Base, 'f', 4, 64)
		}
		for step, runs := range s.series[i].batches {
			batch, degree := s.batch(a, step), ""
			if s.settings.hasDegree() {
				degree = decimal(batch.Graph.Degree)
			}
			middle := finite(median(runs, batch.Count, func(run protocol.Outcome) int64 { return run.Leaves }))
			for k, run := range runs {
				line := []any{a.id, batch.Graph.Family, batch.Graph.Vertices, degree, batch.Graph.Seed + uint64(k), batch.Limit}
				if run.OverLimit {
					line = append(line, "limit", "", "", "", middle, base, "")
				} else {
					line = append(line, run.Status, run.Nodes, run.Leaves, micro(run.Seconds), middle, base, run.AllLeaves)
				}
				out = append(out, csvLine(append(line, finite(s.median(i, step)))...)...)
			}
		}
	}
	return out
}

// finite writes a median, or nothing if most runs had no answer.
func finite(x float64) string {
	if math.IsInf(x, 1) {
		return ""
	}
	return decimal(x)
}
