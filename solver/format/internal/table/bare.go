package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// survey describes the cells after the first two of each row.
type survey struct {
	least, most    int  // the widths of the rows
	further, known int  // how many such cells there are, and how many are in the first two columns
	unheaded       int  // the names in the second column that start no row
	seconds        int  // the names in that column
	distinct       bool // no two rows start with the same name, and none has a hole
	alike          bool // the cells are numbers just if the row starts with one, and differ from it
	styled         bool // those that are not known have the style of some row's first name
}

func (t *table) survey() survey {
	s := survey{alike: true, styled: true}
	s.least, s.most = widths(t.rows)
	rows := t.rows[:min(len(t.rows), build.MaxVertices/10)]
	heads, seconds := valuesIn(rows, 0), valuesIn(rows, 1)
	s.distinct, s.seconds = len(heads) == len(rows), len(seconds)
	var styles [scan.Lower + 1]bool
	for name := range heads {
		styles[scan.StyleOf(name)] = true
	}
	for name := range seconds {
		if !heads[name] {
			s.unheaded++
		}
	}
	for _, r := range rows {
		head := r.cell(0)
		s.alike = s.alike && (r.width() < 3 || scan.IsReal(r.cell(1)) == scan.IsReal(head))
		for name := range r.from(2) {
			if s.further++; heads[name] || seconds[name] || len(rows) < len(t.rows) && scan.IsNatural(name) {
				s.known++
			} else if name != "" && !scan.IsNothing(name) {
				s.styled = s.styled && styles[scan.StyleOf(name)]
			}
			s.distinct = s.distinct && name != ""
			s.alike = s.alike && (scan.IsNatural(name) == scan.IsNatural(head) && scan.IsReal(name) == scan.IsReal(head) && name != head || scan.IsNothing(name) && name != "{}")
		}
	}
	return s
}

// readBare reads rows that have no header, and are no matrix.
func (t *table) readBare() {
	c := firstColumns()
	least, most := widths(t.rows)
	switch {
	case most < 2:
		t.unrecognized(t.rows[0])
	case most == 2 || t.shape != "":
		if t.shape == "" && least == 2 && len(t.rows) == 2 && every(t.rows, func(r row) bool { return r.all(0, scan.IsReal) }) {
			t.Notice("the table was read as an edge list; --format matrix reads it as a 2×2 adjacency matrix")
		}
		t.readEnds(c)
	case t.hasRelations():
		t.Notice("%s was read as the kind of an edge; --format adjlist reads each line as a vertex and its neighbors", scan.Show(t.widest().cell(1)))
		t.readRelations()
	case every(t.rows, func(r row) bool { return r.all(0, scan.IsReal) }):
		t.readNumbers(t.survey())
	default:
		var found bool
		if c.source, c.target, found = t.findEnds(c); found && (least == most || c.target == most-1) && t.rows[0].all(0, func(cell string) bool { return scan.Oddity(cell) == "" }) {
			t.Notice("columns %d and %d were read as the ends of the edges; --format edgelist reads the first two", c.source+1, c.target+1)
			t.checkFurtherNames(c)
			t.readEnds(c)
		} else {
			t.readWords(t.survey())
		}
	}
}

// checkFurtherNames fails if a column beside the ends has vertices in it.
func (t *table) checkFurtherNames(c columns) {
	all := t.profiles()
	for i, p := range all {
		if i != c.source && i != c.target && !p.numeric && shared(p, all[c.source])+shared(p, all[c.target]) > 0 {
			t.unrecognized(t.rows[0])
		}
	}
}

// widest returns the first of the longest rows.
func (t *table) widest() row {
	return slices.MaxFunc(t.rows, func(a, b row) int { return a.width() - b.width() })
}

// relationWords are the kinds of edge that are common in SIF and in sentences.
const relationWords = "pp pd pr rc cr gl pm mp interacts interactswith borders touches to adjacent adjacentto neighbors connects " +
	"connectedto knows likes conflicts conflictswith vs with nextto edge"

// hasRelations reports whether the second column says how the first is related to the others, as in SIF.
func (t *table) hasRelations() bool {
	rows := t.rows[:min(len(t.rows), sampleSize)]
	kinds, style := valuesIn(rows, 1), scan.StyleOf(rows[0].cell(0))
	known := true
	for kind := range kinds {
		known = known && scan.IsAmong(scan.Plain(kind), relationWords)
	}
	kind := t.widest().cell(1)
	constant := len(kinds) == 1 && len(rows) > 1 && (len(valuesIn(rows, 2)) > 1 || scan.StyleOf(rows[0].cell(2)) == style) && strings.ContainsFunc(kind, unicode.IsLetter) &&
		(scan.StyleOf(kind) != style || strings.Contains(kind, " ") && style == scan.Lower)
	return (known || constant || strings.HasSuffix(strings.ToLower(t.Doc.Opts.Filename), ".sif")) &&
		every(rows, func(r row) bool {
			return r.width() != 2 && !kinds[r.cell(0)] && r.all(2, func(name string) bool {
				return !kinds[name] && scan.IsReal(name) == (style == scan.Number) && (scan.StyleOf(name) != scan.Lower || style == scan.Lower || t.delimiter != blanks)
			})
		})
}

// readRelations reads SIF: a vertex, the kind of its edges, and their other ends.
func (t *table) readRelations() {
	for _, r := range t.rows {
		if t.Doc.Line = r.line(); r.width() == 2 || r.cell(0) == "" {
			scan.Fail(r.line(), 0, `expected a vertex, a kind of edge and more vertices, as in "a pp b", found %s`, scan.Show(r.String()))
		}
		u := t.vertexAt(r.cell(0), r, 0)
		for i := 2; i < r.width(); i++ {
			if name := r.cell(i); name != "" {
				t.Edge(u, t.vertexAt(name, r, i))
			}
		}
	}
	t.finish()
}

const listsOrEdges = "each line may be an edge with more about it, or a vertex and its neighbors"

func (t *table) readGuessedLists(from int) {
	t.Notice("each line was read as a vertex and its neighbors; --format edgelist reads the first two columns as edges")
	t.readLists(columns{target: from, spread: true}, "")
}

// readNumbers reads a table of numbers, some of whose rows have more than two.
func (t *table) readNumbers(s survey) {
	lists, uniform, square := s.alike && s.distinct && len(t.rows) > 1, s.least == s.most, s.least == s.most && s.most == len(t.rows)
	agree := lists && t.listsAgree(1)
	timed := every(t.rows, func(r row) bool { return len(r.cell(3)) > 6 }) // the fourth column has times
	layout, positional := t.findNeighborRows(t.rows)
	switch {
	case agree && positional:
		scan.Hesitate(t.rows[0].line(), "a line may start with its vertex, or list only the neighbors", "adjlist", "neighbors")
	case positional:
		t.Notice("line v was read as the neighbors of vertex v; --format adjlist reads each line as a vertex and its neighbors")
		t.readNeighborRows(t.rows, layout)
	case agree:
		t.readGuessedLists(1)
	case s.distinct && s.most > 3 && every(t.rows, func(r row) bool { return r.cell(1) == strconv.Itoa(r.width()-2) }) && t.listsAgree(2):
		t.Notice("the second column was read as the number of neighbors")
		t.readGuessedLists(2)
	case square && s.most == 4 && !timed:
		scan.Hesitate(t.rows[0].line(), "these numbers may be edges with more about them, or an adjacency matrix", "edgelist", "matrix")
	case square && s.most > 4:
		scan.Fail(t.rows[0].line(), 0, "this is a %d×%[1]d grid of numbers, which is neither symmetric nor zero on its diagonal as an adjacency matrix is; "+
			"--format matrix reads it as one anyway", s.most)
	case lists && (uniform && s.most > 3 && s.known == s.further || !uniform && s.least == 2 && s.most == 3 && s.known < s.further && !t.isNumberedThrough()):
		scan.Hesitate(t.rows[0].line(), listsOrEdges, "edgelist", "adjlist")
	case !uniform && s.alike && (lists || s.most > 3 && s.known == s.further):
		t.readGuessedLists(1)
	case s.most > 3 && every(t.rows, func(r row) bool { return r.all(0, scan.IsNatural) }) && (s.most > 4 || !uniform || len(t.rows) == 1 && !timed),
		s.most > 3 && !uniform && t.delimiter == blanks:
		t.unrecognized(t.widest())
	default:
		if square {
			t.Notice("the table was read as an edge list; --format matrix reads it as a 3×3 adjacency matrix")
		}
		if lists && s.known == s.further {
			t.Notice("the first two columns were read as the ends of the edges; --format adjlist reads each line as a vertex and its neighbors")
		}
		t.readEdges(firstColumns())
	}
}

// isNumberedThrough reports whether the cells are all the numbers of a range, as vertices are and weights are not.
func (t *table) isNumberedThrough() bool {
	seen, least, most := map[int]bool{}, math.MaxInt, 0
	for _, v := range entriesOf(t.rows, neighborLayout{stride: 1}) {
		seen[v], least, most = true, min(least, v), max(most, v)
	}
	return len(seen) == most-least+1
}

// readWords reads a table with names, some of whose rows have more than two cells.
func (t *table) readWords(s survey) {
	uniform, strangers := s.least == s.most, s.unheaded+s.further-s.known
	// Between blanks, many words that start no row are more likely parts of names.
	spaced := t.delimiter == blanks && (4*strangers > s.seconds+s.further || !s.styled || t.hasSpacedName())
	third := t.widest().cell(2)
	namelike := s.alike && s.styled && t.widest().all(0, scan.IsSymbol) && !scan.IsColorWord(third)
	switch {
	case s.alike && !spaced && len(t.rows) > 1 && (s.distinct && (!uniform || 2*s.known >= s.further) || !uniform && s.known == s.further):
		t.readGuessedLists(1)
	case s.alike && s.known > 0 && t.hasSpacedName():
		t.unrecognized(t.widest())
	case len(t.rows) > 1 && (s.alike && s.known == s.further && !spaced || namelike && (s.known > 0 || len(valuesIn(t.rows, 2)) > len(t.rows)/2 || !uniform)):
		scan.Hesitate(t.widest().line(), listsOrEdges, "edgelist", "adjlist")
	case t.hasLeftoverNames(s):
		t.unrecognized(t.widest())
	default:
		labeled := uniform && s.most == 3 && len(t.rows) > 1 // one word about each edge
		for _, r := range t.rows {
			weighted := r.all(2, scan.IsReal) && (r.width() <= 3 || uniform)
			if t.delimiter == blanks && !labeled && !weighted && !strings.HasPrefix(r.cell(2), "{'") && r.cell(2) != "{}" {
				t.unrecognized(r)
			}
		}
		t.readEdges(firstColumns())
	}
}

// hasSpacedName reports whether two words always stand together, at the start of one
// row and further on in another, as the parts of "New York" would.
func (t *table) hasSpacedName() bool {
	rows := t.rows[:min(len(t.rows), 100)]
	for _, r := range rows {
		first, second := r.cell(0), r.cell(1)
		if t.delimiter != blanks || r.width() < 3 || scan.IsSymbol(first) {
			continue
		}
		inner := false
		if every(rows, func(other row) bool {
			for i := range min(other.width(), 100) {
				if (other.cell(i) == first) != (other.cell(i+1) == second) || i == 0 && other.cell(0) == second {
					return false
				}
				inner = inner || i > 0 && other.cell(i) == first
			}
			return true
		}) && inner {
			return true
		}
	}
	return false
}

// listsAgree reports whether each vertex is listed by all whom it lists, from a column on.
func (t *table) listsAgree(from int) bool {
	trial := t.Doc.Trial("").Begin(problem.Vertex)
	for _, r := range t.rows {
		trial.Doc.Line = r.line()
		for name := range r.from(from) {
			trial.Edge(trial.Vertex(r.cell(0)), trial.Vertex(name))
		}
	}
	return trial.PairUp()
}

// hasFurtherNames reports whether two columns after the second share names that look like the second's.
func (t *table) hasFurtherNames() bool {
	all := t.profiles()
	for j := 3; j < len(all); j++ {
		isFlag := isEntry(t.rows[0].cell(j)) && t.rows[0].cell(j) != ""
		if !all[j].numeric && !isFlag && all[j].style == all[1].style && shared(all[j-1], all[j]) > 0 {
			return true
		}
	}
	return false
}

// hasLeftoverNames reports whether cells after the first two are vertices, or may be.
func (t *table) hasLeftoverNames(s survey) bool {
	third := t.widest().cell(2)
	switch {
	case s.known > 0 && !scan.IsReal(third) && (s.styled || 2*s.known > s.further):
		return true
	case len(t.rows) == 1:
		return !strings.HasPrefix(third, "{") && (s.alike && s.styled || s.most > 3 && !scan.IsReal(third) && (s.alike || s.most > 4 || t.delimiter == blanks))
	case s.most > 3 && s.least < s.most && t.mostly(0, scan.IsNatural) && t.mostly(2, scan.IsNatural):
		return true // lists of numbers, with something else among them
	}
	return t.hasFurtherNames()
}
