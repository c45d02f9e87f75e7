// Package rich cuts a text into the pieces that web/html/rich.html shows: plain
// words, terms that open their definitions, and chips, which are names tied to
// things on the stage.
package rich

import (
	"encoding/json"
	"slices"
	"sort"
	"strings"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/glossary"
	"tricolor/web/internal/shell"
)

// Span is some plain Text, and then perhaps a Term or a Chip.
type Span struct {
	Text string `json:"text,omitempty"`
	// Head and Tail are the punctuation that must stay on one line with the term or chip.
	Head string `json:"head,omitempty"`
	Term string `json:"term,omitempty"`
	Chip string `json:"chip,omitempty"`
	Tail string `json:"tail,omitempty"`
	// Target is the ID of a term, or what a chip lights.
	Target string `json:"target,omitempty"`
	// Color, in CSS, and Shape are those of the thing on the stage.
	Color string `json:"color,omitempty"`
	Shape string `json:"shape,omitempty"`
	// Lit says that the pointer is on that thing.
	Lit bool `json:"lit,omitempty"`
}

// piece is a term or a chip, and its place in the text.
type piece struct {
	start, end int
	Span
}

// Prose returns a text in which the first use of each term opens its definition.
func Prose(text string) []Span { return cut(text, terms(text, nil, "")) }

// Caption is Prose with a chip for each mention, in the colors of a board.
func Caption(stage *shell.Stage, board *render.Board, text string, mentions []trace.Mention) []Span {
	var chips []piece
	lit := stage.Pointed(mentions)
	for i, m := range mentions {
		if m.Start < 0 || m.Start >= m.End || m.End > len(text) {
			continue
		}
		chip := piece{m.Start, m.End, Span{Chip: text[m.Start:m.End], Target: target(m), Lit: slices.Contains(lit, i)}}
		// In “b and c lose R”, the names light the lost dots, but b is not red.
		if m.Dot == 0 || strings.Contains(chip.Chip, m.Color) {
			chip.Color, chip.Shape = look(board, m)
		}
		chips = append(chips, chip)
	}
	return cut(text, append(chips, terms(text, chips, "")...))
}

// look returns how the board draws a mention's color. An edge's is a pattern of dashes.
func look(board *render.Board, m trace.Mention) (color, shape string) {
	if m.Color == "" || board == nil {
		return "", ""
	}
	swatch := board.Swatch(m.Color)
	color = byTheme(swatch.Light, swatch.Dark)
	if m.Link != "" {
		return color, swatch.Line
	}
	return color, swatch.Shape
}

// target writes what a mention stands for, to come back in a "point" input.
func target(m trace.Mention) string {
	m.Start, m.End = 0, 0
	data, _ := json.Marshal(m) // strings and integers cannot fail
	return string(data)
}

// light rings what a chip stands for. With no chip's target, nothing is lit.
func light(stage *shell.Stage, target string) {
	var m trace.Mention
	if json.Unmarshal([]byte(target), &m) != nil {
		stage.Light()
		return
	}
	stage.Light(m)
}

// terms finds the first use of each term but one, outside the chips.
func terms(text string, chips []piece, except string) []piece {
	var found []piece
	seen := map[string]bool{except: true}
	for _, use := range glossary.Find(text) {
		if seen[use.ID] || slices.ContainsFunc(chips, func(c piece) bool { return c.start < use.End && use.Start < c.end }) {
			continue
		}
		seen[use.ID] = true
		found = append(found, piece{use.Start, use.End, Span{Term: text[use.Start:use.End], Target: use.ID}})
	}
	return found
}

// cut returns spans that together spell the text.
func cut(text string, pieces []piece) []Span {
	sort.Slice(pieces, func(i, j int) bool { return pieces[i].start < pieces[j].start })
	var spans []Span
	at := 0
	for i, p := range pieces {
		if p.start < at {
			continue
		}
		lead, rest := text[at:p.start], text[p.end:]
		if i+1 < len(pieces) {
			rest = text[p.end:max(pieces[i+1].start, p.end)]
		}
		plain := strings.TrimRight(lead, "(“¬")
		p.Text, p.Head = Unbroken(plain), lead[len(plain):]
		p.Tail = rest[:len(rest)-len(strings.TrimLeft(rest, ".,:;?!)”ⁿ"))]
		spans, at = append(spans, p.Span), p.end+len(p.Tail)
	}
	if at < len(text) {
		spans = append(spans, Span{Text: Unbroken(text[at:])})
	}
	return spans
}

var ties = func() *strings.Replacer {
	var pairs []string
	for _, sign := range strings.Fields("= ≈ ≤ ≥ < > ≠ + − × →") {
		pairs = append(pairs, " "+sign+" ", "\u00a0"+sign+"\u00a0")
	}
	return strings.NewReplacer(pairs...)
}()

// Unbroken keeps each formula of a text, such as "p = 2" or "λ(2, 3)", on one line.
func Unbroken(text string) string {
	parts := strings.Split(ties.Replace(text), "λ(")
	for i, part := range parts[1:] {
		if end := strings.IndexByte(part, ')'); end > 0 {
			parts[i+1] = strings.ReplaceAll(part[:end], " ", "\u00a0") + part[end:]
		}
	}
	return strings.Join(parts, "λ(")
}
