package format

import (
	"math"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"tricolor/solver/problem"
)

// McKay's formats put one graph on a line, six bits to a byte from '?' to '~'.
// A first byte outside that range marks the variant.
const (
	sixBias         = '?'
	sixTop          = '~'
	sparseMark      = ':'
	incrementalMark = ';' // sparse6 that lists the difference from the graph before
	digraphMark     = '&'
)

// graph6Stream reads graph6, sparse6, incremental sparse6 and digraph6, in any mix.
type graph6Stream struct {
	readLine func() (line string, number int)
	multi    bool
	count    int
	previous cursor   // the latest line, if it was not incremental
	base     [][2]int // the latest graph, if it was
	order    int      // its vertices
}

// readGraph6 reads graph6 that detection found only after seeing the whole text.
func readGraph6(d *document) {
	text, number := d.text, 0
	s := graph6Stream{multi: d.opts.Multi, readLine: func() (line string, _ int) {
		if text == "" {
			return "", 0
		}
		line, text, _ = strings.Cut(text, "\n")
		number++
		return line, number
	}}
	for in := s.next(); in != nil; in = s.next() {
		d.line = number
		d.spendVertices(len(in.Names))
		d.spend(len(in.Edges), "edges")
		d.add(in)
	}
}

// next returns the next graph, or nil at the end.
func (s *graph6Stream) next() *problem.Instance {
	for {
		line, number := s.readLine()
		if number == 0 {
			if s.count == 0 {
				fail(0, 0, "the file holds no graph")
			}
			return nil
		}
		if c := graph6Cursor(line, number); c.pos < len(c.line) {
			s.count++
			return s.decode(c)
		}
	}
}

// graph6Cursor skips what may surround a graph: blanks, a header and a comment line.
func graph6Cursor(line string, number int) cursor {
	c := cursor{line: strings.TrimRight(line, " \t\u00a0\x1a"), number: number}
	c.accept(byteOrderMark)
	if rest := c.rest(); strings.HasPrefix(rest, "# ") {
		c.pos = len(c.line)
	} else if header, _, ok := strings.Cut(rest, "<<"); ok && isOneOf(header, ">>graph6", ">>sparse6", ">>digraph6") {
		c.pos += len(header) + len("<<")
		c.rest()
	}
	return c
}

func (s *graph6Stream) decode(c cursor) *problem.Instance {
	start := c
	mark, n, data := splitGraph6(&c)
	if mark == incrementalMark {
		n = s.order
	}
	in := &problem.Instance{Kind: problem.Vertex, Names: numerals(n, 0)}
	switch mark {
	case sparseMark:
		in.Edges = sparseEdges(n, data, c.number)
	case incrementalMark:
		if s.count == 1 {
			c.fail("an incremental sparse6 line must follow a graph")
		}
		if s.previous.line != "" {
			s.base = s.decode(s.previous).Edges
		}
		s.base = symmetricDifference(s.base, sparseEdges(n, data, c.number), c.number)
		in.Edges, start = slices.Clone(s.base), cursor{}
	case digraphMark:
		in = s.digraph(n, data, c.number)
	default:
		in.Edges = triangleEdges(n, data, &c)
	}
	s.previous, s.order = start, n
	return in
}

// splitGraph6 checks a line, and returns its variant, its order and its data bytes.
func splitGraph6(c *cursor) (mark byte, n int, data string) {
	if first := c.line[c.pos]; first == sparseMark || first == incrementalMark || first == digraphMark {
		mark = first
		c.pos++
	}
	for i := c.pos; i < len(c.line); i++ {
		if b := c.line[i]; b < sixBias || b > sixTop {
			c.start = i
			r, _ := utf8.DecodeRuneInString(c.line[i:])
			c.fail("%q (byte %d) cannot be in graph6 or sparse6, whose bytes are 63 to 126", r, b)
		}
	}
	if mark == incrementalMark { // it has the order of the graph before
		return mark, 0, c.line[c.pos:]
	}
	n, data, ok := cutOrder(c.line[c.pos:])
	c.start = len(c.line)
	if !ok {
		c.fail("the line is cut short inside its number of vertices")
	}
	(&budget{line: c.number}).spendVertices(n)
	if mark == sparseMark {
		return mark, n, data
	}
	switch need := matrixBytes(mark, n); {
	case int64(len(data)) < need:
		c.fail("the graph6 line is cut short: %d vertices need %d bytes of data, and it has %d", n, need, len(data))
	case int64(len(data)) > need:
		c.start -= len(data) - int(need)
		c.fail("the graph6 line is too long: %d vertices need %d bytes of data, and it has %d", n, need, len(data))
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
		order = order<<6 | int64(s[i]-sixBias)
	}
	return int(min(order, math.MaxInt32)), s[end:], true
}

func matrixBytes(mark byte, order int) int64 {
	n := int64(order)
	if mark == digraphMark {
		return (n*n + 5) / 6
	}
	return (n*(n-1)/2 + 5) / 6
}

// triangleEdges reads the upper triangle of an adjacency matrix, by columns.
func triangleEdges(n int, data string, c *cursor) [][2]int {
	count := 0
	for i := range len(data) {
		count += bits.OnesCount8(data[i] - sixBias)
	}
	(&budget{line: c.number}).spend(count, "edges")
	edges := slices.Grow([][2]int(nil), count)
	v, columnStart := 1, 0
	for i := range len(data) {
		for rest := (data[i] - sixBias) << 2; rest != 0; {
			bit := bits.LeadingZeros8(rest)
			rest &^= 0x80 >> bit
			for 6*i+bit >= columnStart+v {
				columnStart += v
				v++
			}
			if v >= n {
				c.start = len(c.line) - 1
				c.fail("this is not graph6: the bits that pad the last byte must be zero")
			}
			edges = append(edges, [2]int{6*i + bit - columnStart, v})
		}
	}
	return edges
}

func (s *graph6Stream) digraph(n int, data string, line int) *problem.Instance {
	d := document{opts: Options{Multi: s.multi}, budget: budget{line: line}}
	b := d.begin(problem.Vertex)
	b.number(n, 0)
	for i := range n * n {
		if (data[i/6]-sixBias)&(0x20>>(i%6)) != 0 {
			b.link(i/n, i%n, true)
		}
	}
	b.finish()
	return d.instances[0]
}

// sparseEdges reads pairs of one bit, which steps to the next vertex, and a
// number, which is a neighbor or else a vertex to jump to.
func sparseEdges(n int, data string, line int) (edges [][2]int) {
	width := bits.Len(uint(max(n-1, 0)))
	spent := budget{line: line}
	var pending uint64
	held, v := 0, 0
	for i := range len(data) {
		if v >= n {
			fail(line, 0, "the sparse6 line goes on past its last vertex")
		}
		pending, held = pending<<6|uint64(data[i]-sixBias), held+6
		for ; held > width; held -= width + 1 {
			pair := pending >> (held - width - 1)
			v += int(pair >> width & 1)
			if u := int(pair & (1<<width - 1)); u > v {
				v = u
			} else if v < n {
				spent.spend(1, "edges")
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	if held >= 6 { // padding never fills a byte
		fail(line, 0, "the sparse6 line is cut short inside an edge")
	}
	return edges
}

func symmetricDifference(before, change [][2]int, line int) (after [][2]int) {
	all := slices.Concat(before, change)
	(&budget{line: line}).spend(len(all), "edges")
	odd := make(map[[2]int]bool, len(all))
	for _, e := range all {
		odd[pairOf(e)] = !odd[pairOf(e)]
	}
	for _, e := range all {
		if odd[pairOf(e)] {
			odd[pairOf(e)] = false
			after = append(after, e)
		}
	}
	return after
}
