package shelltest

import (
	"flag"
	"testing"
)

// RunSeeded is the TestMain of a package with property tests, and fixes their seed.
// The flag -rapid.seed=0 asks for a new one.
func RunSeeded(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}
