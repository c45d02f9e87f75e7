// Package stored reads and writes what outlives the page: drawings as files, links
// and autosaves, the views' records, and backups. Each carries a version, and
// every later release must go on reading version 1.
package stored

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// version is the newest version of the format.
const version = 2

// VersionFor returns the oldest version of any stored format that can hold an instance,
// which may be nil. Version 2 added the number of colors: a page that knows only version 1
// would take it for three, and so must refuse it.
func VersionFor(in *problem.Instance) int {
	if in != nil && in.PaletteSize() != 3 {
		return 2
	}
	return 1
}

// Versioned is content that says which version of its format it needs.
type Versioned interface{ Version() int }

// VersionOf returns the version with which content is written: its own if it is Versioned.
func VersionOf(content any, otherwise int) int {
	if v, ok := content.(Versioned); ok {
		return v.Version()
	}
	return otherwise
}

// Drawing is an instance together with how it was being looked at.
type Drawing struct {
	Instance *problem.Instance `json:"instance"`
	// Engine is empty for the page's defaults.
	Engine problem.Engine `json:"engine,omitempty"`
	Seed   uint64         `json:"seed,omitempty,string"`
	// First is a rule to try before all others, as in the figure that the drawing came from.
	First trace.Rule `json:"first,omitempty"`
	// Step is the step of the run on show, counted from 1, or 0 outside a run.
	Step int64 `json:"step,omitempty"`
	// Draft is text in the pane that the instance does not follow yet. Only the autosave has it.
	Draft string `json:"draft,omitempty"`
}

type envelope struct {
	Version int `json:"tricolor"`
	Drawing
}

// Engines lists what Drawing.Engine may be.
func Engines() []problem.Engine {
	return []problem.Engine{"", problem.Auto, problem.Paper, problem.Direct, problem.Warmup, problem.Random, problem.Lookahead, problem.Learn}
}

// Encode returns the drawing as JSON.
func (d Drawing) Encode() ([]byte, error) { return json.Marshal(envelope{VersionFor(d.Instance), d}) }

// IsDrawing reports whether data starts as Encode's output does, white space
// and a byte-order mark aside.
func IsDrawing(data []byte) bool { return startsWithField(data, "tricolor") }

func startsWithField(data []byte, name string) bool {
	rest, ok := bytes.CutPrefix(bytes.TrimLeft(data, "\ufeff \t\r\n"), []byte("{"))
	return ok && bytes.HasPrefix(bytes.TrimSpace(rest), []byte(`"`+name+`"`))
}

func withoutMark(data []byte) []byte { return bytes.TrimPrefix(data, []byte("\ufeff")) }

// Decode reads what Encode wrote, and checks it.
func Decode(data []byte) (Drawing, error) {
	var e envelope
	err := json.Unmarshal(withoutMark(data), &e)
	switch {
	case e.Version > version:
		return Drawing{}, newerError(e.Version, version)
	case err != nil:
		return Drawing{}, fmt.Errorf("the drawing is damaged: %w", err)
	case e.Version < 1 || e.Instance == nil:
		return Drawing{}, errors.New("the drawing is damaged: it has no version or no instance")
	case !slices.Contains(Engines(), e.Engine):
		return Drawing{}, fmt.Errorf("the drawing names an unknown engine, %q", e.Engine)
	case e.Step < 0:
		return Drawing{}, errors.New("the drawing is damaged: its step is negative")
	}
	if err := e.Instance.Validate(); err != nil {
		return Drawing{}, fmt.Errorf("the drawing is damaged: %w", err)
	}
	return e.Drawing, nil
}

func newerError(found, newest int) error {
	return fmt.Errorf("it was made by a newer Tricolor (format %d, and this page reads up to %d); reload to update", found, newest)
}
