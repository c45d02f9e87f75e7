package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"tricolor/solver"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

const (
	tickEvery     = 20 * time.Millisecond
	progressAfter = time.Second
	progressEvery = 200 * time.Millisecond
	// grace is how long work may go on after it was told to stop. The solver needs
	// far less, but a pipe may block and a stream may have no end.
	grace = 500 * time.Millisecond
)

var errInterrupted = errors.New("interrupted")

// supervisor runs a command's work under --timeout and Ctrl-C, and keeps a line
// of progress on the terminal.
type supervisor struct {
	*settings
	console console // its writers clear the progress line first
	// tick, if set, is called many times a second while the work runs.
	tick    func()
	ticking atomic.Bool
	// drafting says that an unfinished file is open, which a signal must not leave behind.
	drafting bool

	finished, nodes atomic.Int64 // instances, and nodes of all searches

	screen   sync.Mutex
	showing  bool // the progress line is on the screen
	terminal io.Writer
}

func newSupervisor(s *settings, c console) *supervisor {
	v := &supervisor{settings: s, console: c}
	if c.terminal {
		v.terminal = c.stderr
		v.console.stdout, v.console.stderr = clearing{v, c.stdout}, clearing{v, c.stderr}
	}
	return v
}

// supervise returns the result of work, or a stopError if it had to be left behind.
func (v *supervisor) supervise(ctx context.Context, work func(context.Context) error) error {
	ctx, interrupt := context.WithCancelCause(ctx)
	defer interrupt(nil)
	if v.timeout > 0 {
		var cancel func()
		ctx, cancel = context.WithTimeout(ctx, v.timeout)
		defer cancel()
	}
	done := make(chan error, 1)
	go func() { done <- work(ctx) }()
	defer v.show("")

	ticker := time.NewTicker(tickEvery)
	defer ticker.Stop()
	start := time.Now()
	signals := make(chan os.Signal, 1)
	// Catching signals starts two threads, which a run that ends before the first tick is spared.
	catchSignals := sync.OnceFunc(func() { signal.Notify(signals, os.Interrupt, syscall.SIGTERM) })
	if v.drafting {
		catchSignals()
	}
	defer signal.Stop(signals)
	var stopped, shown time.Time
	for {
		select {
		case err := <-done:
			return err
		case <-signals:
			signal.Stop(signals) // a second Ctrl-C kills
			interrupt(errInterrupted)
		case now := <-ticker.C:
			catchSignals()
			if ctx.Err() == nil || stopped.IsZero() {
				stopped = now
			} else if now.Sub(stopped) > grace {
				return abandoned(ctx)
			}
			if v.tick != nil && v.ticking.CompareAndSwap(false, true) {
				go func() { v.tick(); v.ticking.Store(false) }() // it may block on the output
			}
			if now.Sub(start) > progressAfter && now.Sub(shown) > progressEvery {
				v.show(v.progress(now.Sub(start)))
				shown = now
			}
		}
	}
}

// stopError says that a command was stopped with work left.
type stopError struct{ cause string }

func (e stopError) Error() string { return e.cause + " before the work was done" }

func abandoned(ctx context.Context) stopError {
	if errors.Is(context.Cause(ctx), context.DeadlineExceeded) {
		return stopError{"timed out"}
	}
	return stopError{"interrupted"}
}

// solveOne solves an instance, and counts its nodes toward the progress.
func (v *supervisor) solveOne(ctx context.Context, in *problem.Instance) (*problem.Result, error) {
	search := solver.Solve
	if v.fewest {
		search = solver.Fewest
	}
	return v.counted(func(opts solver.Options) (*problem.Result, error) { return search(ctx, in, opts) })
}

// counted runs a search with the options of the command line.
func (v *supervisor) counted(search func(solver.Options) (*problem.Result, error)) (*problem.Result, error) {
	opts := v.solving
	var reported int64
	count := func(stats problem.Stats) {
		v.nodes.Add(stats.Nodes - reported)
		reported = stats.Nodes
	}
	if v.terminal != nil {
		opts.Progress = count
	}
	result, err := search(opts)
	if err != nil {
		return nil, fileError(v.name(), err)
	}
	count(result.Stats)
	v.finished.Add(1)
	return result, nil
}

func (v *supervisor) progress(elapsed time.Duration) string {
	line := fmt.Sprintf("%v, %s", elapsed.Truncate(time.Second), prose.Count(v.nodes.Load(), "node", "nodes"))
	if n := v.finished.Load(); n > 0 {
		line += ", " + prose.Count(n, "instance", "instances") + " done"
	}
	return line + " (Ctrl-C stops)"
}

// show replaces the progress line; "" removes it. It skips a turn rather than
// wait for blocked output, which has removed the line already.
func (v *supervisor) show(line string) {
	if v.terminal != nil && v.screen.TryLock() {
		defer v.screen.Unlock()
		v.replace(line)
	}
}

func (v *supervisor) replace(line string) {
	if v.showing || line != "" {
		fmt.Fprint(v.terminal, "\r\x1b[K", line)
	}
	v.showing = line != ""
}

// clearing is a writer that may share the terminal with the progress line.
type clearing struct {
	*supervisor
	w io.Writer
}

func (c clearing) Write(p []byte) (int, error) {
	c.screen.Lock()
	defer c.screen.Unlock()
	c.replace("")
	return c.w.Write(p)
}
