package main

import (
	"strings"

	"tricolor/solver/format"
)

const mainHelp = `Tricolor colors graphs and solves constraint problems with the algorithms of
Beigel and Eppstein, "3-Coloring in Time O(1.3289^n)".

Usage:
  tricolor solve   [flags] FILE            decide each instance in a file
  tricolor check   [flags] FILE PROOF      check a proof that it has no solution
  tricolor convert [flags] FILE [OUTPUT]   write it in another format
  tricolor render  [flags] FILE [OUTPUT]   solve it and draw it
  tricolor help COMMAND                    list a command's flags
  tricolor version                         name this build

FILE may be - for standard input. Its format is found from its content.
`

const inputHelp = `
Reading:
  --problem NAME   vertex, edge, list, csp or sat (default: what the file holds)
  --colors K       how many colors a graph has (default: as the file says, or 3)
  --colors min     find the fewest: the chromatic number or index
  --format NAME    read the file as this format (default: from its content)
  --multi          keep an edge listed twice as two parallel edges
  --drop-loops     ignore loops, which otherwise make a graph unsolvable

Solving:
  --engine NAME    auto       lookahead and learn by turns (default)
                   lookahead  tries colors before it guesses, within the paper's
                              bounds up to four colors
                   learn      conflict learning, as in SAT solvers
                   paper      the paper's best algorithm for the problem
                   csp        direct translation to a constraint problem
                   warmup     the simpler 1.34488^n algorithm, for 3 colors
                   random     the randomized algorithms, which may answer unknown
  --timeout TIME   stop after this long in all, such as 10s, 500ms or 2m
  --seed N         the seed of the randomized algorithms (default 0)
`

const solveHelp = `Usage: tricolor solve [flags] FILE|-

Decides each instance in the file, on all cores, and prints the answers in order.

Examples:
  tricolor solve graph.col
  tricolor solve --colors min --timeout 1m graph.col
  tricolor solve --problem edge --json snarks.g6.gz
  echo '(a | !b) & (b | c)' | tricolor solve -

Output:
  --json           one line of JSON for each instance
  --only STATUS    print only the lines of graph6 or sparse6 whose graphs are
                   solved, or only those that are unsolvable
  --proof FILE     if the instance is unsolvable, write a DRAT proof of that
  --proof-cnf FILE write the formula that the proof refutes
`

const checkHelp = `Usage: tricolor check [flags] FILE|- PROOF

Checks a proof from "tricolor solve --proof" that the instance has no solution.

Flags, which must be those that it was solved with:
  --problem NAME   vertex, edge, list, csp or sat (default: what the file holds)
  --colors K       how many colors a graph has (default: as the file says, or 3)
  --format NAME    read the file as this format (default: from its content)
  --multi          keep an edge listed twice as two parallel edges
  --drop-loops     ignore loops
and --timeout TIME, to stop after this long.

Exit status: 0 if the proof is valid, 1 if it is not, 2 for bad input or usage,
and 3 if the check was stopped.
`

const convertHelp = `Usage: tricolor convert [flags] FILE|- [OUTPUT]

Writes the file in another format. Without OUTPUT it goes to standard output.

Examples:
  tricolor convert network.graphml network.col
  tricolor convert --solve --to dot petersen.g6 | neato -Tpdf -o petersen.pdf

Output:
  --to NAME        the format (default: from the extension of OUTPUT)
  -o OUTPUT        another way to give OUTPUT
  --solve          solve it, and write the coloring where the format can hold it
  --as-graph       reduce a formula to a graph that is 3-colorable if and only
                   if the formula is satisfiable
  --index N        take only the N-th instance of the file, counting from 1
`

const renderHelp = `Usage: tricolor render [flags] FILE|- [OUTPUT]

Solves an instance and draws it, with the file's positions or a new layout.
Without OUTPUT the picture goes to standard output.

Examples:
  tricolor render petersen.g6 petersen.svg
  tricolor render --problem edge --dark --scale 2 tutte.gml tutte.png

Output:
  --to NAME        svg, png or tikz (default: from the extension of OUTPUT, or svg)
  -o OUTPUT        another way to give OUTPUT
  --width N        in pixels (default 960)
  --height N       in pixels (default: as the drawing needs)
  --scale X        pixels of a PNG for each of those (default 1)
  --dark           draw on a dark background
  --solve=false    draw it uncolored
  --as-graph       draw the graph that a formula reduces to
  --index N        take the N-th instance of the file, counting from 1
`

const exitHelp = `
Exit status: 0 if every instance was decided, 2 for bad input or usage, and 3 if
some answer is unknown.
`

func helpOf(command string) string {
	reads := "\nFormats to read:\n" + wrapped("  ", format.Readable())
	switch command {
	case "check":
		return checkHelp
	case "convert":
		return convertHelp + inputHelp + reads + "\nFormats to write:\n" + wrapped("  ", format.Writable()) + exitHelp
	case "render":
		return renderHelp + inputHelp + reads + exitHelp
	}
	return solveHelp + inputHelp + reads + exitHelp
}

// wrapped sets words on lines that fit a terminal. The first line starts with
// head, and the others are indented as far.
func wrapped(head string, words []string) string {
	const width = 79
	var out strings.Builder
	out.WriteString(head)
	indent := min(len([]rune(head)), width/4)
	column := indent
	for i, word := range words {
		if i > 0 && column+1+len(word) > width {
			out.WriteString("\n" + strings.Repeat(" ", indent))
			column = indent
		} else if i > 0 {
			out.WriteByte(' ')
			column++
		}
		out.WriteString(word)
		column += len(word)
	}
	out.WriteByte('\n')
	return out.String()
}
