// Command site builds the static site, and serves it for development. Run it
// from the top of the repository.
//
//	site build DIR
//	site [-port N] [-path /sub/path/] serve DIR
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
)

func main() {
	port := flag.Int("port", 8080, "port to serve on; a free one is taken if it is busy or 0")
	path := flag.String("path", "/", "URL path to serve under")
	flag.Parse()
	err := errors.New("usage: site build DIR, or site [-port N] [-path /sub/path/] serve DIR")
	switch {
	case flag.NArg() != 2:
	case flag.Arg(0) == "build":
		err = build(flag.Arg(1))
	case flag.Arg(0) == "serve":
		err = serve(flag.Arg(1), *port, *path)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}
