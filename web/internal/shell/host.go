// Package shell is what the page's views share: routing, input, the stage that
// the canvas shows, workers and messages. It is pure Go, and reaches the
// browser only through a Host.
package shell

import (
	"time"

	"tricolor/render"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/stored"
)

// Host is the browser, or a stand-in for it in tests.
type Host interface {
	// Render hands one section of the model, as JSON, to the HTML bound to it.
	Render(section string, model []byte)
	// Post sends a request to the named worker, starting it if need be. Replies
	// come to App.Receive.
	Post(worker string, id int, job string, request protocol.Message)
	// Terminate ends a worker at once.
	Terminate(worker string)
	// After calls f later, on the thread of all other calls into the App.
	After(delay time.Duration, f func())
	// Settle ends the promise that a script is waiting on.
	Settle(promise int, value []byte, err error)

	// BuildPage puts the application together as one HTML file that starts at a
	// fragment. It comes to App.Receive, as a worker's reply would.
	BuildPage(id int, fragment string)

	// Address returns the page's URL without query or fragment, or "" if that is
	// of no use to others.
	Address() string
	// SetFragment changes the URL without telling the App. A leading "#" is optional.
	SetFragment(fragment string, newEntry bool)
	Library() stored.Library
	Download(filename, mediaType string, data []byte)
	// Copy puts text on the clipboard.
	Copy(text string)
	// Focus moves the keyboard focus to the element with an ID.
	Focus(id string)
	// Fullscreen asks for the whole screen, or gives it back.
	Fullscreen(on bool)
}

// Input is something the user did. A control sends its data-send attribute as
// Name, and its value, or for a form its Fields.
type Input struct {
	Name   string
	Value  string
	Fields map[string]string
	// Bytes is the content of a file or of pasted text, and Value its name.
	Bytes []byte `json:"-"`
	// Promise, if not 0, must be passed to Host.Settle.
	Promise int

	// Pointer is set for "down", "move", "up", "cancel", "double" and "wheel".
	Pointer Pointer
	// For "key", Value is the key as KeyboardEvent names it, with letters in
	// lower case. Command is Ctrl, or ⌘ on a Mac.
	Shift, Command bool
	// OnStage says that the drawing has the keyboard focus.
	OnStage bool
	// Screen is set for "screen".
	Screen *Screen
}

// Pointer is a mouse, pen or finger, in CSS pixels of the window.
type Pointer struct {
	ID    int
	At    render.Point
	Touch bool
	// Pan says that the button held is one that always pans.
	Pan bool
	// Scroll is the turn of a wheel, in pixels.
	Scroll render.Point
}

// Slop is how far from a thing the pointer may be and still hit it.
func (p Pointer) Slop() float64 {
	if p.Touch {
		return 12
	}
	return 4
}

// Screen is the window and the user's preferences.
type Screen struct {
	Width, Height float64
	// Free is the part of the window that no panel covers.
	Free          render.Rect
	Dark          bool
	ReducedMotion bool
	// Touch says that the main pointer is a finger.
	Touch bool
}
