package container

import (
	"errors"
	"hash/crc32"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/deflate"
)

// The lists of a File stop growing here.
const (
	mostListed = 4096
	mostRuns   = 1 << 16 // over all streams
)

// Read reads data in the format that [Detect] gave. With format "" it tries raw
// DEFLATE, and leaves File.Format empty if that is not plausible. Of a ZIP file
// it reads the entry with the given index or, if there is none such (-1), the
// one most worth watching. The only errors are those of pace.
func Read(data, format string, entry int, pace pace.Pace) (*File, error) {
	r := &reader{File: &File{Format: format, Kind: format, Entry: -1}, data: data, pace: pace}
	switch format {
	case Gzip:
		r.gzip()
	case Zlib:
		r.zlib(source{data: data})
	case Zip:
		r.zip(entry)
	case PNG:
		r.png()
	default:
		if format == "" && !plausible(data, 0) {
			return r.File, nil
		}
		r.Format, r.Kind = Deflate, "raw DEFLATE"
		r.inflate(source{data: data}, 0, "", nil)
	}
	r.part(Unread, words.Pick(r.stops+1, "Trailing bytes", "Not read"), len(data))
	if r.err != nil {
		return nil, r.err
	}
	return r.File, nil
}

// A reader fills a File.
type reader struct {
	*File
	data    string
	pace    pace.Pace
	err     error // from pace
	indexer deflate.Indexer
	covered int // bytes that Parts cover
	runs    int // in the streams so far
	stops   int // faults other than failed checks
}

// going reports progress, and whether the work is still wanted.
func (r *reader) going(offset int) bool {
	if r.err == nil {
		r.err = r.pace("Reading the file", min(offset, len(r.data)), len(r.data))
	}
	return r.err == nil
}

// part names the bytes from the last part up to end.
func (r *reader) part(role Role, name string, end int) {
	end = min(end, len(r.data))
	if end <= r.covered {
		return
	}
	if n := len(r.Parts); n > 3*mostListed || r.Members > len(r.Streams) {
		role, name = Other, "More, too many to list"
		if r.Parts[n-1].Name == name {
			r.Parts[n-1].End, r.covered = end, end
			return
		}
	}
	r.Parts, r.covered = append(r.Parts, Part{role, name, r.covered, end, max(0, len(r.Streams)-1)}), end
}

func faultAt(offset int, cause string) *Fault {
	return &Fault{offset, "At byte " + words.Number(offset) + ", " + cause + "."}
}

// stop records a fault that ends the reading of something. The first one counts.
func (r *reader) stop(offset int, cause string) {
	r.stops++
	if r.stops == 1 {
		r.Fault = faultAt(offset, cause)
	}
}

// holds reports whether the source is at least end bytes long, as what needs it to be.
func (r *reader) holds(in source, end int, what string) bool {
	if end > len(in.data) {
		r.stop(in.fileOffset(len(in.data)), "the data ends before "+what+" is complete")
	}
	return end <= len(in.data)
}

// check compares a stored number with the computed one.
func (r *reader) check(name string, offset, stored, computed int) {
	r.Checked++
	if len(r.Checks) < mostListed {
		r.Checks = append(r.Checks, Check{name, offset, stored, computed})
	}
	if stored == computed {
		return
	}
	r.Failed++
	if r.Fault == nil {
		a, b := words.Hex(stored, 8), words.Hex(computed, 8)
		if name == "size" {
			a, b = words.Number(stored), words.Number(computed)
		}
		r.Fault = faultAt(offset, "the "+name+" is stored as "+a+", but the data gives "+b)
	}
}

// inflate indexes the stream at start. It returns where the stream ends and whether it is whole.
func (r *reader) inflate(in source, start int, name string, output func([]byte)) (end int, whole bool) {
	s := &Stream{Name: name, Data: in.data[start:], source: in, start: start}
	s.Stream = r.indexer.Start(s.Data, Limit-r.Inflated, output)
	for more := true; more; {
		more = r.indexer.Step()
		if !r.going(s.FileOffset(s.Bits / 8)) {
			return start, false
		}
	}
	r.Members++
	if r.Members <= mostListed && r.runs < mostRuns {
		r.Streams = append(r.Streams, s)
	}
	r.runs += len(s.Runs)
	r.Tables += s.TableCount
	r.Inflated += s.Size
	end = start + (s.Bits+7)/8
	r.part(Compressed, "DEFLATE data", in.fileOffset(end-1)+1)
	switch fault := s.Fault; {
	case fault == nil:
	case errors.Is(fault, deflate.ErrLimit):
		r.stop(s.FileOffset(fault.Offset/8), "inflating stops: the output has reached this page's limit of 256 MiB")
	case errors.Is(fault, deflate.ErrTruncated):
		r.stop(in.fileOffset(len(in.data)), fault.Cause.Error())
	default:
		r.stop(s.FileOffset(fault.Offset/8), fault.Cause.Error())
	}
	return end, s.Fault == nil
}

// A digest is the CRC-32 and size of the bytes added so far.
type digest struct {
	crc  uint32
	size int
}

func (d *digest) add(piece []byte) {
	d.crc, d.size = crc32.Update(d.crc, crc32.IEEETable, piece), d.size+len(piece)
}

// crc returns the CRC-32 of a range of the file.
func (r *reader) crc(start, end int) int {
	const piece = 64 << 10
	var sum digest
	for ; start < end && r.going(start); start += piece {
		sum.add([]byte(r.data[start:min(start+piece, end)]))
	}
	return int(sum.crc)
}

// little returns the n-byte number at an offset, low byte first, or 0 if it lies
// outside the file. It is capped far above any real size, so sums cannot overflow.
func (r *reader) little(offset, n int) int {
	var value uint64
	for i := n - 1; i >= 0 && offset >= 0 && offset+n <= len(r.data); i-- {
		value = value<<8 | uint64(r.data[offset+i])
	}
	return int(min(value, 1<<56))
}

// big returns the first 4 bytes of s as a number, high byte first.
func big(s string) int { return int(s[0])<<24 | int(s[1])<<16 | int(s[2])<<8 | int(s[3]) }

// at reports whether the file has a signature at an offset.
func (r *reader) at(offset int, signature string) bool {
	return offset >= 0 && offset <= len(r.data) && strings.HasPrefix(r.data[offset:], signature)
}

// latin1 converts a name from Latin-1, whose bytes are their own code points.
func latin1(name string) string {
	runes := make([]rune, len(name))
	for i := range runes {
		runes[i] = rune(name[i])
	}
	return string(runes)
}
