package shell

import (
	"fmt"
	"html"
)

// EmbedSnippet returns the HTML that embeds the page at a fragment, such as "#figure=8".
func (a *App) EmbedSnippet(fragment, title string, height int, autoplay bool) string {
	query := "?embed"
	if autoplay {
		query += "&autoplay"
	}
	return fmt.Sprintf(`<iframe src="%s" title="%s" width="100%%" height="%d" loading="lazy" allowfullscreen></iframe>`,
		html.EscapeString(a.Host.Address()+query+fragment), html.EscapeString("Tricolor: "+title), height)
}
