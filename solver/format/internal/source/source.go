// Package source unpacks and decodes an input.
package source

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Source is an input that has been unpacked and, if it was in UTF-16 or UTF-32,
// turned into UTF-8. It reads no further ahead than it must, so that a graph
// from a slow pipe is passed on as soon as its line is complete.
type Source struct {
	r       io.Reader
	buf     []byte // read and not yet consumed
	eof     bool
	packed  bool
	line    int  // how many lines were consumed
	afterCR bool // the last line ended with CR, so an LF may follow
}

func Open(r io.Reader) *Source {
	s := &Source{r: r}
	for depth := 0; s.hasPrefix("\x1f\x8b"); depth++ {
		if depth == build.MaxPacking {
			scan.Fail(0, 0, "the file is packed with gzip more than %d times", build.MaxPacking)
		}
		unpacked, err := gzip.NewReader(s.rest())
		s = &Source{r: unpacked, packed: true}
		s.check(err)
	}
	s.need(4)
	if kind := foreignKind(string(s.buf[:min(len(s.buf), 8)])); kind != "" {
		scan.Fail(0, 0, "this is %s", kind)
	}
	if wide := wideEncoding(string(s.buf[:min(len(s.buf), 4)])); wide != nil {
		s = &Source{r: wide.NewDecoder().Reader(s.rest()), packed: s.packed}
	}
	for s.hasPrefix(scan.ByteOrderMark) {
		s.buf = s.buf[len(scan.ByteOrderMark):]
	}
	return s
}

// foreignKind recognizes files that are opened by mistake, and says what to do.
func foreignKind(head string) string {
	const unpack = ": unpack it first (only gzip is unpacked)"
	for _, kind := range [...]struct{ magic, advice string }{
		{"PK\x03\x04", "a zip archive or a spreadsheet: unpack it, or save the sheet as CSV"},
		{"\xd0\xcf\x11\xe0", "an Office document: save it as CSV or plain text"},
		{"\xfd7zXZ", "an xz file" + unpack},
		{"BZh91AY", "a bzip2 file" + unpack},
		{"\x28\xb5\x2f\xfd", "a Zstandard file" + unpack},
		{"7z\xbc\xaf", "a 7-Zip archive" + unpack},
		{"%PDF-", "a PDF document, which holds no graph that can be read"},
		{"\x89PNG", "a PNG picture, which holds no graph that can be read"},
		{"\xff\xd8\xff", "a JPEG picture, which holds no graph that can be read"},
		{"{\\rtf", "a rich text document: save it as plain text"},
	} {
		if strings.HasPrefix(head, kind.magic) {
			return kind.advice
		}
	}
	return ""
}

func (s *Source) rest() io.Reader {
	if s.eof {
		return bytes.NewReader(s.buf)
	}
	return io.MultiReader(bytes.NewReader(s.buf), s.r)
}

func (s *Source) check(err error) {
	switch {
	case err == nil:
	case s.packed && (errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF)):
		scan.Fail(0, 0, "the gzip file is cut short")
	case s.packed:
		scan.Fail(0, 0, "the gzip file is damaged (%v)", err)
	default:
		panic(scan.Bailout{Err: err})
	}
}

// fill reads once more, and reports false at the end of the input.
func (s *Source) fill() bool {
	if s.eof {
		return false
	}
	if len(s.buf) == cap(s.buf) {
		size := max(4*len(s.buf), 16<<10)
		if size >= build.MaxBytes/2 {
			size = build.MaxBytes + 1 // the last buffer, so that too large an input is not copied again
		}
		s.buf = append(make([]byte, 0, size), s.buf...)
	}
	n, err := s.r.Read(s.buf[len(s.buf):cap(s.buf)])
	s.buf = s.buf[:len(s.buf)+n]
	if s.eof = errors.Is(err, io.EOF); !s.eof {
		s.check(err)
	}
	if len(s.buf) > build.MaxBytes {
		scan.Fail(0, 0, "the input is too large: the limit is %d MiB, after unpacking", build.MaxBytes>>20)
	}
	return true
}

func (s *Source) need(n int) {
	for len(s.buf) < n {
		if !s.fill() {
			return
		}
	}
}

func (s *Source) hasPrefix(prefix string) bool {
	s.need(len(prefix))
	return len(s.buf) >= len(prefix) && string(s.buf[:len(prefix)]) == prefix
}

// lineEnd returns where the line that starts at an offset of buf ends.
func (s *Source) lineEnd(offset int) int {
	for {
		for ; offset < len(s.buf); offset++ {
			if c := s.buf[offset]; c == '\n' || c == '\r' {
				return offset
			}
		}
		if !s.fill() {
			return len(s.buf)
		}
	}
}

// PeekLine returns the line that follows skip others, blank ones aside, trimmed
// and without consuming it. It returns "" if there is none.
func (s *Source) PeekLine(skip int) string {
	for start := 0; ; {
		end := s.lineEnd(start)
		if line := bytes.TrimSpace(s.buf[start:end]); len(line) > 0 {
			if skip--; skip < 0 {
				return string(line)
			}
		}
		if end == len(s.buf) {
			return ""
		}
		start = end + 1
	}
}

// ReadLine consumes a line and returns it with its number, or 0 at the end.
func (s *Source) ReadLine() (line string, number int) {
	if s.afterCR && s.hasPrefix("\n") {
		s.buf = s.buf[1:]
	}
	end := s.lineEnd(0)
	if len(s.buf) == 0 {
		return "", 0
	}
	line = string(s.buf[:end])
	s.afterCR = end < len(s.buf) && s.buf[end] == '\r'
	s.buf = s.buf[min(end+1, len(s.buf)):]
	s.line++
	return line, s.line
}

func (s *Source) ReadAll() string {
	s.need(build.MaxBytes + 1)
	return string(s.buf)
}
