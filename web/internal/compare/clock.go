package compare

import (
	"math"
	"strconv"

	"tricolor/web/internal/shell"
)

// clock turns a base and a size into a running time.
type clock struct{ n, base float64 }

const (
	leavesPerSecond = 1e9
	year            = 365.25 * 24 * 3600
)

// bounds are the worst-case bases that Growth draws, from the largest.
var bounds = []struct {
	base float64
	name string
}{
	{3, "Trying everything"}, {1.5, "Two random colors"}, {1.4422, "Lawler"}, {1.36443, "Straight to a CSP"}, {1.3289, "The paper"},
}

func (c *clock) handle(in shell.Input) bool {
	x, err := strconv.ParseFloat(in.Value, 64)
	switch {
	case err != nil || math.IsNaN(x):
		return false
	case in.Name == "clock-n":
		c.n = min(max(math.Round(x), 10), 400)
	case in.Name == "clock-base":
		c.base = min(max(x, 1.01), 3)
	default:
		return false
	}
	return true
}

func (c *clock) model() shell.Fields {
	row := func(name string, base float64) shell.Fields {
		leaves := math.Pow(base, c.n)
		return shell.Fields{
			"name": name, "base": decimal(base), "leaves": roughly(leaves), "time": timeSpan(leaves / leavesPerSecond),
		}
	}
	rows := []shell.Fields{row("Your base", c.base)}
	for _, b := range bounds {
		rows = append(rows, row(b.name, b.base))
	}
	return shell.Fields{"n": c.n, "base": c.base, "rows": rows}
}

// timeSpan writes some seconds in the largest unit that they fill.
func timeSpan(seconds float64) string {
	for _, unit := range []struct {
		seconds float64
		name    string
	}{{year, "year"}, {24 * 3600, "day"}, {3600, "hour"}, {60, "minute"}, {1, "second"}, {0.001, "millisecond"}} {
		if amount := roughly(seconds / unit.seconds); seconds >= unit.seconds && amount == "1" {
			return "1 " + unit.name
		} else if seconds >= unit.seconds {
			return amount + " " + unit.name + "s"
		}
	}
	return "under a millisecond"
}

// roughly writes a number of at least 1 to two significant digits.
func roughly(x float64) string {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', 1, 64), 64) // it was just written
	decades := int(math.Floor(math.Log10(x) + 1e-9))
	if decades < 6 {
		return shell.Number(x, 1)
	}
	if names := []string{"million", "billion", "trillion"}; decades/3-2 < len(names) {
		return shell.Number(x/math.Pow10(decades/3*3), 1) + " " + names[decades/3-2]
	}
	power := " × 10"
	for _, digit := range strconv.Itoa(decades) {
		power += string([]rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'])
	}
	return shell.Number(x/math.Pow10(decades), 1) + power
}
