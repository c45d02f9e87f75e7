package main

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"runtime"
	"strings"
	"testing"
)

func TestBatchKeepsTheOrder(t *testing.T) {
	const rounds = 1000
	got := call(strings.NewReader(strings.Repeat(petersen+k4+"@\n", rounds)), "solve", "--json", "-")
	reports := parseReports(t, got.stdout)
	if got.code != 0 || len(reports) != 3*rounds {
		t.Fatalf("exit %d with %d lines: %s", got.code, len(reports), got.stderr)
	}
	for i, r := range reports {
		if want := []int{10, 4, 1}[i%3]; r.Vertices != want {
			t.Fatalf("line %d has %d vertices, want %d", i+1, r.Vertices, want)
		}
	}
}

func TestAnswersDoNotWaitForMoreInput(t *testing.T) {
	stdin, ask := io.Pipe()
	answers, stdout := io.Pipe()
	code := make(chan int)
	go func() {
		code <- run(context.Background(), []string{"solve", "--json", "-"}, console{stdin: stdin, stdout: stdout, stderr: io.Discard})
	}()
	lines := bufio.NewReader(answers)
	for _, c := range [][2]string{{petersen, `"solved"`}, {k4, `"unsolvable"`}} {
		_, _ = io.WriteString(ask, c[0])
		if line, err := lines.ReadString('\n'); !strings.Contains(line, c[1]) {
			t.Fatalf("got %q, %v", line, err)
		}
	}
	_ = ask.Close()
	if got := <-code; got != 0 {
		t.Errorf("exit %d", got)
	}
}

func TestTimeoutGivesEveryInstanceALine(t *testing.T) {
	got := call(strings.NewReader(strings.Repeat(petersen, 5)), "solve", "--json", "--timeout", "1ns", "-")
	if got.code != 3 || strings.Count(got.stdout, `"status":"unknown"`) != 5 {
		t.Errorf("got %+v", got)
	}
}

func TestTimeoutEndsAWaitForInput(t *testing.T) {
	stdin, ask := io.Pipe()
	defer func() { _ = ask.Close() }()
	if got := call(stdin, "solve", "--timeout", "1ms", "-"); got.code != 3 || !strings.Contains(got.stderr, "timed out") {
		t.Errorf("got %+v", got)
	}
}

// stopping is a terminal whose user stops the run at the first sign of progress.
type stopping struct {
	bytes.Buffer
	stop func()
}

func (s *stopping) Write(p []byte) (int, error) {
	s.stop()
	return s.Buffer.Write(p)
}

func TestProgressIsShownAndCleared(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	screen := &stopping{stop: cancel}
	code := run(ctx, []string{"solve", "-"}, console{strings.NewReader(pigeonholes()), screen, screen, true})
	if text := screen.String(); code != 3 || !strings.Contains(text, "(Ctrl-C stops)\r\x1b[Kstdin: unknown") {
		t.Errorf("exit %d, screen %q", code, text)
	}
}

func TestAnswersThatWaitAreBounded(t *testing.T) {
	var out bytes.Buffer
	s := newSequencer(console{stdout: &out})
	s.put(1, answer{text: append(make([]byte, 0, mostHeld), 'b')})
	seen := make(chan int)
	go func() {
		s.waitForRoom()
		s.lock.Lock()
		defer s.lock.Unlock()
		seen <- s.bytes
	}()
	runtime.Gosched()
	s.put(0, answer{text: []byte("a")})
	if held := <-seen; held != 0 {
		t.Errorf("a worker went on while %d bytes were held", held)
	}
	if _, err := s.close(); err != nil || out.String() != "ab" {
		t.Errorf("got %q, %v", &out, err)
	}
}
