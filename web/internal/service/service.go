// Package service does the jobs that the page sends to its workers.
package service

import (
	"fmt"
	"image"
	"reflect"

	"tricolor/web/internal/learn/lessons"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/tour"
)

type handler func(request protocol.Message, progress func(protocol.Message)) (protocol.Message, error)

// Service is a set of jobs.
type Service struct {
	handlers map[string]handler
}

// Rasterizer draws text that the built-in font lacks. It may be nil.
type Rasterizer func(text string, size float64) *image.Alpha

// New returns a Service with the studio's jobs.
func New(fallback Rasterizer) *Service {
	s := &Service{handlers: map[string]handler{}}
	HandleWithProgress(s, protocol.Solve, solve)
	HandleWithProgress(s, protocol.Trace, traceRun)
	HandleWithProgress(s, protocol.Fewest, fewest)
	Handle(s, protocol.WhyNot, whyNot)
	Handle(s, protocol.Read, read)
	Handle(s, protocol.Readings, readings)
	Handle(s, protocol.Formats, formats)
	Handle(s, protocol.Write, write)
	Handle(s, protocol.Reword, reword)
	Handle(s, protocol.Layout, layOut)
	Handle(s, protocol.Convert, convert)
	Handle(s, protocol.ReadBack, readBack)
	Handle(s, protocol.Generate, generate)
	Handle(s, protocol.Picture, fallback.picture)
	Handle(s, protocol.Film, fallback.film)
	Handle(s, protocol.Thumbnails, thumbnails)
	Handle(s, protocol.Legend, legend)
	Handle(s, protocol.LineUp, lineUp)
	HandleWithProgress(s, protocol.Race, race)
	Handle(s, protocol.Measure, measureBatch)
	Handle(s, protocol.Illustrate, illustrate)
	Handle(s, protocol.Contents, tour.Contents)
	Handle(s, protocol.Covers, tour.Covers)
	Handle(s, protocol.OpenFigure, tour.Open)
	Handle(s, protocol.ExportFigure, tour.Export)
	Handle(s, protocol.Course, lessons.Course)
	Handle(s, protocol.Augment, lessons.Augment)
	s.handleProofs()
	s.handleExercises()
	s.handleHomework()
	return s
}

// Handle adds a job.
func Handle[Request, Reply any](s *Service, job protocol.Job[Request, Reply], do func(Request) (Reply, error)) {
	s.add(string(job), do)
}

// HandleWithProgress adds a job that sends unfinished replies while it works.
func HandleWithProgress[Request, Reply any](s *Service, job protocol.Job[Request, Reply], do func(Request, func(Reply)) (Reply, error)) {
	s.add(string(job), do)
}

// add is Handle and HandleWithProgress. It uses reflection because the compiler would
// copy a generic body for each job, and the worker must stay small.
func (s *Service) add(job string, do any) {
	signature := reflect.TypeOf(do)
	pack := func(reply reflect.Value) (protocol.Message, error) {
		pointer := reflect.New(reply.Type())
		pointer.Elem().Set(reply)
		return protocol.PackFrom(pointer.Interface())
	}
	s.handlers[job] = func(m protocol.Message, progress func(protocol.Message)) (protocol.Message, error) {
		request := reflect.New(signature.In(0))
		if err := protocol.UnpackInto(m, request.Interface()); err != nil {
			return protocol.Message{}, err
		}
		args := []reflect.Value{request.Elem()}
		if signature.NumIn() > 1 {
			args = append(args, reflect.MakeFunc(signature.In(1), func(partial []reflect.Value) []reflect.Value {
				if m, err := pack(partial[0]); err == nil {
					progress(m)
				}
				return nil
			}))
		}
		results := reflect.ValueOf(do).Call(args)
		if err, failed := results[1].Interface().(error); failed {
			return protocol.Message{}, err
		}
		return pack(results[0])
	}
}

// Do runs one job to its end. A panic becomes an error.
func (s *Service) Do(job string, request protocol.Message, progress func(protocol.Message)) (reply protocol.Message, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("this is a fault in Tricolor, and your drawing is safe: the %s job failed with “%v”", job, cause)
		}
	}()
	do, ok := s.handlers[job]
	if !ok {
		return reply, fmt.Errorf("unknown job %q", job)
	}
	return do(request, progress)
}
