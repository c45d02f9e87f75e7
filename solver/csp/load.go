package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/trace"
)

// ErrTooLarge stops a run whose instance or trail would not fit in memory.
var ErrTooLarge = search.ErrTooLarge

// maxVariables keeps the constraint matrix, 2n² bytes, under 256 MB.
const maxVariables = 11_000

// domain numbers the colors of a Problem, and places them in an instance.
//
// A variable with too many colors becomes a chain of variables. Each holds some
// of the colors, and for each neighbor in the chain a link color that means "the
// color is on that side". Facing links forbid each other, so at least one real
// color is used. This is Lemma 8 backward. Links are numbered after real colors.
// Theorem 1 then allows about 1.8072^(d/2-1) leaves for each variable of d colors. That is
// worse than Corollary 3, and from 10 colors on worse than trying everything.
type domain struct {
	// start has the number of each variable's first color, and then their total.
	start []int32
	place []pair
	// owner has the Problem's variable for each variable of the instance.
	owner []int32
}

// chainLength returns how many variables of the given width hold d colors.
func chainLength(d, width int) int {
	if d <= width {
		return 1
	}
	return (d - 2 + width - 3) / (width - 2)
}

func (d *domain) number(p *Problem) {
	d.start = append(slices.Grow(d.start[:0], len(p.Colors)+1), 0)
	for v, colors := range p.Colors {
		d.start = append(d.start, d.start[v]+int32(colors))
	}
}

func (d *domain) total() int32 { return d.start[len(d.start)-1] }

func (d *domain) index(p Pair) int32 { return d.start[p.Var] + int32(p.Color) }

// pairAt is the inverse of index.
func (d *domain) pairAt(index int32) Pair {
	after, _ := slices.BinarySearch(d.start, index+1)
	return Pair{Var: after - 1, Color: int(index - d.start[after-1])}
}

// load builds the instance for p, with at most width colors to a variable. If it
// is too large, load stops the run. It reports false if the run has stopped.
func (d *domain) load(in *instance, p *Problem, width int) bool {
	n := 0
	for _, colors := range p.Colors {
		n += chainLength(colors, width)
	}
	if n > maxVariables {
		in.Run.Stop(fmt.Errorf("%w: the hard part has %d variables, and the limit is %d", ErrTooLarge, n, maxVariables))
		return false
	}
	if in.Run.Charge(int64(n)*int64(n)/2 + 4*int64(len(p.Constraints))); in.Run.Stopped() {
		return false
	}
	in.Reset(n)
	d.number(p)
	d.place, d.owner = slices.Grow(d.place[:0], int(d.total())), slices.Grow(d.owner[:0], n)
	for v, colors := range p.Colors {
		d.addChain(in, v, colors, width)
	}
	for _, c := range p.Constraints {
		a, b := d.place[d.index(c[0])], d.place[d.index(c[1])]
		if c[0].Var != c[1].Var {
			in.Constrain(a, b)
		} else if a == b {
			in.Avoid(a)
		}
	}
	in.Forget()
	in.QueueAll()
	if in.Run.Observed() {
		in.Labels = d.labels(p)
		if n > len(p.Colors) {
			in.ShowLoaded(trace.Event{Kind: trace.Translate, Rule: trace.ManyColors}, whyChains(width), p.State)
		}
	}
	if n > len(p.Colors) {
		in.Run.Count(trace.ManyColors)
	}
	return true
}

func (d *domain) addChain(in *instance, owner, colors, width int) {
	link := noPair
	for range chainLength(colors, width) {
		v, k := variable(len(d.owner)), 0
		d.owner = append(d.owner, int32(owner))
		if link != noPair {
			in.Origin[v.Slot(k)] = d.total() + int32(v.Slot(k))
			in.Constrain(link, v.Slot(k))
			k++
		}
		for ; colors > 0 && (k < width-1 || k+colors == width); k, colors = k+1, colors-1 {
			in.Origin[v.Slot(k)] = int32(len(d.place))
			d.place = append(d.place, v.Slot(k))
		}
		if colors > 0 {
			link = v.Slot(k)
			in.Origin[link] = d.total() + int32(link)
			k++
		}
		in.Insert(v, 1<<k-1)
	}
}

func whyChains(width int) string {
	return fmt.Sprintf("Each variable with more than %d colors becomes a chain of smaller ones. "+
		"The colors < and > say that the real color lies to that side, and facing ones forbid each other.", width)
}

// solution reads the color of each variable of the Problem from a lifted instance.
func (d *domain) solution(in *instance) []int {
	colors := make([]int, len(d.start)-1)
	for v := range colors {
		for c, p := range d.place[d.start[v]:d.start[v+1]] {
			if in.Chosen.Has(p) {
				colors[v] = c
			}
		}
	}
	return colors
}
