package protocol

import (
	"reflect"
	"strconv"
	"testing"

	"tricolor/solver/problem"
)

func TestALargeInstanceCrossesBesideItsJSON(t *testing.T) {
	large := func() *problem.Instance {
		in := &problem.Instance{Kind: problem.CSP, Title: "large", Pins: map[int]string{3: "R"}}
		for v := range leastBulk {
			in.Names, in.Positions = append(in.Names, "名"+strconv.Itoa(v)), append(in.Positions, problem.Point{X: -0.1 * float64(v), Y: 1e9})
			in.Edges, in.Clauses = append(in.Edges, [2]int{v, v / 2}), append(in.Clauses, []int{-v, v + 1})
			in.Constraints = append(in.Constraints, []problem.Choice{{Var: v, Color: 2}, {Var: v / 3}})
		}
		return in
	}
	sent := large()
	m, err := Pack(Run{Instance: sent, Seed: 7})
	if err != nil || len(m.JSON) > 200 || !reflect.DeepEqual(sent, large()) {
		t.Fatalf("%d bytes of JSON, %v, or the sender's instance changed", len(m.JSON), err)
	}
	if got, err := Unpack[Run](m); err != nil || !reflect.DeepEqual(got, Run{Instance: sent, Seed: 7}) {
		t.Errorf("it arrived changed, with %v", err)
	}
	m.Bytes = m.Bytes[:len(m.Bytes)/2]
	if _, err := Unpack[Run](m); err == nil {
		t.Error("half the bytes gave no error")
	}
}
