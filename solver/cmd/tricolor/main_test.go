package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

const (
	petersen = "I?h]@eOWG\n"
	k4       = "C~\n"
)

type outcome struct {
	code           int
	stdout, stderr string
}

func call(stdin io.Reader, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	code := run(context.Background(), args, console{stdin: stdin, stdout: &stdout, stderr: &stderr})
	return outcome{code, stdout.String(), stderr.String()}
}

// report is the part of a line of --json that the tests read.
type report struct {
	Problem, Status string
	Vertices, Edges int
	Solution        json.RawMessage
}

func parseReports(t *testing.T, output string) (all []report) {
	t.Helper()
	for line := range strings.Lines(output) {
		var r report
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatalf("%v in %q", err, line)
		}
		all = append(all, r)
	}
	return all
}

// pigeonholes is a formula that takes the solver far longer than any test waits.
func pigeonholes() string {
	const holes = 16
	var text strings.Builder
	for p := range holes + 1 {
		text.WriteString("(false")
		for h := range holes {
			fmt.Fprintf(&text, " | p%d_%d", p, h)
		}
		text.WriteString(")\n")
		for h := range holes {
			for q := range p {
				fmt.Fprintf(&text, "(!p%d_%d | !p%d_%d)\n", p, h, q, h)
			}
		}
	}
	return text.String()
}

// mycielski is a graph without triangles that needs k colors. From 8 on, no test waits for a proof of that.
func mycielski(k int) string {
	n, edges := 2, [][2]int{{0, 1}}
	for range k - 2 {
		for _, e := range edges {
			edges = append(edges, [2]int{e[0], n + e[1]}, [2]int{n + e[0], e[1]})
		}
		for v := range n {
			edges = append(edges, [2]int{n + v, 2 * n})
		}
		n = 2*n + 1
	}
	var text strings.Builder
	_ = format.Write(&text, &problem.Instance{Kind: problem.Vertex, Names: problem.Palette(n), Edges: edges}, nil, "graph6")
	return text.String()
}

func TestCommands(t *testing.T) {
	for _, c := range []struct {
		args, stdin    string
		code           int
		stdout, stderr string // parts of them; "" for none at all
	}{
		{"solve -", petersen, 0, "stdin: 3-colorable (10 vertices, 15 edges;", ""},
		{"solve - --problem edge", petersen, 0, "not 3-edge-colorable", ""},
		{"solve --engine=paper - -json --seed 7", k4, 0, `"engine":"paper","status":"unsolvable"`, ""},
		{"solve -", petersen + k4, 0, "2 instances: 1 solved, 1 unsolvable, 0 unknown", ""},
		{"solve -", "(a) & (!b)", 0, "  true: a\n  false: b\n", ""},
		{"solve -", "p edge 0 0", 0, "3-colorable (0 vertices", ""},
		{"solve -", "p edge 3 2\ne 0 1\ne 1 2", 0, "3-colorable", "stdin: note: vertex 0 appears"},
		{"solve --json -", "p edge 3 2\ne 0 1\ne 1 2", 0, `"warnings":["vertex 0 appears`, ""},
		{"solve -", "a -- a", 0, "not 3-colorable", ""},
		{"solve --drop-loops -", "a -- a", 0, ": 3-colorable", "loop"},
		{"solve --multi --problem edge -", "a -- b -- a -- b -- a", 0, "not 3-edge-colorable", ""},
		{"solve --format matrix -", "1 2\n2 3", 0, "2 vertices", "weights"},
		{"solve -", `"\x1b[2J" -- b`, 0, `"\x1b[2J"`, ""},
		{"solve --timeout 30ms --json -", pigeonholes(), 3, `"status":"unknown"`, ""},
		{"solve --colors 4 -", k4, 0, "stdin: 4-colorable", ""},
		{"solve --colors 2 --json -", petersen, 0, `"status":"unsolvable"`, ""},
		{"solve --colors 4 --problem edge --json -", petersen, 0, `"colors":4,"solution":[[`, ""},
		{"solve --colors 4 --problem csp -", k4, 0, "solvable (4 variables, 24 constraints", ""},
		{"solve -", "colors = 2\na -- b -- c -- a", 0, "not 2-colorable", ""},
		{"solve --colors 3 -", "colors = 2\na -- b -- c -- a", 0, ": 3-colorable", ""},
		{"solve --colors 5 -", "a -- b\na = P\nb = Y", 0, "  Y: b\n  P: a\n", ""},
		{"solve --colors 2 -", "a -- b\na = B", 0, ": 2-colorable", "pins to colors past the first 2"},
		{"solve --colors min -", k4, 0, "stdin: chromatic number 4 (", ""},
		{"solve --colors min -", k4, 0, "0, 1, 2 and 3 are all neighbors of each other\n  at most 4: this coloring", ""},
		{"solve --colors min --problem edge -", petersen, 0, "chromatic index 4", ""},
		{"solve --colors min --json -", petersen, 0, `"colors":3,"lower":3,"upper":3,"evidence":`, ""},
		{"solve --colors min --timeout 200ms -", mycielski(8), 3, "chromatic number from ", ""},
		{"solve --colors min -", "a -- a", 0, "not colorable: vertex a has a loop", ""},
		{"solve --colors min -", "a -- b\na: R", 2, "", "lists of colors"},
		{"solve --colors min --problem csp -", k4, 2, "", "about a graph"},
		{"solve --colors 4 -", "(a | b)", 2, "", "does not apply"},
		{"solve --colors 0 -", k4, 2, "", "from 1 to 100000, or min"},
		{"solve -", "1.3...1..1...3.1", 0, "  1 2 | 3 4\n  3 4 | 1 2\n  ----+----\n  2 1 | 4 3\n  4 3 | 2 1\n", ""},
		{"solve --format sudoku -", "11..............", 0, "not solvable", ""},
		{"solve -", "var a, b, c: 1..3\na < b < c", 0, "  1: a\n  2: b\n  3: c\n", ""},
		{"solve --json -", k4 + "D?\n" + k4, 2, `"unsolvable"`, "stdin: line 2, column 3: the graph6 line is cut short"},
		{"solve -", "", 2, "", "stdin: the file is empty"},
		{"solve --problem sat -", k4, 2, "", "does not apply"},
		{"solve no-such-file", "", 2, "", "tricolor: no-such-file: "},
		{"solve -- --json", "", 2, "", "tricolor: --json: "},
		{"solve", "", 2, "", "name a file"},
		{"solve a b", "", 2, "", `unexpected argument "b"`},
		{"solve --jason -", "", 2, "", "unknown flag --jason"},
		{"solve --engine fast -", "", 2, "", "auto, lookahead, learn, paper"},
		{"solve --timeout soon -", "", 2, "", "such as 10s"},
		{"solve --format nope -", k4, 2, "", "graphml"},
		{"solve --help", "", 0, "--drop-loops", ""},
		{"help convert", "", 0, "Formats to write", ""},
		{"--help", "", 0, "tricolor render", ""},
		{"", "", 2, "", "Usage"},
		{"color", "", 2, "", "unknown command"},
		{"convert --to dimacs -", k4, 0, "p edge 4 6\n", ""},
		{"convert --to g6 -", petersen + k4, 0, petersen + k4, ""},
		{"convert --to g6 --drop-loops -", "a -- b -- b", 0, "A_\n", "holds no names"},
		{"convert --to csv --solve -", petersen, 0, "source,target,source_color,target_color\n", ""},
		{"convert --to csv --solve -", k4, 0, "source,target\n", "not 3-colorable"},
		{"convert --to col -", petersen + k4, 2, "", "--index"},
		{"convert --to col --index 2 -", petersen + k4, 0, "p edge 4 6", ""},
		{"convert --to col --index 3 -", petersen + k4, 2, "", "the last is 2"},
		{"convert --to cnf --colors 5 -", k4, 0, "p cnf 20 34\n", ""},
		{"convert --to text --colors min -", k4, 0, "colors = 4\n", "chromatic number 4"},
		{"convert --to text --as-graph -", "(a | b)", 0, "true -- false", ""},
		{"convert --to text --as-graph --solve -", "(a) & (!a)", 0, "true -- false", "not 3-colorable"},
		{"convert --to text --as-graph -", k4, 2, "", "only a formula"},
		{"render --colors 4 -", k4, 0, "<svg", ""},
		{"convert -", k4, 2, "", "--to"},
		{"convert --to gml -", k4, 2, "", "cannot write"},
		{"render -", `"<img src=x>" -- b`, 0, "&lt;img src=x&gt;", ""},
		{"render --to bmp -", k4, 2, "", "svg, png or tikz"},
		{"render --to png --scale 1000 -", k4, 2, "", "--scale"},
	} {
		got := call(strings.NewReader(c.stdin), strings.Fields(c.args)...)
		has := func(text, part string) bool { return strings.Contains(text, part) && (part != "" || text == "") }
		if got.code != c.code || !has(got.stdout, c.stdout) || !has(got.stderr, c.stderr) {
			t.Errorf("%s: got %d\n%.300s\n%.300s\nwant %d, %q, %q", c.args, got.code, got.stdout, got.stderr, c.code, c.stdout, c.stderr)
		}
	}
}

func TestConvertReplacesAFileOnlyWhenItSucceeds(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "graph.g6.gz")
	if got := call(strings.NewReader(petersen), "convert", "-", path); got.code != 0 {
		t.Fatal(got)
	}
	if got := call(strings.NewReader(k4+"D?"), "convert", "-", "-o", path); got.code != 2 {
		t.Fatal(got)
	}
	if got := call(nil, "convert", path, path, "--to", "dimacs"); got.code != 0 {
		t.Fatal(got)
	}
	if got := call(nil, "convert", path, "--to", "graph6"); got.stdout != petersen {
		t.Errorf("got %+v", got)
	}
	if entries, err := os.ReadDir(dir); err != nil || len(entries) != 1 {
		t.Errorf("the folder has %v, %v", entries, err)
	}
}

func TestRenderShowsTheColoring(t *testing.T) {
	shades := func(args ...string) (n int) {
		got := call(strings.NewReader(petersen), append(args, "--to", "png", "--width", "300", "--height", "200", "-")...)
		picture, err := png.Decode(strings.NewReader(got.stdout))
		if err != nil || picture.Bounds().Dx() != 300 || picture.Bounds().Dy() != 200 {
			t.Fatal(err, got.stderr)
		}
		found := map[string]bool{}
		for i := range 300 * 200 {
			r, g, b, _ := picture.At(i%300, i/300).RGBA()
			found[fmt.Sprintf("%02x%02x%02x", r>>8, g>>8, b>>8)] = true
		}
		for _, shade := range []string{"d55e00", "009e73", "0072b2"} {
			if found[shade] {
				n++
			}
		}
		return n
	}
	if solved, plain := shades("render"), shades("render", "--solve=false"); solved != 3 || plain != 0 {
		t.Errorf("the picture has %d of the three colors when solved, and %d when not", solved, plain)
	}
}

func TestVersion(t *testing.T) {
	version = "1.2.3"
	defer func() { version = "" }()
	var out strings.Builder
	if code := run(t.Context(), []string{"version"}, console{stdout: &out}); code != exitDecided || !strings.HasPrefix(out.String(), "tricolor 1.2.3 ") {
		t.Errorf("status %d, output %q", code, &out)
	}
}
