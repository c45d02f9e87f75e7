// Command api checks that the module still has all of its released API.
//
//	go run ./.ci/api          names each line of released.txt that no longer holds
//	go run ./.ci/api -write   adds today's API to released.txt, for a release
package main

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
)

const listing = ".ci/api/released.txt"

func main() {
	write := flag.Bool("write", false, "add today's API to "+listing)
	flag.Parse()
	if err := run(*write); err != nil {
		fmt.Fprintln(os.Stderr, "api:", err)
		os.Exit(1)
	}
}

func run(write bool) error {
	text, err := os.ReadFile(listing)
	if err != nil {
		return err
	}
	released := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	packages, err := publicPackages()
	if err != nil {
		return err
	}
	today := describe(packages, released)
	broken := slices.DeleteFunc(released, func(line string) bool { return slices.Contains(today, line) })
	if len(broken) > 0 {
		return fmt.Errorf("this released API is gone or has changed:\n\t%s", strings.Join(broken, "\n\t"))
	}
	if write {
		return os.WriteFile(listing, []byte(strings.Join(today, "\n")+"\n"), 0o644)
	}
	return nil
}
