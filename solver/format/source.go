package format

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\ufeff"

// source is an input that has been unpacked and, if it was in UTF-16 or UTF-32,
// turned into UTF-8. It reads no further ahead than it must, so that a graph
// from a slow pipe is passed on as soon as its line is complete.
type source struct {
	r       io.Reader
	buf     []byte // read and not yet consumed
	eof     bool
	packed  bool
	line    int  // how many lines were consumed
	afterCR bool // the last line ended with CR, so an LF may follow
}

func openSource(r io.Reader) *source {
	s := &source{r: r}
	for depth := 0; s.hasPrefix("\x1f\x8b"); depth++ {
		if depth == maxPacking {
			fail(0, 0, "the file is packed with gzip more than %d times", maxPacking)
		}
		unpacked, err := gzip.NewReader(s.rest())
		s = &source{r: unpacked, packed: true}
		s.check(err)
	}
	s.need(4)
	if kind := foreignKind(string(s.buf[:min(len(s.buf), 8)])); kind != "" {
		fail(0, 0, "this is %s", kind)
	}
	if wide := wideEncoding(string(s.buf[:min(len(s.buf), 4)])); wide != nil {
		s = &source{r: wide.NewDecoder().Reader(s.rest()), packed: s.packed}
	}
	for s.hasPrefix(byteOrderMark) {
		s.buf = s.buf[len(byteOrderMark):]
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

// wideEncoding recognizes UTF-16 and UTF-32 by their byte-order marks, and
// UTF-16 without one by the zero bytes of its first two characters.
func wideEncoding(head string) encoding.Encoding {
	zeros := func(a, b int) bool {
		return len(head) == 4 && head[a] == 0 && head[a+2] == 0 && head[b] != 0 && head[b+2] != 0
	}
	switch {
	case head == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case head == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(head, "\xff\xfe") || zeros(1, 0):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(head, "\xfe\xff") || zeros(0, 1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

func (s *source) rest() io.Reader {
	if s.eof {
		return bytes.NewReader(s.buf)
	}
	return io.MultiReader(bytes.NewReader(s.buf), s.r)
}

func (s *source) check(err error) {
	switch {
	case err == nil:
	case s.packed && (errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF)):
		fail(0, 0, "the gzip file is cut short")
	case s.packed:
		fail(0, 0, "the gzip file is damaged (%v)", err)
	default:
		panic(bailout{err})
	}
}

// fill reads once more, and reports false at the end of the input.
func (s *source) fill() bool {
	if s.eof {
		return false
	}
	if len(s.buf) == cap(s.buf) {
		size := max(4*len(s.buf), 16<<10)
		if size >= maxBytes/2 {
			size = maxBytes + 1 // the last buffer, so that too large an input is not copied again
		}
		s.buf = append(make([]byte, 0, size), s.buf...)
	}
	n, err := s.r.Read(s.buf[len(s.buf):cap(s.buf)])
	s.buf = s.buf[:len(s.buf)+n]
	if s.eof = errors.Is(err, io.EOF); !s.eof {
		s.check(err)
	}
	if len(s.buf) > maxBytes {
		fail(0, 0, "the input is too large: the limit is %d MiB, after unpacking", maxBytes>>20)
	}
	return true
}

func (s *source) need(n int) {
	for len(s.buf) < n {
		if !s.fill() {
			return
		}
	}
}

func (s *source) hasPrefix(prefix string) bool {
	s.need(len(prefix))
	return len(s.buf) >= len(prefix) && string(s.buf[:len(prefix)]) == prefix
}

// lineEnd returns where the line that starts at an offset of buf ends.
func (s *source) lineEnd(offset int) int {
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

// peekLine returns the line that follows skip others, blank ones aside, trimmed
// and without consuming it. It returns "" if there is none.
func (s *source) peekLine(skip int) string {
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

// readLine consumes a line and returns it with its number, or 0 at the end.
func (s *source) readLine() (line string, number int) {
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

func (s *source) readAll() string {
	s.need(maxBytes + 1)
	return string(s.buf)
}
