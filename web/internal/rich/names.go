package rich

import (
	"slices"
	"strings"

	"tricolor/solver/trace"
)

// Names finds the mentions in a sentence that was written by hand about a state:
// words such as "v" and "v=R". A bare "a" is taken for the article.
func Names(text string, s *trace.State) []trace.Mention {
	var mentions []trace.Mention
	at := 0
	for word := range strings.SplitSeq(text, " ") {
		bare := strings.TrimRight(word, ".,:;?!")
		name, color, _ := strings.Cut(bare, "=")
		m := trace.Mention{Start: at, End: at + len(bare), Color: color}
		at += len(word) + 1
		i := slices.IndexFunc(s.Nodes, func(n trace.Node) bool { return n.Name == name })
		if i < 0 || name == "" || strings.EqualFold(bare, "a") {
			continue
		}
		m.Node = s.Nodes[i].ID
		if j := slices.IndexFunc(s.Nodes[i].Dots, func(d trace.Dot) bool { return d.Name == color }); j >= 0 {
			m.Dot = s.Nodes[i].Dots[j].ID
		}
		mentions = append(mentions, m)
	}
	return mentions
}
