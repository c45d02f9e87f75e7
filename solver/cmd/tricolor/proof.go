package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"tricolor/solver"
	"tricolor/solver/drat"
	"tricolor/solver/format"
	"tricolor/solver/problem"
)

// proofFiles are where a proof and the formula that it refutes go. Either may be "".
type proofFiles struct{ proof, formula string }

// badProof is a proof that does not show what it should.
type badProof struct{ error }

// sole returns the instance of an input that must hold just one.
func (in *input) sole() (*problem.Instance, error) {
	first, err := in.next()
	if err != nil {
		return nil, err
	}
	second, err := in.next()
	if err == nil && second != nil {
		err = fmt.Errorf("%s: a proof is about one instance, and this holds several: take one out with \"tricolor convert --index N\"", in.name())
	}
	return first, err
}

// prove is the solve command with a proof.
func prove(ctx context.Context, v *supervisor, input *input, files proofFiles, asJSON bool) error {
	switch engine := v.solving.Engine; {
	case engine != "" && engine != problem.Learn:
		return misuse("only the engine learn writes proofs, and --engine names %s", engine)
	case files.proof == files.formula:
		return misuse("--proof and --proof-cnf name the same file")
	case files.proof == "-" || files.formula == "-":
		return misuse("the answer goes to standard output, so name a file for the proof")
	}
	var in *problem.Instance
	var result *problem.Result
	var refutation *solver.Refutation
	if err := v.supervise(ctx, func(ctx context.Context) (err error) {
		if in, err = input.sole(); err != nil {
			return err
		}
		result, err = v.counted(func(opts solver.Options) (r *problem.Result, err error) {
			r, refutation, err = solver.Refute(ctx, in, opts)
			return r, err
		})
		return err
	}); err != nil {
		return err
	}
	a := v.answerOf(v.name(), in, result, asJSON)
	fmt.Fprint(v.console.stderr, a.notices)
	if _, err := v.console.stdout.Write(a.text); err != nil {
		return fileError("stdout", err)
	}
	if refutation != nil {
		return files.write(in, refutation, v.solving.DropLoops)
	}
	if v.console.say("%s: no proof was written, since the instance was not found unsolvable", v.name()); result.Status == problem.Unknown {
		return errUndecided
	}
	return nil
}

func (f proofFiles) write(in *problem.Instance, refutation *solver.Refutation, dropLoops bool) error {
	save := func(path string, content []byte) error {
		return writeFile(path, func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		})
	}
	if f.formula != "" {
		formula, err := drat.Encode(in, refutation.Clique, dropLoops)
		if err != nil {
			return err
		}
		if err := save(f.formula, formula.DIMACS()); err != nil {
			return err
		}
	}
	if f.proof == "" {
		return nil
	}
	return save(f.proof, drat.File(refutation.Clique, refutation.Steps))
}

// check is the check command.
func check(ctx context.Context, args []string, c console) error {
	s := newSettings()
	operands, err := s.parse(args, 1)
	if err != nil {
		return err
	}
	if len(operands) == 0 || operands[0] == "-" && s.file == "-" {
		return misuse("name the input and then its proof, of which one may be - for standard input")
	}
	if s.fewest {
		return misuse("a proof is about one number of colors: give that number in place of min")
	}
	name, source := "stdin", c.stdin
	if operands[0] != "-" {
		file, err := os.Open(operands[0])
		if err != nil {
			return fileError(operands[0], err)
		}
		defer func() { _ = file.Close() }() // it was only read
		name, source = operands[0], file
	}
	v := newSupervisor(s, c)
	return v.supervise(ctx, func(ctx context.Context) error {
		in, err := (&input{settings: s, stdin: c.stdin}).sole()
		if err != nil {
			return err
		}
		fmt.Fprint(v.console.stderr, notices(s.name(), in.Warnings))
		text, err := format.Unpack(source)
		if err != nil {
			return fileError(name, err)
		}
		proof := &watched{Reader: text}
		switch err := drat.Check(ctx, in, proof, s.solving.DropLoops); {
		case proof.err != nil:
			return fileError(name, proof.err)
		case errors.Is(err, context.DeadlineExceeded): // the checker may see the time before ctx does
			return stopError{"timed out"}
		case err != nil && ctx.Err() != nil:
			return abandoned(ctx)
		case err != nil:
			return badProof{fmt.Errorf("%s: the proof is not valid: %w", name, err)}
		}
		_, err = fmt.Fprintf(v.console.stdout, "%s: %s, as %s proves\n", s.name(), s.verdict(in, &problem.Result{Status: problem.Unsolvable}), name)
		return err
	})
}

// watched remembers a reader's error, to tell a proof that cannot be read from one that is wrong.
type watched struct {
	io.Reader
	err error
}

func (w *watched) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		w.err = err
	}
	return n, err
}
