package shell

import (
	"errors"
	"reflect"
	"time"

	"tricolor/web/internal/protocol"
)

// Worker is a thread that runs jobs one after another. It starts with its
// first job, and again with the first after Stop.
type Worker struct {
	app  *App
	name string
}

// Worker returns the worker of a given name.
func (a *App) Worker(name string) Worker { return Worker{a, name} }

// Outcome says what a message from a worker is.
type Outcome string

// A job reports progress any number of times, and then finishes or fails. The
// message of a failure has the cause as plain text in place of JSON.
const (
	Progress Outcome = "progress"
	Finished Outcome = "done"
	Failed   Outcome = "failed"
)

// attempt is a kind of job on one worker.
type attempt struct{ worker, job string }

type request struct {
	worker  string
	receive func(Outcome, protocol.Message)
}

// Ask sends a job to a worker. Unless the worker is stopped first, done is
// called once, later. A worker that dies gives an error.
func Ask[Request, Reply any](w Worker, job protocol.Job[Request, Reply], req Request, done func(Reply, error)) {
	w.send(string(job), &req, nil, done)
}

// Follow is Ask for a job that reports progress.
func Follow[Request, Reply any](w Worker, job protocol.Job[Request, Reply], req Request, progress func(Reply), done func(Reply, error)) {
	w.send(string(job), &req, progress, done)
}

// send is Ask and Follow, whose functions it takes. It uses reflection because the
// compiler would copy a generic body for each job, and the page must stay small.
func (w Worker) send(job string, req, progress, done any) {
	replyType := reflect.TypeOf(done).In(0)
	finish := func(reply reflect.Value, err error) {
		reflect.ValueOf(done).Call([]reflect.Value{reply.Elem(), reflect.ValueOf(&err).Elem()})
	}
	message, err := protocol.PackFrom(req)
	if err != nil {
		w.app.After(0, func() { finish(reflect.New(replyType), err) })
		return
	}
	shown := w.app.messages.notice
	w.app.lastID++
	w.app.requests[w.app.lastID] = &request{w.name, func(outcome Outcome, m protocol.Message) {
		before, this, reply := w.app.messages.notice, attempt{w.name, job}, reflect.New(replyType)
		if outcome == Failed {
			finish(reply, errors.New(string(m.JSON)))
			if after := w.app.messages.notice; after != nil && after != before {
				after.failed = this
			}
			return
		}
		if before != nil && before == shown && before.failed == this {
			w.app.Dismiss() // a retry has succeeded
		}
		err := protocol.UnpackInto(m, reply.Interface())
		if report := reflect.ValueOf(progress); outcome == Finished {
			w.deliver(len(m.JSON), func() { finish(reply, err) })
		} else if err == nil && report.IsValid() && !report.IsNil() {
			report.Call([]reflect.Value{reply.Elem()})
		}
	}}
	w.app.Host.Post(w.name, w.app.lastID, job, message)
}

// deliver ends a job. Reading a large reply has held up input already, so the page
// gets a turn before acting on it. Until then the job can still be stopped.
func (w Worker) deliver(size int, done func()) {
	const large = 256 << 10
	if size < large {
		done()
		return
	}
	w.app.lastID++
	id := w.app.lastID
	w.app.requests[id] = &request{w.name, func(Outcome, protocol.Message) { done() }}
	w.app.Host.After(5*time.Millisecond, func() { w.app.Receive(id, Finished, protocol.Message{}) })
}

// Busy reports whether the worker has a job that has not ended.
func (w Worker) Busy() bool {
	for _, r := range w.app.requests {
		if r.worker == w.name {
			return true
		}
	}
	return false
}

// Stop abandons the worker's jobs at once. An idle worker is left ready.
func (w Worker) Stop() {
	if w.Busy() {
		w.Close()
	}
}

// Close is Stop, and also frees the memory of an idle worker.
func (w Worker) Close() {
	for id, r := range w.app.requests {
		if r.worker == w.name {
			delete(w.app.requests, id)
		}
	}
	w.app.Host.Terminate(w.name)
}

// Receive takes a message from a worker.
func (a *App) Receive(id int, outcome Outcome, m protocol.Message) {
	r := a.requests[id]
	if r == nil {
		return
	}
	if outcome != Progress {
		delete(a.requests, id)
	}
	r.receive(outcome, m)
	a.Refresh()
}
