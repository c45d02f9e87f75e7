package compare

import (
	"fmt"
	"maps"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"tricolor/web/internal/protocol"
)

// The tabs, as links name them.
const (
	raceTab   = "race"
	growthTab = "growth"
	sweepTab  = "sweep"
)

// linkVersion is the newest version of the link format, and the one written.
const linkVersion = 1

// drawingFamily stands for the instance in the studio, or in the link.
const drawingFamily = "drawing"

// option is one choice of a setting.
type option struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// field is a setting: one of its options or, if it has none, a number.
type field struct {
	key, label, usual string
	options           []option
	min, max, step    float64
}

func fieldsOf(tab string) []field {
	const mostVertices = 2000
	graphs := []option{{"planted", "Planted: always colorable"}, {"random", "Random"}, {"quartic", "Random 4-regular"}, {"cubic", "Random cubic"}, {"planar", "Planar"}, {protocol.CSPFamily, "Random CSP: always solvable"}}
	size := func(key, label, usual string) field { return field{key, label, usual, nil, 6, mostVertices, 1} }
	degree := func(key, label, usual string) field { return field{key, label, usual, nil, 0, 50, 0.01} }
	family := func(usual string, options []option) field {
		return field{key: "family", label: "Instances", usual: usual, options: options}
	}
	seed := field{"seed", "Seed", "1", nil, 0, 999_999_999, 1}
	samples := field{"samples", "Samples", "9", nil, 1, 99, 1}
	patience := field{key: "patience", label: "Patience", usual: "1", options: []option{{"1", "Short"}, {"10", "Medium"}, {"100", "Long"}}}
	switch tab {
	case raceTab:
		instance := family(drawingFamily, append([]option{{drawingFamily, "The drawing"}}, graphs...))
		instance.label = "Instance"
		seed.max = (seed.max+1)*seedsApart - 1 // any sample of the other tabs can be raced on
		return []field{instance, size("n", "Size, n", "80"), degree("degree", "Average degree", "4.6"), seed}
	case growthTab:
		return []field{
			family("planted", graphs), size("from", "From n", "10"), size("to", "To n", "160"), degree("degree", "Average degree", "5"),
			samples, seed, patience,
		}
	}
	return []field{
		family("random", graphs[:2]), degree("from", "From degree", "3"), degree("to", "To degree", "7"), size("n", "Vertices", "180"),
		samples, seed, patience,
	}
}

// check returns a value as links write it, or says what is wrong with it.
func (f field) check(value string) (string, error) {
	if f.options != nil {
		var values []string
		for _, o := range f.options {
			values = append(values, o.Value)
		}
		if !slices.Contains(values, value) {
			return "", fmt.Errorf("“%s” must be one of %s", f.label, strings.Join(values, ", "))
		}
		return value, nil
	}
	x, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
	if whole := f.step == 1; err != nil || !(x >= f.min && x <= f.max) || whole && x != math.Trunc(x) {
		kind := "number"
		if whole {
			kind = "whole number"
		}
		return "", fmt.Errorf("“%s” must be a %s from %s to %s", f.label, kind, decimal(f.min), decimal(f.max))
	}
	return decimal(math.Abs(math.Round(100*x) / 100)), nil
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// settings are all that a tab's results depend on.
type settings struct {
	tab    string
	values map[string]string
	chosen []string
}

func usualSettings(tab string) settings {
	s := settings{tab: tab, values: map[string]string{}, chosen: algorithmIDs()}
	for _, f := range fieldsOf(tab) {
		s.values[f.key] = f.usual
	}
	switch tab {
	case growthTab:
		s.chosen = []string{"paper", "backtracking", "dsatur", "lawler", "restriction", "schoening", "learn"}
	case sweepTab:
		s.chosen = []string{"paper", "dsatur"}
	}
	return s
}

// with returns the settings after some changes. It ignores keys that it does not know.
func (s settings) with(changes url.Values) (settings, error) {
	s.values = maps.Clone(s.values)
	var err error
	for _, f := range fieldsOf(s.tab) {
		if !changes.Has(f.key) {
			continue
		}
		if s.values[f.key], err = f.check(changes.Get(f.key)); err != nil {
			return s, err
		}
	}
	if s.tab != raceTab && s.number("from") >= s.number("to") {
		return s, fmt.Errorf("the range must rise, and %s is not below %s", s.values["from"], s.values["to"])
	}
	if changes.Has("algorithms") {
		s.chosen = strings.Fields(changes.Get("algorithms"))
		for _, id := range s.chosen {
			if !slices.Contains(algorithmIDs(), id) {
				return s, fmt.Errorf("there is no algorithm “%.40s”", id)
			}
		}
	}
	return s, nil
}

func (s settings) number(key string) float64 {
	x, _ := strconv.ParseFloat(s.values[key], 64) // checked when it was set; 0 if the tab lacks it
	return x
}

func (s settings) has(id string) bool { return slices.Contains(s.chosen, id) }

func (s settings) onCSP() bool { return s.values["family"] == protocol.CSPFamily }

func (s settings) hasDegree() bool {
	return s.values["family"] == "random" || s.values["family"] == "planted" || s.onCSP()
}

// applies reports whether a setting has any effect, given the others.
func (s settings) applies(key string) bool {
	return (key != "degree" || s.hasDegree()) && (key != "n" || s.values["family"] != drawingFamily)
}

func (s settings) graph() protocol.GenerateRequest {
	return protocol.GenerateRequest{Family: s.values["family"], Vertices: int(s.number("n")), Degree: s.number("degree"), Seed: uint64(s.number("seed"))}
}

// fragment writes every setting, so that a link outlives a change of the usual ones.
func (s settings) fragment() string {
	fragment := viewName + "=" + s.tab + "&v=" + strconv.Itoa(linkVersion)
	for _, f := range fieldsOf(s.tab) {
		fragment += "&" + f.key + "=" + s.values[f.key]
	}
	return fragment + "&algorithms=" + strings.Join(s.chosen, "+")
}

// parseLink reads what fragment wrote.
func parseLink(tab string, route url.Values) (settings, error) {
	version, err := strconv.Atoi(route.Get("v"))
	switch {
	case route.Has("v") && (err != nil || version < 1):
		return settings{}, fmt.Errorf("the link is damaged: its version is “%.20s”", route.Get("v"))
	case version > linkVersion:
		return settings{}, fmt.Errorf("the link was made by a newer Tricolor (format %d, and this page reads up to %d); reload to update", version, linkVersion)
	}
	s, err := usualSettings(tab).with(route)
	if err != nil {
		return s, fmt.Errorf("the link is damaged: %w", err)
	}
	return s, nil
}
