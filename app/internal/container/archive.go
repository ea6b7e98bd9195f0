package container

import (
	"errors"
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
)

// The reasons why an entry cannot be unpacked, other than those of a Pace.
var (
	ErrNoEntry   = errors.New("no such entry")
	ErrDamaged   = errors.New("damaged entry")
	ErrEncrypted = errors.New("encrypted entry")
	ErrMethod    = errors.New("entry packed with another method than DEFLATE")
	ErrLimit     = errors.New("more than the limit of inflated data")
)

// An Archive is a ZIP file whose entries are wanted for what they hold, and not for their codes.
type Archive struct {
	// Kind is as in File.
	Kind string
	// Whole is false if the directory is missing or damaged. Some entries may still be sound.
	Whole bool

	reader *reader
}

// OpenArchive lists the entries of a ZIP file. The only errors are those of pace.
func OpenArchive(data string, pace pace.Pace) (*Archive, error) {
	r := &reader{File: &File{}, data: data, pace: pace}
	_, whole := r.listDirectory()
	if !whole {
		r.listLocally()
	}
	return &Archive{Kind: r.zipKind(), Whole: whole, reader: r}, r.err
}

// Unpack returns what the entry of a name holds, once its size and CRC-32 have been verified.
// All the entries unpacked from one archive may come to Limit.
func (a *Archive) Unpack(name string) (string, error) {
	r := a.reader
	at := slices.IndexFunc(r.Entries, func(e Entry) bool { return strings.EqualFold(e.Name, name) })
	if at < 0 {
		return "", ErrNoEntry
	}
	e := r.Entries[at]
	start := r.dataStart(e.header)
	switch {
	case e.Encrypted:
		return "", ErrEncrypted
	case e.unsized, !r.at(e.header, localHeader), start+e.Packed > len(r.data):
		return "", ErrDamaged
	case e.Size > Limit-r.Inflated:
		return "", ErrLimit
	}
	content, crc, err := r.unpack(e, start)
	switch {
	case r.err != nil:
		return "", r.err
	case err != nil:
		return "", err
	case len(content) != e.Size, crc != r.little(e.crcAt, 4):
		return "", ErrDamaged
	}
	r.Inflated += e.Size
	return content, nil
}

// unpack returns the content and CRC-32 of an entry whose data is at start. It stops at the size that is stated.
func (r *reader) unpack(e Entry, start int) (content string, crc int, err error) {
	packed := r.data[start : start+e.Packed]
	if e.Method == stored {
		return packed, r.crc(start, start+e.Packed), nil
	}
	if !e.Deflated() {
		return "", 0, ErrMethod
	}
	const bestRatio = 1032 // of DEFLATE, so a false size cannot claim much memory
	var out strings.Builder
	var sum digest
	out.Grow(min(e.Size, bestRatio*e.Packed))
	stream := r.indexer.Start(packed, e.Size, func(piece []byte) {
		out.Write(piece)
		sum.add(piece)
	})
	for more := true; more && r.going(start+stream.Bits/8); {
		more = r.indexer.Step()
	}
	if stream.Fault != nil {
		return "", 0, ErrDamaged
	}
	return out.String(), int(sum.crc), nil
}
