package tree

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// ParseXML returns a node that holds the top elements. An element's children are
// its attributes, then its elements. Namespaces are ignored, and entities that a
// DTD defines are never expanded.
func ParseXML(text string) Node {
	checkTags(text)
	return Parse(text, strings.Count(text, "<")+strings.Count(text, "="), (*Tree).readXML)
}

// checkTags refuses a tag with very many attributes, all of which the decoder would
// hold at once.
func checkTags(text string) {
	const most = 100_000
	offset := 0
	for tag := range strings.SplitSeq(text, "<") {
		if len(tag) > most && !scan.StartsWithAny(tag, "!?/") {
			if inside, _, _ := strings.Cut(scan.OutsideQuotes(tag), ">"); strings.Count(inside, "=") > most {
				scan.FailAt(text, offset-1, "too many attributes in one element: the limit is %d", most)
			}
		}
		offset += len(tag) + 1
	}
}

func (t *Tree) readXML() Value {
	decoder := xml.NewDecoder(strings.NewReader(t.text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open, texts := []Value{{Kind: Object}}, [][]byte{nil}
	for {
		offset := int(decoder.InputOffset())
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0]
		} else if err != nil {
			failXML(t.text, int(decoder.InputOffset()), err)
		}
		top := len(open) - 1
		switch token := token.(type) {
		case xml.StartElement:
			t.CheckDepth(offset, len(open))
			element := Value{Key: token.Name.Local, Kind: Object, Offset: offset}
			for _, a := range token.Attr {
				t.Append(&element.Children, Value{Key: a.Name.Local, Text: a.Value, Offset: offset})
			}
			open, texts = append(open, element), append(texts, nil)
		case xml.CharData:
			if len(texts[top]) > 0 || len(bytes.TrimSpace(token)) > 0 {
				texts[top] = append(texts[top], token...)
			}
		case xml.EndElement:
			open[top].Text = string(bytes.TrimSpace(texts[top]))
			t.Append(&open[top-1].Children, open[top])
			open, texts = open[:top], texts[:top]
		}
	}
}

func failXML(text string, offset int, err error) {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = strings.Replace(syntax.Msg, "unexpected EOF", "the file is cut short", 1)
	}
	const longest = 200
	scan.FailAt(text, offset, "malformed XML: %s", strings.ToValidUTF8(cause[:min(len(cause), longest)], ""))
}
