// Command site builds the static site and the packages of a release, and serves
// the site for development. Run it from the top of the repository.
//
//	site [-version V] build DIR
//	site [-version V] [-targets 'OS/ARCH ...'] package DIR
//	site [-port N] [-path /sub/path/] serve DIR
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func run() error {
	version := flag.String("version", "dev", "name of the build")
	targets := flag.String("targets", "", "systems to package the command for; if empty, "+allTargets)
	port := flag.Int("port", 8080, "port to serve on; a free one is taken if it is busy or 0")
	path := flag.String("path", "/", "URL path to serve under")
	flag.Parse()
	action, dir := flag.Arg(0), flag.Arg(1)
	switch {
	case flag.NArg() != 2 || action != "build" && action != "package" && action != "serve":
		return errors.New("usage: site [flags] build|package|serve DIR; -h lists the flags")
	case action == "serve":
		return serve(dir, *port, *path)
	}
	site, err := build(*version)
	if err != nil {
		return err
	}
	if action == "build" {
		return site.write(dir, "*/worker.wasm")
	}
	packages, err := site.packages(*version, cmp.Or(*targets, allTargets))
	if err != nil {
		return err
	}
	return packages.write(dir, checksums)
}
