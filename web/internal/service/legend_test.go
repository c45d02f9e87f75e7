package service

import (
	"cmp"
	"encoding/xml"
	"strings"
	"testing"

	"tricolor/assets/examples"
	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

func TestLegendExplainsEverySignOfTheExamples(t *testing.T) {
	signs, err := legend(false)
	if err != nil {
		t.Fatal(err)
	}
	explained, pictures := map[string]bool{}, map[string]bool{}
	for _, sign := range signs {
		if pictures[sign.URL] {
			t.Errorf("%s looks like another sign", sign.ID)
		}
		explained[sign.ID], pictures[sign.URL] = true, true
	}
	used := map[string]bool{}
	for _, e := range examples.All() {
		board, seen := render.NewBoard(e.Instance, render.Options{}), map[trace.Event]bool{}
		run := protocol.Run{Instance: e.Instance, Engine: cmp.Or(e.Engine, problem.Paper)}
		_, err := observe(run, nil, func(e trace.Event, describe func() trace.Detail) bool {
			if sort := (trace.Event{Kind: e.Kind, Rule: e.Rule}); !seen[sort] {
				seen[sort] = true
				for _, sign := range board.End(describe()).Signs() {
					used[sign] = true
				}
			}
			return false
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	for sign := range used {
		if !explained[sign] {
			t.Errorf("the legend lacks %s", sign)
		}
	}
	if len(used) < 15 {
		t.Errorf("only these signs are used: %v", used)
	}
}

func TestPictureCarriesItsCaptionAsText(t *testing.T) {
	e, _ := examples.ByID("petersen")
	request := protocol.PictureRequest{
		Instance: e.Instance, Format: "svg", Title: "<b> & c", Caption: strings.Repeat("Here p = 2 again. ", 20) + "The end.",
	}
	file, err := Rasterizer(nil).picture(request)
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Height float64 `xml:"height,attr"`
		Texts  []struct {
			Y    float64 `xml:"y,attr"`
			Text string  `xml:",chardata"`
		} `xml:"text"`
	}
	if err := xml.Unmarshal(file.Bytes, &svg); err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, line := range svg.Texts[len(e.Instance.Names):] {
		if lines = append(lines, line.Text); line.Y > svg.Height || strings.Count(line.Text, "=") != strings.Count(line.Text, "p = 2") {
			t.Errorf("the line %q is at %g of %g", line.Text, line.Y, svg.Height)
		}
	}
	if got := strings.Join(lines, " "); got != request.Title+" "+request.Caption || len(lines) < 4 {
		t.Errorf("the caption reads %q", lines)
	}
}
