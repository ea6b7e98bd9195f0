package shrink

import "slices"

// A slot is a place in a function's frame on Go's stack. Go's compiler has two ways to spell a slot's
// address, and copies from slot to slot through locals. Code with one spelling and no copies repeats more.

// shortenSlots returns the steps of a piece with their slots addressed and copied directly.
func shortenSlots(code []instruction) []instruction {
	for at := range code {
		foldAddress(code, at)
	}
	code = withoutNops(code)
	for at := 0; at < len(code); at++ {
		if shorter, ok := forwardLoad(code, at); ok {
			code = shorter
			at--
		}
	}
	return code
}

func withoutNops(code []instruction) []instruction {
	return slices.DeleteFunc(code, func(in instruction) bool { return in.op == opNop })
}

// foldAddress turns "SP + k" into the offset of the load or store that takes it.
func foldAddress(code []instruction, at int) {
	end := at + 5
	if end > len(code) || !code[at].is(opLocalGet, localSP) ||
		!endsWith(code[:end], opExtend, opI64Const, opI64Add, opWrap) {
		return
	}
	k, access := int(code[at+2].n), accessOf(code, end)
	if k < 0 || access < 0 {
		return
	}
	code[access] = code[access].withOffset(code[access].offset() + k)
	for i := at + 1; i < end; i++ {
		code[i] = ins(opNop, 0)
	}
}

// accessOf returns the index of the load or store whose address is on top of the stack before code[from], or -1.
func accessOf(code []instruction, from int) int {
	above := 0 // values on top of the address
	for at := from; at < len(code); at++ {
		in := code[at]
		pops, pushes, plain := in.stackEffect()
		switch {
		case in.isLoad() && above == 0, in.isStore() && above == 1:
			return at
		case !plain || pops > above:
			return -1
		}
		above += pushes - pops
	}
	return -1
}

// forwardLoad moves the load of a slot into a local to the one place where that local is used.
func forwardLoad(code []instruction, at int) ([]instruction, bool) {
	end := at + 3
	if end > len(code) || !code[at].is(opLocalGet, localSP) || !code[at+1].isLoad() ||
		code[at+2].op != opLocalSet || code[at+2].n <= localSP {
		return nil, false
	}
	use := onlyUse(code, end, int(code[at+2].n))
	if use < 0 || !leavesSlot(code, end, use, code[at+1].offset()) {
		return nil, false
	}
	return slices.Concat(code[:at], code[end:use], code[at:at+2], code[use+1:]), true
}

// onlyUse returns the index of the only instruction that reads a local before its value is dead, or -1.
// No local lives through a call of Go code, for the goroutine may leave and come back.
func onlyUse(code []instruction, from, local int) int {
	use := -1
	for at := from; at < len(code); at++ {
		in := code[at]
		_, _, plain := in.stackEffect()
		switch {
		case in.is(opLocalGet, local) && use < 0:
			use = at
		case in.is(opLocalGet, local):
			return -1
		case in.is(opLocalSet, local), in.is(opLocalTee, local), in.op == opUnwindIf, in.op == opReturn:
			return use
		case !plain && in.op != opCall && in.op != opCallIndirect:
			return -1
		}
	}
	return -1
}

// leavesSlot reports whether code[from:to] surely changes neither SP nor the slot at an offset.
func leavesSlot(code []instruction, from, to, offset int) bool {
	const widest = 8 // bytes
	toSlots := map[int]bool{}
	for at := from; at < to; at++ {
		in := code[at]
		_, _, plain := in.stackEffect()
		switch {
		case in.is(opLocalGet, localSP):
			toSlots[accessOf(code, at+1)] = true
		case !plain, in.is(opLocalSet, localSP), in.is(opLocalTee, localSP):
			return false
		case in.isStore() && (!toSlots[at] || max(in.offset()-offset, offset-in.offset()) < widest):
			return false
		}
	}
	return true
}
