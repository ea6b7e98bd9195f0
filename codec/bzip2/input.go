package bzip2

import (
	"errors"
	"strconv"
)

// Some causes of an [Error]. The others each describe a field that no writer could have made.
var (
	ErrTruncated  = errors.New("the file ends before its stream does")
	ErrChecksum   = errors.New("the CRC stored here does not match the restored bytes")
	ErrRandomised = errors.New("this block is randomised, an obsolete variant whose bytes are not restored here")
	ErrLimit      = errors.New("the output reaches its limit")
)

// An Error reports where reading stopped. All before that place is usable.
type Error struct {
	Offset int // of the bit where the bad field or code starts
	Cause  error
}

func (e *Error) Error() string {
	return "bzip2: bit " + strconv.Itoa(e.Offset) + ": " + e.Cause.Error()
}

// Unwrap returns the cause, for [errors.Is].
func (e *Error) Unwrap() error { return e.Cause }

// An input is a place in a file. A copy of it can read on from there later.
type input struct {
	data  string
	at    int
	fault *Error
	// capacity is the most that a block of this stream may hold, or 0 between streams.
	streams, capacity int
	streamCRC         uint32
}

// fail keeps only the first fault, so a caller may read several fields before it looks.
func (in *input) fail(at int, cause error) {
	if in.fault == nil {
		in.fault = &Error{at, cause}
	}
}

// bit returns the next bit, or 0 past the end.
func (in *input) bit() int {
	if in.at>>3 >= len(in.data) {
		in.fail(in.at, ErrTruncated)
		return 0
	}
	bit := in.data[in.at>>3] >> (7 - in.at&7) & 1
	in.at++
	return int(bit)
}

func (in *input) bits(count int) (number int) {
	for range count {
		number = number<<1 | in.bit()
	}
	return number
}

func (in *input) crc() uint32 { return uint32(in.bits(16))<<16 | uint32(in.bits(16)) }
