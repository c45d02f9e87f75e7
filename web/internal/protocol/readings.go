package protocol

// Readings asks for the ways to read a file that Read refused as ambiguous.
const Readings Job[ReadingsRequest, []Reading] = "readings"

// ReadingsRequest names the file as the ReadRequest did, and the theme of the pictures.
type ReadingsRequest struct {
	ReadRequest
	Dark bool
}

// Reading is one way to read a file.
type Reading struct {
	// Format is the ReadRequest.Format that reads it this way.
	Format string
	// Description says what the file is taken for, such as "an adjacency matrix".
	Description     string
	Vertices, Edges int
	// Picture is a data URL, or empty if the graph is too large for a small picture.
	Picture string
}
