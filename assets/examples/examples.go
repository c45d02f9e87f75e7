// Package examples is the gallery: instances with composed drawings, each with a
// line on why it is interesting. Each is a file in gallery/, whose name gives its
// place in the order and then its ID.
package examples

import (
	"embed"
	"encoding/json"
	"io/fs"
	"strings"

	"tricolor/solver/problem"
)

// The IDs of two examples to begin with.
const (
	// Welcome is the one that the page opens on: one guess, and then only Lemma 2.
	Welcome = "one-guess"
	// Opening is a short run of Theorem 2, with one dead end.
	Opening = "antiprism"
)

// Example is one entry of the gallery.
type Example struct {
	ID    string `json:"id"`
	Group string `json:"group"`
	Title string `json:"title"`
	Why   string `json:"why"`
	// Engine is set if the example is meant for an engine other than the paper's best.
	Engine problem.Engine `json:"engine,omitempty"`
	// Status is the right answer.
	Status   problem.Status    `json:"status"`
	Instance *problem.Instance `json:"instance"`
}

//go:embed gallery/*.json
var gallery embed.FS

// All returns the examples in order, group by group. The caller may change them.
func All() []Example { return matching(func(string) bool { return true }) }

// ByID returns one example, which the caller may change.
func ByID(id string) (Example, bool) {
	if found := matching(func(other string) bool { return other == id }); len(found) > 0 {
		return found[0], true
	}
	return Example{}, false
}

func matching(wanted func(id string) bool) []Example {
	var all []Example
	for _, file := range must(fs.ReadDir(gallery, "gallery")) {
		if _, id, _ := strings.Cut(strings.TrimSuffix(file.Name(), ".json"), "-"); wanted(id) {
			e := &Example{ID: id}
			must(e, json.Unmarshal(must(gallery.ReadFile("gallery/"+file.Name())), e))
			e.Instance.Title = e.Title
			all = append(all, *e)
		}
	}
	return all
}

func must[T any](value T, err error) T {
	if err != nil {
		panic("examples: the embedded gallery is damaged: " + err.Error())
	}
	return value
}
