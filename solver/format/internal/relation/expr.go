// Package relation turns a condition on variables, such as abs(a - b) != 2, into the
// combinations that it forbids. The csp text and XCSP3 parse their own notations into it.
package relation

// Op is what an expression does with its arguments.
type Op uint8

// Arithmetic is on whole numbers. A condition counts as 1 or 0, and any number but 0 is true.
const (
	variable Op = iota
	place
	constant

	Neg
	Abs
	Add
	Mul
	Div // rounds toward zero
	Mod // has the sign of the dividend
	Pow
	Min
	Max
	If // the second argument if the first is true, and else the third

	// A comparison is false if an argument has no value, as after a division by zero.
	Less
	AtMost
	Equal    // all arguments are
	Distinct // no two arguments are equal
	In       // the first argument is among the others

	Not
	And
	Or
	Xor // an odd number of the arguments are true
	Iff // all arguments are true, or none
)

// Expr is a node of an expression.
type Expr struct {
	op    Op
	args  []*Expr
	v     int
	color string
	// literal is the value of a constant, once an Expander has seen it.
	literal value
	depth   int
}

// Var is the value of a variable: a number if its color is a numeral, and else a name.
func Var(v int) *Expr { return &Expr{op: variable, v: v} }

// Place is the index of a variable's color in its list.
func Place(v int) *Expr { return &Expr{op: place, v: v} }

// Const is a numeral or the name of a color.
func Const(color string) *Expr { return &Expr{op: constant, color: color} }

// Apply returns an operation on arguments, of which the caller has checked the number.
func Apply(op Op, args ...*Expr) *Expr {
	e := &Expr{op: op, args: args}
	for _, arg := range args {
		e.depth = max(e.depth, arg.depth+1)
	}
	return e
}

// Minus returns a - b.
func Minus(a, b *Expr) *Expr { return Apply(Add, a, Apply(Neg, b)) }

// Implies returns the condition that b holds if a does.
func Implies(a, b *Expr) *Expr { return Apply(Or, Apply(Not, a), b) }

// IsCondition reports whether an expression is true or false by its form.
func (e *Expr) IsCondition() bool { return e.op >= Less }

// Variable returns the variable that an expression consists of, if it does.
func (e *Expr) Variable() (v int, ok bool) { return e.v, e.op == variable }

// Color returns the constant that an expression consists of, if it does.
func (e *Expr) Color() (color string, ok bool) { return e.color, e.op == constant }
