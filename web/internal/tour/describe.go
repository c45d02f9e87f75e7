package tour

import (
	"slices"
	"strings"

	"tricolor/solver/trace"
)

// describeBranch says what a child chooses and what that does to its parent. A
// remark takes the place of the account of the variables.
func describeBranch(parent *trace.State, b trace.Branch, remark string) string {
	sentences := []string{strings.ToUpper(b.Text[:1]) + b.Text[1:] + "."}
	switch {
	case remark != "":
		sentences = append(sentences, remark)
	case b.After != nil:
		sentences = append(sentences, account(parent, b.After)...)
	}
	if b.Dead {
		sentences = append(sentences, "This branch fails at once.")
	}
	return strings.Join(sentences, " ")
}

// account tells the fate of each variable that has lost a color.
func account(parent, child *trace.State) (sentences []string) {
	const gone = 0
	var byColorsLeft [4][]string
	for _, before := range parent.Nodes {
		left := gone
		if i := slices.IndexFunc(child.Nodes, func(n trace.Node) bool { return n.ID == before.ID }); i >= 0 {
			left = len(child.Nodes[i].Dots)
		}
		if left < min(len(before.Dots), len(byColorsLeft)) {
			byColorsLeft[left] = append(byColorsLeft[left], before.Name)
		}
	}
	fates := [...]struct{ one, many string }{
		{"is colored and leaves.", "are colored and leave."},
		{"has one color left, and must take it.", "have one color left, and must take it."},
		{"is down to two colors, so Lemma 2 removes it.", "are down to two colors, so Lemma 2 removes them."},
		{"goes from four colors to three, which saves 1−ε.", "go from four colors to three, which saves 1−ε each."},
	}
	for left, names := range byColorsLeft {
		switch last := len(names) - 1; {
		case last == 0:
			sentences = append(sentences, names[0]+" "+fates[left].one)
		case last > 0:
			sentences = append(sentences, strings.Join(names[:last], ", ")+" and "+names[last]+" "+fates[left].many)
		}
	}
	return sentences
}
