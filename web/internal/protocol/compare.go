package protocol

import "tricolor/solver/problem"

// The jobs of the Compare view. An algorithm is named as a problem.Engine or as
// a baseline.Algorithm.
const (
	LineUp  Job[Entry, Lineup]    = "line-up"
	Race    Job[Heat, Outcome]    = "race"
	Measure Job[Batch, []Outcome] = "measure"
)

// CSPFamily is the GenerateRequest.Family of planted CSPs, which only Compare has.
const CSPFamily = "csp"

// Entry asks which algorithms apply to an instance or, without one, to a generated graph.
type Entry struct {
	Instance   *problem.Instance
	Graph      GenerateRequest
	Algorithms []string
}

// Lineup is what a race runs on. The attachment is the instance, ready for each Heat.
type Lineup struct {
	Attachment
	// Generated is the graph that was asked for, with no positions.
	Generated *problem.Instance
	// Excused says, for each algorithm that does not apply, why not.
	Excused map[string]string
}

// Heat asks for one algorithm's run on the attachment of a Lineup.
type Heat struct {
	Attachment
	Algorithm string
	Seed      uint64
}

// Batch asks for runs of an algorithm on graphs whose seeds count up from that of Graph.
type Batch struct {
	Algorithm string
	Graph     GenerateRequest
	Count     int
	// Limit is the most nodes that a run may have. Once half of the runs have no
	// answer, the median has none either, and the rest are left out.
	Limit int64
}

// Outcome is how a run ended or, with no Status, how far it has come.
type Outcome struct {
	Status problem.Status
	Reason string
	// The counts are those of problem.Stats.
	Nodes, Leaves, AllLeaves int64
	// Branchings counts the uses of the branching lemmas of §5.
	Branchings int64
	Seconds    float64
	// OverLimit says that the run passed Batch.Limit. It then has no counts, which
	// would depend on the speed of the machine.
	OverLimit bool
}
