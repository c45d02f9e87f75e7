package teacher

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"sort"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// intake is what has come in and is in no gradebook.
type intake struct {
	// typed is the text in the field for links.
	typed string
	// reading counts the batches of files that the worker has.
	reading int
	// strays are hand-ins for another edition than the one on show.
	strays []entry
	// problems names what was left out, and says why.
	problems []protocol.Found[string]
}

// openFiles takes the hand-ins that are dropped or pasted in any view, and
// whatever is dropped in this one.
func (v *View) openFiles(in shell.Input) bool {
	request := protocol.CollectRequest{Files: []protocol.Listed{{Name: in.Value, Size: len(in.Bytes)}}}
	request.Bytes = in.Bytes
	switch in.Name {
	case "file", "paste":
	case "files": // Value lists the files, and Bytes has one after another
		if json.Unmarshal([]byte(in.Value), &request.Files) != nil {
			return false
		}
	default:
		return false
	}
	grading := v.screen == gradeField && in.Promise == 0
	if !grading && !holds(request, homework.HandIns.Within) && (v.screen == "" || !holds(request, isAssignment)) {
		return false
	}
	v.collect(request)
	if in.Promise != 0 {
		v.app.Host.Settle(in.Promise, nil, nil)
	}
	return true
}

func isAssignment(data []byte) bool {
	return homework.Assignments.Starts(data) || homework.Assignments.Linked(data)
}

// holds reports whether one of the files is of some kind.
func holds(request protocol.CollectRequest, kind func([]byte) bool) bool {
	rest := request.Bytes
	for _, f := range request.Files {
		size := min(max(f.Size, 0), len(rest))
		if kind(rest[:size]) {
			return true
		}
		rest = rest[size:]
	}
	return false
}

// openLink takes the hand-in of a link that was followed.
func (v *View) openLink(packed string) {
	h, err := homework.HandIns.Unpack(packed)
	if err != nil {
		v.app.Fail(err)
		return
	}
	v.receive(protocol.Collected{HandIns: []entry{{Source: "Link", Value: h}}})
}

func (v *View) collect(request protocol.CollectRequest) {
	if v.screen != gradeField {
		v.app.Go(route("", gradeField))
	}
	v.intake.reading++
	shell.Ask(v.worker(), protocol.Collect, request, func(c protocol.Collected, err error) {
		v.intake.reading--
		if err != nil {
			v.app.Fail(fmt.Errorf("the files could not be read: %w", err))
			return
		}
		v.receive(c)
	})
}

// receive files what has come in. With no gradebook open, it opens the one that most of it belongs in.
func (v *View) receive(c protocol.Collected) {
	v.intake.problems = append(v.intake.problems, c.Problems...)
	v.intake.strays = append(v.intake.strays, c.HandIns...)
	alone := len(c.HandIns) == 0 && len(c.Problems) == 0 && len(c.Assignments) == 1
	for _, found := range c.Assignments {
		// Among a class's files, an assignment is one that a student sent by mistake, unless it is needed.
		id := found.Value.ID()
		_, known := v.files.find(id)
		if alone || v.book.id == "" && !known && v.waiting(id) > 0 {
			v.unsaved = v.files.give(found.Value) != nil
		} else {
			v.refuse(found.Source, "this is an assignment, not a hand-in, and has no answers")
		}
	}
	var best homework.Assignment
	switch {
	case v.screen != gradeField: // the teacher has gone on, and finds them on coming back
		return
	case alone:
		best = c.Assignments[0].Value
	case v.book.id == "":
		for _, group := range v.strayGroups() {
			if a, known := v.files.find(group[0].Value.Assignment); known && best.Key == "" {
				best = a
			}
		}
	}
	if best.Key == "" {
		v.openBook(v.book.id)
		return
	}
	v.draft, _ = v.files.draft(best.Key) // it has just been found or stored
	v.app.Host.SetFragment(route(best.Key, gradeField+"="+best.ID()), false)
	v.openBook(best.ID())
}

func (v *View) refuse(source, why string) {
	v.intake.problems = append(v.intake.problems, protocol.Found[string]{Source: source, Value: why})
}

// waiting counts the strays of an edition.
func (v *View) waiting(id string) int {
	return len(slices.DeleteFunc(slices.Clone(v.intake.strays), func(e entry) bool { return e.Value.Assignment != id }))
}

// strayGroups returns the strays of each edition, the largest group first.
func (v *View) strayGroups() [][]entry {
	var groups [][]entry
	index := map[string]int{}
	for _, e := range v.intake.strays {
		i, ok := index[e.Value.Assignment]
		if !ok {
			i, groups = len(groups), append(groups, nil)
			index[e.Value.Assignment] = i
		}
		groups[i] = append(groups[i], e)
	}
	sort.SliceStable(groups, func(i, j int) bool { return len(groups[i]) > len(groups[j]) })
	return groups
}

// adopt moves into the open gradebook the strays that belong there.
func (v *View) adopt() error {
	b := &v.book
	var arrived []entry
	v.intake.strays = slices.DeleteFunc(v.intake.strays, func(e entry) bool {
		if e.Value.Assignment == b.id {
			arrived = append(arrived, e)
		}
		return e.Value.Assignment == b.id
	})
	if len(arrived) == 0 {
		return nil
	}
	all, duplicates := join(b.entries, arrived)
	for _, pair := range duplicates {
		v.refuse(pair[0].Source, fmt.Sprintf("this is a duplicate: the same hand-in of %s came from %s", homework.Tidy(pair[1].Value.Name), pair[1].Source))
	}
	b.entries = all
	return errors.Join(v.files.give(b.edition), v.files.handIns.Put(b.id, all))
}

// intakeModel returns what was left out, and the hand-ins that wait for their assignment.
func (v *View) intakeModel() (problems shell.Fields, strays []shell.Fields) {
	var refused []shell.Fields
	for _, p := range v.intake.problems {
		refused = append(refused, shell.Fields{"source": p.Source, "why": shell.Sentence(p.Value)})
	}
	if len(refused) > 0 {
		problems = shell.Fields{"text": shell.Count(len(refused), "file or link was", "files or links were") + " left out.", "rows": refused}
	}
	for _, group := range v.strayGroups() {
		var rows []shell.Fields
		for _, e := range group {
			rows = append(rows, shell.Fields{"source": e.Source, "why": "From " + homework.Tidy(e.Value.Name) + "."})
		}
		h := group[0].Value
		a, known := v.files.find(h.Assignment)
		what, model := "“"+homework.Tidy(h.Title)+"”", shell.Fields{"rows": rows}
		switch {
		case known && a.Key == v.draft.Key:
			what = "another version of this assignment"
		case v.book.id != "":
			what = "another assignment, " + what
		}
		model["text"] = shell.Count(len(group), "hand-in is", "hand-ins are") + " for " + what + "."
		if known {
			model["href"] = "#" + route(a.Key, gradeField+"="+h.Assignment)
		}
		strays = append(strays, model)
	}
	return problems, strays
}
