package export

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render"
	"tricolor/render/internal/glyph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func triangle(names ...string) *render.Board {
	return render.NewBoard(&problem.Instance{Kind: problem.Vertex, Names: names, Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}}}, render.Options{})
}

func colored(b *render.Board) *render.Picture { return b.Instance(render.Marks{Values: problem.RGB()}) }

func written(t *testing.T, write func(io.Writer, *render.Picture, Options) error, p *render.Picture, o Options) *bytes.Buffer {
	t.Helper()
	var b bytes.Buffer
	if err := write(&b, p, o); err != nil {
		t.Fatal(err)
	}
	return &b
}

func TestSVGKeepsTextAsText(t *testing.T) {
	names := []string{"<img src=x>", `a_b\"&amp;`, "北京", "bell\a\xff"}
	var svg struct {
		Texts []string `xml:"text"`
		Paths []string `xml:"path"`
	}
	if err := xml.NewDecoder(written(t, SVG, colored(triangle(names...)), Options{})).Decode(&svg); err != nil {
		t.Fatal(err)
	}
	for _, name := range names[:3] {
		if !slices.Contains(svg.Texts, name) {
			t.Errorf("%q is not among %q", name, svg.Texts)
		}
	}
	if len(svg.Paths) != 3 {
		t.Errorf("%d edges, want 3", len(svg.Paths))
	}
}

func TestTikZEscapesText(t *testing.T) {
	got := written(t, TikZ, colored(triangle(`a_b\"`, `}\input{x}%`, "$#&^~")), Options{}).String()
	for _, want := range []string{
		`{a\_b\textbackslash{}\textquotedbl{}};`, `{\}\textbackslash{}input\{x\}\%};`,
		`{\$\#\&\textasciicircum{}\textasciitilde{}};`, "{RGB}{213,94,0}",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s is missing from\n%s", want, got)
		}
	}
}

func checkColors(t *testing.T, img image.Image, b *render.Board, p *render.Picture, v render.View, o Options) {
	t.Helper()
	for i, name := range problem.RGB() {
		at, radius, _ := p.Locate(v, render.Target{Ref: trace.VertexRef(i)})
		got := color.RGBAModel.Convert(img.At(int((at.X+0.7*radius)*o.ratio()), int(at.Y*o.ratio())))
		if want := b.Color(name, o.Dark); got != want {
			t.Errorf("vertex %d is %v, want %v", i, got, want)
		}
	}
	if got := color.RGBAModel.Convert(img.At(0, 0)); got != render.Background(o.Dark) {
		t.Errorf("the background is %v", got)
	}
}

func TestPNGShowsTheColoring(t *testing.T) {
	b := triangle("a", "b", "c")
	for _, o := range []Options{{Width: 400, Height: 360}, {Width: 400, Height: 360, Ratio: 2, Dark: true}} {
		img, err := png.Decode(written(t, PNG, colored(b), o))
		if err != nil || img.Bounds().Dx() != int(400*o.ratio()) {
			t.Fatal(err, img.Bounds())
		}
		v, _, _ := o.still(colored(b))
		checkColors(t, img, b, colored(b), v, o)
	}
}

func TestThumbnailsHoldTheWholeDrawing(t *testing.T) {
	for _, e := range examples.All() {
		for _, o := range []Options{{Width: 240, Height: 180}, {Width: 500}} {
			s, err := o.scene(render.NewBoard(e.Instance, render.Options{}).Instance(render.Marks{}))
			if err != nil {
				t.Fatal(err)
			}
			box := extent(s)
			inside := box.Min.X >= 0 && box.Min.Y >= 0 && box.Max.X <= s.Width && box.Max.Y <= s.Height
			if !inside || s.Width != float64(o.Width) || max(box.Size().X/s.Width, box.Size().Y/s.Height) < 0.7 {
				t.Errorf("%s covers %v of %v by %v", e.ID, box, s.Width, s.Height)
			}
		}
	}
}

func TestFallbackGetsOnlyWhatTheFontLacks(t *testing.T) {
	var asked []string
	written(t, PNG, colored(triangle("Київ ∨ λ", "北京 2", "é")), Options{Fallback: func(text string, _ float64) *image.Alpha {
		asked = append(asked, text)
		return nil
	}})
	if !slices.Equal(asked, []string{"北京 2"}) {
		t.Errorf("asked for %q", asked)
	}
}

func TestBadSizesAreRefused(t *testing.T) {
	for _, o := range []Options{{Width: -1}, {Width: 1 << 20, Height: 1 << 20}, {Ratio: -1}, {Ratio: 100}} {
		if err := PNG(io.Discard, colored(triangle("a", "b", "c")), o); err == nil {
			t.Errorf("no error for %+v", o)
		}
	}
	if GIF(io.Discard, nil, Options{}) == nil {
		t.Error("no error for a GIF of nothing")
	}
}

func TestGIFEndsOnTheLastPicture(t *testing.T) {
	b, o := triangle("a", "b", "c"), Options{Width: 400, Height: 300}
	var file bytes.Buffer
	if err := GIF(&file, []Clip{{Motion: render.Tween(b.Instance(render.Marks{}), colored(b))}}, o); err != nil {
		t.Fatal(err)
	}
	movie, err := gif.DecodeAll(&file)
	if err != nil || len(movie.Image) < 5 {
		t.Fatal("too few frames", err)
	}
	screen := image.NewRGBA(image.Rect(0, 0, o.Width, o.Height))
	for _, frame := range movie.Image {
		draw.Draw(screen, frame.Rect, frame, frame.Rect.Min, draw.Over)
	}
	v, _ := o.view()
	v.Camera = colored(b).Fit(v, render.Rect{Max: render.Point{X: v.Width, Y: v.Height}})
	checkColors(t, screen, b, colored(b), v, o)
}

func TestCaptionsWrap(t *testing.T) {
	text := strings.Repeat("some words to wrap ", 5)
	lines := wrap(text, 20, maxLines)
	if strings.Join(lines, " ") != strings.TrimSpace(text) || slices.ContainsFunc(lines, func(l string) bool { return glyph.Width(l) > 20 }) {
		t.Errorf("got %q", lines)
	}
	if cut := wrap(text, 20, 2); len(cut) != 2 || !strings.HasSuffix(cut[1], "…") {
		t.Errorf("got %q", cut)
	}
}
