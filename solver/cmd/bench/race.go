package main

import (
	"fmt"
	"math"
	"slices"

	"tricolor/solver/problem"
)

// heat is the times of one instance, in milliseconds.
type heat struct {
	name, row              string
	ours, cadical, minisat float64
	timedOut               []string
}

func (h heat) fasterPeer() float64 { return min(h.cadical, h.minisat) }

// allowed is ten times the faster peer, or 100 ms if that is more.
func (h heat) allowed() float64 { return max(10*h.fasterPeer(), 100) }

func (b *bench) races() error {
	if err := b.race(b.families); err != nil {
		return err
	}
	return b.race(b.largerFormulas)
}

func (b *bench) race(entrants func() ([]family, error)) error {
	families, err := entrants()
	if err != nil {
		return err
	}
	var heats []heat
	var rows []string
	for _, f := range families {
		for _, e := range f.entries {
			if !b.wants(f.name) {
				continue
			}
			h, err := b.heat(f.name, e)
			if err != nil {
				return fmt.Errorf("%s, %s: %w", f.name, e.name, err)
			}
			if heats = append(heats, h); !slices.Contains(rows, h.row) {
				rows = append(rows, h.row)
			}
		}
	}
	if len(heats) > 0 {
		printRace(rows, heats)
	}
	return nil
}

func (b *bench) heat(family string, e entry) (heat, error) {
	forPeers, err := b.writeForPeers("peers.cnf", e.in)
	switch {
	case err != nil || e.file != "":
	case e.in.Kind == problem.SAT:
		e.file = forPeers
	default:
		e.file, err = b.write("graph.col", "dimacs", e.in)
	}
	if err != nil {
		return heat{}, err
	}
	runs, err := b.fastest(b.tricolor(e.in.Kind, e.file, 1), cadical(forPeers), minisat(forPeers))
	if err != nil {
		return heat{}, err
	}
	h, status := heat{name: e.name, row: family, ours: runs[0].ms(), cadical: runs[1].ms(), minisat: runs[2].ms()}, problem.Unknown
	for i, o := range runs {
		switch {
		case o.status == problem.Unknown:
			h.timedOut = append(h.timedOut, []string{"Tricolor", "CaDiCaL", "MiniSat"}[i])
		case status != problem.Unknown && o.status != status:
			return h, fmt.Errorf("the answers differ: %s, %s and %s", runs[0].status, runs[1].status, runs[2].status)
		default:
			status = o.status
		}
	}
	if b.verbose {
		fmt.Printf("%-20s %-28s %-10s %8.1f %8.1f %8.1f\n", family, e.name, status, h.ours, h.cadical, h.minisat)
	}
	return h, nil
}

func geometricMean(heats []heat, of func(heat) float64) float64 {
	sum := 0.0
	for _, h := range heats {
		sum += math.Log(of(h))
	}
	return math.Exp(sum / float64(len(heats)))
}

func means(heats []heat) heat {
	return heat{
		ours:    geometricMean(heats, func(h heat) float64 { return h.ours }),
		cadical: geometricMean(heats, func(h heat) float64 { return h.cadical }),
		minisat: geometricMean(heats, func(h heat) float64 { return h.minisat }),
	}
}

func printRace(rows []string, heats []heat) {
	fmt.Println("| family | instances | Tricolor ms | CaDiCaL ms | MiniSat ms | ÷ CaDiCaL | ÷ MiniSat | target |")
	fmt.Println("|---|--:|--:|--:|--:|--:|--:|---|")
	printRow := func(name string, n int, m heat, met bool) {
		fmt.Printf("| %s | %d | %.1f | %.1f | %.1f | %.2f | %.2f | %s |\n",
			name, n, m.ours, m.cadical, m.minisat, m.ours/m.cadical, m.ours/m.minisat, verdict(met))
	}
	for _, row := range rows {
		own := slices.DeleteFunc(slices.Clone(heats), func(h heat) bool { return h.row != row })
		m := means(own)
		printRow(row, len(own), m, m.ours <= m.cadical)
	}
	all := means(heats)
	printRow("all", len(heats), all, all.ours <= all.fasterPeer())

	over := 0
	fmt.Println()
	for _, h := range heats {
		for _, solver := range h.timedOut {
			fmt.Printf("%s met the time limit on %s, %s.\n", solver, h.row, h.name)
		}
		if h.ours > h.allowed() {
			over++
			fmt.Printf("Too slow: %s, %s took %.0f ms, and the faster peer %.0f ms.\n", h.row, h.name, h.ours, h.fasterPeer())
		}
	}
	fmt.Printf("Instances above both 100 ms and 10 times the faster peer: %d, %s.\n", over, verdict(over == 0))
	fmt.Printf("Against the faster peer of each instance: %.2f.\n\n", all.ours/geometricMean(heats, heat.fasterPeer))
}
