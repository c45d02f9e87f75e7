package studio

import (
	"errors"
	"strings"

	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// The readers' messages name the command line's flags, as in "…; --format
// matrix reads it as a matrix". The page offers controls in their place.
const (
	formatFlag = "--format"
	multiFlag  = "--multi"
)

// splitAdvice separates a message from its last clause, if that is about a flag.
func splitAdvice(message string) (text string, words []string) {
	cut := strings.LastIndex(message, "; ")
	if advice := message[cut+1:]; cut > 0 && (strings.Contains(advice, formatFlag) || strings.Contains(advice, multiFlag)) {
		return message[:cut], strings.Fields(advice)
	}
	return message, nil
}

// notices lists what the reader assumed, each with the way to choose otherwise.
func (s *Studio) notices() []shell.Fields {
	var notices []shell.Fields
	for _, warning := range s.Current().Warnings {
		text, words := splitAdvice(warning)
		notice := shell.Fields{"text": shell.Sentence(text)}
		if len(words) > 0 && words[0] == formatFlag {
			words = words[1:]
		}
		if len(words) > 2 && s.fromFile() {
			words[1] = strings.TrimSuffix(words[1], "s") // "reads it" becomes "Read it"
			notice["choice"], notice["label"] = words[0], strings.TrimSuffix(shell.Sentence(strings.Join(words[1:], " ")), ".")
		}
		notices = append(notices, notice)
	}
	return notices
}

// refuse says why a file was not opened, and offers its readings, or to name its format.
func (s *Studio) refuse(err error) {
	text, advice := splitAdvice(err.Error())
	if advice == nil {
		s.app.Fail(err)
		return
	}
	if isAmbiguity(advice) {
		s.offerReadings(text)
		return
	}
	s.app.FailAndOffer(errors.New(text), "Choose a format", func() {
		s.app.SetDialog("open")
		s.fillDialog()
	})
}

// publishFormats fills the form in which the last file is read as a chosen format.
func (s *Studio) publishFormats() {
	f := s.tried
	if f == nil {
		return
	}
	shell.Ask(s.scribe(), protocol.Formats, struct{}{}, func(names []string, err error) {
		if err != nil {
			s.app.Fail(err)
		}
		s.app.Publish("formats", shell.Fields{"file": f.title(), "names": names})
		if f != s.file {
			s.app.Host.Focus("format")
		}
	})
}
