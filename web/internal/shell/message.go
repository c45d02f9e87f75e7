package shell

import (
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// notice is the one message on show.
type notice struct {
	Text   string `json:"text"`
	Error  bool   `json:"error"`
	Action string `json:"action"`
	do     func()
	// failed is the job whose failure this reports, if any.
	failed attempt
}

type messages struct {
	notice       *notice
	announcement string
}

func (m *messages) dismiss() { m.notice = nil }

func (m *messages) act() {
	n := m.notice
	m.dismiss()
	if n != nil && n.do != nil {
		n.do()
	}
}

// Notify shows a message for a few seconds.
func (a *App) Notify(text string) { a.Offer(text, "", nil) }

// Offer shows a message with a button for a few seconds.
func (a *App) Offer(text, action string, do func()) {
	n := &notice{Text: text, Action: action, do: do}
	a.messages.notice = n
	a.After(4*time.Second+time.Duration(len(text))*60*time.Millisecond, func() {
		if a.messages.notice == n {
			a.messages.dismiss()
		}
	})
}

// Fail shows an error until it is dismissed or replaced.
func (a *App) Fail(err error) { a.FailAndOffer(err, "", nil) }

// FailAndOffer is Fail with a button.
func (a *App) FailAndOffer(err error, action string, do func()) {
	a.messages.notice = &notice{Text: Sentence(err.Error()), Error: true, Action: action, do: do}
	a.dialog = ""
}

// Dismiss takes away the message on show.
func (a *App) Dismiss() { a.messages.dismiss() }

// Announce says something to screen readers alone.
func (a *App) Announce(text string) {
	if text == a.messages.announcement {
		text += "\u00a0" // a live region speaks only when it changes
	}
	a.messages.announcement = text
}

// Instruct words an instruction for the user's pointer: a finger taps.
func (a *App) Instruct(text string) string {
	if a.touch {
		return strings.ReplaceAll(strings.ReplaceAll(text, "Click", "Tap"), "click", "tap")
	}
	return text
}

// After calls f later, and then refreshes the page.
func (a *App) After(delay time.Duration, f func()) {
	a.Host.After(delay, func() {
		f()
		a.Refresh()
	})
}

// Sentence gives text a capital and a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	text = string(unicode.ToUpper(first)) + text[size:]
	if !strings.ContainsAny(text[len(text)-1:], ".?!") {
		text += "."
	}
	return text
}

// Count writes a number with its noun, as in "1 leaf" and "1,024 leaves".
func Count[N int | int64](n N, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return Whole(n) + " " + many
}

// Whole writes a natural number with its thousands apart.
func Whole[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Number writes a number with at most the given decimals, or as a power of ten
// if it is large.
func Number(x float64, decimals int) string {
	switch {
	case x >= math.MaxFloat64:
		return "∞"
	case x >= 1e9:
		return PowerOfTen(math.Log10(x))
	case x >= 1000:
		return Whole(int64(math.Round(x)))
	}
	scale := math.Pow10(decimals)
	return strconv.FormatFloat(math.Round(x*scale)/scale, 'f', -1, 64)
}

// PowerOfTen writes 10 to a positive power, as in "3.2 × 10¹⁴".
func PowerOfTen(power float64) string {
	whole := math.Floor(power)
	raised := strings.Map(func(r rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[r-'0'] }, strconv.Itoa(int(whole)))
	return strconv.FormatFloat(math.Floor(10*math.Pow(10, power-whole))/10, 'f', 1, 64) + " × 10" + raised
}
