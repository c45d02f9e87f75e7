// Bench races the tricolor command against CaDiCaL and MiniSat, checks that their
// answers agree, and prints Markdown tables. It reports misses, and fails only on
// a wrong answer.
//
// Usage:
//
//	go run ./solver/cmd/bench [-seed N] [-only FAMILY] [-v] [-keep DIR] [-corpus DIR]
package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

type bench struct {
	dir, binary, corpus, only string
	seed                      uint64
	limit                     time.Duration
	rounds                    int
	verbose, lookahead        bool
}

func main() {
	var b bench
	flag.Uint64Var(&b.seed, "seed", 1, "first seed of the generated graphs")
	flag.StringVar(&b.only, "only", "", "run only the families and tables whose name holds this")
	flag.StringVar(&b.corpus, "corpus", cmp.Or(os.Getenv("TRICOLOR_CORPUS"), "../shared/corpus"), "folder with dimacs/, satlib/ and industrial/")
	flag.DurationVar(&b.limit, "limit", 5*time.Second, "time limit of one run")
	flag.BoolVar(&b.verbose, "v", false, "print every instance")
	flag.IntVar(&b.rounds, "rounds", 5, "most runs of each command")
	flag.BoolVar(&b.lookahead, "lookahead", true, "time the engine lookahead too")
	flag.StringVar(&b.dir, "keep", "", "existing folder in which to leave the instances")
	flag.Parse()
	if err := b.run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run() (err error) {
	for _, peer := range []string{"cadical", "minisat"} {
		if _, err := exec.LookPath(peer); err != nil {
			return fmt.Errorf("%s is missing: apt-get install cadical minisat", peer)
		}
	}
	if b.dir == "" {
		if b.dir, err = os.MkdirTemp("", "tricolor-bench"); err != nil {
			return err
		}
		defer func() { err = cmp.Or(err, os.RemoveAll(b.dir)) }()
	}
	b.binary = filepath.Join(b.dir, "tricolor")
	if out, err := exec.Command("go", "build", "-o", b.binary, "tricolor/solver/cmd/tricolor").CombinedOutput(); err != nil {
		return fmt.Errorf("building tricolor: %w\n%s", err, out)
	}
	fmt.Printf("%s, %d cores, %s, seed %d\n\n", processor(), runtime.NumCPU(), runtime.Version(), b.seed)
	for _, table := range []func() error{b.races, b.batch, b.scaling} {
		if err := table(); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) wants(name string) bool { return strings.Contains(name, b.only) }

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // absent outside Linux
	for line := range strings.Lines(string(info)) {
		if name, value, _ := strings.Cut(line, ":"); strings.HasPrefix(name, "model name") {
			return strings.TrimSpace(value)
		}
	}
	return runtime.GOARCH
}

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "**missed**"
}
