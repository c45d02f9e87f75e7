package format

import (
	"math/rand/v2"
	"testing"
)

func TestCSP(t *testing.T) { checkSamples(t, samplesOfCSP) }

var samplesOfCSP = []sample{
	{text: "# c\nvar v: R G B # three\nVAR w: R, G\nnot v=R w=G\nnot w = R", want: "v(R G B),w(R G) | !v=R&w=G !w=R"},
	{text: "not a=1 b=1 c=1\nvar a, b, c: 1", want: "a(1),b(1),c(1) | !a=1&b=1&c=1"},
	{text: "var New York: 9:00 \"#f00\"\nnot New York=9:00", want: "New York(9:00 #f00) | !New York=9:00"},
	{text: "# tricolor/1 csp\nnot ()", want: "| !"},
	{text: "var v:\nnot ()", want: "v() | !"},
	{text: "var v: R\nnot v=G", want: `error: line 2, column 7: "G" is not among the colors of "v"`},
	{text: "var v: R\nnot w=R", want: `error: line 2, column 5: the variable "w" has no var line`},
	{text: "var v: R\nvar v: G", want: "error: declared twice"},
	{text: "var v: R\nnot v", want: "error: line 2, column 5"},
	{text: "var v: R\nnot", want: "error: line 2"},
	{text: "var v: R\nallow v=R", want: "error: line 2, column 1"},
	{text: "var v: #f00 #0f0", want: "error: double quotes"},
	{text: "var v R G B\nvar w R G", want: `error: expected ":"`, opts: Options{Filename: "a.csp"}},
}

func TestText(t *testing.T) { checkSamples(t, samplesOfText) }

var samplesOfText = []sample{
	{text: "a -- b -- c", want: "a,b,c | a-b b-c"},
	{text: "a b # one\nb, c", want: "a,b,c | a-b b-c", opts: Options{Format: "text"}},
	{text: "a - b\nb - c", want: "a,b,c | a-b b-c"},
	{text: "a--b\nb--c;", want: "a,b,c | a-b b-c"},
	{text: "a -> b\nb -> c", want: "a,b,c | a-b b-c", notices: "direction"},
	{text: "New York -- \"a -- b\"\nlone", want: "New York,a -- b,lone | New York-a -- b"},
	{text: "vertices: c b a\na -- b = G\na: Mon Tue\na = Tue", want: "c(R G B),b(R G B),a(Mon Tue)=Tue | a-b=G", notices: "no list of colors"},
	{text: "a -- b\nb -- a", want: "a,b | a-b b-a", opts: Options{Multi: true}},
	{text: " ,\na -- b", want: "a,b | a-b", opts: Options{Format: "text"}},
	{text: "# nothing", want: "|", opts: Options{Format: "text"}},
	{text: "a -- b 5", want: "a,b | a-b", notices: "weights"},
	{text: "a b c", want: "error: line 1, column 5", opts: Options{Format: "text"}},
	{text: "a -- b\nb --", want: "error: line 2, column 5"},
	{text: "a -- b\na = X", want: "error: line 2, column 5"},
	{text: "a -- b\nb -- \"c", want: "error: not closed"},
}

func TestFormula(t *testing.T) { checkSamples(t, samplesOfFormula) }

var samplesOfFormula = []sample{
	{text: "(a | !b) & c", want: "a,b,c | [1 -2] [3]"},
	{text: "(x₁ ∨ ¬x₂) ∧ (x₂)", want: "x₁,x₂ | [1 -2] [2]"},
	{text: "(a or not b) AND c", want: "a,b,c | [1 -2] [3]"},
	{text: "(a+~b)(b+c)", want: "a,b,c | [1 -2] [2 3]"},
	{text: "a | !b\n(b | c) &\n c", want: "a,b,c | [1 -2] [2 3] [3]"},
	{text: "a | b", want: "a,b | [1 2]"},
	{text: "variables: z a\n() & (a | a)", want: "z,a | [] [2 2]"},
	{text: "a | b & c", want: "a,b,c | [1 2] [1 3]", notices: "multiplied out"},
	{text: "(a | b", want: "error: line 1, column 1: this bracket is never closed"},
	{text: "(a | b) & ", want: "error: expected a variable"},
	{text: "(a | b) c", want: "error: column 9: expected an operator"},
	{text: "(a ^ b) & c", want: "error: column 4"},
	{text: "(x[1] | b)", want: "error: column 3"},
}

// The clauses of a formula must hold exactly when the formula does.
func TestFormulaKeepsItsTruthTable(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	columns := []uint8{0xaa, 0xcc, 0xf0} // the truth tables of a, b and c
	var random func(depth int) (string, uint8)
	random = func(depth int) (string, uint8) {
		if depth == 0 || rng.IntN(6) == 0 {
			i := rng.IntN(5)
			return []string{"a", "b", "c", "true", "false"}[i], append(columns, 0xff, 0)[i]
		}
		left, x := random(depth - 1)
		right, y := random(depth - 1)
		i := rng.IntN(6)
		text := "(" + left + []string{" & ", " | ", " -> ", " <-> ", " xor ", " | !"}[i] + right + ")"
		return text, []uint8{x & y, x | y, ^x | y, ^(x ^ y), x ^ y, x | ^y}[i]
	}
	for range 500 {
		text, want := random(3)
		got := uint8(0xff)
		for _, clause := range readOne(t, "variables: a b c\n"+text, Options{}).Clauses {
			var holds uint8
			for _, literal := range clause {
				if literal > 0 {
					holds |= columns[literal-1]
				} else {
					holds |= ^columns[-literal-1]
				}
			}
			got &= holds
		}
		if got != want {
			t.Fatalf("%s has the table %08b, and its clauses %08b", text, want, got)
		}
	}
}
