package service

import (
	"context"
	"maps"
	"slices"
	"sort"

	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
)

// pinned returns the instance with the moves as further pins.
func pinned(in *problem.Instance, moves []protocol.Move) *problem.Instance {
	out, pins := *in, map[int]string{}
	maps.Copy(pins, in.ItemPins())
	for _, m := range moves {
		pins[m.Item] = m.Color
	}
	if in.Kind == problem.Edge {
		out.EdgePins = pins
	} else {
		out.Pins = pins
	}
	return &out
}

func advise(request protocol.AdviceRequest) (protocol.Advice, error) {
	in, moves := request.Instance, request.Moves
	result, err := solver.Solve(context.Background(), pinned(in, moves), solver.Options{})
	if err != nil {
		return protocol.Advice{}, err
	}
	advice := protocol.Advice{Status: result.Status}
	switch result.Status {
	case problem.Solved:
		advice.Hint, advice.Forced = nextMove(pinned(in, moves), result.Values)
	case problem.Unsolvable:
		// More moves never help, so the shortest dead beginning is found by bisection.
		dead := sort.Search(len(moves), func(n int) bool {
			r, err := solver.Solve(context.Background(), pinned(in, moves[:n]), solver.Options{})
			return err == nil && r.Status == problem.Unsolvable
		})
		if advice.Hopeless = dead == 0; dead > 0 {
			advice.Hint = &moves[dead-1]
		}
	case problem.Unknown:
	}
	return advice, nil
}

// nextMove takes from a solution the color of the free item with the fewest
// colors left, and reports whether that is its only one.
func nextMove(in *problem.Instance, solution []string) (move *protocol.Move, forced bool) {
	const maxExamined = 300 // each costs a pass over the instance
	values := make([]string, in.Items())
	for item, color := range in.ItemPins() {
		values[item] = color
	}
	fewest, examined := 0, 0
	for item := 0; item < len(values) && examined < maxExamined && fewest != 1; item++ {
		if values[item] != "" {
			continue
		}
		examined++
		left := slices.DeleteFunc(slices.Clone(in.Colors(item)), func(color string) bool {
			values[item] = color
			return len(in.Conflicts(values)) > 0
		})
		if values[item] = ""; move == nil || len(left) < fewest {
			move, fewest = &protocol.Move{Item: item, Color: solution[item]}, len(left)
		}
	}
	return move, fewest == 1
}
