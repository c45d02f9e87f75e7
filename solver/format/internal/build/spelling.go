package build

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/scan"
)

// NoticeLookalikes points out two names that may be one, spelled in two ways.
func (b *Builder) NoticeLookalikes() {
	const text = "%s and %s were read as two vertices"
	seen := map[string]string{}
	for _, name := range b.Names {
		key := plainSpelling(name)
		if key == name {
			continue
		}
		other, ok := seen[key]
		if _, exists := b.Find(key); exists {
			other, ok = key, true
		}
		if seen[key] = name; ok {
			b.Notice(text, scan.Show(other), scan.Show(name))
			return
		}
	}
	marked := map[string]string{}
	for _, name := range b.Names {
		if hasMarks(name) {
			marked[withoutAccented(name)] = name
		}
	}
	for _, name := range b.Names {
		if len(marked) > 0 && !hasMarks(name) && marked[withoutAccented(name)] != "" {
			b.Notice(text+", since their accents differ or are encoded in two ways", scan.Show(name), scan.Show(marked[withoutAccented(name)]))
			return
		}
	}
}

// plainSpelling evens out letter case, spacing, width, a final period and the
// ways to write a number.
func plainSpelling(name string) string {
	if scan.IsNatural(name) && name[0] != '0' {
		return name
	}
	if x, ok := scan.ParseReal(name); ok && len(name) < 16 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			r += '!' - '！'
		}
		return unicode.ToLower(r)
	}, strings.TrimSuffix(strings.Join(strings.Fields(name), " "), "."))
}

// isAccent reports whether r is one of the combining diacritical marks.
func isAccent(r rune) bool { return r >= '\u0300' && r <= '\u036f' }

func hasMarks(name string) bool { return strings.ContainsFunc(name, isAccent) }

// withoutAccented blanks the accented Latin letters, whether the accent is a
// character of its own or not. It spares the page the tables of normalization.
func withoutAccented(name string) string {
	var letters []rune
	for _, r := range name {
		switch {
		case isAccent(r) && len(letters) > 0:
			letters[len(letters)-1] = utf8.RuneError
		case r >= utf8.RuneSelf && unicode.Is(unicode.Latin, r):
			letters = append(letters, utf8.RuneError)
		default:
			letters = append(letters, r)
		}
	}
	return string(letters)
}

// AsWhole writes "2.0" and "2.000000e+00" as "2", and reports whether the name
// is a whole number. In "2.000" the point may group thousands, so that stays.
func AsWhole(name string) (string, bool) {
	if scan.IsNatural(name) {
		return name, true
	}
	x, ok := scan.ParseReal(name)
	floating := strings.HasSuffix(name, ".0") || strings.HasSuffix(name, ".00") || strings.Contains(strings.ToLower(name), "e+")
	if !ok || !floating || x < 0 || x > 1e15 || x != math.Trunc(x) {
		return name, false
	}
	return strconv.FormatFloat(x, 'f', 0, 64), true
}

// NoticeSpacedNames points out a name in typed text that may be two things, as
// "b 5" is in "a -- b 5".
func (b *Builder) NoticeSpacedNames() {
	for _, name := range b.Names {
		first, _, spaced := strings.Cut(name, " ")
		if !spaced {
			continue
		}
		last := name[strings.LastIndexByte(name, ' ')+1:]
		if _, known := b.Find(first); known || scan.IsReal(last) || strings.Contains(name, " [") {
			if !strings.Contains(b.Doc.Text, strconv.Quote(name)) {
				b.Notice("%s was read as the name of one vertex; --format adjlist reads the words after an arrow as neighbors", scan.Show(name))
			}
			return
		}
	}
}

// AreSerial reports whether ids look made by a program, as 7, n7 and node_7 do.
func AreSerial(ids []string) bool {
	for _, id := range ids {
		stem := strings.TrimRightFunc(id, unicode.IsDigit)
		if stem == id || !scan.IsOneOf(strings.TrimRight(stem, "_"), "", "n", "v", "id", "node", "vertex") {
			return false
		}
	}
	return true
}
