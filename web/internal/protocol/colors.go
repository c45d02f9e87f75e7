package protocol

import "tricolor/solver/problem"

// Fewest finds a graph's chromatic number or index. Each better bound is reported as progress.
const Fewest Job[Run, problem.Result] = "fewest"
