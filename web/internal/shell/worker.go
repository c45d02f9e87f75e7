package shell

import (
	"errors"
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
	Follow(w, job, req, nil, done)
}

// Follow is Ask for a job that reports progress.
func Follow[Request, Reply any](w Worker, job protocol.Job[Request, Reply], req Request, progress func(Reply), done func(Reply, error)) {
	var none Reply
	message, err := protocol.Pack(req)
	if err != nil {
		w.app.After(0, func() { done(none, err) })
		return
	}
	shown := w.app.messages.notice
	w.app.lastID++
	w.app.requests[w.app.lastID] = &request{w.name, func(outcome Outcome, m protocol.Message) {
		before, this := w.app.messages.notice, attempt{w.name, string(job)}
		if outcome != Failed && before != nil && before == shown && before.failed == this {
			w.app.Dismiss() // a retry has succeeded
		}
		switch outcome {
		case Failed:
			done(none, errors.New(string(m.JSON)))
			if after := w.app.messages.notice; after != nil && after != before {
				after.failed = this
			}
		case Finished:
			reply, err := protocol.Unpack[Reply](m)
			w.deliver(len(m.JSON), func() { done(reply, err) })
		case Progress:
			if reply, err := protocol.Unpack[Reply](m); err == nil && progress != nil {
				progress(reply)
			}
		}
	}}
	w.app.Host.Post(w.name, w.app.lastID, string(job), message)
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
