package teacher

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// gradebook is the hand-ins of one edition. No grade is stored: each is worked
// out from the answers whenever the page is opened.
type gradebook struct {
	// id is the edition's, or "" if none is open.
	id      string
	edition homework.Assignment
	entries []entry
	// grades has those that are known, by identity.
	grades map[string]protocol.Grade
	// rows has the graded entries in order of name.
	rows []protocol.GradeRow
	// done and due count the hand-ins that the worker is grading.
	done, due int
}

func (v *View) grader() shell.Worker { return v.app.Worker("grading") }

// enterGrades opens the draft's edition with an ID, or else its newest.
func (v *View) enterGrades(id string) {
	v.screen = gradeField
	if a, found := v.files.find(id); !found || a.Key != v.draft.Key {
		id = ""
		if editions := v.files.editionsOf(v.draft.Key); len(editions) > 0 {
			id = editions[0].Assignment.ID()
		} else if len(v.draft.Tasks) > 0 {
			id = v.draft.ID()
		}
	}
	v.openBook(id)
}

// openBook shows the hand-ins of an edition, with any strays that belong to it.
func (v *View) openBook(id string) {
	b := &v.book
	edition, found := v.files.find(id)
	if !found {
		id = ""
	}
	if id != b.id || b.grades == nil {
		v.grader().Stop()
		*b = gradebook{id: id, grades: map[string]protocol.Grade{}}
	}
	var err error
	b.edition = edition
	if b.entries, _, err = v.files.handIns.Get(id); err != nil {
		v.app.Fail(fmt.Errorf("some hand-ins cannot be opened, so drop them here again: %w", err))
	}
	if v.adopt() != nil {
		v.unsaved = true
	}
	v.grade()
}

// grade shows the table, and has the worker grade what it still lacks.
func (v *View) grade() {
	b := &v.book
	request := protocol.GradeRequest{Assignment: b.edition}
	b.rows = nil
	for _, e := range b.entries {
		if g, ok := b.grades[identity(e.Value)]; ok {
			b.rows = append(b.rows, protocol.GradeRow{HandIn: e, Grade: g})
		} else {
			request.HandIns = append(request.HandIns, e.Value)
		}
	}
	annotate(b.rows)
	v.publishGrades()
	if len(request.HandIns) == 0 || b.due > 0 {
		return
	}
	b.done, b.due = 0, len(request.HandIns)
	shell.Follow(v.grader(), protocol.GradeAll, request, func(so protocol.Grades) { b.done = so.Done }, func(all protocol.Grades, err error) {
		if b.due = 0; err != nil {
			v.app.FailAndOffer(fmt.Errorf("grading stopped: %w", err), "Try again", v.grade)
			return
		}
		for i, h := range request.HandIns {
			b.grades[identity(h)] = all.Grades[i]
		}
		v.grade()
		v.app.Announce("Graded " + shell.Count(len(all.Grades), "hand-in", "hand-ins") + ".")
	})
}

// annotate sorts rows by name and then by time, and writes their notes. Two
// students may share a name, so no hand-in takes the place of another.
func annotate(rows []protocol.GradeRow) {
	sort.SliceStable(rows, func(i, j int) bool {
		a, b := rows[i], rows[j]
		// Of names that differ only in a number at the end, the shorter has the smaller number.
		stemA, stemB := strings.TrimRightFunc(a.Key, unicode.IsDigit), strings.TrimRightFunc(b.Key, unicode.IsDigit)
		return cmp.Or(cmp.Compare(stemA, stemB), len(a.Key)-len(b.Key), cmp.Compare(a.Key, b.Key), a.HandIn.Value.Made.Compare(b.HandIn.Value.Made)) < 0
	})
	total, seen := map[string]int{}, map[string]int{}
	for _, row := range rows {
		total[row.Key]++
	}
	for i, row := range rows {
		var notes []string
		if seen[row.Key]++; total[row.Key] > 1 {
			notes = append(notes, fmt.Sprintf("Same name, %d of %d: %s.", seen[row.Key], total[row.Key], when(row.HandIn.Value.Made)))
		}
		if len(row.Unreadable) > 0 {
			notes = append(notes, "Damaged, or from another variant: "+homework.TaskList(row.Unreadable)+".")
		}
		rows[i].Note = strings.Join(notes, " ")
	}
}

func (v *View) handleGrades(in shell.Input) bool {
	b := &v.book
	switch in.Name {
	case "assign-links":
		v.intake.typed = in.Value
	case "assign-add-links":
		if strings.TrimSpace(v.intake.typed) != "" {
			v.openFiles(shell.Input{Name: "paste", Bytes: []byte(v.intake.typed)})
		}
		v.intake.typed = ""
	case "assign-edition":
		v.app.Go(route(v.draft.Key, gradeField+"="+in.Value))
	case "assign-clear":
		if in.Value == "strays" {
			v.intake.strays = nil
		} else {
			v.intake.problems = nil
		}
		v.publishGrades()
		v.app.Host.Focus("assign-heading")
	case "assign-csv":
		if len(b.rows) > 0 && len(b.rows) == len(b.entries) {
			table := protocol.GradeTable{Assignment: b.edition, Rows: b.rows}
			shell.Ask(v.worker(), protocol.GradesCSV, table, v.download(b.edition.Filename("-grades.csv"), "text/csv"))
		}
	case "assign-discard":
		if i, err := strconv.Atoi(in.Value); err == nil && i >= 0 && i < len(b.rows) {
			v.discard(b.rows[i].HandIn)
		}
	case "assign-replay":
		if v.replay.aim(b.rows, in.Value) {
			v.app.Go(route(v.draft.Key, gradeField+"="+b.id, replayField))
		}
	default:
		return false
	}
	return true
}

func (v *View) discard(e entry) {
	id := v.book.id
	entries, _, _ := v.files.handIns.Get(id) // openBook reports an error
	entries = slices.DeleteFunc(entries, func(other entry) bool { return identity(other.Value) == identity(e.Value) })
	v.unsaved = v.files.handIns.Put(id, entries) != nil
	v.openBook(id)
	v.app.Offer("Removed the hand-in of "+homework.Tidy(e.Value.Name)+".", "Undo", func() {
		v.receive(protocol.Collected{HandIns: []entry{e}})
	})
}

func (v *View) gradingStatus() string {
	switch b := v.book; {
	case b.due > 0:
		return fmt.Sprintf("Graded %s of %s…", shell.Whole(b.done), shell.Whole(b.due))
	case v.intake.reading > 0:
		return "Reading…"
	}
	return ""
}
