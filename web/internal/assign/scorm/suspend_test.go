package scorm

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
)

// However long the work is, and however badly it packs, it fits and no score is lost.
func TestSuspendAlwaysFits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	noise := func(n int, from, count rune) string {
		letters := make([]rune, n)
		for i := range letters {
			letters[i] = from + random.Int32N(count)
		}
		return string(letters)
	}
	outcomes := map[string]int{}
	for _, length := range []int{10, 300, 700, 1500, 4000, exercise.MaxWork / 10} {
		p := homework.Progress{Assignment: "0123456789ab", Name: noise(homework.MaxName, 0x20000, 40000)}
		for range homework.MaxTasks {
			work := exercise.Work(noise(1+random.IntN(length), 'a', 26))
			p.Answers = append(p.Answers, homework.Answer{Work: work, Brief: work[:1+len(work)/3], Verdict: exercise.Verdict{Score: float64(random.IntN(2))}})
		}
		data, dropped, err := Suspend(p)
		if err != nil || len(data) > MaxSuspendData || strings.ContainsFunc(data, func(r rune) bool { return r <= ' ' || r > '~' }) {
			t.Fatalf("got %d characters, %v", len(data), err)
		}
		resumed, err := Resume(data)
		if err != nil || resumed.Name != p.Name {
			t.Fatal(resumed.Name, err)
		}
		for i, got := range resumed.Answers {
			switch was := p.Answers[i]; {
			case slices.Contains(dropped, i) && got.Work == "" && got.Score() == was.Score():
				outcomes["score"]++
			case got.Work == was.Work:
				outcomes["whole"]++
			case got.Work == was.Brief && length > 300:
				outcomes["brief"]++
			default:
				t.Errorf("length %d: answer %d came back as %+v", length, i, got)
			}
		}
	}
	if len(outcomes) != 3 {
		t.Errorf("not every way to fit was tried: %v", outcomes)
	}
}
