//go:build js && wasm

// Command app is the page's main thread.
package main

import (
	"log"

	"tricolor/web/app"
)

func main() { log.Fatal(app.Run()) }
