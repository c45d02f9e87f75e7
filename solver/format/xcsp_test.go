package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

func TestXCSP(t *testing.T) { checkSamples(t, samplesOfXCSP) }

var samplesOfXCSP = []sample{
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><extension><list>a b</list><conflicts>(0,1) (1,*)(5,0)</conflicts></extension></constraints></instance>`, want: "a(0 1),b(0 1) | !a=0&b=1 !a=1"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><extension><list>a b</list><supports>(0,1)</supports></extension></constraints></instance>`, want: "a(0 1),b(0 1) | !a=0&b=0 !a=1"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><block><extension><list>a</list><supports>1..3</supports></extension></block></constraints></instance>`, want: "a(0 1),b(0 1) | !a=0"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><allDifferent><list>a b</list><except>0</except></allDifferent></constraints></instance>`, want: "a(0 1),b(0 1) | !a=1&b=1"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><allEqual>a b</allEqual></constraints></instance>`, want: "a(0 1),b(0 1) | !a=0&b=1 !a=1&b=0"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><instantiation><list>a b</list><values>1x2</values></instantiation></constraints></instance>`, want: "a(0 1),b(0 1) | !a=0 !b=0"},
	{text: `<instance format="XCSP3" type="CSP"><variables><array id="x" size="[2][2]" type="symbolic">r</array></variables><constraints><group><allDifferent>%0 %...</allDifferent><args>x[0][]</args><args>x[0..1][1]</args></group></constraints></instance>`, want: "x[0][0](r),x[0][1](r),x[1][0](r),x[1][1](r) | !x[0][0]=r&x[0][1]=r !x[0][1]=r&x[1][1]=r"},
	{text: `<instance format="XCSP3" type="CSP"><variables><array id="x" size="[1][2]">7</array></variables><constraints><allDifferent><matrix>x[][]</matrix></allDifferent></constraints></instance>`, want: "x[0][0](7),x[0][1](7) | !x[0][0]=7&x[0][1]=7"},
	{text: `<instance format="XCSP3" type="CSP"><variables><array id="x" size="[3]"><domain for="x[0] x[2]">-1..0</domain><domain for="others">+5</domain></array></variables><constraints></constraints></instance>`, want: "x[0](-1 0),x[1](5),x[2](-1 0) |"},
	{text: `<instance format="XCSP3" type="COP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><group><intension>ne(%0,%1)</intension><args>a b</args></group></constraints><objectives/></instance>`, want: `error: <objectives>, the type "COP"`},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><sum/></constraints></instance>`, want: "error: <sum>"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><allDifferent>a c</allDifferent></constraints></instance>`, want: `error: "c" is not a declared`},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><allDifferent>add(a,1) b</allDifferent></constraints></instance>`, want: "a(0 1),b(0 1) | !a=0&b=1"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><allDifferent><list>a</list><list>b</list></allDifferent></constraints></instance>`, want: "error: several lists"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><allDifferent reifiedBy="a">a b</allDifferent></constraints></instance>`, want: "error: reifiedBy"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><extension><list>a b</list><supports>(0,{0,1})</supports></extension></constraints></instance>`, want: "error: compressed"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0 1</var><var id="b" as="a"/></variables><constraints><extension><list>a b</list><supports>(0,1,1)</supports></extension></constraints></instance>`, want: "error: does not fit"},
	{text: `<instance format="XCSP3" type="CSP"><variables><array id="x" size="[2]">0</array></variables><constraints><allDifferent>x[2]</allDifferent></constraints></instance>`, want: "error: outside its array"},
	{text: `<instance format="XCSP3" type="CSP"><variables><var id="a">0..+infinity</var></variables><constraints></constraints></instance>`, want: "error: finite range"},
	{text: "<instance><presentation/></instance>", want: "error: XCSP 2"},
}

// The forbidden combinations must allow exactly what a table does, with stars and
// with a variable named twice.
func TestTablesKeepTheirMeaning(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for round := range 300 {
		scope := []int{rng.IntN(3), rng.IntN(3), rng.IntN(3)}
		kind, table := []string{"supports", "conflicts"}[round%2], ""
		tuples := make([][3]byte, rng.IntN(8))
		for i := range tuples {
			tuples[i] = [3]byte{"0123*"[rng.IntN(5)], "012*"[rng.IntN(4)], "012*"[rng.IntN(4)]}
			table += fmt.Sprintf("(%c,%c,%c)", tuples[i][0], tuples[i][1], tuples[i][2])
		}
		text := fmt.Sprintf(`<instance><variables><array id="x" size="[3]">0..2</array></variables><constraints>`+
			`<extension><list>x[%d] x[%d] x[%d]</list><%s>%s</%[4]s></extension></constraints></instance>`, scope[0], scope[1], scope[2], kind, table)
		in := readOne(t, text, Options{})
		for code := range 27 {
			values := []string{strconv.Itoa(code % 3), strconv.Itoa(code / 3 % 3), strconv.Itoa(code / 9)}
			listed := slices.ContainsFunc(tuples, func(tuple [3]byte) bool {
				for i, value := range tuple {
					if value != '*' && value != values[scope[i]][0] {
						return false
					}
				}
				return true
			})
			if allowed := in.Check(values) == nil; allowed != (listed == (kind == "supports")) {
				t.Fatalf("%v allowed: %v, in %s", values, allowed, text)
			}
		}
	}
}
