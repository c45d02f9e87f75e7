package scan

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Error is a fault in the input.
type Error struct {
	// Line and Column count from 1, the column in characters. Zero means that the
	// fault has no such place.
	Line, Column int
	// Cause says what is wrong, as a phrase without the place.
	Cause string
	// Formats, if any, name the readings between which the parser could not choose.
	Formats []string
}

// Error returns the place and the cause.
func (e *Error) Error() string {
	switch {
	case e.Line == 0:
		return e.Cause
	case e.Column == 0:
		return fmt.Sprintf("line %d: %s", e.Line, e.Cause)
	}
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Cause)
}

// Bailout unwinds a parser at its first fault, as in go/parser. It never leaves
// package format, whose entry points all defer Catch.
type Bailout struct{ Err error }

// Catch turns a Bailout into an error. It must be deferred.
func Catch(err *error) {
	if r := recover(); r != nil {
		b, ok := r.(Bailout)
		if !ok {
			panic(r)
		}
		*err = b.Err
	}
}

// Attempt runs part of a parser and returns its fault, if any.
func Attempt(parse func()) (err error) {
	defer Catch(&err)
	parse()
	return nil
}

// Fail stops the parser with a fault at a line and column, either of which may be 0.
func Fail(line, column int, cause string, args ...any) {
	panic(Bailout{Err: &Error{Line: line, Column: column, Cause: fmt.Sprintf(cause, args...)}})
}

// FailAt fails at a byte offset of a text.
func FailAt(text string, offset int, cause string, args ...any) {
	before := text[:min(max(offset, 0), len(text))]
	start := strings.LastIndexByte(before, '\n') + 1
	Fail(strings.Count(before, "\n")+1, utf8.RuneCountInString(before[start:])+1, cause, args...)
}

// Show quotes a piece of the input for a message, shortened and made printable.
func Show(s string) string {
	const longest = 40
	count := 0
	for i := range s {
		if count++; count > longest {
			return strconv.Quote(s[:i] + "…")
		}
	}
	return strconv.Quote(s)
}

// Hesitate stops a parser that sees several readings, none of them clearly the
// usual one. Each is named by the format that reads it without asking.
func Hesitate(line int, doubt string, formats ...string) {
	panic(Bailout{Err: &Error{Line: line, Cause: doubt, Formats: formats}})
}

// Example is the advice that ends an error about a text in no known form.
const Example = `a form that works is one edge on each line, as in "a -- b"`
