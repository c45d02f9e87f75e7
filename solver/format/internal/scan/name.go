package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Style is the look of a name. Names of one graph tend to share it.
type Style int

// The styles of names that are mere symbols come first.
const (
	Number      Style = iota // 7
	Letter                   // a, B
	Serial                   // v7, x_12
	Capitals                 // NSW
	Capitalized              // Oslo
	Lower                    // oslo
)

// StyleOf returns the style of a name.
func StyleOf(name string) Style {
	first, size := utf8.DecodeRuneInString(name)
	switch {
	case IsReal(name):
		return Number
	case size == len(name) && (unicode.IsUpper(first) || unicode.IsLower(first)):
		return Letter
	case unicode.IsLetter(first) && size < len(name) && strings.TrimFunc(strings.TrimPrefix(name[size:], "_"), unicode.IsNumber) == "":
		return Serial
	case !unicode.IsUpper(first):
		return Lower
	case strings.ContainsFunc(name, unicode.IsLower):
		return Capitalized
	}
	return Capitals
}

// IsSymbol reports whether a name is a number, a letter, or a letter and a number.
func IsSymbol(name string) bool { return StyleOf(name) <= Serial }

// IsNothing reports whether a word is one of the ways to write "no neighbor".
func IsNothing(word string) bool {
	return IsOneOf(word, "na", "n/a", "#n/a", "nan", "none", "(none)", "null", "nil", "nullptr", "-", "--", "–", "—", "∅", "{}", "[]", "()")
}

// IsColorWord reports whether a word is a common name of a color.
func IsColorWord(word string) bool {
	return IsOneOf(word, "r", "g", "b", "rg", "gb", "rb", "rgb", "red", "green", "blue", "yellow")
}

// ConnectorAt returns the symbol for an edge that a text starts with, or "". A
// hyphen or a tilde is one only before a space.
func ConnectorAt(rest string) string {
	if rest == "" || rest[0] < utf8.RuneSelf && !StartsWithAny(rest, `-<!=/~\`) {
		return ""
	}
	for _, symbol := range [...]string{
		"<-->", "-->", "<->", "<--", "->", "<-", "=/=", "=>", "!=", "/=", "<>", `\neq`, `\ne `,
		"—>", "–>", "—", "–", "−", "→", "←", "↔", "⟷", "⟶", "≠",
	} {
		if strings.HasPrefix(rest, symbol) {
			return symbol
		}
	}
	const longest = 8
	if dashes := len(Clip(rest, longest)) - len(strings.TrimLeft(Clip(rest, longest), "-")); dashes > 1 {
		if strings.HasPrefix(rest[dashes:], ">") {
			dashes++
		}
		return rest[:dashes]
	}
	if (rest[0] == '-' || rest[0] == '~') && AtSpace(rest[1:]) {
		return rest[:1]
	}
	return ""
}

// FindConnector returns the first symbol for an edge that follows something in a
// line, and where it starts. A hyphen or a tilde counts only between spaces.
func FindConnector(line string) (symbol string, at int) {
	for i := 1; i < len(line); i++ {
		if symbol := ConnectorAt(line[i:]); len(symbol) > 1 || symbol != "" && line[i-1] <= ' ' {
			return symbol, i
		}
	}
	return "", -1
}

// IsArrow reports whether a connector points one way.
func IsArrow(symbol string) bool {
	return strings.HasSuffix(symbol, ">") != strings.HasPrefix(symbol, "<") || strings.ContainsAny(symbol, "→←⟶")
}

// Oddity says why a word without quotes is more likely a piece of some notation
// than a name, or returns "".
func Oddity(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return !IsWordRune(r) }) || strings.Contains(name, "://") {
		return ""
	}
	count := func(s string) int { return strings.Count(name, s) }
	bare := OutsideBrackets(name)
	symbol, _ := FindConnector(bare)
	switch {
	case count("(") != count(")") || count("[") != count("]") || strings.ContainsAny(name, "{}") && !strings.Contains(name, "_{") || name[0] == '[':
		return "a bracket"
	case symbol != "" && !IsOneOf(symbol, "-", "–", "—") || strings.Contains(bare, " = ") || strings.Contains(bare, ":="):
		return "an operator"
	case strings.HasSuffix(name, ":") || strings.HasPrefix(name, `\`):
		return "a separator"
	case isPunctuation(name) || ConnectorAt(name) == name:
		return "only punctuation"
	}
	words := strings.Fields(Clip(bare, 1000))
	for i, word := range words {
		if inner := i > 0 && i < len(words)-1; isPunctuation(word) && word != "()" && word != "[]" && (!inner || !IsOneOf(word, "&", "-", "/", "+")) {
			return "an operator"
		}
		if head, ok := strings.CutSuffix(word, ":"); ok && IsSymbol(head) {
			return "a separator"
		}
	}
	return ""
}

func isPunctuation(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf || IsWordRune(r) })
}

// IsSentence reports whether a text is several words, nearly all in lower case, with
// one of the commonest words of English among them.
func IsSentence(text string) bool {
	count, lower, common := 0, 0, false
	for word := range strings.FieldsSeq(Clip(text, 400)) {
		if count++; StyleOf(word) == Lower {
			lower, common = lower+1, common || IsAmong(word, "the of is are to and with for not this that")
		}
	}
	return common && count >= 4 && 4*lower >= 3*count
}

// AreSymbols reports whether a name is several symbols of one style with
// spaces between them, as "b c" and "2 & 3" are.
func AreSymbols(name string) bool {
	if !strings.Contains(name, " ") {
		return false
	}
	style, count := StyleOf(FirstField(name)), 0
	for word := range strings.FieldsSeq(name) {
		if StyleOf(word) == style {
			count++
		} else if !IsOneOf(word, "&", "and", "+", "|", "/", ">", "<") {
			return false
		}
	}
	return count > 1 && style <= Serial
}

// CutWeight splits "b(5)", "b (5)", "b:5", "b=5" or "(b, 5)" into a name and a number.
func CutWeight(word string) (name, weight string, ok bool) {
	if inside, closed := strings.CutSuffix(word, ")"); closed {
		if pair, opened := strings.CutPrefix(inside, "("); opened {
			name, weight, _ = strings.Cut(pair, ",")
		} else {
			name, weight, _ = strings.Cut(inside, "(")
		}
	} else if i := strings.LastIndexAny(word, ":="); i > 0 {
		name, weight = word[:i], word[i+1:]
	}
	name, weight = strings.Trim(name, ` '"`), strings.TrimSpace(weight)
	return name, weight, name != "" && IsReal(weight)
}

// IsBare reports whether the typed formats write a name without quotes.
func IsBare(name string) bool {
	unsafe := func(r rune) bool { return !IsWordRune(r) && !strings.ContainsRune(".[]'-/", r) }
	return name != "" && !strings.ContainsFunc(name, unsafe) && !IsOneOf(name, "vertices", "variables") &&
		!strings.Contains(name, "--") && !strings.HasSuffix(name, "-") && !StartsWithAny(name, "[/")
}
