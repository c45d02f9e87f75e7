package matrix

// Used lists the colors with which variables have left, as far back as the trail goes.
func (h *history) Used() []Pair {
	var pairs []Pair
	for _, c := range h.trail {
		if c.kind == used {
			pairs = append(pairs, c.pair)
		}
	}
	return pairs
}
