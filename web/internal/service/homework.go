package service

import (
	"tricolor/solver/problem"
	"tricolor/web/internal/assign/grading"
	"tricolor/web/internal/assign/scormzip"
	"tricolor/web/internal/exercise/judge"
	"tricolor/web/internal/protocol"
)

func (s *Service) handleHomework() {
	Handle(s, protocol.Sample, sampleTask)
	Handle(s, protocol.PackScorm, packScorm)
	Handle(s, protocol.Deal, grading.Deal)
	Handle(s, protocol.Collect, grading.Collect)
	HandleWithProgress(s, protocol.GradeAll, grading.GradeAll)
	Handle(s, protocol.GradesCSV, grading.CSV)
}

func sampleTask(request protocol.SampleRequest) (protocol.TaskSample, error) {
	question, in, err := judge.Pose(request.Task)
	if err != nil || in == nil || len(in.Edges)+len(in.Constraints)+len(in.Clauses) == 0 {
		return protocol.TaskSample{Question: question}, err
	}
	pictures, err := thumbnails(protocol.ThumbnailRequest{Instances: []*problem.Instance{in}, Dark: request.Dark})
	if err != nil {
		return protocol.TaskSample{}, err
	}
	return protocol.TaskSample{Question: question, Picture: pictures[0]}, nil
}

func packScorm(request protocol.ScormRequest) (file protocol.File, err error) {
	file.Bytes, err = scormzip.Pack(request.Assignment, request.Bytes)
	return file, err
}
