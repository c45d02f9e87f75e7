package rich_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shelltest"
)

func caption(text string, mentions []trace.Mention) []rich.Span {
	board := render.NewBoard(&problem.Instance{Kind: problem.Vertex, Names: []string{"a"}}, render.Options{})
	return rich.Caption(shelltest.New("").App.Stage, board, text, mentions)
}

// marked writes terms in braces and chips in brackets, and a space that cannot break as a tilde.
func marked(spans []rich.Span) string {
	var out strings.Builder
	for _, s := range spans {
		out.WriteString(s.Text)
		if s.Term != "" {
			fmt.Fprintf(&out, "{%s%s%s|%s}", s.Head, s.Term, s.Tail, s.Target)
		} else if s.Chip != "" {
			fmt.Fprintf(&out, "[%s%s%s]", s.Head, s.Chip, s.Tail)
		}
	}
	return strings.ReplaceAll(out.String(), "\u00a0", "~")
}

func TestTermsChipsAndFormulas(t *testing.T) {
	sentence := trace.Mention{Node: "v0"}.Tag("root") + ", a root (Lemma 2), is a root with p = 2 or λ(2, 3) or so."
	want := "[root,] a {root|root} {(Lemma 2),|lemma2} is a root with p~=~2 or λ(2,~3) or so."
	if got := marked(caption(trace.Untag(sentence))); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestSpansSpellTheTextWhateverTheMentions(t *testing.T) {
	words := []string{"a", " ", " ", "(", ").", "size", "Lemma 2", "Λ", ", ", "¬"}
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 0))
		var text, spelled string
		var mentions []trace.Mention
		for range 12 {
			text += words[rng.IntN(len(words))]
			if rng.IntN(4) == 0 {
				mentions = append(mentions, trace.Mention{Start: len(text) - rng.IntN(5), End: len(text) + rng.IntN(3)})
			}
		}
		for _, s := range caption(text, mentions) {
			spelled += s.Text + s.Head + s.Term + s.Chip + s.Tail
		}
		if spelled != text {
			t.Fatalf("seed %d: %q became %q", seed, text, spelled)
		}
	}
}

func TestNamesInAWrittenSentence(t *testing.T) {
	state := &trace.State{Nodes: []trace.Node{{ID: "v0", Name: "a", Dots: []trace.Dot{{ID: 7, Name: "R"}}}, {ID: "v1", Name: "w₁"}}}
	got := rich.Names("Use a=R, a color of w₁.", state)
	if want := []trace.Mention{{Start: 4, End: 7, Node: "v0", Dot: 7, Color: "R"}, {Start: 20, End: 24, Node: "v1"}}; !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}
