package main

import (
	"strings"
	"testing"
	"testing/iotest"
)

func TestOnlyPassesLinesThrough(t *testing.T) {
	const sparseTriangle = ":BcN\n"
	mixed := ">>graph6<<" + k4 + "\n" + petersen + sparseTriangle + "C~\r\nBw"
	for _, c := range []struct {
		args, stdin    string
		code           int
		stdout, stderr string
	}{
		{"--only solved", mixed, 0, petersen + sparseTriangle + "Bw\n", ""},
		{"--only unsolvable", mixed, 0, k4 + k4, ""},
		{"--only unsolvable --problem edge", mixed, 0, petersen, ""},
		{"--only solved", strings.Repeat(k4+petersen+sparseTriangle, 3000), 0, strings.Repeat(petersen+sparseTriangle, 3000), ""},
		{"--only solved", strings.Repeat(k4, 20000) + petersen + "C\n" + petersen, 2, petersen, "line 20002"},
		{"--only solved", "a -- b\n", 2, "", "reads graph6 and sparse6"},
		{"--only solved", sparseTriangle + ";f\n", 2, sparseTriangle, "incremental"},
		{"--only solved --colors 4", k4 + "D~{\n", 0, k4, ""},
		{"--only unsolvable --colors 2", petersen + "A_\n", 0, petersen, ""},
		{"--only solved --colors 7 --timeout 200ms", k4 + mycielski(8), 3, k4, "line 2: unknown"},
		{"--only solved --timeout 1ns", k4, 3, "", "timed out"},
		{"--only solved --colors min", k4, 2, "", "one number of colors"},
		{"--only solved --json", k4, 2, "", "does not go with"},
	} {
		args := append([]string{"solve", "-"}, strings.Fields(c.args)...)
		got := call(iotest.HalfReader(strings.NewReader(c.stdin)), args...)
		if got.code != c.code || got.stdout != c.stdout || !strings.Contains(got.stderr, c.stderr) {
			t.Errorf("%s on %.40q: status %d, output %.80q, messages %q", c.args, c.stdin, got.code, got.stdout, got.stderr)
		}
	}
}
