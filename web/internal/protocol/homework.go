package protocol

import (
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
)

// The jobs of homework.
const (
	Sample    Job[SampleRequest, TaskSample] = "sample-task"
	PackScorm Job[ScormRequest, File]        = "pack-scorm"
	Deal      Job[DealRequest, Dealt]        = "deal-tasks"
	Collect   Job[CollectRequest, Collected] = "collect-hand-ins"
	GradeAll  Job[GradeRequest, Grades]      = "grade-hand-ins"
	GradesCSV Job[GradeTable, File]          = "grades-csv"
)

// SampleRequest asks how a task looks.
type SampleRequest struct {
	Task exercise.Task
	Dark bool
}

// TaskSample is a task's question, and its picture as a data URL if it has one.
type TaskSample struct {
	Question, Picture string
}

// ScormRequest asks for a SCORM package of an assignment and the attached page.
type ScormRequest struct {
	Attachment
	Assignment homework.Assignment
}

// DealRequest asks for a student's own tasks, and how their answers stand.
type DealRequest struct {
	Assignment homework.Assignment
	Name       string
	// Answers is empty, or has the work on each task.
	Answers []exercise.Work
}

// Dealt is one student's share of an assignment.
type Dealt struct {
	// Key is the student's name in the form that all its spellings share.
	Key      string
	Tasks    []exercise.Task
	Verdicts []exercise.Verdict
	// Briefs has each answer without its history.
	Briefs []exercise.Work
}

// CollectRequest asks what some files hold. They are attached one after another.
type CollectRequest struct {
	Attachment
	Files []Listed
}

// Listed is one of several attached files. Pasted text has no name.
type Listed struct {
	Name string
	Size int
}

// Found is something that was read from a file or a link.
type Found[T any] struct {
	// Source says where it was, for the teacher.
	Source string `json:"source"`
	Value  T      `json:"value"`
}

// Collected is what some files held.
type Collected struct {
	HandIns     []Found[homework.HandIn]
	Assignments []Found[homework.Assignment]
	// Problems says why each of the others could not be read.
	Problems []Found[string]
}

// GradeRequest asks for the grades of some hand-ins of one assignment.
type GradeRequest struct {
	Assignment homework.Assignment
	HandIns    []homework.HandIn
}

// Grade is how one hand-in stands.
type Grade struct {
	// Key is as in Dealt.
	Key      string
	Verdicts []exercise.Verdict
	// Unreadable has the tasks, counted from 0, whose answers could not be played. They earn nothing.
	Unreadable []int
}

// Grades answers a GradeRequest. While it is unfinished it has only Done.
type Grades struct {
	Done   int
	Grades []Grade
}

// GradeTable is a class's grades.
type GradeTable struct {
	Assignment homework.Assignment
	Rows       []GradeRow
}

// GradeRow is one hand-in with its grade, and what the teacher should know of it.
type GradeRow struct {
	HandIn Found[homework.HandIn]
	Grade
	Note string
}
