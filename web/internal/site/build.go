package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// files maps each path of the site to its content.
type files map[string][]byte

// The files whose addresses stay the same from one release to the next.
const (
	page          = "index.html"
	manifest      = "manifest.webmanifest"
	notices       = "licenses.txt"
	serviceWorker = "service-worker.js"
)

// build writes the site to dir, in place of an earlier build.
func build(dir string) error {
	site := files{}
	steps := []func() error{site.addPrograms, site.addScripts, site.addStyles, site.addPage, site.addNotices, site.seal}
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return site.write(dir)
}

func (site files) addScripts() error {
	goroot, err := goCommand("env", "GOROOT")
	if err != nil {
		return err
	}
	return errors.Join(
		site.add("web/js/wasm_exec.js", filepath.Join(goroot, "lib", "wasm", "wasm_exec.js")),
		site.addAll("web/js/*.js"), site.addAll("assets/icons/icon*"), site.add(manifest, "web/"+manifest),
	)
}

func (site files) addStyles() (err error) {
	site["web/page.css"], err = concatenate("web/css/*.css")
	return err
}

// addPage fills in index.html: the parts that it includes, and the size of the
// download, which no header gives once a server compresses it.
func (site files) addPage() error {
	text, err := expand(page)
	err = errors.Join(err, uniqueIDs(text))
	size := len(site["web/app.wasm"]) + len(site["web/worker.wasm"])
	site[page] = bytes.Replace(text, []byte("{{download-size}}"), []byte(strconv.Itoa(size)), 1)
	return err
}

// uniqueIDs checks that no two parts of the page use one ID.
func uniqueIDs(html []byte) error {
	seen := map[string]bool{}
	for _, id := range regexp.MustCompile(`\sid="[^"]*"`).FindAllString(string(html), -1) {
		if id = strings.TrimSpace(id); seen[id] {
			return fmt.Errorf("two elements of the page have %s", id)
		}
		seen[id] = true
	}
	return nil
}

// expand joins the files that match a pattern, with each <!-- include PATTERN -->
// in them expanded in turn.
func expand(pattern string) ([]byte, error) {
	text, err := concatenate(pattern)
	include := regexp.MustCompile(`<!-- include (\S+) -->`)
	return include.ReplaceAllFunc(text, func(comment []byte) []byte {
		part, partErr := expand(string(include.FindSubmatch(comment)[1]))
		err = errors.Join(err, partErr)
		return part
	}), err
}

func concatenate(pattern string) ([]byte, error) {
	paths, err := filepath.Glob(pattern)
	if len(paths) == 0 && !strings.Contains(pattern, "*") {
		return nil, fmt.Errorf("%s: %w", pattern, fs.ErrNotExist)
	}
	var all []byte
	for _, path := range paths {
		data, readErr := os.ReadFile(path)
		all, err = append(all, data...), errors.Join(err, readErr)
	}
	return all, err
}

func (site files) add(name, source string) (err error) {
	site[name], err = os.ReadFile(source)
	return err
}

func (site files) addAll(pattern string) error {
	paths, err := filepath.Glob(pattern)
	for _, path := range paths {
		err = errors.Join(err, site.add(filepath.ToSlash(path), path))
	}
	return err
}

func (site files) write(dir string) error {
	entries, _ := os.ReadDir(dir) // a missing folder is an empty one
	built, _ := fs.Glob(os.DirFS(dir), "*/worker.wasm")
	if len(entries) > 0 && len(built) == 0 {
		return fmt.Errorf("%s is neither empty nor an earlier build, so it is left alone", dir)
	}
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, data := range site {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644)); err != nil {
			return err
		}
	}
	return nil
}
