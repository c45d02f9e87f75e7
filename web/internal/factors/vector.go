// Package factors redoes the paper's arithmetic: the work factor of each lemma as
// ε varies, the best ε, and the constants that follow from it.
package factors

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"tricolor/solver/measure"
)

// Drop is how much smaller a child is than its parent: Whole + Epsilons·ε.
type Drop struct{ Whole, Epsilons float64 }

// At returns the drop for a value of ε.
func (d Drop) At(epsilon float64) float64 { return d.Whole + d.Epsilons*epsilon }

// String writes a drop as in "4−2ε".
func (d Drop) String() string {
	text := ""
	if d.Whole != 0 || d.Epsilons == 0 {
		text = strconv.FormatFloat(d.Whole, 'g', 8, 64)
	}
	if d.Epsilons < 0 {
		text += "-"
	} else if d.Epsilons > 0 && text != "" {
		text += "+"
	}
	if count := math.Abs(d.Epsilons); count == 1 {
		text += "ε"
	} else if count > 0 {
		text += strconv.FormatFloat(count, 'g', 8, 64) + "ε"
	}
	return strings.ReplaceAll(text, "-", "−")
}

// Vector has a drop for each child of a branching.
type Vector []Drop

// Factor returns the work factor for a value of ε.
func (v Vector) Factor(epsilon float64) float64 {
	drops := make([]float64, len(v))
	for i, d := range v {
		drops[i] = d.At(epsilon)
	}
	return measure.Factor(drops...)
}

// String writes a vector as in "λ(1+ε, 4)".
func (v Vector) String() string {
	drops := make([]string, len(v))
	for i, d := range v {
		drops[i] = d.String()
	}
	return "λ(" + strings.Join(drops, ", ") + ")"
}

const (
	maxBranches = 100
	maxDrop     = 1e6
)

// Parse reads drops such as "3-e, 4, 4" or "λ(1+ε, 4)". Commas, semicolons or
// spaces part them.
func Parse(text string) (Vector, error) {
	text = strings.NewReplacer(
		"lambda", "", "λ", "", "(", " ", ")", " ", "[", " ", "]", " ", ";", ",", "−", "-", "–", "-", "*", "", "·", "",
		"epsilon", "ε", "eps", "ε", "e", "ε", "ϵ", "ε",
	).Replace(strings.ToLower(text))
	var v Vector
	for part := range strings.SplitSeq(text, ",") {
		for _, word := range words(part) {
			d, ok := parseDrop(word)
			if !ok {
				return nil, fmt.Errorf("branch %d is not a drop such as 3, 2.5 or 4−2ε", len(v)+1)
			}
			if v = append(v, d); len(v) > maxBranches {
				return nil, fmt.Errorf("there are more than %d branches", maxBranches)
			}
		}
	}
	if len(v) == 0 {
		return nil, errors.New("type how much smaller each branch is, such as 2, 3")
	}
	return v, nil
}

// words splits at spaces, but not at those beside a sign or before a lone ε.
func words(text string) []string {
	var words []string
	for word := range strings.FieldsSeq(text) {
		last := len(words) - 1
		if last >= 0 && (word == "ε" || strings.ContainsAny(word[:1]+words[last][len(words[last])-1:], "+-")) {
			words[last] += word
		} else {
			words = append(words, word)
		}
	}
	return words
}

func parseDrop(word string) (d Drop, ok bool) {
	for term := range strings.SplitSeq(strings.TrimPrefix(strings.ReplaceAll(word, "-", "+-"), "+"), "+") {
		digits, timesEpsilon := strings.CutSuffix(term, "ε")
		if timesEpsilon && (digits == "" || digits == "-") {
			digits += "1"
		}
		x, err := strconv.ParseFloat(digits, 64)
		if err != nil || strings.Trim(digits, "-.0123456789") != "" || math.Abs(x) > maxDrop {
			return d, false
		}
		if timesEpsilon {
			d.Epsilons += x
		} else {
			d.Whole += x
		}
	}
	return d, true
}
