package stored

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

const (
	backupVersion = 1
	backupField   = "tricolor-backup"
)

// Backup is a copy of all that a browser has saved: its keys, and their values as they are.
type Backup map[string]string

type backupFile struct {
	Version int    `json:"tricolor-backup"`
	Values  Backup `json:"values"`
}

// lasting reports whether a key holds work or a setting, and not a tab's own state.
func lasting(key string) bool {
	return strings.HasPrefix(key, "tricolor.") && !strings.HasPrefix(key, holdPrefix) && key != tabKey
}

// Backup returns what is saved, and the records that only this tab has.
func (l Library) Backup() Backup {
	b := Backup{}
	for _, storage := range []Storage{l.Shared, l.Tab} {
		for _, key := range storage.Keys() {
			if value := storage.Get(key); lasting(key) && value != "" {
				b[key] = value
			}
		}
	}
	return b
}

// Add puts a drawing that is not saved in the backup.
func (b Backup) Add(d Drawing, e Entry) error {
	_, values, err := d.keys(e)
	maps.Copy(b, values)
	return err
}

// Encode returns the backup as a file.
func (b Backup) Encode() ([]byte, error) { return json.Marshal(backupFile{backupVersion, b}) }

// IsBackup reports whether data starts as a backup file does.
func IsBackup(data []byte) bool { return startsWithField(data, backupField) }

// DecodeBackup reads a backup file.
func DecodeBackup(data []byte) (Backup, error) {
	var file backupFile
	switch err := json.Unmarshal(withoutMark(data), &file); {
	case file.Version > backupVersion:
		return nil, newerError(file.Version, backupVersion)
	case err != nil:
		return nil, fmt.Errorf("the backup is damaged or was cut short: %w", err)
	case file.Version < 1 || file.Values == nil:
		return nil, errors.New("the backup is damaged: it has no version or no values")
	}
	maps.DeleteFunc(file.Values, func(key, _ string) bool { return !lasting(key) })
	return file.Values, nil
}

// Restored counts what came of a backup's drawings and records.
type Restored struct {
	Drawings, Records int
	// Present were in the storage already, Damaged cannot be read, and Refused found no room.
	Present, Damaged, Refused int
}

// Restore adds what the storage lacks, and so replaces nothing.
func (l Library) Restore(b Backup) Restored {
	var r Restored
	tally := func(added *int, err error) {
		if err != nil {
			added = &r.Refused
		}
		*added++
	}
	for _, key := range slices.Sorted(maps.Keys(b)) {
		id, isEntry := strings.CutPrefix(key, entryPrefix)
		isRecord, present := strings.HasPrefix(key, recordPrefix), l.Shared.Get(key) != ""
		switch {
		case present && (isEntry || isRecord):
			r.Present++
		case present || strings.HasPrefix(key, drawingPrefix):
		case isEntry && !b.readable(id), isRecord && !json.Valid([]byte(b[key])):
			r.Damaged++
		case isEntry:
			tally(&r.Drawings, l.put(id, b))
		case isRecord:
			tally(&r.Records, l.Shared.Set(key, b[key]))
		default:
			_ = l.Shared.Set(key, b[key]) // a setting is no work
		}
	}
	return r
}

func (b Backup) readable(id string) bool {
	_, listed := parseEntry(id, b[entryPrefix+id])
	_, err := Decode([]byte(b[drawingPrefix+id]))
	return listed && err == nil
}
