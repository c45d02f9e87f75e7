package format

import (
	"fmt"
	"strings"
	"testing"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/problem"
)

// BenchmarkRead reads a graph with three edges per vertex at two sizes. Linear
// reading shows as equal MB/s, and as ten times the bytes allocated.
func BenchmarkRead(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		in := &problem.Instance{Kind: problem.Vertex, Names: build.Numerals(n, 1)}
		for v := range n {
			in.Edges = append(in.Edges, [2]int{v, (v + 1) % n}, [2]int{v, (v + 70) % n}, [2]int{v, (v + 911) % n})
		}
		lines := func(vertex, edge string) (vertices, edges string) {
			var out [2]strings.Builder
			for _, name := range in.Names {
				fmt.Fprintf(&out[0], vertex, name)
			}
			for _, e := range in.Edges {
				fmt.Fprintf(&out[1], edge, e[0]+1, e[1]+1)
			}
			return out[0].String(), out[1].String()
		}
		run := func(name string, parts ...string) {
			text := strings.Join(parts, "")
			b.Run(fmt.Sprintf("%s/%d", name, n), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					readOne(b, text, Options{})
				}
			})
		}
		for _, format := range []string{"dimacs", "cnf", "sparse6", "dot", "graphml", "csv", "csp", "text"} {
			run(format, written(b, in, nil, format))
		}
		vertices, edges := lines("%s\n", "%d %d\n")
		run("edgelist", edges)
		run("pajek", fmt.Sprintln("*Vertices", n), vertices, "*Edges\n", edges)
		run("mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n", fmt.Sprintln(n, n, 3*n), edges)
		vertices, edges = lines("node [ id %s ]\n", "edge [ source %d target %d ]\n")
		run("gml", "graph [\n", vertices, edges, "]")
		vertices, edges = lines(`,{"id":%s}`, `,{"source":%d,"target":%d}`)
		run("json", `{"nodes":[`, vertices[1:], `],"links":[`, edges[1:], "]}")
		_, edges = lines("%s", "edge(v%d, v%d).\n")
		run("facts", edges)
		_, edges = lines("%s", "(%d, %d), ")
		run("literal", "edges = [", edges, "]")
		_, edges = lines("%s", "%d --- %d\n")
		run("mermaid", "graph TD\n", edges)
		_, edges = lines("%s", "%d: %d\n")
		run("adjlist", edges)
		_, edges = lines("%s", "(x%d | !x%d)\n")
		run("formula", edges)
		_, edges = lines("%s", "<args>x[%d] x[%d]</args>\n")
		run("xcsp3", fmt.Sprintf(`<instance><variables><array id="x" size="[%d]">0..2</array></variables>`, n+1),
			"<constraints><group><allDifferent>%...</allDifferent>", edges, "</group></constraints></instance>")
	}
}
