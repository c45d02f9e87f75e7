package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// programs are the packages that become the site's WebAssembly files.
var programs = []string{"./wasm/app", "./wasm/worker"}

// inlined lists the packages in which the page spends its time. Inlining makes
// WebAssembly about a sixth larger after gzip, so the others go without.
var inlined = []string{
	"runtime", "internal/runtime/...", "internal/abi", "internal/bytealg", "internal/byteorder",
	"cmp", "iter", "slices", "math", "math/bits", "math/rand/v2",
	"tricolor/solver/csp/...", "tricolor/solver/trace", "tricolor/solver/measure", "tricolor/solver/baseline",
	"tricolor/solver/internal/...", "tricolor/solver/vertex",
	"tricolor/render", "tricolor/render/canvas", "tricolor/render/layout", "tricolor/render/internal/...", "tricolor/web/internal/protocol",
}

func (site files) addPrograms() error {
	temp, err := os.MkdirTemp("", "tricolor")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(temp) }()
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", temp, "-gcflags=all=-l"}
	for _, pattern := range inlined {
		args = append(args, "-gcflags="+pattern+"=")
	}
	if _, err := goCommand(append(args, programs...)...); err != nil {
		return err
	}
	for _, program := range programs {
		name := filepath.Base(program)
		module, err := os.ReadFile(filepath.Join(temp, name))
		if err != nil {
			return err
		}
		if site["web/"+name+".wasm"], err = joinSegments(module); err != nil {
			return fmt.Errorf("%s: %w", program, err)
		}
	}
	return nil
}

// goCommand runs the go command for WebAssembly, and returns what it prints.
func goCommand(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}
