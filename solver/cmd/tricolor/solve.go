package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"tricolor/solver/problem"
)

func solve(ctx context.Context, args []string, c console) error {
	s := newSettings()
	asJSON := s.Bool("json", false, "")
	if _, err := s.parse(args, 0); err != nil {
		return err
	}
	v := newSupervisor(s, c)
	b := &batch{supervisor: v, input: input{settings: s, stdin: c.stdin}, out: newSequencer(v.console), asJSON: *asJSON}
	v.tick = b.out.flushIfIdle
	err := v.supervise(ctx, b.run)
	if errors.As(err, new(stopError)) {
		b.out.abandon(err)
	}
	return err
}

// longBatch is how many instances show that each is small.
const longBatch = 1000

// batch solves the instances of an input on all cores. Each worker reads an
// instance, solves it and hands in its answer, so no more are held than there
// are cores.
type batch struct {
	*supervisor
	out    *sequencer
	asJSON bool
	group  sync.WaitGroup

	reading sync.Mutex // guards the rest
	input   input
	taken   int
	ended   bool
}

func (b *batch) run(ctx context.Context) error {
	b.work(ctx)
	b.group.Wait()
	tally, err := b.out.close()
	if err != nil {
		return err
	}
	if b.taken > 1 && !b.asJSON {
		fmt.Fprintf(b.console.stdout, "%d instances: %d solved, %d unsolvable, %d unknown\n",
			b.taken, tally[problem.Solved], tally[problem.Unsolvable], tally[problem.Unknown])
	}
	if tally[problem.Unknown] > 0 {
		return errUndecided
	}
	return nil
}

func (b *batch) work(ctx context.Context) {
	for b.out.waitForRoom() {
		in, index := b.take(ctx)
		if in == nil {
			return
		}
		result, err := b.solveOne(ctx, in)
		switch {
		case err != nil:
			b.out.put(index, answer{err: err})
		case b.asJSON:
			b.out.put(index, answer{status: result.Status, text: append(problem.Report(in, result), '\n')})
		default:
			name := instanceName(b.name(), index)
			b.out.put(index, answer{status: result.Status, text: describe(name, in, result), notices: notices(name, result.Warnings)})
		}
	}
}

// take returns the next instance and its index, or nil. Each of the first few
// brings in another worker.
func (b *batch) take(ctx context.Context) (*problem.Instance, int) {
	b.reading.Lock()
	defer b.reading.Unlock()
	if b.ended {
		return nil, 0
	}
	// After a timeout the rest still get their lines, as unknown. After Ctrl-C they don't.
	in, err := b.input.next()
	if in != nil && b.taken > 0 && ctx.Err() != nil && !errors.Is(context.Cause(ctx), context.DeadlineExceeded) {
		in, err = nil, abandoned(ctx)
	}
	if err != nil {
		b.out.put(b.taken, answer{err: err})
	}
	if b.ended = in == nil; b.ended {
		return nil, 0
	}
	if b.taken++; b.taken < runtime.GOMAXPROCS(0) {
		b.group.Go(func() { b.work(ctx) })
	}
	if b.taken == longBatch && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400) // so little stays alive that the default collects all the time
	}
	return in, b.taken - 1
}
