package drat

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"tricolor/solver/problem"
)

// cliqueLine begins the comment that names the fixed items, counted from 1.
const cliqueLine = "c tricolor/1 clique"

// File returns a proof as Check reads it: DRAT text, after a comment that names the
// clique if there is one.
func File(clique []int, steps []byte) []byte {
	if len(clique) == 0 {
		return steps
	}
	text := []byte(cliqueLine)
	for _, item := range clique {
		text = fmt.Append(text, " ", item+1)
	}
	return append(append(text, '\n'), steps...)
}

// Check returns nil if a proof shows that a valid instance has no solution. Each of
// its clauses must follow by unit propagation, and the last must be empty. If ctx
// ends first, the error is its cause.
func Check(ctx context.Context, in *problem.Instance, proof io.Reader, dropLoops bool) error {
	lines := bufio.NewReader(proof)
	clique, err := readClique(lines)
	if err != nil {
		return err
	}
	f, err := Encode(in, clique, dropLoops)
	if err != nil {
		return err
	}
	p := newPropagator(f)
	scanner, number := bufio.NewScanner(lines), min(len(clique), 1)
	for scanner.Buffer(nil, 1<<30); scanner.Scan(); {
		if number++; number%256 == 0 {
			if err := stopped(ctx); err != nil {
				return err
			}
		}
		if done, err := p.step(strings.Fields(scanner.Text())); err != nil {
			return fmt.Errorf("line %d: %w", number, err)
		} else if done {
			return nil
		}
	}
	return cmp.Or(scanner.Err(), errors.New("the proof ends before the empty clause"))
}

// stopped reads the clock itself, as WebAssembly runs no timers while Go computes.
func stopped(ctx context.Context) error {
	if deadline, limited := ctx.Deadline(); limited && time.Now().After(deadline) {
		return context.DeadlineExceeded
	}
	return context.Cause(ctx)
}

func readClique(lines *bufio.Reader) (clique []int, err error) {
	const mark = "\uFEFF"
	if start, _ := lines.Peek(len(mark)); string(start) == mark {
		_, _ = lines.Discard(len(mark)) // it is in the buffer
	}
	if start, _ := lines.Peek(len(cliqueLine)); string(start) != cliqueLine {
		return nil, nil
	}
	line, _ := lines.ReadString('\n') // a proof that ends here is found out later
	for _, word := range strings.Fields(line[len(cliqueLine):]) {
		item, err := strconv.Atoi(word)
		if err != nil {
			return nil, fmt.Errorf("line 1: %.20q is not the number of an item", word)
		}
		clique = append(clique, item-1)
	}
	return clique, nil
}

// step takes one line, and reports whether it has proved the empty clause.
func (p *propagator) step(words []string) (done bool, err error) {
	if len(words) == 0 || words[0] == "c" {
		return false, nil
	}
	deletion := words[0] == "d"
	if deletion {
		words = words[1:]
	}
	if len(words) == 0 || words[len(words)-1] != "0" {
		return false, errors.New("a step must be a clause that ends in 0, as in textual DRAT")
	}
	clause := make([]int32, len(words)-1)
	for i := range clause {
		l, err := strconv.Atoi(words[i])
		if err != nil || l == 0 || l > p.variables || l < -p.variables {
			return false, fmt.Errorf("%.20q is not a literal of the formula, which has %d variables", words[i], p.variables)
		}
		clause[i] = int32(l)
	}
	switch {
	case deletion:
		p.remove(clause)
	case !p.implies(clause):
		return false, errors.New("this clause does not follow by unit propagation")
	default:
		p.add(clause)
	}
	return !deletion && len(clause) == 0, nil
}
