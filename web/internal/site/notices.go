package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// work is something by others that a build contains.
type work struct {
	name string
	// dirs are where its license may be, best first.
	dirs []string
}

// addNotices collects the licenses of what the programs link, and of the font.
func (site files) addNotices() error {
	works, err := linkedWorks(wasm, slices.Sorted(maps.Keys(programs))...)
	if err != nil {
		return err
	}
	site[notices], err = noticeText(works)
	return err
}

// linkedWorks lists what programs contain, and the font, with which all of them draw.
func linkedWorks(t target, packages ...string) ([]work, error) {
	const format = `{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}	{{.Dir}}{{end}}{{end}}`
	list, err := t.run(append([]string{"list", "-deps", "-f", format}, packages...)...)
	if err != nil {
		return nil, err
	}
	env, err := t.run("env", "GOVERSION", "GOROOT")
	if err != nil {
		return nil, err
	}
	// Some packagings of Go leave out its license file. The golang.org/x modules have the same one.
	twin, err := t.run("list", "-m", "-f", "{{.Dir}}", "golang.org/x/text")
	if err != nil {
		return nil, err
	}
	version, goroot, _ := strings.Cut(env, "\n")
	works := []work{{"The Go runtime and standard library, " + version, []string{goroot, twin}}}
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n"))) {
		if name, dir, ok := strings.Cut(line, "\t"); ok {
			works = append(works, work{name, []string{dir}})
		}
	}
	return append(works, work{"Inter, the typeface of the drawings, cut down and renamed", []string{"assets/fonts"}}), nil
}

func noticeText(works []work) ([]byte, error) {
	// The byte-order mark tells browsers the encoding where the server does not.
	text := bytes.NewBufferString("\ufeffThis build of Tricolor contains the following works by others.\n\n")
	for _, w := range works {
		fmt.Fprintf(text, "  %s\n", w.name)
	}
	for _, w := range works {
		paths := w.licenseFiles()
		if len(paths) == 0 {
			return nil, fmt.Errorf("found no license file for %s in %s", w.name, w.dirs[0])
		}
		for _, path := range paths {
			license, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(text, "\n%[1]s\n%[2]s: %[3]s\n%[1]s\n\n%[4]s", strings.Repeat("=", 78), w.name, filepath.Base(path), license)
		}
	}
	return text.Bytes(), nil
}

func (w work) licenseFiles() (paths []string) {
	isLicense := regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents|ofl)(\.md|\.txt)?$`)
	for _, dir := range w.dirs {
		entries, _ := os.ReadDir(dir) // the caller reports that nothing was found
		for _, entry := range entries {
			if isLicense.MatchString(entry.Name()) {
				paths = append(paths, filepath.Join(dir, entry.Name()))
			}
		}
		if len(paths) > 0 {
			break
		}
	}
	return paths
}
