package container

import "strings"

const pngSignature = "\x89PNG\r\n\x1a\n"

// png reads the chunks of a PNG file. Each is a length, a type, data and a CRC-32.
func (r *reader) png() {
	r.Kind = "PNG"
	offset, kind, hasImage := len(pngSignature), "", false
	r.part(Header, "PNG signature", offset)
	for kind != "IEND" && r.err == nil && r.holds(source{data: r.data}, offset+8, "the PNG file") {
		kind = r.data[offset+4 : offset+8]
		if kind == "IDAT" && !hasImage {
			offset, hasImage = r.image(offset), true
			continue
		}
		if strings.Trim(kind, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz") != "" {
			r.stop(offset+4, "a chunk's type is not four letters")
			return
		}
		role := Other
		if kind == "IHDR" {
			role = Header
		}
		offset = r.chunk(offset)
		r.part(role, kind+" chunk", offset-4)
		r.part(Checksum, "CRC-32 of the "+kind+" chunk", offset)
	}
	if !hasImage {
		r.stop(offset, "the PNG file ends without image data")
	}
}

// chunk verifies the chunk at start and returns its end, which a cut file may not reach.
func (r *reader) chunk(start int) int {
	end, name := start+8+big(r.data[start:]), "the "+r.data[start+4:start+8]+" chunk"
	if r.holds(source{data: r.data}, end+4, name) {
		r.check("CRC-32 of "+name, end, big(r.data[end:]), r.crc(start+4, end))
	}
	return end + 4
}

// image joins a row of IDAT chunks, reads them as one zlib stream and returns their end.
func (r *reader) image(offset int) int {
	var in source
	var joined strings.Builder
	joined.Grow(len(r.data) - offset)
	r.part(Header, "IDAT chunk header", offset+8)
	for r.at(offset+4, "IDAT") && r.err == nil {
		start := offset + 8
		offset = r.chunk(offset)
		in.starts, in.places = append(in.starts, joined.Len()), append(in.places, start)
		joined.WriteString(r.data[start:min(offset-4, len(r.data))])
	}
	r.holds(source{data: r.data}, offset+8, "the PNG file") // a cut is the cause of whatever follows
	in.data = joined.String()
	r.zlib(in)
	r.part(Unread, "Rest of the image data", offset-4)
	r.part(Checksum, "CRC-32 of the IDAT chunk", offset)
	return offset
}
