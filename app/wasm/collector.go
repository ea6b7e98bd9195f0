//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
)

// WebAssembly memory never shrinks, so garbage may add only gcPercent to the heap.
// The ballast makes a small heap look larger, or Go would collect on every frame.
const gcPercent = 35

// tuneCollector returns the ballast, for the caller to keep alive.
func tuneCollector() (ballast []byte) {
	debug.SetGCPercent(gcPercent)
	return make([]byte, 12<<20)
}

// collectIfDue is for when the page is idle. It collects garbage now if Go would soon do so in the middle of a frame.
func collectIfDue() {
	const headroom = 2500 << 10 // a few frames' garbage, and the lead with which Go starts
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	if stats.NumForcedGC == 0 || stats.HeapAlloc+headroom > stats.NextGC {
		runtime.GC()
	}
}
