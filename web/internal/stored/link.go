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

// ErrTooLarge is Pack's error for data that no link can hold.
var ErrTooLarge = errors.New("this is too large for a link; save it as a file and share that")

var errDamagedLink = errors.New("the link is damaged or was cut short; ask for it again, and copy all of it")

// Pack returns data as text for a URL fragment: its version, a dot, and the
// data under zlib (whose checksum shows damage) and URL-safe base64.
func Pack(version int, data []byte) (string, error) {
	if len(data) > maxUnpacked {
		return "", ErrTooLarge
	}
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, err := w.Write(data)
	if err := errors.Join(err, w.Close()); err != nil {
		return "", err
	}
	link := strconv.Itoa(version) + "." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
	if len(link) > MaxLink {
		return "", ErrTooLarge
	}
	return link, nil
}

// Unpack reads what Pack wrote with a version of at most newest.
func Unpack(newest int, link string) ([]byte, error) {
	if len(link) > MaxLink {
		return nil, fmt.Errorf("the link is too large: %d characters, and the limit is %d", len(link), MaxLink)
	}
	prefix, payload, _ := strings.Cut(link, ".")
	found, err := strconv.Atoi(prefix)
	if err != nil || found < 1 {
		return nil, errDamagedLink
	}
	if found > newest {
		return nil, newerError(found, newest)
	}
	r, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	if err != nil {
		return nil, errDamagedLink
	}
	data, err := io.ReadAll(io.LimitReader(r, maxUnpacked+1))
	if len(data) > maxUnpacked {
		return nil, fmt.Errorf("the link is too large: it unpacks to more than %d MB", maxUnpacked>>20)
	}
	if err != nil {
		return nil, errDamagedLink
	}
	return data, nil
}

// Link returns the drawing's JSON, packed.
func (d Drawing) Link() (string, error) {
	data, err := d.Encode()
	if err != nil {
		return "", err
	}
	link, err := Pack(VersionFor(d.Instance), data)
	if errors.Is(err, ErrTooLarge) {
		return "", errors.New("this drawing is too large for a link; export it as a file and share that")
	}
	return link, err
}

// ParseLink reads what Link wrote.
func ParseLink(link string) (Drawing, error) {
	data, err := Unpack(version, link)
	if err != nil {
		return Drawing{}, err
	}
	return Decode(data)
}
