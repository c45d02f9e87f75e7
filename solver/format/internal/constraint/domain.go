package constraint

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
)

// The limits on the numbers that ranges such as 1..4 stand for, on one line and in a file.
const longestRange, mostInRanges = 100_000, 2_000_000

// domain is the list of colors that the variables of one line share.
type domain struct {
	colors []string
	index  map[string]int
	// numeric says that some color is a whole number, and worded that none looks like any number.
	numeric, worded bool
}

// IsDeclarationWithIn reports whether a line is like "var a, b in 1..4".
func IsDeclarationWithIn(line string) bool {
	_, list, found := strings.Cut(strings.Replace(line, "∈", " in ", 1), " in ")
	return found && scan.IsOneOf(scan.FirstField(line), "var") && (strings.Contains(list, "..") || strings.Contains(list, "{"))
}

// refersToDottedColor reports whether a combination names a color such as 0..17.
func refersToDottedColor(text string) bool {
	if !strings.Contains(text, "..") {
		return false
	}
	for _, line := range scan.NumberedLines(text) {
		if !strings.Contains(line, "..") {
			continue
		}
		words := strings.Fields(strings.ReplaceAll(scan.OutsideQuotes(line), "=", " = "))
		for i := 1; i < len(words) && scan.IsOneOf(words[0], "not") && words[i][0] != '#'; i++ {
			if words[i-1] == "=" && strings.Contains(words[i], "..") {
				return true
			}
		}
	}
	return false
}

func (p *parser) readVariables(c *scan.Cursor) {
	first := len(p.Names)
	withIn := !strings.Contains(scan.WithoutComment(scan.OutsideQuotes(c.Rest())), ":")
	for more := true; more; more = c.Accept(",") {
		name := c.Name("the name of a variable", func(rest string) bool {
			return rest[0] == ':' || rest[0] == ',' || withIn && (strings.HasPrefix(rest, " in ") || strings.HasPrefix(rest, "∈"))
		})
		if p.Has(name) {
			c.Fail("the variable %s is declared twice", scan.Show(name))
		}
		p.Vertex(name)
		p.noteName(name)
	}
	if !c.Accept(":") && !c.Accept("in ") && !c.Accept("∈") {
		c.Expected(`":" after the variable, as in "var v: R G B"`)
	}
	dom := &domain{colors: scan.Distinct(p.readColors(c)), index: map[string]int{}, worded: true}
	p.Doc.Spend(build.Product(len(p.Names)-first, len(dom.colors)), "colors in lists")
	for i, color := range dom.colors {
		if dom.index[color] = i; relation.IsNumeral(color) {
			dom.numeric = true
		} else {
			build.Put(&p.colors, color, true)
			p.noteName(color)
		}
		dom.worded = dom.worded && !scan.IsReal(color)
	}
	for range len(p.Names) - first {
		p.Lists, p.domains = append(p.Lists, slices.Clone(dom.colors)), append(p.domains, dom)
	}
}

// noteName keeps track of how far a condition must look for a name with spaces or signs in it.
func (p *parser) noteName(name string) {
	const farthest = 64
	if wordLength(name) < len(name) {
		p.longest = min(max(p.longest, len(name)), farthest)
	}
}

// readColors reads a list in which "1..4", "1 .. 4" and "1, 2, ..., 4" are ranges.
func (p *parser) readColors(c *scan.Cursor) []string {
	list := []string{}
	commas := strings.Contains(c.Rest(), ",")
	var dots *scan.Cursor // at periods that wait for the end of their range
	c.EachColor(func(color string) {
		from, to, dotted := strings.Cut(strings.Replace(strings.Replace(color, "…", "..", 1), "...", "..", 1), "..")
		switch last := len(list) - 1; {
		case p.verbatim || c.Line[c.Start] == '"':
			list = append(list, color)
		case dots != nil && relation.IsNumeral(color):
			if last > 0 && relation.IsNumeral(list[last-1]) && !isNext(list[last-1], list[last]) && commas {
				dots.Fail("a range goes up in steps of 1: write these numbers out")
			}
			list, dots = p.appendRange(list[:last], list[last], color, c), nil
		case dotted && from+to == "" && last >= 0 && relation.IsNumeral(list[last]) && startsWithNumeral(c.Rest()):
			dots = new(*c)
		case relation.IsNumeral(from) && relation.IsNumeral(to):
			list = p.appendRange(list, from, to, c)
		default:
			if low, high, _ := strings.Cut(color, "-"); dotted || last < 0 && scan.IsNatural(low) && scan.IsNatural(high) && c.AtEnd() {
				p.Notice("%s was read as one color; a range has two whole numbers, as in 1..4", scan.Show(color))
			}
			list = append(list, color)
		}
	})
	return list
}

func startsWithNumeral(rest string) bool {
	words := strings.FieldsFunc(scan.Clip(rest, 40), func(r rune) bool { return strings.ContainsRune(" \t,;|)]}", r) })
	return len(words) > 0 && relation.IsNumeral(words[0])
}

func isNext(a, b string) bool {
	n, _ := strconv.ParseInt(a, 10, 64)
	return strconv.FormatInt(n+1, 10) == b
}

func (p *parser) appendRange(list []string, from, to string, c *scan.Cursor) []string {
	low, _ := strconv.ParseInt(from, 10, 64)
	high, _ := strconv.ParseInt(to, 10, 64)
	if low > high {
		c.Fail("the range from %d to %d is empty: write the lower number first", low, high)
	}
	if uint64(high-low) >= uint64(max(longestRange-len(list), 0)) {
		c.Fail("the range has too many numbers: the limit is %d on one line", longestRange)
	}
	if p.inRanges += int(high-low) + 1; p.inRanges > mostInRanges {
		c.Fail("the ranges up to here have too many numbers: the limit is %d; variables on one line share theirs", mostInRanges)
	}
	for i := range high - low + 1 {
		list = append(list, strconv.FormatInt(low+i, 10))
	}
	return list
}
