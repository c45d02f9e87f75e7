package format

import (
	"strings"
	"unicode"
)

// node is a value of GML or JSON, or an element or attribute of XML. The three
// are parsed into this one shape, and then interpreted.
type node struct {
	key      string // "" in an array
	text     string
	children []node
	offset   int32 // in the document's text
	kind     nodeKind
}

type nodeKind uint8

const (
	stringNode nodeKind = iota // also an XML attribute
	numberNode
	wordNode   // true, false or null
	objectNode // also a GML list or an XML element
	arrayNode
)

// get returns the first child with one of the keys, which are tried in order and
// in any letter case. It returns nil if there is none, or if n is nil.
func (n *node) get(keys ...string) *node {
	if n == nil {
		return nil
	}
	for _, key := range keys {
		for i := range n.children {
			if child := &n.children[i]; isOneOf(child.key, key) && (child.kind != wordNode || child.text != "null") {
				return child
			}
		}
	}
	return nil
}

// value returns the text of the child that get finds, or "".
func (n *node) value(keys ...string) string {
	if child := n.get(keys...); child != nil {
		return child.text
	}
	return ""
}

// all returns the objects or elements among the children, or only those with a key.
func (n *node) all(key string) (found []*node) {
	if n == nil {
		return nil
	}
	for i := range n.children {
		if child := &n.children[i]; child.kind == objectNode && (key == "" || isOneOf(child.key, key)) {
			found = append(found, child)
		}
	}
	return found
}

func (n *node) isScalar() bool { return n.kind < objectNode }

func (d *document) failIn(n *node, cause string, args ...any) {
	failAt(d.text, int(n.offset), cause, args...)
}

// grow counts a node that starts at an offset of the text, at some depth.
func (d *document) grow(offset, depth int) {
	if d.nodes++; d.nodes > maxNodes {
		failAt(d.text, offset, "too many elements and values: the limit is %d", maxNodes)
	}
	if depth > maxNesting {
		failAt(d.text, offset, tooDeep, maxNesting)
	}
}

// declare adds the vertex that a node declares.
func (b *builder) declare(at *node, id string) int {
	if _, ok := b.find(id); ok {
		b.doc.failIn(at, "the id %s is used by two nodes", show(id))
	}
	return b.vertex(id)
}

// declared returns the vertex at one end of an edge.
func (b *builder) declared(edge *node, end string) int {
	id := edge.get(end)
	if id == nil {
		b.doc.failIn(edge, "the edge has no %s", end)
	}
	v, ok := b.find(id.text)
	if !ok {
		b.doc.failIn(id, "the edge's %s %s is not the id of a node", end, show(id.text))
	}
	return v
}

// areSerial reports whether ids look made by a program, as 7, n7 and node_7 do.
func areSerial(ids []string) bool {
	for _, id := range ids {
		stem := strings.TrimRightFunc(id, unicode.IsDigit)
		if stem == id || !isOneOf(strings.TrimRight(stem, "_"), "", "n", "v", "id", "node", "vertex") {
			return false
		}
	}
	return true
}
