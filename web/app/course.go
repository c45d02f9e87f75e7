//go:build js && wasm

package app

import "syscall/js"

// course is scorm.API on the function of web/js/course.js.
func course(function string, args ...string) string {
	values := []any{function}
	for _, arg := range args {
		values = append(values, arg)
	}
	return js.Global().Get("tricolorHost").Call("course", values...).String()
}
