package shrink

import "fmt"

// The opcodes that this package reads or writes by name.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opFirstStore   = 0x36
	opI64Store     = 0x37
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opMemoryGrow   = 0x40
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opI32Eqz       = 0x45
	opI64Eqz       = 0x50
	opI32Sub       = 0x6b
	opI64Add       = 0x7c
	opWrap         = 0xa7 // i32.wrap_i64
	opExtend       = 0xad // i64.extend_i32_u
	opLastNumeric  = 0xc4
	opPrefixed     = 0xfc

	prefixedCopy = 10 // memory.copy
	prefixedFill = 11 // memory.fill

	typeNone = 0x40
	typeI64  = 0x7e
)

// An instruction has either one number or operands that are copied as they are.
type instruction struct {
	op       byte
	n        int64
	operands []byte
}

func ins(op byte, n int) instruction { return instruction{op: op, n: int64(n)} }

func (in instruction) is(op byte, n int) bool { return in.op == op && in.n == int64(n) }

func (in instruction) opensBlock() bool { return opBlock <= in.op && in.op <= opIf }

func (in instruction) usesLocal() bool { return opLocalGet <= in.op && in.op <= opLocalTee }

func (in instruction) hasSigned() bool { return in.op == opI32Const || in.op == opI64Const }

func (in instruction) hasUnsigned() bool {
	switch in.op {
	case opBr, opBrIf, opCall, opGlobalGet, opGlobalSet, opMemorySize, opMemoryGrow:
		return true
	}
	return in.opensBlock() || in.usesLocal()
}

func decode(r reader) []instruction {
	code := make([]instruction, 0, len(r)/2)
	for len(r) > 0 {
		in := instruction{op: r.byte()}
		switch start := r; {
		case in.hasSigned():
			in.n = r.signed()
		case in.hasUnsigned():
			in.n = int64(r.unsigned())
		default:
			r.skipOperands(in.op)
			in.operands = start[:len(start)-len(r)]
		}
		code = append(code, in)
	}
	return code
}

func (r *reader) skipOperands(op byte) {
	switch {
	case op == opBrTable:
		r.labels()
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		r.unsigned()
		r.unsigned()
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opPrefixed:
		r.take(map[int]int{prefixedCopy: 2, prefixedFill: 1}[r.unsigned()])
	case op <= opNop, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect:
	case op < opI32Eqz || op > opLastNumeric:
		panic(fmt.Sprintf("unknown opcode %#x", op))
	}
}

// labels reads the operands of br_table. The last is the default.
func (r *reader) labels() []int {
	labels := make([]int, r.unsigned()+1)
	for i := range labels {
		labels[i] = r.unsigned()
	}
	return labels
}

func appendCode(b []byte, code []instruction) []byte {
	for _, in := range code {
		b = append(b, in.op)
		switch {
		case in.hasSigned():
			b = appendSigned(b, in.n)
		case in.hasUnsigned():
			b = appendUnsigned(b, int(in.n))
		default:
			b = append(b, in.operands...)
		}
	}
	return b
}

// endsWith reports whether the last instructions of code have these opcodes.
func endsWith(code []instruction, ops ...byte) bool {
	if len(code) < len(ops) {
		return false
	}
	for i, in := range code[len(code)-len(ops):] {
		if in.op != ops[i] {
			return false
		}
	}
	return true
}
