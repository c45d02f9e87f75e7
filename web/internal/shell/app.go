package shell

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/url"
	"strconv"
	"strings"
)

// View is one of the page's top-level screens.
type View interface {
	// Name is the view's section of the model, and the value of shell.view.
	Name() string
	// Claims reports whether a URL fragment belongs to the view.
	Claims(route url.Values) bool
	// Enter shows the view. It is called again whenever the fragment changes.
	Enter(route url.Values)
	// Leave must stop whatever uses the stage.
	Leave()
	// Handle reports whether the input meant something to the view.
	Handle(in Input) bool
	// Model returns what the view's HTML shows. It is called after every input
	// and reply, so what is large or costly goes through App.Publish instead.
	Model() any
}

// Home is the view that claims what no other does, and to which they hand instances.
type Home interface {
	View
	// Intercept sees the inputs that concern Home whichever view is on show,
	// such as a dropped file.
	Intercept(in Input) bool
}

// Part is a piece of the page that several views use, such as the player.
type Part interface {
	Name() string
	Model() any
	// Tick advances time, and reports whether the model may have changed.
	Tick(seconds float64) bool
}

// App is the running page.
type App struct {
	Host  Host
	Stage *Stage
	// Embedded says that the page is a frame in another, and saves nothing.
	Embedded bool
	// Autoplay says that an embedded run plays without being asked.
	Autoplay bool

	home       Home
	views      []View
	parts      []Part
	listeners  []func(Input) bool
	current    View
	dialog     string
	presenting bool
	touch      bool
	messages   messages
	requests   map[int]*request
	lastID     int
	rendered   map[string][]byte
}

// New returns an App for a page with the given query string.
func New(host Host, query string) *App {
	flags := Route(strings.TrimPrefix(query, "?"))
	return &App{
		Host: host, Stage: newStage(), Embedded: flags.Has("embed"), Autoplay: flags.Has("autoplay"),
		requests: map[int]*request{}, rendered: map[string][]byte{},
	}
}

// Install adds the views. The first "route" input shows one of them.
func (a *App) Install(home Home, others ...View) { a.home, a.views = home, others }

// Attach adds a Part.
func (a *App) Attach(part Part) { a.parts = append(a.parts, part) }

// Listen adds a function that sees each input first, whichever view is on show,
// and reports whether it has used the input up.
func (a *App) Listen(hear func(Input) bool) { a.listeners = append(a.listeners, hear) }

// Showing reports whether a view is the one on show.
func (a *App) Showing(v View) bool { return a.current == v }

// Go shows the view that claims a fragment, as following a link would.
func (a *App) Go(fragment string) {
	a.Host.SetFragment(fragment, true)
	a.route(fragment)
}

func (a *App) route(fragment string) {
	route := Route(fragment)
	var next View = a.home
	for _, v := range a.views {
		if v.Claims(route) {
			next = v
		}
	}
	if a.current != next {
		if a.current != nil {
			a.current.Leave()
		}
		a.Stage.Clear()
		a.messages.dismiss()
	}
	a.current, a.dialog = next, ""
	next.Enter(route)
}

// Handle takes one input, and reports whether it meant something.
func (a *App) Handle(in Input) bool {
	handled := a.dispatch(in)
	a.Refresh()
	return handled
}

func (a *App) dispatch(in Input) bool {
	for _, hear := range a.listeners {
		if hear(in) {
			return true
		}
	}
	switch in.Name {
	case "screen":
		a.Stage.resize(*in.Screen)
		a.touch = in.Screen.Touch
	case "route":
		a.route(in.Value)
		return true
	case "dialog":
		a.dialog = in.Value
	case "error":
		a.Fail(errors.New(in.Value))
	case "dismiss":
		a.messages.dismiss()
	case "notice-action":
		a.messages.act()
	case "present":
		a.present(in.Value == "true")
	}
	if a.current == nil {
		return false
	}
	if a.Stage.pinch(in) {
		a.current.Handle(Input{Name: "cancel"})
		return true
	}
	return a.home.Intercept(in) || a.current.Handle(in) || a.Stage.navigate(in) || in.Name == "key" && a.key(in)
}

func (a *App) key(in Input) bool {
	switch {
	case in.Command:
		return false
	case in.Value == "?" && !a.Embedded:
		a.dialog = "help"
	case in.Value == "p" && in.Shift && !a.Embedded:
		a.dispatch(Input{Name: "present", Value: strconv.FormatBool(!a.presenting)})
	case in.Value == "F5" && a.presenting: // a clicker's start button must not reload the page
	case in.Value == "Escape" && a.presenting:
		a.dispatch(Input{Name: "present"})
	default:
		return false
	}
	return true
}

func (a *App) present(on bool) {
	if on == a.presenting {
		return
	}
	a.presenting = on
	a.Stage.enlarge(on)
	a.Host.Fullscreen(on)
	a.Host.Focus("stage")
}

// Presenting reports whether the page is in presentation mode.
func (a *App) Presenting() bool { return a.presenting }

// Dialog returns the name of the open dialog, or "".
func (a *App) Dialog() string { return a.dialog }

// SetDialog opens the named dialog, or closes any if name is "".
func (a *App) SetDialog(name string) { a.dialog = name }

// Tick advances animations.
func (a *App) Tick(seconds float64) {
	wasMoving := a.Stage.Moving()
	a.Stage.tick(seconds)
	changed := wasMoving != a.Stage.Moving()
	for _, part := range a.parts {
		changed = part.Tick(seconds) || changed
	}
	if changed {
		a.Refresh()
	}
}

// Refresh sends the HTML whatever changed in the model. Inputs, replies and
// timers do so by themselves.
func (a *App) Refresh() {
	if a.current == nil {
		return
	}
	a.Publish(a.current.Name(), a.current.Model())
	for _, part := range a.parts {
		a.Publish(part.Name(), part.Model())
	}
	a.Publish("shell", Fields{
		"view": a.current.Name(), "dialog": a.dialog, "presenting": a.presenting, "dark": a.Stage.View.Dark,
		"moving": a.Stage.Moving(), "strayed": !a.Stage.following,
		"notice": a.messages.notice, "announcement": a.messages.announcement,
	})
}

// Fields is a piece of the model.
type Fields = map[string]any

// Publish sets one section of the model.
func (a *App) Publish(section string, model any) {
	data, err := json.Marshal(model)
	if err != nil {
		a.Fail(err)
		return
	}
	if !bytes.Equal(data, a.rendered[section]) {
		a.rendered[section] = data
		a.Host.Render(section, data)
	}
}
