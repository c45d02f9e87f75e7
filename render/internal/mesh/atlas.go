package mesh

import (
	"image"
	"math"

	"tricolor/render/internal/glyph"
)

// AtlasSide is the width and height of the atlas.
const AtlasSide = 2048

// Atlas holds the masks of the texts drawn lately, packed in rows.
type Atlas struct {
	// Image is nil until there is text.
	Image *image.Alpha
	// Dirty is the part changed since the caller last cleared it.
	Dirty image.Rectangle

	places map[atlasKey]image.Rectangle
	next   image.Point
	bottom int
	full   bool
}

type atlasKey struct {
	text string
	size float64
}

func (a *Atlas) reset() {
	clear(a.places)
	a.next, a.bottom, a.full = image.Point{}, 0, false
}

// find returns where a text is in the atlas, adding it if there is room.
func (a *Atlas) find(text string, size float64, fallback glyph.Rasterizer) (image.Rectangle, bool) {
	key := atlasKey{text, max(1, math.Round(size))}
	if place, ok := a.places[key]; ok || a.full {
		return place, ok
	}
	if a.Image == nil {
		a.Image = image.NewAlpha(image.Rect(0, 0, AtlasSide, AtlasSide))
		a.places = map[atlasKey]image.Rectangle{}
	}
	mask := glyph.Rasterize(text, key.size, fallback)
	extent := image.Pt(min(mask.Rect.Dx(), AtlasSide), mask.Rect.Dy())
	if a.next.X+extent.X > AtlasSide {
		a.next = image.Pt(0, a.bottom)
	}
	place := image.Rectangle{Min: a.next, Max: a.next.Add(extent)}
	if place.Max.Y > AtlasSide {
		a.full = true
		return place, false
	}
	for y := range extent.Y {
		copy(a.Image.Pix[a.Image.PixOffset(place.Min.X, place.Min.Y+y):][:extent.X], mask.Pix[y*mask.Stride:])
	}
	a.next.X, a.bottom = place.Max.X, max(a.bottom, place.Max.Y)
	a.places[key], a.Dirty = place, a.Dirty.Union(place)
	return place, true
}
