package studio

import (
	"strings"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// reading is what a result on the graph of a formula means for that formula.
type reading struct {
	result     *problem.Result
	paragraphs []string
}

// readBack returns the reading of a result, and asks for it the first time.
func (s *Studio) readBack(result *problem.Result) []string {
	in := s.Current()
	likely := in.Kind == problem.Vertex && len(in.Names) > 0 && strings.HasPrefix(in.Names[0], "true")
	if !likely || result.Status == problem.Unknown || result.Bounds != nil {
		return nil
	}
	if s.answer.reading.result != result {
		s.answer.reading = reading{result: result}
		shell.Ask(s.scribe(), protocol.ReadBack, protocol.WriteRequest{Instance: in, Values: result.Values}, func(paragraphs []string, err error) {
			if err == nil && s.answer.reading.result == result {
				s.answer.reading.paragraphs, s.answer.model = paragraphs, nil
			}
		})
	}
	return s.answer.reading.paragraphs
}
