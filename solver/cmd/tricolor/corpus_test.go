package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

// TestCorpus runs the built command on public files that are kept outside the
// repository. TRICOLOR_CORPUS names their folder, absolute or from the root of the
// repository. Its expected.tsv has the columns file, problem, vertices, edges and
// answer, which is solved, unsolvable, refused, or "12/100" for 12 solved of 100.
func TestCorpus(t *testing.T) {
	dir := os.Getenv("TRICOLOR_CORPUS")
	if dir == "" {
		t.Skip("set TRICOLOR_CORPUS to the folder with expected.tsv")
	}
	if !filepath.IsAbs(dir) {
		dir = filepath.FromSlash("../../../") + dir
	}
	table, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	binary := filepath.Join(t.TempDir(), "tricolor.exe")
	if output, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	if len(rows) == 0 {
		t.Fatal("expected.tsv has no rows")
	}
	// The table may lack a row for this file of intension constraints.
	const haystacks = "csp/Haystacks-04.xml"
	if _, err := os.Stat(filepath.Join(dir, haystacks)); err == nil && !bytes.Contains(table, []byte(haystacks)) {
		rows = append(rows, haystacks+" csp - - unsolvable")
	}
	for _, line := range rows {
		row := strings.Fields(line)
		if len(row) != 5 {
			t.Fatalf("malformed row %q", line)
		}
		t.Run(row[0]+":"+row[1], func(t *testing.T) {
			checkCorpusRow(t, binary, filepath.Join(dir, row[0]), problem.Kind(row[1]), row[2]+" "+row[3], row[4])
		})
	}
}

func checkCorpusRow(t *testing.T, binary, file string, kind problem.Kind, counts, want string) {
	const limit = 30 * time.Second
	var stderr bytes.Buffer
	command := exec.Command(binary, "solve", "--json", "--drop-loops", "--problem", string(kind), "--timeout", limit.String(), file)
	command.Stderr = &stderr
	output, err := command.Output()
	if want == "refused" {
		if command.ProcessState.ExitCode() != exitBadUse || !strings.Contains(stderr.String(), "not supported in XCSP3: <") {
			t.Fatalf("want a refusal that names the construct; got %v: %s", err, &stderr)
		}
		return
	}
	if err != nil {
		t.Fatalf("%v: %.300s%s", err, output, &stderr)
	}
	reports, solved := parseReports(t, string(output)), 0
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	reader, err := format.NewReader(bytes.NewReader(content), format.Options{}) // with no name to go by
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range reports {
		in, err := reader.Next()
		if err == nil {
			in, err = in.As(kind)
		}
		if err == nil && r.Status == string(problem.Solved) {
			solved++
			err = checkSolution(in.WithoutLoops(), r.Solution)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	got := fmt.Sprintf("%d/%d", solved, len(reports))
	if len(reports) == 1 {
		got = reports[0].Status
	}
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := fmt.Sprint(reports[0].Vertices, reports[0].Edges); counts != "- -" && got != counts {
		t.Errorf("got %s vertices and edges, want %s", got, counts)
	}
}

// checkSolution checks a solution as it was printed.
func checkSolution(in *problem.Instance, solution json.RawMessage) error {
	var values []string
	if in.Kind == problem.Edge {
		var edges [][3]string
		if err := json.Unmarshal(solution, &edges); err != nil || len(edges) != len(in.Edges) {
			return fmt.Errorf("%s does not color %d edges", solution, len(in.Edges))
		}
		for i, e := range in.Edges {
			if !slices.Equal(edges[i][:2], []string{in.Names[e[0]], in.Names[e[1]]}) {
				return fmt.Errorf("edge %d is printed as %q", i+1, edges[i])
			}
			values = append(values, edges[i][2])
		}
		return in.Check(values)
	}
	var byName map[string]any
	if err := json.Unmarshal(solution, &byName); err != nil {
		return err
	}
	for _, name := range in.Names {
		switch value := byName[name].(type) {
		case string:
			values = append(values, value)
		case bool:
			values = append(values, strings.ToUpper(strconv.FormatBool(value)[:1]))
		}
	}
	return in.Check(values)
}
