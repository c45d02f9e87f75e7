//go:build js && wasm

package app

import (
	"tricolor/web/internal/assign/student"
	"tricolor/web/internal/assign/teacher"
	"tricolor/web/internal/compare"
	"tricolor/web/internal/exercise/link"
	"tricolor/web/internal/figures"
	"tricolor/web/internal/learn"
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
	assign := teacher.New(app, home.Desk(), home.Current)
	app.Install(
		home,
		assign,
		student.New(app, home.Desk(), assign.Draft, course),
		compare.New(app, home),
		figures.New(app, runs, home.OpenRun).WithDesk(home.Desk()),
		learn.New(app, runs, home.Desk()),
		link.NewView(app, home.Desk()),
	)
}
