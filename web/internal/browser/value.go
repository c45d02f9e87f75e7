//go:build js && wasm

// Package browser joins Go to the JavaScript in web/js.
package browser

import (
	"syscall/js"

	"tricolor/web/internal/protocol"
)

// Bytes copies a Uint8Array. Null and undefined give nil.
func Bytes(array js.Value) []byte {
	if !array.Truthy() {
		return nil
	}
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// Array copies bytes to a new Uint8Array.
func Array(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// Message reads an object with the arrays json and bytes.
func Message(object js.Value) protocol.Message {
	return protocol.Message{JSON: Bytes(object.Get("json")), Bytes: Bytes(object.Get("bytes"))}
}

// Object is the inverse of Message.
func Object(m protocol.Message) map[string]any {
	return map[string]any{"json": Array(m.JSON), "bytes": Array(m.Bytes)}
}
