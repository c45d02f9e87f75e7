package main

import (
	"fmt"
	"html"
	"strings"

	"tricolor/assets/examples"
	"tricolor/render"
	"tricolor/render/export"
	"tricolor/web/internal/document"
)

// openingFields returns what the first paint shows of the opening example, as
// pairs of a field of index.html and its HTML. There is a picture for each theme.
func openingFields() ([]string, error) {
	example, ok := examples.ByID(examples.Welcome)
	if !ok {
		return nil, fmt.Errorf("there is no example %q to open with", examples.Welcome)
	}
	picture := render.NewBoard(document.Drawable(example.Instance), render.Options{}).Instance(render.Marks{})
	var pictures strings.Builder
	for _, dark := range []bool{false, true} {
		if err := export.SVG(&pictures, picture, export.Options{Width: 480, Dark: dark}); err != nil {
			return nil, err
		}
	}
	return []string{
		"{{opening pictures}}", pictures.String(),
		"{{opening title}}", html.EscapeString(example.Title),
		"{{opening why}}", html.EscapeString(example.Why),
	}, nil
}
