package literal

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
)

// parser turns literals, and the assignments and calls around them, into a tree.
type parser struct {
	lexer
	tree *tree.Tree
}

// parse returns the statements of a text. An assignment has its name as its key,
// with any index after it in square brackets.
func parse(text string, start int) tree.Node {
	return tree.Parse(text, len(text), func(t *tree.Tree) tree.Value {
		p := parser{lexer{text: text, pos: start}, t}
		program := tree.Value{Kind: tree.Object, Offset: start}
		for p.rest() != "" {
			if isPreamble(p.rest()) {
				line, _, _ := strings.Cut(p.rest(), "\n")
				p.take(len(line))
			} else if !p.accept(";", ",", ".", ":", `\[`, `\]`, `\(`, `\)`) {
				t.Append(&program.Children, p.readStatement())
			}
		}
		return program
	})
}

// isPreamble reports whether a line only loads a library.
func isPreamble(rest string) bool {
	line, _, _ := strings.Cut(scan.Clip(rest, 200), "\n")
	words := strings.Fields(line)
	return len(words) > 1 && (words[0] == "import" || words[0] == "using" || words[0] == "from" && slices.Contains(words, "import")) &&
		!strings.ContainsAny(line, "=;")
}

func (p *parser) readStatement() tree.Value {
	name, size := assignmentAt(p.rest())
	if word := scan.FirstField(scan.Clip(p.rest(), 10)); scan.IsAmong(word, "for while if def class function return") {
		p.fail("Tricolor does not run programs, and %s starts one: paste the printed list of edges, such as [(0, 1), (1, 2)]", scan.Show(word))
	}
	if size == 0 {
		return p.readValue(0, false)
	}
	p.take(size)
	value := p.readValue(0, false)
	if p.continues() { // a list with no brackets around it
		list := tree.Value{Kind: tree.Set, Offset: value.Offset}
		for p.tree.Append(&list.Children, value); p.continues(); {
			p.accept(",")
			p.tree.Append(&list.Children, p.readValue(1, false))
		}
		value = list
	}
	value.Key = name
	return value
}

// continues reports whether a further item of an assigned list comes next.
func (p *parser) continues() bool {
	ahead := p.lexer
	if comma := ahead.accept(","); ahead.rest() == "" || !comma && (ahead.newLine || scan.StartsWithAny(ahead.rest(), `;.:\`)) {
		return false
	}
	_, size := assignmentAt(ahead.rest())
	return size == 0
}

// assignmentAt returns the name that a text assigns to and the length of all up to
// the value, or 0. Types and keywords may stand around the name, as in
// "int[][] graph =". A colon assigns only to the names of a graph's parts.
func assignmentAt(rest string) (name string, size int) {
	const reach = 200
	line, _, _ := strings.Cut(scan.Clip(rest, reach), "\n")
	if label, _, ok := strings.Cut(line, ":"); ok && !strings.ContainsAny(label, `=[{"`) && roleOf(label) != unknownRole && !strings.Contains(line, "=") {
		return label, len(label) + 1
	}
	if first, _ := utf8.DecodeRuneInString(line); !unicode.IsLetter(first) && first != '_' && first != '|' {
		return "", 0
	}
	depth := 0
	for i, r := range line {
		switch size = prefixLength(line[i:], ":=", "<-", "=", "&="); {
		case size > 0 && depth == 0:
			if scan.StartsWithAny(line[i+size:], "=>-/") && !scan.IsReal(scan.FirstField(line[i+size:])) {
				return "", 0
			}
			return assignedName(line[:i]), i + size
		case strings.ContainsRune("([<", r):
			depth++
		case strings.ContainsRune(")]>", r):
			depth--
		case depth <= 0 && !scan.IsWordRune(r) && !strings.ContainsRune(" \t.:|&*", r):
			return "", 0
		}
	}
	return "", 0
}

func assignedName(left string) string {
	if before, _, typed := strings.Cut(left, ": "); typed {
		left = before
	}
	left = strings.Trim(left, " \t|")
	words := strings.FieldsFunc(scan.OutsideBrackets(left), func(r rune) bool { return !scan.IsWordRune(r) })
	if len(words) == 0 {
		return "value"
	}
	name := words[len(words)-1]
	if open := strings.IndexAny(left, "(["); len(words) == 1 && open > 0 && !scan.IsAmong(name, "In Out") && roleOf(name) != verticesRole && roleOf(name) != edgesRole {
		return name + "[" + strings.Trim(left[open:], `()[]'" `) + "]"
	}
	return name
}

// readValue reads an operand, or several with connectors between them. Among items
// that have commas between them, a name may be several words.
func (p *parser) readValue(depth int, spaced bool) tree.Value {
	first := p.readOperand(depth, spaced)
	joined := tree.Value{Kind: tree.Link, Offset: first.Offset}
	if p.accept("..") {
		joined.Kind = tree.Range
		p.tree.Append(&joined.Children, first)
		p.tree.Append(&joined.Children, p.readOperand(depth, false))
		return joined
	}
	for size := p.connectorLength(); size > 0 && !p.newLine; size = p.connectorLength() {
		if p.take(size); joined.Children.Len == 0 {
			p.tree.Append(&joined.Children, first)
		}
		p.tree.Append(&joined.Children, p.readOperand(depth, spaced))
		joined.Text = strings.TrimSpace(p.text[first.Offset:p.pos])
	}
	if joined.Children.Len == 0 {
		return first
	}
	return joined
}

func (p *parser) readOperand(depth int, spaced bool) tree.Value {
	rest := p.rest()
	v := tree.Value{Offset: p.pos}
	if rest == "" {
		p.expected("a value")
	}
	if opening, closing := quotes(rest); opening != "" {
		v.Text = p.readString(opening, closing)
		return v
	}
	if kind, opening, closing := bracketsAt(rest); opening != "" {
		v.Kind = kind
		p.readItems(&v, opening, closing, depth+1)
		return v
	}
	if p.accept("...", "…", `\dots`, `\ldots`) {
		v.Kind, v.Text = tree.Word, ellipsis
		return v
	}
	if p.accept("∅", `\emptyset`) {
		v.Kind = tree.Set
		return v
	}
	size := wordLength(rest)
	if size == 0 {
		p.expected("a name, a number or a list")
	}
	if v.Kind, v.Text = tree.Word, p.take(size); scan.IsReal(v.Text) || scan.IsNatural(v.Text) {
		v.Kind, v.Text = tree.Number, strings.TrimSuffix(strings.TrimSuffix(v.Text, ".0"), ".")
	} else if scan.IsAmong(v.Text, "null None nil NULL undefined") {
		v.Kind = tree.Null
	} else {
		p.readAfterWord(&v, depth, spaced)
	}
	return v
}

// ellipsis is the text of a word that stands for items left out.
const ellipsis = "…"

// readAfterWord makes a word into a call if brackets follow, or adds further words.
func (p *parser) readAfterWord(v *tree.Value, depth int, spaced bool) {
	if v.Text == "new" && wordLength(p.rest()) > 0 {
		v.Text = p.take(wordLength(p.rest()))
	}
	if rest := p.text[p.pos:]; strings.HasPrefix(rest, "<") && scan.ConnectorAt(rest) == "" || strings.HasPrefix(rest, "<>(") { // a type's parameters
		if end := strings.Index(scan.Clip(rest, 100), ">("); end > 0 {
			p.take(end + 1)
		}
	}
	p.take(prefixLength(p.text[p.pos:], "!"))
	for prefixLength(p.text[p.pos:], "[][", "[]{", "[] {") > 0 { // a type, before the array's braces
		if p.take(len("[]")); strings.HasPrefix(p.rest(), "{") {
			v.Text = "array"
		}
	}
	if _, opening, closing := bracketsAt(p.text[p.pos:]); opening != "" {
		v.Kind = tree.Call
		p.readItems(v, opening, closing, depth+1)
		return
	}
	for spaced && strings.HasPrefix(p.text[p.pos:], " ") {
		after := p.text[p.pos+1:]
		if size := wordLength(after); size > 0 && !scan.EndsVariable(after) {
			p.take(1 + size)
			v.Text = p.text[v.Offset:p.pos]
		} else {
			break
		}
	}
}

func bracketsAt(rest string) (kind tree.Kind, opening, closing string) {
	for _, b := range [...]struct {
		kind             tree.Kind
		opening, closing string
	}{{tree.Array, "[", "]"}, {tree.Set, "{", "}"}, {tree.Tuple, "(", ")"}, {tree.Set, "<|", "|>"}, {tree.Tuple, "⟨", "⟩"}} {
		if strings.HasPrefix(rest, b.opening) {
			return b.kind, b.opening, b.closing
		}
	}
	return 0, "", ""
}

// hasCommas reports whether the flat list that starts a text has commas or keys, and not only spaces between its items.
func hasCommas(rest string) bool {
	rest = scan.Clip(rest, 100)
	return strings.ContainsAny(rest[:strings.IndexAny(rest+"]", "()[]{}")], ",:")
}

// readItems reads what stands in brackets. If all items have keys, the value
// becomes an object.
func (p *parser) readItems(v *tree.Value, opening, closing string, depth int) {
	start, keyed, separated := p.pos, 0, true
	p.tree.CheckDepth(start, depth)
	p.take(len(opening))
	commas, startsRow := hasCommas(p.text[p.pos:]), false
	for !p.accept(closing) {
		switch rest := p.rest(); {
		case rest == "":
			scan.FailAt(p.text, start, "this %s is never closed: the text is cut short", scan.Show(opening))
		case rest[0] == ',' && separated:
			p.expected("a value")
		case scan.StartsWithAny(rest, ",;|"):
			startsRow, separated = p.take(1) != "," || startsRow, true
		case scan.StartsWithAny(rest, ")]}"):
			p.expected(scan.Show(closing))
		default:
			startsRow = startsRow || !separated && p.newLine
			item, hasKey := p.readItem(depth, commas)
			if item.StartsRow, startsRow, separated = startsRow, false, false; hasKey {
				keyed++
			}
			p.tree.Append(&v.Children, item)
		}
	}
	if v.Kind != tree.Call && keyed > 0 {
		if v.Kind = tree.Object; keyed < v.Children.Len {
			scan.FailAt(p.text, start, `some items in these brackets have a key and a colon, and others have none`)
		}
	}
}

// readItem reads a value, with its key if it has one.
func (p *parser) readItem(depth int, commas bool) (item tree.Value, hasKey bool) {
	item = p.readValue(depth, commas)
	end := p.pos
	if !p.accept(":=", ":", "=>", "=") {
		return item, false
	}
	key := item.Text
	if item.Kind >= tree.Object && item.Kind != tree.Link {
		key = tupleName(strings.FieldsFunc(p.text[item.Offset:end], func(r rune) bool { return strings.ContainsRune("()[]{},'\" \n", r) }))
	}
	item = p.readValue(depth, false)
	item.Key = key
	return item, true
}

// tupleName returns the name of a vertex that is a tuple.
func tupleName(parts []string) string { return "(" + strings.Join(parts, ", ") + ")" }
