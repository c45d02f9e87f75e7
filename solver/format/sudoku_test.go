package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tricolor/solver/problem"
)

// solvedSudoku returns the cells of a full grid whose boxes are height by width.
func solvedSudoku(rng *rand.Rand, height, width int) (cells []string) {
	n := height * width
	digits := rng.Perm(n)
	for v := range n * n {
		row, column := v/n, v%n
		cells = append(cells, strconv.Itoa(1+digits[(row%height*width+row/height+column)%n]))
	}
	return cells
}

type sudokuStyle struct{ blank, cell, box, rule, open, close, above string }

var sudokuStyles = []sudokuStyle{
	{blank: ".", close: "\n"},
	{blank: "0", close: "\n", above: "Grid 01\n"},
	{blank: "0", cell: " ", box: " ", close: "\n"},
	{blank: ".", cell: " ", box: " | ", rule: "------+-------+------\n", close: "\n"},
	{blank: "_", cell: " ", box: " │ ", rule: "├───┼───┤\n", open: "│ ", close: " │\n", above: "┌───┬───┐\n"},
	{blank: ".", box: " ", rule: "\n", close: "  # a row\n"},
	{cell: ",", box: ",", close: "\n"},
	{cell: ".0;", blank: "0", box: ".0;", close: ".0;\n"},
	{cell: ",", box: ",", close: ",\n"},
	{cell: "\t", box: "\t", close: "\n"},
	{blank: "0", cell: ", ", box: ", ", open: "  [", close: "],\n", above: "board = [\n"},
	{blank: "."}, // on one line
	{blank: "0"},
}

func (s sudokuStyle) write(cells []string, height, width int) string {
	text, n := s.above, height*width
	for v, cell := range cells {
		switch {
		case v > 0 && v%(n*height) == 0:
			text += s.rule + s.open
		case v%n == 0:
			text += s.open
		case v%width == 0:
			text += s.box
		default:
			text += s.cell
		}
		if text += cell; cell == "" {
			text += s.blank
		}
		if v%n == n-1 {
			text += s.close
		}
	}
	return text + "\n"
}

// Each style gives the puzzle that was written, with the edges that the rules ask for, with or without --format.
func TestSudokuStyles(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	for round := range 4 * len(sudokuStyles) * *soak {
		style, box := sudokuStyles[round%len(sudokuStyles)], [][2]int{{3, 3}, {2, 2}, {2, 3}, {4, 4}}[round%4]
		n := box[0] * box[1]
		if n > 9 && style.cell == "" {
			continue
		}
		solution := solvedSudoku(rng, box[0], box[1])
		cells := slices.Clone(solution)
		for v := range cells {
			if v == 1 || v == 2 || v == 3*n || v > 3 && rng.IntN(2) == 0 {
				cells[v] = ""
			}
		}
		text := style.write(cells, box[0], box[1])
		for _, format := range []string{"sudoku", ""} {
			all, err := readAll(strings.NewReader(text+text), Options{Format: format})
			if format == "" && style.blank == "0" && style.close != "" && err != nil && strings.Contains(err.Error(), "--format sudoku reads") {
				continue // bare numbers can be a matrix too
			}
			if err != nil || len(all) != 2 {
				t.Fatalf("%d instances and the error %v from\n%s", len(all), err, text)
			}
			in := all[1]
			if err := in.Check(solution); err != nil || len(in.Edges) != n*n*(3*n-box[0]-box[1]-1)/2 || in.Names[n] != "r2c1" || in.Positions[n].X != 0 {
				t.Fatalf("%v, with %d edges, from\n%s", err, len(in.Edges), text)
			}
			for v, cell := range cells {
				if in.Pins[v] != cell {
					t.Fatalf("%s is %q in\n%s", in.Names[v], in.Pins[v], text)
				}
			}
		}
	}
}

func samplesOfSudoku() []sample {
	named := Options{Format: "sudoku"}
	return []sample{
		{text: "1..2\n..3\n....\n....", want: "error: line 2: this row of the sudoku has 3 cells", opts: named},
		{text: "1..2\n..3.", want: "error: line 1: the sudoku that starts here has 2 of its 4 rows", opts: named},
		{text: "1..2..5.........", want: "error: line 1: a sudoku of 4 rows has the numbers 1 to 4, and not 5", opts: named},
		{text: strings.Repeat("1.", 40), want: "error: line 1: the line has 80 cells", opts: named},
		{text: "1..2\n..a.", want: `error: line 2: "a" is no cell`, opts: named},
		{text: "a -- b\nb -- c", want: "error: line 2: expected a sudoku", opts: named},
		{text: "# none", want: "error: no sudoku", opts: named},
		{text: "12.4" + strings.Repeat(".", 77) + "\n12", want: "error: line 2"},
		{text: "0 1 0 0\n0 0 0 2\n3 0 0 0\n0 0 0 0", want: "1,2,3,4 | 1-2 2-4 3-1", notices: "direction + weights"},
		{text: "1 0 0 2\n0 0 3 0\n0 1 0 0\n0 0 0 4", want: "error: --format sudoku reads it as a sudoku (16 vertices, 56 edges), and --format matrix"},
		{text: `"1." -- "2..!....2...."`, want: "1.,2..!....2.... | 1.-2..!....2...."},
		{text: "graph {\n\"1..2\";\n\"..3.\";\n\".1..\";\n\"...4\";\n}", want: "1..2,..3.,.1..,...4 |"},
		{text: "10 20\n20 30\n30 40\n40 10", want: "10,20,30,40 | 10-20 20-30 30-40 40-10"},
		{text: "1,2,,\n3,4,,\n2,3,,\n4,1,,", want: "1,2,3,4 | 1-2 3-4 2-3 4-1"},
	}
}

func TestSudokuFaults(t *testing.T) { checkSamples(t, samplesOfSudoku()) }

// Matrices and lists of neighbors with the size of a sudoku stay graphs.
func TestGraphsAreNoSudokus(t *testing.T) {
	rng := rand.New(rand.NewPCG(10, 10))
	for round := range 600 * *soak {
		n, heaviest := []int{4, 6, 9, 16}[round%4], []int{1, 2, 4}[round%3]
		symmetric, density := rng.IntN(2) == 0, rng.Float64()
		rows := make([][]int, n)
		for u := range rows {
			rows[u] = make([]int, n)
		}
		for u := range n {
			for v := range n {
				if u != v && rng.Float64() < density {
					if rows[u][v] = 1 + rng.IntN(heaviest); symmetric {
						rows[v][u] = rows[u][v]
					}
				}
			}
		}
		text := fmt.Sprint(rows)
		for _, text := range []string{strings.ReplaceAll(text, " ", ", "), strings.ReplaceAll(strings.Trim(text, "[]"), "] [", "\n")} {
			if all, err := readAll(strings.NewReader(text), Options{}); strings.Contains(fmt.Sprint(err), "sudoku") || len(all) > 0 && all[0].Kind != problem.Vertex {
				t.Fatalf("read as a sudoku:\n%s", text)
			}
		}
	}
}
