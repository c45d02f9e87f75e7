package main

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"tricolor/solver/graph"
	"tricolor/solver/problem"
)

// scaling compares easy graphs of 10,000 and 100,000 vertices.
func (b *bench) scaling() error {
	if !b.wants("scaling") {
		return nil
	}
	fmt.Println("| easy graph | 10,000: ms | MB | 100,000: ms | MB | time × | memory × | target 15 ×, 500 MB |")
	fmt.Println("|---|--:|--:|--:|--:|--:|--:|---|")
	for _, g := range []struct {
		name         string
		small, large *problem.Instance
	}{
		{"triangular grid", graph.TriangularGrid(100, 100), graph.TriangularGrid(250, 400)},
		{"random cubic", graph.Cubic(10_000, b.seed), graph.Cubic(100_000, b.seed)},
	} {
		var ms, mb [2]float64
		for i, in := range []*problem.Instance{g.small, g.large} {
			in.Positions = nil
			file, err := b.write("easy.col", "dimacs", in)
			if err != nil {
				return err
			}
			c := b.tricolor(problem.Vertex, file, 1)
			runs, err := b.fastest(c)
			if err != nil {
				return err
			}
			if runs[0].status != problem.Solved {
				return fmt.Errorf("the %s graph of %d vertices is %s", g.name, len(in.Names), runs[0].status)
			}
			ms[i], mb[i] = runs[0].ms(), b.peakMemory(c)
		}
		fmt.Printf("| %s | %.0f | %.0f | %.0f | %.0f | %.1f | %.1f | %s |\n", g.name, ms[0], mb[0], ms[1], mb[1], ms[1]/ms[0], mb[1]/mb[0],
			verdict(ms[1] <= 15*ms[0] && mb[1] <= 15*mb[0] && mb[1] < 500))
	}
	fmt.Println()
	return nil
}

// peakMemory returns megabytes, or NaN without GNU time. A direct child of this
// process would be charged with this process's own peak.
func (b *bench) peakMemory(c command) float64 {
	report := filepath.Join(b.dir, "memory")
	if exec.Command("time", append([]string{"-f", "%M", "-o", report}, c.args...)...).Run() != nil {
		return math.NaN()
	}
	text, _ := os.ReadFile(report) // an empty text fails to parse
	kilobytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
	if err != nil {
		return math.NaN()
	}
	return kilobytes / 1000
}
