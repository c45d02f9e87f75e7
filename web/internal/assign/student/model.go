package student

import (
	"slices"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/shell"
)

// Model implements shell.View.
func (v *View) Model() any {
	var editor string
	if v.preview != "" {
		editor = "#assign=" + v.preview
	}
	if v.broken != "" {
		return shell.Fields{"screen": "broken", "title": "Homework", "broken": v.broken, "preview": editor}
	}
	a := v.assignment
	model := shell.Fields{
		"screen": "cover", "title": a.Heading(), "instructions": a.Instructions, "preview": editor,
		"summary": a.Summary(), "variants": a.Variants, "earlier": v.earlier, "trouble": v.trouble,
	}
	if v.tasks == nil {
		if v.worker().Busy() || v.course.attending {
			model["screen"] = "waiting"
		}
		return model
	}
	var tasks []shell.Fields
	var open []int
	for i, answer := range v.progress.Answers {
		state, label := standing(answer)
		if state == "blank" || state == "begun" {
			open = append(open, i)
		}
		tasks = append(tasks, shell.Fields{
			"number": i + 1, "title": a.Tasks[i].Title(), "points": a.Tasks[i].Worth(),
			"state": state, "label": label, "spoken": "Task " + shell.Whole(i+1) + ": " + label, "current": i == v.place,
		})
	}
	model["screen"], model["name"], model["tasks"], model["saved"] = "overview", v.progress.Name, tasks, v.whereSaved()
	model["course"] = v.course.attending
	if v.place != overview {
		answer := v.progress.Answers[v.place]
		model["screen"], model["previous"], model["next"], model["last"] = "task", v.place, v.place+2, v.place+1 == len(tasks)
		model["solved"], model["credited"] = answer.Solved, answer.Credit > 0
		return model
	}
	model["link"], model["submitted"] = v.link, v.course.submitted
	model["begun"] = slices.ContainsFunc(v.progress.Answers, func(a homework.Answer) bool { return a.Work != "" || a.Credit > 0 })
	if len(open) > 0 {
		model["next"], model["open"] = open[0]+1, "No answer yet to "+homework.TaskList(open)+"."
	}
	if v.course.submitted && a.Feedback {
		model["score"] = shell.Number(v.percent(), 0) + "%"
	}
	return model
}

// standing says how an answer stands, without telling more than the student has been told.
func standing(a homework.Answer) (state, label string) {
	switch {
	case a.Solved:
		return "right", "Right"
	case a.Credit > 0 || a.Verdict.Status == exercise.Right || a.Verdict.Status == exercise.Wrong:
		return "answered", "Answered"
	case a.Work != "":
		return "begun", "Begun"
	}
	return "blank", "Not begun"
}

func (v *View) whereSaved() string {
	switch {
	case v.trouble != "":
		return ""
	case v.preview != "":
		return "A preview saves nothing."
	case v.course.attending:
		return "Saved in the course system as you go."
	}
	return "Saved in this browser as you go."
}
