package main

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"tricolor/solver/problem"
)

// batch times one file of snarks against one CaDiCaL process for each.
func (b *bench) batch() error {
	const count, sampled = 2000, 200
	if !b.wants("batch") {
		return nil
	}
	rng, snarks := rand.New(rand.NewPCG(b.seed, 0)), make([]*problem.Instance, count)
	for i := range snarks {
		snarks[i] = snark(rng)
	}
	file, err := b.write("snarks.g6", "graph6", snarks...)
	if err != nil {
		return err
	}
	runs, err := b.fastest(b.tricolor(problem.Edge, file, 0), b.tricolor(problem.Edge, file, 1))
	if err != nil {
		return err
	}
	if bytes.Count(runs[0].output, []byte(`"status":"unsolvable"`)) != count {
		return errors.New("tricolor did not refute every snark")
	}
	var peer time.Duration
	for _, in := range snarks[:sampled] {
		if file, err = b.writeForPeers("snark.cnf", in); err != nil {
			return err
		}
		o, err := b.once(cadical(file))
		if err != nil || o.status != problem.Unsolvable {
			return errors.Join(errors.New("cadical did not refute a snark"), err)
		}
		peer += o.time
	}
	all, one, theirs := 1000*runs[0].ms()/count, 1000*runs[1].ms()/count, peer.Seconds()*1e6/sampled
	fmt.Println("| batch | Tricolor µs a graph | on one core | CaDiCaL µs a graph | times faster | target 20 |")
	fmt.Println("|---|--:|--:|--:|--:|---|")
	fmt.Printf("| %d snarks of 30 vertices | %.0f | %.0f | %.0f | %.1f | %s |\n\n", count, all, one, theirs, theirs/all, verdict(theirs >= 20*all))
	return nil
}

// snark returns a cubic graph of 30 vertices with no 3-edge-coloring: a random
// dot product of Loupekine's 22-vertex snark with the Petersen graph, renumbered.
func snark(rng *rand.Rand) *problem.Instance {
	var edges [][2]int
	// The Petersen graph less a path of three vertices, three times round a hub.
	const hub = 21
	for block := 0; block < hub; block += 7 {
		next := (block + 7) % hub
		for _, e := range [][2]int{{0, 2}, {0, 5}, {1, 3}, {1, 6}, {2, 6}, {3, 5}, {4, 5}, {4, 6}} {
			edges = append(edges, [2]int{block + e[0], block + e[1]})
		}
		twist := rng.IntN(2)
		edges = append(edges, [2]int{block + 2, next + twist}, [2]int{block + 3, next + 1 - twist}, [2]int{block + 4, hub})
	}
	for {
		rng.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
		if !slices.Contains(edges[0][:], edges[1][0]) && !slices.Contains(edges[0][:], edges[1][1]) {
			break
		}
	}
	// Two edges are cut. Their ends join the Petersen graph less two adjacent
	// vertices, which is an octagon with two chords.
	const octagon = 22
	cut := [4]int{edges[0][0], edges[1][0], edges[0][1], edges[1][1]}
	edges = append(edges[2:], [2]int{octagon + 1, octagon + 5}, [2]int{octagon + 3, octagon + 7})
	for i := range 8 {
		if edges = append(edges, [2]int{octagon + i, octagon + (i+1)%8}); i%2 == 0 {
			edges = append(edges, [2]int{octagon + i, cut[i/2]})
		}
	}
	in, number := &problem.Instance{Kind: problem.Edge}, rng.Perm(octagon+8)
	for v := range number {
		in.Names = append(in.Names, fmt.Sprint(v))
	}
	for _, e := range edges {
		in.Edges = append(in.Edges, [2]int{number[e[0]], number[e[1]]})
	}
	return in
}
