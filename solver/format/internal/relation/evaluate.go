package relation

import (
	"math"
	"slices"
	"strconv"

	"tricolor/solver/format/internal/scan"
)

// value is what an expression comes to while only some of its variables have colors.
type value struct {
	kind kind
	n    int64 // a number, or the index of a name
}

type kind uint8

const (
	open kind = iota // it depends on a variable that has no color yet
	number
	name
	undefined
)

var no, yes = value{number, 0}, value{number, 1}

func truth(holds bool) value {
	if holds {
		return yes
	}
	return no
}

// IsNumeral reports whether a color is a whole number.
func IsNumeral(color string) bool {
	_, ok := numeralValue(color)
	return ok
}

func numeralValue(color string) (int64, bool) {
	if !scan.StartsWithAny(color, "+-0123456789") {
		return 0, false
	}
	n, err := strconv.ParseInt(color, 10, 64)
	return n, err == nil && n != math.MinInt64
}

func (x *Expander) valueOf(color string) value {
	if n, ok := numeralValue(color); ok {
		return value{number, n}
	}
	index, ok := x.nameIndex[color]
	if !ok {
		index = len(x.names)
		x.nameIndex[color], x.names = index, append(x.names, color)
	}
	return value{name, int64(index)}
}

func (x *Expander) evaluate(e *Expr) value {
	x.steps++
	switch e.op {
	case constant:
		return e.literal
	case variable, place:
		color := x.chosen[e.v]
		if color < 0 {
			return value{}
		} else if e.op == place {
			return value{number, int64(color)}
		}
		return x.values[e.v][color]
	case And:
		return x.unless(no, e.args)
	case Or:
		return x.unless(yes, e.args)
	case If:
		switch x.holds(e.args[0]) {
		case yes:
			return x.evaluate(e.args[1])
		case no:
			return x.evaluate(e.args[2])
		}
		return value{}
	}
	base := len(x.stack)
	for _, arg := range e.args {
		var v value
		if e.op >= Not {
			v = x.holds(arg)
		} else {
			v = x.evaluate(arg)
		}
		x.stack = append(x.stack, v)
	}
	args := x.stack[base:]
	x.stack = x.stack[:base]
	return x.apply(e.op, args)
}

// holds evaluates an expression as a condition: it is yes, no or open.
func (x *Expander) holds(e *Expr) value {
	v := x.evaluate(e)
	if v.kind == open {
		return v
	}
	return truth(v.kind != undefined && x.numberIn(v) != 0)
}

// unless evaluates And, which one false argument decides, or Or, which one true argument does.
func (x *Expander) unless(decisive value, args []*Expr) value {
	result := truth(decisive == no)
	for _, arg := range args {
		if v := x.holds(arg); v == decisive {
			return v
		} else if v.kind == open {
			result = v
		}
	}
	return result
}

func (x *Expander) apply(op Op, args []value) value {
	for _, v := range args {
		switch {
		case v.kind == open:
			return v
		case v.kind == undefined && op >= Less:
			return no
		case v.kind == undefined:
			return v
		}
	}
	switch op {
	case Equal, Iff:
		return truth(!slices.ContainsFunc(args, func(v value) bool { return v != args[0] }))
	case Distinct:
		x.spend(int64(len(args)) * int64(len(args)) / 8)
		for i, v := range args {
			if slices.Contains(args[:i], v) {
				return no
			}
		}
		return yes
	case In:
		return truth(slices.Contains(args[1:], args[0]))
	case Not:
		return truth(args[0] == no)
	}
	result := x.numberIn(args[0])
	if op == Neg || op == Abs && result < 0 {
		result = -result
	}
	for _, v := range args[1:] {
		operand := x.numberIn(v)
		if (op == Div || op == Mod) && operand == 0 || op == Pow && operand < 0 {
			return value{kind: undefined}
		}
		result = x.combine(op, result, operand)
	}
	return value{number, result}
}

func (x *Expander) numberIn(v value) int64 {
	if v.kind == name {
		x.fail("%s is not a whole number, and is used as one", scan.Show(x.names[v.n]))
	}
	return v.n
}

// combine applies an operation to two numbers. No number is math.MinInt64, so each has a negative.
func (x *Expander) combine(op Op, a, b int64) int64 {
	switch op {
	case Add:
		x.checkSize(b > 0 && a > math.MaxInt64-b || b < 0 && a < -math.MaxInt64-b)
		return a + b
	case Mul:
		x.checkSize(a != 0 && max(b, -b) > math.MaxInt64/max(a, -a))
		return a * b
	case Div:
		x.Rounded = x.Rounded || a%b != 0
		return a / b
	case Mod:
		x.NegativeRemainder = x.NegativeRemainder || a%b < 0
		return a % b
	case Pow:
		return x.power(a, b)
	case Min:
		return min(a, b)
	case Max:
		return max(a, b)
	case Less:
		return truth(a < b).n
	case AtMost:
		return truth(a <= b).n
	}
	return a ^ b // Xor
}

func (x *Expander) power(base, exponent int64) int64 {
	result := int64(1)
	for ; exponent > 0; exponent >>= 1 {
		if x.steps++; exponent&1 == 1 {
			result = x.combine(Mul, result, base)
		}
		if exponent > 1 {
			base = x.combine(Mul, base, base)
		}
	}
	return result
}

func (x *Expander) checkSize(overflows bool) {
	if overflows {
		x.fail("a number grows too large here: the limit is %d", int64(math.MaxInt64))
	}
}
