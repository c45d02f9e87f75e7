package protocol

import "tricolor/solver/problem"

// The jobs that confirm an answer of “no solution” by a DRAT proof.
const (
	Confirm          Job[problem.Instance, Confirmation] = "confirm"
	ExportRefutation Job[RefutationRequest, File]        = "export-refutation"
)

// Confirmation is what came of checking that an instance has no solution.
type Confirmation string

// The outcomes of Confirm.
const (
	Checked      Confirmation = "checked"      // the checker accepted a proof
	OverBudget   Confirmation = "over-budget"  // finding or checking one took too long
	Contradicted Confirmation = "contradicted" // there is a solution after all
	Rejected     Confirmation = "rejected"     // the checker refused the proof
)

// RefutationRequest asks for the proof as "drat", or for the formula that it refutes as "cnf".
type RefutationRequest struct {
	Instance *problem.Instance
	Format   string
}
