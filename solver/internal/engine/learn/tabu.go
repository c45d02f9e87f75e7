package learn

import "math"

// tabuStep makes the best change to a variable of a broken nogood, even if it is for the
// worse, and bans the way back for a while.
func (w *walk) tabuStep() {
	best, least, ties := lit(0), int32(math.MaxInt32), uint64(0)
	kept := w.unhappy[:0]
	for _, v := range w.unhappy {
		old := w.made[v]
		if w.listed[v] = w.breaks[old] > 0; !w.listed[v] {
			continue
		}
		kept = append(kept, v)
		choices, ceiling := w.f.choicesOf(int(v)), w.breaks[old]
		for _, c := range choices {
			if change := w.breaks[c] - ceiling; change <= least && c != old && w.bannedUntil[c] <= w.steps && change < excludedCost/2 {
				if ties++; change < least {
					least, ties = change, 1
				}
				if w.below(ties) == 0 {
					best = c
				}
			}
		}
		w.work += int64(len(choices)) / 2
	}
	if w.unhappy, w.steps = kept, w.steps+1; ties > 0 {
		v := w.f.owner[best.bit()]
		w.bannedUntil[w.made[v]] = w.steps + int32(w.below(10)) + int32(len(kept)*6/10)
		w.giveUp(w.made[v])
		w.take(v, best)
	}
}
