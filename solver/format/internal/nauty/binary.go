package nauty

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/source"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// The binary codes of plantri and other generators. A graph is its number of
// vertices and then the neighbors of each, counted from 1 and ended by 0. Numbers
// are bytes, or take two bytes each after a first byte 0.
const (
	PlanarCode = "planar_code" // lists every vertex, and each edge from both ends
	MultiCode  = "multi_code"  // lists each edge from its lower end, and leaves out the last vertex
)

// CodeOf returns the binary code that a source is in, or "". The user may have named
// a format. A file with no header must be named like one of the codes, and be no text.
func CodeOf(src *source.Source, named, hint string) string {
	for _, code := range [...]string{PlanarCode, MultiCode} {
		if named == code || named == "" && src.HasPrefix(">>"+code) {
			return code
		}
	}
	if named == "" && (hint == PlanarCode || hint == MultiCode) && strings.Contains(src.Peek(1024), "\x00") {
		return hint
	}
	return ""
}

// CodeStream reads planar_code or multi_code, one graph at a time.
type CodeStream struct {
	code  string
	in    *bufio.Reader
	order binary.ByteOrder // nil if no header has said
	wide  binary.ByteOrder // of the current graph; nil if its numbers are bytes
	count int
}

// NewCodeStream starts to read one of the two codes.
func NewCodeStream(code string, r io.Reader) *CodeStream {
	return &CodeStream{code: code, in: bufio.NewReader(r)}
}

func (s *CodeStream) fail(cause string, args ...any) {
	scan.Fail(0, 0, "graph %d of the %s file %s", s.count, s.code, fmt.Sprintf(cause, args...))
}

// skipHeader passes over a header, which joined files have between their graphs.
func (s *CodeStream) skipHeader() {
	if first, _ := s.in.Peek(1); string(first) != ">" {
		return
	}
	head, _ := s.in.Peek(len(">>" + s.code + " le<<"))
	marks, ok := strings.CutPrefix(string(head), ">>"+s.code)
	if marks, _, closed := strings.Cut(marks, "<<"); ok && closed {
		s.order = map[string]binary.ByteOrder{" le": binary.LittleEndian, " be": binary.BigEndian}[marks]
		_, _ = s.in.Discard(len(">>" + s.code + marks + "<<")) // it was peeked at
	}
}

// guessOrder returns the byte order in which the next numbers are smaller.
func (s *CodeStream) guessOrder() binary.ByteOrder {
	const enough = 64
	ahead, _ := s.in.Peek(enough)
	lead := 0
	for pair := range slices.Chunk(ahead[:len(ahead)&^1], 2) {
		lead += int(pair[0]) - int(pair[1])
	}
	if lead > 0 {
		return binary.LittleEndian
	}
	return binary.BigEndian
}

func (s *CodeStream) number() int {
	size := 1
	if s.wide != nil {
		size = 2
	}
	data, err := s.in.Peek(size)
	if err != nil {
		s.fail("is cut short")
	}
	_, _ = s.in.Discard(size)
	if s.wide != nil {
		return int(s.wide.Uint16(data))
	}
	return int(data[0])
}

// Next returns the next graph, or nil at the end.
func (s *CodeStream) Next() *problem.Instance {
	s.skipHeader()
	if _, err := s.in.Peek(1); err != nil {
		if s.count == 0 {
			scan.Fail(0, 0, "the file holds no graph")
		}
		return nil
	}
	s.count++
	s.wide = nil
	n := s.number()
	if n == 0 {
		if s.wide = s.order; s.wide == nil {
			s.wide = s.guessOrder()
		}
		n = s.number()
	}
	var d build.Document
	b := d.Begin(problem.Vertex)
	b.Number(n, 1)
	b.Multi = true
	if s.readLists(b); s.code == PlanarCode && !b.PairUp() {
		s.fail("lists an edge from one end only")
	}
	b.Finish()
	return d.Instances[0]
}

func (s *CodeStream) readLists(b *build.Builder) {
	n := len(b.Names)
	for u := range n {
		if u == n-1 && s.code == MultiCode {
			return
		}
		halfLoop := false
		for v := s.number(); v != 0; v = s.number() {
			switch {
			case v > n:
				s.fail("has %s, and names vertex %d", prose.Count(n, "vertex", "vertices"), v)
			case v-1 < u && s.code == MultiCode:
				s.fail("lists vertex %d under the higher vertex %d", v, u+1)
			case v-1 == u && s.code == PlanarCode: // both ends of a loop are listed
				if halfLoop = !halfLoop; !halfLoop {
					continue
				}
			}
			b.Edge(u, v-1)
		}
	}
}
