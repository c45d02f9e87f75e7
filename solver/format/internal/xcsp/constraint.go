package xcsp

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

// template is a constraint element, which a group applies to many lists of arguments.
type template struct {
	tree.Node
	arguments []string
	named     int // how many arguments are named as %0, %1 and so on; %... is the rest
	tuples    [][]string
}

func (p *xcspParser) readConstraints(parent tree.Node) {
	for _, element := range parent.All("") {
		p.at = element
		switch {
		case scan.IsOneOf(element.Key(), "block"):
			p.readConstraints(element)
		case scan.IsOneOf(element.Key(), "group"):
			p.readGroup(element)
		default:
			p.readConstraint(&template{Node: element})
		}
	}
}

func (p *xcspParser) readGroup(group tree.Node) {
	parts := group.All("")
	if len(parts) == 0 || len(group.All("args")) != len(parts)-1 {
		p.fail("a <group> holds one constraint and then its <args>")
	}
	t := &template{Node: parts[0]}
	for _, holder := range append(t.All(""), t.Node) {
		for _, after := range strings.Split(holder.Text(), "%")[1:] {
			if i, ok := scan.ParseNatural(leadingDigits(after)); ok {
				t.named = max(t.named, min(i, build.MaxItems)+1)
			}
		}
	}
	for _, p.at = range parts[1:] {
		t.arguments = nil
		for word := range strings.FieldsSeq(p.at.Text()) {
			if !strings.Contains(word, "[") || strings.Contains(word, "(") {
				t.arguments = append(t.arguments, word)
				continue
			}
			list, _ := p.variables(word)
			for _, v := range list {
				t.arguments = append(t.arguments, p.Names[v])
			}
		}
		if len(t.arguments) < t.named {
			p.fail("the group's constraint takes %d arguments, and these are %d", t.named, len(t.arguments))
		}
		p.readConstraint(t)
	}
}

func leadingDigits(s string) string { return s[:len(s)-len(strings.TrimLeft(s, "0123456789"))] }

// filled returns the text of a part of a template, with the arguments put in.
func (p *xcspParser) filled(t *template, part tree.Node) string {
	if !part.Exists() {
		p.fail("the <%s> lacks one of its parts", t.Key())
	}
	p.pay(len(part.Text()))
	pieces := strings.Split(part.Text(), "%")
	for i := 1; i < len(pieces); i++ {
		digits := leadingDigits(pieces[i])
		if rest, ok := strings.CutPrefix(pieces[i], "..."); ok {
			pieces[i] = strings.Join(t.arguments[t.named:], " ") + rest
		} else if k, ok := scan.ParseNatural(digits); ok && k < len(t.arguments) {
			pieces[i] = t.arguments[k] + pieces[i][len(digits):]
		} else {
			p.fail("a parameter such as %%0 has no argument here")
		}
		p.pay(len(pieces[i]))
	}
	return strings.Join(pieces, "")
}

// scope returns the variables of a constraint.
func (p *xcspParser) scope(t *template) []int {
	list, _ := p.variables(p.listText(t))
	return list
}

// listText returns the <list> of a constraint, or else its own text.
func (p *xcspParser) listText(t *template) string {
	part := t.Node
	if lists := t.All("list"); len(lists) > 1 {
		p.fail("not supported in XCSP3: <%s> over several lists", t.Key())
	} else if len(lists) == 1 {
		part = lists[0]
	}
	return p.filled(t, part)
}

func (p *xcspParser) readConstraint(t *template) {
	p.pay(t.Len())
	only := func(parts ...string) {
		for child := range t.Children() {
			if !scan.IsOneOf(child.Key(), parts...) && !scan.IsOneOf(child.Key(), "list", "id", "class", "note") {
				p.fail("not supported in XCSP3: %s in <%s>", scan.Show(child.Key()+" "+child.Text()), t.Key())
			}
			isTable := scan.IsOneOf(child.Key(), "supports", "conflicts")
			for inner := range child.Children() {
				if !scan.IsOneOf(inner.Key(), "id", "class", "note") && (!isTable || !scan.IsOneOf(inner.Key(), "as")) {
					p.fail("not supported in XCSP3: %s in <%s>", scan.Show(inner.Key()+" "+inner.Text()), child.Key())
				}
			}
		}
	}
	switch strings.ToLower(t.Key()) {
	case "extension":
		only("supports", "conflicts")
		p.readExtension(t)
	case "intension":
		only("function")
		p.readIntension(t)
	case "alldifferent":
		only("matrix", "except")
		p.readAllDifferent(t)
	case "allequal":
		only()
		p.allEqual(p.scope(t))
	case "instantiation":
		only("values")
		p.readInstantiation(t)
	default:
		p.fail("<%s> cannot stand here", t.Key())
	}
}

// forbid adds a constraint. A variable that it names twice is named once, or
// else the combination cannot occur.
func (p *xcspParser) forbid(choices ...problem.Choice) {
	if len(choices) >= build.MaxItems-p.Doc.Items {
		p.fail("too many terms in constraints: the limit is %d", build.MaxItems)
	}
	p.Doc.Spend(len(choices)+1, "terms in constraints")
	p.pay(build.Product(len(choices), len(choices)) / 16)
	constraint := make([]problem.Choice, 0, len(choices))
	for _, c := range choices {
		i := slices.IndexFunc(constraint, func(other problem.Choice) bool { return other.Var == c.Var })
		if i < 0 {
			constraint = append(constraint, c)
		} else if constraint[i] != c {
			return
		}
	}
	p.Forbid(constraint)
}

func (p *xcspParser) readAllDifferent(t *template) {
	except := &domain{}
	if part := t.Get("except"); part.Exists() {
		except = p.readDomain(p.filled(t, part))
	}
	if !t.Get("matrix").Exists() {
		if text := p.listText(t); strings.Contains(text, "(") && except.values == nil {
			p.conditions.Require(relation.Apply(relation.Distinct, p.expressions(text)...))
		} else {
			p.allDifferent(p.scope(t), except)
		}
		return
	}
	text := p.filled(t, t.Get("matrix"))
	cells, width := p.variables(strings.NewReplacer("(", " ", ")", " ", ",", " ").Replace(text))
	if rows := strings.Count(text, "("); rows > 0 {
		width = len(cells) / rows
	} else if len(strings.Fields(text)) != 1 || strings.Count(text, "[]")+strings.Count(text, "..") != 2 {
		p.fail("a <matrix> is rows in parentheses, or two dimensions of an array as in x[][], and %s is neither", scan.Show(text))
	}
	if width == 0 || len(cells)%width != 0 {
		p.fail("the rows of the <matrix> differ in length")
	}
	columns := make([][]int, width)
	for row := range slices.Chunk(cells, width) {
		p.allDifferent(row, except)
		for i, v := range row {
			columns[i] = append(columns[i], v)
		}
	}
	for _, column := range columns {
		p.allDifferent(column, except)
	}
}

func (p *xcspParser) allDifferent(scope []int, except *domain) {
	takers := map[string][]problem.Choice{}
	for _, v := range scope {
		p.pay(len(p.Lists[v]))
		for i, value := range p.Lists[v] {
			if _, free := except.index[value]; free {
				continue
			}
			choice := problem.Choice{Var: v, Color: i}
			for _, other := range takers[value] {
				p.forbid(other, choice)
			}
			takers[value] = append(takers[value], choice)
		}
	}
}

func (p *xcspParser) allEqual(scope []int) {
	for k := 1; k < len(scope); k++ {
		u, v := scope[k-1], scope[k]
		for i, a := range p.Lists[u] {
			for j, b := range p.Lists[v] {
				if p.pay(1); a != b {
					p.forbid(problem.Choice{Var: u, Color: i}, problem.Choice{Var: v, Color: j})
				}
			}
		}
	}
}

func (p *xcspParser) readInstantiation(t *template) {
	scope := p.scope(t)
	var values []string
	for word := range strings.FieldsSeq(p.filled(t, t.Get("values"))) {
		value, times, _ := strings.Cut(word, "x") // 0x3 is short for 0 0 0
		n, repeated := scan.ParseNatural(times)
		if !repeated || !scan.IsReal(value) {
			value, n = word, 1
		}
		values = append(values, slices.Repeat([]string{plainValue(value)}, min(n, max(len(scope)+1-len(values), 0)))...)
	}
	if len(values) != len(scope) {
		p.fail("the <instantiation> needs one value for each of its %d variables", len(scope))
	}
	for i := range scope {
		p.forbidAllBut(scope[i:i+1], [][]string{values[i : i+1]}, nil)
	}
}
