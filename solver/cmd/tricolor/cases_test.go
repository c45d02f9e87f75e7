package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The cases are inputs as people write them, written and labeled by a model. In
// expected.tsv, the answer is "vertices/edges/status" for each graph, a bare status,
// or "error". The last column allows an error or a notice in its place.
const casesFolder = "../../format/testdata/cases"

func TestCases(t *testing.T) {
	table, err := os.ReadFile(filepath.Join(casesFolder, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Split(line, "\t")
		name, flags, want, allowed := fields[0], strings.Fields(strings.TrimSuffix(fields[1], "-")), fields[2], fields[3]
		var out, messages strings.Builder
		code := run(t.Context(), append([]string{"solve", "--json", filepath.Join(casesFolder, name)}, flags...), console{stdout: &out, stderr: &messages})
		var answers []string
		noticed := false
		for answer := range strings.Lines(out.String()) {
			var a struct {
				Status          string
				Vertices, Edges *int
				Warnings        []string
			}
			if err := json.Unmarshal([]byte(answer), &a); err != nil {
				t.Fatal(err)
			}
			if noticed = noticed || len(a.Warnings) > 0; a.Vertices != nil {
				a.Status = fmt.Sprintf("%d/%d/%s", *a.Vertices, *a.Edges, a.Status)
			}
			answers = append(answers, a.Status)
		}
		got := strings.Join(answers, " ")
		if code == exitBadUse {
			got = "error"
		}
		if got != want && got != allowed && (allowed != "notice" || !noticed) {
			t.Errorf("%s: got %s, want %s\n%s%s", name, got, want, &out, &messages)
		} else if got != want || got == "error" {
			t.Logf("%s: %s%s", name, &messages, &out)
		}
	}
}
