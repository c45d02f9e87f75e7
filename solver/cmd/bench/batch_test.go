package main

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"tricolor/solver/format"
)

func TestBatchGraphsAreConnected(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 500 {
		line := appendConnected(nil, rng)
		reader, err := format.NewReader(bytes.NewReader(line), format.Options{Format: "graph6"})
		if err != nil {
			t.Fatal(err)
		}
		in, err := reader.Next()
		if err != nil {
			t.Fatal(err)
		}
		reached := map[int]bool{0: true}
		for range batchOrder {
			for _, e := range in.Edges {
				if reached[e[0]] || reached[e[1]] {
					reached[e[0]], reached[e[1]] = true, true
				}
			}
		}
		if len(in.Names) != batchOrder || len(reached) != batchOrder {
			t.Fatalf("%s has %d vertices, of which %d are reached", line, len(in.Names), len(reached))
		}
	}
}
