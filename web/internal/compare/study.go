package compare

import (
	"math"
	"slices"
	"strconv"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

const (
	// crew is the number of workers, which leaves most machines a core for the page.
	crew = 3
	// seedsApart keeps the graphs of one seed apart from those of the next.
	seedsApart = 100
)

// series is one algorithm's runs: a batch for each of the first steps.
type series struct {
	batches [][]protocol.Outcome
	pending bool
}

// study measures algorithms over a range: of sizes for growth, or of degrees for the sweep.
type study struct {
	app      *shell.App
	settings *settings

	steps  []float64
	series [len(algorithms)]series
	active bool
}

func (s *study) growth() bool { return s.settings.tab == growthTab }

func (s *study) worker(i int) shell.Worker { return s.app.Worker("study-" + strconv.Itoa(i)) }

func (s *study) reset() {
	s.series = [len(algorithms)]series{}
	from, to := s.settings.number("from"), s.settings.number("to")
	if s.growth() {
		s.steps = sizes(from, to, s.settings.values["family"] == "cubic")
	} else {
		s.steps = degrees(from, to)
	}
}

// sizes are spaced by a constant ratio, so that an algorithm that is soon out of
// its depth still has several points. A cubic graph has an even size.
func sizes(from, to float64, even bool) (steps []float64) {
	const intervals = 17
	for i := range intervals + 1 {
		n := math.Round(from * math.Pow(to/from, float64(i)/intervals))
		if even {
			n -= math.Mod(n, 2)
		}
		steps = append(steps, n)
	}
	return slices.Compact(steps)
}

func degrees(from, to float64) (steps []float64) {
	const intervals = 20
	for i := range intervals + 1 {
		steps = append(steps, math.Round(100*(from+(to-from)*float64(i)/intervals))/100)
	}
	return slices.Compact(steps)
}

func (s *study) batch(a *algorithm, step int) protocol.Batch {
	graph := s.settings.graph()
	if graph.Seed *= seedsApart; s.growth() {
		graph.Vertices = int(s.steps[step])
	} else {
		graph.Degree = s.steps[step]
	}
	return protocol.Batch{Algorithm: a.id, Graph: graph, Count: int(s.settings.number("samples")), Limit: a.limit * int64(s.settings.number("patience"))}
}

// median returns the middle number of leaves among count runs. A run with no
// answer, or left out, counts as larger than all others.
func median(batch []protocol.Outcome, count int, leavesOf func(protocol.Outcome) int64) float64 {
	leaves := slices.Repeat([]float64{math.Inf(1)}, count)
	for i, run := range batch {
		if run.Status != problem.Unknown {
			leaves[i] = float64(leavesOf(run))
		}
	}
	slices.Sort(leaves)
	return (leaves[(count-1)/2] + leaves[count/2]) / 2
}

// median counts every dead end, of the paper's engines as of their rivals.
func (s *study) median(i, step int) float64 {
	return median(s.series[i].batches[step], int(s.settings.number("samples")), func(run protocol.Outcome) int64 { return run.AllLeaves })
}

// entered reports whether an algorithm is chosen and applies.
func (s *study) entered(a *algorithm) bool {
	return s.settings.has(a.id) && (!a.needsGraph() || !s.settings.onCSP())
}

// beaten reports whether an algorithm has met a size that it cannot manage.
func (s *study) beaten(i int) bool {
	last := len(s.series[i].batches) - 1
	return s.growth() && last >= 0 && math.IsInf(s.median(i, last), 1)
}

// left returns how many steps an algorithm has still to take.
func (s *study) left(i int) int {
	if !s.entered(&algorithms[i]) || s.beaten(i) {
		return 0
	}
	return len(s.steps) - len(s.series[i].batches)
}

// progress returns the share of the steps that are behind.
func (s *study) progress() float64 {
	left, all := 0, 0
	for i := range s.series {
		if s.entered(&algorithms[i]) {
			left, all = left+s.left(i), all+len(s.steps)
		}
	}
	return 1 - float64(left)/float64(max(all, 1))
}

func (s *study) show() { s.dispatch() }

// start goes on from where the study was stopped, or repeats one that is complete.
func (s *study) start() {
	if s.progress() == 1 {
		s.reset()
	}
	s.active = true
	s.app.Announce("Measuring")
	s.dispatch()
}

// dispatch gives each idle worker the next step of the algorithm that is furthest behind.
func (s *study) dispatch() {
	if !s.active {
		return
	}
	if s.progress() == 1 {
		s.stop()
		s.app.Announce("Finished. " + s.findings())
		return
	}
	for w := range crew {
		next := -1
		for i := range s.series {
			if !s.series[i].pending && s.left(i) > 0 && (next < 0 || s.left(i) > s.left(next)) {
				next = i
			}
		}
		if next >= 0 && !s.worker(w).Busy() {
			s.measure(s.worker(w), next)
		}
	}
}

func (s *study) measure(w shell.Worker, i int) {
	one := &s.series[i]
	one.pending = true
	shell.Ask(w, protocol.Measure, s.batch(&algorithms[i], len(one.batches)), func(batch []protocol.Outcome, err error) {
		if err != nil {
			s.stop()
			s.app.Fail(err)
			return
		}
		one.batches, one.pending = append(one.batches, batch), false
		s.dispatch()
	})
}

func (s *study) stop() {
	if !s.active {
		return
	}
	s.active = false
	for w := range crew {
		s.worker(w).Close()
	}
	for i := range s.series {
		s.series[i].pending = false
	}
}

func (s *study) running() bool { return s.active }

func (s *study) measured() bool {
	for i, a := range algorithms {
		if s.settings.has(a.id) && len(s.series[i].batches) > 0 {
			return true
		}
	}
	return false
}
