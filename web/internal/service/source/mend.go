package source

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/problem"
)

const outdated = "# No longer so: "

// mender fits an old text to an instance. It guesses how a line must change, and keeps
// the guess only if the reader finds it true.
type mender struct {
	in *problem.Instance
	// facts are those of the instance, and told those of the lines kept so far.
	facts, told map[fact]bool
	// renamed has the new name of each variable that has lost its own, or "" if it is gone.
	renamed map[string]string
	// declarations has the writer's line for each variable.
	declarations []string
}

// mend returns what Text does after an edit, or failing that any text.
func mend(in *problem.Instance) string {
	old := read(in.Source)
	bare, err := write(&problem.Instance{Kind: problem.CSP, Names: in.Names, Lists: in.Lists})
	if old == nil || err != nil || len(in.Names) == 0 {
		return ""
	}
	m := mender{in, factsOf(in), map[fact]bool{}, renamings(old.Names, in.Names), strings.Split(bare, "\n")}
	var lines []string
	declared := 0 // how many lines lead up to the last var line
	for _, line := range strings.Split(strings.TrimRight(in.Source, "\n"), "\n") {
		if words := strings.Fields(line); len(words) > 0 && strings.EqualFold(words[0], "var") {
			lines = append(lines, m.declaration(line)...)
			declared = len(lines)
		} else {
			lines = append(lines, m.statement(line)...)
		}
	}
	var added []string
	for v := range in.Names {
		if !m.told[variableFact(in, v)] {
			added = append(added, m.declarations[v])
		}
	}
	return strings.Join(slices.Insert(lines, declared, added...), "\n") + "\n" + m.rest()
}

// renamings takes a variable for renamed if a new name stands in its place, and no variable has left.
func renamings(old, names []string) map[string]string {
	before, now, renamed := setOf(old), setOf(names), map[string]string{}
	for v, name := range old {
		if now[name] {
			continue
		}
		if renamed[name] = ""; len(names) >= len(old) && !before[names[v]] {
			renamed[name] = names[v]
		}
	}
	return renamed
}

func setOf(names []string) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name] = true
	}
	return set
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) }

// rename replaces the names in a line. One that is left out takes a separator with it.
func rename(line string, names map[string]string) string {
	const separators = ", "
	var out []byte
	for line != "" {
		rest := strings.TrimLeftFunc(line, inWord)
		word := line[:len(line)-len(rest)]
		switch to, changed := names[word]; {
		case word == "":
			_, size := utf8.DecodeRuneInString(line)
			out, rest = append(out, line[:size]...), line[size:]
		case !changed:
			out = append(out, word...)
		case to != "":
			out = append(out, to...)
		default:
			if rest = strings.TrimLeft(rest, separators); rest == "" {
				out = bytes.TrimRight(out, separators)
			}
		}
		line = rest
	}
	return string(out)
}

// declaration keeps of a var line the variables that still have those colors.
func (m *mender) declaration(line string) []string {
	names, colors, _ := strings.Cut(line, ":")
	names = rename(names, m.renamed)
	changed := map[string]string{}
	if told := read(names + ":" + colors); told != nil {
		for v, name := range told.Names {
			if !m.facts[variableFact(told, v)] {
				changed[name] = ""
			}
		}
	}
	line = rename(names, changed) + ":" + colors
	if m.accept(read(line), true) {
		return []string{line}
	}
	return nil
}

// statement keeps a line that is true of the variables as they are now.
func (m *mender) statement(line string) []string {
	bare := strings.TrimSpace(line)
	isPin := strings.HasPrefix(bare, pinLine)
	if bare == "" || bare[0] == '#' && !isPin {
		return []string{line}
	}
	mended := rename(line, m.renamed)
	var text strings.Builder
	for v, name := range m.in.Names {
		if strings.Contains(mended, name) {
			text.WriteString(m.declarations[v] + "\n")
		}
	}
	switch {
	case m.accept(read(text.String()+mended), false):
		return []string{mended}
	case isPin || strings.HasPrefix(bare, "not ") && !strings.Contains(bare, "("): // it was one part of the drawing
		return nil
	}
	return []string{outdated + bare}
}

// accept notes what a text says, and reports whether all of that is true. Its
// variables count as told only if it is their declaration.
func (m *mender) accept(told *problem.Instance, declares bool) bool {
	if told == nil {
		return false
	}
	facts := factsOf(told)
	for f := range facts {
		if !m.facts[f] {
			return false
		}
	}
	for v := 0; v < len(told.Names) && !declares; v++ {
		delete(facts, variableFact(told, v))
	}
	maps.Copy(m.told, facts)
	return true
}

// rest writes the constraints and pins that no kept line has told.
func (m *mender) rest() string {
	in := *m.in
	in.Constraints = slices.DeleteFunc(slices.Clone(in.Constraints), func(c []problem.Choice) bool { return m.told[constraintFact(m.in, c)] })
	in.Pins = maps.Clone(in.Pins)
	maps.DeleteFunc(in.Pins, func(v int, _ string) bool { return m.told[pinFact(m.in, v)] })
	text, _ := write(&in) // a text that lacks them fails the caller's check
	lines := strings.SplitAfter(text, "\n")
	return strings.Join(lines[min(len(lines), len(in.Names)):], "")
}
