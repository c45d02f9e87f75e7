package format

import (
	"errors"

	"tricolor/solver/format/internal/scan"
)

// Error is a fault in the input.
type Error struct {
	// Line and Column count from 1, the column in characters. Zero means that the
	// fault has no such place.
	Line, Column int
	// Cause says what is wrong, as a phrase without the place.
	Cause string
}

// Error returns the place and the cause.
func (e *Error) Error() string {
	return (&scan.Error{Line: e.Line, Column: e.Column, Cause: e.Cause}).Error()
}

// publish turns a parser's fault into an *Error.
func publish(err *error) {
	if fault, ok := errors.AsType[*scan.Error](*err); ok {
		*err = &Error{fault.Line, fault.Column, fault.Cause}
	}
}
