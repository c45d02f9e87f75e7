package source

import (
	"math/rand/v2"
	"strings"
	"testing"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
)

const text = `# A puzzle
var a, b, c: 1..3
var d: {R, G}
a < b
alldiff a b c
not c=1 d=R
`

func edited(t *testing.T, edits ...document.Edit) (*problem.Instance, string) {
	t.Helper()
	in := read(text)
	in.Source = Of(in, []byte(text))
	in, err := document.Apply(document.Drawable(in), edits...)
	if err != nil {
		t.Fatal(err)
	}
	got, err := Text(in)
	if err != nil {
		t.Fatal(err)
	}
	return in, got
}

func TestAnEditChangesOnlyTheLinesThatItMust(t *testing.T) {
	remove := func(ref trace.Ref) document.Edit { return document.Delete{Parts: []trace.Ref{ref}} }
	lastConstraint := trace.ConstraintRef(len(read(text).Constraints) - 1)
	for name, c := range map[string]struct {
		edit    document.Edit
		changes []string
	}{
		"move":       {document.Move{Vertices: []int{0}, By: problem.Point{X: 5}}, nil},
		"forbid":     {document.Forbid{Choices: []problem.Choice{{Var: 0}, {Var: 3, Color: 1}}}, []string{"d=R\n", "d=R\nnot a=1 d=G\n"}},
		"allow":      {remove(lastConstraint), []string{"not c=1 d=R\n", ""}},
		"pin":        {document.Pin{Items: []int{3}, Color: "G"}, []string{"d=R\n", "d=R\n# tricolor/1 pin d G\n"}},
		"add":        {document.Add{}, []string{"{R, G}\n", "{R, G}\nvar e: 1 2 3\n"}},
		"rename":     {document.Rename{Vertex: 0, Name: "ann"}, []string{"var a,", "var ann,", "a < b", "ann < b", "alldiff a", "alldiff ann"}},
		"delete":     {remove(trace.VertexRef(1)), []string{"a, b, c", "a, c", "a < b", outdated + "a < b", "a b c", "a c"}},
		"delete 1st": {remove(trace.VertexRef(0)), []string{"a, b, c", "b, c", "a < b", outdated + "a < b", "a b c", "b c"}},
		"narrow":     {document.SetList{Vertices: []int{2}, Colors: []string{"1", "2"}}, []string{"a, b, c", "a, b", "{R, G}\n", "{R, G}\nvar c: 1 2\n"}},
	} {
		if _, got := edited(t, c.edit); got != strings.NewReplacer(c.changes...).Replace(text) {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
}

func TestTheTextIsAlwaysTrueOfTheDrawing(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var edits []document.Edit
		for range 1 + rng.IntN(4) {
			in, _ := edited(t, edits...)
			v, parts := rng.IntN(len(in.Names)), document.Parts(in)
			edit := []document.Edit{
				document.Delete{Parts: []trace.Ref{parts[1+rng.IntN(len(parts)-1)]}},
				document.Rename{Vertex: v, Name: []string{"R", "1", "a b", "not", "x\"", "#", "b"}[rng.IntN(7)]},
				document.SetList{Vertices: []int{v}, Colors: []string{"4", "3", "R", "1"}[rng.IntN(4):]},
				document.Pin{Items: []int{v}, Color: in.Lists[v][0]},
				document.Add{},
			}[rng.IntN(5)]
			if next, err := document.Apply(in, edit); err == nil && len(next.Names) > 1 {
				edits = append(edits, edit)
			}
		}
		in, got := edited(t, edits...)
		told := read(got)
		if told == nil || !strings.Contains(got, "# A puzzle") || len(told.Names) != len(in.Names) {
			t.Fatalf("%+v gives\n%s", edits, got)
		}
		if want, have := solutions(in, in.Names), solutions(told, in.Names); want != have {
			t.Fatalf("%+v gives\n%s\nwith the solutions %s, want %s", edits, got, have, want)
		}
	}
}

// solutions lists all that an instance has, with its variables in a given order.
func solutions(in *problem.Instance, order []string) string {
	var all strings.Builder
	place, values := map[string]int{}, make([]string, len(order))
	for v, name := range in.Names {
		place[name] = v
	}
	var try func(chosen []string)
	try = func(chosen []string) {
		if len(chosen) == len(order) {
			if in.Check(values) == nil {
				all.WriteString(strings.Join(chosen, ",") + " ")
			}
			return
		}
		v := place[order[len(chosen)]]
		for _, values[v] = range in.Lists[v] {
			try(append(chosen, values[v]))
		}
	}
	try(nil)
	return all.String()
}

func TestASourceOfAnotherProblemIsNotShownAsThisOne(t *testing.T) {
	in := read("var x: R G\nnot x=R\n")
	for _, in.Source = range []string{"var x: R G\n", "nonsense ((", "var x: R G\nnot x=G\n"} {
		if got, err := Text(in); err != nil || got != "var x: R G\nnot x=R\n" {
			t.Errorf("%q gives %q, %v", in.Source, got, err)
		}
	}
}
