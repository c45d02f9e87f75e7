package specimen

import (
	"strconv"

	"tricolor/solver/problem"
)

// Queens returns the n queens as a CSP, with a variable for each row and a color for each column.
func Queens(n int) *problem.Instance {
	in, columns := Blank(problem.CSP, n), make([]string, n)
	for row := range n {
		columns[row], in.Lists = strconv.Itoa(row+1), append(in.Lists, columns)
		for above := range row {
			for column := range n {
				for _, attacked := range []int{column - (row - above), column, column + (row - above)} {
					if attacked >= 0 && attacked < n {
						in.Constraints = append(in.Constraints, []problem.Choice{{Var: above, Color: column}, {Var: row, Color: attacked}})
					}
				}
			}
		}
	}
	return in
}
