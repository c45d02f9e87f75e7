// Package prose builds the phrases that the solver's sentences and messages share.
package prose

import (
	"context"
	"errors"
	"fmt"
	"strings"
)

// List joins n names as "a, b and c". A long list is cut short with a count.
func List(n int, name func(i int) string) string {
	const longest = 8
	shown := n
	if n > longest {
		shown = longest - 2
	}
	words := make([]string, shown, shown+1)
	for i := range words {
		words[i] = name(i)
	}
	if shown < n {
		words = append(words, fmt.Sprintf("%d more", n-shown))
	}
	return Join(words)
}

// Join writes all of some words as "a, b and c".
func Join(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}

// Pick returns one if n is 1, and many otherwise.
func Pick[N int | int64](n N, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Count writes n with the noun that agrees with it.
func Count[N int | int64](n N, one, many string) string {
	return fmt.Sprintf("%d %s", n, Pick(n, one, many))
}

// WhyStopped gives the reason for an unknown result.
func WhyStopped(err error) string {
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return "the time limit was reached"
	case errors.Is(err, context.Canceled):
		return "the search was stopped"
	}
	return err.Error()
}

// IgnoredLoops returns the warning for n dropped loops, if there are any.
func IgnoredLoops(n int) []string {
	if n == 0 {
		return nil
	}
	return []string{Count(n, "loop was", "loops were") + " ignored"}
}
