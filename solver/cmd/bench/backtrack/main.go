// Backtrack is the benchmark's rival for batches: a bare bit-mask backtracker that prints
// the 3-colorable graphs among lines of graph6 on standard input. It checks nothing.
package main

import (
	"bufio"
	"log"
	"os"
)

// color gives colors to the vertices from v on. Each has only its lower neighbors.
func color(lower []uint64, classes *[3]uint64, v, used int) bool {
	if v == len(lower) {
		return true
	}
	for c := range min(used+1, 3) {
		if classes[c]&lower[v] == 0 {
			classes[c] |= 1 << v
			if color(lower, classes, v+1, max(used, c+1)) {
				return true
			}
			classes[c] &^= 1 << v
		}
	}
	return false
}

func main() {
	lines, out := bufio.NewScanner(os.Stdin), bufio.NewWriter(os.Stdout)
	var lower [64]uint64
	for lines.Scan() {
		line := lines.Bytes()
		n, at := int(line[0]-'?'), 0
		for v := range n {
			lower[v] = 0
			for u := range v {
				lower[v] |= uint64((line[1+at/6]-'?')>>(5-at%6)&1) << u
				at++
			}
		}
		if color(lower[:n], new([3]uint64), 0, 0) {
			_, _ = out.Write(line) // Flush reports an error
			_ = out.WriteByte('\n')
		}
	}
	if err := out.Flush(); err != nil {
		log.Fatal(err)
	}
}
