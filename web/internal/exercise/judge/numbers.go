package judge

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/measure"
	"tricolor/web/internal/exercise"
)

// opNumber is a field, and then its number in ten-thousandths: doubled, plus one
// if it is negative. With the field alone, it empties it.
const opNumber = 'F'

const numberPlaces, numberScale, largestNumber = 4, 1e4, 1e11

// numbers is the part of a game that is answered in fields.
type numbers struct {
	labels []string
	// values has NaN for an empty field.
	values []float64
}

func newNumbers(labels ...string) numbers {
	return numbers{labels, slices.Repeat([]float64{math.NaN()}, len(labels))}
}

func fieldControl(i int) string { return "field" + strconv.Itoa(i) }

func typed(field int, x float64) exercise.Gesture {
	return exercise.Gesture{Control: fieldControl(field), Text: decimal(x, numberPlaces)}
}

func numberMove(field int, x float64) exercise.Move {
	code := 2 * int(math.Round(math.Abs(x)*numberScale))
	if x < 0 {
		code++
	}
	return move(opNumber, field, code)
}

func (n *numbers) respond(g exercise.Gesture, _ *string) ([]exercise.Move, error) {
	for i := range n.values {
		if g.Control != fieldControl(i) {
			continue
		}
		if x, ok := parseNumber(g.Text); ok {
			return []exercise.Move{numberMove(i, x)}, nil
		}
		if strings.Trim(g.Text, " -−.,") == "" {
			return moves(opNumber, i), nil
		}
		return moves(opNumber, i), errors.New("that is not a number yet")
	}
	return nil, nil
}

// parseNumber reads "1.32", "1,32", "59,049", "20/3", and sums with ε such as "4 − 2ε".
func parseNumber(text string) (float64, bool) {
	text = strings.NewReplacer(" ", "", "−", "-", "eps", "e", "ε", "e").Replace(strings.ToLower(text))
	sum := 0.0
	for i, term := range strings.Split(strings.ReplaceAll(text, "-", "+-"), "+") {
		if i == 0 && term == "" && text != "" {
			continue
		}
		term, epsilon := strings.CutSuffix(term, "e")
		unit := 1.0
		if epsilon {
			if unit = measure.Epsilon; term == "" || term == "-" {
				term += "1"
			}
		}
		over, under, fraction := strings.Cut(term, "/")
		x := parseDecimal(over)
		if fraction {
			x /= parseDecimal(under)
		}
		sum += float64(x * unit)
	}
	return sum, math.Abs(sum) < largestNumber
}

// parseDecimal returns NaN for what it cannot read. A comma is a decimal point,
// unless it can only set thousands apart: "1,325" is a little over one.
func parseDecimal(text string) float64 {
	groups := strings.Split(text, ",")
	if len(groups) == 2 && !strings.Contains(text, ".") && (len(groups[1]) != 3 || len(groups[0]) < 2) {
		text = groups[0] + "." + groups[1]
	}
	x, err := strconv.ParseFloat(strings.ReplaceAll(text, ",", ""), 64)
	if err != nil || strings.Trim(text, "-0123456789.,") != "" {
		return math.NaN()
	}
	return x
}

func (n *numbers) apply(m exercise.Move) (string, error) {
	switch {
	case is(m, opNumber, len(n.values)):
		n.values[m.Args[0]] = math.NaN()
		return "Emptied a field.", nil
	case is(m, opNumber, len(n.values), math.MaxInt):
		x := float64(m.Args[1]/2) / numberScale
		if m.Args[1]%2 == 1 {
			x = -x
		}
		n.values[m.Args[0]] = x
		return "Typed " + decimal(x, numberPlaces) + ".", nil
	}
	return "", errMove
}

func (n *numbers) fields() []exercise.Field {
	fields := make([]exercise.Field, len(n.values))
	for i, x := range n.values {
		if fields[i] = (exercise.Field{Control: fieldControl(i), Label: n.labels[i]}); !math.IsNaN(x) {
			fields[i].Text = decimal(x, numberPlaces)
		}
	}
	return fields
}

// missing is the finding for as long as a field is empty.
func (n *numbers) missing() (finding, bool) {
	switch len(n.brief()) {
	case len(n.values):
		return finding{}, false
	case 0:
		return finding{status: exercise.Blank, text: "No number has been typed."}, true
	}
	return finding{status: exercise.Unfinished, text: "A number is still missing."}, true
}

func (n *numbers) brief() []exercise.Move {
	var out []exercise.Move
	for i, x := range n.values {
		if !math.IsNaN(x) {
			out = append(out, numberMove(i, x))
		}
	}
	return out
}
