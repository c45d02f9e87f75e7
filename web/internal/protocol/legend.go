package protocol

// Legend takes whether the theme is dark, and gives all the signs that pictures use.
const Legend Job[bool, []Sign] = "legend"

// Sign is one notation of the pictures.
type Sign struct {
	// ID is the name that render.Picture.Signs gives it.
	ID string
	// Title is a word or three, and Text a sentence.
	Title, Text string
	// URL is a data URL of a small picture, 3 wide by 2 high.
	URL string
}
