package tree

import (
	"iter"
	"slices"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Node is a value in a tree. The zero Node is a missing one, which is null and has
// no children.
type Node struct {
	tree  *Tree
	index int32 // of its entry, plus one
}

func (n Node) entry() entry {
	if !n.Exists() {
		return entry{kind: Null}
	}
	return *n.tree.entries.At(int(n.index - 1))
}

func (n Node) other(index int32) Node {
	if index == 0 {
		return Node{}
	}
	return Node{n.tree, index}
}

// Exists reports whether the node is not a missing one.
func (n Node) Exists() bool { return n.index != 0 }

// Key returns the node's key, or the name of an XML element or attribute.
func (n Node) Key() string {
	if !n.Exists() {
		return ""
	}
	return n.tree.textOf(n.entry().key)
}

// Text returns the text of a scalar or of an XML element.
func (n Node) Text() string {
	if !n.Exists() {
		return ""
	}
	return n.tree.textOf(n.entry().text)
}

// Kind returns what the node is.
func (n Node) Kind() Kind { return n.entry().kind }

// IsScalar reports whether the node is of a kind that has no children.
func (n Node) IsScalar() bool { return n.Kind() < Object }

// StartsRow returns the flag of the node's Value.
func (n Node) StartsRow() bool { return n.entry().startsRow }

// First returns the first child.
func (n Node) First() Node { return n.other(n.entry().child) }

// Next returns the following sibling.
func (n Node) Next() Node { return n.other(n.entry().next) }

// Children yields the children in order.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for child := n.First(); child.Exists() && yield(child); {
			child = child.Next()
		}
	}
}

// Len counts the children.
func (n Node) Len() (count int) {
	for range n.Children() {
		count++
	}
	return count
}

// Every reports whether something holds of all children.
func (n Node) Every(holds func(Node) bool) bool {
	for child := range n.Children() {
		if !holds(child) {
			return false
		}
	}
	return true
}

// Get returns the first child that has one of the keys and is not null. The keys
// are tried in order and in any letter case.
func (n Node) Get(keys ...string) Node {
	for _, key := range keys {
		for child := range n.Children() {
			if scan.IsOneOf(child.Key(), key) && child.Kind() != Null {
				return child
			}
		}
	}
	return Node{}
}

// Value returns the text of the child that Get finds, or "".
func (n Node) Value(keys ...string) string { return n.Get(keys...).Text() }

// Elements yields the objects or elements among the children, or only those with a key.
func (n Node) Elements(key string) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for child := range n.Children() {
			if child.Kind() == Object && (key == "" || scan.IsOneOf(child.Key(), key)) && !yield(child) {
				return
			}
		}
	}
}

// All returns what Elements yields.
func (n Node) All(key string) []Node { return slices.Collect(n.Elements(key)) }

// Fail reports a fault at the node.
func (n Node) Fail(cause string, args ...any) {
	if !n.Exists() {
		scan.Fail(0, 0, cause, args...)
	}
	scan.FailAt(n.tree.text, int(n.entry().offset), cause, args...)
}

// Declare adds the vertex that the node declares.
func (n Node) Declare(b *build.Builder, id string) int {
	if b.Has(id) {
		n.Fail("the id %s is used by two nodes", scan.Show(id))
	}
	return b.Vertex(id)
}

// End returns the vertex at one end of the edge that the node is. The keys are the
// names of that end, the usual one first.
func (n Node) End(b *build.Builder, keys ...string) int {
	id := n.Get(keys...)
	if !id.Exists() {
		n.Fail("the edge has no %s", keys[0])
	}
	v, ok := b.Find(id.Text())
	if !ok {
		id.Fail("the edge's %s %s is not the id of a node", keys[0], scan.Show(id.Text()))
	}
	return v
}

// CheckVertices fails if the node has more children than there may be vertices, of
// those with a key if one is given. It does so before memory is taken for them.
func (n Node) CheckVertices(key string) {
	count := 0
	for child := range n.Children() {
		if key != "" && !scan.IsOneOf(child.Key(), key) {
			continue
		}
		if count++; count > build.MaxVertices {
			child.Fail("too many vertices or variables: the limit is %d", build.MaxVertices)
		}
	}
}
