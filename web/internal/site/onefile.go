package main

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strings"
)

// oneFileForm is the application as one HTML file, but for {{HOW PATH}} in place of
// each part that the site has as a file. PATH starts at the release's folder. The form is
// part of the site, so that web/js/one-file.js can fill it in as fill does.
const oneFileForm = "one-file.txt"

var packedFiles = []string{"app.wasm", "worker.wasm", "js/worker.js", "../" + notices}

// addOneFileForm moves into the page what it would load. Each module becomes a
// data URL, under its bare name in an import map.
func (site files) addOneFileForm() error {
	modules := map[string]string{}
	for name := range site {
		if module, ok := strings.CutPrefix(name, "web/js/"); ok && !strings.HasSuffix(name, "worker.js") && module != recovery && module != "boot.js" {
			modules[module] = "data:text/javascript;base64,{{module js/" + module + "}}"
		}
	}
	imports, err := json.Marshal(map[string]any{"imports": modules})
	filled, fillErr := site.fill(imports, "web")
	err = errors.Join(err, fillErr)
	boot, styles := withBareImports(site["web/js/boot.js"]), site["web/page.css"]
	policy := fmt.Sprintf("default-src 'none'; script-src '%s' '%s' data: blob: 'wasm-unsafe-eval'; style-src '%s'; "+
		"img-src data: blob:; worker-src blob:; base-uri 'none'; form-action 'none'", integrity(filled), integrity(boot), integrity(styles))
	var parts strings.Builder
	for _, name := range packedFiles {
		fmt.Fprintf(&parts, "<script id=\"file-%s\" type=\"text/plain\">{{file %s}}</script>\n", path.Base(name), name)
	}

	form := site[page]
	for _, change := range [][2]string{
		{`<html `, `<html data-one-file `},
		{`<meta http-equiv="Content-Security-Policy".*>`, `<meta http-equiv="Content-Security-Policy" content="` + policy + `">`},
		{`<title>Tricolor`, `<meta name="tricolor-start" content=""><title>Tricolor`},
		{`<link rel="(apple-touch-icon|manifest)".*>|<script src="web/js/` + recovery + `".*>`, ""},
		{`assets/icons/icon\.svg`, dataURL("image/svg+xml", site["assets/icons/icon.svg"])},
		{`</body>`, parts.String() + `</body>`},
		{`<link rel="stylesheet".*>`, `<style>{{text page.css}}</style>`},
		{`<script src="web/js/boot\.js"></script>`, fmt.Sprintf(`<script type="importmap">%s</script><script>%s</script>`, imports, boot)},
	} {
		pattern := regexp.MustCompile(change[0])
		if !pattern.Match(form) {
			err = errors.Join(err, fmt.Errorf("%s has nothing like %s, which the one file replaces", page, change[0]))
		}
		form = pattern.ReplaceAllLiteral(form, []byte(change[1]))
	}
	if outside := regexp.MustCompile(`(src|href)="(web|assets)/[^"]*"`).Find(form); outside != nil {
		err = errors.Join(err, fmt.Errorf("the one file would still load %s", outside))
	}
	site["web/"+oneFileForm] = form
	return err
}

func withBareImports(script []byte) []byte {
	return regexp.MustCompile(`(from |import |import\()'\./`).ReplaceAll(script, []byte("$1'"))
}

func dataURL(mediaType string, data []byte) string {
	return "data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString(data)
}

// oneFile fills in the form of a sealed site.
func (site files) oneFile() ([]byte, error) {
	var release string
	for name := range site {
		if path.Base(name) == oneFileForm {
			release = path.Dir(name)
		}
	}
	return site.fill(site[path.Join(release, oneFileForm)], release)
}

// fill puts into a form the files of a folder: text as it is, a module in base64, and
// any other file gzipped first.
func (site files) fill(form []byte, folder string) (filled []byte, err error) {
	field := regexp.MustCompile(`\{\{(file|module|text) (\S+?)\}\}`)
	filled = field.ReplaceAllFunc(form, func(match []byte) []byte {
		words := field.FindStringSubmatch(string(match))
		data, ok := site[path.Join(folder, words[2])]
		if !ok {
			err = errors.Join(err, fmt.Errorf("the site has no %s for the one file", words[2]))
		}
		switch words[1] {
		case "text":
			return data
		case "module":
			return base64.StdEncoding.AppendEncode(nil, withBareImports(data))
		}
		packed, packErr := gzipped(data)
		err = errors.Join(err, packErr)
		return base64.StdEncoding.AppendEncode(nil, packed)
	})
	return filled, err
}

func gzipped(data []byte) ([]byte, error) {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, err := w.Write(data)
	err = errors.Join(err, w.Close())
	return out.Bytes(), err
}
