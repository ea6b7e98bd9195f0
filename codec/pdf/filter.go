package pdf

import (
	"errors"
	"strings"

	"huffman-tutor/codec/deflate"
)

// filterName turns /FlateDecode, or its short form /Fl, into Flate.
func filterName(v value) string {
	name := strings.TrimSuffix(strings.TrimPrefix(string(v), "/"), "Decode")
	switch name {
	case "Fl":
		return Flate
	case "CCF":
		return Fax
	case "A85":
		return "ASCII85"
	case "AHx":
		return "ASCIIHex"
	}
	return name
}

// Unwrap returns the bytes that the stream's Filter decodes, given the file that it was found in.
// It undoes ASCII85, ASCIIHex and Flate. With an [*Error] come the bytes before the damage, if any.
// progress is as for [Read].
func (s Stream) Unwrap(file string, progress func(done int) error) (string, error) {
	r := reader{progress: progress}
	u := unwrapper{left: Limit, going: r.going}
	data, fault := u.undo(file, s, s.Wrappers)
	switch {
	case r.err != nil:
		return "", r.err
	case fault != nil:
		return data, fault
	}
	return data, nil
}

// An unwrapper undoes filters.
type unwrapper struct {
	left    int  // bytes that may still be inflated
	full    bool // the limit was reached
	going   func(done int) bool
	indexer deflate.Indexer
}

// undo passes a stream's bytes through filters. It goes on after damage, and reports the first.
func (u *unwrapper) undo(file string, s Stream, filters []string) (data string, fault *Error) {
	data = file[s.Start:s.End]
	for i, filter := range filters {
		var bad int // the offset of the damage in the filter's input, or -1
		cause := "the " + filter + " data around the stream is damaged or cut"
		switch filter {
		case "ASCII85":
			data, bad = fromDigits(data, 85, 5, '~')
		case "ASCIIHex":
			data, bad = fromDigits(data, 16, 2, '>')
		case Flate:
			data, bad = u.inflate(data, s.Start)
			if u.full {
				cause = "inflating stops at the limit of 256 MiB"
			}
		case "Crypt": // changes nothing unless the file is encrypted
			continue
		default:
			return "", &Error{s.Start, "the stream is wrapped in the " + filter + " filter, which is not read"}
		}
		if bad >= 0 && fault == nil {
			fault = &Error{s.Start, cause}
			if i == 0 { // only the first filter reads the file's own bytes
				fault.Offset += bad
			}
		}
	}
	return data, fault
}

// inflate decodes zlib data that lies at start in the file. It also returns the offset of any damage, or -1.
func (u *unwrapper) inflate(data string, start int) (string, int) {
	header := min(2, len(data))
	var out strings.Builder
	stream := u.indexer.Start(data[header:], u.left, func(piece []byte) { out.Write(piece) })
	for more := true; more && u.going(start); {
		more = u.indexer.Step()
	}
	u.left -= stream.Size
	if stream.Fault == nil {
		return out.String(), -1
	}
	u.full = errors.Is(stream.Fault, deflate.ErrLimit)
	return out.String(), min(header+stream.Fault.Offset/8, len(data))
}

// fromDigits decodes text in which each group of size digits spells size-1 bytes, up to a closing mark.
// ASCIIHex has 2 digits in base 16, and ASCII85 has 5 in base 85, with z for four zero bytes (7.4.2, 7.4.3).
// It also returns the offset of a character that is no digit, or -1.
func fromDigits(text string, base uint64, size int, mark byte) (string, int) {
	var out strings.Builder
	var group uint64
	count := 0
	write := func(bytes int) {
		for i := range bytes {
			out.WriteByte(byte(group >> (8 * (size - 2 - i))))
		}
		group, count = 0, 0
	}
	for i := 0; i < len(text) && text[i] != mark; i++ {
		c, digit := text[i], digitOf(text[i], base)
		switch {
		case digit < base:
			group, count = group*base+digit, count+1
		case c == 'z' && base == 85 && count == 0:
			count = size
		case strings.IndexByte(spaces, c) < 0:
			return out.String(), i
		}
		if count == size {
			write(size - 1)
		}
	}
	// A short last group is filled up: in base 16 with 0, and in base 85 with the top digit, giving fewer bytes.
	if base == 16 {
		group *= base
		write(count)
		return out.String(), -1
	}
	for range size - count {
		group = group*base + base - 1
	}
	write(count - 1)
	return out.String(), -1
}

// digitOf returns the value of a digit. For any other character the result is at least base.
func digitOf(c byte, base uint64) uint64 {
	switch {
	case base == 85:
		return uint64(c - '!')
	case c <= '9':
		return uint64(c - '0')
	case c|0x20 >= 'a':
		return uint64(c|0x20-'a') + 10
	}
	return base
}
