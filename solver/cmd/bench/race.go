package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"tricolor/solver/problem"
)

// The racers, in the order of the table's columns.
const (
	byAuto = iota
	byLookahead
	byCaDiCaL
	byMiniSat
	racers
)

var racerNames = [racers]string{"auto", "lookahead", "CaDiCaL", "MiniSat"}

const (
	// grace is added to every time, in milliseconds, so that start-up decides nothing.
	grace = 10
	// worstRatio is the target for single instances, and graphsRatio for all graphs together.
	worstRatio, graphsRatio = 5, 0.7
)

// heat is the runs on one instance.
type heat struct {
	name string
	runs [racers]outcome
}

// ratio compares a racer with the faster peer.
func (h heat) ratio(racer int) float64 {
	return (h.runs[racer].ms() + grace) / (min(h.runs[byCaDiCaL].ms(), h.runs[byMiniSat].ms()) + grace)
}

func (b *bench) races() error {
	if err := b.race(b.graphFamilies(), graphsRatio); err != nil {
		return err
	}
	if err := b.race(b.formulaFamilies(), 0); err != nil {
		return err
	}
	return b.race(b.colorFamilies(), 0)
}

// race prints a table, and a row for all its instances together if that has a target.
func (b *bench) race(families []family, target float64) error {
	var all []heat
	var rows, notes []string
	for _, f := range families {
		if !b.wants(f.name) {
			continue
		}
		entries, err := f.entries()
		if err != nil {
			return fmt.Errorf("%s: %w", f.name, err)
		}
		heats := make([]heat, len(entries))
		for i, e := range entries {
			if heats[i], err = b.heat(f.name, e); err != nil {
				return fmt.Errorf("%s, %s: %w", f.name, e.name, err)
			}
			if h := heats[i]; h.ratio(byAuto) > worstRatio {
				notes = append(notes, fmt.Sprintf("Too slow: %s, %s has the ratio %.1f.", f.name, h.name, h.ratio(byAuto)))
			}
		}
		if all = append(all, heats...); len(heats) == 0 {
			notes = append(notes, fmt.Sprintf("Skipped %s: no such files under %s.", f.name, b.corpus))
		} else {
			rows = append(rows, row(f.name, heats, f.target))
		}
	}
	if target > 0 && len(rows) > 1 {
		rows = append(rows, row("all", all, target))
	}
	if len(rows) > 0 {
		fmt.Println("| family | instances | `auto` ms | CaDiCaL ms | MiniSat ms | `auto` ratio | worst | target | by `learn` | `lookahead` ratio |")
		fmt.Println("|---|--:|--:|--:|--:|--:|--:|---|--:|--:|")
	}
	for _, lines := range [][]string{rows, notes} {
		if len(lines) > 0 {
			fmt.Print(strings.Join(lines, "\n"), "\n\n")
		}
	}
	return nil
}

func (b *bench) heat(family string, e entry) (heat, error) {
	stem := strings.NewReplacer(" ", "_", ",", "").Replace(family + " " + e.name)
	forPeers, err := b.writeForPeers(stem+".peers.cnf", e.in)
	switch {
	case err != nil || e.file != "":
	case e.in.Kind == problem.SAT:
		e.file = forPeers
	case e.in.Kind == problem.CSP:
		e.file, err = b.write(stem+".csp", "csp", e.in)
	default:
		e.file, err = b.write(stem+".col", "dimacs", e.in)
	}
	if err != nil {
		return heat{}, err
	}
	ours := b.tricolor(e.in.Kind, e.file, 1)
	alone := command{args: append(slices.Clone(ours.args), "--engine", string(problem.Lookahead)), cores: 1, skip: !b.lookahead}
	runs, err := b.fastest(ours, alone, cadical(forPeers), minisat(forPeers))
	if err != nil {
		return heat{}, err
	}
	h, status := heat{e.name, [racers]outcome(runs)}, problem.Unknown
	for i, o := range runs {
		if o.status != problem.Unknown && status != problem.Unknown && o.status != status {
			return h, fmt.Errorf("%s says %s, and another %s", racerNames[i], o.status, status)
		} else if o.status != problem.Unknown {
			status = o.status
		}
	}
	if b.verbose {
		fmt.Printf("%-50s %-10s %8.1f %8.1f %8.1f %8.1f\n", stem, status, runs[0].ms(), runs[1].ms(), runs[2].ms(), runs[3].ms())
	}
	return h, nil
}

// row has geometric means. In brackets it counts the runs that gave no answer.
func row(name string, heats []heat, target float64) string {
	mean := func(racer int, format string, of func(heat) float64) string {
		open := 0
		for _, h := range heats {
			if h.runs[racer].status == problem.Unknown {
				open++
			}
		}
		if open == len(heats) {
			return "–"
		}
		text := fmt.Sprintf(format, geometricMean(heats, of))
		if open > 0 {
			text += fmt.Sprintf(" (%d)", open)
		}
		return text
	}
	ms := func(racer int) string { return mean(racer, "%.1f", func(h heat) float64 { return h.runs[racer].ms() }) }
	ratio, worst, learned := geometricMean(heats, func(h heat) float64 { return h.ratio(byAuto) }), 0.0, 0
	for _, h := range heats {
		worst = max(worst, h.ratio(byAuto))
		learned += bytes.Count(h.runs[byAuto].output, []byte(`"decided_by":"learn"`))
	}
	judged := "none"
	if target > 0 {
		judged = fmt.Sprintf("%.1f %s", target, verdict(ratio <= target && worst <= worstRatio))
	}
	return fmt.Sprintf("| %s | %d | %s | %s | %s | %.2f | %.1f | %s | %d | %s |", name, len(heats), ms(byAuto), ms(byCaDiCaL), ms(byMiniSat),
		ratio, worst, judged, learned, mean(byLookahead, "%.2f", func(h heat) float64 { return h.ratio(byLookahead) }))
}

func geometricMean(heats []heat, of func(heat) float64) float64 {
	sum := 0.0
	for _, h := range heats {
		sum += math.Log(of(h))
	}
	return math.Exp(sum / float64(len(heats)))
}
