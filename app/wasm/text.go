//go:build js && wasm

package main

import (
	"runtime"
	"syscall/js"
	"unsafe"
)

// text takes a string, or the bytes of a file, from JavaScript.
func text(value js.Value) string {
	if value.Type() == js.TypeString {
		return value.String()
	}
	if value.Length() > 1<<20 {
		runtime.GC() // so that this file can take the place of the one before last
	}
	data := make([]byte, value.Length())
	js.CopyBytesToGo(data, value)
	// Nothing else holds data, so it need not be copied a second time.
	return unsafe.String(unsafe.SliceData(data), len(data))
}

func byteArray(data string) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, unsafe.Slice(unsafe.StringData(data), len(data)))
	return array
}

// textDecoder borrows the browser's tables of legacy encodings, which keeps them out of the download.
// It returns nil if the browser lacks the encoding.
func textDecoder(encoding string) func(chunk string, last bool) string {
	defer func() { _ = recover() }() // the constructor throws then, which Go turns into a panic
	decoder := js.Global().Get("TextDecoder").New(encoding)
	return func(chunk string, last bool) string {
		return decoder.Call("decode", byteArray(chunk), map[string]any{"stream": !last}).String()
	}
}
