package format

import "testing"

func TestDIMACS(t *testing.T) { checkSamples(t, samplesOfDIMACS) }

var samplesOfDIMACS = []sample{
	{text: "c x\np edge 3 2\ne 1 2\ne 2 3\n", want: "1,2,3 | 1-2 2-3"},
	{text: "P EDGES 3 2\nE 1 2\n\n\te\t2   3", want: "1,2,3 | 1-2 2-3"},
	{text: "p col 3 2\ne 1 2 1\ne 2 3 c last", want: "1,2,3 | 1-2 2-3"},
	{text: "p edge 0 0", want: "|"},
	{text: "p tw 3 2\n1 2\n2 3", want: "1,2,3 | 1-2 2-3"},
	{text: "p edge 3 2\ne 0 1\ne 1 2", want: "0,1,2 | 0-1 1-2", notices: "counted from 0"},
	{text: "p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2", want: "1,2,3 | 1-2 2-3", notices: "2 repeated edges"},
	{text: "p edge 2 2\ne 1 2\ne 2 1", want: "1,2 | 1-2 2-1", opts: Options{Multi: true}},
	{text: "p edge 3 9\ne 1 2\ne 2 3", want: "1,2,3 | 1-2 2-3", notices: "declares 9 edges, but the file lists 2"},
	{text: "My graph\np edge 3 2\ne 1 2\ne 2 3", want: "1,2,3 | 1-2 2-3", notices: "title"},
	{text: "p edge 3 2\nn 1 5\ne 1 2 7\ne 2 3", want: "1,2,3 | 1-2 2-3", notices: "n lines + weights"},
	{text: "p sp 3 2\na 1 2 1\na 2 3 1", want: "1,2,3 | 1-2 2-3", notices: "direction"},
	{text: "p edge 2 1\ne 1 1", want: "1,2 | 1-1"},
	{text: "p edge 2 1\nv 0 1\nv 2 3\ne 1 2", want: "1@0:-1,2@2:-3 | 1-2"},
	{text: "p edge 2 1\ne 1 2\nf 1 Mon Tue Mon\nf 2", want: "1(Mon Tue),2() | 1-2"},
	{text: "p edge 2 1\ne 1 2\nf 1 7", want: "1(7),2(7 1 2) | 1-2", notices: "no f line"},
	{text: "13\np edge 3 2\nc\n\x00\x80\x40", want: "1,2,3 | 2-1 3-2"},
	{text: "13\np edge 3 2\nc\n\x00\x80", want: "error: cut short"},
	{text: "13\np edge 3 2\nc\n\x00\x80\x41", want: "error: past the diagonal"},
	{text: "p edge 3 1\ne 1 4", want: "error: line 2, column 5: vertex 4 is out of range"},
	{text: "p edge 3 2\ne 0 1\ne 2 3", want: "error: line 3, column 5: vertex 0 (line 2) and vertex 3"},
	{text: "p edge 3 1\ne 1 x", want: `error: line 2, column 5: expected the number of a vertex, found "x"`},
	{text: "p edge 3 1\ne 1", want: "error: line 2, column 4: expected the number of a vertex, found the end"},
	{text: "p edge 3 1\ne 1 -2", want: "error: line 2"},
	{text: "p edge 3 2\ne 1 2 e 2 3", want: "error: line 2, column 7"},
	{text: "p edge 3 1\nq 1 2", want: "error: line 2, column 1"},
	{text: "p edge three 1", want: "error: line 1, column 8"},
	{text: "p edge 2 0\np edge 2 0", want: "error: second p line"},
	{text: "c x\ne 1 2\ne 2 3", want: `error: line 2, column 1: the line "p edge`},
	{text: "p edge 1 0\nf 1 1\nf 1 2", want: "error: second f line"},
	{text: "c tricolor/3 x\np edge 1 0", want: "error: newer"},
	{text: "c only a comment\nc and another one here", want: "error: p edge", opts: Options{Filename: "a.col"}},
}

func TestCNF(t *testing.T) { checkSamples(t, samplesOfCNF) }

var samplesOfCNF = []sample{
	{text: "c x\np cnf 3 2\n1 -2\n0 2\n3 0\n%\n0\n", want: "1,2,3 | [1 -2] [2 3]"},
	{text: "P CNF 2 3\n1 -1 0\n2 0\n0", want: "1,2 | [1 -1] [2] []"},
	{text: "p cnf 0 0", want: "|"},
	{text: "p cnf 0 1\n0", want: "| []"},
	{text: "p cnf 2 1\n1 2", want: "1,2 | [1 2]", notices: "does not end with 0"},
	{text: "p cnf 1 2\n1 0", want: "1 | [1]", notices: "declares 2 clauses"},
	{text: "p cnf 1 1\n1 0\n0", want: "1 | [1]", notices: "lone 0"},
	{text: "p cnf 2 1\n1 3 0", want: "error: line 2, column 3: variable 3 is out of range"},
	{text: "p cnf 2 1\n1 b 0", want: "error: line 2, column 3: expected a literal"},
	{text: "p cnf 1 2\n1 0\n%\n-1 0", want: "error: goes on after"},
	{text: "p wcnf 1 1 5\n5 1 0", want: "error: p wcnf"},
	{text: "p cnf 1 1\na 1 0\n1 0", want: "error: QDIMACS"},
	{text: "1 -2 0\n2 3 0", want: "error: p cnf"},
}
