// Package theme has the colors of the drawing, for the light and the dark page.
package theme

import "image/color"

// Tone is a color in both themes, 0xRRGGBB in the light one and then in the dark
// one, so that a Picture can be drawn in either.
type Tone uint64

// The tones of the page, of marks, and of roles.
const (
	Paper   Tone = 0xfbfaf7_14171c
	Surface Tone = 0xffffff_232831 // inside an uncolored node
	Card    Tone = 0xf3f1ea_1b1f26 // behind a branch
	Ink     Tone = 0x1f2630_eef1f5
	Pencil  Tone = 0x56606e_a4aebc // lesser text
	Outline Tone = 0x3d4654_b9c2cf
	Wire    Tone = 0x7b8491_7d8898 // edges and constraints
	Rim     Tone = 0xa3aab4_5d6878 // around a disc
	Ghost   Tone = 0xe2e0d9_2a2f38
	Faint   Tone = 0xa9a8a3_5a6370 // the name of a ghost
	White   Tone = 0xffffff_ffffff
	Black   Tone = 0x10141a_10141a

	Highlighter Tone = 0xffe58f_5f5018 // behind what a rule matched
	Fresh       Tone = 0x8a3fb8_d9a5ff // what a step made
	FreshGlow   Tone = 0xecd9fa_452b5e
	Alarm       Tone = 0xc4123f_ff6b88
	AlarmGlow   Tone = 0xffc6d0_66202f
	Accent      Tone = 0x4f46e5_a5b0ff // the editor's feedback
	AccentGlow  Tone = 0xcfd0fb_3a4080

	Forest     Tone = 0x4b3a8f_b7a6ff // the bushy forest
	ForestGlow Tone = 0xded8f5_37305c
	Claw       Tone = 0x7a5a36_dcc7a3 // claws and the trees grown from them
	ClawGlow   Tone = 0xece0cc_453c2c
	Water      Tone = 0x0b7285_5fd0e4 // flows and matchings
	WaterGlow  Tone = 0xc8ebf0_17444d
)

// In returns the tone as it is in one theme.
func (t Tone) In(dark bool, alpha float64) color.NRGBA {
	if !dark {
		t >>= 24
	}
	return color.NRGBA{R: uint8(t >> 16), G: uint8(t >> 8), B: uint8(t), A: uint8(alpha*255 + 0.5)}
}

// Mix returns the tone that is a share of the way to another.
func (t Tone) Mix(to Tone, share float64) Tone {
	if t == to || share <= 0 {
		return t
	}
	// Every second byte is mixed at once, with the gaps holding the products.
	const lanes, half = 0x00ff00ff00ff, 0x008000800080
	k := Tone(min(share, 1) * 256)
	even := ((t&lanes)*(256-k) + (to&lanes)*k + half) >> 8 & lanes
	odd := ((t>>8&lanes)*(256-k) + (to>>8&lanes)*k + half) >> 8 & lanes
	return even | odd<<8
}

// Legible returns black or white, whichever reads better on t, in each theme.
func (t Tone) Legible() Tone {
	on := func(dark bool) Tone {
		c := t.In(dark, 1)
		if luma := 299*int(c.R) + 587*int(c.G) + 114*int(c.B); luma > 134_000 {
			return Black & 0xffffff
		}
		return White & 0xffffff
	}
	return on(false)<<24 | on(true)
}
