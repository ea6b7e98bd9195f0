package mp3

import "strings"

// A Header is what the first four bytes of a frame say.
type Header struct {
	// Version is "1", "2" or "2.5".
	Version string
	// Rate is in samples a second.
	Rate, Channels int

	layer     int
	intensity bool
	// The side information starts at side and the main data at main. The frame's size is 0 in free format.
	side, main, size int
}

// Granules returns how many granules of each channel a frame holds.
func (h Header) Granules() int {
	if h.Version == "1" {
		return 2
	}
	return 1
}

// readHeader reads the header at the start of data. The layer is 0 if there is none.
func readHeader(data string) Header {
	if len(data) < 4 || data[0] != 0xff || data[1] < 0xe0 {
		return Header{}
	}
	version, layer := data[1]>>3&3, data[1]>>1&3
	bitrate, rate, mode := data[2]>>4, data[2]>>2&3, data[3]>>6
	if version == 1 || layer == 0 || bitrate == 15 || rate == 3 {
		return Header{}
	}
	h := Header{
		Version:  [...]string{"2.5", "", "2", "1"}[version],
		Rate:     [...]int{44100, 48000, 32000}[rate] / [...]int{4, 0, 2, 1}[version],
		Channels: 2,
		layer:    4 - int(layer), intensity: mode == 1 && data[3]&0x10 != 0, side: 4,
	}
	if mode == 3 {
		h.Channels = 1
	}
	if data[1]&1 == 0 {
		h.side += 2 // a checksum
	}
	h.main = h.side + [2][2]int{{9, 17}, {17, 32}}[h.Granules()-1][h.Channels-1]
	if h.layer == 3 && bitrate > 0 {
		padding := int(data[2] >> 1 & 1)
		h.size = h.Granules()*Values*int(kilobytes[h.Granules()-1][bitrate])*1000/h.Rate + padding
	}
	return h
}

// kilobytes holds the bit rates of MPEG-2 and of MPEG-1, in thousands of bytes a second.
var kilobytes = [2][15]byte{
	{0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20},
	{0, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40},
}

// startsRun reports whether frames follow one another from the start of data. One header alone may be chance.
func startsRun(data string) bool {
	rate := readHeader(data).Rate
	for range 3 {
		h := readHeader(data)
		if h.size == 0 || h.size > len(data) || h.Rate != rate {
			return false
		}
		data = data[h.size:]
		if data == "" || tagSize(data) > 0 {
			break
		}
	}
	return true
}

// describesFile reports whether a frame holds an Xing, Info or VBRI header in place of sound.
func (h Header) describesFile(frame string) bool {
	marked := func(at int, mark string) bool { return at < len(frame) && strings.HasPrefix(frame[at:], mark) }
	at := h.main - h.side + 4 // encoders leave no room for a checksum here
	return marked(at, "Xing") || marked(at, "Info") || marked(36, "VBRI")
}

// tagSize returns the size of the ID3 or APE tag at the start of data, or 0 if there is none.
func tagSize(data string) int {
	switch {
	case len(data) > 3 && data[:3] == "ID3" && data[3] <= 4:
		if len(data) < 10 {
			return 10 // at least
		}
		size := 0
		for _, b := range []byte(data[6:10]) {
			size = size<<7 | int(b&0x7f)
		}
		footer := int(data[5] >> 4 & 1)
		return 10 + size + 10*footer
	case len(data) >= 128 && data[:3] == "TAG":
		return 128
	case len(data) >= 32 && data[:8] == "APETAGEX" && data[23]&0x20 != 0:
		return 32 + (int(data[12]) | int(data[13])<<8 | int(data[14])<<16 | int(data[15]&0x3f)<<24)
	}
	return 0
}
