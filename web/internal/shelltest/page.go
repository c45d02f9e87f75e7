// Package shelltest runs the page in plain Go tests: the real views and the
// real jobs, with a stand-in for the browser and a clock that the test turns.
package shelltest

import (
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"tricolor/render"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/service"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// Storage is a stored.Storage in memory.
type Storage struct {
	Values map[string]string
	Full   bool
}

// NewStorage returns an empty Storage.
func NewStorage() *Storage { return &Storage{Values: map[string]string{}} }

// Keys implements stored.Storage.
func (s *Storage) Keys() []string { return slices.Collect(maps.Keys(s.Values)) }

// Get implements stored.Storage.
func (s *Storage) Get(key string) string { return s.Values[key] }

// Remove implements stored.Storage.
func (s *Storage) Remove(key string) { delete(s.Values, key) }

// Set implements stored.Storage.
func (s *Storage) Set(key, value string) error {
	if s.Full {
		return errors.New("full")
	}
	s.Values[key] = value
	return nil
}

type job struct {
	worker, name string
	id           int
	request      protocol.Message
}

type timer struct {
	due time.Duration
	f   func()
}

// Page is an App and the browser around it.
type Page struct {
	App         *shell.App
	Jobs        *service.Service
	Shared, Tab *Storage
	// Address is the page's URL. Set it to "" for a page opened from disk.
	Address string
	// What the App asked of the browser.
	Fragment, Clipboard string
	Downloads           map[string][]byte
	Promises            map[int]string

	model  map[string][]byte
	queue  []job
	timers []timer
	now    time.Duration
}

// New returns a page with a query string. Install its views, and then call Start.
func New(query string) *Page {
	p := &Page{
		Jobs: service.New(nil), Shared: NewStorage(), Tab: NewStorage(), Address: "https://example.org/tricolor/",
		Downloads: map[string][]byte{}, Promises: map[int]string{}, model: map[string][]byte{},
	}
	p.App = shell.New(host{p}, query)
	return p
}

// Start opens the page at a fragment, in a window of 1000 by 700 with reduced motion.
func (p *Page) Start(fragment string) {
	free := render.Rect{Max: render.Point{X: 1000, Y: 700}}
	p.App.Handle(shell.Input{Name: "screen", Screen: &shell.Screen{Width: 1000, Height: 700, Free: free, ReducedMotion: true}})
	p.Fragment = fragment
	p.Send("route", fragment)
}

// Do gives the App an input, and lets the workers finish. App.Handle alone leaves them waiting.
func (p *Page) Do(in shell.Input) bool {
	handled := p.App.Handle(in)
	p.Work()
	return handled
}

// Send uses a control.
func (p *Page) Send(name, value string) { p.Do(shell.Input{Name: name, Value: value}) }

// Press presses keys such as "n", "Shift+ArrowLeft" and "Ctrl+z" with the focus on the stage.
func (p *Page) Press(keys ...string) {
	for _, key := range keys {
		in := shell.Input{Name: "key", OnStage: true}
		key, in.Command = strings.CutPrefix(key, "Ctrl+")
		in.Value, in.Shift = strings.CutPrefix(key, "Shift+")
		p.Do(in)
	}
}

// Drag presses the mouse at the first point, and releases it at the last.
func (p *Page) Drag(path ...render.Point) {
	p.Do(shell.Input{Name: "down", Pointer: shell.Pointer{At: path[0]}})
	for _, at := range path[1:] {
		p.Do(shell.Input{Name: "move", Pointer: shell.Pointer{At: at}})
	}
	p.Do(shell.Input{Name: "up", Pointer: shell.Pointer{At: path[len(path)-1]}})
}

// At returns where a part such as "v3", or its dot counted from 1, is on the screen.
func (p *Page) At(ref string, dot int) render.Point {
	at, _, _ := p.App.Stage.Locate(ref, dot)
	return at
}

// Work does the jobs that are waiting, and those that they lead to.
func (p *Page) Work() {
	for p.WorkOnce() {
		continue
	}
}

// WorkOnce does the oldest job that is waiting, and reports whether there was one.
func (p *Page) WorkOnce() bool {
	if len(p.queue) == 0 {
		return false
	}
	j := p.queue[0]
	p.queue = p.queue[1:]
	reply, err := p.Jobs.Do(j.name, j.request, func(m protocol.Message) { p.App.Receive(j.id, shell.Progress, m) })
	if err != nil {
		p.App.Receive(j.id, shell.Failed, protocol.Message{JSON: []byte(err.Error())})
	} else {
		p.App.Receive(j.id, shell.Finished, reply)
	}
	return true
}

// Begin passes on the first progress of the oldest job that is waiting, and leaves the job waiting.
func (p *Page) Begin() {
	j, begun := p.queue[0], false
	_, _ = p.Jobs.Do(j.name, j.request, func(m protocol.Message) { // its end is not passed on
		if !begun {
			p.App.Receive(j.id, shell.Progress, m)
		}
		begun = true
	})
}

// Wait lets time pass, ten frames a second.
func (p *Page) Wait(d time.Duration) {
	const frame = 100 * time.Millisecond
	for end := p.now + d; p.now < end; {
		p.now += frame
		waiting := p.timers
		p.timers = nil
		for _, t := range waiting {
			if t.due <= p.now {
				t.f()
			} else {
				p.timers = append(p.timers, t)
			}
		}
		p.App.Tick(frame.Seconds())
		p.Work()
	}
}

// Text returns what HTML bound to a path would show, or "". In a list, a path
// goes on with an index, or with "length".
func (p *Page) Text(path string) string {
	fields := strings.Split(path, ".")
	var value any
	decoder := json.NewDecoder(strings.NewReader(string(p.model[fields[0]])))
	if decoder.UseNumber(); decoder.Decode(&value) != nil {
		return ""
	}
	for _, field := range fields[1:] {
		list, _ := value.([]any)
		object, _ := value.(map[string]any)
		if i, err := strconv.Atoi(field); err == nil && i < len(list) {
			value = list[i]
		} else if value = object[field]; field == "length" {
			value = len(list)
		}
	}
	if value == nil {
		return ""
	}
	return fmt.Sprint(value)
}

type host struct{ *Page }

func (h host) Render(section string, model []byte) { h.model[section] = model }
func (h host) Address() string                     { return h.Page.Address }
func (h host) SetFragment(fragment string, _ bool) { h.Fragment = fragment }
func (h host) Library() stored.Library             { return stored.Library{Shared: h.Shared, Tab: h.Tab} }
func (h host) Download(name, _ string, d []byte)   { h.Downloads[name] = d }
func (h host) Copy(text string)                    { h.Clipboard = text }
func (h host) Focus(string)                        {}
func (h host) Fullscreen(bool)                     {}
func (h host) After(d time.Duration, f func())     { h.timers = append(h.timers, timer{h.now + d, f}) }

func (h host) Post(worker string, id int, name string, request protocol.Message) {
	h.queue = append(h.queue, job{worker, name, id, request})
}

// BuildPage gives a page that holds only its fragment, at the next Wait.
func (h host) BuildPage(id int, fragment string) {
	page := `<!doctype html><html><head><meta name="tricolor-start" content="` + html.EscapeString(fragment) + `"></head></html>`
	h.After(0, func() { h.App.Receive(id, shell.Finished, protocol.Message{Bytes: []byte(page)}) })
}

func (h host) Terminate(worker string) {
	h.queue = slices.DeleteFunc(h.queue, func(j job) bool { return j.worker == worker })
}

func (h host) Settle(promise int, value []byte, err error) {
	if h.Promises[promise] = string(value); err != nil {
		h.Promises[promise] = "error: " + err.Error()
	}
}
