package keep

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// backUp downloads all that this browser has saved, and what this tab could not save.
func (k *Keeper) backUp() {
	k.Flush()
	backup, now := k.app.Host.Library().Backup(), time.Now()
	var err error
	for _, u := range k.inOrder() {
		err = errors.Join(err, backup.Add(u.Drawing, k.entryOf(u.Drawing, now)))
	}
	data, encodeErr := backup.Encode()
	if err := errors.Join(err, encodeErr); err != nil {
		k.app.Fail(err)
		return
	}
	name := "tricolor-backup-" + now.Format(time.DateOnly) + ".json"
	k.app.Host.Download(name, "application/json", data)
	k.app.Notify("Saved " + name + ". Open it in any Tricolor to restore your work.")
}

// Restore adds a backup file's content to what is saved, and then calls list. The error has been shown.
func (k *Keeper) Restore(data []byte, list func()) error {
	backup, err := stored.DecodeBackup(data)
	if err != nil {
		k.app.Fail(err)
		return err
	}
	r := k.app.Host.Library().Restore(backup)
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
		k.app.Fail(err)
	} else {
		k.app.Notify(strings.Join(said, " "))
	}
	list()
	k.app.Handle(shell.Input{Name: "storage"})
	return err
}
