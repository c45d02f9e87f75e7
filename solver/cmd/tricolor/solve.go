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
	var only problem.Status
	var files proofFiles
	s.Func("only", "", oneOf(&only, problem.Solved, problem.Unsolvable))
	s.StringVar(&files.proof, "proof", "", "")
	s.StringVar(&files.formula, "proof-cnf", "", "")
	if _, err := s.parse(args, 0); err != nil {
		return err
	}
	v := newSupervisor(s, c)
	in, out := input{settings: s, stdin: c.stdin}, newSequencer(v.console)
	work := (&batch{supervisor: v, input: in, out: out, asJSON: *asJSON}).run
	switch {
	case s.fewest && (only != "" || files != proofFiles{}):
		return misuse("--only, --proof and --proof-cnf are about one number of colors, and do not go with --colors min")
	case only != "" && (*asJSON || files != proofFiles{}):
		return misuse("--only prints lines of the input, and does not go with --json, --proof or --proof-cnf")
	case only != "":
		work = (&filter{supervisor: v, input: in, out: out, wanted: only}).run
	case files != proofFiles{}:
		return prove(ctx, v, &in, files, *asJSON)
	}
	v.tick = out.flushIfIdle
	err := v.supervise(ctx, work)
	if errors.As(err, new(stopError)) {
		out.abandon(err)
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
		if err != nil {
			b.out.put(index, answer{err: err})
		} else {
			b.out.put(index, b.answerOf(instanceName(b.name(), index), in, result, b.asJSON))
		}
	}
}

func (s *settings) answerOf(name string, in *problem.Instance, result *problem.Result, asJSON bool) answer {
	if asJSON {
		return answer{status: result.Status, text: append(problem.Report(in, result), '\n')}
	}
	return answer{status: result.Status, text: s.describe(name, in, result), notices: notices(name, result.Warnings)}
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
