// Package fonts embeds the typeface of the drawings.
//
// It is Inter Medium 4.0 by the Inter Project Authors, cut down to Latin, Greek,
// Cyrillic and some mathematical signs, with ∧ and ∨ added. OFL.txt is its license.
package fonts

import _ "embed" // for the font file

// Medium is the font, in OpenType format. The caller must not change it.
//
//go:embed TricolorSans-Medium.otf
var Medium []byte
