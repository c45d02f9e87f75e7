package shell

import "testing"

func TestRouteDropsWhatChatsAppend(t *testing.T) {
	tails := []string{
		"", ".", ")", ";", ").", ");", ",", "%20", "%20%20", "+", "%0A", "%29", "%3E", "%22", "'", "]", "!", "*", "/", "%", "%E3%80%82", "%E2%80%A6", "%E2%80%8B",
		"?utm_source=x", "?utm_source=x&utm_medium=y", ".?utm_source=x", "?", "#", "&", ".;", ";%20", ");%29",
	}
	for link, want := range map[string]string{
		"#figure=7&case=2": "case=2&figure=7", "##figure=7": "figure=7", "#figures": "figures=", "#s=1.eJx-_": "s=1.eJx-_", "": "",
		"#figure=7&amp;whole": "figure=7&whole=", "compare=race&algorithms=a%2Cb&degree=4.5": "algorithms=a%2Cb&compare=race&degree=4.5",
	} {
		for _, tail := range tails {
			if got := Route(link + tail).Encode(); got != want {
				t.Errorf("%s%s: got %q, want %q", link, tail, got, want)
			}
		}
	}
	if got := Route("#name=A.&figure=7)&utm_source=x"); got.Get("name") != "A." || got.Get("figure") != "7" {
		t.Errorf("got %v", got)
	}
}
