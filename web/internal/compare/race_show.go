package compare

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"tricolor/solver/problem"
	"tricolor/web/internal/chart"
	"tricolor/web/internal/shell"
)

// scale is a logarithmic axis, over whole powers of ten.
type scale struct{ least, decades float64 }

func (s scale) bar(value float64, text string) chart.Bar {
	return chart.Bar{Text: text, Length: math.Round(1000*max(math.Log10(value/s.least)/s.decades, 0)) / 1000}
}

func (r *race) scales() (leaves, seconds scale) {
	const fewestDecades = 3
	leaves, seconds = scale{1, fewestDecades}, scale{1e-4, fewestDecades}
	for _, c := range r.racers {
		leaves.decades = max(leaves.decades, math.Ceil(math.Log10(float64(c.AllLeaves))))
		seconds.decades = max(seconds.decades, math.Ceil(math.Log10(c.Seconds/seconds.least)))
	}
	return leaves, seconds
}

// bars returns a racer's leaves and time, once it has any.
func (r *race) bars(i int) []chart.Bar {
	c := r.racers[i]
	if c.AllLeaves == 0 {
		return nil
	}
	leaves, seconds := r.scales()
	return []chart.Bar{leaves.bar(float64(c.AllLeaves), shell.Whole(c.AllLeaves)), seconds.bar(c.Seconds, duration(c.Seconds))}
}

func duration(seconds float64) string {
	switch {
	case seconds < 0.00005: // some browsers' clocks tick once a millisecond
		return "< 1 ms"
	case seconds < 0.01:
		return strconv.FormatFloat(1000*seconds, 'f', 1, 64) + " ms"
	case seconds < 1:
		return strconv.FormatFloat(1000*seconds, 'f', 0, 64) + " ms"
	}
	return strconv.FormatFloat(seconds, 'f', 1, 64) + " s"
}

func (r *race) verdict(i int) string {
	switch c := r.racers[i]; {
	case r.excuse(i) != "":
		return "does not apply"
	case c.phase == warming || c.phase == warm:
		return "getting ready"
	case c.phase == racing:
		return "running"
	case c.phase == finished:
		return string(c.Status)
	default:
		return string(c.phase)
	}
}

// standing says how many have answered, and who was fastest unless that is too close to call.
func (r *race) standing() string {
	var times []float64
	entered, first := 0, -1
	for i, c := range r.racers {
		if c.phase != waiting {
			entered++
		}
		if c.Status == problem.Solved || c.Status == problem.Unsolvable {
			if times = append(times, c.Seconds); first < 0 || c.Seconds < r.racers[first].Seconds {
				first = i
			}
		}
	}
	slices.Sort(times)
	const tooClose = 0.002 // seconds
	tally := strconv.Itoa(len(times)) + " of " + strconv.Itoa(entered) + " answered."
	switch {
	case len(times) > 1 && times[1]-times[0] < tooClose:
		return tally
	case first >= 0:
		return tally + " Fastest: " + algorithms[first].short + "."
	case entered > 0 && !r.running():
		return "None answered."
	}
	return ""
}

func (r *race) title() string {
	if r.instance == nil {
		return "Making the graph…"
	}
	return cmp.Or(r.instance.Title, "Untitled drawing")
}

// question describes the instance.
func (r *race) question() string {
	in := r.instance
	if in == nil {
		return ""
	}
	variables := shell.Count(len(in.Names), "variable", "variables") + ", "
	graph := shell.Count(len(in.Names), "vertex", "vertices") + ", " + shell.Count(len(in.Edges), "edge", "edges")
	if in.HasPalette() && in.ColorCount != 0 {
		graph += ", " + shell.Count(in.ColorCount, "color", "colors")
	}
	switch in.Kind {
	case problem.CSP:
		return "Constraints: " + variables + shell.Count(len(in.Constraints), "constraint", "constraints")
	case problem.SAT:
		return "Satisfiability: " + variables + shell.Count(len(in.Clauses), "clause", "clauses")
	case problem.Edge:
		return "Edge coloring: " + graph
	case problem.List:
		return "List coloring: " + graph
	default:
		return "Vertex coloring: " + graph
	}
}

func (r *race) threeColoring() bool {
	if r.generated() {
		return !r.settings.onCSP()
	}
	return r.drawing().Kind == problem.Vertex && r.drawing().PaletteSize() == 3
}

func (r *race) remark(*algorithm) (figure, note string) { return "", "" }

func (r *race) model(m shell.Fields) {
	r.picture()
	var rows []shell.Fields
	for i := range algorithms {
		a, c := &algorithms[i], r.racers[i]
		if !r.settings.has(a.id) {
			continue
		}
		about := cmp.Or(r.excuse(i), a.blurb(r.threeColoring()))
		if c.Status == problem.Unknown || c.phase == failed {
			about = c.Reason
		}
		rows = append(rows, shell.Fields{
			"id": a.id, "title": a.title, "about": about, "marker": a.style(r.app.Stage.View.Dark).Marker(0, 0), "bars": r.bars(i),
			"verdict": r.verdict(i), "status": c.Status, "active": c.phase.active(), "stop": "Stop " + a.title,
		})
	}
	leaves, seconds := r.scales()
	m["race"] = shell.Fields{"title": r.title(), "question": r.question(), "rows": rows, "leaves": leaves.decades, "seconds": seconds.decades}
	m["start"], m["status"] = "Start the race", r.standing()
}

func (r *race) svg() []byte {
	const width, longestTitle = 1000, 70
	dark := r.app.Stage.View.Dark
	var rows []chart.Row
	for i := range algorithms {
		if a := &algorithms[i]; r.settings.has(a.id) {
			rows = append(rows, chart.Row{Label: a.title, Remark: r.verdict(i), Style: a.style(dark), Bars: r.bars(i)})
		}
	}
	title := []rune(r.title())
	if len(title) > longestTitle {
		title = append(title[:longestTitle], '…')
	}
	return chart.Bars([]string{"Leaves", "Time"}, rows, width, dark).
		SVG("Race: "+string(title), r.question()+". Seed "+r.settings.values["seed"]+". Both scales are logarithmic.")
}

func (r *race) csv() []byte {
	out := csvLine("algorithm", "problem", "items", "seed", "status", "nodes", "leaves", "seconds", "all_leaves")
	for i, c := range r.racers {
		if c.phase != waiting {
			status := cmp.Or(string(c.Status), string(c.phase))
			if c.phase.active() {
				status = "running"
			}
			out = append(out, csvLine(algorithms[i].id, r.instance.Kind, r.instance.Items(), r.settings.values["seed"], status, c.Nodes, c.Leaves, micro(c.Seconds), c.AllLeaves)...)
		}
	}
	return out
}

func micro(seconds float64) string { return strconv.FormatFloat(seconds, 'f', 6, 64) }
