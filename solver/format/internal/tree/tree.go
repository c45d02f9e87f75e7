// Package tree holds the nested values of XML, GML and literals in one shape.
package tree

import (
	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Node is a value of GML or JSON, or an element or attribute of XML. The three
// are parsed into this one shape, and then interpreted.
type Node struct {
	Key      string // "" in an array
	Text     string
	Children []Node
	Offset   int32 // in the document's text
	Kind     nodeKind
}

type nodeKind uint8

const (
	StringNode nodeKind = iota // also an XML attribute
	NumberNode
	WordNode   // true, false or null
	ObjectNode // also a GML list or an XML element
	ArrayNode
)

// Get returns the first child with one of the keys, which are tried in order and
// in any letter case. It returns nil if there is none, or if n is nil.
func (n *Node) Get(keys ...string) *Node {
	if n == nil {
		return nil
	}
	for _, key := range keys {
		for i := range n.Children {
			if child := &n.Children[i]; scan.IsOneOf(child.Key, key) && (child.Kind != WordNode || child.Text != "null") {
				return child
			}
		}
	}
	return nil
}

// Value returns the text of the child that get finds, or "".
func (n *Node) Value(keys ...string) string {
	if child := n.Get(keys...); child != nil {
		return child.Text
	}
	return ""
}

// All returns the objects or elements among the children, or only those with a key.
func (n *Node) All(key string) (found []*Node) {
	if n == nil {
		return nil
	}
	for i := range n.Children {
		if child := &n.Children[i]; child.Kind == ObjectNode && (key == "" || scan.IsOneOf(child.Key, key)) {
			found = append(found, child)
		}
	}
	return found
}

func (n *Node) IsScalar() bool { return n.Kind < ObjectNode }

func FailIn(d *build.Document, n *Node, cause string, args ...any) {
	scan.FailAt(d.Text, int(n.Offset), cause, args...)
}

// Declare adds the vertex that a node declares.
func Declare(b *build.Builder, at *Node, id string) int {
	if _, ok := b.Find(id); ok {
		FailIn(b.Doc, at, "the id %s is used by two nodes", scan.Show(id))
	}
	return b.Vertex(id)
}

// Declared returns the vertex at one end of an edge.
func Declared(b *build.Builder, edge *Node, end string) int {
	id := edge.Get(end)
	if id == nil {
		FailIn(b.Doc, edge, "the edge has no %s", end)
	}
	v, ok := b.Find(id.Text)
	if !ok {
		FailIn(b.Doc, id, "the edge's %s %s is not the id of a node", end, scan.Show(id.Text))
	}
	return v
}
