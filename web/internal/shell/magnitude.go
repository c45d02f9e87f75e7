package shell

import (
	"math"
	"strconv"
	"strings"
)

// TimeSpan writes some seconds in the largest unit that they fill.
func TimeSpan(seconds float64) string {
	const year = 365.25 * 24 * 3600
	for _, unit := range []struct {
		seconds float64
		name    string
	}{{year, "year"}, {24 * 3600, "day"}, {3600, "hour"}, {60, "minute"}, {1, "second"}, {0.001, "millisecond"}} {
		if amount := Roughly(seconds / unit.seconds); seconds >= unit.seconds && amount == "1" {
			return "1 " + unit.name
		} else if seconds >= unit.seconds {
			return amount + " " + unit.name + "s"
		}
	}
	return "under a millisecond"
}

// Roughly writes a number of at least 1 to two significant digits.
func Roughly(x float64) string {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', 1, 64), 64) // it was just written
	decades := int(math.Floor(math.Log10(x) + 1e-9))
	if decades < 6 {
		return Number(x, 1)
	}
	if names := []string{"million", "billion", "trillion"}; decades/3-2 < len(names) {
		return Number(x/math.Pow10(decades/3*3), 1) + " " + names[decades/3-2]
	}
	return Number(x/math.Pow10(decades), 1) + " × 10" + Raised(decades)
}

// Raised writes a whole number of at least 0 as an exponent.
func Raised(n int) string {
	return strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, strconv.Itoa(n))
}
