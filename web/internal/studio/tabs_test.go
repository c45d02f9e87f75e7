package studio_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/stored"
)

// browser is several tabs on one storage. Each tab has its own view of that, as in
// Chromium: its writes arrive at once, and those of others only when it catches up.
type browser struct {
	t       *testing.T
	storage map[string]string
	tabs    []tab
}

// through runs an action on a view, and passes on what it wrote.
func (b *browser) through(view *shelltest.Storage, action func()) {
	before := maps.Clone(view.Values)
	action()
	for key := range before {
		if _, kept := view.Values[key]; !kept {
			delete(b.storage, key)
		}
	}
	for key, value := range view.Values {
		if before[key] != value {
			b.storage[key] = value
		}
	}
}

func (b *browser) load(own *shelltest.Storage) (p tab) {
	page := shelltest.New("")
	page.Shared.Values, page.Tab = maps.Clone(b.storage), own
	b.through(page.Shared, func() { p = start(b.t, page, "") })
	return p
}

// lost returns a tab that calls a drawing saved which a new tab could not open, or -1.
func (b *browser) lost() int {
	library := stored.Library{Shared: &shelltest.Storage{Values: b.storage}}
	return slices.IndexFunc(b.tabs, func(p tab) bool {
		return p.Text("studio.saved") == "saved" && !slices.ContainsFunc(library.Entries(), func(e stored.Entry) bool {
			d, err := library.Load(e.ID)
			return err == nil && document.Equal(d.Instance, p.Current())
		})
	})
}

// act has one tab do something, and reports whether the user deleted a drawing.
func (b *browser) act(random *rand.Rand, i int) (deleted bool) {
	p := b.tabs[i]
	row := func() string {
		p.Send("dialog", "open")
		defer p.Send("dialog", "")
		return p.Text("library.rows." + strconv.Itoa(random.IntN(3)) + ".id")
	}
	leave := func() { p.Do(shell.Input{Name: "flush"}); p.Send("leave-page", "") }
	edits := []func(){
		func() { p.Press("n") },
		func() { p.Send("title", strconv.Itoa(random.Int())) },
		func() { p.Press("Ctrl+a", "Delete") },
		func() { p.Send("undo", "") },
		func() { p.Send("redo", "") },
		func() { p.Send("new", "") },
		func() { p.Send("saved", row()) },
		func() { p.Send("forget", row()); deleted = true },
	}
	switch choice := random.IntN(len(edits) + 6); {
	case choice < len(edits):
		b.through(p.Shared, edits[choice])
	case choice < len(edits)+3:
		b.through(p.Shared, edits[0])
	case choice == len(edits)+3:
		b.through(p.Shared, leave)
		b.tabs[i] = b.load(p.Tab)
	case len(b.tabs) < 4: // a new tab, or a duplicate
		own := shelltest.NewStorage()
		if random.IntN(2) == 0 {
			own.Values = maps.Clone(p.Tab.Values)
		}
		b.tabs = append(b.tabs, b.load(own))
	default:
		b.through(p.Shared, leave)
		b.tabs = slices.Delete(b.tabs, i, i+1)
	}
	return deleted
}

// tell lets every tab catch up and hear of it, until none has more to write.
func (b *browser) tell() {
	for range 10 {
		before := maps.Clone(b.storage)
		for _, p := range b.tabs {
			p.Shared.Values = maps.Clone(b.storage)
			b.through(p.Shared, func() { p.Send("storage", "") })
		}
		if maps.Equal(before, b.storage) {
			return
		}
	}
	b.t.Fatal("the tabs never stop answering each other's writes")
}

func TestWhatATabCallsSavedCanBeOpened(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 0))
		b := &browser{t: t, storage: map[string]string{}}
		b.tabs = []tab{b.load(shelltest.NewStorage())}
		// With no lag it holds at every step, even if the other tabs are frozen and hear nothing.
		lag := seed%2 == 0
		for step := range 60 {
			i := random.IntN(len(b.tabs))
			if !lag {
				b.tabs[i].Shared.Values = maps.Clone(b.storage)
			}
			if deleted := b.act(random, i); deleted || lag && step%6 == 5 {
				b.tell()
			} else if lag {
				continue
			}
			if lost := b.lost(); lost >= 0 {
				t.Fatalf("seed %d, step %d: tab %d says that its drawing is saved, and it is not", seed, step, lost)
			}
		}
	}
}
