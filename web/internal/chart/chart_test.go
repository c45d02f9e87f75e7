package chart

import (
	"bytes"
	"encoding/xml"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestFitRecoversTheBase(t *testing.T) {
	var points []Point
	for n := 5.0; n <= 80; n += 5 {
		points = append(points, Point{n, max(1, math.Pow(1.25, n-30))})
	}
	if fit := Fit(points); math.Abs(fit.Base-1.25) > 1e-9 || fit.From != 30 || math.Abs(fit.At(30)-1) > 1e-9 {
		t.Errorf("got %+v", fit)
	}
	if fit := Fit(points[:5]); fit.Base != 1 {
		t.Errorf("a flat line gives %+v", fit)
	}
	if fit := Fit([]Point{{1, 1}, {2, 1}, {3, 1}, {4, 2}, {5, 1}, {6, 1}, {7, 1}}); math.Abs(fit.Base-1) > 1e-9 {
		t.Errorf("a flat line with a bump gives %+v", fit)
	}
	// By least squares, the slope through (0,1), (1,3) and (2,2) is one half.
	if fit := Fit([]Point{{0, 2}, {1, 8}, {2, 4}}); math.Abs(fit.Base-math.Sqrt2) > 1e-9 {
		t.Errorf("got %+v", fit)
	}
	if fit := Fit(points[:2]); fit != nil {
		t.Errorf("two points give %+v", fit)
	}
}

func TestPointsAndBoundsShareOneScale(t *testing.T) {
	p := Plot{To: 40, Decades: 6, Bases: []float64{10}, Series: []Series{{Style: Style{Color: "red"}, Points: []Point{{6, 1e6 / 2}, {0, 1}}}}}
	d := p.Draw(600, 400, false)
	f := frame{d, 40, 450, 58, 350, 0, 40, 6}
	for _, want := range []string{segment(f.left, f.bottom, f.x(6), f.top), "M" + pair(f.x(6), f.top+(f.bottom-f.top)*math.Log10(2)/6) + "m"} {
		if !slices.ContainsFunc(d.Paths, func(p Path) bool { return strings.HasPrefix(p.D, want) }) {
			t.Errorf("no path starts with %s in %+v", want, d.Paths)
		}
	}
}

func TestLabelsStayApartAndInside(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		p := Plot{To: 10 + float64(rng.IntN(300)), Decades: 6, Bases: []float64{3, 1.5, 1.4422, 1.3645, 1.3289}, XTitle: "x", YTitle: "y"}
		for range 10 {
			s, base := Series{Label: "Schöning 1.234ⁿ"}, 1+0.5*rng.Float64()*float64(rng.IntN(2))
			for i := 1.0; i <= 12 && math.Pow(base, i*p.To/12) < 1e6; i++ {
				s.Points = append(s.Points, Point{i * p.To / 12, math.Pow(base, i*p.To/12)})
			}
			s.Fit = Fit(s.Points)
			p.Series = append(p.Series, s)
		}
		d := p.Draw(float64(350+rng.IntN(900)), 450, false)
		labels := slices.DeleteFunc(d.Texts, func(text Text) bool { return !strings.HasSuffix(text.Text, "ⁿ") })
		left := func(text Text) float64 {
			if text.Anchor == "middle" {
				return text.X - textWidth(text.Text)/2
			}
			return text.X
		}
		for i, a := range labels {
			if left(a) < 0 || left(a)+textWidth(a.Text) > d.width+2 {
				t.Fatalf("trial %d: %+v sticks out of %g", trial, a, d.width)
			}
			for _, b := range labels[:i] {
				if math.Abs(a.Y-b.Y) < fontSize && left(a)+1 < left(b)+textWidth(b.Text) && left(b)+1 < left(a)+textWidth(a.Text) {
					t.Fatalf("trial %d: %+v overlaps %+v", trial, a, b)
				}
			}
		}
	}
}

func TestSVGKeepsTextAsText(t *testing.T) {
	const title = `<img src=x> & "a_b\"`
	svg := Bars([]string{"Nodes"}, []Row{{Label: "a\x00b", Bars: []Bar{{"7", 0.5}}}}, 800, true).SVG(title)
	var parsed struct {
		Title string   `xml:"title"`
		Texts []string `xml:"g>text"`
	}
	if err := xml.NewDecoder(bytes.NewReader(svg)).Decode(&parsed); err != nil || parsed.Title != title || !slices.Contains(parsed.Texts, "a b") {
		t.Errorf("got %+v, %v", parsed, err)
	}
}
