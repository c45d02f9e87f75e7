package mesh

import (
	"image"
	"image/color"
	"math"
	"strconv"
	"testing"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/scene"
)

// A translucent shape shows any pixel that is painted twice or not at all.
func TestShapesCoverTheirArea(t *testing.T) {
	middle, line := geom.Vec{X: 100, Y: 100}, geom.Bow(geom.Vec{X: 20, Y: 30}, geom.Vec{X: 140, Y: 190}, 0)
	for name, test := range map[string]struct {
		shape scene.Shape
		area  float64
	}{
		"disc":     {scene.Shape{At: middle, Half: geom.Vec{X: 40, Y: 40}, Corner: 40}, math.Pi * 1600},
		"ring":     {scene.Shape{At: middle, Half: geom.Vec{X: 40, Y: 40}, Corner: 40, Width: 10}, math.Pi * 700},
		"diamond":  {scene.Shape{At: middle, Half: geom.Vec{X: 30, Y: 30}, Turn: math.Pi / 4}, 3600},
		"line":     {scene.Shape{Kind: scene.Stroke, Curve: line, Width: 6}, 1200 + 9*math.Pi},
		"hairline": {scene.Shape{Kind: scene.Stroke, Curve: line, Width: 0.25}, 50},
		"dashes":   {scene.Shape{Kind: scene.Stroke, Curve: line, Width: 6, Dash: 20, Gap: 25}, 5 * (120 + 9*math.Pi)},
		"arc":      {scene.Shape{Kind: scene.Stroke, Curve: geom.Bow(line.From, line.To, 0.1), Width: 6}, 6*205.2 + 9*math.Pi},
	} {
		const ratio, alpha = 2, 128
		test.shape.Color = color.NRGBA{R: 255, A: alpha}
		var m Mesh
		m.Build(&scene.Scene{Shapes: []scene.Shape{test.shape}}, ratio)
		img := image.NewRGBA(image.Rect(0, 0, 200*ratio, 200*ratio))
		m.Rasterize(img, color.Black)
		area, most := 0.0, uint8(0)
		for i := 0; i < len(img.Pix); i += 4 {
			area, most = area+float64(img.Pix[i])/alpha/ratio/ratio, max(most, img.Pix[i])
		}
		if math.Abs(area/test.area-1) > 0.02 || most > alpha {
			t.Errorf("%s covers %.1f, want %.1f; its brightest pixel is %d", name, area, test.area, most)
		}
	}
}

func TestFullAtlasStartsOver(t *testing.T) {
	var m Mesh
	for i := range 150 {
		m.Build(&scene.Scene{Shapes: []scene.Shape{{Kind: scene.Text, Text: "name " + strconv.Itoa(i), Size: 120}}}, 1)
		if len(m.Indices) != 6 {
			t.Fatalf("text %d was not drawn", i)
		}
	}
	if len(m.Atlas.places) == 150 {
		t.Error("the atlas never filled up")
	}
}
