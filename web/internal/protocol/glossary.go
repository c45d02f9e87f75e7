package protocol

// Illustrate gives the pictures of a definition as data URLs: one, or one
// before a step and one after it.
const Illustrate Job[IllustrationRequest, []string] = "illustrate"

// IllustrationRequest names an entry of the glossary.
type IllustrationRequest struct {
	ID   string
	Dark bool
}
