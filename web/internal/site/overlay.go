package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// templateOverlay writes a file for go build's -overlay flag in dir, and returns
// its path. The overlay keeps templates from calling methods.
//
// Ebiten fills in its shaders with text/template. That package can call any method
// by name, so the linker would keep every exported method of every type, which is
// a tenth of the page's program. Ebiten's templates only read fields.
func templateOverlay(dir string) (string, error) {
	const lookUp, nothing = "ptr.MethodByName(fieldName)", "(reflect.Value{})"
	env, err := goCommand("env", "GOROOT", "GOMODCACHE")
	if err != nil {
		return "", err
	}
	goroot, modules, _ := strings.Cut(env, "\n")
	original, changed := filepath.Join(goroot, "src", "text", "template", "exec.go"), filepath.Join(dir, "exec.go")
	source, err := os.ReadFile(original)
	if err != nil {
		return "", err
	}
	replace := map[string]string{}
	if strings.HasPrefix(goroot, modules+string(filepath.Separator)) || !bytes.Contains(source, []byte(lookUp)) {
		fmt.Fprintln(os.Stderr, "site: with this Go toolchain the site is about 0.3 MB larger; see docs/hosting.md")
	} else {
		replace[original] = changed
	}
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	path := filepath.Join(dir, "overlay.json")
	return path, errors.Join(err,
		os.WriteFile(changed, bytes.Replace(source, []byte(lookUp), []byte(nothing), 1), 0o644), os.WriteFile(path, overlay, 0o644))
}
