package factors

import (
	"math"
	"strings"
	"testing"

	"tricolor/solver/measure"
)

func TestConstantsAreThePapers(t *testing.T) {
	c := Compute()
	// Each tolerance is one unit of the last digit printed.
	for _, want := range []struct {
		name                    string
		got, printed, lastDigit float64
	}{
		{"ε", c.Epsilon, 0.095543, 1e-6},
		{"Λ", c.CSP, 1.36443, 1e-5},
		{"warm-up", c.Warmup, 1.34488, 1e-5},
		{"Theorem 2", c.Vertex, 1.3289, 1e-4},
		{"four colors", c.FourColors, 1.8072, 1e-4},
		{"d = 3", c.Colors(3), 1.3645, 1e-4},
		{"d = 4", c.Colors(4), 1.8072, 1e-4},
		{"d = 5", c.Colors(5), 2.2590, 1e-4},
		{"d = 6", c.Colors(6), 2.7108, 1e-4},
		{"per color", c.Colors(100) / 100, 0.4518, 1e-4},
		{"the solver's ε", c.Epsilon, measure.Epsilon, 1e-7},
		{"the solver's Λ", c.CSP, measure.Lambda, 1e-8},
	} {
		if math.Abs(want.got-want.printed) >= want.lastDigit {
			t.Errorf("%s = %.8f, want %v", want.name, want.got, want.printed)
		}
	}
}

func TestThreeLemmasMeetAtTheOptimum(t *testing.T) {
	epsilon := BestEpsilon()
	for _, l := range Lemmas() {
		got := l.Factor(epsilon)
		if tight := l.Number == 12 || l.Number == 13 || l.Number == 17; tight && math.Abs(got-measure.Lambda) > 1e-7 || !tight && got > measure.Lambda-1e-4 {
			t.Errorf("Lemma %d has the factor %v", l.Number, got)
		}
	}
}

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"4,4,5,5":              "λ(4, 4, 5, 5)",
		" 2 3 ":                "λ(2, 3)",
		"λ(1+ε, 4)":            "λ(1+ε, 4)",
		"Lambda(3 - e; 4-2*E)": "λ(3−ε, 4−2ε)",
		"3 - 2 eps 2.5,":       "λ(3−2ε, 2.5)",
		"epsilon, -e+2":        "λ(ε, 2−ε)",
	} {
		if v, err := Parse(text); err != nil || v.String() != want {
			t.Errorf("Parse(%q) = %v, %v, want %s", text, v, err, want)
		}
	}
	for text, want := range map[string]string{
		"":                        "type how much",
		"2, x":                    "branch 2",
		"2, 3-":                   "branch 2",
		"nan":                     "branch 1",
		"1e5, 2":                  "branch 1",
		"2..5":                    "branch 1",
		strings.Repeat("1,", 101): "more than 100",
	} {
		if v, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q) = %v, %v, want an error with %q", text, v, err, want)
		}
	}
}
