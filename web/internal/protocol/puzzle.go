package protocol

// The families of a GenerateRequest that are puzzles. Its Vertices is their number of rows.
const (
	Queens       = "queens"
	Sudoku       = "sudoku"
	GentleSudoku = "gentle-sudoku"
	Zebra        = "zebra"
)

// ReadBack takes a graph with its coloring, or with no Values if it has none. If it is the
// graph of a formula, the reply says what that means for the formula, in a few paragraphs.
const ReadBack Job[WriteRequest, []string] = "read-back"
