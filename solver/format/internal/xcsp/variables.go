// Package xcsp reads constraint problems in XCSP3.
package xcsp

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// xcspParser reads the variables of XCSP3. A value becomes a color with its name.
type xcspParser struct {
	*build.Builder
	at         tree.Node // the element being read
	arrays     map[string]*xcspArray
	domains    []*domain            // by variable
	tables     map[string]tree.Node // the <supports> and <conflicts> that have an id
	symbols    map[string]bool      // the values of domains that are no numbers
	conditions *relation.Expander
	steps      int // spent on expanding tables and references
}

// xcspArray is an array of variables, or a single one as an array with no dimension.
type xcspArray struct {
	sizes []int
	cells []int // variables in row order; -1 where there is none
}

// domain is a list of values that many variables may share.
type domain struct {
	values []string
	index  map[string]int
}

// Read reads the <instance> element of XCSP3.
func Read(d *build.Document, root tree.Node) {
	if root.Get("presentation", "domains").Exists() {
		root.Fail("XCSP 2 is not supported: convert the file to XCSP3")
	}
	if !root.Get("variables").Exists() {
		root.Fail("the XCSP3 instance has no <variables>")
	}
	refuseUnsupported(root)
	p := xcspParser{Builder: d.Begin(problem.CSP), arrays: map[string]*xcspArray{}}
	for _, section := range root.All("variables") {
		for _, p.at = range section.All("") {
			p.readDeclaration(p.at)
		}
	}
	p.conditions = relation.NewExpander(p.Builder, p.fail)
	for _, section := range root.All("constraints") {
		p.readConstraints(section)
	}
	p.Finish()
}

// refuseUnsupported names every construct that is out of scope, not only the first.
func refuseUnsupported(root tree.Node) {
	var first tree.Node
	var names []string
	var visit func(parent tree.Node, allowed ...string)
	visit = func(parent tree.Node, allowed ...string) {
		for _, child := range parent.All("") {
			name := "<" + child.Key() + ">"
			switch {
			case !scan.IsOneOf(child.Key(), allowed...):
				if !first.Exists() {
					first = child
				}
				if len(names) < 10 && !slices.Contains(names, name) {
					names = append(names, name)
				}
			case scan.IsOneOf(child.Key(), "constraints", "block", "group"):
				visit(child, "block", "group", "args", "extension", "intension", "allDifferent", "allEqual", "instantiation")
			case scan.IsOneOf(child.Key(), "variables"):
				visit(child, "var", "array")
			}
		}
	}
	visit(root, "variables", "constraints", "annotations")
	if kind := root.Value("type"); kind != "" && !scan.IsOneOf(kind, "CSP") {
		if names = append(names, "the type "+scan.Show(kind)); !first.Exists() {
			first = root
		}
	}
	if first.Exists() {
		first.Fail("not supported in XCSP3: %s (Tricolor decides problems made of extension, intension, allDifferent, allEqual and instantiation)",
			strings.Join(names, ", "))
	}
}

func (p *xcspParser) fail(cause string, args ...any) { p.at.Fail(cause, args...) }

// pay counts work that the size of the file does not bound.
func (p *xcspParser) pay(steps int) {
	const most = 10 * build.MaxItems
	if p.steps += min(steps, most); p.steps > most {
		p.fail("the constraints grow too large when written as forbidden combinations: the limit is %d steps", most)
	}
}

func (p *xcspParser) readDeclaration(element tree.Node) {
	id := element.Value("id")
	if id == "" || p.arrays[id] != nil || strings.Contains(id, "[") {
		p.fail("a variable or array needs an id of its own, and this one has %s", scan.Show(id))
	}
	if kind := element.Value("type"); kind != "" && !scan.IsOneOf(kind, "integer", "symbolic") {
		p.fail("not supported in XCSP3: variables of the type %s", scan.Show(kind))
	}
	if start := element.Value("startIndex"); start != "" && start != "0" {
		p.fail("not supported in XCSP3: startIndex")
	}
	array, count := &xcspArray{}, 1
	for _, size := range p.indices(element.Value("size")) {
		n, ok := scan.ParseNatural(size)
		if !ok {
			p.fail("the size %s is not of the form [3][4]", scan.Show(element.Value("size")))
		}
		array.sizes, count = append(array.sizes, n), build.Product(count, n)
	}
	if count > build.MaxVertices-p.Doc.Vertices {
		p.fail("too many variables: the limit is %d", build.MaxVertices)
	}
	p.Doc.SpendVertices(count)
	domains := p.cellDomains(element, array, count)
	array.cells = make([]int, count)
	for cell, dom := range domains {
		if array.cells[cell] = -1; dom == nil {
			continue
		}
		name := id + array.suffix(cell)
		array.cells[cell] = len(p.Names)
		p.Doc.Spend(len(dom.values)+len(name)/16, "values in domains")
		p.Names, p.domains = append(p.Names, name), append(p.domains, dom)
		p.Lists = append(p.Lists, append([]string{}, dom.values...))
	}
	p.arrays[id] = array
}

// cellDomains returns the domain of each cell of a declaration, or nil for a hole.
func (p *xcspParser) cellDomains(element tree.Node, array *xcspArray, count int) []*domain {
	domains := make([]*domain, count)
	var others *domain
	if as := element.Value("as"); as != "" {
		model := p.arrays[as]
		if model == nil || len(model.cells) != 1 && len(model.cells) != count {
			p.fail("as=%s is not an earlier variable or an array of this size", scan.Show(as))
		}
		for cell := range domains {
			if v := model.cells[cell%len(model.cells)]; v >= 0 {
				domains[cell] = p.domains[v]
			}
		}
	} else if len(element.All("domain")) == 0 {
		others = p.readDomain(element.Text())
	}
	for _, part := range element.All("domain") {
		dom := p.readDomain(part.Text())
		for reference := range strings.FieldsSeq(part.Value("for")) {
			if scan.IsOneOf(reference, "others") {
				others = dom
				continue
			}
			cells, _ := p.selectCells(array, reference)
			for _, cell := range cells {
				domains[cell] = dom
			}
		}
	}
	for cell := range domains {
		if domains[cell] == nil {
			domains[cell] = others
		}
	}
	return domains
}

func (p *xcspParser) readDomain(text string) *domain {
	dom := &domain{values: scan.Distinct(p.readValues(text))}
	for i, value := range dom.values {
		if build.Put(&dom.index, value, i); !relation.IsNumeral(value) {
			build.Put(&p.symbols, value, true)
		}
	}
	return dom
}

// readValues expands a list such as "1 3..5".
func (p *xcspParser) readValues(text string) (values []string) {
	for word := range strings.FieldsSeq(text) {
		if !strings.Contains(word, "..") {
			values = append(values, plainValue(word))
			continue
		}
		low, high := p.readRange(word)
		// Each value is counted here and again for its variable.
		if 2*(high-low+1) > int64(build.MaxItems-p.Doc.Items) {
			p.fail("too many values in domains: the limit is %d", build.MaxItems)
		}
		p.Doc.Spend(int(high-low+1), "values in domains")
		for x := low; x <= high; x++ {
			values = append(values, strconv.FormatInt(x, 10))
		}
	}
	return values
}

func (p *xcspParser) readRange(word string) (low, high int64) {
	from, to, isRange := strings.Cut(word, "..")
	if !isRange {
		to = from
	}
	low, errLow := strconv.ParseInt(from, 10, 62)
	high, errHigh := strconv.ParseInt(to, 10, 62)
	if errLow != nil || errHigh != nil || low > high {
		p.fail("%s is not a finite range of integers, such as 0..9", scan.Show(word))
	}
	return low, high
}

// plainValue gives an integer one spelling.
func plainValue(word string) string {
	if len(word) > 1 && scan.StartsWithAny(word, "+-0") {
		if x, err := strconv.ParseInt(word, 10, 64); err == nil {
			return strconv.FormatInt(x, 10)
		}
	}
	return word
}

// indices splits "[2][0..3][]" into what its brackets hold.
func (p *xcspParser) indices(text string) []string {
	if text = strings.ReplaceAll(text, " ", ""); text == "" {
		return nil
	}
	const mostDimensions = 32
	if text[0] != '[' || !strings.HasSuffix(text, "]") || strings.Count(text, "[") > mostDimensions {
		p.fail("%s is not of the form [3][4]", scan.Show(text))
	}
	return strings.Split(text[1:len(text)-1], "][")
}

func (a *xcspArray) suffix(cell int) (text string) {
	for _, size := range slices.Backward(a.sizes) {
		text = "[" + strconv.Itoa(cell%size) + "]" + text
		cell /= size
	}
	return text
}

// selectCells returns the cells that a reference such as x[2][] picks, and the
// length of the last dimension in which it picks a range.
func (p *xcspParser) selectCells(array *xcspArray, reference string) (cells []int, width int) {
	id, _, _ := strings.Cut(reference, "[")
	indices := p.indices(reference[len(id):])
	if len(indices) != len(array.sizes) {
		p.fail("%s needs %s", scan.Show(reference), prose.Count(len(array.sizes), "index", "indices"))
	}
	cells, width = []int{0}, 1
	for dimension, index := range indices {
		size := array.sizes[dimension]
		low, high := int64(0), int64(size-1)
		if index != "" {
			low, high = p.readRange(index)
		}
		if low < 0 || high >= int64(size) {
			p.fail("%s is outside its array", scan.Show(reference))
		}
		if !scan.IsNatural(index) {
			width = int(high - low + 1)
		}
		p.pay(build.Product(len(cells), 10*int(high-low+1)))
		var picked []int
		for _, cell := range cells {
			for i := low; i <= high; i++ {
				picked = append(picked, cell*size+int(i))
			}
		}
		cells = picked
	}
	return cells, width
}

// variables expands a list of references. The width is that of its last one.
func (p *xcspParser) variables(text string) (list []int, width int) {
	for reference := range strings.FieldsSeq(text) {
		id, _, _ := strings.Cut(reference, "[")
		array := p.arrays[id]
		if strings.Contains(reference, "(") {
			p.fail("not supported in XCSP3: the intension expression %s in a list of variables", scan.Show(reference))
		} else if array == nil {
			p.fail("%s is not a declared variable", scan.Show(reference))
		}
		var cells []int
		cells, width = p.selectCells(array, reference)
		for _, cell := range cells {
			if v := array.cells[cell]; v >= 0 {
				list = append(list, v)
			} else if len(cells) == 1 {
				p.fail("%s has no domain", scan.Show(reference))
			}
		}
	}
	return list, width
}
