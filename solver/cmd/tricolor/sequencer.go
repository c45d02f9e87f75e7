package main

import (
	"fmt"
	"sync"
	"time"

	"tricolor/solver/problem"
)

const (
	// mostHeld bounds the bytes of answers that wait for an earlier, slower one.
	mostHeld = 32 << 20
	// flushAt is how much output is gathered for one write.
	flushAt = 64 << 10
)

// answer is what there is to print about one instance.
type answer struct {
	status  problem.Status
	text    []byte
	notices string
	err     error // ends the output after the text
}

func (a answer) size() int {
	const overhead = 128
	return cap(a.text) + len(a.notices) + overhead
}

// sequencer prints answers in the order of the input, whole lines at a time.
type sequencer struct {
	console console
	lock    sync.Mutex
	room    sync.Cond
	next    int // the index to print next
	held    map[int]answer
	bytes   int // of held
	buffer  []byte
	tally   map[problem.Status]int
	err     error
}

func newSequencer(c console) *sequencer {
	s := &sequencer{console: c, held: map[int]answer{}, tally: map[problem.Status]int{}}
	s.room.L = &s.lock
	return s
}

// waitForRoom reports whether more answers are wanted.
func (s *sequencer) waitForRoom() bool {
	s.lock.Lock()
	defer s.lock.Unlock()
	for s.err == nil && s.bytes > mostHeld {
		s.room.Wait()
	}
	return s.err == nil
}

func (s *sequencer) put(index int, a answer) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if index != s.next {
		s.held[index] = a
		s.bytes += a.size()
		return
	}
	defer s.room.Broadcast()
	for more := true; more && s.err == nil; {
		s.print(a)
		s.next++
		if a, more = s.held[s.next]; more {
			delete(s.held, s.next)
			s.bytes -= a.size()
		}
	}
}

func (s *sequencer) print(a answer) {
	if a.notices != "" {
		s.flush()
		fmt.Fprint(s.console.stderr, a.notices)
	}
	s.tally[a.status]++
	if s.buffer = append(s.buffer, a.text...); len(s.buffer) >= flushAt {
		s.flush()
	}
	if s.err == nil {
		s.err = a.err
	}
}

func (s *sequencer) flush() {
	if len(s.buffer) == 0 {
		return
	}
	if _, err := s.console.stdout.Write(s.buffer); err != nil && s.err == nil {
		s.err = fileError("stdout", err)
		s.room.Broadcast()
	}
	s.buffer = s.buffer[:0]
}

// flushIfIdle passes on what has gathered, so that a reader of a pipe need not
// wait for a slow instance.
func (s *sequencer) flushIfIdle() {
	if s.lock.TryLock() {
		defer s.lock.Unlock()
		s.flush()
	}
}

// close prints what is left, and returns the count of each status and the first error.
func (s *sequencer) close() (map[problem.Status]int, error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	s.flush()
	return s.tally, s.err
}

// abandon ends the output while workers still run, unless it is blocked.
func (s *sequencer) abandon(cause error) {
	closed := make(chan struct{})
	go func() {
		s.lock.Lock()
		defer s.lock.Unlock()
		s.flush()
		s.err = cause
		s.room.Broadcast()
		close(closed)
	}()
	select {
	case <-closed:
	case <-time.After(grace):
	}
}
