package export

import (
	"bytes"
	"errors"
	"image"
	"image/gif"
	"io"
	"math"
	"slices"
	"unicode/utf8"

	"tricolor/render"
	"tricolor/render/internal/mesh"
	"tricolor/render/internal/scene"
)

// Clip is one captioned step of an animation.
type Clip struct {
	Motion      *render.Motion
	Title, Text string
}

// Delays in a GIF count hundredths of a second.
const (
	frameDelay = 7
	lastDelay  = 250
)

// GIF writes clips one after another as a looping GIF, with captions under the
// picture. Each clip rests long enough for its caption to be read.
func GIF(w io.Writer, clips []Clip, o Options) error {
	if len(clips) == 0 {
		return errors.New("there are no steps to animate")
	}
	view, err := o.view()
	if err != nil {
		return err
	}
	f := film{view: view, ratio: o.ratio(), mesh: mesh.Mesh{Fallback: o.Fallback}, band: newBand(clips, view)}
	f.aim(clips)
	// The palette comes from a sample of the frames, and is shared by all.
	var colors histogram
	for i := 0; i < len(clips); i += 1 + len(clips)/12 {
		for _, t := range []float64{clips[i].Motion.Lit(), 0.8, 1} {
			colors.add(f.shoot(clips, i, t))
		}
	}
	colors.add(f.shoot(clips, len(clips)-1, 1))
	r := reel{quantizer: colors.quantizer()}
	for i, clip := range clips {
		frames := int(math.Ceil(clip.Motion.Seconds() * 100 / frameDelay))
		lit := int(math.Ceil(clip.Motion.Lit() * float64(frames)))
		for k := 1; k <= frames; k++ {
			delay := frameDelay
			if k == lit {
				delay += min(400, 40+3*utf8.RuneCountInString(clip.Text))
			}
			r.add(f.shoot(clips, i, float64(k)/float64(frames)), delay)
		}
		r.Delay[len(r.Delay)-1] += 40
	}
	r.Delay[len(r.Delay)-1] += lastDelay
	return gif.EncodeAll(w, &r.GIF)
}

// film draws the frames of some clips.
type film struct {
	view    render.View
	ratio   float64
	band    band
	cameras []render.Camera
	scene   render.Scene
	mesh    mesh.Mesh
	// frame is the last one shot, and shapes are what it shows.
	frame  *image.RGBA
	shapes []scene.Shape
}

// aim finds each clip's camera. It stays put unless the picture changes size.
func (f *film) aim(clips []Clip) {
	free := render.Rect{Max: render.Point{X: f.view.Width, Y: f.band.top}}
	camera := clips[0].Motion.At(0).Fit(f.view, free)
	f.cameras = append(f.cameras, camera)
	for _, clip := range clips {
		if fit := clip.Motion.At(1).Fit(f.view, free); fit.Zoom < 0.93*camera.Zoom || fit.Zoom > 1.3*camera.Zoom {
			camera = fit
		}
		f.cameras = append(f.cameras, camera)
	}
}

// shoot returns a frame that is good until the next call.
func (f *film) shoot(clips []Clip, i int, t float64) *image.RGBA {
	motion := clips[i].Motion
	f.view.Camera = f.cameras[i].Toward(f.cameras[i+1], t/motion.Lit())
	motion.At(t).Draw(&f.scene, f.view)
	f.band.draw(&f.scene, clips[i], (float64(i)+1)/float64(len(clips)))
	if f.frame == nil {
		f.frame = blank(&f.scene, f.ratio)
	} else if slices.Equal(f.shapes, f.scene.Shapes) {
		return f.frame
	}
	f.shapes = append(f.shapes[:0], f.scene.Shapes...)
	f.mesh.Build(&f.scene, f.ratio)
	f.mesh.Rasterize(f.frame, f.scene.Background)
	return f.frame
}

// reel stores of each frame only the pixels that changed.
type reel struct {
	gif.GIF
	quantizer *quantizer
	// last is the frame before in full color, and shown is the same in palette indices.
	last, shown []uint8
	// changes has the indices that differ from those shown before, and 0 elsewhere.
	changes []uint8
}

// compare brings the reel's state up to a frame, and returns the part that changed.
func (r *reel) compare(img *image.RGBA) (changed image.Rectangle) {
	const run = 32
	clear(r.changes)
	width := img.Rect.Dx()
	for y := range img.Rect.Dy() {
		left, right := width, 0
		for start := 0; start < width; start += run {
			from, to := y*width+start, y*width+min(start+run, width)
			if bytes.Equal(img.Pix[4*from:4*to], r.last[4*from:4*to]) {
				continue
			}
			for at := from; at < to; at++ {
				if index := r.quantizer.index(img.Pix[4*at:]); index != r.shown[at] {
					r.changes[at], r.shown[at] = index, index
					left, right = min(left, at-y*width), at-y*width+1
				}
			}
		}
		if left < right {
			changed = changed.Union(image.Rect(left, y, right, y+1))
		}
	}
	copy(r.last, img.Pix)
	return changed
}

func (r *reel) add(img *image.RGBA, delay int) {
	width := img.Rect.Dx()
	if r.shown == nil {
		size := width * img.Rect.Dy()
		r.shown, r.changes, r.last = make([]uint8, size), make([]uint8, size), make([]uint8, len(img.Pix))
		r.Config = image.Config{ColorModel: r.quantizer.palette, Width: width, Height: img.Rect.Dy()}
	}
	changed := r.compare(img)
	if changed.Empty() {
		r.Delay[len(r.Delay)-1] += delay
		return
	}
	frame := image.NewPaletted(changed, r.quantizer.palette)
	for y := changed.Min.Y; y < changed.Max.Y; y++ {
		copy(frame.Pix[frame.PixOffset(changed.Min.X, y):], r.changes[y*width+changed.Min.X:y*width+changed.Max.X])
	}
	r.Image, r.Delay, r.Disposal = append(r.Image, frame), append(r.Delay, delay), append(r.Disposal, gif.DisposalNone)
}
