package judge_test

import (
	"fmt"
	"testing"
	"time"

	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/exercise/judge"
)

func TestTiming(t *testing.T) {
	for _, base := range exercisetest.Tasks() {
		if base.Options["size"] != "" { continue }
		line := fmt.Sprint(base.Kind, base.Options)
		for _, size := range []string{"small", "medium", "large"} {
			task := base
			task.Options = map[string]string{"size": size}
			for k, v := range base.Options { task.Options[k] = v }
			if task.Validate() != nil { task = base }
			start, n := time.Now(), 0
			for ; n < 20 && time.Since(start) < 300*time.Millisecond; n++ {
				task.Seed = uint64(n)
				done := make(chan bool)
				go func(){ judge.Check(task); close(done) }()
				select { case <-done: case <-time.After(4*time.Second): t.Fatal("hang ", line, size) }
			}
			line += fmt.Sprint("  ", (time.Since(start)/time.Duration(n)).Round(10*time.Microsecond))
		}
		fmt.Println(line)
	}
}
