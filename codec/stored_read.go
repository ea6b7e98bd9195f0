package codec

import (
	"errors"
	"strconv"
)

// ReadTable reads what a [TableWriter] stored from the start of stored. It
// returns the tree, without weights, the text of each symbol, and how many bits
// it used. Symbols are numbered in the order they were stored. If the bits are
// not a table, the error says where that became clear, or which codes clash.
// An unknown form is an error too.
func ReadTable(stored Bits, form Form) (t *Tree, symbols []string, used int, err error) {
	if !form.known() {
		return nil, nil, 0, errors.New("codec: unknown form " + strconv.Itoa(int(form)))
	}
	r := tableReader{in: stored}
	count, sizeWidth, lengthWidth := r.gamma(), r.gamma()-1, 0
	if form != PreOrder {
		lengthWidth = r.gamma() - 1
	}
	var codes []Bits
	var lengths []int
	var code Bits
	for len(symbols) < count && r.err == nil {
		switch form {
		case Listed:
			code = r.take(r.number(lengthWidth) + 1)
		case PreOrder:
			code = r.nextCode(code, len(symbols) == 0)
		case LengthsOnly:
			lengths = append(lengths, r.number(lengthWidth)+1)
			r.require(lengths[len(symbols)] <= stored.Len(), "a code is longer than the whole table")
		}
		codes = append(codes, code)
		symbols = append(symbols, string(r.take(8*(r.number(sizeWidth)+1)).Bytes()))
	}
	switch {
	case r.err != nil:
		return nil, nil, r.at, r.err
	case form == LengthsOnly:
		t, err = Canonical(lengths, nil)
	case count == 1 && code.Len() == 0:
		t, err = FromCodes([]Bits{PackedBits([]byte{0}, 1)}, nil)
	default:
		t, err = FromCodes(codes, nil)
	}
	return t, symbols, r.at, err
}

// A tableReader keeps its first error, and reads nothing after it.
type tableReader struct {
	in  Bits
	at  int
	err error
}

// widestField keeps 8 times any stored number within an int of 32 bits.
const widestField = 27

func (r *tableReader) require(ok bool, problem string) bool {
	if !ok && r.err == nil {
		r.err = errors.New("codec: stored table, bit " + strconv.Itoa(r.at) + ": " + problem)
	}
	return r.err == nil
}

func (r *tableReader) take(n int) Bits {
	if !r.require(n <= r.in.Len()-r.at, "it ends too soon") {
		return Bits{}
	}
	r.at += n
	return r.in.Slice(r.at-n, r.at)
}

func (r *tableReader) number(width int) (n int) {
	r.require(width <= widestField, "a number is too large")
	digits := r.take(width)
	for i := range digits.Len() {
		n = n<<1 | digits.At(i)
	}
	return n
}

// zeros counts the 0s before the next 1, and reads that too.
func (r *tableReader) zeros() (n int) {
	for r.number(1) == 0 && r.err == nil {
		n++
	}
	return n
}

func (r *tableReader) gamma() int {
	width := min(r.zeros(), widestField+1)
	return 1<<width | r.number(width)
}

// nextCode follows a pre-order shape from one leaf's code to the next's: up to
// the last left turn, right instead, then left once for each inner node.
func (r *tableReader) nextCode(last Bits, first bool) (code Bits) {
	if !first {
		turn := last.Len() - 1
		for turn >= 0 && last.At(turn) == 1 {
			turn--
		}
		if !r.require(turn >= 0, "there are more symbols than leaves") {
			return code
		}
		code = last.Slice(0, turn)
		code.Append(1)
	}
	for range r.zeros() {
		code.Append(0)
	}
	return code
}
