package shrink

import "errors"

// bucketStride is how many functions share a starting point for the runtime's
// search by address. It walks on from there, and equal buckets compress well.
const bucketStride = 16

// pool stores equal contents once.
type pool struct {
	content []byte
	offsets map[string]uint32
	align   int
}

// newPool keeps offset 0 free, as it often means "none".
func newPool(align int) *pool {
	return &pool{content: make([]byte, align), offsets: map[string]uint32{}, align: align}
}

func (p *pool) add(content []byte) uint32 {
	offset, ok := p.offsets[string(content)]
	if !ok {
		offset = uint32(len(p.content))
		p.offsets[string(content)] = offset
		p.content = append(append(p.content, content...), make([]byte, -len(content)&(p.align-1))...)
	}
	return offset
}

func (p *pool) addTable(t pcTable) uint32 {
	if len(t) == 0 {
		return 0
	}
	return p.add(t.encode())
}

// rewrite replaces each part of the table where it stands, so no address changes.
func (t symbolTable) rewrite(funcs []function) error {
	names, tables, data := newPool(1), newPool(1), newPool(8)
	records := append([]byte(nil), t.slice(atIndex, 8)...) // the index comes first
	for i, f := range funcs {
		le.PutUint32(records[8*i+4:], uint32(len(records)))
		records = f.appendRecord(records, names, tables, data)
	}
	buckets := t.between(atBuckets, t.atTableEnd)
	for ; len(buckets) >= bucketSize; buckets = buckets[bucketSize:] {
		le.PutUint32(buckets, le.Uint32(buckets)/bucketStride*bucketStride)
		clear(buckets[4:bucketSize])
	}
	clear(t.between(atUnits, atFiles))
	clear(t.slice(atFiles, 1))
	return errors.Join(
		replace(t.slice(atNames, 1), names.content),
		replace(t.slice(atPCTables, 1), tables.content),
		replace(t.slice(atRecords, 1), records),
		replace(t.between(t.atFuncData, atBuckets), data.content),
	)
}

// Every record is rewritten to one size, so that its fields make columns.
const (
	funcDataKinds = funcDataDefers + 1
	rewrittenSize = recordSize + 4*(pcDataStackMap+1+funcDataKinds)
)

// columns returns the fields of the rewritten table that count up from one function to the next.
func (t symbolTable) columns(funcs int) []column {
	const entry = 8 // in the index: a function's id, and the offset of its record
	index := u32(t.moduleData, atIndex)
	records := index + entry*(funcs+1)
	return []column{
		{start: index + entry, count: funcs - 1, stride: entry, back: entry},
		{start: index + entry + 4, count: funcs - 1, stride: entry, back: entry},
		{start: records + rewrittenSize, count: funcs - 1, stride: rewrittenSize, back: rewrittenSize},
	}
}

func (f *function) appendRecord(b []byte, names, tables, data *pool) []byte {
	frameSizes, stackMaps := f.renumbered()
	record := make([]byte, recordSize)
	copy(record, f.record[:atFrameSizes])
	copy(record[atKind:], f.record[atKind:])
	le.PutUint32(record[atName:], names.add([]byte(standIn(f.name)+"\x00")))
	le.PutUint32(record[atFrameSizes:], tables.addTable(frameSizes))
	le.PutUint32(record[atPCDataCount:], pcDataStackMap+1)
	record[atFuncDataCount] = funcDataKinds
	record = le.AppendUint32(le.AppendUint32(record, 0), tables.addTable(stackMaps))
	for kind := range funcDataKinds {
		offset := uint32(noFuncData)
		if kind < len(f.data) && f.data[kind] != nil {
			offset = data.add(f.data[kind])
		}
		record = le.AppendUint32(record, offset)
	}
	return append(b, record...)
}

func replace(old, content []byte) error {
	if len(content) > len(old) {
		return errors.New("a part of the symbol table has grown")
	}
	clear(old[copy(old, content):])
	return nil
}
