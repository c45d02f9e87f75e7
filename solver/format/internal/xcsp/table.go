package xcsp

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// anyValue stands for every value in a tuple.
const anyValue = "*"

func (p *xcspParser) readExtension(t *template) {
	scope, table := p.scope(t), t.Get("supports", "conflicts")
	if !table.Exists() || len(scope) == 0 || len(t.All("supports"))+len(t.All("conflicts")) != 1 {
		p.fail("an <extension> needs a <list>, and either <supports> or <conflicts>")
	}
	if t.tuples == nil {
		t.tuples = p.readTuples(p.tableText(table))
	}
	p.pay(build.Product(len(t.tuples), len(scope)))
	for _, tuple := range t.tuples {
		if len(tuple) != len(scope) {
			p.fail("the tuple %s does not fit a list of %s", scan.Show(strings.Join(tuple, ",")), prose.Count(len(scope), "variable", "variables"))
		}
	}
	if scan.IsOneOf(table.Key(), "supports") {
		p.forbidAllBut(scope, t.tuples, nil)
		return
	}
	for _, tuple := range t.tuples {
		p.forbidTuple(scope, tuple)
	}
}

// readTuples reads "(0,1)(2,*)", or for one variable "0 2..4".
func (p *xcspParser) readTuples(text string) (tuples [][]string) {
	if !strings.HasPrefix(text, "(") {
		return slices.Collect(slices.Chunk(p.readValues(text), 1))
	}
	for text != "" {
		inside, rest, closed := strings.Cut(text[1:], ")")
		if !closed || text[0] != '(' {
			p.fail("expected a tuple such as (0,1), found %s", scan.Show(text))
		}
		tuple := strings.Split(inside, ",")
		p.Doc.Spend(len(tuple), "values in tables")
		for i, value := range tuple {
			value = strings.TrimSpace(value)
			if value != anyValue && (value == "" || strings.ContainsFunc(strings.TrimLeft(value, "+-"), func(r rune) bool { return !scan.IsWordRune(r) })) {
				p.fail("not supported in XCSP3: the compressed or hybrid tuple %s", scan.Show("("+inside+")"))
			}
			tuple[i] = plainValue(value)
		}
		tuples, text = append(tuples, tuple), strings.TrimSpace(rest)
	}
	return tuples
}

func (p *xcspParser) forbidTuple(scope []int, tuple []string) {
	var choices []problem.Choice
	for i, value := range tuple {
		if value == anyValue {
			continue
		}
		color, ok := p.domains[scope[i]].index[value]
		if !ok {
			return // the tuple cannot occur
		}
		choices = append(choices, problem.Choice{Var: scope[i], Color: color})
	}
	p.forbid(choices...)
}

// forbidAllBut turns a table of supports into forbidden combinations. It walks
// the trie of the tuples and forbids each shortest prefix that leaves it, so
// the result grows with the table and not with the product of the domains. The
// tuples all match the prefix, and scope is the variables after it.
func (p *xcspParser) forbidAllBut(scope []int, tuples [][]string, prefix []problem.Choice) {
	if len(tuples) == 0 {
		p.forbid(prefix...)
		return
	}
	if len(scope) == 0 {
		return
	}
	if len(prefix) > build.MaxNesting {
		p.fail("a table has too many columns: the limit is %d", build.MaxNesting)
	}
	v, dom := scope[0], p.domains[scope[0]]
	p.pay(len(tuples) + len(dom.values))
	byValue := make([][][]string, len(dom.values))
	var starred [][]string
	for _, tuple := range tuples {
		if tuple[0] == anyValue {
			starred = append(starred, tuple[1:])
		} else if color, ok := dom.index[tuple[0]]; ok {
			byValue[color] = append(byValue[color], tuple[1:])
		}
	}
	if len(starred) == len(tuples) {
		p.forbidAllBut(scope[1:], starred, prefix)
		return
	}
	for color, matching := range byValue {
		p.forbidAllBut(scope[1:], slices.Concat(matching, starred), append(prefix, problem.Choice{Var: v, Color: color}))
	}
}

// tableText returns the tuples of a table, which may be those of an earlier one.
func (p *xcspParser) tableText(table tree.Node) string {
	if as := table.Value("as"); as != "" {
		model, ok := p.tables[as]
		if !ok || table.Text() != "" {
			p.fail("as=%s is not the id of an earlier table, in a <%s> that is empty", scan.Show(as), table.Key())
		}
		p.pay(len(model.Text()))
		return model.Text()
	}
	if id := table.Value("id"); id != "" {
		build.Put(&p.tables, id, table)
	}
	return table.Text()
}
