//go:build js && wasm

package app

import (
	"tricolor/web/internal/compare"
	"tricolor/web/internal/figures"
	"tricolor/web/internal/player"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/studio"
)

// install makes the page's views.
func install(app *shell.App) {
	rich.Install(app)
	runs := player.New(app)
	home := studio.New(app, runs)
	app.Install(
		home,
		compare.New(app, home),
		figures.New(app, runs, home.OpenRun),
	)
}
