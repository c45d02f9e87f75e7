package desk

import (
	"fmt"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

var headings = map[exercise.Status]string{exercise.Right: "Right.", exercise.Wrong: "Not right.", exercise.Unfinished: "Not finished."}

// Model implements shell.Part.
func (d *Desk) Model() any {
	if !d.Active() {
		return shell.Fields{"active": false}
	}
	model := shell.Fields{
		"active": true, "kind": d.task.Kind, "kicker": d.opts.Kicker, "title": d.task.Kind.Entry().Title,
		"begun": d.work != "", "busy": len(d.waiting) > 0, "slow": d.slow, "failure": d.failure, "resettable": d.work != "" && !d.opts.Replay,
	}
	s := d.sheet
	if s == nil {
		return model
	}
	model["ready"], model["question"], model["prose"] = true, s.Question, rich.Prose(s.Question)
	model["bound"], model["source"] = s.Bound, s.Source
	model["story"], model["progress"], model["trees"] = rich.Unbroken(s.Story), s.Progress, trees(s.Trees)
	model["groups"], model["fields"], model["checklist"] = d.groups(), d.fields(), s.Checklist
	model["status"], model["heading"], model["feedback"] = s.Status, headings[s.Status], s.Feedback
	model["hint"], model["note"], model["pointing"] = s.Hint, shell.Sentence(s.Note), d.hover.Ref != ""
	if d.opts.Replay {
		model["replay"] = shell.Fields{
			"at": d.shown, "moves": s.Moves, "previous": d.shown - 1, "next": d.shown + 1, "first": d.shown == 0, "last": d.shown == s.Moves,
			"place": fmt.Sprintf("Move %d of %d", d.shown, s.Moves), "said": s.Said,
		}
		return model
	}
	solved := s.Status == exercise.Right
	model["instruction"], model["doable"] = d.app.Instruct(s.Instruction), len(s.Do) > 0
	model["actions"] = shell.Fields{
		"check": s.Checkable, "hints": d.opts.Hints, "solved": solved, "undo": s.CanUndo, "redo": s.CanRedo,
		"more": s.Hint != "" && len(s.Do) == 0,
	}
	return model
}

func (d *Desk) groups() []shell.Fields {
	var groups []shell.Fields
	for _, g := range d.sheet.Groups {
		var buttons []shell.Fields
		for _, b := range g.Buttons {
			button := shell.Fields{"control": b.Control, "label": b.Label, "detail": b.Detail, "disabled": b.Disabled || d.opts.Replay}
			if b.Switch {
				button["on"] = b.On
			}
			if b.Color != "" {
				button["swatch"] = rich.SwatchOf(d.board, d.boarded.Kind, b.Color)
			}
			buttons = append(buttons, button)
		}
		groups = append(groups, shell.Fields{"label": g.Label, "stacked": g.Stacked, "buttons": buttons})
	}
	return groups
}

func (d *Desk) fields() []shell.Fields {
	var fields []shell.Fields
	for _, f := range d.sheet.Fields {
		text, typed := d.typed[f.Control]
		if !typed {
			text = f.Text
		}
		fields = append(fields, shell.Fields{"send": "task-" + f.Control, "label": f.Label, "text": text, "wrong": f.Wrong, "fixed": d.opts.Replay})
	}
	return fields
}

// trees draws search trees side by side, as the player draws one.
func trees(all []exercise.Tree) []shell.Fields {
	const width = 320
	var drawn []shell.Fields
	for _, tree := range all {
		nodes, current := make([]protocol.TreeNode, len(tree.Nodes)), int64(0)
		for i, n := range tree.Nodes {
			nodes[i] = protocol.TreeNode{Parent: n.Parent, ID: int64(i + 1), Split: -1, Ended: -1, Solved: n.Solved, Branches: n.Branches}
			if n.Failed || n.Solved {
				nodes[i].Ended = 0
			}
			if n.Current {
				current = nodes[i].ID
			}
		}
		drawn = append(drawn, shell.Fields{"title": tree.Title, "caption": tree.Caption, "tree": player.DrawTree(nodes, 0, current, width/float64(len(all)))})
	}
	return drawn
}
