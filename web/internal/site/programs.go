package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// inlined lists the packages in which the page spends its time. Inlining makes
// WebAssembly about a sixth larger after gzip, so the others go without.
var inlined = []string{
	"runtime", "internal/runtime/...", "internal/abi", "internal/bytealg", "internal/byteorder",
	"cmp", "iter", "slices", "math", "math/bits", "math/rand/v2",
	"tricolor/solver/csp/...", "tricolor/solver/trace", "tricolor/solver/measure", "tricolor/solver/baseline",
	"tricolor/solver/internal/engine/...", "tricolor/solver/internal/memory/...", "tricolor/solver/vertex",
	"tricolor/solver/internal/instance/coloring", "tricolor/solver/internal/instance/constraint",
	"tricolor/solver/internal/instance/formula", "tricolor/solver/internal/instance/matrix",
	"tricolor/render/canvas", "tricolor/render/layout", "tricolor/web/internal/protocol",
	"tricolor/render/internal/geom", "tricolor/render/internal/mesh", "tricolor/render/internal/theme",
}

// programs are the packages that become the site's WebAssembly files, each with those
// that are inlined for it alone. Only the app makes a scene in every frame.
var programs = map[string][]string{
	"./wasm/app":    {"tricolor/render/internal/picture", "tricolor/render/internal/motion", "tricolor/render/internal/painting"},
	"./wasm/worker": nil,
}

func (site files) addPrograms() error {
	// With the last build's programs at hand, the go command links only what has changed.
	const linked = ".cache/wasm/"
	for program, own := range programs {
		args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", linked, "-gcflags=all=-l"}
		for _, pattern := range slices.Concat(inlined, own) {
			args = append(args, "-gcflags="+pattern+"=")
		}
		if _, err := wasm.run(append(args, program)...); err != nil {
			return err
		}
		name := filepath.Base(program)
		module, err := os.ReadFile(filepath.Join(linked, name))
		if err != nil {
			return err
		}
		if site["web/"+name+".wasm"], err = joinSegments(module); err != nil {
			return fmt.Errorf("%s: %w", program, err)
		}
	}
	return nil
}

// target is a system and a processor to build for.
type target struct{ os, arch string }

var wasm = target{"js", "wasm"}

// run runs the go command for a target, and returns what it prints.
func (t target) run(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS="+t.os, "GOARCH="+t.arch, "CGO_ENABLED=0"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}
