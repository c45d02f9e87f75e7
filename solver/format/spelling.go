package format

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// noticeLookalikes points out two names that may be one, spelled in two ways.
func (b *builder) noticeLookalikes() {
	const text = "%s and %s were read as two vertices"
	seen := map[string]string{}
	for _, name := range b.Names {
		key := plainSpelling(name)
		if key == name {
			continue
		}
		other, ok := seen[key]
		if _, exists := b.find(key); exists {
			other, ok = key, true
		}
		if seen[key] = name; ok {
			b.notice(text, show(other), show(name))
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
			b.notice(text+", since their accents differ or are encoded in two ways", show(name), show(marked[withoutAccented(name)]))
			return
		}
	}
}

// plainSpelling evens out letter case, spacing, width, a final period and the
// ways to write a number.
func plainSpelling(name string) string {
	if isNatural(name) && name[0] != '0' {
		return name
	}
	if x, ok := parseReal(name); ok && len(name) < 16 {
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

// asWhole writes "2.0" and "2.000000e+00" as "2", and reports whether the name
// is a whole number. In "2.000" the point may group thousands, so that stays.
func asWhole(name string) (string, bool) {
	if isNatural(name) {
		return name, true
	}
	x, ok := parseReal(name)
	floating := strings.HasSuffix(name, ".0") || strings.HasSuffix(name, ".00") || strings.Contains(strings.ToLower(name), "e+")
	if !ok || !floating || x < 0 || x > 1e15 || x != math.Trunc(x) {
		return name, false
	}
	return strconv.FormatFloat(x, 'f', 0, 64), true
}

// evenOutNumbers undoes what NumPy and pandas do to numbered vertices, which
// they may write as floating-point numbers in one column or both.
func (t *table) evenOutNumbers(c columns) {
	isOther := func(r row) bool {
		_, okSource := asWhole(r.cell(c.source))
		_, okTarget := asWhole(r.cell(c.target))
		return !okSource && r.cell(c.source) != "" || !okTarget && r.cell(c.target) != ""
	}
	if strings.Contains(t.doc.text, `"`) || slices.ContainsFunc(t.rows, isOther) {
		return
	}
	for _, r := range t.rows {
		for _, column := range [...]int{c.source, c.target} {
			if column < len(r.cells) {
				r.cells[column], _ = asWhole(r.cells[column])
			}
		}
	}
}

// noticeSpacedNames points out a name in typed text that may be two things, as
// "b 5" is in "a -- b 5".
func (b *builder) noticeSpacedNames() {
	for _, name := range b.Names {
		first, _, spaced := strings.Cut(name, " ")
		if !spaced {
			continue
		}
		last := name[strings.LastIndexByte(name, ' ')+1:]
		if _, known := b.find(first); known || isReal(last) || strings.Contains(name, " [") {
			if !strings.Contains(b.doc.text, strconv.Quote(name)) {
				b.notice("%s was read as the name of one vertex; --format adjlist reads the words after an arrow as neighbors", show(name))
			}
			return
		}
	}
}
