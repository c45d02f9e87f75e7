package trace

import (
	"context"
	"reflect"
	"testing"
)

func TestEmitTurnsTagsIntoMentions(t *testing.T) {
	// The second name holds the bytes that tags are made of.
	sentence := Mention{Node: "v0", Dot: 2, Color: "R"}.Tag("é=R") + " is a color of " + Mention{Link: "e1"}.Tag("a\xff\xfeb") + "."
	var got Detail
	run := NewRun(context.Background(), func(_ Event, describe func() Detail) { got = describe() })
	run.Emit(Event{}, func() Detail { return Detail{Text: sentence, Branches: []Branch{{Text: sentence}}} })
	text := "é=R is a color of a\uFFFDb."
	mentions := []Mention{{End: 4, Node: "v0", Dot: 2, Color: "R"}, {Start: 19, End: 24, Link: "e1"}}
	if want := (Detail{Text: text, Mentions: mentions, Branches: []Branch{{Text: text}}, BranchMentions: [][]Mention{mentions}}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
