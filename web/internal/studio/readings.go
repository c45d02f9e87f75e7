package studio

import (
	"strings"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// isAmbiguity reports whether the advice that ends an error names two formats.
func isAmbiguity(advice []string) bool {
	return strings.Count(strings.Join(advice, " "), formatFlag) > 1
}

// offerReadings shows each way to read the last file that was tried as a picture
// to choose. The doubt is the reader's error, without its advice.
func (s *Studio) offerReadings(doubt string) {
	f := s.tried
	request := protocol.ReadingsRequest{ReadRequest: f.request(), Dark: s.app.Stage.View.Dark}
	perform(s, task{label: "Opening…"}, protocol.Readings, request, func(readings []protocol.Reading) {
		var cards []shell.Fields
		for _, reading := range readings {
			cards = append(cards, shell.Fields{
				"format": reading.Format, "picture": reading.Picture, "title": strings.TrimSuffix(shell.Sentence(reading.Description), "."),
				"size": shell.Count(reading.Vertices, "vertex", "vertices") + ", " + shell.Count(reading.Edges, "edge", "edges"),
			})
		}
		const lead = "in two ways: "
		s.app.Publish("readings", shell.Fields{
			"file": f.title(), "doubt": shell.Sentence(doubt[strings.LastIndex(doubt, lead)+len(lead):]), "cards": cards,
		})
		s.app.SetDialog("readings")
	})
}
