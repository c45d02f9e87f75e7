package render

import (
	"image"
	"image/color"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/mesh"
	"tricolor/render/internal/scene"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func example(t testing.TB, id string) *problem.Instance {
	t.Helper()
	e, ok := examples.ByID(id)
	if !ok {
		t.Fatalf("no example %q", id)
	}
	return e.Instance
}

func fitted(p *Picture, width, height float64) View {
	v := View{Width: width, Height: height}
	v.Camera = p.Fit(v, Rect{Max: Point{X: width, Y: height}})
	return v
}

func shapes(p *Picture, v View, kind scene.Kind) []scene.Shape {
	var drawn Scene
	p.Draw(&drawn, v)
	var found []scene.Shape
	for _, s := range drawn.Shapes {
		if s.Kind == kind {
			found = append(found, s)
		}
	}
	return found
}

// fillAt returns the last filled shape centered on a target.
func fillAt(t *testing.T, p *Picture, v View, target Target) scene.Shape {
	t.Helper()
	at, _, ok := p.Locate(v, target)
	var last scene.Shape
	for _, s := range shapes(p, v, scene.Box) {
		if s.Width == 0 && s.At.Dist(geom.Vec(at)) < 1e-6 {
			last = s
		}
	}
	if !ok || last.Color == (color.NRGBA{}) {
		t.Fatalf("nothing is drawn at %v", target)
	}
	return last
}

// translated returns the constraint graph of a graph.
func translated(in *problem.Instance) *trace.State {
	s := &trace.State{}
	for v, name := range in.Names {
		n := trace.Node{ID: trace.VertexRef(v), Name: name}
		for c, hue := range problem.RGB() {
			n.Dots = append(n.Dots, trace.Dot{ID: 3*v + c + 1, Name: hue})
		}
		s.Nodes = append(s.Nodes, n)
	}
	for _, e := range in.Edges {
		for c := range 3 {
			s.Links = append(s.Links, trace.Link{
				From: trace.End{Node: s.Nodes[e[0]].ID, Dot: 3*e[0] + c + 1},
				To:   trace.End{Node: s.Nodes[e[1]].ID, Dot: 3*e[1] + c + 1},
			})
		}
	}
	return s
}

func pixels(p *Picture, v View, triangles *mesh.Mesh) []uint8 {
	var drawn Scene
	p.Draw(&drawn, v)
	triangles.Build(&drawn, 1)
	img := image.NewRGBA(image.Rect(0, 0, int(v.Width), int(v.Height)))
	triangles.Rasterize(img, drawn.Background)
	return img.Pix
}
