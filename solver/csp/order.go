package csp

import "slices"

// neighborLists has, for each variable, those that share a constraint with it.
type neighborLists struct {
	start []int32
	all   []variable
}

func (l *neighborLists) build(in *instance) {
	l.start, l.all = l.start[:0], l.all[:0]
	near := in.left
	for v := range variable(in.n) {
		l.start = append(l.start, int32(len(l.all)))
		clear(near)
		for p := range in.colors(v) {
			near.addAll(in.row(p))
		}
		for i, w := range near {
			for w = anySlot(w & in.live[i]); w != 0; w &= w - 1 {
				l.all = append(l.all, lowest(i, w).variable())
			}
		}
	}
	l.start = append(l.start, int32(len(l.all)))
}

func (l *neighborLists) of(v variable) []variable { return l.all[l.start[v]:l.start[v+1]] }

// orderer looks for an order of the variables of a connected instance in which
// few variables border on each prefix. They form a small separator.
type orderer struct {
	neighborLists
	best, order, border []variable
	// seen marks the prefix and its border, and unseen counts each variable's
	// neighbors beyond them.
	seen   []bool
	unseen []int32
}

// find tries a few starts, and reports whether some border stays within limit.
func (o *orderer) find(in *instance, limit int) bool {
	const starts = 8
	o.build(in)
	o.best = o.best[:0]
	variables := slices.Collect(in.variables())
	least := 0
	for try := range starts {
		first := variables[try*3%starts*len(variables)/starts]
		if try == 1 && len(o.best) > 0 {
			first = o.best[len(o.best)-1] // an end of the instance, if it has ends
		}
		if try == starts/2 && len(o.best) == 0 {
			break
		}
		if cost, ok := o.grow(first, limit); ok && (len(o.best) == 0 || cost < least) {
			o.best, o.order, least = o.order, o.best, cost
		}
	}
	return len(o.best) > 0
}

// grow builds an order greedily: next comes the variable that widens the border
// least. The cost is the sum of a power of the widths.
func (o *orderer) grow(first variable, limit int) (cost int, ok bool) {
	n := len(o.start) - 1
	o.order, o.border, o.seen, o.unseen = o.order[:0], o.border[:0], resized(o.seen, n), o.unseen[:0]
	for v := range variable(n) {
		o.unseen = append(o.unseen, int32(len(o.of(v))))
	}
	for o.reach(first); len(o.border) > 0; {
		width := len(o.border)
		if width > limit {
			return 0, false
		}
		cost += width * width * width * width
		next := 0
		for i, v := range o.border {
			if o.unseen[v] < o.unseen[o.border[next]] {
				next = i
			}
		}
		v := o.border[next]
		o.order, o.border = append(o.order, v), slices.Delete(o.border, next, next+1)
		for _, w := range o.of(v) {
			if !o.seen[w] {
				o.reach(w)
			}
		}
	}
	return cost, true
}

func (o *orderer) reach(v variable) {
	o.seen[v], o.border = true, append(o.border, v)
	for _, w := range o.of(v) {
		o.unseen[w]--
	}
}
