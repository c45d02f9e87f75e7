package problem

import (
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Report writes a result as one line of JSON, with no line end. Keys come in a
// fixed order, and the solution in the input's; it is null unless the instance
// is solved. A graph is counted in "vertices" and "edges" (loops left out), a
// CSP in "variables" and "constraints", a formula in "variables" and "clauses".
// A graph without lists has "colors". With Bounds, that is how many the solution
// uses, which is there even if the status is Unknown.
func Report(in *Instance, result *Result) []byte {
	b := make([]byte, 0, 256+16*len(result.Values))
	b = appendString(append(b, `{"problem":`...), string(result.Problem))
	b = appendString(append(b, `,"engine":`...), string(result.Engine))
	b = appendString(append(b, `,"status":`...), string(result.Status))
	if result.DecidedBy != "" {
		b = appendString(append(b, `,"decided_by":`...), string(result.DecidedBy))
	}
	if result.Reason != "" {
		b = appendString(append(b, `,"reason":`...), result.Reason)
	}
	b = in.appendColors(in.appendCounts(b), result.Bounds)
	b = in.appendSolution(append(b, `,"solution":`...), result)
	b = result.Stats.appendJSON(append(b, `,"stats":`...))
	b = append(b, `,"warnings":[`...)
	for _, warning := range result.Warnings {
		b = appendString(separate(b), warning)
	}
	return append(b, "]}"...)
}

func (in *Instance) appendCounts(b []byte) []byte {
	switch in.Kind {
	case CSP:
		return appendCount(appendCount(b, "variables", int64(len(in.Names))), "constraints", int64(len(in.Constraints)))
	case SAT:
		return appendCount(appendCount(b, "variables", int64(len(in.Names))), "clauses", int64(len(in.Clauses)))
	default:
		var edges int64
		for _, e := range in.Edges {
			if e[0] != e[1] {
				edges++
			}
		}
		return appendCount(appendCount(b, "vertices", int64(len(in.Names))), "edges", edges)
	}
}

func (in *Instance) appendColors(b []byte, bounds *Bounds) []byte {
	if bounds == nil {
		if in.HasPalette() {
			b = appendCount(b, "colors", int64(in.PaletteSize()))
		}
		return b
	}
	b = appendCount(b, "colors", int64(bounds.Upper))
	b = appendCount(appendCount(b, "lower", int64(bounds.Lower)), "upper", int64(bounds.Upper))
	b = appendString(append(b, `,"evidence":{"kind":`...), string(bounds.Evidence))
	b = append(appendString(append(b, `,"why":`...), bounds.Why), `,"vertices":[`...)
	for _, v := range bounds.Vertices {
		b = appendString(separate(b), in.Names[v])
	}
	return append(b, "]}"...)
}

func (in *Instance) appendSolution(b []byte, result *Result) []byte {
	if result.Status != Solved && result.Bounds == nil {
		return append(b, "null"...)
	}
	if in.Kind == Edge {
		b = append(b, '[')
		for i, value := range result.Values {
			if value != "" {
				b = appendString(append(separate(b), '['), in.Names[in.Edges[i][0]])
				b = appendString(append(b, ','), in.Names[in.Edges[i][1]])
				b = append(appendString(append(b, ','), value), ']')
			}
		}
		return append(b, ']')
	}
	b = append(b, '{')
	for i, value := range result.Values {
		b = append(appendString(separate(b), in.Names[i]), ':')
		if in.Kind == SAT {
			b = strconv.AppendBool(b, value == True)
		} else {
			b = appendString(b, value)
		}
	}
	return append(b, '}')
}

func (s Stats) appendJSON(b []byte) []byte {
	b = appendCount(appendCount(append(b, '{'), "nodes", s.Nodes), "leaves", s.Leaves)
	b = appendCount(b, "all_leaves", s.AllLeaves)
	// JSON has no infinity.
	b = strconv.AppendFloat(append(b, `,"max_work_factor":`...), min(s.MaxWorkFactor, math.MaxFloat64), 'g', -1, 64)
	b = append(b, `,"rules":{`...)
	for _, rule := range slices.Sorted(maps.Keys(s.Rules)) {
		b = appendCount(b, rule, s.Rules[rule])
	}
	return append(b, "}}"...)
}

func appendCount(b []byte, key string, n int64) []byte {
	return strconv.AppendInt(append(appendString(separate(b), key), ':'), n, 10)
}

// separate adds a comma unless an array or object has just been opened.
func separate(b []byte) []byte {
	if last := b[len(b)-1]; last == '[' || last == '{' {
		return b
	}
	return append(b, ',')
}

func appendString(b []byte, s string) []byte {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || strings.ContainsRune(`"\<>&`, r) }) {
		return append(append(append(b, '"'), s...), '"')
	}
	quoted, _ := json.Marshal(s) // a string always encodes
	return append(b, quoted...)
}
