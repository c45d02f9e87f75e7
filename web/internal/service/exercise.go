package service

import (
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/judge"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/service/source"
)

func (s *Service) handleExercises() {
	Handle(s, protocol.PlayTask, playTask)
	Handle(s, protocol.CheckTask, func(task exercise.Task) (string, error) {
		question, _, err := judge.Pose(task)
		return question, err
	})
}

func playTask(turn exercise.Turn) (exercise.Sheet, error) {
	sheet, err := judge.Play(turn)
	if in := turn.Task.Drawing; err == nil && turn.Task.Kind == exercise.Color && in != nil && in.Source != "" {
		sheet.Source, _ = source.Text(in) // the task does without a text that is too long
	}
	return sheet, err
}
