package scan

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// NumberedLines yields the lines of a text with their numbers.
func NumberedLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number := 1; text != ""; number++ {
			var line string
			line, text, _ = strings.Cut(text, "\n")
			if !yield(number, line) {
				return
			}
		}
	}
}

// LongestLead is how much of a leading line is looked at.
const LongestLead = 1 << 16

// LeadingLines returns the first lines of a text, trimmed, without blank lines
// and comments.
func LeadingLines(text string) (head []string) {
	const enough = 40
	for _, line := range NumberedLines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' && line[0] != '%' {
			if head = append(head, Clip(line, LongestLead)); len(head) == enough {
				break
			}
		}
	}
	return head
}

// ByteOrderMark is that of UTF-8.
const ByteOrderMark = "\ufeff"

// AtSpace reports whether a text starts with white space.
func AtSpace(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return unicode.IsSpace(r)
}

// FirstField returns the first word of a line, or "".
func FirstField(line string) string {
	c := Cursor{Line: line}
	return c.Field()
}

// IsOneOf reports whether a word is one of the keywords, in any letter case.
func IsOneOf(word string, keywords ...string) bool {
	for _, keyword := range keywords {
		if len(word) == len(keyword) && strings.EqualFold(word, keyword) {
			return true
		}
	}
	return false
}

// StartsWithAny reports whether a text starts with one of some ASCII characters.
func StartsWithAny(text, characters string) bool {
	return text != "" && strings.IndexByte(characters, text[0]) >= 0
}

// StartsFold reports whether a text has a prefix, in any letter case.
func StartsFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// Distinct removes repeats in place, and keeps the order.
func Distinct(words []string) []string {
	seen := make(map[string]bool)
	kept := words[:0]
	for _, word := range words {
		if !seen[word] {
			seen[word] = true
			kept = append(kept, word)
		}
	}
	return kept
}

// OutsideQuotes replaces each part of a line that is in double quotes by a letter.
func OutsideQuotes(line string) string {
	if !strings.Contains(line, `"`) {
		return line
	}
	var out strings.Builder
	inside := false
	for i := 0; i < len(line); i++ {
		switch {
		case inside && line[i] == '\\':
			i++
		case line[i] == '"':
			if inside = !inside; inside {
				out.WriteByte('q')
			}
		case !inside:
			out.WriteByte(line[i])
		}
	}
	return out.String()
}

// WithoutComment cuts a line at a # that follows a space.
func WithoutComment(line string) string {
	line, _, _ = strings.Cut(line, " #")
	return line
}

// IsWordRune reports whether r is a letter, a digit, an accent or an underscore.
func IsWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_'
}

// EndsVariable reports whether a text is empty or starts with something that no word has.
func EndsVariable(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return !IsWordRune(r)
}

// NeedsGuard reports whether a spreadsheet could take text for a formula, which
// an apostrophe before it prevents. Text that looks guarded is guarded again, so
// that removing one apostrophe is always right.
func NeedsGuard(text string) bool {
	bare := strings.TrimLeft(text, "'")
	if bare == "" || bare[0] == '-' && IsReal(bare) {
		return false
	}
	return StartsWithAny(bare, "=+-@\t\n") || strings.HasPrefix(strings.TrimSpace(bare), "=")
}

// OutsideBrackets empties the brackets of a text: "f(a, [b])" becomes "f()".
func OutsideBrackets(text string) string {
	depth := 0
	return strings.Map(func(r rune) rune {
		if r == ')' || r == '}' || r == ']' {
			depth = max(depth-1, 0)
		}
		inside := depth > 0
		if r == '(' || r == '{' || r == '[' {
			depth++
		}
		if inside {
			return -1
		}
		return r
	}, text)
}

// Cut yields the start and end of each piece of a line between separators, which
// are ASCII characters. Those in double quotes or brackets do not count.
func Cut(line, separators string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		start, depth, quoted := 0, 0, false
		for i := 0; i < len(line); i++ {
			switch c := line[i]; {
			case quoted && c == '\\':
				i++
			case c == '"':
				quoted = !quoted
			case quoted:
			case c == '(' || c == '{' || c == '[':
				depth++
			case c == ')' || c == '}' || c == ']':
				depth = max(depth-1, 0)
			case depth == 0 && strings.IndexByte(separators, c) >= 0:
				if !yield(start, i) {
					return
				}
				start = i + 1
			}
		}
		yield(start, len(line))
	}
}

// Pieces returns what Cut finds, trimmed and without the empty pieces.
func Pieces(line, separators string) (pieces []string) {
	for start, end := range Cut(line, separators) {
		if piece := strings.TrimSpace(line[start:end]); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// Plain keeps the letters and digits of a heading or key, in lower case.
func Plain(word string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, word)
}

// IsAmong reports whether a word is in a list that has spaces between its words.
func IsAmong(word, list string) bool {
	for from := 0; word != "" && !strings.Contains(word, " "); {
		i := strings.Index(list[from:], word)
		if i < 0 {
			break
		}
		start, end := from+i, from+i+len(word)
		if (start == 0 || list[start-1] == ' ') && (end == len(list) || list[end] == ' ') {
			return true
		}
		from = start + 1
	}
	return false
}

// Clip returns at most the first n bytes of a text.
func Clip(text string, n int) string { return text[:min(len(text), n)] }
