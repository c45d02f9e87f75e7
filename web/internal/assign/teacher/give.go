package teacher

import (
	"fmt"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/assign/scorm"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// giving is the screen from which an assignment is given out.
type giving struct {
	// fragment is "" while the tasks are being checked, or if there is a fault.
	fragment, link string
	fault          string
	packing        bool
}

// prepareGiving makes the link once every task is known to work. The link can be
// copied from then on, so the assignment counts as given out.
func (v *View) prepareGiving() {
	g, a := &v.giving, v.draft
	g.fragment, g.link, g.fault = "", "", ""
	for i, t := range a.Tasks {
		s := v.sampleOf(t)
		if s == nil {
			return
		}
		if s.fault != "" {
			g.fault = fmt.Sprintf("Task %d cannot be set. %s", i+1, s.fault)
			return
		}
	}
	fragment, err := homework.Assignments.Fragment(a)
	if err != nil {
		g.fault = shell.Sentence(err.Error())
		return
	}
	g.fragment, g.link = fragment, v.app.Share(fragment, a.Filename(""))
	v.unsaved = v.files.give(a) != nil || v.unsaved
}

func (v *View) handleGiving(in shell.Input) bool {
	if v.screen != giveField || v.giving.fragment == "" {
		return false
	}
	switch in.Name {
	case "assign-copy-link":
		v.app.Host.Copy(v.giving.link)
		v.app.Notify("Copied.")
	case "assign-file":
		data, err := homework.Assignments.Encode(v.draft)
		file := protocol.File{Attachment: protocol.Attachment{Bytes: data}}
		v.download(v.draft.Filename(homework.Assignments.Suffix()), "application/json")(file, err)
	case "assign-scorm":
		v.packScorm()
	default:
		return false
	}
	return true
}

func (v *View) packScorm() {
	if v.giving.packing {
		return
	}
	v.giving.packing = true
	request, save := protocol.ScormRequest{Assignment: v.draft}, v.download(v.draft.Filename("-scorm.zip"), "application/zip")
	done := func(f protocol.File, err error) {
		v.giving.packing = false
		save(f, err)
	}
	v.app.WholePage(v.giving.fragment+"&"+scorm.Field, func(page []byte, err error) {
		if request.Bytes = page; err != nil {
			done(protocol.File{}, err)
			return
		}
		shell.Ask(v.worker(), protocol.PackScorm, request, done)
	})
}

func (v *View) givingModel() shell.Fields {
	g := v.giving
	return shell.Fields{"ready": g.fragment != "", "link": g.link, "fault": g.fault, "packing": g.packing}
}
