// Tricolor decides vertex coloring, edge coloring, list coloring, constraint and SAT
// problems with the algorithms of Beigel and Eppstein, converts between their
// file formats, and draws them.
//
// Usage:
//
//	tricolor solve   [flags] FILE
//	tricolor check   [flags] FILE PROOF
//	tricolor convert [flags] FILE [OUTPUT]
//	tricolor render  [flags] FILE [OUTPUT]
//	tricolor version
//
// Run "tricolor help COMMAND" for the flags.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
)

// The exit codes.
const (
	exitDecided  = 0
	exitBadProof = 1
	exitBadUse   = 2 // bad input or usage
	exitUnknown  = 3
)

// version names the build. "make package" sets it.
var version string

// buildName returns the version, or else what the go command recorded.
func buildName() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}

// errUndecided ends a command that worked, but has no answer for some instance.
var errUndecided = errors.New("undecided")

// console is the outside world of a command.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	terminal       bool // stderr is one
}

func main() {
	os.Exit(run(context.Background(), os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr, isTerminal(os.Stderr)}))
}

func isTerminal(f *os.File) bool {
	info, err := f.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 || os.Getenv("TERM") == "dumb" {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

func run(ctx context.Context, args []string, c console) int {
	if len(args) == 0 {
		fmt.Fprint(c.stderr, mainHelp)
		return exitBadUse
	}
	name, args := args[0], args[1:]
	if name == "help" || name == "-h" || name == "-help" || name == "--help" {
		if len(args) == 0 {
			fmt.Fprint(c.stdout, mainHelp)
			return exitDecided
		}
		name, args = args[0], []string{"--help"}
	}
	var err error
	switch name {
	case "solve":
		err = solve(ctx, args, c)
	case "check":
		err = check(ctx, args, c)
	case "convert":
		err = convert(ctx, args, c)
	case "render":
		err = draw(ctx, args, c)
	case "version", "-version", "--version":
		fmt.Fprintf(c.stdout, "tricolor %s %s/%s\n", buildName(), runtime.GOOS, runtime.GOARCH)
	default:
		err = fmt.Errorf("unknown command %q: choose solve, check, convert, render or version, or see \"tricolor help\"", name)
	}
	switch {
	case err == nil:
		return exitDecided
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(c.stdout, helpOf(name))
		return exitDecided
	case errors.Is(err, errUndecided):
		return exitUnknown
	case errors.As(err, new(stopError)):
		c.say("%v", err)
		return exitUnknown
	case errors.As(err, new(badProof)):
		c.say("%v", err)
		return exitBadProof
	case errors.As(err, new(usageError)):
		c.say("%v\nSee \"tricolor help %s\".", err, name)
	default:
		c.say("%v", err)
	}
	return exitBadUse
}

// say writes a message that is not part of the output.
func (c console) say(text string, args ...any) {
	fmt.Fprintf(c.stderr, "tricolor: %s\n", fmt.Sprintf(text, args...))
}
