// Package tree holds the nested values of XML, GML and literals in one compact
// shape, which the readers then interpret.
package tree

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Kind is what a node is.
type Kind uint8

// The scalars come first.
const (
	String Kind = iota // in quotes; also an XML attribute
	Number
	Word   // without quotes
	Null   // null, None and their like
	Object // its children have keys; also a GML list or an XML element
	Array  // in square brackets
	Tuple  // in parentheses
	Set    // in braces
	Call   // Text is the function, and the children its arguments
	Link   // the children are joined by connectors, and Text is all of it
	Range  // from its first child to its second
)

// Value is a node as a parser describes it.
type Value struct {
	Key, Text string
	Offset    int // in the document's text
	Kind      Kind
	// StartsRow says that a semicolon, a bar or a bare line end comes before it.
	StartsRow bool
	Children  List
}

// List is the children of a value.
type List struct {
	first, last int32 // indices of entries, plus one
	// Len is how many there are.
	Len int
}

// span is a stretch of the document's text or, past its end, of Tree.extra.
type span struct{ start, end int32 }

// entry is a stored node. It has no pointers, and so costs the collector nothing.
type entry struct {
	key, text   span
	offset      int32
	child, next int32 // indices of entries, plus one
	kind        Kind
	startsRow   bool
}

// Tree stores nodes.
type Tree struct {
	text     string
	extra    strings.Builder // the strings that are not in the text as they stand
	entries  scan.Pile[entry]
	count    int
	counting bool // nothing is stored
}

// Parse returns the root that a parser makes of a text. If the text may have too
// many nodes, as the upper bound says, the parser first runs only to count them.
func Parse(text string, bound int, parser func(*Tree) Value) Node {
	if bound > build.MaxNodes {
		parser(&Tree{text: text, counting: true})
	}
	t := &Tree{text: text}
	root := parser(t)
	var top List
	t.count-- // the root is not in the text
	t.Append(&top, root)
	return Node{t, top.first}
}

// Append adds a value to a list.
func (t *Tree) Append(list *List, v Value) {
	if t.count++; t.count > build.MaxNodes {
		scan.FailAt(t.text, v.Offset, "too many elements and values: the limit is %d", build.MaxNodes)
	}
	if list.Len++; t.counting {
		return
	}
	const before = 16 // the key may stand ahead of the value
	t.entries.Push(entry{
		key: t.keep(v.Key, max(v.Offset-len(v.Key)-before, 0)), text: t.keep(v.Text, v.Offset),
		offset: int32(v.Offset), child: v.Children.first, kind: v.Kind, startsRow: v.StartsRow,
	})
	added := int32(t.entries.Len())
	if list.last == 0 {
		list.first = added
	} else {
		t.entries.At(int(list.last - 1)).next = added
	}
	list.last = added
}

// CheckDepth fails if a value at an offset is nested too deeply.
func (t *Tree) CheckDepth(offset, depth int) {
	if depth > build.MaxNesting {
		scan.FailAt(t.text, offset, build.TooDeep, build.MaxNesting)
	}
}

// keep returns a span for a string, which is likely to be in the text soon after an offset.
func (t *Tree) keep(s string, near int) span {
	const reach = 96
	start := strings.Index(scan.Clip(t.text[near:], len(s)+reach), s)
	if start >= 0 {
		start += near
	} else {
		start = len(t.text) + t.extra.Len()
		t.extra.WriteString(s)
	}
	return span{int32(start), int32(start + len(s))}
}

func (t *Tree) textOf(s span) string {
	if n := len(t.text); int(s.end) > n {
		return t.extra.String()[int(s.start)-n : int(s.end)-n]
	}
	return t.text[s.start:s.end]
}
