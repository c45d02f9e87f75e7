package export

import (
	"strings"
	"testing"
)

func TestTikZSetsGreekAsMathAndAdvisesOnOtherScripts(t *testing.T) {
	greek := written(t, TikZ, colored(triangle("α₁", "Ωé", "ł")), Options{})
	if got := greek.String(); !strings.Contains(got, `{$\alpha$$_1$}`) || !strings.Contains(got, `{$\Omega$é}`) || TikZAdvice(greek.Bytes()) != "" {
		t.Errorf("got %s", got)
	}
	for name, first := range map[string]string{"Москва": "М", "東京": "東", "Αθήνα": "Α"} {
		tex := written(t, TikZ, colored(triangle("α", name, "b")), Options{})
		advice := TikZAdvice(tex.Bytes())
		if !strings.Contains(advice, first+": use LuaLaTeX") || !strings.Contains(tex.String(), "% "+advice) || !strings.Contains(tex.String(), "{"+name+"}") {
			t.Errorf("%s: the advice is %q, for %s", name, advice, tex)
		}
	}
}
