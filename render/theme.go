package render

import "image/color"

// tone is a color in both themes, 0xRRGGBB in the light one and then in the dark
// one, so that a Picture can be drawn in either.
type tone uint64

const (
	paper   tone = 0xfbfaf7_14171c
	surface tone = 0xffffff_232831 // inside an uncolored node
	card    tone = 0xf3f1ea_1b1f26 // behind a branch
	ink     tone = 0x1f2630_eef1f5
	pencil  tone = 0x56606e_a4aebc // lesser text
	outline tone = 0x3d4654_b9c2cf
	wire    tone = 0x7b8491_7d8898 // edges and constraints
	rim     tone = 0xa3aab4_5d6878 // around a disc
	ghost   tone = 0xe2e0d9_2a2f38
	faint   tone = 0xa9a8a3_5a6370 // the name of a ghost
	white   tone = 0xffffff_ffffff
	black   tone = 0x10141a_10141a

	highlighter tone = 0xffe58f_5f5018 // behind what a rule matched
	fresh       tone = 0x8a3fb8_d9a5ff // what a step made
	freshGlow   tone = 0xecd9fa_452b5e
	alarm       tone = 0xc4123f_ff6b88
	alarmGlow   tone = 0xffc6d0_66202f
	accent      tone = 0x4f46e5_a5b0ff // the editor's feedback
	accentGlow  tone = 0xcfd0fb_3a4080

	forest     tone = 0x4b3a8f_b7a6ff // the bushy forest
	forestGlow tone = 0xded8f5_37305c
	claw       tone = 0x7a5a36_dcc7a3 // claws and the trees grown from them
	clawGlow   tone = 0xece0cc_453c2c
	water      tone = 0x0b7285_5fd0e4 // flows and matchings
	waterGlow  tone = 0xc8ebf0_17444d
)

// Background returns the color of the empty canvas.
func Background(dark bool) color.RGBA { return color.RGBA(paper.in(dark, 1)) }

// in returns the tone as it is in one theme.
func (t tone) in(dark bool, alpha float64) color.NRGBA {
	if !dark {
		t >>= 24
	}
	return color.NRGBA{R: uint8(t >> 16), G: uint8(t >> 8), B: uint8(t), A: uint8(alpha*255 + 0.5)}
}

// mix returns the tone that is a share of the way to another.
func (t tone) mix(to tone, share float64) tone {
	if t == to || share <= 0 {
		return t
	}
	const lanes, half = 0x00ff00ff00ff, 0x008000800080
	k := tone(min(share, 1) * 256)
	even := ((t&lanes)*(256-k) + (to&lanes)*k + half) >> 8 & lanes
	odd := ((t>>8&lanes)*(256-k) + (to>>8&lanes)*k + half) >> 8 & lanes
	return even | odd<<8
}

// legible returns black or white, whichever reads better on t, in each theme.
func (t tone) legible() tone {
	on := func(dark bool) tone {
		if c := t.in(dark, 1); 299*int(c.R)+587*int(c.G)+114*int(c.B) > 134_000 {
			return black & 0xffffff
		}
		return white & 0xffffff
	}
	return on(false)<<24 | on(true)
}
