package protocol

import "tricolor/solver/problem"

// Reword gives a CSP as text that keeps as much of its Source as is still true.
const Reword Job[problem.Instance, File] = "reword"
