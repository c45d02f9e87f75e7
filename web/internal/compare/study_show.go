package compare

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/problem"
	"tricolor/web/internal/chart"
	"tricolor/web/internal/shell"
)

// points returns an algorithm's medians. In growth, the size that beat it has none.
func (s *study) points(i int) (points []chart.Point) {
	for step := range s.series[i].batches {
		points = append(points, chart.Point{X: s.steps[step], Y: s.median(i, step)})
	}
	if s.beaten(i) {
		return points[:len(points)-1]
	}
	return points
}

func power(e *chart.Exponential) string { return strconv.FormatFloat(e.Base, 'f', 3, 64) + "ⁿ" }

// remark gives the fitted base, or the hardest degree.
func (s *study) remark(a *algorithm) (figure, note string) {
	i := slices.Index(algorithmIDs(), a.id)
	points := s.points(i)
	if s.settings.has(a.id) && !s.entered(a) {
		return "", "only for graphs"
	}
	if !s.settings.has(a.id) || len(s.series[i].batches) == 0 {
		return "", ""
	}
	if !s.growth() {
		return peak(points), ""
	}
	if fit := chart.Fit(points); fit != nil {
		figure = power(fit)
	}
	if s.beaten(i) {
		note = "mostly no answer at n = " + decimal(s.steps[len(points)])
	}
	return figure, note
}

// peak says where the highest points are.
func peak(points []chart.Point) string {
	var first, last chart.Point
	for _, p := range points {
		if p.Y > first.Y {
			first = p
		}
		if p.Y == first.Y {
			last = p
		}
	}
	switch {
	case first.Y <= 1:
		return "flat"
	case first.X == last.X:
		return "peak at " + decimal(first.X)
	}
	return "peak " + decimal(first.X) + "–" + decimal(last.X)
}

// findings puts the results in words.
func (s *study) findings() string {
	var found []string
	for i := range algorithms {
		if figure, note := s.remark(&algorithms[i]); figure+note != "" {
			figure = strings.ReplaceAll(figure, "ⁿ", " to the n")
			found = append(found, algorithms[i].title+": "+strings.Trim(figure+", "+note, ", ")+".")
		}
	}
	return strings.Join(found, " ")
}

// colorable returns, at each step where every graph has been decided,
// the share of them that can be colored.
func (s *study) colorable() (shares []chart.Point) {
	count := int(s.settings.number("samples"))
	for step, x := range s.steps {
		known := map[int]bool{}
		for _, one := range s.series {
			if step >= len(one.batches) {
				continue
			}
			for k, run := range one.batches[step] {
				if run.Status != problem.Unknown {
					known[k] = run.Status == problem.Solved
				}
			}
		}
		solved := 0
		for _, yes := range known {
			if yes {
				solved++
			}
		}
		if len(known) == count {
			shares = append(shares, chart.Point{X: x, Y: float64(solved) / float64(count)})
		}
	}
	return shares
}

func (s *study) plot() chart.Plot {
	p := chart.Plot{YTitle: "Leaves of the search tree", To: s.settings.number("to")}
	if s.growth() {
		p.XTitle, p.Decades = "Vertices, n", 6
		for _, b := range bounds {
			p.Bases = append(p.Bases, b.base)
		}
		if s.settings.onCSP() { // Lawler's bound and Theorem 2's are about graphs
			p.XTitle, p.Bases = "Variables, n", slices.DeleteFunc(p.Bases, func(base float64) bool { return base == 1.4422 || base == 1.3289 })
		}
	} else {
		p.XTitle, p.Decades, p.From, p.Joined = "Average degree", 2, s.settings.number("from"), true
		p.ShareTitle, p.Shares = "Graphs that are 3-colorable", s.colorable()
	}
	for i := range algorithms {
		a := &algorithms[i]
		if !s.entered(a) {
			continue
		}
		one := chart.Series{Label: a.short, Style: a.style(s.app.Stage.View.Dark), Points: s.points(i)}
		if fit := chart.Fit(one.Points); fit != nil && s.growth() {
			one.Fit, one.Label = fit, a.short+" "+power(fit)
		}
		p.Series = append(p.Series, one)
	}
	return p
}

// method says what the points are.
func (s *study) method() string {
	values := s.settings.values
	if s.settings.onCSP() {
		return "Each point is the median over " + shell.Count(int(s.settings.number("samples")), "planted CSP", "planted CSPs") +
			" in which a color forbids " + values["degree"] + " others on average, from seed " + values["seed"] + "."
	}
	family := strings.ReplaceAll(values["family"], "quartic", "4-regular")
	text := "Each point is the median over " + shell.Count(int(s.settings.number("samples")), family+" graph", family+" graphs")
	if !s.growth() {
		text += " of " + values["n"] + " vertices"
	} else if s.settings.hasDegree() {
		text += " of average degree " + values["degree"]
	}
	return text + ", from seed " + values["seed"] + "."
}

// work says how much of the paper's search, in the runs so far, was done by §5.
func (s *study) work() string {
	var runs, reached int
	var leaves, branchings int64
	for _, batch := range s.series[slices.Index(algorithmIDs(), string(problem.Paper))].batches {
		for _, run := range batch {
			if run.Status != problem.Unknown {
				runs, reached = runs+1, reached+int(min(run.Branchings, 1))
				leaves, branchings = leaves+run.AllLeaves, branchings+run.Branchings
			}
		}
	}
	if runs == 0 {
		return ""
	}
	return "Here it finished " + shell.Count(runs, "run", "runs") + " with " + shell.Count(leaves, "leaf", "leaves") + " in all. It reached §5 in " +
		shell.Whole(int64(reached)) + " of them, and used those rules " + shell.Count(branchings, "time", "times") + "."
}

// plotSize follows compare.css, so that the plot fills its place and its text is
// as large as the page's. A misjudgment only scales it.
func plotSize(app *shell.App) (width, height float64) {
	const unitsPerRem, sideBySide, side, margins, aroundPlot = 16, 992, 21, 4, 18.5
	window := app.Stage.View
	rem := min(max(15, 4.8+0.0075*window.Width), 28)
	width, height = window.Width/rem-margins, window.Height/rem-aroundPlot
	switch {
	case app.Presenting() || app.Embedded:
		height += 7
	case window.Width > sideBySide:
		width -= side
	}
	if app.Presenting() && window.Width > sideBySide {
		width, height = width/1.4, height/1.4
	}
	width = max(unitsPerRem*width, 350)
	return math.Round(width), math.Round(min(max(unitsPerRem*height, 340), 1.1*width))
}

// table is the plot for those who want the numbers, or cannot see it.
func (s *study) table(p chart.Plot) shell.Fields {
	head := []string{p.XTitle}
	var columns []int
	for i, a := range algorithms {
		if s.entered(&a) {
			head, columns = append(head, a.short), append(columns, i)
		}
	}
	if !s.growth() {
		head = append(head, "3-colorable")
	}
	var rows [][]string
	for step, x := range s.steps {
		cells := make([]string, len(head)-1)
		for c, i := range columns {
			if step < len(s.series[i].batches) {
				if cells[c] = "no answer"; !math.IsInf(s.median(i, step), 1) {
					cells[c] = shell.Number(s.median(i, step), 1)
				}
			}
		}
		for _, share := range p.Shares {
			if share.X == x {
				cells[len(columns)] = shell.Number(100*share.Y, 0) + "%"
			}
		}
		rows = append(rows, append([]string{decimal(x)}, cells...))
	}
	return shell.Fields{"head": head, "rows": rows}
}

func (s *study) model(m shell.Fields) {
	p := s.plot()
	width, height := plotSize(s.app)
	m["study"] = shell.Fields{
		"plot": p.Draw(width, height, s.app.Stage.View.Dark), "table": s.table(p), "method": s.method(), "work": s.work(), "csp": s.settings.onCSP(),
		"description": strings.TrimSpace(p.YTitle + " against " + strings.ToLower(p.XTitle) + ", on a logarithmic scale. " + s.findings()),
	}
	m["progress"], m["start"] = s.progress(), "Measure"
	switch {
	case s.active:
		m["status"] = "Measuring…"
	case !s.measured():
	case s.progress() == 1:
		m["start"], m["status"] = "Measure again", "Finished."
	default:
		m["start"], m["status"] = "Continue", "Not finished."
	}
}

func (s *study) threeColoring() bool { return !s.settings.onCSP() }
