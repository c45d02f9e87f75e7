package shell

import (
	"errors"
	"net/url"
	"strings"
	"unicode"

	"tricolor/web/internal/protocol"
)

// Route returns the fields of a URL's fragment, without what chat and mail
// programs leave at the end of a link: punctuation, spaces and a query.
// So the last field must end in a letter, a digit, "-" or "_".
func Route(fragment string) url.Values {
	fragment, _, _ = strings.Cut(strings.TrimLeft(fragment, "#"), "?")
	fragment, _, _ = strings.Cut(fragment, "#")
	var fields []string
	for field := range strings.SplitSeq(strings.ReplaceAll(fragment, "&amp;", "&"), "&") {
		if plain, err := url.QueryUnescape(field); err == nil {
			field = plain
		}
		if strings.ContainsFunc(field, inWord) && !strings.HasPrefix(field, "utm_") {
			fields = append(fields, field)
		}
	}
	route := url.Values{}
	for i, field := range fields {
		if i == len(fields)-1 {
			field = strings.TrimRightFunc(field, func(r rune) bool { return !inWord(r) })
		}
		key, value, _ := strings.Cut(field, "=")
		route.Add(key, value)
	}
	return route
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' || r == '_' }

// Share returns the link to a fragment, or "" if the page's address is of no use
// to others. Then web/html/no-link.html offers a file in place of this link.
func (a *App) Share(fragment, filename string) string {
	fragment = "#" + strings.TrimLeft(fragment, "#")
	if address := a.Host.Address(); address != "" {
		return address + fragment
	}
	a.Publish("unlinked", Fields{"fragment": fragment, "filename": filename + ".html"})
	return ""
}

// WholePage gets the application as one HTML file that needs no network and
// starts at a fragment. It calls done once, later.
func (a *App) WholePage(fragment string, done func(html []byte, err error)) {
	a.lastID++
	a.requests[a.lastID] = &request{receive: func(outcome Outcome, m protocol.Message) {
		if outcome == Failed {
			done(nil, errors.New(string(m.JSON)))
			return
		}
		done(m.Bytes, nil)
	}}
	a.Host.BuildPage(a.lastID, fragment)
}
