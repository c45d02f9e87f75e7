package source

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
)

// Decode turns the bytes of a text file into UTF-8 with LF line ends.
func Decode(d *build.Document, raw string) string {
	text := strings.TrimRight(raw, "\x00\x1a") // padding, and the end-of-file mark of DOS
	if strings.Contains(text, "\r") {
		text = withLineFeeds(text)
	}
	for i := range len(text) {
		if c := text[i]; c < '\t' {
			scan.FailAt(text, i, "this is not a text file: it has the byte 0x%02X; for a generator's code with no header, choose --format planar_code or multi_code", c)
		}
	}
	if !utf8.ValidString(text) {
		text = fromLegacy(d, text)
	}
	return unfenced(strings.ReplaceAll(text, scan.ByteOrderMark, "")) // joined files have marks inside
}

// withLineFeeds turns each CR LF, and each lone CR, into LF.
func withLineFeeds(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for {
		end := strings.IndexByte(text, '\r')
		if end < 0 {
			out.WriteString(text)
			return out.String()
		}
		out.WriteString(text[:end])
		if text = text[end+1:]; !strings.HasPrefix(text, "\n") {
			out.WriteByte('\n')
		}
	}
}

// fromLegacy decodes a text that is not UTF-8.
func fromLegacy(d *build.Document, text string) string {
	if page := codePage(declaredEncoding(text)); page != nil {
		return fromCodePage(text, page, false)
	}
	stray, sound, first := 0, 0, 0
	for i, r := range text {
		if r == utf8.RuneError {
			if stray++; stray == 1 {
				first = i
			}
		} else if r >= utf8.RuneSelf && text[i] != 0xdf { // ß before a closing quote is valid UTF-8 by chance
			sound++
		}
	}
	mixed := sound >= stray
	if mixed {
		d.Shared = append(d.Shared, fmt.Sprintf("the file is UTF-8 but for %s, first on line %d, read as Windows-1252",
			prose.Count(stray, "byte", "bytes"), 1+strings.Count(text[:first], "\n")))
	} else {
		d.Shared = append(d.Shared, "the file is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8")
	}
	return fromCodePage(text, charmap.Windows1252, mixed)
}

// codePage returns the code page with a name, or nil if the name is missing or
// cannot be true of a text that is not UTF-8.
func codePage(declared string) *charmap.Charmap {
	switch strings.NewReplacer("-", "", "_", "", "windows", "cp", "iso-ir-100", "latin1").Replace(strings.ToLower(declared)) {
	case "", "utf8", "utf16", "usascii", "ascii":
		return nil
	case "cp1252", "iso88591", "latin1", "l1":
		return charmap.Windows1252
	case "cp1250":
		return charmap.Windows1250
	case "cp1251":
		return charmap.Windows1251
	case "cp1253":
		return charmap.Windows1253
	case "cp1254", "iso88599":
		return charmap.Windows1254
	case "iso88592", "latin2":
		return charmap.ISO8859_2
	case "iso885915", "latin9":
		return charmap.ISO8859_15
	}
	scan.Fail(1, 0, "the encoding %s is not supported: save the file as UTF-8", scan.Show(declared))
	return nil
}

// declaredEncoding finds the encoding of an XML declaration or DOT's charset.
func declaredEncoding(text string) string {
	const reach = 1024
	head, key := strings.TrimSpace(text[:min(len(text), reach)]), "charset"
	if strings.HasPrefix(head, "<?xml") {
		head, _, _ = strings.Cut(head, "?>")
		key = "encoding"
	} else if !strings.Contains(head, "{") {
		return ""
	}
	_, value, _ := strings.Cut(head, key)
	value, ok := strings.CutPrefix(strings.TrimSpace(value), "=")
	if !ok {
		return ""
	}
	value = strings.TrimLeft(value, " \t\"'")
	return value[:max(strings.IndexAny(value, " \t\n\"',;]"), 0)]
}

// fromCodePage decodes each byte, or in a mixed text each that is not part of UTF-8.
func fromCodePage(text string, page *charmap.Charmap, mixed bool) string {
	var out strings.Builder
	out.Grow(len(text))
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if !mixed || size == 1 {
			if r, size = page.DecodeByte(text[0]), 1; r == utf8.RuneError {
				r = rune(text[0]) // unassigned bytes must stay distinct, or two names could merge
			}
		}
		out.WriteRune(r)
		text = text[size:]
	}
	return out.String()
}

// unfenced removes the Markdown fence around a pasted block. Lines keep their numbers.
func unfenced(text string) string {
	const fence = "```"
	trimmed := strings.TrimSpace(text)
	first, last := strings.IndexByte(trimmed, '\n'), strings.LastIndexByte(trimmed, '\n')
	if first < 0 || !strings.HasPrefix(trimmed, fence) || trimmed[last+1:] != fence {
		return text
	}
	blank, _, _ := strings.Cut(text, fence)
	return blank + trimmed[first:last+1]
}
