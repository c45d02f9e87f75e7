package studio

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// backUp downloads all that this browser has saved, and what this tab could not save.
func (s *Studio) backUp() {
	s.flush()
	backup, now := s.app.Host.Library().Backup(), time.Now()
	var err error
	for _, u := range s.saver.inOrder() {
		err = errors.Join(err, backup.Add(u.Drawing, entryOf(u.Drawing, now)))
	}
	data, encodeErr := backup.Encode()
	if err := errors.Join(err, encodeErr); err != nil {
		s.app.Fail(err)
		return
	}
	name := "tricolor-backup-" + now.Format(time.DateOnly) + ".json"
	s.app.Host.Download(name, "application/json", data)
	s.app.Notify("Saved " + name + ". Open it in any Tricolor to restore your work.")
}

// restore adds a backup file's content to what is saved. The error has been shown.
func (s *Studio) restore(data []byte) error {
	backup, err := stored.DecodeBackup(data)
	if err != nil {
		s.app.Fail(err)
		return err
	}
	r := s.app.Host.Library().Restore(backup)
	said := []string{fmt.Sprintf("Restored %s and %s of the course or homework.",
		shell.Count(r.Drawings, "drawing", "drawings"), shell.Count(r.Records, "record", "records"))}
	for _, part := range []struct {
		count int
		what  string
	}{
		{r.Present, "Here already"},
		{r.Damaged, "Damaged in the file"},
		{r.Refused, "Left out, as this browser’s storage is full or blocked"},
	} {
		if part.count > 0 {
			said = append(said, part.what+": "+shell.Whole(part.count)+".")
		}
	}
	if r.Damaged+r.Refused > 0 {
		err = errors.New(strings.Join(said, " "))
		s.app.Fail(err)
	} else {
		s.app.Notify(strings.Join(said, " "))
	}
	if s.app.Showing(s) {
		s.app.SetDialog("open")
		s.fillDialog()
	}
	s.app.Handle(shell.Input{Name: "storage"})
	return err
}
