package studio_test

import "testing"

func TestPracticeFindsTheMistakeAndHintsLeadHome(t *testing.T) {
	p := with(t, "vertices: a d b c\na -- b -- c -- a\nb -- d -- c\n") // a and d must agree
	p.Press("y", "]", "1", "]", "2")
	if told := p.Text("exercise.feedback") + p.Text("exercise.hint"); told != "" {
		t.Errorf("before any hint, it said %q", told)
	}
	p.Press("]", "2")
	p.expect("exercise.feedback", "1 conflict")
	p.Press("Ctrl+z", "h", "h")
	p.expect("exercise.hint", "when d took G")
	for range 4 {
		p.Press("h", "h")
		p.Send("task-do", "")
	}
	p.expect("exercise.status", "right")

	p.open("k4", k4)
	p.Press("y", "h")
	p.expect("exercise.hint", "whatever you choose")
}

func TestPracticeKeepsItsWorkUntilTheProblemChanges(t *testing.T) {
	p := with(t, "a -- b\n")
	p.Press("y", "]", "1")
	p.Send("practice", "algorithm")
	p.expect("exercise.title", "Be the algorithm")
	p.Send("practice", "color")
	p.Press("Escape", "y")
	p.expect("exercise.progress", "1 of 2")
	p.Send("dialog", "share")
	p.expect("share.link", "#task=color&v=1&work=1C0.1&drawing=1.")
	p.Press("Escape", "n", "y")
	p.expect("exercise.progress", "0 of 3")
}
