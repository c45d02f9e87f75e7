package glossary

import (
	"fmt"
	"testing"

	"tricolor/solver/trace"
)

func TestEveryRuleIsDefinedAndNoWordTwice(t *testing.T) {
	for rule := trace.Lemma1; rule <= trace.Overfull; rule++ {
		if _, ok := ByID(rule.String()); !ok {
			t.Errorf("%s has no definition", rule)
		}
	}
	for _, e := range All() {
		if e.Title == "" || e.Text == "" {
			t.Errorf("%s is incomplete", e.ID)
		}
		for _, words := range e.Words {
			if uses := Find(words); len(uses) != 1 || uses[0] != (Use{0, len(words), e.ID}) {
				t.Errorf("%q of %s is found as %v", words, e.ID, uses)
			}
		}
	}
}

func TestFindTakesTheLongestWholeWords(t *testing.T) {
	for text, want := range map[string]string{
		"Lemma 2, Lemma 21 and Lemma 200.": "[{0 7 lemma2} {9 17 lemma21}]",
		"A Bushy forest’s root":            "[{2 14 bushy_forest} {19 23 root}]",
		"uprooted, rootless, 名前root":       "[]",
		"λ(4, 4) ≤ Λ":                      "[{13 15 lambda}]",
		"\xff work":                        "[]",
	} {
		if got := fmt.Sprint(Find(text)); got != want {
			t.Errorf("%q has %s, want %s", text, got, want)
		}
	}
}
