package learn_test

import (
	"encoding/json"
	"maps"
	"os"
	"testing"

	"tricolor/web/internal/shelltest"
)

func (p page) otherTab(fragment string) page {
	return open(p.t, "", fragment, func(q *shelltest.Page) { q.Shared = p.Shared })
}

func (p page) reloaded() page {
	return open(p.t, "", p.Fragment, func(q *shelltest.Page) { q.Shared, q.Tab = p.Shared, p.Tab })
}

func TestComingBackKeepsThePlaceAndTheWork(t *testing.T) {
	p := open(t, "", "#learn=3", nil)
	p.do(course(t)[2].Pages[0])
	p.otherTab("#learn").expect("learn.resume.address", "#learn=3&page=2", "learn.resume.text", "Continue Lesson 3", "learn.lessons.2.address", "page=2")
	p.visit("#learn=3&page=3")
	p.Send(p.Text("exercise.fields.0.send"), "512")
	later := p.otherTab("#learn")
	later.visit(later.Text("learn.resume.address"))
	later.expect("lesson.title", "How many tries?", "exercise.fields.0.text", "512", "learn.pages.0.done", "true", "learn.done", "false")
}

func TestTabsKeepEachOthersProgress(t *testing.T) {
	first := open(t, "", "#learn=1", nil)
	// The second tab's view of the storage lags until both have written.
	before := maps.Clone(first.Shared.Values)
	second := open(t, "", "#learn=6", func(q *shelltest.Page) { maps.Copy(q.Shared.Values, before) })
	first.do(course(t)[0].Pages[0])
	second.do(course(t)[5].Pages[0])
	maps.Copy(first.Shared.Values, second.Shared.Values)

	third := first.otherTab("#learn=5")
	third.do(course(t)[4].Pages[0])
	first.visit("#learn=2")
	first.otherTab("#learn").expect("learn.lessons.0.tally", "1 of", "learn.lessons.4.tally", "1 of", "learn.lessons.5.tally", "1 of")
}

func TestProgressWithoutStorage(t *testing.T) {
	p := open(t, "", "#learn=6", func(q *shelltest.Page) { q.Shared.Full = true })
	p.do(course(t)[5].Pages[0])
	p.reloaded().expect("learn.done", "true", "learn.unsaved", "true")

	p = open(t, "", "#learn=6", func(q *shelltest.Page) { q.Shared.Full, q.Tab.Full = true, true })
	p.do(course(t)[5].Pages[0])
	p.visit("#learn")
	p.expect("learn.lessons.5.tally", "1 of", "learn.unsaved", "true")
	p.Shared.Full = false
	p.visit("#learn=1")
	p.otherTab("#learn").expect("learn.lessons.5.tally", "1 of", "learn.unsaved", "false")
}

func TestAnEmbeddedLessonSavesNothing(t *testing.T) {
	p := open(t, "?embed", "#learn=6", nil)
	p.do(course(t)[5].Pages[0])
	if len(p.Shared.Values)+len(p.Tab.Values) > 0 {
		t.Errorf("stored %v and %v", p.Shared.Values, p.Tab.Values)
	}
}

func TestStartingOverCanBeUndone(t *testing.T) {
	p := open(t, "", "#learn=6", nil)
	p.do(course(t)[5].Pages[0])
	p.visit("#learn")
	p.Send("learn-reset", "")
	p.otherTab("#learn").expect("learn.lessons.5.tally", "0 of", "learn.begun", "false")
	p.Send("notice-action", "")
	p.otherTab("#learn").expect("learn.lessons.5.tally", "1 of")
}

func TestVersion1ProgressOpens(t *testing.T) {
	data, err := os.ReadFile("testdata/v1-progress.json")
	if err != nil {
		t.Fatal(err)
	}
	p := open(t, "", "#learn", func(q *shelltest.Page) {
		if err := json.Unmarshal(data, &q.Shared.Values); err != nil {
			t.Fatal(err)
		}
	})
	p.expect("learn.lessons.0.done", "true", "learn.lessons.1.tally", "2 of", "learn.resume.address", "#learn=2&page=3", "learn.unread", "")
	p.visit("#learn=1")
	p.expect("exercise.status", "right")
	p.visit("#learn=2&page=3")
	p.expect("exercise.status", "wrong")
}

func TestUnreadableProgressIsNamedAndKept(t *testing.T) {
	const key = "tricolor.record.progress.1.course"
	for value, want := range map[string]string{`{"tricolor":2,"value":[]}`: "newer", `{"tricolor":1,"val`: "damaged"} {
		p := open(t, "", "#learn=6", func(q *shelltest.Page) { q.Shared.Values[key] = value })
		p.do(course(t)[5].Pages[0])
		p.visit("#learn")
		p.expect("learn.unread", want, "learn.lessons.5.tally", "1 of")
		if p.Shared.Values[key] != value {
			t.Errorf("%s was replaced by %q", value, p.Shared.Values[key])
		}
	}
}
