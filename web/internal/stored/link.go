package stored

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// The limits of a link: its own length, and the size of the JSON in it.
const (
	MaxLink     = 100_000
	maxUnpacked = 4 << 20
)

var errDamagedLink = errors.New("the link is damaged or was cut short; ask for it again, and copy all of it")

// Link returns the drawing as text for a URL fragment: the version, a dot, and
// the JSON under zlib (whose checksum shows damage) and URL-safe base64.
func (d Drawing) Link() (string, error) {
	data, err := d.Encode()
	if err != nil {
		return "", err
	}
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	if len(data) <= maxUnpacked {
		if _, err := w.Write(data); err != nil {
			return "", err
		}
	}
	if err := w.Close(); err != nil {
		return "", err
	}
	link := strconv.Itoa(version) + "." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
	if len(data) > maxUnpacked || len(link) > MaxLink {
		return "", errors.New("this drawing is too large for a link; export it as a file and share that")
	}
	return link, nil
}

// ParseLink reads what Link wrote.
func ParseLink(link string) (Drawing, error) {
	if len(link) > MaxLink {
		return Drawing{}, fmt.Errorf("the link is too large: %d characters, and the limit is %d", len(link), MaxLink)
	}
	prefix, payload, _ := strings.Cut(link, ".")
	found, err := strconv.Atoi(prefix)
	if err != nil || found < 1 {
		return Drawing{}, errDamagedLink
	}
	if found > version {
		return Drawing{}, newerError(found)
	}
	r, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	if err != nil {
		return Drawing{}, errDamagedLink
	}
	data, err := io.ReadAll(io.LimitReader(r, maxUnpacked+1))
	if len(data) > maxUnpacked {
		return Drawing{}, fmt.Errorf("the link is too large: it unpacks to more than %d MB", maxUnpacked>>20)
	}
	if err != nil {
		return Drawing{}, errDamagedLink
	}
	return Decode(data)
}
