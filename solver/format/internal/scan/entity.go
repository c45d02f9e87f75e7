package scan

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// latin1Entities names the characters from U+00A0 to U+00FF. They are all that GML
// allows, and package html would bring two thousand more into the page.
const latin1Entities = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr " +
	"deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest " +
	"Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml " +
	"ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig " +
	"agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml " +
	"eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"

// UnescapedEntities replaces &amp;, &eacute;, &#233; and their like. An
// ampersand that starts no entity stays.
func UnescapedEntities(s string) string {
	const longest = len("#x10FFFF;")
	if !strings.Contains(s, "&") {
		return s
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(s, "&")
		if out.WriteString(before); !found {
			return out.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longest)], ";")
		r := '&'
		if s = after; closed && entityRune(name) != 0 {
			r, s = entityRune(name), after[len(name)+1:]
		}
		out.WriteRune(r)
	}
}

// entityRune returns the character with a name, or 0.
func entityRune(name string) rune {
	if digits, ok := strings.CutPrefix(strings.ToLower(name), "#"); ok {
		base := 10
		if digits, ok = strings.CutPrefix(digits, "x"); ok {
			base = 16
		}
		if code, err := strconv.ParseInt(digits, base, 32); err == nil && utf8.ValidRune(rune(code)) {
			return rune(code)
		}
		return 0
	}
	if i := slices.Index([]string{"amp", "quot", "lt", "gt", "apos"}, name); i >= 0 {
		return rune(`&"<>'`[i])
	}
	r := '\u00a0'
	for entity := range strings.SplitSeq(latin1Entities, " ") {
		if entity == name {
			return r
		}
		r++
	}
	return 0
}
