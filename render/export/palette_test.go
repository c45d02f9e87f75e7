package export_test

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"regexp"
	"testing"

	"tricolor/render"
	"tricolor/render/export"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// comb is a drawing of twelve colors: vertex 0 stands above a row of others, which get
// smaller as they get more.
func comb(n int) *render.Board {
	in := &problem.Instance{Kind: problem.Vertex, ColorCount: 12, Names: make([]string, n), Positions: []problem.Point{{X: 50 * float64(n), Y: -15 * float64(n)}}}
	for v := 1; v < n; v++ {
		in.Positions = append(in.Positions, problem.Point{X: float64(100 * v)})
	}
	return render.NewBoard(in, render.Options{})
}

// sample draws one thing of a comb in a color.
func sample(b *render.Board, n int, thing, color string) *render.Picture {
	s := &trace.State{}
	for v := range n {
		s.Nodes = append(s.Nodes, trace.Node{ID: trace.VertexRef(v)})
	}
	switch top := &s.Nodes[0]; thing {
	case "vertex":
		top.Color = color
	case "dot":
		*top = trace.Node{ID: trace.ExtraRef(0), Members: []trace.Ref{top.ID}, Dots: []trace.Dot{{ID: 1, Name: color}}}
	default:
		s.Links = []trace.Link{{From: trace.End{Node: top.ID}, To: trace.End{Node: s.Nodes[1].ID}, Color: color}}
	}
	return b.State(s)
}

var paint = regexp.MustCompile(`#[0-9a-f]{6}|\\definecolor.*\n|tricolor\d+`)

// outline is a picture with its hue left out: which pixels are nearer to the hue than to the paper, black or white.
func outline(t *testing.T, file []byte, hue color.RGBA) string {
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var mask []byte
	paper := img.At(0, 0)
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			c := img.At(x, y)
			if mask = append(mask, ' '); distance(c, hue) < min(distance(c, paper), distance(c, color.Black), distance(c, color.White)) {
				mask[len(mask)-1] = '#'
			}
		}
	}
	return string(mask)
}

func distance(a, b color.Color) uint32 {
	r1, g1, b1, _ := a.RGBA()
	r2, g2, b2, _ := b.RGBA()
	return max(r1, r2) - min(r1, r2) + max(g1, g2) - min(g1, g2) + max(b1, b2) - min(b1, b2)
}

func TestTwelveColorsDifferWithoutTheirHues(t *testing.T) {
	const leastPixels = 6
	for thing, crowd := range map[string]int{"vertex": 16, "dot": 8, "edge": 16} {
		for size, n := range map[string]int{"large": 3, "small": crowd} {
			for _, dark := range []bool{false, true} {
				board, opts := comb(n), export.Options{Width: 320, Height: 320, Dark: dark}
				seen, masks := map[string]string{}, map[string]string{}
				for _, name := range problem.Palette(12) {
					about := fmt.Sprintf("%s %s %s, dark %v", size, thing, name, dark)
					var svg, tikz, raster bytes.Buffer
					p := sample(board, n, thing, name)
					for _, err := range []error{export.SVG(&svg, p, opts), export.TikZ(&tikz, p, opts), export.PNG(&raster, p, opts)} {
						if err != nil {
							t.Fatal(err)
						}
					}
					if lettered := bytes.Contains(svg.Bytes(), []byte(">"+name+"<")); lettered != (size == "large") {
						t.Errorf("%s: lettered is %v", about, lettered)
					}
					for _, file := range []string{svg.String(), tikz.String()} {
						bare := paint.ReplaceAllString(file, "")
						if other := seen[bare]; other != "" {
							t.Errorf("%s is written like %s", about, other)
						}
						seen[bare] = name
					}
					mask := outline(t, raster.Bytes(), board.Color(name, dark))
					for other, theirs := range masks {
						differ := 0
						for i := range mask {
							if mask[i] != theirs[i] {
								differ++
							}
						}
						if differ < leastPixels {
							t.Errorf("%s differs from %s in %d pixels", about, other, differ)
						}
					}
					masks[name] = mask
				}
			}
		}
	}
}

func TestNumberedColorsShowTheirNumbers(t *testing.T) {
	in := &problem.Instance{Kind: problem.CSP}
	for v := range 7 {
		in.Names, in.Positions = append(in.Names, string(rune('a'+v))), append(in.Positions, problem.Point{X: float64(100 * v)})
		in.Lists = append(in.Lists, []string{"9", "8", "7", "6", "5", "4", "3", "2", "1"})
	}
	board := render.NewBoard(in, render.Options{})
	var svg bytes.Buffer
	if err := export.SVG(&svg, board.Instance(render.Marks{Values: []string{"5"}}), export.Options{Width: 600, Height: 200}); err != nil {
		t.Fatal(err)
	}
	for digit, want := range map[string]int{"9": 7, "5": 8} {
		if got := bytes.Count(svg.Bytes(), []byte(">"+digit+"<")); got != want {
			t.Errorf("%s is written %d times, want %d", digit, got, want)
		}
	}
	if board.Swatch("1") != comb(1).Swatch("R") {
		t.Error("the lowest number does not have the first swatch")
	}
}
