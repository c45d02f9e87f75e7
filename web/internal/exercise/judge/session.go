package judge

import (
	"errors"
	"fmt"
	"slices"

	"tricolor/web/internal/exercise"
)

// The moves of every task. Games use the other letters.
const (
	opHint      = 'H'
	opCheck     = 'K' // a check that found nothing wrong
	opMiss      = 'W' // a check of a wrong answer
	opRefused   = 'N' // a move against the rules: its letter's number, then its own numbers
	opUndo      = 'U'
	opRedo      = 'R'
	opStartOver = 'Z'
	opTally     = 'T' // hints, misses: the counts of a history that was left out
)

func move(op byte, args ...int) exercise.Move { return exercise.Move{Op: op, Args: args} }

func moves(op byte, args ...int) []exercise.Move { return []exercise.Move{move(op, args...)} }

func refused(m exercise.Move) exercise.Move {
	return move(opRefused, append([]int{int(m.Op - 'A')}, m.Args...)...)
}

// is reports whether a move has a letter, and one number below each limit.
func is(m exercise.Move, op byte, limits ...int) bool {
	return m.Op == op && slices.EqualFunc(m.Args, limits, func(arg, limit int) bool { return arg < limit })
}

// extend adds a move to a log. The keystrokes of one number make one move.
func extend(log []exercise.Move, m exercise.Move) []exercise.Move {
	if n := len(log); n > 0 && m.Op == opNumber && log[n-1].Op == opNumber && log[n-1].Args[0] == m.Args[0] {
		log = log[:n-1]
	}
	return append(log, m)
}

// session is a game after a log of moves.
type session struct {
	game
	log []exercise.Move
	// line has the game's moves, and each start over, that have not been undone.
	line, undone      []exercise.Move
	hintCount, missed int
	said              string
}

// replay first works out which moves stand, so that no history can make it slow.
func replay(task exercise.Task, log []exercise.Move) (*session, error) {
	const maxCount = 1_000_000
	g, err := pose(task)
	if err != nil {
		return nil, err
	}
	s := &session{game: g, log: log}
	for i, m := range log {
		switch {
		case is(m, opHint):
			s.hintCount++
		case is(m, opCheck):
		case is(m, opMiss), m.Op == opRefused && len(m.Args) > 0:
			s.missed++
		case is(m, opTally, maxCount, maxCount):
			s.hintCount, s.missed = s.hintCount+m.Args[0], s.missed+m.Args[1]
		case is(m, opUndo) && len(s.line) > 0:
			shift(&s.line, &s.undone)
		case is(m, opRedo) && len(s.undone) > 0:
			shift(&s.undone, &s.line)
		case m.Op == opUndo || m.Op == opRedo:
			return nil, fmt.Errorf("the work is damaged at move %d", i+1)
		default:
			s.line, s.undone = append(s.line, m), nil
		}
	}
	for _, m := range s.standing() {
		if s.said, err = g.apply(m); err != nil {
			return nil, fmt.Errorf("the work is damaged, or is for another task: %s cannot be played: %w", exercise.WorkOf([]exercise.Move{m})[1:], err)
		}
	}
	if said, ok := sayings[s.last().Op]; ok {
		s.said = said
	}
	return s, nil
}

var sayings = map[byte]string{
	opHint: "Asked for a hint.", opCheck: "Asked for a check.", opMiss: "Asked for a check.", opRefused: "Tried a move that does not fit.",
	opUndo: "Took back a move.", opRedo: "Made the move again.", opStartOver: "Started over.",
}

func shift(from, to *[]exercise.Move) {
	last := len(*from) - 1
	*to, *from = append(*to, (*from)[last]), (*from)[:last]
}

// standing returns the moves that make the answer.
func (s *session) standing() []exercise.Move {
	for i, m := range slices.Backward(s.line) {
		if m.Op == opStartOver {
			return s.line[i+1:]
		}
	}
	return s.line
}

func (s *session) last() exercise.Move {
	if len(s.log) == 0 {
		return exercise.Move{}
	}
	return s.log[len(s.log)-1]
}

// hintLevel counts the hints in a row at the end of the log.
func (s *session) hintLevel() int {
	level := 0
	for level < len(s.log) && s.log[len(s.log)-1-level].Op == opHint {
		level++
	}
	return level
}

func (s *session) checked() bool { return s.last().Op == opCheck || s.last().Op == opMiss }

// refusal says why the last move was against the rules, if it was.
func (s *session) refusal() *misfit {
	last := s.last()
	if last.Op != opRefused {
		return nil
	}
	var why *misfit
	_, err := s.apply(move(byte('A'+last.Args[0]), last.Args[1:]...))
	errors.As(err, &why)
	return why
}

func (s *session) verdict(f finding) exercise.Verdict {
	v := exercise.Verdict{Status: f.status, Text: f.text, Hints: s.hintCount, Misses: s.missed}
	if f.status == exercise.Right {
		v.Score = 1
	}
	return v
}

// briefLog returns a short log with the same verdict.
func (s *session) briefLog() []exercise.Move {
	var log []exercise.Move
	if s.hintCount+s.missed > 0 {
		log = moves(opTally, s.hintCount, s.missed)
	}
	if log = append(log, s.brief()...); s.last().Op == opCheck {
		log = append(log, s.last())
	}
	return log
}

// forgetLongHistory keeps the work far below exercise.MaxWork.
func (s *session) forgetLongHistory() {
	const longest = 2000
	if len(s.log) > longest && len(s.log) > longest+len(s.brief()) {
		s.log, s.line, s.undone = s.briefLog(), s.brief(), nil
	}
}
