//go:build js && wasm

package app

import (
	"errors"
	"strings"
	"syscall/js"
	"time"

	"tricolor/web/internal/browser"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/stored"
)

// host is shell.Host on the object that web/js/bridge.js makes.
type host struct{ js js.Value }

func (h host) Render(section string, model []byte) { h.js.Call("render", section, string(model)) }
func (h host) Terminate(worker string)             { h.js.Call("terminate", worker) }
func (h host) Address() string                     { return h.js.Call("address").String() }
func (h host) BuildPage(id int, fragment string)   { h.js.Call("buildPage", id, fragment) }
func (h host) Copy(text string)                    { h.js.Call("copy", text) }
func (h host) Focus(id string)                     { h.js.Call("focus", id) }
func (h host) Fullscreen(on bool)                  { h.js.Call("fullscreen", on) }

// After uses the browser's timers, which give f a task of its own. Go's own would
// run it at the end of whatever is running when it falls due, and make that longer.
func (h host) After(delay time.Duration, f func()) {
	var call js.Func
	call = js.FuncOf(func(js.Value, []js.Value) any {
		call.Release()
		f()
		return nil
	})
	h.js.Call("after", delay.Milliseconds(), call)
}

func (h host) SetFragment(fragment string, newEntry bool) {
	h.js.Call("setFragment", fragment, newEntry)
}

func (h host) Post(worker string, id int, job string, request protocol.Message) {
	h.js.Call("post", worker, id, job, browser.Object(request))
}

func (h host) Settle(promise int, value []byte, err error) {
	if err != nil {
		h.js.Call("reject", promise, err.Error())
		return
	}
	h.js.Call("resolve", promise, string(value))
}

func (h host) Download(filename, mediaType string, data []byte) {
	h.js.Call("download", filename, mediaType, browser.Array(data))
}

func (h host) Library() stored.Library {
	return stored.Library{Shared: storage{h.js.Get("shared")}, Tab: storage{h.js.Get("tab")}}
}

// storage is stored.Storage on an object from web/js/storage.js.
type storage struct{ js js.Value }

func (s storage) Keys() []string {
	return strings.Split(s.js.Call("keys").Call("join", "\n").String(), "\n")
}
func (s storage) Get(key string) string { return s.js.Call("get", key).String() }
func (s storage) Remove(key string)     { s.js.Call("remove", key) }

func (s storage) Set(key, value string) error {
	if !s.js.Call("set", key, value).Bool() {
		return errors.New("the browser's storage is full or blocked")
	}
	return nil
}
