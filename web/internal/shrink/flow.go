package shrink

// A goroutine must be able to leave a function at any call and come back later.
// So Go compiles a function to a row of pieces behind a switch on its PC, a small
// number that names a place in the function:
//
//	block                      left to unwind the stack
//	  loop                     entered again by every jump
//	    block block block
//	      br_table PC
//	    end  piece 0
//	    end  piece 1
//	    end  piece 2
//	  end
//	end
//
// This file reads that shape; body.go writes it anew.

const (
	localPC = 0
	localSP = 1

	pcBits = 16 // an address is a function's id, then so many bits of PC
)

// Steps of a piece that are not WebAssembly. Their opcodes are unassigned.
const (
	opJump          = 0xf0 + iota // to piece n
	opJumpIf                      // the same, if the top of the stack is not zero
	opUnwindIf                    // return 1, if the top of the stack is not zero
	opReturnAddress               // push the address of PC n
)

type piece struct {
	code     []instruction
	resumePC int  // the PC by which a call returns to this piece, or 0
	isTarget bool // of a jump
}

// flow is a function, cut into pieces.
type flow struct {
	id      int
	pieces  []piece
	pieceAt []int // by PC
}

// readFlow reports false for a function of another shape.
func readFlow(code []instruction, id int) (flow, bool) {
	if len(code) < 3 || !code[0].is(opGlobalGet, 0) || !code[1].is(opLocalSet, localSP) {
		return flow{}, false
	}
	f := flow{id: id}
	code = code[2:]
	for code[0].opensBlock() {
		code = code[1:]
	}
	if !code[0].is(opLocalGet, localPC) || code[1].op != opBrTable {
		return flow{}, false
	}
	table := reader(code[1].operands)
	f.pieceAt = table.labels()
	f.pieces = make([]piece, f.pieceAt[len(f.pieceAt)-1]+1)
	code = code[3:]
	for i := range f.pieces {
		code = f.readPiece(i, code)
	}
	return f, true
}

func (f *flow) pieceOf(pc int64) int { return f.pieceAt[min(int(pc), len(f.pieceAt)-1)] }

// readPiece reads up to the end that closes piece i, and returns the code after that.
func (f *flow) readPiece(i int, code []instruction) []instruction {
	var steps []instruction
	for at, depth := 0, 0; ; at++ {
		in := code[at]
		switch {
		case in.opensBlock():
			depth++
		case in.op == opEnd && depth == 0:
			f.pieces[i].code = shortenSlots(steps)
			return code[at+1:]
		case in.op == opEnd:
			depth--
		case in.op == opBrIf && int(in.n) >= depth:
			in = ins(opUnwindIf, 0)
		case in.op == opBr && int(in.n) >= depth:
			steps, in = f.readJump(steps)
		case in.op == opI64Const && in.n>>pcBits == int64(f.id) && isPush(code[:at], code[at+1]):
			in = f.readReturnAddress(i, in.n&(1<<pcBits-1))
		}
		steps = simplify(append(steps, in))
	}
}

// readJump takes the assignment to PC off the steps before a branch.
func (f *flow) readJump(steps []instruction) ([]instruction, instruction) {
	last := len(steps) - 1
	if !endsWith(steps, opI32Const, opLocalSet) || steps[last].n != localPC {
		panic("a jump without a target")
	}
	target := f.pieceOf(steps[last-1].n)
	f.pieces[target].isTarget = true
	return steps[:last-1], ins(opJump, target)
}

func (f *flow) readReturnAddress(i int, pc int64) instruction {
	if f.pieceOf(pc) == i+1 {
		f.pieces[i+1].resumePC = int(pc)
	}
	return ins(opReturnAddress, int(pc))
}

// isPush reports whether the value between before and after goes on Go's stack.
func isPush(before []instruction, after instruction) bool {
	return after.op == opI64Store && endsWith(before, opI32Const, opI32Sub, opLocalTee, opGlobalSet, opLocalGet)
}

// simplify shortens the last few steps, if they say something the long way round.
func simplify(steps []instruction) []instruction {
	n := len(steps)
	switch {
	case steps[n-1].op == opNop:
		return steps[:n-1]
	case endsWith(steps, opExtend, opWrap):
		return steps[:n-2]
	case endsWith(steps, opExtend, opI64Eqz):
		return append(steps[:n-2], ins(opI32Eqz, 0))
	case endsWith(steps, opI32Eqz, opI32Eqz, opIf):
		return append(steps[:n-3], steps[n-1])
	case endsWith(steps, opI64Const, opI64Add) && steps[n-2].n == 0:
		return steps[:n-2]
	case endsWith(steps, opIf, opJump, opEnd):
		return append(steps[:n-3], instruction{op: opJumpIf, n: steps[n-2].n})
	}
	return steps
}
