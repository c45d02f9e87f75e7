//go:build js && wasm

// Package browsertext draws text with the browser's own fonts, which cover the
// scripts that the built-in font lacks. It works in a page and in a worker.
package browsertext

import (
	"image"
	"math"
	"strconv"
	"syscall/js"

	"tricolor/render/internal/glyph"
)

// Rasterize draws text with an em of size pixels, centered in the mask it returns.
// It returns nil if the browser offers no 2D canvas, or will not let it be read.
func Rasterize(text string, size float64) *image.Alpha {
	defer func() { // getImageData throws where the browser guards against fingerprinting
		if cause := recover(); cause != nil {
			if _, thrown := cause.(js.Error); !thrown {
				panic(cause)
			}
		}
	}()
	// Layout has reserved this width, so wider text is narrowed to it.
	width := max(1, glyph.Width(text)*size)
	w, h := 2*int(width/2+size/8+2), 2*int(size*0.85+2)
	context := newContext(w, h)
	if !context.Truthy() {
		return nil
	}
	context.Set("font", "500 "+strconv.FormatFloat(size, 'f', 1, 64)+"px "+glyph.Families)
	context.Set("textAlign", "center")
	context.Call("fillText", text, w/2, float64(h/2)+math.Round(glyph.Baseline*size), width)
	pixels := make([]byte, 4*w*h)
	js.CopyBytesToGo(pixels, context.Call("getImageData", 0, 0, w, h).Get("data"))
	mask := image.NewAlpha(image.Rect(0, 0, w, h))
	for i := range mask.Pix {
		// Letters are black. An emoji has colors, and keeps its features as shades.
		r, g, b, a := int(pixels[4*i]), int(pixels[4*i+1]), int(pixels[4*i+2]), int(pixels[4*i+3])
		mask.Pix[i] = uint8(a * (1024 - r - g - b) / 1024)
	}
	return mask
}

func newContext(w, h int) js.Value {
	var canvas js.Value
	if offscreen := js.Global().Get("OffscreenCanvas"); offscreen.Truthy() {
		canvas = offscreen.New(w, h)
	} else if document := js.Global().Get("document"); document.Truthy() {
		canvas = document.Call("createElement", "canvas")
		canvas.Set("width", w)
		canvas.Set("height", h)
	} else {
		return js.Null()
	}
	return canvas.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
}
