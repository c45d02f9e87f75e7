// Package drat checks a proof that an instance has no solution. It writes the
// instance as a formula by itself, and shares no code with the engines.
package drat

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"

	"tricolor/solver/problem"
)

// Formula is the direct encoding of an instance. Color c of item i is the variable
// 1 + c + the number of colors of the items before i. Each item takes a color, and
// if it has at most 32, no more than one. A SAT instance is its own encoding.
type Formula struct {
	Variables int
	// Literals has the clauses in turn, each ended by 0.
	Literals []int32
	Clauses  int
}

// mostLiterals keeps a Formula within a gigabyte.
const mostLiterals = 1 << 28

// Encode returns the formula of a valid instance. The items of clique are given the
// first colors in turn, and it is an error if that could lose a solution. Pins are then left
// out: what has no solution without them has none with them. With dropLoops,
// a loop forbids nothing.
func Encode(in *problem.Instance, clique []int, dropLoops bool) (*Formula, error) {
	if len(clique) > 0 {
		unpinned := *in
		unpinned.Pins, unpinned.EdgePins, in = nil, nil, &unpinned
	}
	e := encoder{in: in, first: make([]int32, in.Items())}
	e.addItems()
	switch in.Kind {
	case problem.SAT:
		for _, clause := range in.Clauses {
			for _, l := range clause {
				e.Literals = append(e.Literals, int32(l))
			}
			e.add()
		}
	case problem.CSP:
		for _, constraint := range in.Constraints {
			for _, c := range constraint {
				e.Literals = append(e.Literals, -e.takes(c.Var, c.Color))
			}
			e.add()
		}
	default:
		for a, b := range rivals(in, dropLoops) {
			if e.addDiffer(a, b); len(e.Literals) > mostLiterals {
				return nil, errors.New("the instance is too large to be written as a formula")
			}
		}
	}
	if err := checkSymmetry(in, clique); err != nil {
		return nil, err
	}
	for c, item := range clique {
		e.add(e.takes(item, c))
	}
	return &e.Formula, nil
}

type encoder struct {
	Formula
	in    *problem.Instance
	first []int32
}

// takes is the literal that says that an item has a color.
func (e *encoder) takes(item, color int) int32 {
	if e.in.Kind == problem.SAT {
		return int32((item + 1) * (1 - 2*color))
	}
	return e.first[item] + int32(color)
}

// add ends a clause, after some more literals.
func (e *encoder) add(literals ...int32) {
	e.Literals, e.Clauses = append(append(e.Literals, literals...), 0), e.Clauses+1
}

func (e *encoder) addItems() {
	const mostExclusive = 32
	for item := range e.first {
		colors := e.in.Colors(item)
		if e.first[item] = int32(e.Variables + 1); e.in.Kind == problem.SAT {
			e.Variables++
		} else {
			e.Variables += len(colors)
			for c := range colors {
				e.Literals = append(e.Literals, e.takes(item, c))
			}
			e.add()
			for c := 0; c < len(colors) && len(colors) <= mostExclusive; c++ {
				for d := range c {
					e.add(-e.takes(item, d), -e.takes(item, c))
				}
			}
		}
		pin, pinned := e.in.ItemPins()[item]
		for c, name := range colors {
			if pinned && name != pin {
				e.add(-e.takes(item, c))
			}
		}
	}
}

func (e *encoder) addDiffer(a, b int) {
	for c, name := range e.in.Colors(a) {
		d := c
		if !e.in.HasPalette() {
			d = slices.Index(e.in.Colors(b), name)
		}
		if d >= 0 {
			e.add(-e.takes(a, c), -e.takes(b, d))
		}
	}
}

// rivals yields the items of a graph that must differ. A loop is its own rival.
func rivals(in *problem.Instance, dropLoops bool) iter.Seq2[int, int] {
	return func(yield func(a, b int) bool) {
		edgesAt := make([][]int, len(in.Names))
		for i, ends := range in.Edges {
			var pairs [][2]int
			switch loop := ends[0] == ends[1]; {
			case loop && dropLoops:
			case in.Kind != problem.Edge:
				pairs = append(pairs, ends)
			case loop:
				pairs = append(pairs, [2]int{i, i})
			default:
				for _, v := range ends {
					for _, earlier := range edgesAt[v] {
						pairs = append(pairs, [2]int{earlier, i})
					}
					edgesAt[v] = append(edgesAt[v], i)
				}
			}
			for _, p := range pairs {
				if !yield(p[0], p[1]) {
					return
				}
			}
		}
	}
}

// checkSymmetry returns an error unless any solution can have its colors renamed so
// that the items of clique take the first ones.
func checkSymmetry(in *problem.Instance, clique []int) error {
	if len(clique) == 0 {
		return nil
	}
	alike := in.Kind.IsGraph()
	for item := range in.Items() {
		alike = alike && (in.HasPalette() || slices.Equal(in.Colors(item), in.Colors(0)))
	}
	if !alike {
		return errors.New("the proof fixes the colors of a clique, but the colors are not interchangeable")
	}
	place := map[int]int{}
	for c, item := range clique {
		if _, twice := place[item]; twice || item < 0 || item >= in.Items() || c >= len(in.Colors(0)) {
			return fmt.Errorf("the proof's clique cannot hold item %d in place %d", item+1, c+1)
		}
		place[item] = c
	}
	differ := map[[2]int]bool{}
	for a, b := range rivals(in, true) {
		_, hasA := place[a]
		if _, hasB := place[b]; hasA && hasB {
			differ[[2]int{a, b}], differ[[2]int{b, a}] = true, true
		}
	}
	for c, a := range clique {
		for _, b := range clique[:c] {
			if !differ[[2]int{a, b}] {
				return fmt.Errorf("the proof's clique is none: %s and %s may take the same color", in.ItemName(b), in.ItemName(a))
			}
		}
	}
	return nil
}

// DIMACS returns the formula as a CNF file.
func (f *Formula) DIMACS() []byte {
	text := fmt.Appendf(nil, "p cnf %d %d\n", f.Variables, f.Clauses)
	for _, l := range f.Literals {
		if text = strconv.AppendInt(text, int64(l), 10); l == 0 {
			text = append(text, '\n')
		} else {
			text = append(text, ' ')
		}
	}
	return text
}
