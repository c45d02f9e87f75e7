package stored_test

import (
	"slices"
	"strings"
	"testing"

	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/stored"
)

func union(a, b []int) []int {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

func newTab(shared stored.Storage) stored.Library {
	return stored.Library{Shared: shared, Tab: shelltest.NewStorage()}
}

func TestAShelfMergesWhatTwoTabsPut(t *testing.T) {
	shared, name := shelltest.NewStorage(), "a.b/ü\n"
	a, b := stored.NewShelf(newTab(shared), "done", 1, union), stored.NewShelf(newTab(shared), "done", 1, union)
	_ = a.Put(name, []int{1})
	both, _, _ := b.Get(name)
	_ = b.Put(name, append(both, 2))
	_ = a.Put(name, []int{1, 3})
	if got, found, err := b.Get(name); !slices.Equal(got, []int{1, 2, 3}) || !found || err != nil {
		t.Errorf("got %v, %v, %v", got, found, err)
	}
	if _ = b.Put(name, []int{4}); len(shared.Values) != 1 || !slices.Equal(a.Names(), []string{name}) {
		t.Errorf("the storage holds %q", shared.Keys())
	}
	a.Remove(name)
	if _, found, _ := b.Get(name); found {
		t.Error("a removed record was found")
	}
}

func TestARefusedRecordStaysInItsTab(t *testing.T) {
	shared := shelltest.NewStorage()
	library := newTab(shared)
	shelf := stored.NewShelf[string](library, "work", 1, nil)
	_ = shelf.Put("x", "first")
	shared.Full = true
	if shelf.Put("x", "second") == nil || shelf.Put("x", "third") == nil || !library.SaveRecords() {
		t.Error("full storage went unreported")
	}
	if got, _, _ := stored.NewShelf[string](library, "work", 1, nil).Get("x"); got != "third" {
		t.Errorf("after a reload: got %q", got)
	}
	shared.Full = false
	left := library.SaveRecords()
	if got, _, _ := stored.NewShelf[string](newTab(shared), "work", 1, nil).Get("x"); got != "third" || left {
		t.Errorf("in a new tab: got %q", got)
	}
}

func TestANewerRecordIsNamedAndKept(t *testing.T) {
	library := newTab(shelltest.NewStorage())
	newer, older := stored.NewShelf[[]int](library, "work", 2, nil), stored.NewShelf[string](library, "work", 1, nil)
	_ = newer.Put("x", []int{1})
	if _, found, err := older.Get("x"); found || err == nil || !strings.Contains(err.Error(), "newer Tricolor") {
		t.Errorf("got %v, %v", found, err)
	}
	if _ = older.Put("x", "mine"); len(library.Shared.Keys()) != 2 {
		t.Error("the newer record was removed")
	}
}
