package build

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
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
	}, strings.TrimRight(strings.Join(strings.Fields(name), " "), ".,;:"))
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

// NeedsCSVQuotes reports whether Tricolor puts a cell in double quotes.
func NeedsCSVQuotes(cell string) bool {
	whole, _ := AsWhole(cell)
	return whole != cell || cell != strings.TrimSpace(cell) || cell == "source" ||
		strings.ContainsFunc(cell, func(r rune) bool { return !scan.IsWordRune(r) && !strings.ContainsRune(" .-+", r) })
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

// SplitPair reads a word such as "ab" or "v1v2" as the two vertices that it is made
// of, if it is that in one way only.
func (b *Builder) SplitPair(word string) (u, v string, ok bool) {
	const longest = 16
	ways := 0
	for i := range scan.Clip(word, longest) {
		if i > 0 && b.Has(word[:i]) && b.Has(word[i:]) {
			u, v = word[:i], word[i:]
			ways++
		}
	}
	if letters := []rune(scan.Clip(word, longest)); ways == 0 && len(letters) == 2 && !slices.ContainsFunc(b.Names[:min(len(b.Names), 100)], isLong) {
		return string(letters[0]), string(letters[1]), scan.AreSymbols(string(letters[0]) + " " + string(letters[1]))
	}
	return u, v, ways == 1
}

func isLong(name string) bool { return utf8.RuneCountInString(name) > 1 }

// NoticeColors points out lists that may not mean what they seem to: colors that
// differ only in case or look like several, and vertices that get the palette
// beside lists of other colors.
func (b *Builder) NoticeColors(lists [][]string) {
	spellings := map[string]string{}
	note := func(color string) {
		lower := strings.ToLower(color)
		if other, ok := spellings[lower]; !ok {
			spellings[lower] = color
		} else if other != color {
			b.Notice("%s and %s differ only in case, and were read as two colors", scan.Show(other), scan.Show(color))
		}
	}
	free, usual := -1, true
	for v, list := range lists {
		if list == nil && free < 0 {
			free = v
		}
		for _, color := range list {
			if note(color); len(RunTogether(color)) > 1 {
				b.Notice("%s was read as one color: for several, put spaces between them", scan.Show(color))
			}
			if color == "or" {
				b.Notice(`"or" was read as a color: between colors, write spaces or commas`)
			}
			usual = usual && b.InPalette(color)
		}
	}
	if free >= 0 && !usual {
		b.Notice("%s has no list of colors, so it may take %s; to give it the colors of the other lists, write its list", scan.Show(b.Names[free]), b.PaletteText())
	}
}

// InPalette reports whether an item without a list may take a color.
func (b *Builder) InPalette(color string) bool {
	c := problem.ColorIndex(color)
	return c >= 0 && c < b.PaletteSize()
}

// PaletteText writes the colors of an item without a list, as in "R, G or B".
func (b *Builder) PaletteText() string {
	const shown = 13
	colors := problem.Palette(min(b.PaletteSize(), shown))
	if b.PaletteSize() > shown {
		return strings.Join(colors, ", ") + " and so on to " + strconv.Itoa(b.PaletteSize())
	} else if last := len(colors) - 1; last > 0 {
		return strings.Join(colors[:last], ", ") + " or " + colors[last]
	}
	return colors[0]
}

// RunTogether returns the colors in a word such as "RG" or "R/G", or nil.
func RunTogether(word string) []string {
	if len(word) > len("R/G/B") {
		return nil
	}
	letters := strings.Split(strings.ReplaceAll(word, "/", ""), "")
	if strings.Trim(word, "RGB/") != "" && strings.Trim(word, "rgb/") != "" || len(scan.Distinct(slices.Clone(letters))) != len(letters) {
		return nil
	}
	return letters
}
