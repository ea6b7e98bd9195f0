package charset

import "unicode/utf8"

const (
	sampleSize = 2 << 10
	reach      = 1 << 20 // how far the search for bytes beyond ASCII goes on after the first
	margin     = 8       // how much ASCII is kept on each side of them
)

// A Sample is the part of a file that tells encodings apart: bytes beyond ASCII, and their neighbours.
type Sample struct {
	bytes string
	cut   bool // the file goes on, so the last character may be incomplete
}

// SampleAt samples data whose first byte beyond ASCII is at first.
func SampleAt(data string, first int) Sample {
	at, stop := max(first-margin, 0), min(first+reach, len(data))
	var kept []byte
	for at < stop && len(kept) < sampleSize {
		ascii := leadingASCII(data[at:stop])
		switch {
		case ascii == "":
			kept = append(kept, data[at])
			at++
		case len(ascii) > 2*margin:
			kept = append(kept, ascii[:margin]+ascii[len(ascii)-margin:]...)
		default:
			kept = append(kept, ascii...)
		}
		at += len(ascii)
	}
	return Sample{bytes: string(kept), cut: at < len(data)}
}

func leadingASCII(data string) string {
	for i := range len(data) {
		if data[i] >= utf8.RuneSelf {
			return data[:i]
		}
	}
	return data
}
