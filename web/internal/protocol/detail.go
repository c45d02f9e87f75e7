package protocol

import (
	"encoding/binary"
	"errors"
	"math"

	"tricolor/solver/trace"
)

// A step's detail is decoded on the page's thread while it animates, where JSON
// would take many frames for a large graph. This form is never stored: both ends
// come from one build.

// EncodeDetail returns the bytes of one step of a Window.
func EncodeDetail(d trace.Detail) []byte {
	c := codec{numbers: map[string]int{"": 0}}
	c.detail(&d)
	return c.data
}

func decodeDetail(data []byte) (d trace.Detail, err error) {
	c := codec{reading: true, data: data, texts: []string{""}}
	if c.detail(&d); c.broken {
		return d, errors.New("a step of the run arrived damaged")
	}
	return d, nil
}

// codec walks a detail, and either writes each field or fills it in.
type codec struct {
	reading, broken bool
	data            []byte
	// A text is spelled out once, and is known by its number from then on.
	numbers map[string]int
	texts   []string
}

func (c *codec) detail(d *trace.Detail) {
	text(c, &d.Text)
	each(c, &d.Mentions, c.mention)
	c.state(&d.State)
	c.state(&d.After)
	each(c, &d.Branches, func(b *trace.Branch) {
		text(c, &b.Text)
		c.float(&b.Drop)
		b.Dead = c.flag(b.Dead)
		c.state(&b.State)
		c.state(&b.After)
	})
	each(c, &d.BranchMentions, func(list *[]trace.Mention) { each(c, list, c.mention) })
	each(c, &d.Facts, func(f *trace.Fact) {
		text(c, &f.Name)
		c.float(&f.Value)
	})
}

func (c *codec) mention(m *trace.Mention) {
	m.Start, m.End, m.Dot = c.integer(m.Start), c.integer(m.End), c.integer(m.Dot)
	text(c, &m.Node)
	text(c, &m.Link)
	text(c, &m.Color)
}

func (c *codec) state(s **trace.State) {
	if !c.flag(*s != nil) {
		return
	}
	if c.reading {
		*s = &trace.State{}
	}
	c.float(&(*s).Size)
	each(c, &(*s).Nodes, c.node)
	each(c, &(*s).Links, c.link)
	each(c, &(*s).Taken, func(t *trace.Taken) {
		text(c, &t.Of)
		text(c, &t.Color)
	})
}

func (c *codec) node(n *trace.Node) {
	text(c, &n.ID)
	text(c, &n.Name)
	text(c, &n.Color)
	text(c, &n.Role)
	text(c, &n.Mark)
	each(c, &n.Members, c.ref)
	each(c, &n.Dots, func(d *trace.Dot) {
		d.ID = c.integer(d.ID)
		text(c, &d.Name)
		text(c, &d.Mark)
		text(c, &d.Of)
	})
}

func (c *codec) link(l *trace.Link) {
	text(c, &l.ID)
	text(c, &l.From.Node)
	text(c, &l.To.Node)
	text(c, &l.Color)
	text(c, &l.Label)
	text(c, &l.Role)
	text(c, &l.Mark)
	l.From.Dot, l.To.Dot = c.integer(l.From.Dot), c.integer(l.To.Dot)
	each(c, &l.Members, c.ref)
}

func (c *codec) ref(r *trace.Ref) { text(c, r) }

// word writes x and returns it, or returns what it reads.
func (c *codec) word(x uint64) uint64 {
	if !c.reading {
		c.data = binary.AppendUvarint(c.data, x)
		return x
	}
	if len(c.data) > 0 && c.data[0] < 0x80 {
		x, c.data = uint64(c.data[0]), c.data[1:]
		return x
	}
	x, n := binary.Uvarint(c.data)
	if n <= 0 {
		c.broken = true
		return 0
	}
	c.data = c.data[n:]
	return x
}

func (c *codec) integer(x int) int { return int(c.word(uint64(x))) }
func (c *codec) float(x *float64)  { *x = math.Float64frombits(c.word(math.Float64bits(*x))) }

func (c *codec) flag(set bool) bool {
	if set {
		return c.word(1) != 0
	}
	return c.word(0) != 0
}

// length is integer for a count of things that take a byte or more each.
func (c *codec) length(n int) int {
	if n = c.integer(n); c.reading && (n < 0 || n > len(c.data)) {
		c.broken = true
		return 0
	}
	return n
}

func each[E any](c *codec, list *[]E, visit func(*E)) {
	if n := c.length(len(*list)); c.reading && n > 0 {
		*list = make([]E, n)
	}
	for i := range *list {
		visit(&(*list)[i])
	}
}

func text[T ~string](c *codec, s *T) {
	if c.reading {
		*s = T(c.readText())
	} else {
		c.writeText(string(*s))
	}
}

func (c *codec) writeText(s string) {
	if number, known := c.numbers[s]; known {
		c.integer(number)
		return
	}
	c.numbers[s] = c.integer(len(c.numbers))
	c.length(len(s))
	c.data = append(c.data, s...)
}

func (c *codec) readText() string {
	number := c.word(0)
	if number < uint64(len(c.texts)) {
		return c.texts[number]
	}
	n := c.length(0)
	c.texts, c.data = append(c.texts, string(c.data[:n])), c.data[n:]
	return c.texts[len(c.texts)-1]
}
