package studio_test

import "testing"

func TestAnAmbiguousFileOffersBothReadings(t *testing.T) {
	p := with(t, k4)
	p.open("tree.txt", "4 3\n2 1\n1 3\n4 1\n")
	p.expect("shell.dialog", "readings")
	p.expect("readings.file", "tree.txt")
	p.expect("readings.doubt", `"4 3" may be the numbers of vertices and edges`)
	p.expect("readings.cards.0.size", "4 vertices, 3 edges")
	p.expect("readings.cards.1.picture", "data:image/svg+xml")
	p.expect("studio.summary", "4 vertices, 6 edges")
	p.Send("choose-format", p.Text("readings.cards.1.format"))
	p.expect("studio.summary", "4 vertices, 4 edges")
}
