package main

import (
	"errors"
	"fmt"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// files maps each path of the site, or of a package, to its content.
type files map[string][]byte

// The files whose addresses stay the same from one release to the next.
const (
	page          = "index.html"
	manifest      = "manifest.webmanifest"
	notices       = "licenses.txt"
	serviceWorker = "service-worker.js"
	recovery      = "recover.js"
)

// build returns the site. Its Help names the version.
func build(version string) (files, error) {
	site := files{}
	addPage := func() error { return site.addPage(version) }
	steps := []func() error{site.addPrograms, site.addScripts, site.addStyles, addPage, site.addNotices, site.addOneFileForm, site.seal}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return site, nil
}

func (site files) addScripts() error {
	goroot, err := wasm.run("env", "GOROOT")
	if err != nil {
		return err
	}
	const runtime, worker = "web/js/wasm_exec.js", "web/js/worker.js"
	err = site.addAll("web/js/*.js")
	for name, script := range site {
		if strings.HasSuffix(name, ".js") {
			site[name] = withoutComments(script)
		}
	}
	err = errors.Join(
		err, site.add(runtime, filepath.Join(goroot, "lib", "wasm", "wasm_exec.js")),
		site.addAll("assets/icons/icon*"), site.add(manifest, "web/"+manifest),
	)
	site[worker] = slices.Concat(site[runtime], []byte("\n"), site[worker])
	return err
}

func (site files) addStyles() error {
	styles, err := concatenate("web/css/*.css")
	site["web/page.css"] = withoutComments(styles)
	return err
}

// withoutComments removes the comments of a script or style sheet that have their lines to
// themselves. It relies on no string of the page's running over several lines.
func withoutComments(source []byte) []byte {
	return regexp.MustCompile(`(?m)^[ \t]*(//.*|/\*([^*]|\*+[^*/])*\*+/)\n`).ReplaceAll(source, nil)
}

// addPage fills in index.html: the parts that it includes, the opening example, the
// version, and the programs' sizes, which no header gives once a server compresses them.
func (site files) addPage(version string) error {
	text, err := expand(page)
	fields, openingErr := openingFields()
	fields = append(fields, "{{version}}", html.EscapeString(version))
	for _, name := range []string{"app.wasm", "worker.wasm"} {
		fields = append(fields, "{{size "+name+"}}", strconv.Itoa(len(site["web/"+name])))
	}
	site[page] = []byte(strings.NewReplacer(fields...).Replace(string(text)))
	return errors.Join(err, openingErr, uniqueIDs(text))
}

// uniqueIDs checks that no two parts of the page use one ID.
func uniqueIDs(text []byte) error {
	seen := map[string]bool{}
	for _, id := range regexp.MustCompile(`\sid="[^"]*"`).FindAllString(string(text), -1) {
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

// write replaces a folder with the files. The folder must be empty, or an earlier
// build, which is known by a file that matches a pattern.
func (site files) write(dir, pattern string) error {
	entries, _ := os.ReadDir(dir) // a missing folder is an empty one
	built, _ := fs.Glob(os.DirFS(dir), pattern)
	if len(entries) > 0 && len(built) == 0 {
		return fmt.Errorf("%s is neither empty nor an earlier build, so it is left alone", dir)
	}
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, data := range site {
		file := filepath.Join(dir, filepath.FromSlash(name))
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, data, 0o644)); err != nil {
			return err
		}
	}
	return nil
}
