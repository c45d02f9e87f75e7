package layout

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render/internal/geom"
	generate "tricolor/solver/graph"
	"tricolor/solver/problem"
)

func laidOut(in *problem.Instance) (at []vec) {
	for _, p := range Positions(in) {
		at = append(at, vec(p))
	}
	return at
}

func crossings(in *problem.Instance, at []vec) int {
	return (&judge{edges: in.Edges}).crossings(at)
}

func closest(at []vec) float64 {
	least := math.Inf(1)
	for u := range at {
		for v := range u {
			least = min(least, at[u].Dist(at[v]))
		}
	}
	return least
}

func TestGalleryIsUntangled(t *testing.T) {
	// No more crossings than the textbook drawing has.
	for id, most := range map[string]int{
		"petersen": 5, "grotzsch": 10, "dodecahedron": 0, "tutte": 0, "moser": 0, "south-america": 0,
		"flower": 15, "blanusa": 8, "australia": 0, "formula": 0, "pigeons": 0,
	} {
		e, _ := examples.ByID(id)
		at := laidOut(e.Instance)
		if got := crossings(e.Instance, at); got > most || !(closest(at) > 0.45*unit) {
			t.Errorf("%s: %d crossings, want at most %d; the closest vertices are %.0f apart", id, got, most, closest(at))
		}
	}
}

func TestLargePlanarGraphsUnfold(t *testing.T) {
	for _, in := range []*problem.Instance{generate.TriangularGrid(30, 40), generate.Planar(100, 1), generate.Planar(1000, 2)} {
		at := laidOut(in)
		if got := crossings(in, at); got > len(in.Edges)/200 || !(closest(at) > 0.4*unit) {
			t.Errorf("%s of %d: %d crossings; the closest vertices are %.0f apart", in.Title, len(at), got, closest(at))
		}
	}
}

func TestComponentsKeepApartAndRepeat(t *testing.T) {
	in := generate.Random(300, 1.1, 4)
	at := laidOut(in)
	if !slices.Equal(at, laidOut(in)) {
		t.Error("two layouts differ")
	}
	var boxes []geom.Box
	for _, part := range graphOf(in).components() {
		box := geom.Bounds(at[part[0]])
		for _, v := range part {
			box = box.Union(geom.Bounds(at[v]))
		}
		if box = box.Grow(unit / 3); slices.ContainsFunc(boxes, box.Overlaps) {
			t.Fatalf("the component of vertex %d overlaps another", part[0])
		}
		boxes = append(boxes, box)
	}
}

func TestTwinsAreSpread(t *testing.T) {
	for _, n := range []int{0, 1, 2, 3, 600} {
		star := &problem.Instance{Kind: problem.Vertex, Names: make([]string, n)}
		for v := range n {
			star.Edges = append(star.Edges, [2]int{0, v})
		}
		if at := laidOut(star); len(at) != n || !(closest(at) > 0.3*unit) {
			t.Errorf("star of %d: the closest vertices are %.0f apart", n, closest(at))
		}
	}
}

func TestFacesObeyEuler(t *testing.T) {
	for id, planar := range map[string]bool{"tutte": true, "dodecahedron": true, "odd-wheel": true, "petersen": false, "chvatal": false} {
		e, _ := examples.ByID(id)
		want := 0
		if planar {
			want = 2 - len(e.Instance.Names) + len(e.Instance.Edges)
		}
		if got := len(graphOf(e.Instance).faces()); got != want {
			t.Errorf("%s: %d faces, want %d", id, got, want)
		}
	}
}

func BenchmarkPositions(b *testing.B) {
	for _, n := range []int{100, 1000, 10_000, 100_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			in := generate.Cubic(n, 1)
			for b.Loop() {
				Positions(in)
			}
		})
	}
}
