package homework

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"strings"
	"unicode"

	"tricolor/web/internal/stored"
)

// Version is the newest version of both formats. Content is written with the oldest that holds it.
const Version = 2

// Content is an Assignment or a HandIn.
type Content interface{ Validate() error }

// Format writes and reads assignments or hand-ins. A file is a JSON object whose
// first field names the format and has its version. A link has that JSON, packed.
type Format[T Content] struct{ envelope }

// envelope is the part of a Format that does not depend on its content's type.
type envelope struct {
	// Field is the field of a URL's fragment that holds a link.
	Field string
	tag   string
	noun  string
}

// The two formats.
var (
	Assignments = Format[Assignment]{envelope{Field: "homework", tag: "tricolor-assignment", noun: "assignment"}}
	HandIns     = Format[HandIn]{envelope{Field: "handin", tag: "tricolor-handin", noun: "hand-in"}}
)

// Decode reads what Encode wrote, and checks it.
func (f Format[T]) Decode(data []byte) (value T, err error) {
	if err = f.decode(data, &value); err == nil {
		err = f.check(value)
	}
	return value, err
}

// Unpack reads the value of a fragment's Field. It ignores what follows the packed data.
func (f Format[T]) Unpack(packed string) (value T, err error) {
	data, err := stored.Unpack(Version, packed)
	if err != nil {
		return value, err
	}
	return f.Decode(data)
}

func (f envelope) decode(data []byte, into any) error {
	var fields map[string]json.RawMessage
	var found int
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if err := json.Unmarshal(data, &fields); err != nil {
		return fmt.Errorf("the %s is damaged or was cut short (%w)", f.noun, err)
	}
	if err := json.Unmarshal(fields[f.tag], &found); err != nil || found < 1 {
		return fmt.Errorf("this is no %s: it has no version under %q", f.noun, f.tag)
	}
	if found > Version {
		return fmt.Errorf("the %s was made by a newer Tricolor (format %d, and this page reads up to %d); reload to update", f.noun, found, Version)
	}
	if err := json.Unmarshal(data, into); err != nil {
		return fmt.Errorf("the %s is damaged (%w)", f.noun, err)
	}
	return nil
}

func (f envelope) check(value Content) error {
	if err := value.Validate(); err != nil {
		return fmt.Errorf("the %s cannot be used: %w", f.noun, err)
	}
	return nil
}

// Encode returns the content of a file.
func (f envelope) Encode(value Content) ([]byte, error) {
	if err := f.check(value); err != nil {
		return nil, err
	}
	data, err := json.Marshal(value)
	if err != nil {
		return nil, err
	}
	return fmt.Appendf(nil, "{%q:%d,%s\n", f.tag, stored.VersionOf(value, 1), data[1:]), nil
}

// Fragment returns the end of a link, from its "#" on.
func (f envelope) Fragment(value Content) (string, error) {
	data, err := f.Encode(value)
	if err != nil {
		return "", err
	}
	packed, err := stored.Pack(stored.VersionOf(value, 1), data)
	if err != nil {
		return "", err
	}
	return "#" + f.Field + "=" + packed, nil
}

// Suffix is how the names of the format's files end.
func (f envelope) Suffix() string { return "." + f.tag + ".json" }

// Starts reports whether data starts as the format's files do.
func (f envelope) Starts(data []byte) bool {
	rest, ok := insideObject(data)
	return ok && bytes.HasPrefix(rest, []byte(`"`+f.tag+`"`))
}

// insideObject returns what follows the brace with which data starts, if it
// does, white space and a byte-order mark aside.
func insideObject(data []byte) ([]byte, bool) {
	rest, ok := bytes.CutPrefix(bytes.TrimLeft(data, "\ufeff \t\r\n"), []byte("{"))
	return bytes.TrimSpace(rest), ok
}

// Links returns the packed data of each link in a text, such as a mail or a web
// page. Mail programs break long lines, so each runs on over line ends and quote
// marks, and may end in words that are no part of it.
func (f envelope) Links(text string) []string {
	var links []string
	// A mail filter wraps a link in one of its own, and escapes it.
	text = strings.NewReplacer("%23"+f.Field+"%3D", "#"+f.Field+"=", "%23"+f.Field+"=", "#"+f.Field+"=").Replace(text)
	for _, rest := range strings.Split(text, "#"+f.Field+"=")[1:] {
		var link []byte
		for _, r := range rest {
			if len(link) == stored.MaxLink {
				break
			}
			if r <= unicode.MaxASCII && (inWord(r) || r == '-' || r == '_' || r == '.' && !bytes.ContainsRune(link, '.')) {
				link = append(link, byte(r))
			} else if !unicode.IsSpace(r) && r != '>' {
				break
			}
		}
		links = append(links, string(link))
	}
	return links
}

// Linked reports whether data has one of the format's links, and is not a JSON
// file of some other kind that merely mentions one.
func (f envelope) Linked(data []byte) bool {
	_, isJSON := insideObject(data)
	return !isJSON && bytes.Contains(data, []byte("#"+f.Field+"="))
}

// Within reports whether data is one of the format's files, has one of its
// links, or is a zip archive that lists one of its files.
func (f envelope) Within(data []byte) bool {
	return f.Starts(data) || f.Linked(data) || IsZip(data) && bytes.Contains(data, []byte("."+f.tag))
}

// IsZip reports whether data starts as a zip archive does.
func IsZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// fileStem returns the first words of a text, as part of a file's name.
func fileStem(text string) string {
	const maxLength = 30 // characters
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !inWord(r) && !unicode.IsMark(r) })
	stem := []rune(strings.Join(words, "-"))
	return cmp.Or(strings.TrimSuffix(string(stem[:min(len(stem), maxLength)]), "-"), "homework")
}
