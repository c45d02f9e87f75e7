// Package glossary holds the definitions of the page's terms and of the
// solver's rules as data, in terms.json and rules.json.
package glossary

import (
	"embed"
	"io/fs"
)

//go:embed *.json
var files embed.FS

// Files returns the glossary's files.
func Files() fs.FS { return files }
