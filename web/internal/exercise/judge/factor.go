package judge

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// factorGame asks for the work factor of a branching.
type factorGame struct {
	numbers
	drops []float64
	// split is the branching, if it is on a drawing.
	split *split
}

func poseFactor(task exercise.Task) (game, error) {
	f := &factorGame{numbers: newNumbers("Work factor")}
	var err error
	if task.Drawing != nil {
		places := func(t *table, at string) []*split { return splits(t, at, "guess") }
		if f.split, err = choosePlace(task, nil, places, nil, noSplit); err == nil {
			f.drops = f.split.drops[:]
		}
		return f, err
	}
	if text := task.Option("drops"); text != "" {
		f.drops, err = parseDrops(text)
		return f, err
	}
	branches, err := strconv.Atoi(task.Option("branches"))
	f.drops = generate.Drops(generate.NewRandom(task.Seed), branches)
	return f, err
}

func parseDrops(text string) ([]float64, error) {
	const most, smallest, largest = 6, 0.5, 30
	words := strings.Split(text, ",")
	if len(words) == 1 {
		words = strings.Fields(text)
	}
	if len(words) < 2 || len(words) > most {
		return nil, fmt.Errorf("a branching needs 2 to %d drops, such as “2, 3”, and “%s” has %d", most, text, len(words))
	}
	drops := make([]float64, len(words))
	for i, word := range words {
		var ok bool
		if drops[i], ok = parseNumber(word); !ok || drops[i] < smallest || drops[i] > largest {
			return nil, fmt.Errorf("the drop “%s” is not a number from %g to %d", strings.TrimSpace(word), smallest, largest)
		}
	}
	return drops, nil
}

func dropText(drop float64) string { return decimal(drop, 2) }

func (f *factorGame) show(sheet *exercise.Sheet) {
	sheet.Question = fmt.Sprintf("A branching turns a problem of size n into %d problems, which are smaller by %s. "+
		"Done again and again, it ends in about xⁿ leaves. What is x, the work factor?", len(f.drops), listed(each(f.drops, dropText)))
	sheet.Instruction, sheet.Fields = "Give it to two decimals.", f.fields()
	if sheet.Picture = f.tree(func(float64) string { return "" }); f.split != nil {
		sheet.Picture = f.split.picture()
		sheet.Question = "We branch on " + f.split.name(f.split.subject) + ": use it, or drop it. " + strings.Replace(sheet.Question, "A branching", "That", 1)
	}
}

// tree draws the branching with each child as far down as it is smaller.
func (f *factorGame) tree(label func(drop float64) string) *exercise.Picture {
	const apart, highest, depth = 200, 130, 190
	in := &problem.Instance{Kind: problem.Vertex, Names: []string{"0"}, Positions: []problem.Point{{}}}
	state := &trace.State{Nodes: []trace.Node{{ID: trace.VertexRef(0), Name: "n"}}}
	largest := 0.0
	for _, drop := range f.drops {
		largest = max(largest, drop)
	}
	for i, drop := range f.drops {
		in.Names = append(in.Names, strconv.Itoa(i+1))
		in.Positions = append(in.Positions, problem.Point{X: apart * (float64(i) - float64(len(f.drops)-1)/2), Y: highest + depth*drop/largest})
		child := trace.Node{ID: trace.VertexRef(i + 1), Name: "n−" + dropText(drop)}
		state.Nodes = append(state.Nodes, child)
		state.Links = append(state.Links, trace.Link{From: trace.End{Node: trace.VertexRef(0)}, To: trace.End{Node: child.ID}, Label: label(drop)})
	}
	return &exercise.Picture{Instance: in, State: state}
}

// shares says what part of the parent's xⁿ leaves each child has.
func (f *factorGame) shares(x float64) (sum string, illustrate func(*exercise.Sheet)) {
	total := 0.0
	for _, drop := range f.drops {
		total += math.Pow(x, -drop)
	}
	share := func(drop float64) string { return decimal(100*math.Pow(x, -drop), 1) + "%" }
	return strings.Join(each(f.drops, share), " + ") + " = " + decimal(100*total, 1) + "%", func(sheet *exercise.Sheet) { sheet.Picture = f.tree(share) }
}

func (f *factorGame) judge() finding {
	const tolerance = 0.00999 // both neighbors at two decimals pass
	if missing, is := f.missing(); is {
		return missing
	}
	x, factor := f.values[0], measure.Factor(f.drops...)
	if x < 1 {
		return finding{status: exercise.Wrong, text: "A work factor is at least 1: a larger problem never has fewer leaves."}
	}
	sum, illustrate := f.shares(x)
	found := finding{exercise.Wrong, fmt.Sprintf("With x = %s, the branches have %s of the xⁿ leaves. ", decimal(x, numberPlaces), sum), false, illustrate}
	switch {
	case math.Abs(x-factor) < tolerance:
		sum, found.illustrate = f.shares(factor)
		found.status, found.text = exercise.Right, fmt.Sprintf("With x = %s, the branches have %s of the xⁿ leaves, as they must.", decimal(factor, 4), sum)
	case x < factor:
		found.text += "That is more than all of them, so x must be larger."
	default:
		found.text += "That leaves some over, so x must be smaller."
	}
	return found
}

func (f *factorGame) hints() []hint {
	factor := measure.Factor(f.drops...)
	term := func(drop float64) string { return "1/x^" + dropText(drop) }
	low := math.Floor(factor*10) / 10
	sum, illustrate := f.shares(low)
	return []hint{
		{text: "The leaves of the branches add up to those of the whole. Divide by xⁿ, and you get " + strings.Join(each(f.drops, term), " + ") + " = 1."},
		{text: fmt.Sprintf("Try values, and close in on 100%%. With x = %s you get %s, and with %s you get too little.", decimal(low, 1), sum, decimal(low+0.1, 1)), illustrate: illustrate},
		{text: "The sum is 1 at x = " + decimal(factor, 4) + ".", do: []exercise.Gesture{typed(0, math.Round(100*factor)/100)}},
	}
}
