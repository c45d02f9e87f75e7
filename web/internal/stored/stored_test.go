package stored_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"math"
	"os"
	"reflect"
	"strings"
	"testing"

	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/stored"
)

// The files in testdata are what users have stored. Never change them: add new
// ones for a new version.
func fixture(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return bytes.TrimSpace(data)
}

var version1 = stored.Drawing{
	Instance: &problem.Instance{
		Kind: problem.List, Title: "Version 1", Names: []string{"a", "β", "c d"},
		Positions: []problem.Point{{}, {X: 120.5}, {X: 60, Y: -100}}, Edges: [][2]int{{0, 1}, {1, 2}, {0, 2}},
		Lists: [][]string{{"R", "G"}, {"G", "Mon"}, {"R", "G", "B"}},
		Pins:  map[int]string{0: "R"}, EdgePins: map[int]string{2: "B"}, Warnings: []string{"a notice"},
	},
	Engine: problem.Direct, Seed: math.MaxUint64, First: trace.Lemma2, Step: 3,
}

func TestVersion1FilesAndLinksOpen(t *testing.T) {
	if d, err := stored.Decode(fixture(t, "v1.tricolor.json")); err != nil || !reflect.DeepEqual(d, version1) {
		t.Errorf("file: got %+v, %v", d, err)
	}
	if d, err := stored.ParseLink(string(fixture(t, "v1.link"))); err != nil || !reflect.DeepEqual(d, version1) {
		t.Errorf("link: got %+v, %v", d, err)
	}
	for name, want := range map[string]string{"v1-csp.tricolor.json": "not v=R w=G", "v1-sat.tricolor.json": "(a | ¬b)"} {
		if d, err := stored.Decode(fixture(t, name)); err != nil || d.Instance.ConstraintText(0) != want {
			t.Errorf("%s: got %+v, %v", name, d.Instance, err)
		}
	}
}

func TestVersion2FilesAndLinksOpen(t *testing.T) {
	file, err := stored.Decode(fixture(t, "v2.tricolor.json"))
	link, linkErr := stored.ParseLink(string(fixture(t, "v2.link")))
	if err != nil || linkErr != nil || !reflect.DeepEqual(file, link) || file.Instance.PaletteSize() != 14 || file.Instance.Pins[1] != "14" {
		t.Errorf("got %+v, %v and %+v, %v", file.Instance, err, link.Instance, linkErr)
	}
}

func TestVersion1AutosaveOpens(t *testing.T) {
	var values struct{ Shared, Tab map[string]string }
	if err := json.Unmarshal(fixture(t, "v1-autosave.json"), &values); err != nil {
		t.Fatal(err)
	}
	want := stored.Session{Drawing: version1, ID: "k3"}
	newTab := stored.Library{Shared: &shelltest.Storage{Values: values.Shared}, Tab: shelltest.NewStorage()}
	if got, _ := newTab.Resume(); !reflect.DeepEqual(got, want) {
		t.Errorf("new tab: got %+v", got)
	}
	want.Unsaved = true
	reloaded := stored.Library{Shared: shelltest.NewStorage(), Tab: &shelltest.Storage{Values: values.Tab}}
	if got, _ := reloaded.Resume(); !reflect.DeepEqual(got, want) {
		t.Errorf("reloaded tab: got %+v", got)
	}
}

func pack(text string) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return "1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func TestBadLinksSayWhy(t *testing.T) {
	for _, c := range []struct{ link, want string }{
		{"", "damaged"},
		{"1.!!!", "damaged"},
		{"3.abc", "newer Tricolor"},
		{pack(`{"tricolor":7,"instance":[]}`), "newer Tricolor"},
		{"1." + strings.Repeat("A", stored.MaxLink), "too large"},
		{pack(strings.Repeat(" ", 5<<20)), "too large"},
		{pack(`{"tricolor":1}`), "no instance"},
		{pack(`{"tricolor":1,"instance":{"kind":"vertex","names":["a"],"edges":[[0,5]]}}`), "index 5"},
		{pack(`{"tricolor":1,"instance":{"kind":"vertex"},"engine":"magic"}`), "unknown engine"},
		{pack(`{"tricolor":1,"instance":{"kind":"vertex"},"step":-1}`), "negative"},
	} {
		if _, err := stored.ParseLink(c.link); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.30s: got %v, want %q", c.link, err, c.want)
		}
	}
	if _, err := (stored.Drawing{Instance: graph.Random(20_000, 4, 1)}).Link(); err == nil {
		t.Error("an oversized link was made")
	}
}

func TestDamageNeverGivesAnotherDrawing(t *testing.T) {
	link := string(fixture(t, "v1.link"))
	for i := range len(link) {
		if _, err := stored.ParseLink(link[:i]); err == nil {
			t.Errorf("a link cut to %d characters was read", i)
		}
		if d, err := stored.ParseLink(link[:i] + "x" + link[i+1:]); err == nil && !reflect.DeepEqual(d, version1) {
			t.Errorf("a change at %d gave another drawing", i)
		}
	}
}

func TestVersion1BackupRestores(t *testing.T) {
	data := fixture(t, "v1-backup.json")
	backup, err := stored.DecodeBackup(data)
	if err != nil || !stored.IsBackup(data) || stored.IsDrawing(data) {
		t.Fatalf("the backup was not recognized: %v", err)
	}
	library := newTab(shelltest.NewStorage())
	for _, want := range []stored.Restored{{Drawings: 1, Records: 1}, {Present: 2}} {
		if got := library.Restore(backup); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	session, _ := library.Resume()
	record, _, _ := stored.NewShelf(library, "sample", 1, union).Get("lesson 1")
	if session.Drawing.Draft != "a -- b\nb --" || session.Drawing.Instance.Title != "A path" || !reflect.DeepEqual(record, []int{1, 2}) {
		t.Errorf("got %+v and %v", session, record)
	}
	if !reflect.DeepEqual(library.Backup(), backup) {
		t.Errorf("another backup has %v", library.Backup())
	}
}

func TestABadBackupHarmsNothing(t *testing.T) {
	for text, want := range map[string]string{
		`{"tricolor-backup":2,"values":[]}`: "newer Tricolor", `{"tricolor-backup":1,"values":{"a`: "cut short", `{"tricolor-backup":1}`: "no values",
	} {
		if _, err := stored.DecodeBackup([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
	text := strings.NewReplacer(`[[0,1]]`, `[[0,9]]`, `"tricolor.theme"`, `"another.site"`).Replace(string(fixture(t, "v1-backup.json")))
	backup, _ := stored.DecodeBackup([]byte(text))
	shared := shelltest.NewStorage()
	if got := newTab(shared).Restore(backup); got != (stored.Restored{Records: 1, Damaged: 1}) || len(shared.Values) != 1 {
		t.Errorf("got %+v, and the keys %q", got, shared.Keys())
	}
	if got := newTab(&shelltest.Storage{Full: true}).Restore(backup); got.Refused != 1 {
		t.Errorf("full storage: got %+v", got)
	}
}
