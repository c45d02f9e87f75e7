//go:build js && wasm

// Package worker is the page's other threads: the solver, readers and exports.
package worker

import (
	"syscall/js"

	"tricolor/render/browsertext"
	"tricolor/web/internal/browser"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/service"
)

// Serve gives web/js/worker.js the function that does jobs, and never returns.
func Serve() {
	jobs := service.New(browsertext.Rasterize)
	js.Global().Set("tricolorJob", js.FuncOf(func(_ js.Value, args []js.Value) any {
		send := args[2]
		reply, err := jobs.Do(args[0].String(), browser.Message(args[1]), func(m protocol.Message) {
			send.Invoke("progress", browser.Object(m))
		})
		if err != nil {
			return send.Invoke("failed", browser.Object(protocol.Message{JSON: []byte(err.Error())}))
		}
		return send.Invoke("done", browser.Object(reply))
	}))
	select {}
}
