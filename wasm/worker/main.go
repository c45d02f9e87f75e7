//go:build js && wasm

// Command worker runs in each of the page's Web Workers.
package main

import "tricolor/web/worker"

func main() { worker.Serve() }
