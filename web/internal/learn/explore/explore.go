// Package explore holds the course's explorables: diagrams with sliders and
// places to touch, in which the student derives one of the paper's numbers. Each
// returns a View, and one piece of HTML shows them all.
package explore

import (
	"fmt"
	"strconv"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// Explorable is a diagram and the state of its controls.
type Explorable interface {
	// Handle reports whether the input is one of the explorable's.
	Handle(in shell.Input) bool
	View() View
}

// Augment has the solver send one more unit through a network, and calls back later.
type Augment func(net protocol.Network, done func(protocol.Network))

// New returns the explorable that a lesson asks for.
func New(spec protocol.Explorable, augment Augment) (Explorable, error) {
	switch spec.Kind {
	case "growth":
		return newGrowth(), nil
	case "restrictions":
		return newRestrictions(spec.Restrictions), nil
	case "tree":
		return newTree(), nil
	case "shares":
		return newShares(), nil
	case "star":
		return newStar(), nil
	case "crowd":
		return newCrowd(), nil
	case "flow":
		return newFlow(spec.Network, augment), nil
	case "mix":
		return newMix(), nil
	}
	return nil, fmt.Errorf("there is no explorable “%s”", spec.Kind)
}

// View is what an explorable shows.
type View struct {
	Diagram *Diagram `json:"diagram"`
	Sliders []Slider `json:"sliders"`
	Buttons []Button `json:"buttons"`
	// Result is the number or formula at stake, and Remark says what it means.
	Result string `json:"result"`
	Remark string `json:"remark"`
	// Fault says that the controls stand at something that the rules forbid.
	Fault bool `json:"fault"`
	// Goal is what the student is asked to do, and Reached says that it is done.
	Goal    string `json:"goal"`
	Reached bool   `json:"reached"`
}

// touchInput is sent by a Button or a Spot, with its Value.
const touchInput = "explore"

// Button is a control under the diagram.
type Button struct {
	Label string `json:"label"`
	Value string `json:"value"`
}

// Slider is a whole number in a range.
type Slider struct {
	// Input is the name of the input that sets it.
	Input string `json:"input"`
	Label string `json:"label"`
	Min   int    `json:"min"`
	Max   int    `json:"max"`
	Value int    `json:"value"`
	// Text is the value as the student reads it.
	Text string `json:"text"`
}

func slider(name, label string, least, value, most int) Slider {
	return Slider{Input: touchInput + "-" + name, Label: label, Min: least, Max: most, Value: value}
}

func (s Slider) reading(text string) Slider {
	s.Text = text
	return s
}

func (s Slider) plain() Slider { return s.reading(strconv.Itoa(s.Value)) }

// slide gives an input to the slider that it names, if any.
func slide(in shell.Input, sliders ...*Slider) bool {
	for _, s := range sliders {
		if value, err := strconv.Atoi(in.Value); err == nil && in.Name == s.Input {
			s.Value = min(max(value, s.Min), s.Max)
			return true
		}
	}
	return false
}

func fixed(x float64, decimals int) string { return strconv.FormatFloat(x, 'f', decimals, 64) }
