package figures

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"tricolor/web/internal/factors"
	"tricolor/web/internal/shell"
)

// calculatorID is the page of the tour that has no drawing.
const calculatorID = "work-factors"

// calculator is the work-factor page: a typed branching vector, and a value of ε.
type calculator struct {
	constants factors.Constants
	epsilon   float64
	text      string
}

func (f *Figures) showCalculator() {
	if f.calculator == nil {
		constants := factors.Compute()
		f.calculator = &calculator{constants: constants, epsilon: constants.Epsilon, text: "2, 3"}
		f.app.Publish("plot", plotModel(constants))
		f.app.Publish("constants", constantsModel(constants))
	}
	f.app.Publish("factors", f.calculator.model())
}

func (f *Figures) calculate(in shell.Input) bool {
	c := f.calculator
	switch in.Name {
	case "vector":
		c.text = in.Value
	case "epsilon":
		if epsilon, err := strconv.ParseFloat(in.Value, 64); err == nil && epsilon >= 0 && epsilon <= factors.MaxEpsilon {
			c.epsilon = epsilon
		}
	case "best-epsilon":
		c.epsilon = c.constants.Epsilon
	default:
		return false
	}
	f.showCalculator()
	return true
}

func fixed(x float64, decimals int) string { return strconv.FormatFloat(x, 'f', decimals, 64) }

// tie is the difference below which two work factors count as the same.
const tie = 1e-7

func (c *calculator) model() shell.Fields {
	base := factors.Base(c.epsilon)
	var rows []shell.Fields
	for _, l := range factors.Lemmas() {
		factor := l.Factor(c.epsilon)
		rows = append(rows, shell.Fields{
			"number": l.Number, "address": fragment(l.Page, 0), "vector": l.Worst(c.epsilon).String(), "factor": fixed(factor, 5),
			"worst": factor > base-tie, "x": plotX(c.epsilon), "y": plotY(factor),
		})
	}
	model := shell.Fields{
		"epsilon": fixed(c.epsilon, 6), "base": fixed(base, 5), "best": c.epsilon == c.constants.Epsilon,
		"x": plotX(c.epsilon), "rows": rows, "text": c.text, "curve": "",
	}
	vector, err := c.vector()
	if err != nil {
		model["error"] = shell.Sentence(err.Error())
		return model
	}
	factor := vector.Factor(c.epsilon)
	model["vector"], model["factor"], model["verdict"] = vector.String(), shell.Number(factor, 5), c.verdict(factor)
	model["recurrence"], model["curve"] = recurrence(vector), curve(vector.Factor)
	return model
}

// vector reads what is typed, which must shrink the instance in every branch.
func (c *calculator) vector() (factors.Vector, error) {
	const least = 0.01
	vector, err := factors.Parse(c.text)
	for i, drop := range vector {
		if drop.At(c.epsilon) < least {
			return nil, fmt.Errorf("branch %d must shrink the instance by at least %v, but its drop is %s", i+1, least, drop)
		}
	}
	return vector, err
}

func (c *calculator) verdict(factor float64) string {
	if factor == 1 {
		return "One branch is no branching at all, so it is free."
	}
	leaves := "At size 100 that is about " + shell.PowerOfTen(100*math.Log10(factor)) + " leaves."
	switch lambda := c.constants.CSP; {
	case factor > lambda+tie:
		return "Above Λ, so too costly for Theorem 1. " + leaves
	case factor > lambda-tie:
		return "Exactly Λ. " + leaves
	}
	return "Below Λ, so good enough for Theorem 1. " + leaves
}

func recurrence(vector factors.Vector) string {
	terms := make([]string, len(vector))
	for i, drop := range vector {
		terms[i] = "T(n−" + drop.String() + ")"
		if drop.Whole != 0 && drop.Epsilons != 0 {
			terms[i] = "T(n−(" + drop.String() + "))"
		}
	}
	return "T(n) = " + strings.Join(terms, " + ")
}

func constantsModel(c factors.Constants) shell.Fields {
	var colors []shell.Fields
	for d := 3; d <= 6; d++ {
		base := c.Colors(d)
		if d == 3 { // the paper quotes Λ rounded up, and the others to the nearest
			base = math.Ceil(base*1e4) / 1e4
		}
		colors = append(colors, shell.Fields{"d": d, "simple": shell.Number(float64(d)/2, 1), "paper": fixed(base, 4)})
	}
	return shell.Fields{
		"csp": fixed(c.CSP, 5), "four": fixed(c.FourColors, 4), "warmup": fixed(c.Warmup, 5), "vertex": fixed(c.Vertex, 4), "colors": colors,
	}
}
