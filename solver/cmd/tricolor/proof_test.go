package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAStoppedCheckIsNoVerdict(t *testing.T) {
	graph := filepath.Join(t.TempDir(), "petersen.g6")
	if err := os.WriteFile(graph, []byte(petersen), 0o600); err != nil {
		t.Fatal(err)
	}
	long := strings.NewReader(strings.Repeat("1 2 3 0\n", 10_000))
	if got := call(long, "check", "--timeout", "1ns", graph, "-"); got.code != 3 || got.stdout != "" || !strings.Contains(got.stderr, "timed out") {
		t.Errorf("got %+v", got)
	}
}

func TestProofsAreWrittenAndChecked(t *testing.T) {
	dir := t.TempDir()
	proof, formula, wrong := filepath.Join(dir, "p.drat.gz"), filepath.Join(dir, "f.cnf"), filepath.Join(dir, "wrong.drat")
	if err := os.WriteFile(wrong, []byte("0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args, stdin    string
		code           int
		stdout, stderr string
	}{
		{"solve --problem edge --proof " + proof + " --proof-cnf " + formula + " -", petersen, 0, "not 3-edge-colorable", ""},
		{"check --problem edge - " + proof, petersen, 0, "not 3-edge-colorable, as", ""},
		{"solve " + formula, "", 0, "not satisfiable", ""},
		{"check - " + proof, petersen, 1, "", "not valid"},
		{"check --problem edge - " + wrong, petersen, 1, "", "line 1"},
		{"check - " + filepath.Join(dir, "missing"), petersen, 2, "", "missing"},
		{"solve --colors 2 --proof " + proof + " -", petersen, 0, "not 2-colorable", ""},
		{"check --colors 2 - " + proof, petersen, 0, "not 2-colorable, as", ""},
		{"check - " + proof, petersen, 1, "", "not valid"},
		{"check --colors min - " + proof, petersen, 2, "", "one number of colors"},
		{"solve --colors min --proof " + proof + " -", petersen, 2, "", "one number of colors"},
		{"check -", petersen, 2, "", "and then its proof"},
		{"solve --proof " + filepath.Join(dir, "none") + " -", petersen, 0, "3-colorable", "no proof was written"},
		{"solve --proof " + filepath.Join(dir, "none") + " -", k4 + k4, 2, "", "holds several"},
		{"solve --engine paper --proof " + filepath.Join(dir, "none") + " -", k4, 2, "", "only the engine learn"},
	} {
		got := call(strings.NewReader(c.stdin), strings.Fields(c.args)...)
		if got.code != c.code || !strings.Contains(got.stdout, c.stdout) || !strings.Contains(got.stderr, c.stderr) {
			t.Errorf("%s: got %+v", c.args, got)
		}
	}
	if files, _ := os.ReadDir(dir); len(files) != 3 {
		t.Errorf("files were left behind: %v", files)
	}
}
