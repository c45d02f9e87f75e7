// Package figures holds the guided tour of the paper as data. contents.json
// lists the pages by section, and pages/ has a file for each.
package figures

import (
	"embed"
	"io/fs"
)

//go:embed contents.json pages/*.json
var files embed.FS

// Files returns the tour's files.
func Files() fs.FS { return files }
