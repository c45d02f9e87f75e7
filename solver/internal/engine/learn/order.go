package learn

import "slices"

// order ranks the bits by how often they took part in recent conflicts.
type order struct {
	activity []float64
	// weight is how much each bit gains from a conflict. It favors the most constrained.
	weight []float32
	// step is what one conflict adds. It grows, which makes old conflicts fade.
	step float64
	// heap has the most active bit first, and at least every bit that is open. place
	// has the index of each in it, or -1.
	heap, place []int32
}

// start puts the most constrained choices first.
func (o *order) start(f *formula, implies [][]lit) {
	o.weight = make([]float32, f.bits)
	o.activity, o.step = make([]float64, f.bits), 1
	o.heap, o.place = make([]int32, 0, f.bits), slices.Repeat([]int32{-1}, f.bits)
	for b := range f.bits {
		degree := float64(len(implies[2*b]) + len(implies[2*b+1]))
		o.activity[b], o.weight[b] = degree/(1<<16), 1
		if choices := f.choicesOf(int(f.owner[b])); f.isExclusive(choices) {
			rivals := float32(max(degree-float64(len(choices)), 1))
			o.weight[b] = rivals * rivals
		}
		o.restore(b)
	}
}

func (o *order) restore(bit int) {
	if o.place[bit] < 0 {
		o.heap = append(o.heap, int32(bit))
		o.raise(int32(bit), int32(len(o.heap)-1))
	}
}

func (o *order) bump(bit int) {
	o.activity[bit] += float64(o.step * float64(o.weight[bit]))
	if at := o.place[bit]; at > 0 {
		o.raise(int32(bit), at)
	}
}

// fade makes all conflicts so far count less than later ones, by a factor.
func (o *order) fade(factor float64) {
	const huge = 1e100
	if o.step /= factor; o.step > huge {
		for b := range o.activity {
			o.activity[b] /= huge
		}
		o.step /= huge
	}
}

// raise moves a bit from one place toward the top.
func (o *order) raise(bit, at int32) {
	for activity := o.activity[bit]; at > 0; {
		above := o.heap[(at-1)/2]
		if o.activity[above] >= activity {
			break
		}
		o.heap[at], o.place[above], at = above, at, (at-1)/2
	}
	o.heap[at], o.place[bit] = bit, at
}

// pop removes and returns the most active bit.
func (o *order) pop() int {
	top, n := o.heap[0], int32(len(o.heap)-1)
	last := o.heap[n]
	o.heap = o.heap[:n]
	at := int32(0)
	for activity := o.activity[last]; 2*at+1 < n; {
		child := 2*at + 1
		if child+1 < n && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		below := o.heap[child]
		if o.activity[below] <= activity {
			break
		}
		o.heap[at], o.place[below], at = below, at, child
	}
	if n > 0 {
		o.heap[at], o.place[last] = last, at
	}
	o.place[top] = -1
	return int(top)
}
