// Package stack lets deep recursion work in WebAssembly.
//
// There, each Go call is also a call on the host's stack, which holds only some
// thousands. Yielding to the scheduler empties the host's stack and keeps Go's.
package stack

import "runtime"

// Guard belongs to one recursion. The zero Guard is ready to use.
type Guard uint8

// Enter must be called at each level of the recursion.
func (g *Guard) Enter() {
	const every = 128
	if runtime.GOARCH == "wasm" {
		if *g++; *g%every == 0 {
			runtime.Gosched()
		}
	}
}
