package teacher

import (
	"fmt"
	"slices"
	"strconv"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// rowID names the button that opens the replay of a row.
func rowID(index int) string { return "graded-" + strconv.Itoa(index) }

// mark returns the sign and the word for the answer to a task.
func mark(g protocol.Grade, task int) (sign, word string) {
	if slices.Contains(g.Unreadable, task) {
		return "!", "unreadable"
	}
	switch g.Verdicts[task].Status {
	case exercise.Right:
		return "✓", "right"
	case exercise.Wrong:
		return "✗", "wrong"
	case exercise.Unfinished:
		return "…", "unfinished"
	}
	return "–", "blank"
}

func spoken(task int, word string) string { return fmt.Sprintf("Task %d: %s", task+1, word) }

// publishGrades shows the table, and what is not in it.
func (v *View) publishGrades() {
	b := v.book
	model := shell.Fields{"open": b.id != "", "edition": b.id, "editions": v.editionChoices()}
	model["problems"], model["strays"] = v.intakeModel()
	if len(b.rows) > 0 {
		var rows, columns []shell.Fields
		solved, sum := make([]float64, len(b.edition.Tasks)), 0.0
		for i, row := range b.rows {
			rows, sum = append(rows, rowModel(b.edition, i, row)), sum+b.edition.Percent(row.Verdicts)
			for task, verdict := range row.Verdicts {
				solved[task] += verdict.Score
			}
		}
		percent := func(sum float64) string { return shell.Number(sum/float64(len(b.rows)), 0) }
		for i, t := range b.edition.Tasks {
			columns = append(columns, shell.Fields{"number": i + 1, "title": t.Title() + ", " + t.Worth(), "solved": percent(100 * solved[i])})
		}
		model["rows"], model["columns"], model["mean"] = rows, columns, percent(sum)
		model["count"], model["complete"] = shell.Count(len(rows), "hand-in", "hand-ins"), len(b.rows) == len(b.entries)
	}
	v.app.Publish("grades", model)
}

func rowModel(a homework.Assignment, index int, row protocol.GradeRow) shell.Fields {
	var cells []shell.Fields
	hints, misses := 0, 0
	for task, verdict := range row.Verdicts {
		sign, word := mark(row.Grade, task)
		cells = append(cells, shell.Fields{"sign": sign, "state": word, "spoken": spoken(task, word), "replay": replayValue(index, task)})
		hints, misses = hints+verdict.Hints, misses+verdict.Misses
	}
	name := homework.Tidy(row.HandIn.Value.Name)
	return shell.Fields{
		"id": rowID(index), "index": index, "name": name, "source": row.HandIn.Source, "note": row.Note, "replay": replayValue(index, 0),
		"score": score(a, row), "cells": cells, "hints": hints, "misses": misses, "remove": "Remove the hand-in of " + name,
	}
}

func score(a homework.Assignment, row protocol.GradeRow) string {
	return fmt.Sprintf("%s / %d", shell.Number(a.Earned(row.Verdicts), 2), a.Points())
}

// editionChoices returns the menu of the draft's editions, if it has several.
func (v *View) editionChoices() []exercise.Choice {
	editions := v.files.editionsOf(v.draft.Key)
	if len(editions) < 2 {
		return nil
	}
	var choices []exercise.Choice
	for i, r := range editions {
		label := fmt.Sprintf("%d: %s, %s", len(editions)-i, when(r.Time), shell.Count(v.files.collected(r), "hand-in", "hand-ins"))
		choices = append(choices, exercise.Choice{Value: r.Assignment.ID(), Label: label})
	}
	return choices
}
