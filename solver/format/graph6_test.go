package format

import "testing"

func TestGraph6(t *testing.T) { checkSamples(t, samplesOfGraph6) }

var samplesOfGraph6 = []sample{
	{text: "@", want: "0 |"},
	{text: "?", want: "|"},
	{text: "DQc", want: "0,1,2,3,4 | 0-2 1-3 0-4 3-4"},
	{text: ">>graph6<<A_\n\n>>graph6<<Bw \n", want: "0,1 | 0-1 // 0,1,2 | 0-1 0-2 1-2"},
	{text: "# two\nA_\nA?", want: "0,1 | 0-1 // 0,1 |"},
	{text: ":Fa@x^", want: "0,1,2,3,4,5,6 | 0-1 0-2 1-2 5-6"},
	{text: ">>sparse6<<:Ab", want: "0,1 | 0-1 0-1"},
	{text: ":@^", want: "0 | 0-0"},
	{text: ":?", want: "|"},
	{text: "&DI?AO?", want: "0,1,2,3,4 | 0-2 0-4 3-1 3-4", notices: "direction"},
	{text: ":Bd\n;f", want: "0,1,2 | 0-1 1-2 // 0,1,2 | 1-2"},
	{text: "D?", want: "error: line 1, column 3: the graph6 line is cut short"},
	{text: "D???", want: "error: too long"},
	{text: "~?", want: "error: cut short"},
	{text: "I?h]@e  WG", want: "error: byte 32"},
	{text: "I?h]@eOWG 3\nI?h]@eOWG 4", want: "error: column 10"},
	{text: "Title here\nI?h]@eOWG", want: "error: line 1"},
	{text: "D?!", want: "error: line 1, column 3: '!' (byte 33)"},
	{text: "I?h]@e OWG", want: "error: column 7: ' ' (byte 32)"},
	{text: "I?h]@e,WG", want: "error: byte 44"},
	{text: "D c", want: "error: byte 32", opts: Options{Filename: "a.g6"}},
	{text: "A_\nA1", want: "error: line 2, column 2"},
	{text: "Bw\nB w", want: "error: line 2"},
	{text: "Bw\nBw\nB", want: "error: line 3"},
	{text: ":Fa@ x^", want: "error: byte 32"},
	{text: "B@", want: "error: pad"},
	{text: ";Bf", want: "error: must follow"},
	{text: ">>graph6<<", want: "error: no graph"},
}
