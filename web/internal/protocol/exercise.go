package protocol

import "tricolor/web/internal/exercise"

// The jobs of exercises.
const (
	PlayTask Job[exercise.Turn, exercise.Sheet] = "play-task"
	// CheckTask gives a task's question, or fails with why it cannot be set.
	CheckTask Job[exercise.Task, string] = "check-task"
)
