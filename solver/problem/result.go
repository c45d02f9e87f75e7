package problem

// Status is the outcome of a run.
type Status string

// A run finds a solution, proves that there is none, or stops before either.
const (
	Solved     Status = "solved"
	Unsolvable Status = "unsolvable"
	Unknown    Status = "unknown"
)

// Engine names an algorithm.
type Engine string

// The engines. The zero Engine means Auto.
const (
	Auto   Engine = "auto"   // Lookahead and Learn by turns, within the paper's bounds where it has any
	Paper  Engine = "paper"  // the paper's best algorithm for the problem, in its order
	Direct Engine = "csp"    // direct translation, then Theorem 1
	Warmup Engine = "warmup" // the 1.34488ⁿ algorithm that opens §6
	Random Engine = "random" // Lemma 7, or Corollary 3 for more than four colors

	Lookahead Engine = "lookahead" // branching where a look ahead says, within the same bounds
	Learn     Engine = "learn"     // conflict learning as in SAT solvers, with none of the paper's bounds
)

// Stats measures a search.
type Stats struct {
	// Nodes counts the root and every child that survives the free reductions.
	Nodes int64 `json:"nodes"`
	// Leaves counts the nodes with no such child.
	Leaves int64 `json:"leaves"`
	// AllLeaves counts the leaves of the tree as it is drawn, in which a branch
	// that the free reductions refute is a leaf too.
	AllLeaves int64 `json:"all_leaves"`
	// MaxWorkFactor is the largest measured factor of a CSP branching, or 1.
	MaxWorkFactor float64 `json:"max_work_factor"`
	// Rules counts how often each rule was applied.
	Rules map[string]int64 `json:"rules"`
}

// Result is the answer for one Instance.
type Result struct {
	Problem Kind   `json:"problem"`
	Engine  Engine `json:"engine"`
	Status  Status `json:"status"`
	// DecidedBy is the engine whose search found the answer, which for Auto is
	// Lookahead or Learn. It is empty when Status is Unknown.
	DecidedBy Engine `json:"decided_by,omitempty"`
	// Values has one color per item when Status is Solved, or Bounds is set. A dropped
	// loop has "".
	Values []string `json:"values,omitempty"`
	// Reason says why the status is Unknown, or names an evident obstacle.
	Reason   string   `json:"reason,omitempty"`
	Stats    Stats    `json:"stats"`
	Warnings []string `json:"warnings,omitempty"`
	// Bounds is set by a search for the fewest colors.
	Bounds *Bounds `json:"bounds,omitempty"`
}

// Bounds is what is known of the fewest colors that a graph needs.
type Bounds struct {
	// Fewer than Lower colors cannot do, and the result's Values use Upper. The two are
	// equal when the status is Solved.
	Lower int `json:"lower"`
	Upper int `json:"upper"`
	// Evidence is the kind of argument for Lower, and Why is that argument as a phrase.
	Evidence Evidence `json:"evidence"`
	Why      string   `json:"why"`
	// Vertices are those that the argument is about. A refutation has none.
	Vertices []int `json:"vertices,omitempty"`
}

// Evidence is a kind of argument that a graph needs so many colors.
type Evidence string

// The kinds of evidence.
const (
	Clique     Evidence = "clique"     // that many vertices are all neighbors of each other
	Degree     Evidence = "degree"     // a vertex has that many edges
	Overfull   Evidence = "overfull"   // an odd number of vertices have more edges among them than fewer colors can cover
	Refutation Evidence = "refutation" // a DRAT proof that one color fewer fails has been checked
)
