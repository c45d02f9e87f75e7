package service

import (
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/judge"
	"tricolor/web/internal/protocol"
)

func (s *Service) handleExercises() {
	Handle(s, protocol.PlayTask, judge.Play)
	Handle(s, protocol.CheckTask, func(task exercise.Task) (string, error) {
		question, _, err := judge.Pose(task)
		return question, err
	})
}
