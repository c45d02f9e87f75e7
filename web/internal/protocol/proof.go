package protocol

import "tricolor/solver/problem"

// The jobs on a short proof that an instance has no solution. Trace plays one, given
// a Run with Proof set.
const (
	Prove       Job[problem.Instance, ProofSummary] = "prove"
	ExportProof Job[problem.Instance, File]         = "export-proof"
)

// ProofSummary says how many cases a proof has, or else why there is none.
type ProofSummary struct {
	Cases   int
	Refusal string
}
