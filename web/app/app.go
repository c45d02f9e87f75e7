//go:build js && wasm

// Package app is the page's main thread: the views, on an ebiten canvas.
package app

import (
	"encoding/json"
	"math"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"tricolor/render"
	"tricolor/render/canvas"
	"tricolor/web/internal/browser"
	"tricolor/web/internal/shell"
)

// Run shows the page, and returns only if drawing fails. It expects the global
// that web/js/bridge.js sets.
func Run() error {
	bridge := js.Global().Get("tricolorHost")
	app := shell.New(host{bridge}, js.Global().Get("location").Get("search").String())
	install(app)
	painter, err := canvas.NewPainter()
	if err != nil {
		return err
	}
	bridge.Call("connect", exports(app))
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	g := &game{app: app, prepare: painter.Prepare, paint: painter.Paint, bridge: bridge}
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{InitUnfocused: true})
}

// exports returns the functions that JavaScript calls.
func exports(app *shell.App) map[string]any {
	return map[string]any{
		"handle": js.FuncOf(func(_ js.Value, args []js.Value) any {
			var in shell.Input
			if err := json.Unmarshal([]byte(args[0].String()), &in); err != nil {
				return false
			}
			in.Bytes = browser.Bytes(args[1])
			return app.Handle(in)
		}),
		"receive": js.FuncOf(func(_ js.Value, args []js.Value) any {
			app.Receive(args[0].Int(), shell.Outcome(args[1].String()), browser.Message(args[2]))
			return nil
		}),
		"locate": js.FuncOf(func(_ js.Value, args []js.Value) any {
			at, radius, ok := app.Stage.Locate(args[0].String(), args[1].Int())
			if !ok {
				return nil
			}
			return map[string]any{"x": at.X, "y": at.Y, "radius": radius}
		}),
	}
}

// game is the ebiten.Game. It takes no input: that comes from the HTML above it.
type game struct {
	app *shell.App
	// prepare and paint are functions, as the linker keeps every method of what an interface can reach.
	prepare func(*ebiten.Image, *render.Scene) bool
	paint   func(*ebiten.Image, *render.Scene)
	bridge  js.Value
	scene   render.Scene
	size    [2]int
	ratio   float64
	last    time.Time
	painted bool
	// unpainted says that the scene was made in an earlier frame, and preparing that it must wait for more.
	unpainted, preparing bool
}

// largeScene is a number of shapes that takes a noticeable time to paint.
const largeScene = 10_000

func (g *game) Update() error {
	const longestFrame = 0.25 // seconds; a hidden tab does not skip ahead
	now := time.Now()
	g.app.Tick(min(now.Sub(g.last).Seconds(), longestFrame))
	g.last = now
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	stage, shapes := g.app.Stage, len(g.scene.Shapes)
	switch {
	case g.preparing:
		g.preparing = !g.prepare(screen, &g.scene)
		return
	case g.unpainted:
	case !stage.Draw(&g.scene):
		return
	case len(g.scene.Shapes) > max(largeScene, 2*shapes):
		// Every buffer on the way has to grow, so input gets a turn between them.
		g.preparing, g.unpainted = true, true
		return
	}
	g.unpainted = false
	g.paint(screen, &g.scene)
	if !g.painted {
		g.painted = true
		g.bridge.Call("painted")
	}
}

// Layout returns device pixels. Ebiten reads the pixel ratio only once, and it
// changes with the browser's zoom and on the way to a projector.
func (g *game) Layout(width, height int) (int, int) {
	ratio := g.bridge.Call("pixelRatio").Float()
	if ratio != g.ratio && g.painted {
		g.bridge.Call("rescale")
	}
	g.ratio = ratio
	size := [2]int{max(int(math.Round(float64(width)*ratio)), 1), max(int(math.Round(float64(height)*ratio)), 1)}
	if size != g.size {
		g.size = size
		g.app.Stage.Invalidate()
	}
	return size[0], size[1]
}
