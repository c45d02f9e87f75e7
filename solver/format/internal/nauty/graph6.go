// Package nauty reads the codes of graph generators: graph6, sparse6, planar_code
// and multi_code.
package nauty

import (
	"math"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// McKay's formats put one graph on a line, six bits to a byte from '?' to '~'.
// A first byte outside that range marks the variant.
const (
	SixBias         = '?'
	SixTop          = '~'
	SparseMark      = ':'
	incrementalMark = ';' // sparse6 that lists the difference from the graph before
	digraphMark     = '&'
)

// Graph6Stream reads graph6, sparse6, incremental sparse6 and digraph6, in any mix.
type Graph6Stream struct {
	ReadLine func() (line string, number int)
	Multi    bool
	count    int
	previous scan.Cursor // the latest line, if it was not incremental
	base     [][2]int    // the latest graph, if it was
	order    int         // its vertices
}

// ReadGraph6 reads graph6 that detection found only after seeing the whole text.
func ReadGraph6(d *build.Document) {
	text, number := d.Text, 0
	s := Graph6Stream{Multi: d.Opts.Multi, ReadLine: func() (line string, _ int) {
		if text == "" {
			return "", 0
		}
		line, text, _ = strings.Cut(text, "\n")
		number++
		return line, number
	}}
	for in := s.Next(); in != nil; in = s.Next() {
		d.Line = number
		d.SpendVertices(len(in.Names))
		d.Spend(len(in.Edges), "edges")
		in.ColorCount = build.ColorCount(d.Opts.Colors)
		d.Add(in)
	}
}

// Next returns the next graph, or nil at the end.
func (s *Graph6Stream) Next() *problem.Instance {
	for {
		line, number := s.ReadLine()
		if number == 0 {
			if s.count == 0 {
				scan.Fail(0, 0, "the file holds no graph")
			}
			return nil
		}
		if c := graph6Cursor(line, number); c.Pos < len(c.Line) {
			s.count++
			return s.decode(c)
		}
	}
}

// graph6Cursor skips what may surround a graph: blanks, a header and a comment line.
func graph6Cursor(line string, number int) scan.Cursor {
	c := scan.Cursor{Line: strings.TrimRight(line, " \t\u00a0\x1a"), Number: number}
	c.Accept(scan.ByteOrderMark)
	if rest := c.Rest(); strings.HasPrefix(rest, "# ") {
		c.Pos = len(c.Line)
	} else if header, _, ok := strings.Cut(rest, "<<"); ok && scan.IsOneOf(header, ">>graph6", ">>sparse6", ">>digraph6") {
		c.Pos += len(header) + len("<<")
		c.Rest()
	}
	return c
}

func (s *Graph6Stream) decode(c scan.Cursor) *problem.Instance {
	start := c
	mark, n, data := splitGraph6(&c)
	if mark == incrementalMark {
		n = s.order
	}
	in := &problem.Instance{Kind: problem.Vertex, Names: build.Numerals(n, 0)}
	switch mark {
	case SparseMark:
		in.Edges = sparseEdges(n, data, c.Number)
	case incrementalMark:
		if s.count == 1 {
			c.Fail("an incremental sparse6 line must follow a graph")
		}
		if s.previous.Line != "" {
			s.base = s.decode(s.previous).Edges
		}
		s.base = symmetricDifference(s.base, sparseEdges(n, data, c.Number), c.Number)
		in.Edges, start = slices.Clone(s.base), scan.Cursor{}
	case digraphMark:
		in = s.digraph(n, data, c.Number)
	default:
		in.Edges = triangleEdges(n, data, &c)
	}
	s.previous, s.order = start, n
	return in
}

// splitGraph6 checks a line, and returns its variant, its order and its data bytes.
func splitGraph6(c *scan.Cursor) (mark byte, n int, data string) {
	if first := c.Line[c.Pos]; first == SparseMark || first == incrementalMark || first == digraphMark {
		mark = first
		c.Pos++
	}
	for i := c.Pos; i < len(c.Line); i++ {
		if b := c.Line[i]; b < SixBias || b > SixTop {
			c.Start = i
			r, _ := utf8.DecodeRuneInString(c.Line[i:])
			c.Fail("%q (byte %d) cannot be in graph6 or sparse6, whose bytes are 63 to 126", r, b)
		}
	}
	if mark == incrementalMark { // it has the order of the graph before
		return mark, 0, c.Line[c.Pos:]
	}
	n, data, ok := cutOrder(c.Line[c.Pos:])
	c.Start = len(c.Line)
	if !ok {
		c.Fail("the line is cut short inside its number of vertices")
	}
	(&build.Budget{Line: c.Number}).SpendVertices(n)
	if mark == SparseMark {
		return mark, n, data
	}
	switch need := MatrixBytes(mark, n); {
	case int64(len(data)) < need:
		c.Fail("the graph6 line is cut short: %d vertices need %d bytes of data, and it has %d", n, need, len(data))
	case int64(len(data)) > need:
		c.Start -= len(data) - int(need)
		c.Fail("the graph6 line is too long: %d vertices need %d bytes of data, and it has %d", n, need, len(data))
	}
	return mark, n, data
}

// cutOrder reads the number of vertices, which takes one, four or eight bytes.
func cutOrder(s string) (n int, data string, ok bool) {
	start, end := 0, 1
	if strings.HasPrefix(s, "~~") {
		start, end = 2, 8
	} else if strings.HasPrefix(s, "~") {
		start, end = 1, 4
	}
	if len(s) < end {
		return 0, "", false
	}
	var order int64
	for i := start; i < end; i++ {
		order = order<<6 | int64(s[i]-SixBias)
	}
	return int(min(order, math.MaxInt32)), s[end:], true
}

// MatrixBytes returns the length of the data of a graph6 or digraph6 line.
func MatrixBytes(mark byte, order int) int64 {
	n := int64(order)
	if mark == digraphMark {
		return (n*n + 5) / 6
	}
	return (n*(n-1)/2 + 5) / 6
}

// triangleEdges reads the upper triangle of an adjacency matrix, by columns.
func triangleEdges(n int, data string, c *scan.Cursor) [][2]int {
	count := 0
	for i := range len(data) {
		count += bits.OnesCount8(data[i] - SixBias)
	}
	(&build.Budget{Line: c.Number}).Spend(count, "edges")
	edges := slices.Grow([][2]int(nil), count)
	v, columnStart := 1, 0
	for i := range len(data) {
		for rest := (data[i] - SixBias) << 2; rest != 0; {
			bit := bits.LeadingZeros8(rest)
			rest &^= 0x80 >> bit
			for 6*i+bit >= columnStart+v {
				columnStart += v
				v++
			}
			if v >= n {
				c.Start = len(c.Line) - 1
				c.Fail("this is not graph6: the bits that pad the last byte must be zero")
			}
			edges = append(edges, [2]int{6*i + bit - columnStart, v})
		}
	}
	return edges
}

func (s *Graph6Stream) digraph(n int, data string, line int) *problem.Instance {
	d := build.Document{Opts: build.Options{Multi: s.Multi}, Budget: build.Budget{Line: line}}
	b := d.Begin(problem.Vertex)
	b.Number(n, 0)
	for i := range n * n {
		if (data[i/6]-SixBias)&(0x20>>(i%6)) != 0 {
			b.Link(i/n, i%n, true)
		}
	}
	b.Finish()
	return d.Instances[0]
}

// sparseEdges returns the edges of a sparse6 line. If they may be too many, it counts them first.
func sparseEdges(n int, data string, line int) (edges [][2]int) {
	if len(data) > build.MaxItems/6 {
		spent := build.Budget{Line: line}
		eachSparseEdge(n, data, line, func(int, int) { spent.Spend(1, "edges") })
		edges = make([][2]int, 0, spent.Items)
	}
	eachSparseEdge(n, data, line, func(u, v int) { edges = append(edges, [2]int{u, v}) })
	return edges
}

// eachSparseEdge reads pairs of one bit, which steps to the next vertex, and a
// number, which is a neighbor or else a vertex to jump to.
func eachSparseEdge(n int, data string, line int, edge func(u, v int)) {
	width := bits.Len(uint(max(n-1, 0)))
	var pending uint64
	held, v := 0, 0
	for i := range len(data) {
		if v >= n {
			scan.Fail(line, 0, "the sparse6 line goes on past its last vertex")
		}
		pending, held = pending<<6|uint64(data[i]-SixBias), held+6
		for ; held > width; held -= width + 1 {
			pair := pending >> (held - width - 1)
			v += int(pair >> width & 1)
			if u := int(pair & (1<<width - 1)); u > v {
				v = u
			} else if v < n {
				edge(u, v)
			}
		}
	}
	if held >= 6 { // padding never fills a byte
		scan.Fail(line, 0, "the sparse6 line is cut short inside an edge")
	}
}

func symmetricDifference(before, change [][2]int, line int) (after [][2]int) {
	all := slices.Concat(before, change)
	(&build.Budget{Line: line}).Spend(len(all), "edges")
	odd := make(map[[2]int]bool, len(all))
	for _, e := range all {
		odd[build.PairOf(e)] = !odd[build.PairOf(e)]
	}
	for _, e := range all {
		if odd[build.PairOf(e)] {
			odd[build.PairOf(e)] = false
			after = append(after, e)
		}
	}
	return after
}
