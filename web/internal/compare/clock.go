package compare

import (
	"math"
	"strconv"

	"tricolor/web/internal/shell"
)

// clock turns a base and a size into a running time.
type clock struct{ n, base float64 }

const leavesPerSecond = 1e9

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
			"name": name, "base": decimal(base), "leaves": shell.Roughly(leaves), "time": shell.TimeSpan(leaves / leavesPerSecond),
		}
	}
	rows := []shell.Fields{row("Your base", c.base)}
	for _, b := range bounds {
		rows = append(rows, row(b.name, b.base))
	}
	return shell.Fields{"n": c.n, "base": c.base, "rows": rows}
}
