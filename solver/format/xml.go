package format

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

func isXML(trimmed string) bool {
	for _, opening := range [...]string{"<?xml", "<!--", "<!DOCTYPE", "<graphml", "<instance"} {
		if startsFold(trimmed, opening) {
			return true
		}
	}
	return strings.HasPrefix(trimmed, "<") && strings.HasSuffix(trimmed, ">") && strings.Contains(trimmed, "</")
}

// readXML reads GraphML or XCSP3, as the root element says.
func readXML(d *document) {
	roots := parseXML(d).all("")
	if len(roots) == 0 {
		fail(0, 0, "expected GraphML or XCSP3, but the file has no XML element")
	}
	for _, root := range roots {
		switch {
		case isOneOf(root.key, "graphml"):
			readGraphML(d, root)
		case isOneOf(root.key, "instance"):
			readXCSP(d, root)
		default:
			d.failIn(root, "XML with the root element <%s> is not supported: only GraphML and XCSP3 are", root.key)
		}
	}
}

// parseXML returns a node that holds the top elements. An element's children are
// its attributes, then its elements. Namespaces are ignored, and entities that a
// DTD defines are never expanded.
func parseXML(d *document) *node {
	decoder := xml.NewDecoder(strings.NewReader(d.text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open, texts := []node{{}}, [][]byte{nil}
	for {
		offset := int(decoder.InputOffset())
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return &open[0]
		} else if err != nil {
			failXML(d, int(decoder.InputOffset()), err)
		}
		top := len(open) - 1
		switch token := token.(type) {
		case xml.StartElement:
			d.grow(offset, len(open))
			element := node{key: token.Name.Local, kind: objectNode, offset: int32(offset), children: make([]node, len(token.Attr))}
			for i, a := range token.Attr {
				d.grow(offset, 0)
				element.children[i] = node{key: a.Name.Local, text: a.Value, offset: int32(offset)}
			}
			open, texts = append(open, element), append(texts, nil)
		case xml.CharData:
			texts[top] = append(texts[top], token...)
		case xml.EndElement:
			open[top].text = strings.TrimSpace(string(texts[top]))
			open[top-1].children = append(open[top-1].children, open[top])
			open, texts = open[:top], texts[:top]
		}
	}
}

func failXML(d *document, offset int, err error) {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = strings.Replace(syntax.Msg, "unexpected EOF", "the file is cut short", 1)
	}
	const longest = 200
	failAt(d.text, offset, "malformed XML: %s", strings.ToValidUTF8(cause[:min(len(cause), longest)], ""))
}

func escapedXML(s string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(s)) // a Builder never fails
	return out.String()
}
