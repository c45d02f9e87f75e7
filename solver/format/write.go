package format

import (
	"fmt"
	"io"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/write"
	"tricolor/solver/problem"
)

// Write writes an instance in one of the formats from Writable. The values are
// nil, or a coloring as in problem.Result, which is written where the format can
// hold it; "" leaves an item uncolored.
//
// The formats csp, cnf and formula take any problem, by direct translation. The
// others take graphs alone. If the format cannot hold the instance, Write fails
// before it writes anything.
func Write(w io.Writer, in *problem.Instance, values []string, format string) (err error) {
	defer publish(&err)
	defer scan.Catch(&err)
	if err := in.Validate(); err != nil {
		return err
	}
	if len(values) > 0 && len(values) != in.Items() {
		return fmt.Errorf("there are %d values for %d things to color", len(values), in.Items())
	}
	// These are read as another format is, and are not that format.
	if scan.IsOneOf(strings.TrimPrefix(format, "."), "xlsx", "xml") || !write.Instance(w, in, values, lookUp(format).name) {
		return fmt.Errorf("cannot write the format %q: choose one of %s", format, strings.Join(Writable(), ", "))
	}
	return nil
}
