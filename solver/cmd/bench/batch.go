package main

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

const batchOrder = 10

// batch times "solve --only" on one core against a bare backtracker, on many small graphs.
func (b *bench) batch() error {
	const count = 2_000_000
	if !b.wants("batch") {
		return nil
	}
	rival, file := filepath.Join(b.dir, "backtrack"), filepath.Join(b.dir, "graphs.g6")
	if output, err := exec.Command("go", "build", "-o", rival, "tricolor/solver/cmd/bench/backtrack").CombinedOutput(); err != nil {
		return fmt.Errorf("building the backtracker: %w: %s", err, output)
	}
	rng := rand.New(rand.NewPCG(b.seed, 0))
	var lines []byte
	for range count {
		lines = appendConnected(lines, rng)
	}
	if err := os.WriteFile(file, lines, 0o600); err != nil {
		return err
	}
	ours, kept, errOurs := b.filter(file, b.binary, "solve", "--only", "solved", "-")
	theirs, want, errTheirs := b.filter(file, rival)
	if err := errors.Join(errOurs, errTheirs); err != nil {
		return err
	}
	if !bytes.Equal(kept, want) {
		return errors.New("tricolor and the backtracker keep different graphs")
	}
	each := func(t time.Duration) float64 { return t.Seconds() * 1e6 / count }
	fmt.Println("| batch | `--only solved`, µs a graph | backtracker, µs a graph | ratio | target 5 |")
	fmt.Println("|---|--:|--:|--:|---|")
	fmt.Printf("| %d random connected graphs of %d vertices | %.2f | %.2f | %.2f | %s |\n\n",
		count, batchOrder, each(ours), each(theirs), each(ours)/each(theirs), verdict(ours <= 5*theirs))
	return nil
}

// filter runs a program on one core with a file as its input, and returns its least CPU time and its output.
func (b *bench) filter(file string, args ...string) (best time.Duration, output []byte, err error) {
	for round := range b.rounds {
		input, err := os.Open(file)
		if err != nil {
			return 0, nil, err
		}
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Stdin, cmd.Env = input, append(os.Environ(), "GOMAXPROCS=1")
		output, err = cmd.Output()
		if err = errors.Join(err, input.Close()); err != nil {
			return 0, nil, err
		}
		if spent := cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(); round == 0 || spent < best {
			best = spent
		}
	}
	return best, output, nil
}

// appendConnected appends a line of graph6: a connected graph, each with the same chance.
func appendConnected(lines []byte, rng *rand.Rand) []byte {
	const pairs = batchOrder * (batchOrder - 1) / 2
	const size = (pairs + 5) / 6
	for {
		edges := rng.Uint64N(1 << pairs)
		var neighbors [batchOrder]uint
		bit := pairs
		for v := range batchOrder {
			for u := range v {
				if bit--; edges>>bit&1 != 0 {
					neighbors[u], neighbors[v] = neighbors[u]|1<<v, neighbors[v]|1<<u
				}
			}
		}
		reached := uint(1)
		for done := uint(0); reached != done; {
			v := bits.TrailingZeros(reached &^ done)
			reached, done = reached|neighbors[v], done|1<<v
		}
		if reached != 1<<batchOrder-1 {
			continue
		}
		lines = append(lines, '?'+batchOrder)
		for i := size - 1; i >= 0; i-- {
			lines = append(lines, '?'+byte(edges<<(6*size-pairs)>>(6*i)&63))
		}
		return append(lines, '\n')
	}
}
