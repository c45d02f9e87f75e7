package studio

import (
	"strconv"
	"strings"

	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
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
	// owner is the drawing that was made of it.
	owner *drawing
}

func (s *Studio) read(f *file, promise int) {
	request := protocol.ReadRequest{Filename: f.name, Format: f.format, Multi: f.multi, Index: f.index, Place: true}
	request.Bytes = f.bytes
	perform(s, task{"Opening…", promise}, protocol.Read, request, func(opened protocol.Opened) {
		if f.index == 0 {
			f.count, f.more = opened.Count, opened.More
		} else if s.fromFile() && opened.Instance.Kind.IsGraph() && !document.HasLists(s.Current().Kind) {
			opened.Instance.Kind = s.Current().Kind
		}
		if opened.Instance.Title == "" {
			opened.Instance.Title = f.name
		}
		s.file, f.owner = f, &drawing{}
		s.open(opened.Instance, f.owner)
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

// The readers' notices name the command line's flags. The page offers buttons for them.
const (
	formatFlag = "--format "
	multiFlag  = "--multi"
)

// notices lists what the reader assumed, each with the ways to choose otherwise.
func (s *Studio) notices() []shell.Fields {
	var notices []shell.Fields
	for _, warning := range s.Current().Warnings {
		var choices []shell.Fields
		for _, rest := range strings.Split(warning, formatFlag)[1:] {
			name, _, _ := strings.Cut(rest, " ")
			name = strings.TrimRight(name, ".,;:)")
			choices = append(choices, shell.Fields{"value": name, "label": "Read as " + name})
		}
		if strings.Contains(warning, multiFlag) {
			choices = append(choices, shell.Fields{"value": multiFlag, "label": "Keep parallel edges"})
		}
		if len(choices) > 0 {
			warning = withoutFlags(warning)
		}
		if !s.fromFile() {
			choices = nil
		}
		notices = append(notices, shell.Fields{"text": shell.Sentence(warning), "choices": choices})
	}
	return notices
}

// withoutFlags cuts a notice before the clause that speaks of a flag.
func withoutFlags(warning string) string {
	head, _, _ := strings.Cut(warning, "--")
	if cut := strings.LastIndexAny(head, ";("); cut > 0 {
		return strings.TrimSpace(head[:cut])
	}
	return warning
}

func (s *Studio) copySelection(cut bool) bool {
	part := s.editor.Copy()
	if part == nil {
		return false
	}
	data, err := stored.Drawing{Instance: part}.Encode()
	if err != nil {
		s.app.Fail(err)
		return true
	}
	s.app.Host.Copy(string(data))
	if s.app.Announce("Copied " + summary(part)); cut {
		s.editor.Cut()
	}
	return true
}

// paste adds a copied part to the drawing. Any other text is opened as a file
// or, if it is a share link, as that.
func (s *Studio) paste(data []byte) {
	if s.app.Embedded {
		return
	}
	if stored.IsDrawing(data) && s.mode == editing {
		if d, err := stored.Decode(data); err == nil && document.Fits(d.Instance.Kind, s.Current().Kind) {
			s.editor.Paste(d.Instance)
			return
		}
	}
	if address, link, ok := strings.Cut(strings.TrimSpace(string(data)), "#"+linkKey+"="); ok && strings.HasPrefix(address, "http") {
		s.openLink(link)
		return
	}
	s.read(&file{bytes: data}, 0)
}
