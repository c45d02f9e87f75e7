package service

import (
	"encoding/base64"
	"strings"
	"testing"

	"tricolor/web/internal/glossary"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/tour"
)

func TestEveryDefinitionHasAPictureAndAPage(t *testing.T) {
	for _, entry := range glossary.All() {
		if _, err := tour.Open(protocol.FigureRequest{ID: entry.Page}); err != nil {
			t.Errorf("%s: %v", entry.ID, err)
		}
		urls, err := illustrate(protocol.IllustrationRequest{ID: entry.ID})
		if err != nil || len(urls) == 0 {
			t.Errorf("%s has %d pictures: %v", entry.ID, len(urls), err)
			continue
		}
		_, data, _ := strings.Cut(urls[0], ",")
		if svg, _ := base64.StdEncoding.DecodeString(data); !strings.Contains(string(svg), "<circle") {
			t.Errorf("%s has an empty picture", entry.ID)
		}
	}
	if _, err := illustrate(protocol.IllustrationRequest{ID: "nonsense"}); err == nil {
		t.Error("an unknown term has a picture")
	}
}
