// Package link puts a task and the work on it into a URL, and is the view that
// such a URL opens.
package link

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/stored"
)

// The fields of a fragment. Any other is an option of the task.
const (
	kindField    = "task"
	versionField = "v"
	seedField    = "seed"
	workField    = "work"
	drawingField = "drawing"
)

// Fragment writes a task of the catalog and its work, as in
// "#task=lemma2&v=1&seed=7&size=large&work=1J2.8".
func Fragment(task exercise.Task, work exercise.Work) (string, error) {
	fragment := fmt.Sprintf("#%s=%s&%s=%d", kindField, task.Kind, versionField, task.Version)
	add := func(field, value string) {
		if value != "" {
			fragment += "&" + field + "=" + url.QueryEscape(value)
		}
	}
	if task.Seed != 0 {
		add(seedField, strconv.FormatUint(task.Seed, 10))
	}
	for _, name := range slices.Sorted(maps.Keys(task.Options)) {
		add(name, task.Options[name])
	}
	add(workField, string(work))
	if task.Drawing != nil {
		// The drawing comes last, where its checksum shows a link that was cut short.
		bare := *task.Drawing
		bare.Warnings = nil
		packed, err := stored.Drawing{Instance: &bare}.Link()
		if err != nil {
			return "", err
		}
		add(drawingField, packed)
	}
	return fragment, nil
}

// Parse reads what Fragment wrote. Without a version, it is 1.
func Parse(route url.Values) (exercise.Task, exercise.Work, error) {
	task := exercise.Task{Kind: exercise.Kind(route.Get(kindField)), Options: map[string]string{}}
	var err error
	if task.Version, err = strconv.Atoi(cmp.Or(route.Get(versionField), "1")); err != nil {
		return task, "", fmt.Errorf("the link’s version, %q, is not a number", route.Get(versionField))
	}
	if task.Seed, err = strconv.ParseUint(cmp.Or(route.Get(seedField), "0"), 10, 64); err != nil {
		return task, "", fmt.Errorf("the link’s seed, %q, is not a whole number of 0 or more", route.Get(seedField))
	}
	if route.Has(drawingField) {
		d, err := stored.ParseLink(route.Get(drawingField))
		if err != nil {
			return task, "", err
		}
		task.Drawing = d.Instance
	}
	for name := range route {
		if !slices.Contains([]string{kindField, versionField, seedField, workField, drawingField}, name) {
			task.Options[name] = route.Get(name)
		}
	}
	return task, exercise.Work(route.Get(workField)), task.Validate()
}
