// Package shrink rewrites a module from Go's js/wasm linker so that it compresses
// better. The result behaves the same, except that tracebacks name no functions
// and no lines.
package shrink

import "fmt"

// BuildFlags are the go build flags that Module expects. Inlining would add a tenth
// to the download, and recover counts inlined frames, whose record is dropped.
// It is worth its size only in the packages that every frame runs through, and they recover nothing.
func BuildFlags() []string {
	flags := []string{"-trimpath", "-ldflags=-s -w", "-gcflags=all=-l"}
	for _, hot := range []string{
		"runtime", "internal/...", "strings", "strconv", "math/bits", "unicode/utf8", "maragu.dev/gomponents",
		"huffman-tutor/codec", "huffman-tutor/app/internal/coding", "huffman-tutor/app/internal/layout",
	} {
		flags = append(flags, "-gcflags="+hot+"=")
	}
	return flags
}

// Module returns the rewritten module, or ErrRelease if a Go release that it does not know built it.
func Module(wasm []byte) (shrunk []byte, err error) {
	// Every read is a slice access, so an offset that leads nowhere ends up here.
	defer func() {
		if cause := recover(); cause != nil {
			shrunk, err = nil, fmt.Errorf("the module is not laid out as expected: %v", cause)
		}
	}()
	m, err := parseModule(wasm)
	if err != nil {
		return nil, err
	}
	offsets, err := layoutOf(m.goVersion())
	if err != nil {
		return nil, err
	}
	memory, bodies := loadMemory(m.section(dataSection).content), splitBodies(m.section(codeSection).content)
	table, err := findSymbolTable(memory, offsets)
	if err != nil {
		return nil, err
	}
	funcs := table.functions()
	for i := range funcs {
		// The runtime computes addresses inside assembly and deferring functions, so theirs must stay.
		if f := &funcs[i]; !f.isAssembly() && f.deferReturn == 0 {
			body := &bodies[f.id-firstFunctionID]
			*body, f.oldPCs = rewriteBody(*body, f.id, f.frameAt)
		}
	}
	if err := table.rewrite(funcs); err != nil {
		return nil, err
	}
	m.section(codeSection).content = joinBodies(bodies)
	restore := storeAsDifferences(memory, append(rangeColumns(memory), table.columns(len(funcs))...))
	m.section(dataSection).content = storeMemory(memory)
	return m.withStart(restore).encode(), nil
}
