package shrink

func (in instruction) isLoad() bool { return opFirstLoad <= in.op && in.op < opFirstStore }

func (in instruction) isStore() bool { return opFirstStore <= in.op && in.op <= opLastStore }

// offset returns what a load or a store adds to its address.
func (in instruction) offset() int {
	r := reader(in.operands)
	r.unsigned() // the alignment
	return r.unsigned()
}

func (in instruction) withOffset(offset int) instruction {
	in.operands = appendUnsigned([]byte{in.operands[0]}, offset)
	return in
}

// binaryOps holds the ranges of numeric opcodes that take two values. The others take one.
var binaryOps = [][2]byte{{0x46, 0x4f}, {0x51, 0x66}, {0x6a, 0x78}, {0x7c, 0x8a}, {0x92, 0x98}, {0xa0, 0xa6}}

// stackEffect says how many values an instruction takes and leaves. A call, a branch or a bulk copy is not plain.
func (in instruction) stackEffect() (pops, pushes int, plain bool) {
	switch {
	case in.op == opNop:
		return 0, 0, true
	case in.op == opLocalGet, in.op == opGlobalGet, in.op == opReturnAddress,
		opI32Const <= in.op && in.op <= opF64Const:
		return 0, 1, true
	case in.op == opLocalSet, in.op == opGlobalSet, in.op == opDrop:
		return 1, 0, true
	case in.op == opLocalTee, in.isLoad():
		return 1, 1, true
	case in.isStore():
		return 2, 0, true
	case in.op == opSelect:
		return 3, 1, true
	case in.op < opI32Eqz || in.op > opLastNumeric:
		return 0, 0, false
	}
	for _, ops := range binaryOps {
		if ops[0] <= in.op && in.op <= ops[1] {
			return 2, 1, true
		}
	}
	return 1, 1, true
}
