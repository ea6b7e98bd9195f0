package container

import (
	"strings"

	"huffman-tutor/app/internal/words"
)

const pngSignature = "\x89PNG\r\n\x1a\n"

// appleKind is the Kind of Apple's variant, whose DEFLATE data has no zlib header or checksum.
const appleKind = "Apple PNG (CgBI)"

// png reads the chunks of a PNG file. Each is a length, a type, data and a CRC-32.
func (r *reader) png() {
	r.Kind = "PNG"
	offset, kind, hasImage, frames := len(pngSignature), "", false, 0
	r.part(Header, "PNG signature", offset)
	for kind != "IEND" && r.err == nil && r.holds(source{data: r.data}, offset+8, "the PNG file") {
		kind = r.data[offset+4 : offset+8]
		prefix := r.textPrefix(kind, offset)
		switch {
		case strings.Trim(kind, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz") != "":
			r.stop(offset+4, "a chunk's type is not four letters")
			return
		case kind == "IDAT" && !hasImage:
			listed := len(r.Streams)
			offset, hasImage = r.packedChunks(offset, 0, "Picture"), true
			r.Main = max(min(listed, len(r.Streams)-1), 0)
		case kind == "fdAT": // starts with a sequence number
			offset = r.packedChunks(offset, 4, "Frame "+words.Number(frames))
		case prefix > 0 && kind == "iCCP":
			offset = r.packedChunks(offset, prefix, "Colour profile")
		case prefix > 0:
			offset = r.packedChunks(offset, prefix, "Text")
		default:
			offset = r.plainChunk(offset, kind)
		}
		switch kind {
		case "fcTL":
			frames++
		case "CgBI":
			r.Kind = appleKind
		}
	}
	if !hasImage {
		r.stop(offset, "the PNG file ends without image data")
	}
}

// textPrefix returns how many bytes come before the zlib stream in a chunk of text or a colour profile.
// It returns 0 if the chunk at start is none such, or is not compressed.
func (r *reader) textPrefix(kind string, start int) int {
	if kind != "zTXt" && kind != "iCCP" && kind != "iTXt" {
		return 0
	}
	body := r.data[start+8 : min(start+8+big(r.data[start:]), len(r.data))]
	_, rest, _ := strings.Cut(body, "\x00") // a keyword
	method := "\x00"
	if kind == "iTXt" {
		method = "\x01\x00" // after a flag for "compressed"
	}
	rest, packed := strings.CutPrefix(rest, method)
	if !packed {
		return 0
	}
	if kind == "iTXt" {
		_, rest, _ = strings.Cut(rest, "\x00") // a language
		_, rest, _ = strings.Cut(rest, "\x00") // the keyword in that language
	}
	return len(body) - len(rest)
}

// plainChunk verifies a chunk that holds no stream, and returns its end.
func (r *reader) plainChunk(start int, kind string) int {
	role := Other
	if kind == "IHDR" {
		role = Header
	}
	end := r.chunk(start)
	r.part(role, kind+" chunk", end-4)
	r.part(Checksum, "CRC-32 of the "+kind+" chunk", end)
	return end
}

// chunk verifies the chunk at start and returns its end, which a cut file may not reach.
func (r *reader) chunk(start int) int {
	end, name := start+8+big(r.data[start:]), "the "+r.data[start+4:start+8]+" chunk"
	if r.holds(source{data: r.data}, end+4, name) {
		r.check("CRC-32 of "+name, end, big(r.data[end:]), r.crc(start+4, end))
	}
	return end + 4
}

// packedChunks reads the stream that starts prefix bytes into the data of the chunk at offset, and returns
// where its chunks end. A picture's stream goes on through all the chunks of its type that follow.
func (r *reader) packedChunks(offset, prefix int, name string) int {
	kind := r.data[offset+4 : offset+8]
	pixels := kind == "IDAT" || kind == "fdAT"
	var in source
	var pieces []string
	r.part(Header, kind+" chunk header", offset+8+min(prefix, big(r.data[offset:])))
	for size, more := 0, true; more; more = pixels && r.at(offset+4, kind) && r.err == nil {
		start := offset + 8 + prefix
		offset = r.chunk(offset)
		end := min(offset-4, len(r.data))
		start = min(start, end)
		in.starts, in.places = append(in.starts, size), append(in.places, start)
		pieces, size = append(pieces, r.data[start:end]), size+end-start
	}
	r.holds(source{data: r.data}, offset+8, "the PNG file") // a cut is the cause of whatever follows
	in.data = strings.Join(pieces, "")

	listed := len(r.Streams)
	if r.Kind == appleKind && !isZlibHeader(in.data) {
		r.inflate(in, 0, "", nil)
	} else {
		r.zlib(in)
	}
	for _, s := range r.Streams[listed:] {
		s.Name, s.Pixels = name+" ("+kind+")", pixels
	}
	r.part(Unread, "Rest of the "+kind+" data", offset-4)
	r.part(Checksum, "CRC-32 of the "+kind+" chunk", offset)
	return offset
}
