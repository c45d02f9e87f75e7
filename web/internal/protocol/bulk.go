package protocol

import (
	"errors"

	"tricolor/solver/problem"
)

// The long lists of a large instance cross beside its JSON, in the form of a step's
// detail. As JSON they would hold up the page's thread for a tenth of a second.

// leastBulk is the number of names, edges, constraints or clauses from which that is done.
const leastBulk = 1000

// instanceIn returns the instance of a request or reply, or nil. With detach, it first
// puts a copy there, which the caller may change.
func instanceIn(pointer any, detach bool) *problem.Instance {
	var field **problem.Instance
	switch p := pointer.(type) {
	case *problem.Instance:
		return p
	case *Opened:
		field = &p.Instance
	case *Run:
		field = &p.Instance
	case *TraceRequest:
		field = &p.Instance
	default:
		return nil
	}
	if *field != nil && detach {
		copied := **field
		*field = &copied
	}
	return *field
}

// takeBulk moves the long lists out of a value's instance, if it is large, and returns their bytes.
func takeBulk(pointer any) []byte {
	in := instanceIn(pointer, true)
	if in == nil || max(len(in.Names), len(in.Edges), len(in.Constraints), len(in.Clauses)) < leastBulk {
		return nil
	}
	c := codec{numbers: map[string]int{"": 0}}
	c.bulk(in)
	in.Names, in.Positions, in.Edges, in.Constraints, in.Clauses = nil, nil, nil, nil, nil
	return c.data
}

// restoreBulk undoes takeBulk.
func restoreBulk(pointer any, data []byte) error {
	in := instanceIn(pointer, false)
	if in == nil || len(data) == 0 {
		return nil
	}
	c := codec{reading: true, data: data, texts: []string{""}}
	if c.bulk(in); c.broken {
		return errors.New("a drawing arrived damaged")
	}
	return nil
}

func (c *codec) bulk(in *problem.Instance) {
	each(c, &in.Names, func(name *string) { text(c, name) })
	each(c, &in.Positions, func(p *problem.Point) {
		c.float(&p.X)
		c.float(&p.Y)
	})
	each(c, &in.Edges, func(e *[2]int) { e[0], e[1] = c.integer(e[0]), c.integer(e[1]) })
	each(c, &in.Constraints, func(constraint *[]problem.Choice) {
		each(c, constraint, func(x *problem.Choice) { x.Var, x.Color = c.integer(x.Var), c.integer(x.Color) })
	})
	each(c, &in.Clauses, func(clause *[]int) {
		each(c, clause, func(literal *int) { *literal = c.integer(*literal) })
	})
}
