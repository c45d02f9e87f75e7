package format

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// Reading is one way to read an input that can be read in several.
type Reading struct {
	// Format is the name that Options.Format takes for this reading.
	Format string
	// Description says what the input is taken for, such as "an adjacency matrix".
	Description string
}

// Readings returns the readings between which the user must choose, if that is why
// Next failed. They give different graphs, and each succeeds with its Format.
func (r *Reader) Readings() []Reading { return slices.Clone(r.readings) }

// choose tries each of the formats that a parser hesitated between. It returns the
// instances if they all agree, or if the file's name says which is meant. Otherwise
// it fails, and names them.
func (r *Reader) choose(d *build.Document, doubt *scan.Error) []*problem.Instance {
	var results [][]*problem.Instance
	var readings []Reading
	var choices []string
	formats := doubt.Formats
	if hint := hintOf(d.Opts.Filename).name; slices.Contains(formats, hint) {
		formats = []string{hint}
	}
	for _, name := range formats {
		instances, err := attempt(d, name)
		switch {
		case err != nil: // the text is at fault in one reading, so the other may be right only by chance
			panic(scan.Bailout{Err: err})
		case slices.ContainsFunc(results, func(other []*problem.Instance) bool { return slices.EqualFunc(other, instances, sameGraph) }):
			continue
		}
		in, reading := instances[0], Reading{name, lookUp(name).reading}
		results, readings = append(results, instances), append(readings, reading)
		choices = append(choices, fmt.Sprintf("--format %s reads it as %s (%s, %s)", name, reading.Description,
			prose.Count(len(in.Names), "vertex", "vertices"), prose.Count(len(in.Edges), "edge", "edges")))
	}
	if len(results) == 1 {
		return results[0]
	}
	r.readings = readings
	scan.Fail(doubt.Line, 0, "the text can be read in two ways: %s; %s", doubt.Cause, strings.Join(choices, ", and "))
	return nil
}

// sameGraph reports whether two graphs have the same names and the same edges between them.
func sameGraph(a, b *problem.Instance) bool {
	edges := func(in *problem.Instance) (all [][2]string) {
		for _, e := range in.Edges {
			u, v := in.Names[e[0]], in.Names[e[1]]
			all = append(all, [2]string{min(u, v), max(u, v)})
		}
		sort.Slice(all, func(i, j int) bool { return slices.Compare(all[i][:], all[j][:]) < 0 })
		return all
	}
	return len(a.Edges) == len(b.Edges) && slices.Equal(slices.Sorted(slices.Values(a.Names)), slices.Sorted(slices.Values(b.Names))) &&
		slices.Equal(edges(a), edges(b))
}
