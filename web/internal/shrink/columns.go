package shrink

import (
	"slices"
	"unicode"
)

// A column is a row of 32-bit numbers in memory, each close to one a little before it. Their differences
// compress far better than they do, so the module stores those and adds them up again when it starts.
type column struct {
	start, count int
	stride       int // from one number to the next
	back         int // from a number to the one that it is close to
}

// subtract replaces the numbers by their differences. It goes backwards, as each needs the one before unchanged.
func (c column) subtract(memory []byte) {
	for i := c.count - 1; i >= 0; i-- {
		at := c.start + i*c.stride
		le.PutUint32(memory[at:], le.Uint32(memory[at:])-le.Uint32(memory[at-c.back:]))
	}
}

// addUp returns the code that undoes subtract. It keeps its place in local 0.
func (c column) addUp() []instruction {
	const opI32Load, opI32Store, opI32LtU, opI32Add = 0x28, 0x36, 0x49, 0x6a
	place, aligned := ins(opLocalGet, 0), []byte{2, 0}
	load, store := instruction{op: opI32Load, operands: aligned}, instruction{op: opI32Store, operands: aligned}
	return []instruction{
		ins(opI32Const, c.start), ins(opLocalSet, 0),
		ins(opLoop, typeNone),
		place, place, load,
		place, ins(opI32Const, c.back), ins(opI32Sub, 0), load,
		ins(opI32Add, 0), store,
		place, ins(opI32Const, c.stride), ins(opI32Add, 0), ins(opLocalTee, 0),
		ins(opI32Const, c.start+c.count*c.stride), ins(opI32LtU, 0), ins(opBrIf, 0),
		ins(opEnd, 0),
	}
}

// storeAsDifferences changes the columns in memory, and returns the body of a function that restores them.
func storeAsDifferences(memory []byte, columns []column) []byte {
	const typeI32 = 0x7f
	for _, c := range slices.Backward(columns) {
		c.subtract(memory)
	}
	body := []byte{1, 1, typeI32} // one group of one local
	for _, c := range columns {
		body = appendCode(body, c.addUp())
	}
	return append(body, opEnd)
}

// rangeColumns finds the tables of Unicode properties: rows of a first and a last code point and a value, in order.
func rangeColumns(memory []byte) (columns []column) {
	const word, row, fewestRows = 8, 24, 50
	for start := 0; start < len(memory); start += word {
		rows := 0
		for previous, at := uint64(0), start; at+row <= len(memory); at += row {
			first, last := le.Uint64(memory[at:]), le.Uint64(memory[at+word:])
			if first <= previous || last < first || last > unicode.MaxRune {
				break
			}
			previous = last
			rows++
		}
		if rows >= fewestRows {
			firsts := column{start: start + row, count: rows - 1, stride: row, back: row}
			lasts := column{start: start + word, count: rows, stride: row, back: word}
			columns = append(columns, firsts, lasts)
			start += rows*row - word
		}
	}
	return columns
}

// withStart returns the module with one more function, which runs before any other.
func (m module) withStart(body []byte) module {
	const funcType = 0x60
	noArguments := m.section(typeSection).add([]byte{funcType, 0, 0})
	m.section(functionSection).add(appendUnsigned(nil, noArguments))
	index := m.section(importSection).count() + m.section(codeSection).add(appendSized(nil, body))
	at := slices.IndexFunc(m, func(s section) bool { return s.id > startSection })
	return slices.Insert(m, at, section{startSection, appendUnsigned(nil, index)})
}

// count returns how many entries a section lists.
func (s *section) count() int {
	r := reader(s.content)
	return r.unsigned()
}

// add appends an entry to a section, and returns its index.
func (s *section) add(entry []byte) int {
	entries := reader(s.content)
	count := entries.unsigned()
	s.content = slices.Concat(appendUnsigned(nil, count+1), entries, entry)
	return count
}
