package main

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func sample() files {
	return files{
		page:                      []byte(`<script src="web/js/boot.js"></script><img src="assets/icons/icon.svg">`),
		manifest:                  []byte(`{"src": "assets/icons/icon.svg"}`),
		"web/js/boot.js":          []byte("boot"),
		"web/js/" + serviceWorker: []byte("keep"),
		"web/js/" + recovery:      []byte("recover"),
		"web/worker.wasm":         []byte("solve"),
		"assets/icons/icon.svg":   []byte("icon"),
	}
}

func TestAnyChangeMakesAnotherRelease(t *testing.T) {
	seen := map[string]bool{sample().release(): true}
	for name := range sample() {
		site := sample()
		site[name] = append(site[name], ' ')
		seen[site.release()] = true
	}
	if seen[sample().release()] = true; len(seen) != len(sample())+1 {
		t.Errorf("got the releases %v", seen)
	}
}

func TestSealMovesWhatThePageLoads(t *testing.T) {
	site := sample()
	release := site.release()
	if err := site.seal(); err != nil {
		t.Fatal(err)
	}
	want := []string{page, manifest, recovery, serviceWorker, release + "/icons/icon.svg", release + "/js/boot.js", release + "/worker.wasm"}
	if got := slices.Sorted(maps.Keys(site)); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for name, part := range map[string]string{page: want[5], manifest: want[4], serviceWorker: want[6] + `": "sha256-`} {
		if !bytes.Contains(site[name], []byte(`"`+part)) {
			t.Errorf("%s lacks %s: %s", name, part, site[name])
		}
	}
}

func TestWriteReplacesOnlyABuild(t *testing.T) {
	dir := t.TempDir()
	stray := filepath.Join(dir, "thesis.tex")
	if err := os.WriteFile(stray, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	if err := sample().write(dir, "*/worker.wasm"); err == nil {
		t.Fatal("a folder of other files was replaced")
	}
	if err := os.Remove(stray); err != nil {
		t.Fatal(err)
	}
	for range 2 {
		if err := sample().write(dir, "*/worker.wasm"); err != nil {
			t.Fatal(err)
		}
	}
}

func TestUniqueIDs(t *testing.T) {
	if uniqueIDs([]byte(`<a id="x" data-id="y"><b id="y">`)) != nil || uniqueIDs([]byte("<a id=\"x\"><b\nid=\"x\">")) == nil {
		t.Error("IDs are misjudged")
	}
}

func TestJoinSegments(t *testing.T) {
	const header, other = "\x00asm\x01\x00\x00\x00", "\x01\x01\x00"
	module := header + other + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + other
	want := header + other + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c" + other
	if got, err := joinSegments([]byte(module)); err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for _, bad := range []string{"\x00asm", module[:20], strings.Replace(module, "\x00\x41\x05", "\x01\x41\x05", 1)} {
		if _, err := joinSegments([]byte(bad)); err == nil {
			t.Errorf("%q was taken", bad)
		}
	}
}

func TestNoticesListWhatIsLinked(t *testing.T) {
	t.Chdir("../../..")
	site := files{}
	if err := site.addNotices(); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]bool{
		"The Go Authors": true, "hajimehoshi/ebiten": true, "golang.org/x/text": true, "Inter Project Authors": true,
		"rapid": false, "purego": false,
	} {
		if bytes.Contains(site[notices], []byte(text)) != want {
			t.Errorf("%s: listed should be %v", text, want)
		}
	}
	if _, err := noticeText([]work{{"unlicensed", []string{t.TempDir()}}}); err == nil {
		t.Error("a work with no license was let through")
	}
}

func TestOnlyWholeLinesOfCommentGo(t *testing.T) {
	const kept = "  /** @type {A} */ (a).b = '// c'; // d\ne(); /* f */\n"
	if got := withoutComments([]byte("// g\n  /**\n   * h */\n" + kept + "/* i */\n")); string(got) != kept {
		t.Errorf("got %q", got)
	}
}
