package network

import (
	"maps"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// ReadTGF reads the Trivial Graph Format: a line for each vertex, a line with #
// alone, and a line for each edge. A label may follow the id or the ids.
func ReadTGF(d *build.Document) {
	b := d.Begin(problem.Vertex)
	inEdges := false
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: line, Number: number}
		switch id := c.Field(); {
		case id == "":
		case id[0] == '#':
			inEdges = inEdges || id == "#" && c.Rest() == "" && len(b.Names) > 0
		case inEdges:
			u := declaredVertex(b, &c, id)
			b.Edge(u, declaredVertex(b, &c, c.Field()))
			if label := strings.TrimSpace(c.Rest()); scan.IsReal(label) {
				b.Weigh(label)
			}
		case b.Has(id):
			c.Fail("vertex %s is described twice: a line with # alone stands between the vertices and the edges", scan.Show(id))
		default:
			b.Label(b.Vertex(id), strings.Trim(c.Rest(), "\" \t"))
		}
	}
	if !inEdges {
		b.Notice("the file has no line with # alone, and so no edges")
	}
	b.Finish()
}

func declaredVertex(b *build.Builder, c *scan.Cursor, id string) int {
	v, ok := b.Find(id)
	if !ok {
		c.Expected("the id of a vertex above the #")
	}
	return v
}

// IsTGF reports whether a text has distinct ids, then a line with # alone, then
// edges. It hesitates if the lines above the # may as well be edges.
func IsTGF(text string) bool {
	if !strings.Contains(text, "\n#") {
		return false
	}
	ids, labels := map[string]bool{}, map[string]bool{}
	mark, alike, relabeled := 0, true, false
	for number, line := range scan.NumberedLines(text) {
		c := scan.Cursor{Line: line}
		id, rest := c.Field(), strings.TrimSpace(c.Rest())
		switch {
		case id == "#" && rest == "" && len(ids) > 0 && mark == 0:
			mark = number
		case id == "" || id[0] == '#':
		case mark > 0 && alike && (!ids[id] || !ids[c.Field()]):
			return false // an edge list with an empty comment in it
		case mark > 0:
		case ids[id] || len(ids) == build.MaxVertices || strings.ContainsAny(id, ",;:") || scan.ConnectorAt(rest) != "":
			return false
		default:
			ids[id], labels[rest] = true, true
			alike, relabeled = alike && scan.StyleOf(id) == scan.StyleOf(scan.FirstField(rest)), relabeled || id != rest
		}
	}
	if mark > 0 && alike && relabeled && !slices.ContainsFunc(slices.Collect(maps.Keys(labels)), func(label string) bool { return !ids[label] }) {
		scan.Hesitate(mark, "the lines above this one may be vertices with labels, or edges", "tgf", "csv-noheader")
	}
	return mark > 0
}
