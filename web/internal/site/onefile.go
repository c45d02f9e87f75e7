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

// oneFileForm is the application as one HTML file, but for {{file PATH}} in place
// of each large part. PATH starts at the release's folder. The form is part of the
// site, so that web/js/one-file.js can fill it in as oneFile does.
const oneFileForm = "one-file.txt"

var packedFiles = []string{"app.wasm", "worker.wasm", "js/worker.js", "../" + notices}

// addOneFileForm moves into the page what it would load. Each module becomes a
// data URL, under its bare name in an import map.
func (site files) addOneFileForm() error {
	sibling := regexp.MustCompile(`(from |import |import\()'\./`)
	modules := map[string]string{}
	for name, script := range site {
		if module, ok := strings.CutPrefix(name, "web/js/"); ok && !strings.HasSuffix(name, "worker.js") && module != recovery && module != "boot.js" {
			modules[module] = dataURL("text/javascript", sibling.ReplaceAll(script, []byte("$1'")))
		}
	}
	imports, err := json.Marshal(map[string]any{"imports": modules})
	boot, styles := sibling.ReplaceAll(site["web/js/boot.js"], []byte("$1'")), site["web/page.css"]
	policy := fmt.Sprintf("default-src 'none'; script-src '%s' '%s' data: blob: 'wasm-unsafe-eval'; style-src '%s'; "+
		"img-src data: blob:; worker-src blob:; base-uri 'none'; form-action 'none'", integrity(imports), integrity(boot), integrity(styles))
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
		{`<link rel="stylesheet".*>`, fmt.Sprintf(`<style>%s</style>`, styles)},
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
	html := site[path.Join(release, oneFileForm)]
	for _, name := range packedFiles {
		data, ok := site[path.Join(release, name)]
		if !ok {
			return nil, fmt.Errorf("the site has no %s for the one file", name)
		}
		packed, err := gzipped(data)
		if err != nil {
			return nil, err
		}
		html = bytes.Replace(html, []byte("{{file "+name+"}}"), base64.StdEncoding.AppendEncode(nil, packed), 1)
	}
	return html, nil
}

func gzipped(data []byte) ([]byte, error) {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, err := w.Write(data)
	err = errors.Join(err, w.Close())
	return out.Bytes(), err
}
