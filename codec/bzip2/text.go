package bzip2

import "sync"

// largestText is the most that a block can restore: 900,000 bytes, of which every 5 stand for 259.
const largestText = 900_000 / 5 * 259

// Text undoes the sorting and the shortening of runs, and returns at most limit bytes from the start.
// A block that is Randomised, or not Whole, has none.
func (b *Block) Text(limit int) []byte {
	if b.Randomised || !b.Whole {
		return nil
	}
	next := successors(b.Sorted)
	text := make([]byte, 0, len(b.Sorted))
	row, equal, last := int32(b.Origin), 0, byte(0)
	for left := len(b.Sorted); left > 0 && len(text) < limit; left-- {
		row = next[row]
		value := b.Sorted[row]
		if equal == 4 { // after four equal bytes comes a count of further copies
			for range value {
				text = append(text, last)
			}
			equal = 0
			continue
		}
		if value != last {
			equal = 0
		}
		equal++
		last = value
		text = append(text, value)
	}
	return text[:min(len(text), max(limit, 0))]
}

// successors returns, for each sorted rotation, the row of the one that starts a byte later. That one ends with
// the byte that this one starts with, and equal bytes stand in the same order in the first and last columns.
func successors(lastColumn []byte) []int32 {
	var firstRow [257]int32
	for _, value := range lastColumn {
		firstRow[int(value)+1]++
	}
	for value := range 256 {
		firstRow[value+1] += firstRow[value]
	}
	next := make([]int32, len(lastColumn))
	for row, value := range lastColumn {
		next[firstRow[value]] = int32(row)
		firstRow[value]++
	}
	return next
}

var (
	crcOnce  sync.Once
	crcTable [256]uint32
)

func fillCRCTable() {
	for value := range crcTable {
		crc := uint32(value) << 24
		for range 8 {
			crc = crc<<1 ^ crc>>31*0x04C11DB7
		}
		crcTable[value] = crc
	}
}

// checksum is CRC-32 with the top bit first. hash/crc32 takes the low bit first, so it cannot serve.
func checksum(text []byte) uint32 {
	crcOnce.Do(fillCRCTable)
	crc := ^uint32(0)
	for _, value := range text {
		crc = crc<<8 ^ crcTable[byte(crc>>24)^value]
	}
	return ^crc
}
