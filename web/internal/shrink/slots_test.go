package shrink

import (
	"bytes"
	"slices"
	"testing"
)

func TestSlotsAreShortenedOnlyWhereThatIsSafe(t *testing.T) {
	const opI64Load, x = 0x29, 5
	sp, getX, setX := ins(opLocalGet, localSP), ins(opLocalGet, x), ins(opLocalSet, x)
	load := func(offset byte) instruction { return instruction{op: opI64Load, operands: []byte{3, offset}} }
	store := func(offset byte) instruction { return instruction{op: opI64Store, operands: []byte{3, offset}} }
	type code = []instruction
	longAddress := code{sp, ins(opExtend, 0), ins(opI64Const, 16), ins(opI64Add, 0), ins(opWrap, 0)}
	fetch, put, call := code{sp, load(8), setX}, code{sp, getX, store(32)}, code{ins(opCall, 9), ins(opUnwindIf, 0)}

	for name, c := range map[string]struct{ before, after code }{
		"an address":       {slices.Concat(longAddress, code{getX, store(4)}), code{sp, getX, store(20)}},
		"a stored address": {slices.Concat(code{sp}, longAddress, code{store(0)}), nil},
		"a copy":           {slices.Concat(fetch, put, call), slices.Concat(code{sp, sp, load(8), store(32)}, call)},
		"a live local":     {slices.Concat(fetch, put), nil},
		"two uses":         {slices.Concat(fetch, put, put, call), nil},
		"a changed slot":   {slices.Concat(fetch, code{sp, ins(opI64Const, 0), store(12)}, put, call), nil},
		"a pointer":        {slices.Concat(fetch, code{ins(opLocalGet, 6), sp, store(64)}, put, call), nil},
		"a changed SP":     {slices.Concat(fetch, code{ins(opI32Const, 0), ins(opLocalSet, localSP)}, put, call), nil},
	} {
		want := c.after
		if want == nil {
			want = c.before
		}
		got := shortenSlots(slices.Clone(c.before))
		if !bytes.Equal(appendCode(nil, got), appendCode(nil, want)) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}
