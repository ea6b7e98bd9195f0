package shrink

import "slices"

// Two new locals hold the function's own address and the last return address. With them,
// the code of a call is the same in every function and at most places, and so compresses well.
const (
	localBase   = 2
	localReturn = 3
	newLocals   = 2
)

// rewriteBody gives a function short jumps and consecutive PCs. It returns the new
// body and, for each new PC, an old one whose frame the runtime must find there.
// A function of an unusual shape comes back as it is, with no PCs.
func rewriteBody(body []byte, id int, frameAt func(pc int) frame) ([]byte, []int) {
	r := reader(body)
	groups := r.unsigned()
	start := r
	for range groups {
		r.unsigned()
		r.byte()
	}
	locals := start[:len(start)-len(r)]
	f, ok := readFlow(decode(r), id)
	if !ok {
		return body, nil
	}
	w := newWriter(f, frameAt)
	w.function()
	// The first group of locals is SP alone.
	return appendCode(slices.Concat(appendUnsigned(nil, groups+1), locals[:2], []byte{newLocals, typeI64}, locals[2:]),
		w.code), w.oldPCs
}

// writer turns a flow back into code. A label is a place where a jump or a return
// lands; the labels are numbered from 0, and a label's number is its new PC.
type writer struct {
	flow
	frameAt   func(pc int) frame
	labelOf   []int // by piece
	lastLabel int
	oldPCs    []int // by new PC
	code      []instruction
	// lastPC is the PC in localReturn at the end of code, or unknown.
	lastPC int
}

const unknown = -1

func newWriter(f flow, frameAt func(pc int) frame) *writer {
	w := &writer{flow: f, frameAt: frameAt, labelOf: make([]int, len(f.pieces)), oldPCs: []int{0}}
	atLabel := true // no code since the last label
	for i, p := range f.pieces {
		if p.resumePC != 0 || p.isTarget && !atLabel {
			w.oldPCs, atLabel = append(w.oldPCs, p.resumePC), true
		}
		w.labelOf[i] = len(w.oldPCs) - 1
		atLabel = atLabel && len(p.code) == 0
	}
	w.lastLabel = len(w.oldPCs) - 1
	return w
}

func (w *writer) emit(code ...instruction) { w.code = append(w.code, code...) }

func (w *writer) function() {
	w.emit(ins(opI64Const, w.id<<pcBits), ins(opLocalTee, localBase))
	w.emit(ins(opLocalGet, localPC), ins(opExtend, 0), ins(opI64Add, 0), ins(opLocalSet, localReturn))
	w.emit(ins(opGlobalGet, 0), ins(opLocalSet, localSP), ins(opLoop, typeNone))
	table := appendUnsigned(nil, w.lastLabel)
	for label := range w.lastLabel + 1 {
		w.emit(ins(opBlock, typeNone))
		table = appendUnsigned(table, label)
	}
	w.emit(ins(opLocalGet, localPC), instruction{op: opBrTable, operands: table})
	for i := range w.pieces {
		if i == 0 || w.labelOf[i] != w.labelOf[i-1] {
			w.emit(ins(opEnd, 0))
		}
		w.arriveAt(i)
		w.piece(i)
	}
	w.emit(ins(opEnd, 0), ins(opUnreachable, 0), ins(opEnd, 0))
}

// arriveAt forgets the last return address if the ways into a piece may disagree on it.
func (w *writer) arriveAt(i int) {
	resumes := w.pieces[i].resumePC != 0
	if w.pieces[i].isTarget || resumes && w.lastPC != w.labelOf[i] {
		w.lastPC = unknown
	}
}

// returnAddress pushes the address of a PC. In a row of calls, each is the last one plus 1.
func (w *writer) returnAddress(pc int, conditional bool) {
	from, step := localBase, pc
	if w.lastPC != unknown && pc == w.lastPC+1 {
		from, step = localReturn, 1
	}
	w.emit(ins(opLocalGet, from), ins(opI64Const, step), ins(opI64Add, 0))
	if !conditional {
		w.emit(ins(opLocalTee, localReturn))
		w.lastPC = pc
	}
}

func (w *writer) piece(i int) {
	depth := 0
	for _, in := range w.pieces[i].code {
		switch {
		case in.opensBlock():
			depth++
		case in.op == opEnd:
			depth--
		case in.usesLocal() && in.n >= localBase:
			in.n += newLocals
		}
		switch in.op {
		case opJump:
			w.jump(opBr, w.labelOf[i], w.labelOf[in.n], depth)
		case opJumpIf:
			w.jump(opBrIf, w.labelOf[i], w.labelOf[in.n], depth)
		case opUnwindIf:
			w.emit(ins(opIf, typeNone), ins(opI32Const, 1), ins(opReturn, 0), ins(opEnd, 0))
		case opReturnAddress:
			w.returnAddress(w.newPC(i, int(in.n)), depth > 0)
		default:
			w.emit(in)
		}
	}
}

// jump goes forward by leaving blocks. Only a jump back needs the switch.
func (w *writer) jump(branch byte, from, to, depth int) {
	if to > from {
		w.emit(ins(branch, depth+to-from-1))
		return
	}
	w.emit(ins(opI32Const, to), ins(opLocalSet, localPC), ins(branch, depth+w.lastLabel-from))
}

// newPC translates the return address of a call in piece i. A call that never
// resumes, such as a panic, only needs some PC that describes the same frame.
func (w *writer) newPC(i, old int) int {
	if old == 0 {
		return 0
	}
	if i+1 < len(w.pieces) && w.pieces[i+1].resumePC == old {
		return w.labelOf[i+1]
	}
	want := w.frameAt(old)
	if pc := slices.IndexFunc(w.oldPCs, func(pc int) bool { return pc != 0 && w.frameAt(pc) == want }); pc >= 0 {
		return pc
	}
	w.oldPCs = append(w.oldPCs, old)
	return len(w.oldPCs) - 1
}
