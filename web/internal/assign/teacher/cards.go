package teacher

import (
	"encoding/json"
	"fmt"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// sample is how a task looks, or why it cannot be set.
type sample struct {
	protocol.TaskSample
	fault string
}

// sampleRequest leaves out the teacher's wording, so that the task's own is at hand.
func (v *View) sampleRequest(t homework.Task) (request protocol.SampleRequest, key string) {
	t.Question = ""
	request = protocol.SampleRequest{Task: t.Task, Dark: v.app.Stage.View.Dark}
	data, _ := json.Marshal(request) // asking the worker would meet the same error
	return request, string(data)
}

// sampleOf returns nil while the worker is at it.
func (v *View) sampleOf(t homework.Task) *sample {
	_, key := v.sampleRequest(t)
	return v.editor.samples[key]
}

// sampleTasks asks the worker about the tasks that are new, and forgets those that have gone.
func (v *View) sampleTasks() {
	before := v.editor.samples
	v.editor.samples = map[string]*sample{}
	for _, t := range v.draft.Tasks {
		request, key := v.sampleRequest(t)
		s, asked := before[key]
		if v.editor.samples[key] = s; asked {
			continue
		}
		shell.Ask(v.worker(), protocol.Sample, request, func(reply protocol.TaskSample, err error) {
			s := &sample{TaskSample: reply}
			if err != nil {
				s.fault = shell.Sentence(err.Error())
			}
			if v.editor.samples[key] = s; v.screen == writeScreen || v.screen == giveField {
				v.showDraft()
			}
		})
	}
}

// publishTasks shows a card for each task, and the kinds that can be added.
func (v *View) publishTasks() {
	var cards []shell.Fields
	for i, t := range v.draft.Tasks {
		cards = append(cards, v.card(i, t))
	}
	model := shell.Fields{"cards": cards}
	if len(cards) < homework.MaxTasks {
		var kinds []shell.Fields
		for _, e := range exercise.Catalog() {
			kinds = append(kinds, shell.Fields{"kind": e.Kind, "title": e.Title, "about": e.About})
		}
		model["kinds"] = kinds
	}
	v.app.Publish("tasks", model)
}

func (v *View) card(i int, t homework.Task) shell.Fields {
	send := shell.Fields{}
	for _, verb := range []string{"up", "down", "remove", "source", "points", "wording", "reseed"} {
		send[verb] = control(i, verb)
	}
	var options []shell.Fields
	for _, o := range t.Kind.Entry().Options {
		if counts(o, t) {
			options = append(options, shell.Fields{
				"label": o.Label, "choices": o.Choices, "example": o.Example, "value": t.Option(o.Name), "send": control(i, "option", o.Name),
			})
		}
	}
	card := shell.Fields{
		"id": control(i), "number": i + 1, "title": t.Title(), "name": fmt.Sprintf("Task %d: %s", i+1, t.Title()), "send": send,
		"first": i == 0, "last": i+1 == len(v.draft.Tasks), "points": t.Points, "wording": t.Question, "options": options,
		"source": generated, "sources": v.sourceGroups(t), "waiting": true,
	}
	if t.Drawing != nil {
		card["source"], card["drawn"] = kept, true
	}
	if s := v.sampleOf(t); s != nil {
		card["question"], card["picture"], card["fault"], card["waiting"] = s.Question, s.Picture, s.fault, false
	}
	return card
}
