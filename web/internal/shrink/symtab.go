package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strings"
)

// The layout of the runtime's symbol table, from runtime/symtab.go and runtime/runtime2.go.
const (
	tableMagic      = "\xf1\xff\xff\xff\x00\x00\x01\x08"
	tableHeaderSize = 72
	firstFunctionID = 0x1000

	// Offsets in moduledata. Those that depend on the release are in release.go.
	atNames, atUnits, atFiles, atPCTables, atRecords, atIndex = 8, 32, 56, 80, 104, 128
	atBuckets                                                 = 152

	// Offsets in _func.
	atName, atDeferReturn, atFrameSizes, atPCDataCount = 4, 12, 16, 28
	atKind, atFlags, atFuncDataCount, recordSize       = 40, 41, 43, 44

	flagAssembly = 4

	pcDataStackMap, pcDataBounds = 1, 4

	funcDataArgs, funcDataLocals, funcDataObjects, funcDataDefers = 0, 1, 2, 4
	noFuncData                                                    = 1<<32 - 1

	bucketSize = 20
)

var le = binary.LittleEndian

// symbolTable is the part of memory that describes functions to the runtime.
type symbolTable struct {
	layout
	memory     []byte
	moduleData []byte
}

// function is what garbage collection, stack growth and panics need to know of a function.
type function struct {
	record                []byte
	id, deferReturn       int
	name                  string
	frameSizes, stackMaps pcTable
	data                  [][]byte
	oldPCs                []int // by new PC, if the body was rewritten
}

func (f *function) isAssembly() bool { return f.record[atFlags]&flagAssembly != 0 }

func u32(b []byte, at int) int { return int(le.Uint32(b[at:])) }

// findSymbolTable looks for moduledata, which points to the header and to the names after it.
func findSymbolTable(memory []byte, offsets layout) (symbolTable, error) {
	header := bytes.Index(memory, []byte(tableMagic))
	at := bytes.Index(memory, le.AppendUint64(le.AppendUint64(nil, uint64(header)), uint64(header+tableHeaderSize)))
	if header < 0 || at < 0 {
		return symbolTable{}, errors.New("the module has no symbol table of a known layout")
	}
	return symbolTable{offsets, memory, memory[at:]}, nil
}

// slice returns the bytes of one of moduledata's slices.
func (t symbolTable) slice(field, elementSize int) []byte {
	return t.memory[u32(t.moduleData, field):][:u32(t.moduleData, field+8)*elementSize]
}

// between returns the bytes between two of moduledata's pointers.
func (t symbolTable) between(start, end int) []byte {
	return t.memory[u32(t.moduleData, start):u32(t.moduleData, end)]
}

func (t symbolTable) functions() []function {
	index := t.slice(atIndex, 8)
	funcs := make([]function, len(index)/8-1) // the last entry marks the end
	for i := range funcs {
		funcs[i] = t.function(t.slice(atRecords, 1)[u32(index, 8*i+4):])
	}
	return funcs
}

func (t symbolTable) function(record []byte) function {
	name, _, _ := bytes.Cut(t.slice(atNames, 1)[u32(record, atName):], []byte{0})
	f := function{
		record: bytes.Clone(record[:recordSize]), name: string(name),
		id: u32(record, 0), deferReturn: u32(record, atDeferReturn), frameSizes: t.pcTable(u32(record, atFrameSizes)),
		data: make([][]byte, funcDataObjects+1),
	}
	pcData := u32(record, atPCDataCount)
	if pcData > pcDataBounds {
		panic(f.name + " has a table of an unknown kind")
	}
	if pcData > pcDataStackMap {
		f.stackMaps = t.pcTable(u32(record, recordSize+4*pcDataStackMap))
	}
	for kind := range int(record[atFuncDataCount]) {
		if data := t.funcData(kind, le.Uint32(record[recordSize+4*(pcData+kind):])); data != nil {
			f.data = append(f.data, make([][]byte, max(0, kind+1-len(f.data)))...)
			f.data[kind] = bytes.Clone(data)
		}
	}
	return f
}

func (t symbolTable) pcTable(offset int) pcTable {
	if offset == 0 {
		return nil
	}
	return readPCTable(t.slice(atPCTables, 1)[offset:])
}

// funcData returns nil for the kinds that only tracebacks read.
func (t symbolTable) funcData(kind int, offset uint32) []byte {
	if offset == noFuncData {
		return nil
	}
	data := t.between(t.atFuncData, atBuckets)[offset:]
	switch kind {
	case funcDataArgs, funcDataLocals: // a count, a width in bits, and the bitmaps
		return data[:8+u32(data, 0)*((u32(data, 4)+7)/8)]
	case funcDataObjects: // a count and the objects
		return data[:8+16*u32(data, 0)]
	case funcDataDefers: // two offsets
		r := reader(data)
		r.unsigned()
		r.unsigned()
		return data[:len(data)-len(r)]
	}
	return nil
}

// standIn returns a name with all that the runtime reads from the real one.
func standIn(name string) string {
	switch {
	case name == "reflect.makeFuncStub", name == "reflect.methodValueCall":
		return name
	case strings.HasPrefix(name, "runtime."): // marks the runtime's own goroutines
		return "runtime.(*_)._"
	}
	return "_.(*_)._" // a call through a nil pointer takes the name apart
}
