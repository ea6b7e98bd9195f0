package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	moduleHeader = "\x00asm\x01\x00\x00\x00"

	customSection   = 0
	typeSection     = 1
	importSection   = 2
	functionSection = 3
	startSection    = 8
	codeSection     = 10
	dataSection     = 11

	// segmentGap is the shortest run of zeros that is left out of the data.
	// The linker leaves out far shorter ones, and their addresses do not compress.
	segmentGap = 4096
)

type section struct {
	id      byte
	content []byte
}

type module []section

func parseModule(wasm []byte) (module, error) {
	rest, ok := bytes.CutPrefix(wasm, []byte(moduleHeader))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	var m module
	for r := reader(rest); len(r) > 0; {
		m = append(m, section{r.byte(), r.sized()})
	}
	return m, nil
}

func (m module) section(id byte) *section {
	return &m[slices.IndexFunc(m, func(s section) bool { return s.id == id })]
}

// custom returns the custom section of that name, or nil.
func (m module) custom(name string) []byte {
	for _, s := range m {
		if r := reader(s.content); s.id == customSection && string(r.sized()) == name {
			return r
		}
	}
	return nil
}

// encode leaves out the custom sections, which no browser needs.
func (m module) encode() []byte {
	wasm := []byte(moduleHeader)
	for _, s := range m {
		if s.id != customSection {
			wasm = appendSized(append(wasm, s.id), s.content)
		}
	}
	return wasm
}

func splitBodies(r reader) [][]byte {
	bodies := make([][]byte, r.unsigned())
	for i := range bodies {
		bodies[i] = r.sized()
	}
	return bodies
}

func joinBodies(bodies [][]byte) []byte {
	code := appendUnsigned(nil, len(bodies))
	for _, body := range bodies {
		code = appendSized(code, body)
	}
	return code
}

// loadMemory returns the memory as the data section fills it.
func loadMemory(r reader) []byte {
	var memory []byte
	for range r.unsigned() {
		r.take(2) // memory 0, i32.const
		address := int(r.signed())
		r.take(1) // end
		content := r.sized()
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	return memory
}

// storeMemory returns a data section of a few long segments.
func storeMemory(memory []byte) []byte {
	var segments []byte
	count, gap := 0, make([]byte, segmentGap)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		content, after, _ := bytes.Cut(rest, gap)
		segments = appendSigned(append(segments, 0, opI32Const), int64(len(memory)-len(rest)))
		segments = appendSized(append(segments, opEnd), content)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(appendUnsigned(nil, count), segments...)
}

// reader consumes bytes and LEB128 numbers. It panics at the end of its input.
type reader []byte

func (r *reader) take(n int) []byte {
	taken, rest := (*r)[:n:n], (*r)[n:]
	*r = rest
	return taken
}

func (r *reader) byte() byte { return r.take(1)[0] }

func (r *reader) sized() []byte { return r.take(r.unsigned()) }

func (r *reader) unsigned() int {
	for n, shift := 0, 0; ; shift += 7 {
		b := r.byte()
		n |= int(b&0x7f) << shift
		if b < 0x80 {
			return n
		}
	}
}

func (r *reader) signed() int64 {
	var n int64
	for shift := 0; ; shift += 7 {
		b := r.byte()
		if b < 0x80 {
			return n | int64(int8(b<<1)>>1)<<shift
		}
		n |= int64(b&0x7f) << shift
	}
}

func appendUnsigned(b []byte, n int) []byte { return binary.AppendUvarint(b, uint64(n)) }

func appendSized(b, content []byte) []byte {
	return append(appendUnsigned(b, len(content)), content...)
}

func appendSigned(b []byte, n int64) []byte {
	for ; n < -64 || n >= 64; n >>= 7 {
		b = append(b, byte(n)|0x80)
	}
	return append(b, byte(n)&0x7f)
}
