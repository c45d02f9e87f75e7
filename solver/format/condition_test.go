package format

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestConditions(t *testing.T) { checkSamples(t, samplesOfConditions) }

const twoBits, twoColors = "var a, b: 0..1\n", "var a, b: {R, G}\n"

var samplesOfConditions = []sample{
	{text: "var a, b: 1..3\nvar c: {-1..0, 7}\nvar d in 1 .. 3\nvar e ∈ {1, 2, ..., 4}", want: "a(1 2 3),b(1 2 3),c(-1 0 7),d(1 2 3),e(1 2 3 4) |"},
	{text: "var a in 1..2\na != 1", want: "a(1 2) | !a=1"},
	{text: twoBits + "a != b # differ", want: "a(0 1),b(0 1) | !a=0&b=0 !a=1&b=1"},
	{text: "b<a;\n" + twoBits, want: "a(0 1),b(0 1) | !a=0&b=0 !a=0&b=1 !a=1&b=1"},
	{text: twoBits + "|a-b| ≠ 1, a == 1", want: "a(0 1),b(0 1) | !a=0&b=1 !a=1&b=0 !a=0"},
	{text: twoBits + "0 <= a < 1 AND b not in {0}", want: "a(0 1),b(0 1) | !a=1 !b=0"},
	{text: twoBits + "b = 0 or a / b = 1", want: "a(0 1),b(0 1) | !a=0&b=1"},
	{text: twoBits + "(a = 1) + (b = 1) <= 1", want: "a(0 1),b(0 1) | !a=1&b=1"},
	{text: twoBits + "alldiff(a + 1, b)", want: "a(0 1),b(0 1) | !a=0&b=1"},
	{text: "var a, b, c: 1\nalldiff a b c", want: "a(1),b(1),c(1) | !a=1&b=1 !a=1&c=1 !b=1&c=1"},
	{text: "var a, b: 1\nAllDifferent([a, b])\nalldiff a, b", want: "a(1),b(1) | !a=1&b=1 !a=1&b=1"},
	{text: "var a: -3..3\na / 2 = -1 and a mod 2 != 0", want: "a(-3 -2 -1 0 1 2 3) | !a=-1 !a=0 !a=1 !a=2 !a=3 !a=-2 !a=0 !a=2", notices: "drops the remainder + negative"},
	{text: twoColors + "a = R or not (G = b)", want: "a(R G),b(R G) | !a=G&b=G"},
	{text: twoColors + "a = R -> b = 'G'", want: "a(R G),b(R G) | !a=R&b=R"},
	{text: twoColors + "not a=R b=G\nnot a = b", want: "a(R G),b(R G) | !a=R&b=G !a=R&b=R !a=G&b=G"},
	{text: twoColors + "not (a = R and b = G)", want: "a(R G),b(R G) | !a=R&b=G"},
	{text: twoColors + "not a = R and b = G", want: "a(R G),b(R G) | !a=R !b=R", notices: "only the first"},
	{text: "var x, y: Mon Tue\nx < y", want: "x(Mon Tue),y(Mon Tue) | !x=Mon&y=Mon !x=Tue&y=Mon !x=Tue&y=Tue", notices: "their order"},
	{text: "var New York, x[1], a-b: 9:00 1\nNew York != x[1]\na-b = 9:00", want: "New York(9:00 1),x[1](9:00 1),a-b(9:00 1) | !New York=9:00&x[1]=9:00 !New York=1&x[1]=1 !a-b=1"},
	{text: "var 1, 2: R\n1 != 2", want: "1(R),2(R) | !1=R&2=R"},
	{text: "var var, not, abs: 1\nvar != abs\nabs(abs) != not", want: "var(1),not(1),abs(1) | !var=1&abs=1 !not=1&abs=1"},
	{text: "var A, B: R B\nA != B\nA != \"B\"\nnot A=B", want: "A(R B),B(R B) | !A=R&B=R !A=B&B=B !A=B !A=B", notices: "a variable and a color"},
	{text: "var A, B: R B\nA = B", want: "error: line 2, column 5: \"B\" is a variable and a color"},
	{text: "var A, B: R B\nA = (\"B\")", want: "A(R B),B(R B) | !A=R&B=B !A=B&B=R"},
	{text: "var age: 0..17 18..64\nnot age=0..17", want: "age(0..17 18..64) | !age=0..17"},
	{text: `var a: "1..2"`, want: "a(1..2) |"},
	{text: "var a: 1-4", want: "a(1-4) |", notices: "one color"},
	{text: "var a: 1..n", want: "a(1..n) |", notices: "one color"},
	{text: "var a: 4..1", want: "error: line 1, column 8: the range from 4 to 1 is empty"},
	{text: "var a: 2, 4, ..., 10", want: "error: steps of 1"},
	{text: "var a: -9000000000000000000..9000000000000000000", want: "error: the limit is 100000"},
	{text: "var a b: 1..2\na != b", want: "error: need commas"},
	{text: twoBits + "a != c", want: `error: line 2, column 6: "c" is not among the colors of "a", and has no var line`},
	{text: twoBits + "a + b", want: "error: line 2, column 6: expected a comparison"},
	{text: twoBits + "a = 0 or 1", want: "error: line 2, column 11: expected a comparison"},
	{text: twoBits + "a and b", want: "error: line 2, column 3: expected a comparison"},
	{text: twoBits + "a != b != 1", want: "error: write alldiff"},
	{text: twoBits + "a = 1 b = 1", want: "error: line 2, column 7: expected an operator"},
	{text: twoBits + "(a = 1", want: `error: expected an operator or ")"`},
	{text: twoBits + "sqrt(a) = 1", want: `error: "sqrt" is not a function`},
	{text: twoBits + "a < 0.5", want: "error: whole numbers"},
	{text: twoBits + "1 < 2", want: "error: no variable"},
	{text: twoBits + "a < 99999999999999999999", want: "error: too large"},
	{text: twoBits + "\n(a + 2) ^ 63 > b", want: "error: line 3: a number grows too large"},
	{text: twoBits + "a + 9223372036854775807 > b", want: "error: a number grows too large"},
	{text: twoBits + "-a - 9223372036854775807 < b", want: "error: a number grows too large"},
	{text: twoBits + "(a / b = 1) + a = 1", want: "a(0 1),b(0 1) | !a=0&b=0 !a=0&b=1 !a=1&b=1"},
	{text: twoBits + strings.Repeat("(", 200) + "a", want: "error: nested too deeply"},
	{text: twoBits + strings.Repeat("a * ", 2000) + "a = 1", want: "error: nested too deeply"},
	{text: twoColors + "a + 1 > 0", want: `error: line 2: "R" is not a whole number`},
	{text: twoColors + "a = 1", want: "error: no numbers"},
	{text: twoColors + "var c: G R\na < c", want: "error: the same list"},
	{text: "var a, b: 1.5 0.5\na < b", want: `error: "1.5" is not a whole number`},
	{text: xcspOf("<intension><function>eq(add(x[]),2)</function></intension>", "[2]", "0 1"), want: "x[0](0 1),x[1](0 1) | !x[0]=0&x[1]=0 !x[0]=0&x[1]=1 !x[0]=1&x[1]=0"},
	{text: xcspOf("<group><intension>in(%0,set(%...))</intension><args>x[0] r g</args></group>", "[1]", "r g b"), want: "x[0](r g b) | !x[0]=b"},
	{text: xcspOf("<intension>notin(if(x[0],sqr(neg(x[0])),7),set(4,7))</intension>", "[1]", "0..3"), want: "x[0](0 1 2 3) | !x[0]=0 !x[0]=2"},
	{text: xcspOf("<intension>ne(x[0],y)</intension>", "[1]", "0"), want: `error: "y" is not a declared variable`},
	{text: xcspOf("<intension>sqrt(x[0])</intension>", "[1]", "0"), want: `error: the function "sqrt"`},
	{text: xcspOf("<intension>lt(x[0])</intension>", "[1]", "0"), want: "error: lt cannot take 1"},
	{text: xcspOf("<intension>lt(x[0],1</intension>", "[1]", "0"), want: "error: never closed"},
}

func xcspOf(constraints, size, domain string) string {
	return `<instance><variables><array id="x" size="` + size + `">` + domain + "</array></variables><constraints>" + constraints + "</constraints></instance>"
}

func TestExpansionHasALimit(t *testing.T) {
	checkSamples(t, []sample{
		{text: "var a, b, c, d, e, f, g, h: 1..100\n\na + b + c + d + e + f + g + h > 0", want: "error: line 3: the constraint has too many combinations of values to write out: the limit is 1000000"},
	})
	// A long condition that few combinations break is no burden.
	var names, terms []string
	for i := range 40 {
		names, terms = append(names, fmt.Sprint("v", i)), append(terms, fmt.Sprint("v", i, " != 1"))
	}
	if in := readOne(t, "var "+strings.Join(names, ", ")+": 1..9\n"+strings.Join(terms, " or "), Options{}); len(in.Constraints) != 1 {
		t.Errorf("got %d constraints", len(in.Constraints))
	}
}

// formula is a random expression in both notations, with its meaning in exact arithmetic.
type formula struct {
	text, xcsp string
	binding    int                       // higher binds more tightly
	value      func(at []int64) *big.Int // nil after a division by zero
}

type formulaMaker struct {
	*rand.Rand
	overflowed bool
}

func bit(holds bool) *big.Int { return big.NewInt(map[bool]int64{true: 1}[holds]) }

// within returns the text with the brackets that it needs beside an operator.
func (f formula) within(binding int) string {
	if f.binding < binding {
		return "(" + f.text + ")"
	}
	return f.text
}

func (m *formulaMaker) number(depth int) formula {
	if depth == 0 || m.IntN(4) == 0 {
		if v := m.IntN(5); v < 3 {
			return formula{fmt.Sprintf("x[%d]", v), fmt.Sprintf("x[%d]", v), 9, func(at []int64) *big.Int { return big.NewInt(at[v]) }}
		}
		n := []int64{0, 1, 2, 3, -1, -2, 5, 3037000500, 1 << 62}[m.IntN(9)]
		return formula{fmt.Sprint(n), fmt.Sprint(n), map[bool]int{true: 7, false: 9}[n < 0], func([]int64) *big.Int { return big.NewInt(n) }}
	}
	a, b := m.number(depth-1), m.number(depth-1)
	pick := func(less int) func(z, x, y *big.Int) *big.Int {
		return func(_, x, y *big.Int) *big.Int { return map[bool]*big.Int{true: x, false: y}[x.Cmp(y) == less] }
	}
	ops := []struct {
		name, text string
		binding    int
		apply      func(z, x, y *big.Int) *big.Int
	}{
		{"add", a.within(5) + " + " + b.within(6), 5, (*big.Int).Add},
		{"sub", a.within(5) + "-" + b.within(6), 5, (*big.Int).Sub},
		{"mul", a.within(6) + " * " + b.within(7), 6, (*big.Int).Mul},
		{"div", a.within(6) + " / " + b.within(7), 6, (*big.Int).Quo},
		{"mod", a.within(6) + " mod " + b.within(7), 6, (*big.Int).Rem},
		{"min", "min(" + a.text + ", " + b.text + ")", 9, pick(-1)},
		{"max", "max(" + a.text + ", " + b.text + ")", 9, pick(1)},
		{"dist", "abs(" + a.text + " - " + b.within(6) + ")", 9, func(z, x, y *big.Int) *big.Int { return z.Abs(z.Sub(x, y)) }},
		{"pow", a.within(9) + "^x[0]", 8, func(z, x, y *big.Int) *big.Int { return z.Exp(x, y, nil) }},
	}
	op := ops[m.IntN(len(ops))]
	if op.name == "pow" {
		b = formula{xcsp: "x[0]", value: func(at []int64) *big.Int { return big.NewInt(at[0]) }}
	}
	return formula{op.text, op.name + "(" + a.xcsp + "," + b.xcsp + ")", op.binding, func(at []int64) *big.Int {
		x, y := a.value(at), b.value(at)
		if x == nil || y == nil || y.Sign() == 0 && (op.name == "div" || op.name == "mod") || y.Sign() < 0 && op.name == "pow" {
			return nil
		}
		z := op.apply(new(big.Int), x, y)
		m.overflowed = m.overflowed || z.BitLen() > 63
		return z
	}}
}

func (m *formulaMaker) comparison() formula {
	a, b, c := m.number(2), m.number(2), m.number(1)
	for !strings.Contains(a.text, "x[") {
		a = m.number(2)
	}
	i := m.IntN(7)
	f := formula{"alldiff(" + a.text + ", " + b.text + ", " + c.text + ")", "ne(" + a.xcsp + "," + b.xcsp + "," + c.xcsp + ")", 4, nil}
	if i < 6 {
		f.text = a.text + []string{" = ", " != ", " < ", " <= ", ">", ">="}[i] + b.text
		f.xcsp = []string{"eq", "ne", "lt", "le", "gt", "ge"}[i] + "(" + a.xcsp + "," + b.xcsp + ")"
		c = a
	}
	f.value = func(at []int64) *big.Int {
		x, y, z := a.value(at), b.value(at), c.value(at)
		if x == nil || y == nil || z == nil {
			return bit(false)
		}
		order := x.Cmp(y)
		return bit([]bool{order == 0, order != 0, order < 0, order <= 0, order > 0, order >= 0, order != 0 && z.Cmp(x) != 0 && z.Cmp(y) != 0}[i])
	}
	return f
}

func (m *formulaMaker) condition(depth int) formula {
	if depth == 0 || m.IntN(4) == 0 {
		return m.comparison()
	}
	a, b, i := m.condition(depth-1), m.condition(depth-1), m.IntN(6)
	f := formula{text: "not " + a.within(3), xcsp: "not(" + a.xcsp + ")", binding: 3}
	if i < 5 {
		f.binding = []int{-2, -1, 0, 1, 2}[i]
		f.text = a.within(max(f.binding, 0)) + []string{" <-> ", " -> ", " or ", " xor ", " and "}[i] + b.within(max(f.binding, -1))
		f.xcsp = []string{"iff", "imp", "or", "xor", "and"}[i] + "(" + a.xcsp + ", " + b.xcsp + ")"
	}
	f.value = func(at []int64) *big.Int {
		x, y := a.value(at).Sign() != 0, b.value(at).Sign() != 0
		return bit([]bool{x == y, !x || y, x || y, x != y, x && y, !x}[i])
	}
	return f
}

// The forbidden combinations allow just what the condition does, or else a number is truly too large.
func TestConditionsAgainstBruteForce(t *testing.T) {
	m := formulaMaker{Rand: rand.New(rand.NewPCG(8, 8))}
	mixed, refused := 0, 0
	for range 600 * *soak {
		f, low := m.condition(2), -m.Int64N(4)
		var points [][]int64
		var holds []bool
		m.overflowed = false
		for code := range int64(64) {
			at := []int64{low + code%4, low + code/4%4, low + code/16}
			points, holds = append(points, at), append(holds, f.value(at).Sign() != 0)
		}
		domain := fmt.Sprint(low, "..", low+3)
		for _, text := range []string{"var x[0], x[1], x[2]: " + domain + "\n" + f.text, xcspOf("<intension>"+f.xcsp+"</intension>", "[3]", domain)} {
			all, err := readAll(strings.NewReader(text), Options{})
			if err != nil {
				if refused++; !m.overflowed || !strings.Contains(err.Error(), "too large") {
					t.Fatalf("%s\n%v", text, err)
				}
				continue
			}
			for i, at := range points {
				values := []string{strconv.FormatInt(at[0], 10), strconv.FormatInt(at[1], 10), strconv.FormatInt(at[2], 10)}
				if allowed := all[0].Check(values) == nil; allowed != holds[i] {
					t.Fatalf("%s\nat %v: allowed is %v", text, at, allowed)
				}
				if i == 1 && holds[0] != holds[1] {
					mixed++
				}
			}
		}
	}
	if mixed < 50 || refused < 20 {
		t.Errorf("only %d conditions depend on x[0] at once, and %d overflow", mixed, refused)
	}
}
