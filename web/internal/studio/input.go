package studio

import (
	"cmp"
	"strconv"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// Intercept implements shell.Home.
func (s *Studio) Intercept(in shell.Input) bool {
	switch {
	case !s.app.Embedded && s.keeper.Handle(in):
	case !s.app.Embedded && in.Name == "file" && stored.IsBackup(in.Bytes):
		s.restore(in)
	case in.Name == "file":
		s.comeForward()
		s.read(&file{name: in.Value, bytes: in.Bytes}, in.Promise)
	case in.Name == "script-solve":
		s.comeForward()
		s.solveForScript(in)
	default:
		return false
	}
	return true
}

func (s *Studio) restore(backup shell.Input) {
	err := s.keeper.Restore(backup.Bytes, func() {
		if s.app.Showing(s) {
			s.app.SetDialog("open")
			s.fillDialog()
		}
	})
	if backup.Promise != 0 {
		s.app.Host.Settle(backup.Promise, nil, err)
	}
}

// Handle implements shell.View.
func (s *Studio) Handle(in shell.Input) bool {
	if s.player.Handle(in) || s.mode == trying && s.handlePractice(in) || s.mode != trying && s.editor.Handle(in) {
		return true
	}
	if in.Name == "key" {
		in = s.shortcut(in)
	}
	return s.act(in) || s.change(in) || s.exchange(in)
}

// shortcut turns a key into the input of the control that it stands for.
func (s *Studio) shortcut(key shell.Input) shell.Input {
	chord := key.Value
	if key.Shift {
		chord = "shift+" + chord
	}
	if key.Command {
		chord = "command+" + chord
	}
	inputs := map[string]shell.Input{
		"s": {Name: "solve"}, "w": {Name: "watch"}, "y": {Name: "try"}, "t": {Name: "text-pane"}, "l": {Name: "tidy"}, "m": {Name: "fewest"},
		"command+Enter": {Name: "solve"}, "command+z": {Name: "undo"}, "command+shift+z": {Name: "redo"}, "command+y": {Name: "redo"},
		"command+o": {Name: "dialog", Value: "open"}, "command+s": {Name: "dialog", Value: "export"}, "g": {Name: "dialog", Value: "examples"},
	}
	switch {
	case s.app.Embedded:
		return key
	case !key.Command && (key.Value == "(" || key.Value == ")"):
		count := s.Current().PaletteSize() + 1
		if key.Value == "(" {
			count -= 2
		}
		return shell.Input{Name: "colors", Value: strconv.Itoa(max(count, 1))}
	case chord == "Escape" && s.busy() != "":
		return shell.Input{Name: "stop"}
	case chord == "Escape" && s.mode != editing && !s.app.Presenting():
		return shell.Input{Name: "edit"}
	case s.mode == editing && (chord == "PageDown" || s.app.Presenting() && chord == " "):
		return shell.Input{Name: "watch", Value: "paused"}
	}
	if in, ok := inputs[chord]; ok {
		return in
	}
	return key
}

// act takes the inputs that ask something about the drawing.
func (s *Studio) act(in shell.Input) bool {
	switch in.Name {
	case "solve":
		s.solve(s.run(problem.Auto), 0)
	case "fewest":
		s.fewest(in.Value)
	case "stop":
		s.stop()
	case "watch":
		s.watch(0, in.Value != "paused" && !s.app.Stage.Still)
	case "try":
		s.beginPractice()
	case "edit":
		s.edit()
	case "term-page":
		s.beginDetour()
	case "why-not":
		s.whyNot(in.Value)
	case "clear-answer":
		s.forgetAnswer()
		s.draw(true)
	case "engine", "seed":
		s.configure(in.Name, in.Value)
	default:
		return false
	}
	return true
}

// change takes the inputs that alter the drawing as a whole.
func (s *Studio) change(in shell.Input) bool {
	switch in.Name {
	case "undo", "redo":
		s.travel(in.Name)
	case "problem":
		s.pose(problem.Kind(in.Value))
	case "colors":
		s.setColors(in.Value)
	case "title":
		s.editor.Do(document.Retitle{Title: in.Value})
	case "drop-loops":
		s.dropLoops()
	case "tidy":
		s.tidy()
	case "convert":
		s.convert(in.Value)
	case "text-pane":
		s.togglePane()
	case "type":
		s.pane.Type(in.Value)
	case "copy", "cut":
		return s.copySelection(in.Name == "cut")
	case "paste":
		s.paste(in.Bytes)
	default:
		return false
	}
	return true
}

// exchange takes the inputs that bring drawings in or send them out.
func (s *Studio) exchange(in shell.Input) bool {
	switch in.Name {
	case "dialog":
		s.app.SetDialog(in.Value)
		s.fillDialog()
	case "new":
		s.startAfresh(problem.Kind(in.Value))
	case "example":
		s.openExample(in.Value)
	case "generate":
		s.generate(in.Fields)
	case "saved":
		s.openSaved(in.Value)
	case "forget":
		s.keeper.Forget(in.Value)
	case "read-as", "browse":
		s.reread(in.Name, in.Value)
	case "choose-format":
		s.readAs(cmp.Or(in.Fields["format"], in.Value))
	case "export":
		s.export(in.Value)
	case "autoplay":
		s.publishShare(in.Value == "true")
	case "copy-text":
		s.app.Host.Copy(in.Value)
		s.app.Notify("Copied.")
	default:
		return false
	}
	return true
}

func (s *Studio) fillDialog() {
	switch s.app.Dialog() {
	case "examples":
		s.publishGallery()
	case "open":
		s.keeper.PublishLibrary()
		s.publishFormats()
	case "share":
		s.publishShare(false)
	case "export":
		s.publishExports()
	}
}

func (s *Studio) travel(direction string) {
	s.keeper.Flush()
	s.editor.Reset()
	if direction == "undo" {
		s.history.Undo()
	} else {
		s.history.Redo()
	}
	s.changed(true)
	s.app.Announce(shell.Sentence(direction) + " " + summary(s.Current()))
}

func (s *Studio) dropLoops() {
	solved := s.answer.result != nil
	s.editor.Reset()
	if s.editor.Do(document.DropLoops{}); solved {
		s.solve(s.run(problem.Auto), 0)
	}
}

func (s *Studio) scribe() shell.Worker { return s.app.Worker("text") }

func (s *Studio) togglePane() {
	if s.mode == editing && s.pane.Open {
		s.pane.Open = false
		return
	}
	if s.mode != editing {
		s.edit()
	}
	s.pane.Show()
	s.app.Host.Focus("text")
}

// followText makes the drawing what was typed, unless another view is on show.
func (s *Studio) followText(in *problem.Instance) bool {
	if !s.app.Showing(s) {
		return false
	}
	s.editor.Reset()
	if err := s.history.Continue("type", document.Replace{With: in}); err != nil {
		s.app.Fail(err)
	} else {
		s.owner().Draft.Text = ""
	}
	s.changed(true)
	s.app.Stage.Keep()
	s.keeper.Schedule() // without the draft, also if the drawing is as it was
	return true
}
