package picture

import (
	"strconv"
	"testing"

	"tricolor/render/internal/theme"
	"tricolor/solver/measure"
	"tricolor/solver/problem"
)

func TestManyColorsStayDistinct(t *testing.T) {
	names := []string{"blue", "B", "Monday 9", "Monday 10", "Montag", "赤"}
	for i := range 30 {
		names = append(names, "slot "+strconv.Itoa(i))
	}
	p := newPalette(&problem.Instance{Kind: problem.List, Names: []string{"v"}, Lists: [][]string{names}})
	tones, letters := map[theme.Tone]bool{}, map[string]bool{}
	for _, name := range names {
		tones[p.of(name).Tone], letters[p.of(name).Letters] = true, true
	}
	if len(tones) != len(names) || len(letters) != len(names) {
		t.Errorf("%d hues and %d abbreviations for %d colors", len(tones), len(letters), len(names))
	}
}

func TestDropsReadAsInThePaper(t *testing.T) {
	for want, drop := range map[string]float64{
		"3": 3, "10": 10, "3−ε": 3 - measure.Epsilon, "1+2ε": 1 + 2*measure.Epsilon, "ε": measure.Epsilon, "2.5": 2.5,
	} {
		if got := DropText(drop); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
