package exercise

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Work is what a student did on one task, move by move. It is "" before the
// first move. Otherwise it is the format's version and then the moves, each a
// capital letter with its numbers in base 36 between dots, as in "1C0.1Ca.2K".
// So it needs no escaping in a URL, in JSON or in SCORM's data.
type Work string

const workVersion = 1

// MaxWork is the greatest length of a Work.
const MaxWork = 200_000

// Move is one thing that a student did. The task's kind says what it means.
type Move struct {
	// Op is a capital letter.
	Op byte
	// Args are not negative.
	Args []int
}

// WorkOf writes moves as Work.
func WorkOf(moves []Move) Work {
	if len(moves) == 0 {
		return ""
	}
	text := strconv.AppendInt(nil, workVersion, 10)
	for _, m := range moves {
		text = append(text, m.Op)
		for i, arg := range m.Args {
			if i > 0 {
				text = append(text, '.')
			}
			text = strconv.AppendInt(text, int64(arg), 36)
		}
	}
	return Work(text)
}

// Moves reads the moves back.
func (w Work) Moves() ([]Move, error) {
	if w == "" {
		return nil, nil
	}
	if len(w) > MaxWork {
		return nil, fmt.Errorf("the work is too long: %d characters, and the limit is %d", len(w), MaxWork)
	}
	prefix, rest := beforeCapital(string(w))
	switch version, err := strconv.Atoi(prefix); {
	case err != nil || version < 1:
		return nil, errors.New("the work is damaged: it has no version")
	case version > workVersion:
		return nil, fmt.Errorf("the work was saved by a newer Tricolor (format %d, and this page reads up to %d); reload to update", version, workVersion)
	}
	var moves []Move
	for rest != "" {
		m := Move{Op: rest[0]}
		var args string
		if args, rest = beforeCapital(rest[1:]); args != "" {
			for word := range strings.SplitSeq(args, ".") {
				arg, err := strconv.ParseUint(word, 36, strconv.IntSize-1)
				if err != nil {
					return nil, fmt.Errorf("the work is damaged at move %d", len(moves)+1)
				}
				m.Args = append(m.Args, int(arg))
			}
		}
		moves = append(moves, m)
	}
	return moves, nil
}

func beforeCapital(text string) (before, rest string) {
	if i := strings.IndexFunc(text, func(r rune) bool { return 'A' <= r && r <= 'Z' }); i >= 0 {
		return text[:i], text[i:]
	}
	return text, ""
}
