package trace

import (
	"fmt"
	"strconv"
)

// Rule is a lemma of the paper, or another step that an engine takes.
type Rule uint8

// The lemmas have the paper's numbers. New rules go at the end.
const (
	NoRule Rule = iota
	Lemma1
	Lemma2
	Lemma3
	Lemma4
	Lemma5
	Lemma6
	Lemma7
	Lemma8
	Lemma9
	Lemma10
	Lemma11
	Lemma12
	Lemma13
	Lemma14
	Lemma15
	Lemma16
	Lemma17
	Lemma18
	Lemma19
	Lemma20
	Lemma21
	Lemma22
	Lemma23
	Lemma24
	Lemma25
	Lemma26
	Lemma27
	Corollary3
	Theorem2
	Warmup
	Translation
	Forced
	LowDegree
	HighDegree
	Loop
	Components
	BushyForest
	Packing
	LineGraph
	ManyColors
	Symmetry
	Cache
	Fallback
	LookAhead
	Restart
	Backjump
	Cases
	Guess
	Walk
	Elimination
	Greedy
	Vizing
	Overfull
	ruleCount
)

var ruleNames = [ruleCount]struct{ id, title string }{
	Lemma1:      {title: "Duality"},
	Lemma2:      {title: "Two colors left"},
	Lemma3:      {title: "Free pair"},
	Lemma4:      {title: "Dominated color"},
	Lemma5:      {title: "Unconstrained color"},
	Lemma6:      {title: "Impossible color"},
	Lemma7:      {title: "Random restriction"},
	Lemma8:      {title: "Isolated constraint"},
	Lemma9:      {title: "Dangling constraint"},
	Lemma10:     {title: "Multiple adjacency"},
	Lemma11:     {title: "Highly constrained color"},
	Lemma12:     {title: "Four-color neighbor"},
	Lemma13:     {title: "Three constraints beside two"},
	Lemma14:     {title: "Shape of a small three-component"},
	Lemma15:     {title: "Small three-component"},
	Lemma16:     {title: "Witness"},
	Lemma17:     {title: "Large three-component"},
	Lemma18:     {title: "Large two-component"},
	Lemma19:     {title: "Matching"},
	Lemma20:     {title: "Cycle of degree-three vertices"},
	Lemma21:     {title: "Big tree of degree-three vertices"},
	Lemma22:     {title: "What the forest covers"},
	Lemma23:     {title: "Grandchildren by flow"},
	Lemma24:     {title: "Coloring a height-two tree"},
	Lemma25:     {title: "Splice"},
	Lemma26:     {title: "Matching of splices"},
	Lemma27:     {title: "Edge count"},
	Corollary3:  {"corollary3", "Four colors at random"},
	Theorem2:    {"theorem2", "Coloring the forests"},
	Warmup:      {"warmup", "Clubs, sticks, forks and brooms"},
	Translation: {"translation", "Translation to a CSP"},
	Forced:      {"forced", "One color left"},
	LowDegree:   {"low_degree", "Few neighbors"},
	HighDegree:  {"high_degree", "More edges than colors"},
	Loop:        {"loop", "Loop"},
	Components:  {"components", "Independent parts"},
	BushyForest: {"bushy_forest", "Bushy forest"},
	Packing:     {"packing", "Packing of claws"},
	LineGraph:   {"line_graph", "Line graph"},
	ManyColors:  {"many_colors", "More than four colors"},
	Symmetry:    {"symmetry", "Interchangeable colors"},
	Cache:       {"cache", "Refuted before"},
	LookAhead:   {"look_ahead", "Look-ahead"},
	Restart:     {"restart", "Another order"},
	Backjump:    {"backjump", "Learning from a dead end"},
	Cases:       {"cases", "Split into cases"},
	Guess:       {"guess", "Guess"},
	Walk:        {"walk", "Random walk"},
	Elimination: {"elimination", "Simpler rules"},
	Greedy:      {"greedy", "Coloring greedily"},
	Vizing:      {"vizing", "Vizing’s fans"},
	Overfull:    {"overfull", "Too many edges"},
	Fallback:    {"fallback", "Node budget spent"},
}

// Lemma returns the rule's number in the paper, or 0 if it is no lemma.
func (r Rule) Lemma() int {
	if r <= Lemma27 {
		return int(r)
	}
	return 0
}

// Title returns a short heading, such as "Dangling constraint".
func (r Rule) Title() string { return ruleNames[r].title }

// String returns the rule's key in statistics, such as "lemma9".
func (r Rule) String() string {
	if n := r.Lemma(); n > 0 {
		return "lemma" + strconv.Itoa(n)
	}
	return ruleNames[r].id
}

// MarshalText writes the rule as String does.
func (r Rule) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (r *Rule) UnmarshalText(text []byte) error {
	for rule := range ruleCount {
		if rule.String() == string(text) {
			*r = rule
			return nil
		}
	}
	return fmt.Errorf("unknown rule %q", text)
}
