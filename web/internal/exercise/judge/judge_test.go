package judge_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/exercise/judge"
)

var extend = flag.Bool("extend", false, "add samples for new options to testdata; those that are there never change")

func grade(t *testing.T, task exercise.Task, work exercise.Work) exercise.Verdict {
	t.Helper()
	verdict, err := judge.Grade(task, work)
	if err != nil {
		t.Fatalf("%+v, %q: %v", task, work, err)
	}
	return verdict
}

func play(t *testing.T, turn exercise.Turn) exercise.Sheet {
	t.Helper()
	sheet, err := judge.Play(turn)
	if err != nil {
		t.Fatalf("%+v: %v", turn, err)
	}
	return sheet
}

// sample is a task of a release, with what it must always mean.
type sample struct {
	Task exercise.Task `json:"task"`
	// Instances is a hash of the instances of this seed and the next few.
	Instances string        `json:"instances"`
	Right     exercise.Work `json:"right"`
	Wrong     exercise.Work `json:"wrong"`
}

func instances(t *testing.T, task exercise.Task) string {
	hash := fnv.New64a()
	for range 6 {
		if p := play(t, exercise.Turn{Task: task}).Picture; p.Instance != nil {
			in := p.Instance
			fmt.Fprintln(hash, in.Kind, in.Names, in.Edges, in.Lists, in.Constraints, in.Clauses, p.Marks.Values)
		}
		task.Seed++
	}
	return fmt.Sprintf("%x", hash.Sum64())
}

func TestStoredWorkKeepsItsGrade(t *testing.T) {
	const path = "testdata/version1.jsonl"
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	stored := map[string]bool{}
	key := func(task exercise.Task) string {
		return fmt.Sprint(task.Kind, task.Options, task.Drawing != nil, task.Drawing != nil && task.Drawing.ColorCount != 0)
	}
	for line := range strings.Lines(string(data)) {
		var s sample
		if err := json.Unmarshal([]byte(line), &s); err != nil {
			t.Fatal(err)
		}
		stored[key(s.Task)] = true
		if instances(t, s.Task) != s.Instances {
			t.Errorf("%s: the seeds give other instances than they did", key(s.Task))
		}
		if right, wrong := grade(t, s.Task, s.Right), grade(t, s.Task, s.Wrong); right.Score != 1 || wrong.Score != 0 || wrong.Status == exercise.Blank && wrong.Misses == 0 {
			t.Errorf("%s: right work is now %+v, and wrong work %+v", key(s.Task), right, wrong)
		}
	}
	for _, task := range append(everyCombination(), drawnTasks(t)...) {
		switch {
		case stored[key(task)]:
		case *extend:
			line, _ := json.Marshal(sample{task, instances(t, task), exercisetest.Right(t, task), exercisetest.Wrong(t, task)})
			data, stored[key(task)] = append(append(data, line...), '\n'), true
			if err := os.WriteFile(path, data, 0o644); err != nil {
				t.Fatal(err)
			}
		default:
			t.Errorf("%s has no sample; run with -extend", key(task))
		}
	}
}

// everyCombination has each task of exercisetest in each size.
func everyCombination() (tasks []exercise.Task) {
	for _, task := range exercisetest.Tasks() {
		tasks = append(tasks, task)
		if colors := task.Options["colors"]; colors != "" && task.Kind == exercise.Color {
			for _, size := range []string{"small", "medium", "large"} {
				for _, kind := range []string{"vertex", "edge"} {
					task.Options = map[string]string{"colors": colors, "size": size, "problem": kind}
					tasks = append(tasks, task)
				}
			}
			continue
		}
		for _, size := range []string{"medium", "large"} {
			sized := task
			sized.Options = map[string]string{"size": size}
			for _, name := range []string{"problem", "step", "answer"} {
				if value := task.Options[name]; value != "" {
					sized.Options[name] = value
				}
			}
			if len(sized.Options) > 1 && sized.Validate() == nil {
				tasks = append(tasks, sized)
			}
		}
	}
	return tasks
}

func drawnTasks(t *testing.T) (tasks []exercise.Task) {
	for _, entry := range exercise.Catalog() {
		task := exercise.Task{Version: 1, Kind: entry.Kind, Seed: 3, Drawing: parse(t, "a-b b-c c-d d-a a-c d-e e-a b-f")}
		if err := judge.Check(task); err != nil {
			t.Fatal(err)
		}
		tasks = append(tasks, task)
		four := *task.Drawing
		four.ColorCount, task.Drawing = 4, &four
		if entry.Kind == exercise.Color || entry.Kind == exercise.Lift || entry.Kind == exercise.Algorithm {
			tasks = append(tasks, task)
		}
	}
	return tasks
}

// wander makes random gestures, of those that each sheet allows, and shows each sheet to see.
func wander(t *testing.T, rng *rand.Rand, turn exercise.Turn, steps int, see func(exercise.Sheet)) exercise.Sheet {
	sheet := play(t, turn)
	for range steps {
		options := exercisetest.Options(turn.Task, sheet)
		for _, control := range []string{exercise.Check, exercise.Hint, exercise.Hint, exercise.Undo, exercise.Undo, exercise.Redo} {
			options = append(options, exercise.Gesture{Control: control})
		}
		gestures := options[rng.IntN(len(options)):][:1]
		if rng.IntN(5) == 0 {
			gestures = options[len(options)-1-rng.IntN(6):][:1]
		} else if len(sheet.Do) > 0 && len(sheet.Do) < 5 {
			gestures = sheet.Do
		}
		for _, g := range gestures {
			turn.Work, turn.Tool, turn.Gesture = sheet.Work, sheet.Tool, &g
			sheet = play(t, turn)
			see(sheet)
		}
	}
	return sheet
}

func TestAnyWorkIsGradedAsItWasShownAndReplays(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, task := range append(exercisetest.Tasks(), drawnTasks(t)...) {
		last := wander(t, rng, exercise.Turn{Task: task, Hints: true, Feedback: true}, 12, func(s exercise.Sheet) {
			brief := grade(t, task, s.Brief)
			if brief.Text = s.Verdict.Text; brief != s.Verdict {
				t.Fatalf("%+v: %q is %+v, but its brief form %q is %+v", task, s.Work, s.Verdict, s.Brief, brief)
			}
		})
		if got := grade(t, task, last.Work); got != last.Verdict {
			t.Errorf("%+v: %q was shown as %+v, and is graded as %+v", task, last.Work, last.Verdict, got)
		}
		for n := 0; n <= last.Moves; n += 3 {
			if moves, _ := play(t, exercise.Turn{Task: task, Work: last.Work, Replay: &n}).Work.Moves(); len(moves) != n {
				t.Errorf("%+v: the replay of %q at move %d shows %d", task, last.Work, n, len(moves))
			}
		}
	}
}

func TestNothingIsGivenAwayWithoutHintsAndFeedback(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, task := range exercisetest.Tasks() {
		silent := func(s exercise.Sheet) {
			told := s.Feedback != "" || s.Status != "" || len(s.Picture.Marks.Conflicts)+len(s.Picture.Marks.Highlight) > 0
			if s.Hint != "" || s.Do != nil || s.Checkable || s.Verdict.Hints > 0 || told && task.Kind != exercise.Algorithm {
				t.Fatalf("%+v: after %q it says %q, %q, %q", task, s.Work, s.Status, s.Feedback, s.Hint)
			}
			if len(s.Trees) > 1 && s.Verdict.Status != exercise.Right {
				t.Fatalf("%+v: the solver's tree shows after %q", task, s.Work)
			}
		}
		wander(t, rng, exercise.Turn{Task: task}, 6, silent)
	}
}

func TestHintsAndMissesAreCountedOnceAndSurviveUndo(t *testing.T) {
	turn := exercise.Turn{Task: task(exercise.Factor, nil, "drops", "2, 3"), Hints: true, Feedback: true}
	var sheet exercise.Sheet
	for _, g := range []exercise.Gesture{
		{Control: "field0", Text: "1"}, {Control: "field0", Text: "1.5"}, {Control: "check"}, {Control: "check"},
		{Control: "hint"}, {Control: "hint"}, {Control: "hint"}, {Control: "hint"}, {Control: "undo"}, {Control: "field0", Text: "1,32"},
	} {
		turn.Work, turn.Gesture = sheet.Work, &g
		sheet = play(t, turn)
	}
	if v := sheet.Verdict; v.Score != 1 || v.Hints != 3 || v.Misses != 1 || sheet.Work != "1F0.n5cWHHHUF0.kdc" {
		t.Errorf("%q is %+v", sheet.Work, v)
	}
}

func TestDamagedWorkIsAnErrorAndNeverAPanic(t *testing.T) {
	color := task(exercise.Color, parse(t, "a-b"))
	for work, want := range map[exercise.Work]string{
		"C0.1": "no version", "2C0.1": "newer", "1C0.": "move 1", "1C0.1!": "move 1", "1C0.1C-1.1": "move 2", "1C2.1": "another task",
		"1C0.4": "another task", "1U": "move 1", "1J0.1": "another task", exercise.Work("1" + strings.Repeat("H", exercise.MaxWork)): "too long",
	} {
		if _, err := judge.Grade(color, work); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gives %v, want %q", work, err, want)
		}
	}
	rng := rand.New(rand.NewPCG(5, 6))
	for _, entry := range exercise.Catalog() {
		task := task(entry.Kind, nil)
		moves, _ := exercisetest.Right(t, task).Moves()
		for range 150 {
			m := exercise.Move{Op: "ABCDEFGJLMNOPTVXZ"[rng.IntN(17)]}
			for range rng.IntN(4) {
				m.Args = append(m.Args, rng.IntN(22))
			}
			at := rng.IntN(len(moves) + 1)
			work := exercise.WorkOf(append(moves[:at:at], m))
			_, graded := judge.Grade(task, work)
			if _, shown := judge.Play(exercise.Turn{Task: task, Work: work}); (graded == nil) != (shown == nil) {
				t.Fatalf("%s, %q: grading gives %v, and showing %v", entry.Kind, work, graded, shown)
			}
		}
	}
}

func TestATaskThatCannotBeSetSaysWhy(t *testing.T) {
	k4, future := parse(t, "a-b a-c a-d b-c b-d c-d"), task(exercise.Color, nil)
	future.Version++
	for want, task := range map[string]exercise.Task{
		"newer Tricolor":              future,
		"no kind of task":             task("dance", nil),
		`no option "shade"`:           task(exercise.Color, nil, "shade", "R"),
		`cannot be "huge"`:            task(exercise.Color, nil, "size", "huge"),
		"at “z”, the drawing has no":  task(exercise.Lemma2, k4, "at", "z"),
		"has no dominated color":      task(exercise.ColorsGo, k4, "step", "lemma4"),
		"no way back":                 task(exercise.Lift, k4),
		"“x” is not a number":         task(exercise.Factor, nil, "drops", "2, x"),
		"not about a drawing":         task(exercise.Build, k4, "goal", "csp-reduced"),
		"needs a question, and answe": task(exercise.Pick, nil),
	} {
		if err := judge.Check(task); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestNumbersAreReadAsPeopleWriteThem(t *testing.T) {
	for text, value := range map[string]float64{
		"1.32": 1.32, " 1,32": 1.32, "1,325": 1.325, "59,049": 59049, "1,594,323": 1594323, "20/3": 6.6667, "−2": -2, "4 − 2ε": 3.8089, "1+eps": 1.0955, ".5": 0.5,
	} {
		quiz := exercise.Task{Version: 1, Kind: exercise.Number, Question: "?", Quiz: &exercise.Quiz{Value: value}}
		typed := func(text string) exercise.Status {
			return play(t, exercise.Turn{Task: quiz, Gesture: &exercise.Gesture{Control: "field0", Text: text}}).Verdict.Status
		}
		if typed(text) != exercise.Right || typed("7") != exercise.Wrong {
			t.Errorf("%q is not read as %g", text, value)
		}
		for _, junk := range []string{"", "x", "NaN", "1/0", "1e3", "0x10", "1..2", "2+"} {
			if got := typed(junk); got != exercise.Blank {
				t.Errorf("%q is %s", junk, got)
			}
		}
	}
}
