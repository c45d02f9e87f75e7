// Package lessons holds the course as data: a file for each lesson, in the order
// of their names.
package lessons

import (
	"embed"
	"io/fs"
)

//go:embed *.json
var files embed.FS

// Files returns the lessons' files.
func Files() fs.FS { return files }
