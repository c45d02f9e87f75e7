package judge

import (
	"fmt"
	"math"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// split is a branching in two, with the drops as the paper counts them: before any
// free reduction, whose effect would depend on their order.
type split struct {
	*table
	before diagram
	// subject is used in the first branch and dropped in the second, which then uses
	// dangling if that is not 0.
	subject, dangling int
	after             [2]diagram
	drops             [2]float64
}

// splits lists the branchings of a step, "guess" or "lemma9", whose branches are
// smaller and not dead.
func splits(t *table, at, step string) (found []*split) {
	before := look(t.start())
	for _, dot := range before.dots() {
		s := &split{table: t, before: before, subject: dot}
		for branch := range 2 {
			m := t.start()
			move, ok := m.UseOrDrop(dot)
			if step == "lemma9" {
				all := m.Moves(trace.Lemma9)
				i := slices.IndexFunc(all, func(move csp.Move) bool { return move.At[0] == dot })
				if ok = i >= 0; ok {
					move, s.dangling, s.subject = all[i], dot, all[i].At[1]
				}
			}
			if !ok {
				break
			}
			if m.Apply(move, branch); !m.Dead() {
				s.after[branch] = look(m)
				s.drops[branch] = before.Size - s.after[branch].Size
			}
		}
		if min(s.drops[0], s.drops[1]) > 0 && (t.named(dot, at) || t.named(s.subject, at)) {
			found = append(found, s)
		}
	}
	return found
}

const noSplit = "color on which that branching makes both branches smaller, with no dead end"

func (s *split) branches() []string {
	names := []string{"use " + s.name(s.subject), "drop " + s.name(s.subject)}
	if s.dangling != 0 {
		names[1] += ", use " + s.name(s.dangling)
	}
	return names
}

func (s *split) picture() *exercise.Picture {
	d := s.before.clone()
	d.mark(trace.Matched, s.subject, s.dangling)
	return &exercise.Picture{Instance: s.in, State: d.State}
}

// illustrate marks what a branch uses and removes, and lists what that saves.
func (s *split) illustrate(branch int) (savings string, illustrate func(*exercise.Sheet)) {
	used, after := []int{s.subject, s.dangling}[branch], s.after[branch]
	var terms []string
	var shrunk []int
	for i := range s.before.Nodes {
		dots := dotsOf(&s.before.Nodes[i])
		left := slices.DeleteFunc(slices.Clone(dots), func(dot int) bool { return after.variable(dot) == nil })
		if saved := variableSize(len(dots)) - variableSize(len(left)); saved > 0 {
			terms, shrunk = append(terms, decimal(saved, 2)+" for "+s.before.Nodes[i].Name), append(shrunk, i)
		}
	}
	return listed(terms), func(sheet *exercise.Sheet) {
		d := s.before.clone()
		for _, dot := range d.dots() {
			if after.variable(dot) == nil && d.variable(dot) != d.variable(used) {
				d.mark(trace.Removed, dot)
			}
		}
		d.markLinks(trace.Matched, used, d.neighbors(used)...)
		d.mark(trace.Used, used)
		for _, i := range shrunk {
			d.Nodes[i].Mark = trace.Matched
		}
		sheet.Picture.State = d.State
	}
}

func variableSize(colors int) float64 {
	return map[int]float64{3: measure.Size(1, 0), 4: measure.Size(0, 1)}[colors]
}

// dropsGame asks how much smaller each branch is.
type dropsGame struct {
	*split
	numbers
}

func poseDrops(task exercise.Task) (game, error) {
	colors := []int{3}
	if task.Option("colors") == "4" {
		colors = []int{3, 4}
	}
	draw := func(r *generate.Random) *problem.Instance { return generate.Sparse(r, 1, colors...) }
	places := func(t *table, at string) []*split { return splits(t, at, task.Option("step")) }
	good := func(s *split) bool {
		return len(s.before.neighbors(s.subject)) >= 2 && s.drops[0] > 2.5 && (len(colors) == 1 || s.drops[0] != math.Round(s.drops[0]))
	}
	s, err := choosePlace(task, draw, places, good, noSplit)
	if err != nil {
		return nil, err
	}
	return &dropsGame{s, newNumbers(each(s.branches(), func(branch string) string { return "“" + branch + "” is smaller by" })...)}, nil
}

func (g *dropsGame) show(sheet *exercise.Sheet) {
	sheet.Picture, sheet.Fields = g.picture(), g.fields()
	sheet.Question = "We branch on " + g.name(g.subject) + ": use it, or drop it."
	if g.dangling != 0 {
		sheet.Question = fmt.Sprintf("Only %s forbids %s. Lemma 9 either uses %[1]s, or drops it and uses %[2]s.", g.name(g.subject), g.name(g.dangling))
	}
	sheet.Question += " How much smaller is each branch?"
	sheet.Instruction = "A variable with three colors has size 1. One that is colored, or has two colors or fewer, has size 0. Count only what changes at once."
	if slices.ContainsFunc(g.before.Nodes, func(n trace.Node) bool { return len(n.Dots) == 4 }) {
		sheet.Instruction = "A variable with four colors has size 2 − ε, about 1.9. " + sheet.Instruction
	}
}

// off returns the first branch whose number is wrong, or -1. Rounding ε to 0.1 passes.
func (g *dropsGame) off() int {
	const tolerance = 0.045
	for branch, drop := range g.drops {
		if !(math.Abs(g.values[branch]-drop) <= tolerance) {
			return branch
		}
	}
	return -1
}

func (g *dropsGame) judge() finding {
	if f, missing := g.missing(); missing {
		return f
	}
	branch := g.off()
	if branch < 0 {
		first, _ := g.illustrate(0)
		second, _ := g.illustrate(1)
		return finding{status: exercise.Right, text: fmt.Sprintf("The first branch saves %s. The second saves %s. That makes a work factor of %s.",
			first, second, decimal(measure.Factor(g.drops[:]...), 2))}
	}
	_, illustrate := g.illustrate(branch)
	amount := "more"
	if g.values[branch] > g.drops[branch] {
		amount = "less"
	}
	text := fmt.Sprintf("The branch “%s” saves %s than %s. The picture shows what it removes, and which variables get smaller.",
		g.branches()[branch], amount, decimal(g.values[branch], numberPlaces))
	return finding{exercise.Wrong, text, false, func(sheet *exercise.Sheet) {
		illustrate(sheet)
		sheet.Fields[branch].Wrong = true
	}}
}

func (g *dropsGame) hints() []hint {
	branch := g.off()
	savings, illustrate := g.illustrate(branch)
	name := g.branches()[branch]
	return []hint{
		{text: "Using a color settles its variable, and takes away every color that it forbids. A variable that is left with two colors leaves for free, by Lemma 2."},
		{"The picture shows the branch “" + name + "”. The lit variables get smaller.", illustrate, nil},
		{"The branch “" + name + "” saves " + savings + ".", illustrate, []exercise.Gesture{typed(branch, math.Round(100*g.drops[branch])/100)}},
	}
}
