package grading

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/protocol"
)

// The limits of what is unpacked from archives: one file, all files, and archives within archives.
const (
	maxFile     = 16 << 20
	maxUnpacked = 512 << 20
	maxDepth    = 3
)

var errNothing = errors.New("this holds no hand-in")

// collector gathers what files hold.
type collector struct {
	protocol.Collected
	unpacked int
}

// Collect finds the hand-ins and assignments in files, links and zip archives.
// Whatever it cannot use is named among the problems.
func Collect(request protocol.CollectRequest) (protocol.Collected, error) {
	var c collector
	rest := request.Bytes
	for _, f := range request.Files {
		if f.Size < 0 || f.Size > len(rest) {
			return protocol.Collected{}, fmt.Errorf("%s did not arrive whole", f.Name)
		}
		if !systemFile(f.Name) {
			c.read(f.Name, rest[:f.Size], 0)
		}
		rest = rest[f.Size:]
	}
	return c.Collected, nil
}

// systemFile reports whether a path is of a file that an operating system leaves in folders.
func systemFile(name string) bool {
	base := path.Base(name)
	return strings.HasPrefix(base, "._") || base == ".DS_Store" || base == "Thumbs.db" || base == "desktop.ini"
}

func (c *collector) refuse(source string, err error) {
	c.Problems = append(c.Problems, found(source, err.Error()))
}

func found[T any](source string, value T) protocol.Found[T] {
	if source = homework.Tidy(source); source == "" {
		source = "Pasted text"
	}
	return protocol.Found[T]{Source: source, Value: value}
}

func (c *collector) read(source string, data []byte, depth int) {
	if homework.IsZip(data) {
		c.readZip(source, data, depth)
		return
	}
	// Notepad may have saved it as UTF-16.
	if text, _, err := transform.Bytes(unicode.BOMOverride(encoding.Nop.NewDecoder()), data); err == nil {
		data = text
	}
	switch {
	case len(bytes.TrimSpace(data)) == 0:
		c.refuse(source, errors.New("this is empty"))
	case take(c, &c.HandIns, homework.HandIns, source, data):
	case take(c, &c.Assignments, homework.Assignments, source, data):
	default:
		c.refuse(source, errNothing)
	}
}

// take reads a file or the links of one format, and reports whether there were any.
func take[T homework.Content](c *collector, into *[]protocol.Found[T], format homework.Format[T], source string, data []byte) bool {
	if format.Starts(data) {
		if value, err := format.Decode(data); err != nil {
			c.refuse(source, err)
		} else {
			*into = append(*into, found(source, value))
		}
		return true
	}
	links, first := format.Links(string(data)), len(*into)
	for i, link := range links {
		place := fmt.Sprintf("Pasted link %d", i+1)
		if source != "" {
			if place = source; i > 0 {
				place += fmt.Sprintf(", link %d", i+1)
			}
		}
		value, err := format.Unpack(link)
		// A web page has each link twice: as an address, and as its text.
		again := source != "" && slices.ContainsFunc((*into)[first:], func(f protocol.Found[T]) bool { return reflect.DeepEqual(f.Value, value) })
		if err != nil {
			c.refuse(place, err)
		} else if !again {
			*into = append(*into, found(place, value))
		}
	}
	return len(links) > 0
}

func (c *collector) readZip(source string, data []byte, depth int) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		c.refuse(source, errors.New("the zip archive is damaged or was cut short"))
		return
	}
	if depth == maxDepth {
		c.refuse(source, errors.New("this archive is inside too many others; unpack it first"))
		return
	}
	before := c.Collected
	for _, f := range archive.File {
		name := f.Name
		if depth > 0 {
			name = source + "/" + name
		}
		if f.FileInfo().IsDir() || systemFile(name) {
			continue
		}
		if content, err := c.unpack(f); err != nil {
			c.refuse(name, err)
		} else {
			c.read(name, content, depth+1)
		}
	}
	// A word processor's file is an archive too, and is named once.
	useless := !slices.ContainsFunc(c.Problems[len(before.Problems):], func(p protocol.Found[string]) bool { return p.Value != errNothing.Error() })
	if useless && len(c.HandIns) == len(before.HandIns) && len(c.Assignments) == len(before.Assignments) {
		c.Collected = before
		c.refuse(source, errNothing)
	}
}

func (c *collector) unpack(f *zip.File) ([]byte, error) {
	const encrypted = 1 // a bit of the flags
	switch {
	case f.Flags&encrypted != 0:
		return nil, errors.New("this is locked with a password; unpack the archive first")
	case f.UncompressedSize64 > maxFile:
		return nil, fmt.Errorf("this is larger than %d MB, and no hand-in is", maxFile>>20)
	case c.unpacked > maxUnpacked:
		return nil, fmt.Errorf("this was not read, because the archives unpack to more than %d MB", maxUnpacked>>20)
	}
	r, err := f.Open()
	if err != nil {
		return nil, fmt.Errorf("this cannot be unpacked (%w)", err)
	}
	content, err := io.ReadAll(r) // package zip stops at the size that was checked above
	c.unpacked += len(content)
	if err := errors.Join(err, r.Close()); err != nil {
		return nil, fmt.Errorf("this cannot be unpacked (%w)", err)
	}
	return content, nil
}
