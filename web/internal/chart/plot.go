package chart

import (
	"math"
	"strconv"
	"strings"
)

// Series is one algorithm's measurements, in order of X. A Y of +Inf is one that
// was too large to measure.
type Series struct {
	Label string
	Style
	Points []Point
	// Fit, if set, is drawn through the points.
	Fit *Exponential
}

// Plot is a chart of counts, on a logarithmic scale.
type Plot struct {
	XTitle, YTitle string
	From, To       float64
	// Decades is the least number of powers of ten to show.
	Decades int
	Series  []Series
	// Joined draws lines from point to point.
	Joined bool
	// Bases are drawn as the lines baseⁿ, largest first.
	Bases []float64
	// Shares, from 0 to 1, go in a strip below the plot if it has a title.
	Shares     []Point
	ShareTitle string
}

// narrow is the width below which the series are named in a key, and not at their ends.
const narrow = 560

// frame is the part of a drawing that the data is in.
type frame struct {
	*Drawing
	left, right, top, bottom float64
	from, to, decades        float64
}

func (f frame) x(value float64) float64 {
	return f.left + (f.right-f.left)*(value-f.from)/(f.to-f.from)
}

func (f frame) y(count float64) float64 {
	return f.bottom - (f.bottom-f.top)*min(max(math.Log10(count)/f.decades, 0), 1)
}

// Draw lays the plot out at a size.
func (p Plot) Draw(width, height float64, dark bool) *Drawing {
	const axisRoom, stripRoom, titleRoom, baseRoom = 50, 88, 30, 28
	f := frame{
		Drawing: newDrawing(width, height, dark), left: 40, right: width - 12, top: titleRoom, bottom: height - axisRoom,
		from: p.From, to: p.To, decades: p.decades(),
	}
	labeled := width >= narrow
	if !labeled {
		height = f.key(p.Series, height)
		f.bottom = height - axisRoom
	}
	if len(p.Bases) > 0 {
		f.top += baseRoom
	}
	if p.ShareTitle != "" {
		f.bottom -= stripRoom
	}
	switch last := len(p.Bases) - 1; {
	case labeled && len(p.Bases) > 0:
		f.right = width - 150
	case labeled:
		f.right = width - 112
	case last >= 0 && f.exit(p.Bases[last]).X == f.to:
		f.right = width - 66
	}
	f.text(p.YTitle, 0, fontSize, "start", f.theme.soft).Weight = 600
	f.countAxis()
	f.valueAxis(p.XTitle, height-axisRoom)
	if p.ShareTitle != "" {
		f.strip(p.ShareTitle, p.Shares, height-axisRoom)
	}
	labels := f.bases(p.Bases)
	var taken []Point
	for i := len(p.Series) - 1; i >= 0; i-- {
		s := p.Series[i]
		spots := f.series(s, p.Joined)
		if len(spots) > 0 && labeled {
			labels = append(labels, label{s.Label, s.Color, 600, spots[len(spots)-1]})
		}
		taken = append(append(taken, spots...), f.along(s.Fit)...)
	}
	for _, base := range p.Bases {
		taken = append(taken, f.along(&Exponential{1, base, p.From, f.exit(base).X})...)
	}
	f.placeLabels(labels, taken)
	return f.Drawing
}

// key names the series in two columns that end at a height, and returns where they begin.
func (f frame) key(series []Series, bottom float64) (top float64) {
	const pitch = 1.3 * fontSize
	top = bottom - pitch*float64((len(series)+1)/2)
	for i, s := range series {
		x, y := f.width/2*float64(i%2), top+pitch*(float64(i/2)+0.5)
		f.mark(s.Style, Point{x + 6, y})
		f.text(s.Label, x+17, y+5, "start", s.Color).Weight = 600
	}
	return top
}

func (p Plot) decades() float64 {
	const headroom = 0.25
	decades := float64(p.Decades)
	for _, s := range p.Series {
		for _, point := range s.Points {
			if !math.IsInf(point.Y, 1) {
				decades = max(decades, math.Ceil(math.Log10(point.Y)+headroom))
			}
		}
	}
	return decades
}

// power writes 10 to a whole power that is not negative.
func power(exponent int) string {
	const digits = 3
	if exponent < digits {
		return "1" + strings.Repeat("0", exponent)
	}
	return "10" + strings.Map(func(r rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[r-'0'] }, strconv.Itoa(exponent))
}

func (f frame) countAxis() {
	grid := ""
	for exponent := range int(f.decades) + 1 {
		y := f.y(math.Pow10(exponent))
		grid += segment(f.left, y, f.right, y)
		f.text(power(exponent), f.left-9, y+5, "end", f.theme.soft)
	}
	f.stroke(grid, f.theme.grid, 1, "")
}

func (f frame) valueAxis(title string, y float64) {
	const leastGap = 50
	least := (f.to - f.from) * leastGap / (f.right - f.left)
	step := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, multiple := range []float64{1, 2, 5, 10} {
		if multiple*step >= least {
			step *= multiple
			break
		}
	}
	axis := segment(f.left, y, f.right, y)
	for i := math.Ceil(f.from/step - 1e-9); i*step <= f.to+1e-9; i++ {
		x := f.x(i * step)
		axis += segment(x, y, x, y+7)
		f.text(strconv.FormatFloat(math.Abs(i*step), 'g', 6, 64), x, y+24, "middle", f.theme.soft)
	}
	f.stroke(axis, f.theme.edge, 1, "")
	f.text(title, (f.left+f.right)/2, y+45, "middle", f.theme.soft).Weight = 600
}

func (f frame) strip(title string, shares []Point, bottom float64) {
	const height = 48
	f.stroke(segment(f.left, bottom-height, f.right, bottom-height), f.theme.grid, 1, "")
	f.text(title, 0, bottom-height-13, "start", f.theme.soft).Weight = 600
	f.text("all", f.left-9, bottom-height+5, "end", f.theme.soft)
	f.text("0", f.left-9, bottom+5, "end", f.theme.soft)
	if len(shares) == 0 {
		return
	}
	line := ""
	for _, p := range shares {
		line += "L" + pair(f.x(p.X), bottom-height*p.Y)
	}
	f.fill("M"+pair(f.x(shares[0].X), bottom)+line+"V"+number(bottom)+"z", f.theme.shade)
	f.stroke("M"+line[1:], f.theme.soft, 1.5, "")
}

// exit returns the measurement at which the line baseⁿ leaves the frame.
func (f frame) exit(base float64) Point {
	n := min(f.decades/math.Log10(base), f.to)
	return Point{n, math.Pow(base, n)}
}

// bases draws the lines baseⁿ. It labels those that leave by the top, and
// returns the labels of the others.
func (f frame) bases(bases []float64) (atRight []label) {
	var atTop []label
	for _, base := range bases {
		exit := f.exit(base)
		l := label{strconv.FormatFloat(base, 'f', -1, 64) + "ⁿ", f.theme.soft, 400, Point{f.x(exit.X), f.y(exit.Y)}}
		f.stroke(segment(f.left, f.y(math.Pow(base, f.from)), l.at.X, l.at.Y), f.theme.edge, 1.3, "4 4")
		if exit.X < f.to {
			atTop = append(atTop, l)
		} else {
			atRight = append(atRight, l)
		}
	}
	f.placeAbove(atTop)
	return atRight
}

// series draws a series, and returns where its points are.
func (f frame) series(s Series, joined bool) (spots []Point) {
	line, beyond, pen := "", "", "M"
	for _, p := range s.Points {
		at := Point{f.x(p.X), f.y(p.Y)}
		if math.IsInf(p.Y, 1) {
			beyond, pen = beyond+"M"+pair(at.X, at.Y+14)+"v-12m-4 4 4-4 4 4", "M"
			continue
		}
		spots, line, pen = append(spots, at), line+pen+pair(at.X, at.Y), "L"
	}
	if joined {
		f.stroke(line+beyond, s.Color, 2, "")
	}
	if s.Fit != nil {
		f.stroke(f.curve(*s.Fit), s.Color, 2, "")
	}
	f.mark(s.Style, spots...)
	return spots
}

// along returns places close together on a curve, if there is one.
func (f frame) along(e *Exponential) (spots []Point) {
	const count = 60
	for i := 0.0; e != nil && i <= count; i++ {
		x := e.From + (e.To-e.From)*i/count
		spots = append(spots, Point{f.x(x), f.y(e.At(x))})
	}
	return spots
}

// curve returns the part of a fitted curve that is within the frame.
func (f frame) curve(e Exponential) string {
	within := func(x float64) float64 {
		if count := min(max(e.At(x), 1), math.Pow(10, f.decades)); count != e.At(x) && e.Base != 1 {
			return min(max(math.Log(count/e.Factor)/math.Log(e.Base), e.From), e.To)
		}
		return x
	}
	from, to := within(e.From), within(e.To)
	return segment(f.x(from), f.y(e.At(from)), f.x(to), f.y(e.At(to)))
}
