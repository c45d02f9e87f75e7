package export

import (
	"math"

	"tricolor/render"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/scene"
)

// leastSide is the least height and width at which a picture is composed. A smaller
// export, such as a thumbnail, is a miniature of that.
const leastSide = 320

// still returns the view that fills the export with one picture. Unlike the page's
// camera it keeps no room for what later steps may add.
func (o Options) still(p *render.Picture) (v render.View, reduction float64, err error) {
	if v, err = o.view(); err != nil {
		return v, 0, err
	}
	reduction = min(1, v.Width/leastSide, v.Height/leastSide)
	v.Width, v.Height = v.Width/reduction, v.Height/reduction
	size := geom.Vec{X: v.Width, Y: v.Height}
	v.Camera = p.Fit(v, render.Rect{Max: render.Point(size)})
	var s render.Scene
	p.Draw(&s, v)
	roomy, drawn := v.Camera, extent(&s)
	space := size.Sub(geom.Vec{X: 1, Y: 1}.Mul(0.1 * min(size.X, size.Y)))
	factor := geom.Clamp(min(space.X/drawn.Size().X, space.Y/drawn.Size().Y), 1, 1.4)
	shift := size.Mul(0.5).Sub(drawn.Center())
	v.Camera = roomy.ZoomAt(render.Point(drawn.Center()), factor).Pan(shift.X, shift.Y)
	// A closer view may show names that did not fit before, and they may stick out.
	if p.Draw(&s, v); !(geom.Box{Max: size}).Has(extent(&s).Min) || !(geom.Box{Max: size}).Has(extent(&s).Max) {
		v.Camera = roomy
	}
	return v, reduction, nil
}

// scene returns the shapes of a still picture and its caption.
func (o Options) scene(p *render.Picture) (*render.Scene, error) {
	v, err := o.view()
	if err != nil {
		return nil, err
	}
	below := newFooter(o.Title, o.Caption, v)
	if o.Height != 0 {
		o.Height -= int(below.height)
	}
	s, err := o.drawing(p)
	if err == nil {
		below.draw(s)
	}
	return s, err
}

func (o Options) drawing(p *render.Picture) (*render.Scene, error) {
	v, reduction, err := o.still(p)
	if err != nil {
		return nil, err
	}
	var s render.Scene
	p.Draw(&s, v)
	top := 0.0
	if o.Width != 0 && o.Height == 0 {
		drawn := extent(&s).Grow(0.05 * s.Height)
		top = math.Floor(max(0, drawn.Min.Y))
		s.Height = min(s.Height, drawn.Max.Y) - top
	}
	transform(&s, geom.Vec{Y: top}, reduction)
	return &s, nil
}

// extent returns the box that holds a scene's shapes, and its center.
func extent(s *render.Scene) geom.Box {
	all := geom.Bounds(geom.Vec{X: s.Width / 2, Y: s.Height / 2})
	for i := range s.Shapes {
		shape := &s.Shapes[i]
		if shape.Kind == scene.Stroke {
			all = all.Union(geom.Bounds(shape.Curve.From, shape.Curve.At(0.5), shape.Curve.To))
		} else {
			all = all.Union(geom.Around(shape.At, shape.Half))
		}
	}
	return all
}

// transform moves a scene's origin and then scales it.
func transform(s *render.Scene, origin geom.Vec, scale float64) {
	s.Width, s.Height = math.Round(s.Width*scale), math.Round(s.Height*scale)
	for i := range s.Shapes {
		shape := &s.Shapes[i]
		for _, p := range [...]*geom.Vec{&shape.At, &shape.Curve.From, &shape.Curve.Control, &shape.Curve.To} {
			*p = p.Sub(origin).Mul(scale)
		}
		for _, length := range [...]*float64{&shape.Half.X, &shape.Half.Y, &shape.Corner, &shape.Width, &shape.Dash, &shape.Gap, &shape.Size} {
			*length *= scale
		}
	}
}
