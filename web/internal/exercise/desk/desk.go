// Package desk is the part of the page on which a task is done or replayed. It
// knows no kind of task: it shows the judge's sheet, and sends gestures back.
package desk

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"tricolor/render"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// Options say how a task is set.
type Options struct {
	Hints bool
	// Feedback offers a check, and shows why an answer is wrong.
	Feedback bool
	// Replay shows the work move by move with its verdict, and allows no change.
	Replay bool
	// Kicker is a small heading, such as "Task 2 of 5".
	Kicker string
	// Board, if set, says how to draw the instance.
	Board *render.Options
	// Changed is called after each move.
	Changed func(Change)
}

// Change is the work after a move.
type Change struct {
	// Brief has the same answer and verdict as Work, without the history.
	Work, Brief exercise.Work
	Verdict     exercise.Verdict
	// Solved says that the student has been told that the answer is right.
	Solved bool
}

// Desk shows one task at a time.
type Desk struct {
	app *shell.App
	// sitting is nil between tasks.
	*sitting
}

// sitting is all that belongs to one Start.
type sitting struct {
	task exercise.Task
	opts Options
	work exercise.Work
	// sheet is nil until the judge first answers.
	sheet *exercise.Sheet
	// waiting has the gestures that the judge has not answered. The first is with
	// the judge, and nil only looks.
	waiting []*exercise.Gesture
	// slow says that the judge is taking long.
	slow    bool
	failure string
	// shown is the number of moves that a replay shows.
	shown int
	// typed has the text of the fields as it was typed, by control.
	typed map[string]string
	// idle has what waits for the judge to answer everything.
	idle []func()
	view
}

// New attaches a desk to the page, which needs only one.
func New(app *shell.App) *Desk {
	d := &Desk{app: app}
	app.Attach(d)
	return d
}

// Name implements shell.Part.
func (d *Desk) Name() string { return "exercise" }

// Tick implements shell.Part.
func (d *Desk) Tick(float64) bool { return false }

// Active reports whether a task is on show.
func (d *Desk) Active() bool { return d.sitting != nil }

// Start shows a task with the work done on it so far.
func (d *Desk) Start(task exercise.Task, work exercise.Work, opts Options) {
	d.Stop()
	d.sitting = &sitting{task: task, opts: opts, work: work, shown: len(work), typed: map[string]string{}}
	d.send(nil)
}

// Stop puts the task away, and leaves the stage's picture for the view to replace.
func (d *Desk) Stop() {
	if d.Active() {
		d.judge().Stop()
		d.app.Stage.SetOverlay(render.Overlay{})
		d.sitting = nil
	}
}

// WhenIdle calls f once every gesture so far has been answered and reported, which
// may be at once. Stop forgets f.
func (d *Desk) WhenIdle(f func()) {
	if !d.Active() {
		f()
		return
	}
	d.idle = append(d.idle, f)
	d.settle()
}

func (s *sitting) settle() {
	for len(s.idle) > 0 && !slices.ContainsFunc(s.waiting, func(g *exercise.Gesture) bool { return g != nil }) {
		f := s.idle[0]
		s.idle = s.idle[1:]
		f()
	}
}

func (d *Desk) judge() shell.Worker { return d.app.Worker("judge") }

// Handle takes one input, and reports whether it meant something.
func (d *Desk) Handle(in shell.Input) bool {
	if !d.Active() {
		return false
	}
	if name, ok := strings.CutPrefix(in.Name, "task-"); ok {
		d.control(name, in.Value)
		return true
	}
	if d.sheet == nil {
		return false
	}
	if in.Name == "key" {
		return d.key(in)
	}
	return d.pointer(in)
}

func (d *Desk) control(name, value string) {
	switch {
	case name == "stop":
		d.judge().Stop()
		d.waiting, d.slow = nil, false
		d.settle()
	case name == "reset":
		d.Start(d.task, "", d.opts)
	case d.sheet == nil:
	case name == "seek":
		if n, err := strconv.Atoi(value); err == nil {
			d.seek(n)
		}
	case name == "do":
		for _, g := range d.sheet.Do {
			d.act(g)
		}
		d.sheet.Do = nil
		d.app.Host.Focus("task-hint")
	case name == "press":
		d.act(exercise.Gesture{Control: value})
	case name == exercise.Check:
		d.act(exercise.Gesture{Control: name})
	default:
		d.act(exercise.Gesture{Control: name, Text: value})
		d.typed[name] = value
	}
}

func (d *Desk) seek(moves int) {
	if d.shown = min(max(moves, 0), d.sheet.Moves); len(d.waiting) < 2 {
		d.send(nil)
	}
}

// act sends a gesture of the student's.
func (d *Desk) act(g exercise.Gesture) {
	if d.opts.Replay {
		return
	}
	if delete(d.typed, g.Control); g.Control == exercise.Undo || g.Control == exercise.Redo || g.Control == exercise.StartOver {
		clear(d.typed)
	}
	d.held = render.Target{}
	d.send(&g)
}

// send queues a gesture. Each must wait for the work that the one before makes.
func (d *Desk) send(g *exercise.Gesture) {
	if d.waiting = append(d.waiting, g); len(d.waiting) == 1 {
		d.ask()
	}
}

func (d *Desk) ask() {
	const patience = 600 * time.Millisecond
	s, answered := d.sitting, false
	turn := exercise.Turn{Task: s.task, Work: s.work, Gesture: s.waiting[0], Hints: s.opts.Hints, Feedback: s.opts.Feedback}
	if s.sheet != nil {
		turn.Tool = s.sheet.Tool
	}
	if s.opts.Replay {
		turn.Replay = &s.shown
	}
	d.app.After(patience, func() { s.slow = s.slow || !answered && len(s.waiting) > 0 })
	shell.Ask(d.judge(), protocol.PlayTask, turn, func(sheet exercise.Sheet, err error) {
		defer s.settle()
		answered, s.slow, s.waiting = true, false, s.waiting[1:]
		if err != nil {
			d.fail(err)
			return
		}
		changed := d.receive(&sheet, turn.Gesture != nil)
		if len(s.waiting) > 0 {
			d.ask()
		}
		if changed && s.opts.Changed != nil {
			s.opts.Changed(Change{sheet.Work, sheet.Brief, sheet.Verdict, sheet.Status == exercise.Right})
		}
	})
}

func (d *Desk) fail(err error) {
	if d.waiting = nil; d.sheet != nil {
		d.app.Fail(err)
		return
	}
	d.failure = shell.Sentence(err.Error())
	d.app.Stage.Clear()
}

// receive shows a sheet, and reports whether the work changed.
func (d *Desk) receive(sheet *exercise.Sheet, acted bool) (changed bool) {
	first := d.sheet == nil
	if d.sheet, d.shown = sheet, min(d.shown, sheet.Moves); acted {
		changed, d.work = sheet.Work != d.work, sheet.Work
	}
	d.draw()
	switch {
	case first:
	case sheet.Hint != "":
		d.app.Announce(sheet.Hint)
	case sheet.Note != "":
		d.app.Announce(sheet.Note)
	case changed || d.opts.Replay:
		d.app.Announce(strings.Join([]string{sheet.Said, headings[sheet.Status], sheet.Feedback}, " "))
	default:
		d.app.Announce(d.app.Instruct(sheet.Instruction))
	}
	return changed
}
