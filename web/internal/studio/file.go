package studio

import (
	"cmp"
	"strconv"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// file is the last file opened, kept so that it can be browsed or read another way.
type file struct {
	name   string
	bytes  []byte
	format string
	multi  bool
	index  int
	count  int
	more   bool
	// pasted says that there may be no other copy, so it is saved like an edit.
	pasted bool
	// owner is the drawing that was made of it.
	owner *drawing
}

func (f *file) request() protocol.ReadRequest {
	request := protocol.ReadRequest{Filename: f.name, Format: f.format, Multi: f.multi, Index: f.index, Place: true}
	request.Bytes = f.bytes
	return request
}

// title is how a sentence calls the file.
func (f *file) title() string { return cmp.Or(f.name, "the pasted text") }

func (s *Studio) read(f *file, promise int) {
	s.tried = f
	perform(s, task{"Opening…", promise, s.refuse}, protocol.Read, f.request(), func(opened protocol.Opened) {
		if f.index == 0 {
			f.count, f.more = opened.Count, opened.More
		}
		if f.owner == s.owner() && opened.Instance.Kind == problem.Vertex && s.Current().Kind == problem.Edge {
			opened.Instance.Kind = problem.Edge // the same file is asked the same question
		}
		if opened.Instance.Title == "" {
			opened.Instance.Title = f.name
		}
		s.file, f.owner = f, &drawing{}
		s.open(opened.Instance, f.owner)
		if f.pasted && f.count == 1 {
			f.owner.Kept = nil
			s.keeper.Schedule()
		}
	})
}

// reread opens another instance of the file, or the same one in another way.
func (s *Studio) reread(how, value string) {
	if s.file == nil {
		return
	}
	f := *s.file
	switch number, err := strconv.Atoi(value); {
	case how == "browse" && (err != nil || number < 1 || number > f.count && !f.more):
		s.app.Notify("This file has graphs 1 to " + shell.Whole(f.count) + ".")
		return
	case how == "browse":
		f.index = number - 1
	case value == multiFlag:
		f.multi = true
	default:
		f.format, f.index = value, 0
	}
	s.read(&f, 0)
}

// readAs opens the last file that was tried, in a chosen format.
func (s *Studio) readAs(format string) {
	if f := s.tried; f != nil {
		s.read(&file{name: f.name, bytes: f.bytes, format: format, pasted: f.pasted}, 0)
	}
}

func (s *Studio) fromFile() bool { return s.file != nil && s.file.owner == s.owner() }

func (s *Studio) fileModel() shell.Fields {
	if !s.fromFile() || s.file.count < 2 {
		return nil
	}
	f := s.file
	count := shell.Whole(f.count)
	if f.more {
		count = "more than " + count
	}
	return shell.Fields{
		"number": f.index + 1, "count": count, "previous": f.index, "next": f.index + 2,
		"first": f.index == 0, "last": f.index+1 >= f.count && !f.more,
	}
}
