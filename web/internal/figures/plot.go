package figures

import (
	"fmt"
	"math"
	"sort"
	"strings"

	"tricolor/web/internal/factors"
	"tricolor/web/internal/shell"
)

// The plot of work factors against ε, in the units of its SVG, and what it spans.
const (
	plotWidth, plotHeight = 500, 360
	leastFactor           = 1.31
	mostFactor            = 1.41
)

func plotX(epsilon float64) float64 { return math.Round(10*plotWidth*epsilon/factors.MaxEpsilon) / 10 }

// plotY keeps a factor that is off the scale near it, where the plot clips it.
func plotY(factor float64) float64 {
	y := plotHeight * (mostFactor - factor) / (mostFactor - leastFactor)
	return math.Round(10*min(max(y, -plotHeight), 2*plotHeight)) / 10
}

// curve returns the SVG path of a function of ε.
func curve(factor func(epsilon float64) float64) string {
	const pieces = 100
	points := make([]string, pieces+1)
	for i := range points {
		epsilon := factors.MaxEpsilon * float64(i) / pieces
		points[i] = fmt.Sprint(plotX(epsilon), plotY(factor(epsilon)))
	}
	return "M" + strings.Join(points, "L")
}

// plotModel is the part of the plot that never changes.
func plotModel(c factors.Constants) shell.Fields {
	const labelGap = 19
	lemmas := factors.Lemmas()
	end := func(l factors.Lemma) float64 { return plotY(l.Factor(factors.MaxEpsilon)) }
	sort.Slice(lemmas, func(i, j int) bool { return end(lemmas[i]) < end(lemmas[j]) })
	var curves, across, up []shell.Fields
	label := math.Inf(-1)
	for _, l := range lemmas {
		label = max(end(l), label+labelGap)
		curves = append(curves, shell.Fields{
			"number": l.Number, "path": curve(l.Factor), "label": label, "leader": fmt.Sprint("M", plotWidth+2, end(l), "L", plotWidth+14, label),
		})
	}
	for i := range 5 {
		epsilon, factor := factors.MaxEpsilon*float64(i)/4, 1.32+0.02*float64(i)
		across = append(across, shell.Fields{"x": plotX(epsilon), "text": shell.Number(epsilon, 2)})
		up = append(up, shell.Fields{"y": plotY(factor), "text": fixed(factor, 2)})
	}
	return shell.Fields{
		"curves": curves, "across": across, "up": up, "envelope": curve(factors.Base),
		"best": shell.Fields{"x": plotX(c.Epsilon), "y": plotY(c.CSP), "text": "ε = " + fixed(c.Epsilon, 6)},
	}
}
