package trace

import (
	"strconv"
	"strings"
)

// Mention ties a name in a sentence to the thing in the step's pictures.
type Mention struct {
	// Start and End are the byte offsets of the name in the sentence.
	Start int `json:"start"`
	End   int `json:"end"`
	// Node is set if the name is that of a node, or with Dot, of one of its colors.
	Node Ref `json:"node,omitempty"`
	Dot  int `json:"dot,omitempty"`
	// Link is set if the name is that of an edge.
	Link Ref `json:"link,omitempty"`
	// Color is the name of the color that is meant, if any. A color by itself has
	// no Node and no Link.
	Color string `json:"color,omitempty"`
}

// These bytes never occur in UTF-8.
const tagEdge, tagField = "\xff", "\xfe"

// Tag returns name together with what it stands for, as a piece to build a
// sentence from. Run.Emit turns such pieces into plain text and Mentions.
func (m Mention) Tag(name string) string {
	fields := []string{string(m.Node), strconv.Itoa(m.Dot), string(m.Link), m.Color, name}
	for i, field := range fields {
		fields[i] = strings.ToValidUTF8(field, "\uFFFD")
	}
	return tagEdge + strings.Join(fields, tagField) + tagEdge
}

// Untag returns a sentence as it is to be read, and the names that Mention.Tag
// put into it, in order.
func Untag(sentence string) (text string, mentions []Mention) {
	var plain strings.Builder
	for piece := range strings.SplitSeq(sentence, tagEdge) {
		fields := strings.Split(piece, tagField)
		if len(fields) != 5 {
			plain.WriteString(piece)
			continue
		}
		m := Mention{Start: plain.Len(), Node: Ref(fields[0]), Link: Ref(fields[2]), Color: fields[3]}
		m.Dot, _ = strconv.Atoi(fields[1]) // Tag wrote a number
		plain.WriteString(fields[4])
		m.End = plain.Len()
		mentions = append(mentions, m)
	}
	return plain.String(), mentions
}

// MentionsIn returns the names in the Text of one branch.
func (d Detail) MentionsIn(branch int) []Mention {
	if branch >= len(d.BranchMentions) {
		return nil
	}
	return d.BranchMentions[branch]
}

// untagged returns d with its sentences plain.
func (d Detail) untagged() Detail {
	if d.Mentions == nil {
		d.Text, d.Mentions = Untag(d.Text)
	}
	if d.BranchMentions == nil {
		for i, b := range d.Branches {
			text, mentions := Untag(b.Text)
			d.Branches[i].Text, d.BranchMentions = text, append(d.BranchMentions, mentions)
		}
	}
	return d
}
