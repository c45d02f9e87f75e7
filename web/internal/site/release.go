package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"strings"
)

// seal makes the files one release. All that the page loads moves to a folder
// named by a hash of the whole site, so that no cache or half-finished upload can
// give a page a file of another release. The service worker gets the list.
func (site files) seal() error {
	release := site.release()
	folders := map[string]string{"web/": release + "/", "assets/": release + "/"}
	script := site["web/js/"+serviceWorker]
	site[recovery] = site["web/js/"+recovery]
	site[page] = bytes.ReplaceAll(site[page], []byte("web/js/"+recovery), []byte(recovery))
	delete(site, "web/js/"+serviceWorker)
	delete(site, "web/js/"+recovery)

	hashes := map[string]string{}
	for from, to := range folders {
		for name, data := range maps.Clone(site) {
			if rest, ok := strings.CutPrefix(name, from); ok {
				delete(site, name)
				site[to+rest], hashes[to+rest] = data, integrity(data)
			}
		}
		for _, name := range []string{page, manifest} {
			site[name] = []byte(strings.ReplaceAll(string(site[name]), `"`+from, `"`+to))
		}
	}
	list, err := json.MarshalIndent(map[string]any{"name": release, "hashes": hashes}, "", "  ")
	site[serviceWorker] = fmt.Appendf(nil, "self.tricolorRelease = %s;\n\n%s", list, script)
	return err
}

// integrity returns a hash in the form that browsers check.
func integrity(data []byte) string {
	sum := sha256.Sum256(data)
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}

// release names the site's present content.
func (site files) release() string {
	hash := sha256.New()
	for _, name := range site.names() {
		fmt.Fprintf(hash, "%s %x\n", name, sha256.Sum256(site[name]))
	}
	return fmt.Sprintf("v-%x", hash.Sum(nil)[:6])
}
