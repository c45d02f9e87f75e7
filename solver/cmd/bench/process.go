package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"time"

	"tricolor/solver/problem"
)

// outcome is one run of a whole process, with its CPU time. One that met the limit or
// gave up is Unknown, and counts as having taken the limit.
type outcome struct {
	time   time.Duration
	status problem.Status
	output []byte
}

func (o outcome) ms() float64 { return o.time.Seconds() * 1000 }

// command is a program to time. Cores is its GOMAXPROCS, or 0 for all.
type command struct {
	args  []string
	cores int
	skip  bool
}

func (b *bench) tricolor(kind problem.Kind, file string, cores int) command {
	return command{args: []string{b.binary, "solve", "--json", "--problem", string(kind), file}, cores: cores}
}

func cadical(file string) command { return command{args: []string{"cadical", "-q", file}} }
func minisat(file string) command { return command{args: []string{"minisat", "-verb=0", file}} }

func (b *bench) once(c command) (outcome, error) {
	if c.skip {
		return outcome{time: b.limit, status: problem.Unknown}, nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), b.limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, c.args[0], c.args[1:]...)
	cmd.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", c.cores))
	output, err := cmd.Output()
	o := outcome{output: output}
	var exit *exec.ExitError
	switch {
	case ctx.Err() != nil, bytes.Contains(output, []byte(`"status":"unknown"`)):
		return outcome{time: b.limit, status: problem.Unknown}, nil
	case err != nil && !errors.As(err, &exit):
		return o, err
	case cmd.ProcessState.ExitCode() == 10, bytes.Contains(output, []byte(`"status":"solved"`)):
		o.status = problem.Solved
	case cmd.ProcessState.ExitCode() == 20, bytes.Contains(output, []byte(`"status":"unsolvable"`)):
		o.status = problem.Unsolvable
	default:
		return o, fmt.Errorf("%v gave no answer: %s", c.args, output)
	}
	o.time = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	return o, nil
}

// fastest runs the commands in turns, each several times but not past a
// second in all, and returns the best run of each.
func (b *bench) fastest(commands ...command) ([]outcome, error) {
	best, spent := make([]outcome, len(commands)), make([]time.Duration, len(commands))
	for round := range b.rounds {
		for i, c := range commands {
			if round > 0 && spent[i]+best[i].time > time.Second {
				continue
			}
			o, err := b.once(c)
			if err != nil {
				return nil, err
			}
			if spent[i] += o.time; round == 0 || o.time < best[i].time {
				best[i] = o
			}
		}
	}
	return best, nil
}
