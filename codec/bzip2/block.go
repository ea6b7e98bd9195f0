package bzip2

import (
	"errors"
	"slices"
)

// GroupSize is how many symbols are read with one table before the next is chosen.
const GroupSize = 50

// headerBits are those of a block's mark, CRC, flag for randomising and origin.
const headerBits = markBits + 32 + 1 + 24

// A Block is a part of the data that is sorted and coded on its own.
type Block struct {
	// Its codes run from Body to End.
	Start, Body, End int
	Randomised       bool
	// Origin is the row of the sorted rotations that holds the text itself.
	Origin int
	// Tables give each symbol a code length. Codes follow in canonical order. The last symbol ends the block.
	Tables [][]int
	Groups []Group
	// Symbols counts the codes read, and Sorted is what they spell: the last bytes of the sorted rotations.
	Symbols int
	Sorted  []byte
	// Whole is false if a fault came before the end of the block.
	Whole bool

	crc   uint32
	codes []code
}

// A Group is up to [GroupSize] symbols that share a table.
type Group struct {
	Table, Start int
	before       decoder
}

// block reads the block whose mark was just read. If a fault comes before its first code, it has no Tables.
func (in *input) block() *Block {
	b := &Block{Start: in.at - markBits}
	b.crc = in.crc()
	b.Randomised = in.bit() == 1
	b.Origin = in.bits(24)
	in.streamCRC = (in.streamCRC<<1 | in.streamCRC>>31) ^ b.crc

	used := in.usedBytes()
	count := in.bits(3)
	if count < 2 || count > 6 {
		in.fail(in.at-3, errors.New("a block must have 2 to 6 tables"))
	}
	selectors := in.selectors(count)
	for range count {
		lengths := in.lengths(len(used) + 2)
		if in.fault != nil {
			return &Block{}
		}
		b.Tables = append(b.Tables, lengths)
		b.codes = append(b.codes, newCode(lengths))
	}
	b.Body, b.End = in.at, in.at
	d := decoder{input: *in, recent: used, digit: 1}
	b.readGroups(&d, selectors)
	*in = d.input
	return b
}

// usedBytes reads which bytes occur: a bit for each range of 16, then 16 bits for each range in use.
func (in *input) usedBytes() (used []byte) {
	start := in.at
	ranges := in.bits(16)
	for value := range 256 {
		if ranges>>(15-value/16)&1 == 1 && in.bit() == 1 {
			used = append(used, byte(value))
		}
	}
	if used == nil {
		in.fail(start, errors.New("a block uses no bytes"))
	}
	return used
}

// selectors reads each group's table. It is stored as a rank among the tables used lately: so many 1s, then a 0.
func (in *input) selectors(tables int) (selectors []byte) {
	recent := []byte{0, 1, 2, 3, 4, 5, 6}
	for left := in.bits(15); left > 0 && in.fault == nil; left-- {
		start, rank := in.at, 0
		for rank < tables && in.bit() == 1 {
			rank++
		}
		if rank == tables {
			in.fail(start, errors.New("a selector names a table that the block does not have"))
			break
		}
		selectors = append(selectors, moveToFront(recent, rank))
	}
	return selectors
}

// lengths reads a table. Each length starts as the one before: 10 adds one, 11 takes one away, and 0 accepts it.
func (in *input) lengths(symbols int) (lengths []int) {
	length := in.bits(5)
	for len(lengths) < symbols && in.fault == nil {
		switch {
		case length < 1 || length > longestCode:
			in.fail(in.at-1, errors.New("a code length is not from 1 to 20"))
		case in.bit() == 0:
			lengths = append(lengths, length)
		default:
			length += 1 - 2*in.bit()
		}
	}
	return lengths
}

// readGroups decodes symbols until the one that ends the block, or a fault.
func (b *Block) readGroups(d *decoder, selectors []byte) {
	for _, table := range selectors {
		group := Group{int(table), d.at, *d}
		group.before.recent = slices.Clone(d.recent)
		for i := range GroupSize {
			token := d.token(&b.codes[table])
			if d.fault != nil {
				return
			}
			if i == 0 {
				b.Groups = append(b.Groups, group)
			}
			b.Symbols++
			b.End = token.End
			for range token.Count {
				b.Sorted = append(b.Sorted, token.Byte)
			}
			if token.Count == 0 {
				b.finish(d)
				return
			}
		}
	}
	d.fail(d.at, errors.New("a block has more groups than selectors"))
}

func (b *Block) finish(d *decoder) {
	b.Whole = b.Origin < len(b.Sorted)
	if !b.Whole {
		d.fail(b.Start+headerBits-24, errors.New("a block's starting row lies outside it"))
	}
}

// Tokens decodes one of the Groups again.
func (b *Block) Tokens(group int) []Token {
	d := b.Groups[group].before
	d.recent = slices.Clone(d.recent)
	tokens := make([]Token, min(GroupSize, b.Symbols-group*GroupSize))
	for i := range tokens {
		recent := string(d.recent)
		tokens[i] = d.token(&b.codes[b.Groups[group].Table])
		tokens[i].Recent = recent
	}
	return tokens
}
