package homework

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/exercise"
)

func example() Assignment {
	task := exercise.Task{Version: 1, Kind: exercise.Color, Seed: 7}
	return Assignment{Key: "k1", Title: "<b>Week 1</b>", Tasks: []Task{{task, 2}}}
}

func TestLinksSurviveMailAndChat(t *testing.T) {
	for _, name := range []string{"S", "St", "Stu", "Étudiant 名"} { // each length of the last base64 group
		h := HandIn{Assignment: "abc", Title: "Week 1", Name: name, Made: time.Unix(1e9, 0).UTC(), Answers: []exercise.Work{"1C0.1", ""}}
		fragment, err := HandIns.Fragment(h)
		if err != nil {
			t.Fatal(err)
		}
		link := "https://example.org/t/" + fragment
		for _, text := range []string{
			link, link + ".", "(" + link + ");", link + "%20", link + "?utm_source=x", link + "&fbclid=1", "<" + link + ">", link + " x", link + "\nThanks a lot.",
			`<a href="` + link + `">here</a>`, "> " + link[:70] + "\r\n> " + link[70:140] + "\r\n> " + link[140:],
			"https://example.org/safe?url=https%3A%2F%2Fexample.org%2F" + strings.NewReplacer("#", "%23", "=", "%3D").Replace(fragment) + "&data=1",
		} {
			links := HandIns.Links(text)
			if len(links) != 1 {
				t.Fatalf("found %d links in %q", len(links), text)
			}
			if got, err := HandIns.Unpack(links[0]); err != nil || !reflect.DeepEqual(got, h) {
				t.Errorf("%q gave %+v, %v", text, got, err)
			}
		}
		packed := HandIns.Links(link)[0]
		for cut := range len(packed) {
			if _, err := HandIns.Unpack(packed[:cut]); err == nil {
				t.Errorf("a link cut to %d of %d characters was read", cut, len(packed))
			}
		}
	}
}

func TestADrawingsTypedTextIsNoPartOfTheID(t *testing.T) {
	typed, plain := example(), example()
	plain.Tasks[0].Drawing = &problem.Instance{Kind: problem.CSP, Names: []string{"a"}}
	typed.Tasks[0].Drawing = &problem.Instance{Kind: problem.CSP, Names: []string{"a"}, Source: "var a: {R, G, B}"}
	if typed.ID() != plain.ID() || typed.ID() == example().ID() || typed.Tasks[0].Drawing.Source == "" {
		t.Errorf("the IDs are %s and %s", typed.ID(), plain.ID())
	}
}

func TestBadFilesNameTheCause(t *testing.T) {
	data, err := Assignments.Encode(example())
	if err != nil {
		t.Fatal(err)
	}
	if got, err := Assignments.Decode(append([]byte("\ufeff "), data...)); err != nil || !reflect.DeepEqual(got, example()) {
		t.Fatalf("got %+v, %v", got, err)
	}
	for _, c := range [][3]string{
		{`-assignment":1`, `-assignment":3`, "newer Tricolor (format 3"},
		{`-assignment":1`, `-handin":1`, "no version"},
		{`"version":1`, `"version":99`, "task 1: the task was made by a newer Tricolor"},
		{`"points":2`, `"points":0`, "task 1 has 0 points"},
		{`"points":2`, `"points":"2"`, "damaged"},
		{`"color"`, `"juggle"`, `no kind of task called "juggle"`},
		{`"k1"`, `"k&1"`, "its key"},
		{`}]}`, ``, "cut short"},
	} {
		_, err := Assignments.Decode([]byte(strings.Replace(string(data), c[0], c[1], 1)))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s, got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestIDFollowsWhatDecidesAGrade(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*Assignment)
		same   bool
	}{
		"title":        {func(a *Assignment) { a.Title = "x" }, true},
		"instructions": {func(a *Assignment) { a.Instructions = "x" }, true},
		"points":       {func(a *Assignment) { a.Tasks[0].Points++ }, true},
		"wording":      {func(a *Assignment) { a.Tasks[0].Question = "x" }, true},
		"key":          {func(a *Assignment) { a.Key = "k2" }, false},
		"hints":        {func(a *Assignment) { a.Hints = true }, false},
		"feedback":     {func(a *Assignment) { a.Feedback = true }, false},
		"variants":     {func(a *Assignment) { a.Variants = true }, false},
		"seed":         {func(a *Assignment) { a.Tasks[0].Seed++ }, false},
		"option":       {func(a *Assignment) { a.Tasks[0].Options = map[string]string{"size": "large"} }, false},
	} {
		a := example()
		if c.change(&a); (a.ID() == example().ID()) != c.same {
			t.Errorf("%s: the ID should be the same: %t", name, c.same)
		}
	}
}
