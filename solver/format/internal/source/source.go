// Package source unpacks and decodes an input.
package source

import (
	"errors"
	"io"
	"io/fs"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Source is an input that has been unpacked. It reads no further ahead than it
// must, so that a graph from a slow pipe is passed on as soon as it is complete.
type Source struct {
	// Name is that of the file, or of the one in its archive.
	Name string
	// Sheet says that the text was made of a spreadsheet, with tabs between its cells.
	Sheet bool
	// Notices say what was left out of an archive or a workbook.
	Notices []string

	r       io.Reader
	store   strings.Builder // ends with buf
	buf     string          // read and not yet consumed
	size    int             // of what r yields, if that is known and within the limit
	whole   bool            // all of it is wanted
	chunk   []byte
	eof     bool
	packed  string // the name of the packing that r undoes, or ""
	line    int    // how many lines were consumed
	afterCR bool   // the last line ended with CR, so an LF may follow
}

// Open starts to read an input with a file name, which may be empty.
func Open(r io.Reader, name string) *Source {
	s := &Source{r: r, Name: name, size: sizeOf(r)}
	for depth := 0; ; depth++ {
		p := s.packing()
		if p == nil {
			break
		}
		if depth == build.MaxPacking {
			scan.Fail(0, 0, "the file is packed more than %d times", build.MaxPacking)
		}
		s = s.unpack(p)
	}
	s.refuseForeign()
	return s
}

// StartText prepares to read the source as text: in UTF-8, and with no byte-order mark.
func (s *Source) StartText() {
	s.need(4)
	if wide := wideEncoding(scan.Clip(s.buf, 4)); wide != nil {
		s.r, s.buf, s.eof = wide.NewDecoder().Reader(s.rest()), "", false
		s.store.Reset()
	}
	for s.HasPrefix(scan.ByteOrderMark) {
		s.buf = s.buf[len(scan.ByteOrderMark):]
	}
}

// rest returns what has not been consumed.
func (s *Source) rest() io.Reader {
	if s.eof {
		return strings.NewReader(s.buf)
	}
	return io.MultiReader(strings.NewReader(s.buf), s.r)
}

// Read consumes bytes. Its only error is io.EOF: any other stops the parser.
func (s *Source) Read(p []byte) (int, error) {
	if s.need(1); s.buf == "" {
		return 0, io.EOF
	}
	n := copy(p, s.buf)
	s.buf = s.buf[n:]
	return n, nil
}

func (s *Source) check(err error) {
	switch {
	case err == nil:
	case s.packed != "" && (errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF)):
		scan.Fail(0, 0, "the %s file is cut short", s.packed)
	case s.packed != "":
		scan.Fail(0, 0, "the %s file is damaged (%v)", s.packed, err)
	default:
		panic(scan.Bailout{Err: err})
	}
}

// fill reads once more, and reports false at the end of the input.
func (s *Source) fill() bool {
	if s.eof {
		return false
	}
	if s.chunk == nil {
		s.chunk = make([]byte, 16<<10)
	}
	n, err := s.r.Read(s.chunk)
	if len(s.buf)+n > build.MaxBytes {
		failTooLarge()
	}
	if s.store.Len()+n > s.store.Cap() {
		size := 4 * (len(s.buf) + n)
		if s.whole && s.size >= len(s.buf)+n {
			size = s.size
		} else if size >= build.MaxBytes/4 {
			size = build.MaxBytes // the last buffer, so that a large input is not copied again
		}
		s.store.Reset()
		s.store.Grow(size)
		s.store.WriteString(s.buf)
	}
	s.store.Write(s.chunk[:n])
	s.buf = s.store.String()[s.store.Len()-len(s.buf)-n:]
	if s.eof = errors.Is(err, io.EOF); !s.eof {
		s.check(err)
	}
	return true
}

func failTooLarge() {
	scan.Fail(0, 0, "the input is too large: the limit is %d MiB, after unpacking", build.MaxBytes>>20)
}

func (s *Source) need(n int) {
	for len(s.buf) < n {
		if !s.fill() {
			return
		}
	}
}

// HasPrefix reports whether the input goes on with a prefix. It waits for no byte
// beyond the first that differs.
func (s *Source) HasPrefix(prefix string) bool {
	for len(s.buf) < len(prefix) && strings.HasPrefix(prefix, s.buf) {
		if !s.fill() {
			break
		}
	}
	return strings.HasPrefix(s.buf, prefix)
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
		if line := strings.TrimSpace(s.buf[start:end]); len(line) > 0 {
			if skip--; skip < 0 {
				return line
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
	if s.afterCR && s.HasPrefix("\n") {
		s.buf = s.buf[1:]
	}
	end := s.lineEnd(0)
	if len(s.buf) == 0 {
		return "", 0
	}
	line = s.buf[:end]
	s.afterCR = end < len(s.buf) && s.buf[end] == '\r'
	s.buf = s.buf[min(end+1, len(s.buf)):]
	s.line++
	return line, s.line
}

// ReadAll returns all that is left.
func (s *Source) ReadAll() string {
	s.whole = true
	s.need(build.MaxBytes + 1)
	return s.buf
}

// Peek returns the next n bytes, or as many as there are, without consuming them.
func (s *Source) Peek(n int) string {
	s.need(n)
	return scan.Clip(s.buf, n)
}

// sizeOf returns the size of a file or of bytes in memory, or 0.
func sizeOf(r io.Reader) int {
	switch r := r.(type) {
	case interface{ Len() int }:
		return min(r.Len(), build.MaxBytes)
	case fs.File:
		if info, err := r.Stat(); err == nil {
			return int(min(info.Size(), build.MaxBytes))
		}
	}
	return 0
}
