package scan

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// ParseNatural reads decimal digits. A number past every limit saturates.
func ParseNatural(s string) (int, bool) {
	var n int64
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = min(n*10+int64(digit), math.MaxInt32)
	}
	return int(n), s != ""
}

// IsNatural reports whether a word is decimal digits.
func IsNatural(s string) bool {
	_, ok := ParseNatural(s)
	return ok
}

// ParseReal reads a finite number, with a decimal point or a decimal comma.
func ParseReal(s string) (float64, bool) {
	if n, ok := ParseNatural(s); ok && n < math.MaxInt32 {
		return float64(n), true
	}
	if s == "" || !StartsWithAny(s, "+-.0123456789") || strings.ContainsAny(s, "xX_") {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	return x, err == nil && !math.IsInf(x, 0) && !math.IsNaN(x)
}

// IsReal reports whether a word is a finite number.
func IsReal(s string) bool {
	_, ok := ParseReal(s)
	return ok
}

// AreNumbers reports whether all cells are finite numbers.
func AreNumbers(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !IsReal(cell) })
}

// FormatReal writes a number so that it reads back the same.
func FormatReal(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// ParseEntry reads an entry of a matrix: a number, or one of the marks that people
// make in a grid.
func ParseEntry(cell string) (float64, bool) {
	if x, ok := ParseReal(cell); ok {
		return x, true
	}
	switch {
	case IsOneOf(cell, "", "-", ".", "false", "no", "na", "n/a", "nan", "none", "null", "inf", "infinity", "∞"):
		return 0, true
	case IsOneOf(cell, "x", "true", "yes", "✓"):
		return 1, true
	}
	return 0, false
}
