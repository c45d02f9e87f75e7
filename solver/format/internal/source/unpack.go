package source

import (
	"archive/zip"
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/ulikunitz/xz"
	"github.com/ulikunitz/xz/lzma"

	"tricolor/solver/format/internal/scan"
)

// packing is a way to compress or archive a file.
type packing struct {
	name string
	// open sets the reader of the unpacked source, and its name if that changes.
	open func(packed, unpacked *Source) error
}

// largestDictionary bounds the memory that a header of xz or lzma can ask for. The
// strongest preset of xz takes 64 MiB.
const largestDictionary = 128 << 20

// packing returns how the source is packed, or nil.
func (s *Source) packing() *packing {
	switch {
	case s.HasPrefix("\x1f\x8b"):
		return &packing{"gzip", func(in, out *Source) (err error) {
			out.r, err = gzip.NewReader(in)
			return err
		}}
	case s.HasPrefix("\xfd7zXZ"):
		return &packing{"xz", func(in, out *Source) (err error) {
			out.r, err = xz.ReaderConfig{DictCap: largestDictionary}.NewReader(bufio.NewReader(in))
			return err
		}}
	case s.HasPrefix("\x5d\x00\x00"):
		return &packing{"lzma", func(in, out *Source) (err error) {
			out.r, err = lzma.ReaderConfig{DictCap: largestDictionary}.NewReader(bufio.NewReader(in))
			return err
		}}
	case s.isBzip2():
		return &packing{"bzip2", func(in, out *Source) error {
			out.r = bzip2.NewReader(in)
			return nil
		}}
	case s.HasPrefix("PK\x03\x04") || s.HasPrefix("PK\x05\x06"):
		return &packing{"zip", openZip}
	case s.isTar():
		return &packing{"tar", openTar}
	}
	return nil
}

// isBzip2 looks past the letters BZh, with which a line of text may start too.
func (s *Source) isBzip2() bool {
	if !s.HasPrefix("BZh") {
		return false
	}
	s.need(len("BZh91AY&SY"))
	return len(s.buf) > 4 && (strings.HasPrefix(s.buf[4:], "1AY&SY") || strings.HasPrefix(s.buf[4:], "\x17rE8P"))
}

// isTar looks for the mark in a first header. That has zeros after the name of its
// file, so no text is waited for.
func (s *Source) isTar() bool {
	const markAt = 257
	if s.need(1); !strings.Contains(scan.Clip(s.buf, markAt), "\x00\x00\x00") {
		return false
	}
	s.need(markAt + len("ustar"))
	return len(s.buf) > markAt && strings.HasPrefix(s.buf[markAt:], "ustar")
}

func (s *Source) unpack(p *packing) *Source {
	out := &Source{Name: s.Name, Notices: s.Notices, packed: p.name}
	if ext := path.Ext(s.Name); scan.IsOneOf(ext, ".gz", ".xz", ".lzma", ".bz2") {
		out.Name = strings.TrimSuffix(s.Name, ext)
	}
	out.check(p.open(s, out))
	return out
}

func openZip(in, out *Source) error {
	data := in.ReadAll()
	const mostFiles, entryMark = 100_000, "PK\x01\x02"
	if strings.Count(data, entryMark) > mostFiles {
		scan.Fail(0, 0, "the zip file holds more than %d files, and one graph file is read", mostFiles)
	}
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no file is written, so any path will do
		return err
	}
	var names []string
	files := map[string]*zip.File{}
	for _, f := range archive.File {
		names, files[f.Name] = append(names, f.Name), f
	}
	switch {
	case files[workbookPart] != nil:
		return openWorkbook(files, out)
	case files["word/document.xml"] != nil || files["ppt/presentation.xml"] != nil || files["xl/workbook.bin"] != nil:
		scan.Fail(0, 0, "this is %s", officeAdvice)
	case files["mimetype"] != nil && files["content.xml"] != nil:
		scan.Fail(0, 0, "this is an OpenDocument file: save the sheet as .xlsx or CSV")
	}
	f := files[out.choose(names)]
	if f.Flags&1 != 0 {
		scan.Fail(0, 0, "the zip file has a password: unpack it first")
	}
	out.r, err = f.Open()
	return err
}

// openTar walks through the headers itself: package tar would link the C library into the
// command, for the names of users.
func openTar(in, out *Source) error {
	const block, nameEnd, sizeAt, sizeEnd, kindAt = 512, 100, 124, 136, 156
	var names []string
	contents := map[string]string{}
	for data := in.ReadAll(); strings.TrimLeft(scan.Clip(data, block), "\x00") != ""; {
		if len(data) < block {
			return io.ErrUnexpectedEOF
		}
		header, rest := data[:block], data[block:]
		size, err := strconv.ParseUint(strings.Trim(header[sizeAt:sizeEnd], " \x00"), 8, 64)
		if err != nil {
			return errors.New("a header has no size")
		} else if size > uint64(len(rest)) {
			return io.ErrUnexpectedEOF
		}
		if name, _, _ := strings.Cut(header[:nameEnd], "\x00"); header[kindAt] == '0' || header[kindAt] == 0 { // a regular file
			names, contents[name] = append(names, name), rest[:size]
		}
		data = rest[min((int(size)+block-1)/block*block, len(rest)):]
	}
	out.buf, out.eof = contents[out.choose(names)], true
	return nil
}

// choose returns the one file of an archive that is not a note about the others.
//
//nolint:misspell // users write British spellings too
func (s *Source) choose(names []string) string {
	names = slices.DeleteFunc(names, func(name string) bool {
		return strings.HasSuffix(name, "/") || strings.HasPrefix(name, "__MACOSX/") || strings.HasPrefix(path.Base(name), ".")
	})
	var data, notes []string
	for _, name := range names {
		stem, _, _ := strings.Cut(strings.ToLower(path.Base(name)), ".")
		if len(names) > 1 && (scan.IsAmong(stem, "readme license licence copying citation meta") || scan.IsOneOf(path.Ext(name), ".md", ".html", ".pdf", ".png")) {
			notes = append(notes, name)
		} else {
			data = append(data, name)
		}
	}
	switch {
	case len(data) == 0:
		scan.Fail(0, 0, "the %s file holds no graph file", s.packed)
	case len(data) > 1:
		scan.Fail(0, 0, "the %s file holds %d files (%s): unpack it, and open one of them", s.packed, len(data), someOf(data))
	case len(notes) > 0:
		s.Notices = append(s.Notices, fmt.Sprintf("of the %s file, %s was read and not %s", s.packed, scan.Show(data[0]), someOf(notes)))
	}
	s.Name = data[0]
	return s.Name
}

// someOf lists the first few names.
func someOf(names []string) string {
	const most = 3
	var shown []string
	for _, name := range names[:min(len(names), most)] {
		shown = append(shown, scan.Show(name))
	}
	if len(names) > most {
		shown = append(shown, "…")
	}
	return strings.Join(shown, ", ")
}

const officeAdvice = "an Office document: save it as .xlsx, CSV or plain text"

// refuseForeign recognizes files that are opened by mistake, and says what to do.
func (s *Source) refuseForeign() {
	const unpack = ": unpack it first (gzip, xz, lzma, bzip2, zip and tar are unpacked)"
	for _, kind := range [...]struct{ magic, advice string }{
		{"\xd0\xcf\x11\xe0", officeAdvice},
		{"\x28\xb5\x2f\xfd", "a Zstandard file" + unpack},
		{"7z\xbc\xaf", "a 7-Zip archive" + unpack},
		{"Rar!\x1a", "a RAR archive" + unpack},
		{"%PDF-", "a PDF document, which holds no graph that can be read"},
		{"\x89PNG", "a PNG picture, which holds no graph that can be read"},
		{"\xff\xd8\xff", "a JPEG picture, which holds no graph that can be read"},
		{"{\\rtf", "a rich text document: save it as plain text"},
		{"\x93NUMPY", "a NumPy array in binary: write it with numpy.savetxt"},
		{"MATLAB 5", "a MATLAB file in binary: write the matrix with writematrix"},
		{">>edge_code", "plantri's edge_code: write planar_code or sparse6"},
	} {
		if s.HasPrefix(kind.magic) {
			scan.Fail(0, 0, "this is %s", kind.advice)
		}
	}
}
