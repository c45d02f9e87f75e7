// Package grading is the worker's part of homework. It deals each student their
// tasks, finds hand-ins in whatever a teacher drops, and grades them.
package grading

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
)

// Key returns the form of a name that does not depend on case, spacing,
// punctuation or Unicode form. Accents count. It seeds a student's variant, so
// it must never change.
func Key(name string) string {
	folded := strings.ToLower(strings.ToUpper(norm.NFKD.String(name)))
	// In capitals ß is SS. Turkish pairs İ with i and I with ı, so the dot cannot count.
	folded = strings.NewReplacer("ß", "ss", "i\u0307", "i").Replace(folded)
	return strings.Map(func(r rune) rune {
		// Listing what goes, and not what stays, keeps the key when Unicode gains a letter.
		if unicode.In(r, unicode.Space, unicode.Punct, unicode.Cc, unicode.Cf, unicode.Variation_Selector) {
			return -1
		}
		return r
	}, folded)
}

// Tasks returns the tasks that an assignment sets a student. It must never change.
func Tasks(a homework.Assignment, name string) []exercise.Task {
	key := Key(name)
	tasks := make([]exercise.Task, len(a.Tasks))
	for i, t := range a.Tasks {
		if tasks[i] = t.Task; a.Variants {
			sum := sha256.Sum256(fmt.Appendf(nil, "%d %s", t.Seed, key))
			tasks[i].Seed = binary.BigEndian.Uint64(sum[:])
		}
	}
	return tasks
}
