package judge

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"

	"tricolor/web/internal/exercise"
)

// opPick is the index of an answer.
const opPick = 'P'

// quiz is what written questions share.
type quiz struct{ task exercise.Task }

func (q quiz) picture() *exercise.Picture {
	if q.task.Drawing == nil {
		return nil
	}
	return &exercise.Picture{Instance: q.task.Drawing}
}

// ladder returns the written hints, and then the answer.
func (q quiz) ladder(answer string, do exercise.Gesture) []hint {
	written := each(q.task.Quiz.Hints, func(text string) hint { return hint{text: text} })
	return append(written, hint{text: answer, do: []exercise.Gesture{do}})
}

// pickGame asks for one of several answers.
type pickGame struct {
	quiz
	picked int
}

func isRight(a exercise.Answer) bool { return a.Right }

func posePick(task exercise.Task) (game, error) {
	if task.Question == "" || task.Quiz == nil || !slices.ContainsFunc(task.Quiz.Answers, isRight) {
		return nil, errors.New("a choice needs a question, and answers of which one is right")
	}
	return &pickGame{quiz{task}, -1}, nil
}

func answerControl(i int) string { return "answer" + strconv.Itoa(i) }

func (p *pickGame) respond(g exercise.Gesture, _ *string) ([]exercise.Move, error) {
	for i := range p.task.Quiz.Answers {
		if g.Control == answerControl(i) && i != p.picked {
			return moves(opPick, i), nil
		}
	}
	return nil, nil
}

func (p *pickGame) apply(m exercise.Move) (string, error) {
	if !is(m, opPick, len(p.task.Quiz.Answers)) {
		return "", errMove
	}
	p.picked = m.Args[0]
	return "Picked “" + p.task.Quiz.Answers[p.picked].Text + "”.", nil
}

func (p *pickGame) show(sheet *exercise.Sheet) {
	group := exercise.Group{Label: "Answers", Stacked: true}
	for i, a := range p.task.Quiz.Answers {
		group.Buttons = append(group.Buttons, exercise.Button{Control: answerControl(i), Label: a.Text, Switch: true, On: i == p.picked})
	}
	sheet.Picture, sheet.Groups = p.picture(), []exercise.Group{group}
}

func (p *pickGame) judge() finding {
	if p.picked < 0 {
		return finding{status: exercise.Blank, text: "No answer has been picked."}
	}
	a := p.task.Quiz.Answers[p.picked]
	if a.Right {
		return finding{status: exercise.Right, text: cmp.Or(a.Why, "That is the answer.")}
	}
	return finding{status: exercise.Wrong, text: cmp.Or(a.Why, "That is not the answer.")}
}

func (p *pickGame) hints() []hint {
	i := slices.IndexFunc(p.task.Quiz.Answers, isRight)
	return p.ladder("The answer is “"+p.task.Quiz.Answers[i].Text+"”.", exercise.Gesture{Control: answerControl(i)})
}

func (p *pickGame) brief() []exercise.Move {
	if p.picked < 0 {
		return nil
	}
	return moves(opPick, p.picked)
}

// numberGame asks for a number.
type numberGame struct {
	quiz
	numbers
}

func poseNumber(task exercise.Task) (game, error) {
	if task.Question == "" || task.Quiz == nil || math.Abs(task.Quiz.Value) >= largestNumber || task.Quiz.Tolerance < 0 {
		return nil, errors.New("a number task needs a question, a value below 10¹¹, and a tolerance of 0 or more")
	}
	return &numberGame{quiz{task}, newNumbers("Answer")}, nil
}

func (n *numberGame) show(sheet *exercise.Sheet) {
	sheet.Picture, sheet.Fields = n.picture(), n.fields()
}

func (n *numberGame) judge() finding {
	if f, missing := n.missing(); missing {
		return f
	}
	q := n.task.Quiz
	switch off := n.values[0] - q.Value; {
	case math.Abs(off) <= q.Tolerance+0.6/numberScale:
		return finding{status: exercise.Right, text: cmp.Or(q.Why, "That is the answer.")}
	case off > 0:
		return finding{status: exercise.Wrong, text: "That is too large."}
	}
	return finding{status: exercise.Wrong, text: "That is too small."}
}

func (n *numberGame) hints() []hint {
	value := n.task.Quiz.Value
	return n.ladder("The answer is "+decimal(value, numberPlaces)+".", typed(0, value))
}
