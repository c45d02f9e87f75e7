package format_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

func ExampleReader() {
	reader, err := format.NewReader(strings.NewReader("graph { a -- b -- {c; d} }"), format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for {
		in, err := reader.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			log.Fatal(err)
		}
		fmt.Println(in.Names, in.Edges)
	}
	// Output: [a b c d] [[0 1] [1 2] [1 3]]
}

func ExampleWrite() {
	path := &problem.Instance{Kind: problem.Vertex, Names: []string{"a", "b", "c"}, Edges: [][2]int{{0, 1}, {1, 2}}}
	if err := format.Write(os.Stdout, path, []string{"R", "G", "R"}, "csv"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// source,target,source_color,target_color
	// a,b,R,G
	// b,c,G,R
}
