// Package glossary finds terms in a text, and shows their definitions.
package glossary

import (
	"encoding/json"
	"io/fs"
	"slices"
	"sort"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"tricolor/assets/glossary"
	"tricolor/solver/trace"
)

// Entry defines a term, or a rule of the solver.
type Entry struct {
	// The ID of a rule is its key in statistics, and its Title is the solver's.
	ID, Title string
	Rule      trace.Rule
	// Words are the phrases that stand for the entry in a text.
	Words []string
	Text  string
	// Page is the ID of the tour's page that says more.
	Page    string
	Picture Picture
}

// Picture names the step of a real run that illustrates an entry.
type Picture struct {
	// The run is that of Drawing, a case in the tour's notation. Without one, it is
	// that of a case of Page, counted from 1. They default to the entry's first.
	Drawing json.RawMessage
	Page    string
	Case    int
	// Show picks the step, as a shot of the tour does.
	Show string
	// Only is "before" to leave out the result, or "branches" for those side by side.
	Only string
}

// All returns the entries, which must not be changed.
var All = sync.OnceValue(func() (all []Entry) {
	for _, name := range []string{"terms.json", "rules.json"} {
		var entries []Entry
		data, err := fs.ReadFile(glossary.Files(), name)
		if err == nil {
			err = json.Unmarshal(data, &entries)
		}
		if err != nil {
			panic("glossary: " + name + " is damaged: " + err.Error())
		}
		all = append(all, entries...)
	}
	for i := range all {
		if e := &all[i]; e.Rule != trace.NoRule {
			e.ID, e.Title = e.Rule.String(), e.Rule.Title()
			if source := Source(e.Rule); source != "" {
				e.Words = append(e.Words, source)
			}
		}
	}
	return all
})

// ByID returns one entry.
func ByID(id string) (Entry, bool) {
	i := slices.IndexFunc(All(), func(e Entry) bool { return e.ID == id })
	if i < 0 {
		return Entry{}, false
	}
	return All()[i], true
}

// Source says where in the paper a rule is, or returns "".
func Source(rule trace.Rule) string {
	switch {
	case rule.Lemma() > 0:
		return "Lemma " + strconv.Itoa(rule.Lemma())
	case rule == trace.Corollary3:
		return "Corollary 3"
	case rule == trace.Theorem2:
		return "Theorem 2"
	}
	return ""
}

// Use is a place in a text, in bytes, where the words of an entry stand.
type Use struct {
	Start, End int
	ID         string
}

type phrase struct{ words, id string }

// phrases lists the words of all entries under their first word, longest first.
var phrases = sync.OnceValue(func() map[string][]phrase {
	index := map[string][]phrase{}
	for _, e := range All() {
		for _, words := range e.Words {
			first := strings.ToLower(words[:wordLength(words)])
			index[first] = append(index[first], phrase{words, e.ID})
			list := index[first]
			sort.SliceStable(list, func(i, j int) bool { return len(list[i].words) > len(list[j].words) })
		}
	}
	return index
})

// Find returns the uses of terms in a text, in order. They are whole words, in any case.
func Find(text string) []Use {
	var uses []Use
	for at := 0; at < len(text); {
		rest := text[at:]
		length := wordLength(rest)
		for _, p := range phrases()[strings.ToLower(rest[:length])] {
			if n := len(p.words); n <= len(rest) && spells(rest[:n], p.words) && wordLength(rest[n:]) == 0 {
				uses, length = append(uses, Use{at, at + n, p.id}), n
				break
			}
		}
		at += max(length, 1)
	}
	return uses
}

// spells ignores the case of words, but not of a symbol: λ is not Λ.
func spells(text, words string) bool {
	return text == words || utf8.RuneCountInString(words) > 1 && strings.EqualFold(text, words)
}

// wordLength returns the number of bytes in the word that a text starts with.
func wordLength(text string) int {
	if end := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' }); end >= 0 {
		return end
	}
	return len(text)
}
